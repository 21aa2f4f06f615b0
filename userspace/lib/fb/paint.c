// SPDX-License-Identifier: LGPL-2.1-or-later
/* Copying the fields of an update into the framebuffer, and noting them in its record. */
#include <stdlib.h>

#include "display/update.h"
#include "fb.h"

struct painter {
	const struct auxtext_update *update;
	struct ax_record *record;
	struct ax_band band;
};

/* The cells from @first up to @end hold all of an update's fields. */
struct span {
	size_t first;
	size_t end;
	bool whole;
};

static struct span span_of(const struct auxtext_update *update)
{
	struct span span = { .whole = true };

	for (size_t i = 0; i < (size_t)update->rows * update->columns; i++) {
		if (update->cells[i].c == AX_CELL_KEPT) {
			span.whole = false;
			continue;
		}
		if (!span.end)
			span.first = i;
		span.end = i + 1;
	}
	return span;
}

static void paint_cell(struct painter *painter, size_t index)
{
	const struct ax_canvas *canvas = painter->update->canvas;
	const struct ax_grid *grid = &canvas->grid;
	struct ax_note *note = &painter->record->notes[index];
	size_t pitch = (size_t)grid->columns * grid->cell.width;
	struct ax_area area = ax_grid_area(grid, index);

	ax_band_put(&painter->band, &area, canvas->dots + area.y * pitch + area.x, pitch);
	*note = canvas->notes[index];
	note->hash = ax_band_hash(&painter->band, &area);

	/* Writing a row's last cell also blanks the dots to its right. */
	if (index % grid->columns == grid->columns - 1) {
		area.x += area.width;
		ax_band_put(&painter->band, &area, NULL, 0);
	}
}

static int paint_span(struct painter *painter, const struct ax_format *format,
		      const struct span *span)
{
	const struct auxtext_display *display = painter->update->display;
	const struct ax_grid *grid = &painter->record->grid;
	unsigned int top = ax_grid_area(grid, span->first).y;
	unsigned int bottom = ax_grid_area(grid, span->end - 1).y + grid->cell.height;

	/* Until this library has drawn on it, the glass may hold noise that the memory does not. */
	bool is_first = format->partial && !painter->record->magic;

	if (ax_band_read(&painter->band, display->fd, format, is_first ? 0 : top,
			 span->whole || is_first ? format->height : bottom))
		return -1;
	if (is_first)
		ax_band_touch(&painter->band);

	for (size_t i = span->first; i < span->end; i++)
		if (painter->update->cells[i].c != AX_CELL_KEPT)
			paint_cell(painter, i);

	/* An update of the whole screen also blanks the lines below the last row. */
	if (span->whole)
		ax_band_put(&painter->band,
			    &(struct ax_area){ 0, bottom, format->width, grid->cell.height },
			    NULL, 0);

	if (ax_band_write(&painter->band))
		return -1;
	ax_record_save(display, painter->record);
	return 0;
}

/* The caller holds the framebuffer's lock. @dark gets whether the panel is to stay off. */
int ax_paint(const struct auxtext_update *update, const struct ax_format *format, bool *dark)
{
	struct painter painter = { .update = update };
	struct span span = span_of(update);
	int result;

	painter.record = ax_record_load(update->display, format, &update->canvas->grid, false);
	if (!painter.record)
		return -1;

	*dark = painter.record->dark;
	result = span.end ? paint_span(&painter, format, &span) : 0;
	ax_band_release(&painter.band);
	free(painter.record);
	return result;
}
