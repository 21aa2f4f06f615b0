// SPDX-License-Identifier: GPL-2.0-or-later
/* Gets the dots of each character from a font ROM, as a driver for a graphic display would. */
#include <auxtext.h>
#include <stdlib.h>

static void draw(const struct auxtext_glyph *glyph)
{
	const struct auxtext_font *font = auxtext_glyph_get_font(glyph);

	printf("%s: %s\n", auxtext_glyph_get_char(glyph),
	       font ? auxtext_font_get_name(font) : "missing");

	for (unsigned int y = 0; y < auxtext_glyph_get_height(glyph); y++) {
		for (unsigned int x = 0; x < auxtext_glyph_get_width(glyph); x++)
			putchar(auxtext_glyph_get_dot(glyph, x, y) ? '#' : '.');
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	struct auxtext_glyphs *glyphs;
	struct auxtext_rom *rom;

	if (argc != 2) {
		fputs("Usage: glyph-lookup TEXT\n", stderr);
		return 2;
	}

	rom = auxtext_rom_open(NULL);
	glyphs = rom ? auxtext_rom_lookup_text(rom, argv[1]) : NULL;
	if (!glyphs) {
		perror("font ROM");
		auxtext_rom_close(rom);
		return EXIT_FAILURE;
	}

	for (size_t i = 0; i < auxtext_glyphs_get_count(glyphs); i++)
		draw(auxtext_glyphs_get(glyphs, i));

	auxtext_glyphs_free(glyphs);
	auxtext_rom_close(rom);
	return EXIT_SUCCESS;
}
