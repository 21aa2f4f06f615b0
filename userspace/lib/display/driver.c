// SPDX-License-Identifier: LGPL-2.1-or-later
/* The way to a display of this project's drivers: its node in /dev, and its folder in sysfs. */
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

#define CLASS	"/sys/class/auxtext"

static int is_display(const struct dirent *entry)
{
	return entry->d_type == DT_LNK;
}

char **auxtext_display_list(void)
{
	return ax_list(CLASS, is_display);
}

static int driver_open(struct auxtext_display *display, const char *device)
{
	if (ax_open_node(display, device, auxtext_display_list))
		return -1;

	display->backend = &ax_cells_backend;
	if (ax_control_node(display, AUXTEXT_GET_INFO_IOCTL, &display->info, 0))
		return ax_fail(errno == ENODEV ? ENODEV : ENOTTY);
	return 0;
}

static int driver_write(const struct auxtext_display *display, const char *bytes, size_t size)
{
	ssize_t written = TEMP_FAILURE_RETRY(write(display->fd, bytes, size));

	if (written < 0)
		return -1;
	return (size_t)written == size ? 0 : ax_fail(EIO);
}

static ssize_t driver_read(const struct auxtext_display *display, char *bytes, size_t room)
{
	return TEMP_FAILURE_RETRY(pread(display->fd, bytes, room, 0));
}

/* The driver core puts two files of its own among the settings. */
static bool is_setting_name(const char *name)
{
	return !strchr(name, '/') && strcmp(name, "dev") != 0 && strcmp(name, "uevent") != 0;
}

static int is_setting(const struct dirent *entry)
{
	return entry->d_type == DT_REG && is_setting_name(entry->d_name);
}

/* @access is S_IRUSR or S_IWUSR. */
static int find_setting(const struct auxtext_display *display, const char *name, mode_t access,
			char path[PATH_MAX])
{
	struct stat status;

	if (!is_setting_name(name))
		return ax_fail(ENOENT);

	snprintf(path, PATH_MAX, CLASS "/%s/%s", display->info.name, name);
	if (stat(path, &status))
		return -1;
	if (!S_ISREG(status.st_mode))
		return ax_fail(ENOENT);
	return status.st_mode & access ? 0 : ax_fail(access == S_IRUSR ? ENODATA : EROFS);
}

/* Without the read-only facts, so that all that is listed can be saved and set again. */
static char **driver_list_settings(const struct auxtext_display *display)
{
	char path[PATH_MAX], **names, **kept;

	snprintf(path, sizeof(path), CLASS "/%s", display->info.name);
	names = ax_list(path, is_setting);
	if (!names)
		return NULL;

	kept = names;
	for (char **name = names; *name; name++)
		if (!find_setting(display, *name, S_IWUSR, path))
			*kept++ = *name;
	*kept = NULL;
	return names;
}

static ssize_t driver_get_setting(const struct auxtext_display *display, const char *name,
				  char value[AX_SETTING_MAX])
{
	char path[PATH_MAX];

	return find_setting(display, name, S_IRUSR, path) ? -1 : ax_read_attribute(path, value);
}

static int driver_set_setting(const struct auxtext_display *display, const char *name,
			      const char *value)
{
	char path[PATH_MAX];

	return find_setting(display, name, S_IWUSR, path) ? -1 : ax_write_attribute(path, value);
}

const struct ax_transport ax_driver_transport = {
	.open = driver_open,
	.control = ax_control_node,
	.write = driver_write,
	.read = driver_read,
	.list_settings = driver_list_settings,
	.get_setting = driver_get_setting,
	.set_setting = driver_set_setting,
};
