/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef AUXTEXT_UPDATE_H
#define AUXTEXT_UPDATE_H

#include "text/line.h"

/* A cell that no field has touched. */
#define AX_CELL_KEPT	0

/* Cells that hold no character. */
enum ax_shape {
	AX_CELL_DOTS = AX_LAST_CHAR + 1,	/* plus N: the update's own glyph N */
	AX_CELL_TOP = AX_CELL_DOTS + AX_GLYPHS,	/* the strokes of big digits */
	AX_CELL_BOTTOM,
	AX_CELL_BOTH,
	AX_CELL_BAR,			/* plus N: the first N columns of dots are lit */
};

/**
 * struct auxtext_update - the cells to change
 * @display: the display
 * @columns: the cells in a row
 * @rows: the rows that the display had at the start
 * @home: the cursor goes home afterwards, where otherwise it stays
 * @cursor: the cell that shows the cursor afterwards, or NULL
 * @blink: that cursor is a blinking block
 * @glyphs: the dots of the cells %AX_CELL_DOTS and up
 * @fields: the texts among @cells, the newest first
 * @canvas: for a graphic panel, what its texts look like; NULL until the first, and to free()
 * @cells: row after row
 */
struct auxtext_update {
	struct auxtext_display *display;
	unsigned int columns;
	unsigned int rows;
	bool home;
	const struct ax_cell *cursor;
	bool blink;
	uint8_t glyphs[AX_GLYPHS][AUXTEXT_CELL_ROWS];
	struct ax_field *fields;
	struct ax_canvas *canvas;
	struct ax_cell cells[];
};

bool ax_shape_has_dot(uint32_t shape, unsigned int x, unsigned int y, unsigned int height);
uint32_t ax_code_of(uint32_t c);
struct auxtext_update *ax_update_new(struct auxtext_display *display, unsigned int rows);
char *ax_update_encode(const struct auxtext_update *update, size_t *size);

#endif
