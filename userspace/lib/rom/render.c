// SPDX-License-Identifier: LGPL-2.1-or-later
/* A picture of a text in a ROM's glyphs. It is laid out as on a graphic panel. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "rom.h"
#include "type/fonts.h"

#define PICTURE_DOTS_MAX	(1 << 24)

struct rom_repertoire {
	struct ax_repertoire repertoire;
	struct ax_fonts *fonts;
};

static bool is_plain_letter(uint32_t c)
{
	const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)c);

	return property->category >= UTF8PROC_CATEGORY_LU &&
	       property->category <= UTF8PROC_CATEGORY_LO && !property->decomp_type;
}

/* A letter gets no fallback: its box tells the user to choose another font. */
static enum auxtext_match match(struct ax_repertoire *repertoire, uint32_t c)
{
	struct ax_fonts *fonts = ((struct rom_repertoire *)repertoire)->fonts;
	struct ax_found found;

	if (is_plain_letter(c))
		return AUXTEXT_MATCH_EXACT;
	if (ax_fonts_find(fonts, c, &found))
		return errno == ENOENT ? AUXTEXT_MATCH_LOST : AUXTEXT_MATCH_EXACT;

	/* Only a kind of space that the font lacks is in cells. Let the font's plain space do. */
	return found.in_cells ? AUXTEXT_MATCH_LOST : AUXTEXT_MATCH_EXACT;
}

static void draw(struct auxtext_bitmap *bitmap, const struct ax_line *line, unsigned int top,
		 unsigned int height, FILE *missing)
{
	ax_draw_line(bitmap->dots + (size_t)top * bitmap->width, bitmap->width,
		     (struct ax_size){ bitmap->width, height }, line,
		     line->rtl ? (long)(bitmap->width - ax_line_width(line)) : 0);
	for (size_t i = 0; i < line->length; i++)
		if (line->cells[i].picture->lost)
			ax_put_char(missing, line->cells[i].c);
}

static struct auxtext_bitmap *draw_lines(const struct ax_line *lines, unsigned int count,
					 unsigned int height)
{
	struct auxtext_bitmap *bitmap;
	size_t width = 0, size;
	FILE *missing;

	for (unsigned int i = 0; i < count; i++)
		width = ax_line_width(&lines[i]) > width ? ax_line_width(&lines[i]) : width;
	if (!width)
		return ax_fail_null(ENODATA);
	if ((uint64_t)width * height * count > PICTURE_DOTS_MAX)
		return ax_fail_null(EFBIG);

	bitmap = calloc(1, sizeof(*bitmap) + width * height * count);
	missing = bitmap ? open_memstream(&bitmap->missing, &size) : NULL;
	if (missing) {
		bitmap->width = width;
		bitmap->height = height * count;
		for (unsigned int i = 0; i < count; i++)
			draw(bitmap, &lines[i], i * height, height, missing);
		if (ax_finish_string(missing, &bitmap->missing))
			return bitmap;
	}
	free(bitmap);
	return NULL;
}

struct auxtext_bitmap *auxtext_rom_render(struct auxtext_rom *rom, const char *text)
{
	size_t size = strnlen(text, AUXTEXT_TEXT_MAX + 1);
	struct rom_repertoire own = { { match }, NULL };
	struct auxtext_bitmap *bitmap = NULL;
	unsigned int count = 0;
	struct ax_line *lines;
	char *copy, *rest;
	int result;

	if (size > AUXTEXT_TEXT_MAX)
		return ax_fail_null(E2BIG);

	own.fonts = ax_fonts_of_rom(rom);
	lines = calloc(size + 1, sizeof(*lines));
	copy = strdup(text);
	rest = copy;
	result = own.fonts && lines && copy ? 0 : -1;
	while (!result && rest && *rest) {
		result = ax_line_draw(&lines[count], strsep(&rest, "\n"), own.fonts,
				      &own.repertoire);
		if (!result)
			result = ax_line_reorder(&lines[count++]);
	}
	if (!result)
		bitmap = draw_lines(lines, count, ax_fonts_get_cell(own.fonts).height);

	while (count--)
		ax_line_release(&lines[count]);
	ax_fonts_free(own.fonts);
	free(lines);
	free(copy);
	return bitmap;
}
