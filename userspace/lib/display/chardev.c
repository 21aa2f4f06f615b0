// SPDX-License-Identifier: LGPL-2.1-or-later
/* The back end for this project's drivers, which take text and escapes. */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "update.h"

static int is_display(const struct dirent *entry)
{
	return entry->d_type == DT_LNK;
}

static char **chardev_list(void)
{
	return ax_list(AX_DISPLAY_CLASS, is_display);
}

static int chardev_init(struct auxtext_display *display)
{
	if (ioctl(display->fd, AUXTEXT_GET_INFO_IOCTL, &display->info))
		return ax_fail(errno == ENODEV ? ENODEV : ENOTTY);
	return 0;
}

static int chardev_get_rows(const struct auxtext_display *display)
{
	struct auxtext_display_info info = { 0 };

	return ioctl(display->fd, AUXTEXT_GET_INFO_IOCTL, &info) ? -1 : (int)info.rows;
}

static int write_once(const struct auxtext_display *display, const char *bytes, size_t size)
{
	ssize_t written;

	do
		written = write(display->fd, bytes, size);
	while (written < 0 && errno == EINTR);

	if (written < 0)
		return -1;
	return (size_t)written == size ? 0 : ax_fail(EIO);
}

static int chardev_send(const struct auxtext_update *update)
{
	size_t size;
	char *bytes = ax_update_encode(update, &size);
	int result;

	if (!bytes)
		return -1;

	result = write_once(update->display, bytes, size);
	free(bytes);
	return result;
}

static char *chardev_read(struct auxtext_display *display)
{
	char *screen = calloc(1, AUXTEXT_UPDATE_MAX + 1);
	ssize_t size;

	if (!screen)
		return NULL;

	do
		size = pread(display->fd, screen, AUXTEXT_UPDATE_MAX, 0);
	while (size < 0 && errno == EINTR);
	if (size < 0) {
		free(screen);
		return NULL;
	}

	/* The glyphs of ESC [LG come as bytes 0 to 7, which are no text. */
	for (ssize_t i = 0; i < size; i++)
		if ((unsigned char)screen[i] < 8)
			screen[i] = '#';
	return screen;
}

static int chardev_get_cells(const struct auxtext_display *display, struct auxtext_cell *cells)
{
	struct auxtext_cells screen = { 0 };

	if (ioctl(display->fd, AUXTEXT_GET_CELLS_IOCTL, &screen))
		return -1;

	memcpy(cells, screen.cells, screen.count * sizeof(*cells));
	return (int)screen.count;
}

static int chardev_try_cells(const struct auxtext_display *display, struct auxtext_cell *cells,
			     size_t count)
{
	struct auxtext_cells screen = { .count = count };

	for (size_t i = 0; i < count; i++)
		screen.cells[i].codepoint = ax_code_of(cells[i].codepoint);
	if (ioctl(display->fd, AUXTEXT_TRY_CELLS_IOCTL, &screen))
		return -1;

	memcpy(cells, screen.cells, count * sizeof(*cells));
	return 0;
}

static int chardev_refresh(struct auxtext_display *display)
{
	return ioctl(display->fd, AUXTEXT_REFRESH_IOCTL);
}

const struct ax_backend ax_chardev_backend = {
	.shares_slots = true,
	.list = chardev_list,
	.init = chardev_init,
	.get_rows = chardev_get_rows,
	.send = chardev_send,
	.read = chardev_read,
	.get_cells = chardev_get_cells,
	.try_cells = chardev_try_cells,
	.refresh = chardev_refresh,
};
