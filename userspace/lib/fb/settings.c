// SPDX-License-Identifier: LGPL-2.1-or-later
/* The settings of a small panel, with the values that they have on an LCD. */
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "fb.h"

#define CONTRAST_MAX	63

/* Whether the framebuffer is on I2C or SPI, which no monitor is. */
bool ax_is_panel(const char *name)
{
	char link[PATH_MAX], bus[PATH_MAX];

	snprintf(link, sizeof(link), "/sys/class/graphics/%s/device/subsystem", name);
	return realpath(link, bus) &&
	       (!strcmp(bus, "/sys/bus/i2c") || !strcmp(bus, "/sys/bus/spi"));
}

/* The kernel offers an OLED's contrast as a backlight. Returns its highest level, or 0. */
static unsigned long find_contrast(const struct auxtext_display *display, char path[PATH_MAX])
{
	char value[AX_SETTING_MAX] = "";
	unsigned long most;
	glob_t found;

	snprintf(path, PATH_MAX, "/sys/class/graphics/%s/device/backlight/*/max_brightness",
		 display->info.name);
	if (!ax_is_panel(display->info.name) || glob(path, 0, NULL, &found))
		return 0;

	ax_read_attribute(found.gl_pathv[0], value);
	snprintf(path, PATH_MAX, "%.*sbrightness",
		 (int)(strlen(found.gl_pathv[0]) - strlen("max_brightness")), found.gl_pathv[0]);
	globfree(&found);
	most = strtoul(value, NULL, 10);
	return most >= CONTRAST_MAX ? most : 0;
}

char **ax_fb_list_settings(const struct auxtext_display *display)
{
	static char backlight[] = "backlight", contrast[] = "contrast";
	char **names = calloc(3, sizeof(*names)), path[PATH_MAX];

	if (names && ax_is_panel(display->info.name)) {
		names[0] = backlight;
		names[1] = find_contrast(display, path) ? contrast : NULL;
	}
	return names;
}

ssize_t ax_fb_get_setting(const struct auxtext_display *display, const char *name,
			  char value[AX_SETTING_MAX])
{
	char path[PATH_MAX];
	unsigned long most = strcmp(name, "contrast") != 0 ? 0 : find_contrast(display, path);
	int dark;

	if (most) {
		if (ax_read_attribute(path, value) < 0)
			return -1;
		return sprintf(value, "%lu",
			       (strtoul(value, NULL, 10) * CONTRAST_MAX + most / 2) / most);
	}
	if (strcmp(name, "backlight") != 0 || !ax_is_panel(display->info.name))
		return ax_fail(ENOENT);
	dark = ax_fb_get_dark(display);
	return dark < 0 ? -1 : sprintf(value, "%d", !dark);
}

int ax_fb_set_setting(const struct auxtext_display *display, const char *name, const char *value)
{
	char path[PATH_MAX], level[32], *end;
	unsigned long most = strcmp(name, "contrast") != 0 ? 0 : find_contrast(display, path);
	unsigned long number = strtoul(value, &end, 10);

	if (!most && (strcmp(name, "backlight") != 0 || !ax_is_panel(display->info.name)))
		return ax_fail(ENOENT);
	if (end == value || *end || number > (most ? CONTRAST_MAX : 1))
		return ax_fail(EINVAL);
	if (!display->writable)
		return ax_fail(EACCES);
	if (!most)
		return ax_fb_set_dark(display, !number);

	snprintf(level, sizeof(level), "%lu", (number * most + CONTRAST_MAX / 2) / CONTRAST_MAX);
	return ax_write_attribute(path, level);
}
