// SPDX-License-Identifier: LGPL-2.1-or-later
/* Drawing an update's cells on its canvas, and noting which characters each has. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "display/update.h"
#include "fb.h"

static size_t pitch_of(const struct ax_canvas *canvas)
{
	return (size_t)canvas->grid.columns * canvas->grid.cell.width;
}

/* Fails with ESTALE if the handle's cells have changed since the update began. */
static struct ax_canvas *get_canvas(struct auxtext_update *update)
{
	const struct ax_grid *grid = &update->display->fb->grid;
	size_t count = (size_t)grid->columns * grid->rows;

	if (update->columns != grid->columns || update->rows != grid->rows ||
	    (update->canvas && memcmp(&update->canvas->grid, grid, sizeof(*grid)) != 0))
		return ax_fail_null(ESTALE);
	if (update->canvas)
		return update->canvas;

	update->canvas = calloc(1, sizeof(struct ax_canvas) + count * (sizeof(struct ax_note) +
				(size_t)grid->cell.width * grid->cell.height));
	if (update->canvas) {
		update->canvas->grid = *grid;
		update->canvas->dots = (uint8_t *)&update->canvas->notes[count];
	}
	return update->canvas;
}

/* Blanks @width cells, and returns their first dot. */
static uint8_t *clear(struct auxtext_update *update, size_t index, unsigned int width)
{
	struct ax_canvas *canvas = update->canvas;
	struct ax_area area = ax_grid_area(&canvas->grid, index);
	uint8_t *dots = canvas->dots + area.y * pitch_of(canvas) + area.x;

	for (size_t y = 0; y < area.height; y++)
		memset(dots + y * pitch_of(canvas), 0, (size_t)width * area.width);
	for (size_t i = index; i < index + width; i++) {
		canvas->notes[i] = (struct ax_note){ 0 };
		update->cells[i] = (struct ax_cell){ .c = ' ', .drawn = true };
	}
	return dots;
}

/*
 * Notes a cluster that covers the cells from @first to @last. Its text goes with the cell in which
 * it starts. Where clusters share a cell, a report names one that no font has, if there is one.
 */
static void note_cluster(struct ax_note *notes, size_t first, size_t last,
			 const struct ax_picture *picture)
{
	uint32_t flags = (picture->lost ? AX_NOTE_LOST : 0) |
			 (picture->unshaped ? AX_NOTE_UNSHAPED : 0);
	size_t used = 0;

	while (used < AX_NOTED_CHARS && notes[first].text[used])
		used++;
	memcpy(notes[first].text + used, picture->text, (AX_NOTED_CHARS - used) * sizeof(uint32_t));

	for (size_t i = first; i <= last; i++) {
		if (!notes[i].c || (i == first && !used) || picture->lost)
			notes[i].c = notes[i].flags & AX_NOTE_LOST ? notes[i].c : picture->text[0];
		notes[i].flags |= flags;
	}
}

static void note_line(struct ax_canvas *canvas, struct ax_note *notes, unsigned int width,
		      const struct ax_line *line, long x)
{
	for (size_t i = 0; i < line->length; x += (long)line->cells[i++].width) {
		const struct ax_cell *cell = &line->cells[i];
		size_t first = x / line->unit, last = (x + MAX(cell->width, 1) - 1) / line->unit;

		if (x < 0 || last >= width)
			continue;
		canvas->no_font |= cell->picture->no_font;
		note_cluster(notes, first, last, cell->picture);
		if (!line->off_grid && last > first) {
			notes[first].flags |= AX_NOTE_LEFT_HALF;
			notes[last].flags |= AX_NOTE_RIGHT_HALF;
		}
	}
}

/* Blanks @width cells from @index, and draws @line there at each of @places, given in dots. */
int ax_canvas_put_line(struct auxtext_update *update, size_t index, unsigned int width,
		       const struct ax_line *line, const long *places, size_t count)
{
	struct ax_canvas *canvas = get_canvas(update);
	struct ax_size size;
	uint8_t *dots;

	/* A stale update is no error yet: sending it fails. */
	if (!canvas || !width)
		return canvas || errno == ESTALE ? 0 : -1;

	size = (struct ax_size){ width * canvas->grid.cell.width, canvas->grid.cell.height };
	dots = clear(update, index, width);
	for (size_t i = 0; i < count; i++) {
		ax_draw_line(dots, pitch_of(canvas), size, line, places[i]);
		note_line(canvas, canvas->notes + index, width, line, places[i]);
	}
	for (struct ax_note *note = canvas->notes + index; width--; note++)
		if (!note->c)
			*note = (struct ax_note){ .c = ' ', .text = { ' ' } };
	return 0;
}

/* A bar has margins, which keep two of them apart. A program's own 5x8 glyph is enlarged. */
static bool has_dot(const struct auxtext_update *update, uint32_t shape, struct ax_size size,
		    unsigned int x, unsigned int y)
{
	unsigned int margin = shape >= AX_CELL_BAR ? size.height / 8 : 0;

	if (shape >= AX_CELL_TOP)
		return y >= margin && y < size.height - margin &&
		       ax_shape_has_dot(shape, x, y, size.height);

	x /= MAX(size.width / AUXTEXT_GLYPH_WIDTH, 1);
	y /= MAX(size.height / AUXTEXT_CELL_ROWS, 1);
	return x < AUXTEXT_GLYPH_WIDTH && y < AUXTEXT_CELL_ROWS &&
	       update->glyphs[shape - AX_CELL_DOTS][y] >> (AUXTEXT_GLYPH_WIDTH - 1 - x) & 1;
}

static void put_shape(struct auxtext_update *update, size_t index, uint32_t shape)
{
	struct ax_canvas *canvas = update->canvas;
	struct ax_size cell = canvas->grid.cell;
	uint8_t *dots = clear(update, index, 1);

	for (unsigned int y = 0; y < cell.height; y++)
		for (unsigned int x = 0; x < cell.width; x++)
			dots[y * pitch_of(canvas) + x] = has_dot(update, shape, cell, x, y);
	canvas->notes[index] = (struct ax_note){ .c = shape, .text = { '#' } };
}

/* A character that is too wide for its one cell is cut, and noted all the same. */
static int put_char(struct auxtext_update *update, size_t index, uint32_t c, struct ax_fonts *fonts)
{
	const long left = 0;
	struct ax_line line;
	int result = ax_line_draw_char(&line, c, fonts);

	if (!result) {
		line.cells[0].width = line.unit;
		result = ax_canvas_put_line(update, index, 1, &line, &left, 1);
	}
	ax_line_release(&line);
	return result;
}

/* Draws the cells that are no part of a text. Fails with ENOPKG if there is no font at all. */
int ax_canvas_put_rest(struct auxtext_update *update, struct ax_fonts *fonts)
{
	if (!get_canvas(update))
		return -1;

	for (size_t i = 0; i < (size_t)update->rows * update->columns; i++) {
		uint32_t c = update->cells[i].c;

		if (c == AX_CELL_KEPT || update->cells[i].drawn)
			continue;
		if (c > AX_LAST_CHAR)
			put_shape(update, i, c);
		else if (put_char(update, i, c, fonts))
			return -1;
	}
	return update->canvas->no_font ? ax_fail(ENOPKG) : 0;
}
