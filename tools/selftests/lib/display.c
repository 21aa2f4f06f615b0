// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "display.h"
#include "model.h"

int display_open(const char *name, int flags)
{
	int fd = open(text_printf("/dev/%s", name), flags | O_CLOEXEC | O_NOCTTY);

	if (fd < 0)
		err(1, "/dev/%s", name);
	return fd;
}

struct auxtext_display_info display_info(int fd)
{
	struct auxtext_display_info info = { 0 };

	if (ioctl(fd, AUXTEXT_GET_INFO_IOCTL, &info))
		err(1, "AUXTEXT_GET_INFO_IOCTL");
	return info;
}

void display_put(int fd, const char *text)
{
	errno = bytes_to_fd(fd, text, strlen(text));
	if (errno)
		err(1, "write");
}

const char *display_rows(const char *name)
{
	return text_rows(text_from_file(text_printf("/dev/%s", name)));
}

static const char *attribute_path(const char *name, const char *attribute)
{
	return text_printf("/sys/class/auxtext/%s/%s", name, attribute);
}

const char *display_get(const char *name, const char *attribute)
{
	char *value = text_from_file(attribute_path(name, attribute));

	value[strcspn(value, "\n")] = '\0';
	return value;
}

int display_try_set(const char *name, const char *attribute, const char *value)
{
	return bytes_to_file(attribute_path(name, attribute), value, strlen(value));
}

void display_set(const char *name, const char *attribute, const char *value)
{
	errno = display_try_set(name, attribute, value);
	if (errno)
		err(1, "%s: %s=%s", name, attribute, value);
}

const char *display_at(const char *part)
{
	const char *name = NULL;
	char node[PATH_MAX];
	glob_t found;

	if (glob("/sys/class/auxtext/*", 0, NULL, &found))
		errx(1, "no displays");

	for (size_t i = 0; i < found.gl_pathc && !name; i++)
		if (realpath(text_printf("%s/device/of_node", found.gl_pathv[i]), node) &&
		    strstr(node, part))
			name = strdup(basename(found.gl_pathv[i]));
	globfree(&found);
	if (!name)
		errx(1, "no display at %s", part);
	return name;
}

int display_rebind(const char *name, const char *model, const char *fault)
{
	char device[PATH_MAX], driver[PATH_MAX];
	const char *id;

	if (!realpath(attribute_path(name, "device"), device) ||
	    !realpath(attribute_path(name, "device/driver"), driver))
		err(1, "%s", name);

	id = basename(device);
	errno = bytes_to_file(text_printf("%s/unbind", driver), id, strlen(id));
	if (errno)
		err(1, "unbind %s", id);
	model_fault(model, "%s", fault);
	return bytes_to_file(text_printf("%s/bind", driver), id, strlen(id));
}
