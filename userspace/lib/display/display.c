// SPDX-License-Identifier: LGPL-2.1-or-later
/* The display handle, whatever kind of display it has and however that is reached. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

static struct auxtext_display *open_through(const struct ax_transport *transport,
					    const char *device)
{
	struct auxtext_display *display = malloc(sizeof(*display));

	if (!display)
		return NULL;

	*display = (struct auxtext_display){ .transport = transport, .fd = -1, .folder = -1 };
	if (transport->open(display, device) ||
	    (display->backend->init && display->backend->init(display))) {
		auxtext_display_close(display);
		return NULL;
	}
	return display;
}

static bool is_in_dev(const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/dev/%s", name);
	return !access(path, F_OK);
}

struct auxtext_display *auxtext_display_open(const char *device)
{
	static const struct ax_transport *const transports[] = {
		&ax_driver_transport, &ax_fb_transport, &ax_virtual_transport,
	};
	const char *chosen = secure_getenv("AUXTEXT_DISPLAY");
	struct auxtext_display *display = NULL;

	if (!device && chosen && *chosen)
		device = chosen;

	if (device && !strcmp(device, "panel")) {
		char *name = ax_find_panel();

		display = name ? open_through(&ax_fb_transport, name) : NULL;
		free(name);
		return display;
	}

	/* A program for /dev/lcd also finds the virtual display /tmp/lcd, if there is no other. */
	if (device && chosen && strchr(chosen, '/') && !strcmp(device, strrchr(chosen, '/') + 1) &&
	    !is_in_dev(device))
		device = chosen;

	errno = ENOTTY;
	for (size_t i = 0; i < ARRAY_SIZE(transports) && !display && errno == ENOTTY; i++)
		display = open_through(transports[i], device);
	return display;
}

void auxtext_display_close(struct auxtext_display *display)
{
	if (!display)
		return;

	if (display->backend && display->backend->release)
		display->backend->release(display);
	ax_close(display->fd);
	ax_close(display->folder);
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
	return display->backend->get_rows(display);
}

unsigned int auxtext_display_get_cell_width(const struct auxtext_display *display)
{
	return display->info.cell_width;
}

unsigned int auxtext_display_get_cell_height(const struct auxtext_display *display)
{
	return display->info.cell_height;
}

unsigned int auxtext_display_get_slots(const struct auxtext_display *display)
{
	return display->info.slots;
}

unsigned int auxtext_display_get_capabilities(const struct auxtext_display *display)
{
	const uint32_t driver = display->info.capabilities;

	return (driver & AUXTEXT_CAP_CURSOR ? AUXTEXT_DISPLAY_CURSOR : 0) |
	       (driver & AUXTEXT_CAP_BACKLIGHT ? AUXTEXT_DISPLAY_BACKLIGHT : 0) |
	       (driver & AUXTEXT_CAP_DOUBLE_HEIGHT ? AUXTEXT_DISPLAY_DOUBLE_HEIGHT : 0) |
	       (driver & AUXTEXT_CAP_KANA ? AUXTEXT_DISPLAY_KANA : 0) |
	       display->backend->capabilities;
}

char *auxtext_display_read(struct auxtext_display *display)
{
	return display->backend->read(display);
}

int auxtext_display_refresh(struct auxtext_display *display)
{
	return display->writable ? display->backend->refresh(display) : ax_fail(EACCES);
}

int auxtext_display_set_font(struct auxtext_display *display, const char *font,
			     unsigned int height)
{
	if (!display->backend->set_font)
		return ax_fail(EOPNOTSUPP);

	return display->backend->set_font(display, font, height);
}

char **auxtext_display_list_settings(const struct auxtext_display *display)
{
	return display->transport->list_settings(display);
}

char *auxtext_display_get_setting(const struct auxtext_display *display, const char *name)
{
	char value[AX_SETTING_MAX];
	ssize_t size;

	if (strlen(name) > NAME_MAX)
		return ax_fail_null(ENOENT);

	size = display->transport->get_setting(display, name, value);
	return size < 0 ? NULL : strndup(value, size);
}

int auxtext_display_set_setting(struct auxtext_display *display, const char *name,
				const char *value)
{
	if (strlen(name) > NAME_MAX)
		return ax_fail(ENOENT);
	if (strlen(value) >= AX_SETTING_MAX)
		return ax_fail(EINVAL);

	return display->transport->set_setting(display, name, value);
}
