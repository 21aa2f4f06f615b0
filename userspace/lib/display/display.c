// SPDX-License-Identifier: LGPL-2.1-or-later
/* The display handle, whatever its back end. */
#include <fcntl.h>
#include <stdlib.h>

#include "internal.h"

char **auxtext_display_list(void)
{
	return ax_chardev_backend.list();
}

static struct auxtext_display *open_as(const struct ax_backend *backend, const char *device)
{
	struct auxtext_display *display = calloc(1, sizeof(*display));

	if (!display)
		return NULL;

	display->backend = backend;
	display->fd = ax_open(device, backend->list, O_RDWR);
	display->writable = display->fd >= 0;
	if (display->fd < 0 && errno == EACCES)
		display->fd = ax_open(device, backend->list, O_RDONLY);
	if (display->fd < 0) {
		free(display);
		return NULL;
	}

	if (backend->init(display)) {
		auxtext_display_close(display);
		return NULL;
	}
	return display;
}

struct auxtext_display *auxtext_display_open(const char *device)
{
	struct auxtext_display *display = open_as(&ax_chardev_backend, device);

	/* A framebuffer is most often the monitor's, so it has to be named. */
	if (!display && device && errno == ENOTTY)
		return open_as(&ax_fb_backend, device);
	return display;
}

void auxtext_display_close(struct auxtext_display *display)
{
	if (!display)
		return;

	if (display->backend->release)
		display->backend->release(display);
	ax_close(display->fd);
	free(display);
}

const char *auxtext_display_get_name(const struct auxtext_display *display)
{
	return display->info.name;
}

const char *auxtext_display_get_model(const struct auxtext_display *display)
{
	return display->info.model;
}

bool auxtext_display_is_writable(const struct auxtext_display *display)
{
	return display->writable;
}

int auxtext_display_get_columns(const struct auxtext_display *display)
{
	return (int)display->info.columns;
}

int auxtext_display_get_rows(const struct auxtext_display *display)
{
	if (!display->backend->get_rows)
		return (int)display->info.rows;

	return display->backend->get_rows(display);
}

char *auxtext_display_read(struct auxtext_display *display)
{
	return display->backend->read(display);
}

int auxtext_display_refresh(struct auxtext_display *display)
{
	if (!display->writable)
		return ax_fail(EACCES);

	return display->backend->refresh(display);
}

int auxtext_display_set_font(struct auxtext_display *display, const char *font,
			     unsigned int height)
{
	if (!display->backend->set_font)
		return ax_fail(EOPNOTSUPP);

	return display->backend->set_font(display, font, height);
}
