// SPDX-License-Identifier: LGPL-2.1-or-later
/* The back end for character displays, which take text and escapes. */
#include <stdlib.h>
#include <string.h>

#include "update.h"

static int cells_get_rows(const struct auxtext_display *display)
{
	struct auxtext_display_info info = { 0 };

	if (ax_control(display, AUXTEXT_GET_INFO_IOCTL, &info, sizeof(info)))
		return -1;
	return (int)info.rows;
}

static int cells_make_line(struct ax_line *line, const char *text,
			   const struct auxtext_display *display, struct ax_repertoire *repertoire)
{
	bool kana = display->info.capabilities & AUXTEXT_CAP_KANA;

	return ax_line_init(line, text, kana ? AX_LINE_KANA : 0, repertoire);
}

static int cells_send(struct auxtext_update *update)
{
	size_t size;
	char *bytes = ax_update_encode(update, &size);
	int result;

	if (!bytes)
		return -1;

	result = update->display->transport->write(update->display, bytes, size);
	free(bytes);
	return result;
}

static char *cells_read(struct auxtext_display *display)
{
	char *screen = calloc(1, AUXTEXT_UPDATE_MAX + 1);
	ssize_t size = screen ? display->transport->read(display, screen, AUXTEXT_UPDATE_MAX) : -1;

	if (size < 0) {
		free(screen);
		return NULL;
	}

	/* The glyphs of ESC [LG come as bytes 0 to 7, which are no text. */
	for (ssize_t i = 0; i < size; i++)
		if ((unsigned char)screen[i] < AX_GLYPHS)
			screen[i] = '#';
	return screen;
}

static int cells_get_cells(const struct auxtext_display *display, struct auxtext_cell *cells)
{
	struct auxtext_cells screen = { 0 };

	if (ax_control(display, AUXTEXT_GET_CELLS_IOCTL, &screen, sizeof(screen)))
		return -1;

	memcpy(cells, screen.cells, screen.count * sizeof(*cells));
	return (int)screen.count;
}

static int cells_try_cells(const struct auxtext_display *display, struct auxtext_cell *cells,
			   size_t count)
{
	struct auxtext_cells screen = { .count = count };

	for (size_t i = 0; i < count; i++)
		screen.cells[i].codepoint = ax_code_of(cells[i].codepoint);
	if (ax_control(display, AUXTEXT_TRY_CELLS_IOCTL, &screen, sizeof(screen)))
		return -1;

	memcpy(cells, screen.cells, count * sizeof(*cells));
	return 0;
}

static int cells_refresh(struct auxtext_display *display)
{
	return ax_control(display, AUXTEXT_REFRESH_IOCTL, NULL, 0);
}

static int cells_set_table(struct auxtext_display *display, struct auxtext_table *table)
{
	return ax_control(display, AUXTEXT_SET_TABLE_IOCTL, table, sizeof(*table));
}

const struct ax_backend ax_cells_backend = {
	.shares_slots = true,
	.get_rows = cells_get_rows,
	.make_line = cells_make_line,
	.send = cells_send,
	.read = cells_read,
	.get_cells = cells_get_cells,
	.try_cells = cells_try_cells,
	.refresh = cells_refresh,
	.set_table = cells_set_table,
};
