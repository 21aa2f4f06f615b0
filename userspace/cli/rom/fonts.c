// SPDX-License-Identifier: GPL-2.0-or-later
#include "../cli.h"

static void print_font(const struct auxtext_font *font)
{
	char *notes[3], *joined;
	size_t count = 0;
	char size[24];

	if (auxtext_font_is_proportional(font))
		notes[count++] = "proportional";
	if (!auxtext_font_has_unicode(font))
		notes[count++] = "codes-only";
	if (auxtext_font_is_unconfirmed(font))
		notes[count++] = "unconfirmed";
	joined = join(notes, count, ",");

	snprintf(size, sizeof(size), "%ux%u", auxtext_font_get_width(font),
		 auxtext_font_get_height(font));
	printf("%-18s %-6s %6zu  %-*s%s\n", auxtext_font_get_name(font), size,
	       auxtext_font_get_glyph_count(font), count ? 12 : 0, auxtext_font_get_encoding(font),
	       joined);
	free(joined);
}

static int run(int argc, char **argv)
{
	const char *device = parse_device_only(argc, argv);
	struct auxtext_rom *rom;

	expect_arguments(argc, argv, 0, 0);
	rom = open_rom(device);
	for (size_t i = 0; i < auxtext_rom_get_font_count(rom); i++)
		print_font(auxtext_rom_get_font(rom, i));

	auxtext_rom_close(rom);
	return EXIT_SUCCESS;
}

const struct command cmd_fonts = {
	.name = "fonts",
	.summary = "list the fonts of a font ROM",
	.usage = "[-d DEVICE]",
	.help = "Each line gives a font's name, size, number of glyphs and encoding, then any of:\n"
		"  proportional  each glyph has its own width\n"
		"  codes-only    it has no Unicode mapping; use 'auxtext glyph --code'\n"
		"  unconfirmed   the datasheet does not say in which order its dots are stored\n\n"
		ROM_HELP
		"\nExample:\n"
		"  auxtext fonts | grep x16\n",
	.options = (const struct option[]){ DEVICE_OPTION, END_OF_OPTIONS },
	.run = run,
};
