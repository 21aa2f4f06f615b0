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

/* A bit for each glyph that shows in a cell which the update keeps, apart from @replaced. */
static unsigned int find_kept_glyphs(const struct auxtext_update *update,
				     const struct ax_cell *replaced)
{
	const struct auxtext_display *display = update->display;
	size_t count = (size_t)update->rows * update->columns, first = 0;
	struct auxtext_cell shown[AUXTEXT_CELLS_MAX];
	unsigned int kept = 0;

	while (first < count && update->cells[first].c != AX_CELL_KEPT)
		first++;
	if (first == count || !display->backend->shares_slots ||
	    display->backend->get_cells(display, shown) < (int)count)
		return 0;

	for (size_t i = first; i < count; i++)
		if (update->cells[i].c == AX_CELL_KEPT && &update->cells[i] != replaced &&
		    shown[i].codepoint < AX_GLYPHS)
			kept |= 1U << shown[i].codepoint;
	return kept;
}

/* The glyph that has @dots already, or else the first that no other cell uses. */
static int find_glyph(const struct auxtext_update *update, const struct ax_cell *cell,
		      const uint8_t *dots)
{
	const struct auxtext_display *display = update->display;
	unsigned int used = 0, kept;

	for (size_t i = 0; i < (size_t)update->rows * update->columns; i++) {
		uint32_t c = update->cells[i].c, glyph = ax_code_of(c);

		if (c < AX_CELL_DOTS || glyph >= AX_GLYPHS)
			continue;
		if (c < AX_CELL_TOP && !memcmp(update->glyphs[glyph], dots, AUXTEXT_CELL_ROWS))
			return (int)glyph;
		used |= 1U << glyph;
	}

	kept = find_kept_glyphs(update, cell);
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if ((kept & display->defined & ~used) >> glyph & 1 &&
		    !memcmp(display->glyphs[glyph], dots, AUXTEXT_CELL_ROWS))
			return glyph;
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if (!((used | kept) >> glyph & 1))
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

	glyph = find_glyph(update, cell, dots);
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
	return 0;
}
