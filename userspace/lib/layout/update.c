// SPDX-License-Identifier: LGPL-2.1-or-later
/* The life of an update. */
#include <stdlib.h>
#include <string.h>

#include "layout.h"

struct auxtext_update *ax_update_new(struct auxtext_display *display, unsigned int rows)
{
	size_t size = sizeof(struct ax_cell) * rows * display->info.columns;
	struct auxtext_update *update = calloc(1, sizeof(*update) + size);

	if (!update)
		return NULL;

	update->display = display;
	update->columns = display->info.columns;
	update->rows = rows;
	return update;
}

struct auxtext_update *auxtext_update_new(struct auxtext_display *display)
{
	int rows = auxtext_display_get_rows(display);

	return rows < 0 ? NULL : ax_update_new(display, rows);
}

void ax_update_empty(struct auxtext_update *update)
{
	while (update->fields) {
		struct ax_field *field = update->fields;

		update->fields = field->next;
		free(field);
	}
	free(update->canvas);
	update->canvas = NULL;
	update->cursor = NULL;
	memset(update->cells, 0, sizeof(update->cells[0]) * update->rows * update->columns);
}

void auxtext_update_free(struct auxtext_update *update)
{
	if (update)
		ax_update_empty(update);
	free(update);
}

/* The first cell of a field, or NULL if the field leaves the screen. */
struct ax_cell *ax_find_cells(struct auxtext_update *update, unsigned int row, unsigned int column,
			      unsigned int width)
{
	if (row >= update->rows || column > update->columns || width > update->columns - column)
		return ax_fail_null(ERANGE);

	return &update->cells[row * update->columns + column];
}
