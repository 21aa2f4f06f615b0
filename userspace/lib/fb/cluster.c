// SPDX-License-Identifier: LGPL-2.1-or-later
/* The cells of a line on a graphic display: marks join their letter, and wide letters take two. */
#include <stdlib.h>
#include <utf8proc.h>

#include "fonts.h"

/* A variation selector is a mark too, but some fonts draw its name. */
static void add_mark(struct ax_cell *letter, uint32_t mark)
{
	if (utf8proc_get_property((utf8proc_int32_t)mark)->ignorable)
		return;

	for (size_t i = 0; i < AX_CELL_MARKS; i++) {
		if (!letter->marks[i]) {
			letter->marks[i] = mark;
			return;
		}
	}
}

/* A mark with no letter before it is dropped. */
static void join_last(struct ax_cell *cells, size_t length, const struct ax_cell *mark)
{
	size_t count = length && cells[length - 1].half == AX_RIGHT_HALF ? 2 : !!length;

	for (size_t i = length - count; i < length; i++) {
		add_mark(&cells[i], mark->c);
		cells[i].end = mark->end;
	}
}

/* For a line that was made with AX_LINE_MARKS, and is still in logical order. */
int ax_line_cluster(struct ax_line *line, struct ax_fonts *fonts)
{
	struct ax_cell *cells = calloc(2 * line->length + 1, sizeof(*cells));
	size_t length = 0;

	if (!cells)
		return -1;

	for (size_t i = 0; i < line->length; i++) {
		const struct ax_cell *cell = &line->cells[i];
		int count = 0;

		if (!ax_is_mark(cell->c))
			count = ax_fonts_count_cells(fonts, cell->c);
		if (count < 0) {
			free(cells);
			return -1;
		}

		if (!count)
			join_last(cells, length, cell);
		for (int half = 0; half < count; half++) {
			cells[length] = *cell;
			cells[length++].half = count == 1 ? AX_WHOLE : AX_LEFT_HALF + half;
		}
	}

	free(line->cells);
	line->cells = cells;
	line->length = length;
	return 0;
}
