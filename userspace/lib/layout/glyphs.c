// SPDX-License-Identifier: LGPL-2.1-or-later
/* Sharing the glyphs of ESC [LG between an update and the cells that it keeps. */
#include <string.h>

#include "layout.h"

/* A bit for each glyph in the update's cells: its @own pictures, or else bars and strokes. */
unsigned int ax_glyphs_in(const struct auxtext_update *update, bool own)
{
	unsigned int glyphs = 0;

	for (size_t i = 0; i < (size_t)update->rows * update->columns; i++) {
		uint32_t c = update->cells[i].c;

		if (c >= AX_CELL_DOTS && (c < AX_CELL_TOP) == own && ax_code_of(c) < AX_GLYPHS)
			glyphs |= 1U << ax_code_of(c);
	}
	return glyphs;
}

/* A bit for each glyph that shows in a cell which the update keeps. */
static unsigned int find_kept(const struct auxtext_update *update)
{
	struct auxtext_cell shown[AUXTEXT_CELLS_MAX];
	int count = update->display->backend->get_cells(update->display, shown);
	unsigned int kept = 0;

	for (int i = 0; i < count && i < (int)(update->rows * update->columns); i++)
		if (update->cells[i].c == AX_CELL_KEPT && shown[i].codepoint < AX_GLYPHS)
			kept |= 1U << shown[i].codepoint;
	return kept;
}

/* A driver cannot tell a glyph's dots, but the handle remembers those that it has defined. */
static int choose(const struct auxtext_display *display, const uint8_t *dots, unsigned int kept,
		  unsigned int taken)
{
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if ((kept & display->defined & ~taken) >> glyph & 1 &&
		    !memcmp(display->glyphs[glyph], dots, AUXTEXT_CELL_ROWS))
			return glyph;
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++)
		if (!((kept | taken) >> glyph & 1))
			return glyph;
	return ax_fail(ENOSPC);
}

/* Moves the update's pictures to glyphs that leave the rest of the screen as it is. */
int ax_place_glyphs(struct auxtext_update *update)
{
	struct auxtext_display *display = update->display;
	unsigned int own = ax_glyphs_in(update, true), taken = ax_glyphs_in(update, false), kept;
	int places[AX_GLYPHS] = { 0 };

	display->defined &= ~taken;
	if (!own || !display->backend->shares_slots)
		return 0;

	kept = find_kept(update);
	for (int glyph = 0; glyph < AX_GLYPHS; glyph++) {
		if (!(own >> glyph & 1))
			continue;
		places[glyph] = choose(display, update->glyphs[glyph], kept, taken);
		if (places[glyph] < 0)
			return -1;
		taken |= 1U << places[glyph];
		display->defined |= 1U << places[glyph];
		memcpy(display->glyphs[places[glyph]], update->glyphs[glyph], AUXTEXT_CELL_ROWS);
	}

	memcpy(update->glyphs, display->glyphs, sizeof(update->glyphs));
	for (struct ax_cell *cell = update->cells;
	     cell < update->cells + (size_t)update->rows * update->columns; cell++)
		if (cell->c >= AX_CELL_DOTS && cell->c < AX_CELL_TOP)
			cell->c = AX_CELL_DOTS + places[cell->c - AX_CELL_DOTS];
	return 0;
}
