// SPDX-License-Identifier: LGPL-2.1-or-later
/* Single cells, for a program that does its own layout. */
#include <string.h>
#include <utf8proc.h>

#include "layout.h"
#include "text/fallback.h"

static bool is_one_cell(uint32_t c)
{
	utf8proc_int32_t character = (utf8proc_int32_t)c;

	if (c > AX_LAST_CHAR || !utf8proc_codepoint_valid(character) ||
	    utf8proc_category(character) == UTF8PROC_CATEGORY_CC)
		return false;
	return !ax_is_kana(c) ||
	       utf8proc_decompose_char(character, NULL, 0, UTF8PROC_DECOMPOSE, NULL) == 1;
}

int auxtext_update_put_char(struct auxtext_update *update, unsigned int row, unsigned int column,
			    uint32_t codepoint)
{
	struct ax_cell *cell = ax_find_cells(update, row, column, 1);

	if (!cell)
		return -1;
	if (!is_one_cell(codepoint))
		return ax_fail(EINVAL);

	if (ax_is_mark(codepoint) || ax_is_invisible(codepoint))
		codepoint = ' ';
	*cell = (struct ax_cell){ .c = codepoint };
	return 0;
}

/* The update's glyph that has @dots already, or else the first that none of its cells uses. */
static int find_glyph(const struct auxtext_update *update, const uint8_t *dots)
{
	unsigned int own = ax_glyphs_in(update, true), used = own | ax_glyphs_in(update, false);

	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if (own >> glyph & 1 && !memcmp(update->glyphs[glyph], dots, AUXTEXT_CELL_ROWS))
			return glyph;
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if (!(used >> glyph & 1))
			return glyph;
	return ax_fail(ENOSPC);
}

int auxtext_update_put_dots(struct auxtext_update *update, unsigned int row, unsigned int column,
			    const uint8_t *dots)
{
	struct ax_cell *cell = ax_find_cells(update, row, column, 1);
	int glyph;

	if (!cell)
		return -1;
	for (unsigned int y = 0; y < AUXTEXT_CELL_ROWS; y++)
		if (dots[y] >> AUXTEXT_GLYPH_WIDTH)
			return ax_fail(EINVAL);

	glyph = find_glyph(update, dots);
	if (glyph < 0)
		return -1;

	memcpy(update->glyphs[glyph], dots, AUXTEXT_CELL_ROWS);
	*cell = (struct ax_cell){ .c = AX_CELL_DOTS + glyph };
	return 0;
}

int auxtext_update_put_cursor(struct auxtext_update *update, unsigned int row, unsigned int column)
{
	const struct ax_cell *cell = ax_find_cells(update, row, column, 1);

	if (!cell)
		return -1;

	update->cursor = cell;
	update->blink = false;
	return 0;
}

int auxtext_update_put_blinking_cursor(struct auxtext_update *update, unsigned int row,
				       unsigned int column)
{
	if (auxtext_update_put_cursor(update, row, column))
		return -1;

	update->blink = true;
	return 0;
}
