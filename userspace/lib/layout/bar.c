// SPDX-License-Identifier: LGPL-2.1-or-later
/* Progress bars. */
#include "layout.h"

/* A cell with @lit columns of dots. Without slots, the nearest that the display has. */
static uint32_t bar_cell(const struct auxtext_display *display, unsigned int lit)
{
	const unsigned int full = display->info.cell_width;

	if (!lit)
		return ' ';
	if (display->info.slots)
		return AX_CELL_BAR + lit;
	if (2 * lit < full)
		return ' ';
	return ax_match(display, U'█') == AUXTEXT_MATCH_EXACT ? U'█' : '#';
}

int auxtext_update_put_bar(struct auxtext_update *update, unsigned int row, unsigned int column,
			   unsigned int width, double fraction)
{
	struct ax_cell *cells = ax_find_cells(update, row, column, width);
	unsigned int cell_width = update->display->info.cell_width;
	unsigned int dots;

	if (!cells)
		return -1;
	if (!(fraction >= 0 && fraction <= 1))
		return ax_fail(EINVAL);

	/* Round to the nearest dot without libm: count half dots, add one, and halve. */
	dots = ((unsigned int)(fraction * width * cell_width * 2) + 1) / 2;
	for (unsigned int i = 0; i < width; i++) {
		unsigned int lit = dots < cell_width ? dots : cell_width;

		cells[i] = (struct ax_cell){ .c = bar_cell(update->display, lit) };
		dots -= lit;
	}
	return 0;
}
