// SPDX-License-Identifier: LGPL-2.1-or-later
/* The glyphs of a cell font, whatever file they came from. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "cellfont.h"

_Static_assert(AUXTEXT_CELL_ROWS == AUXTEXT_GLYPH_HEIGHT, "the two headers differ");

int ax_refuse(struct ax_parse *parse, int error, const char *format, ...)
{
	va_list arguments;

	if (parse->reason) {
		va_start(arguments, format);
		vsnprintf(parse->reason, parse->reason_size, format, arguments);
		va_end(arguments);
	}
	return ax_fail(error);
}

int ax_check_cell(struct ax_parse *parse, unsigned long width, unsigned long height)
{
	if (width <= AUXTEXT_GLYPH_WIDTH && height <= AUXTEXT_GLYPH_HEIGHT)
		return 0;

	return ax_refuse(parse, EOVERFLOW, "its cell is %lux%lu dots, and a display's only %dx%d",
			 width, height, AUXTEXT_GLYPH_WIDTH, AUXTEXT_GLYPH_HEIGHT);
}

/* Where the character is, or belongs. */
static size_t position(const struct auxtext_cellfont *font, uint32_t codepoint)
{
	size_t low = 0, high = font->count;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (font->glyphs[middle].codepoint < codepoint)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const uint8_t *auxtext_cellfont_get_dots(const struct auxtext_cellfont *font, uint32_t codepoint)
{
	size_t i = position(font, codepoint);

	if (i == font->count || font->glyphs[i].codepoint != codepoint)
		return ax_fail_null(ENOENT);
	return font->glyphs[i].rows;
}

/* A character's first glyph counts. Controls and non-Unicode codes can never show. */
int ax_add_glyph(struct ax_parse *parse, uint32_t codepoint, const uint8_t *rows)
{
	struct auxtext_cellfont *font = parse->font;
	size_t i = position(font, codepoint);

	if (!utf8proc_codepoint_valid((utf8proc_int32_t)codepoint) ||
	    utf8proc_category((utf8proc_int32_t)codepoint) == UTF8PROC_CATEGORY_CC ||
	    auxtext_cellfont_get_dots(font, codepoint))
		return 0;
	if (font->count == AUXTEXT_TABLE_MAX)
		return ax_refuse(parse, E2BIG, "it has more glyphs than the limit of %d",
				 AUXTEXT_TABLE_MAX);

	memmove(&font->glyphs[i + 1], &font->glyphs[i],
		(font->count++ - i) * sizeof(font->glyphs[0]));
	font->glyphs[i].codepoint = codepoint;
	memcpy(font->glyphs[i].rows, rows, AUXTEXT_GLYPH_HEIGHT);
	return 0;
}

size_t auxtext_cellfont_get_count(const struct auxtext_cellfont *font)
{
	return font->count;
}

void auxtext_cellfont_free(struct auxtext_cellfont *font)
{
	free(font);
}

int auxtext_display_set_cellfont(struct auxtext_display *display,
				 const struct auxtext_cellfont *font)
{
	struct auxtext_table table = {
		.glyphs = font ? (uintptr_t)font->glyphs : 0,
		.count = font ? font->count : 0,
	};

	if (!display->backend->set_table)
		return ax_fail(EOPNOTSUPP);
	if (!display->writable)
		return ax_fail(EACCES);

	return display->backend->set_table(display, &table);
}
