// SPDX-License-Identifier: LGPL-2.1-or-later
/* Device nodes and their attributes in sysfs, for displays and font ROMs alike. */
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "internal.h"

/* The wanted names in a folder, in one allocation. A missing folder has none. */
char **ax_list(const char *folder, int (*wanted)(const struct dirent *entry))
{
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, wanted, versionsort);
	size_t size = sizeof(char *);
	char **names;

	if (count < 0 && errno != ENOENT)
		return NULL;
	if (count < 0)
		count = 0;

	for (int i = 0; i < count; i++)
		size += sizeof(char *) + strlen(entries[i]->d_name) + 1;

	names = calloc(1, size);
	if (names) {
		char *next = (char *)&names[count + 1];

		for (int i = 0; i < count; i++) {
			names[i] = next;
			next = stpcpy(next, entries[i]->d_name) + 1;
		}
	}

	for (int i = 0; i < count; i++)
		free(entries[i]);
	free(entries);
	return names;
}

/* Closes without losing the error that the caller is about to report. */
void ax_close(int fd)
{
	int error = errno;

	if (fd >= 0)
		close(fd);
	errno = error;
}

/* Opening some other device could start a watchdog or wait for a carrier, so look first. */
static bool is_listed(const struct stat *node, char *const *names)
{
	char link[PATH_MAX], target[PATH_MAX];

	if (!S_ISCHR(node->st_mode))
		return false;

	/* Without sysfs, only the device's ioctl can tell. */
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(node->st_rdev),
		 minor(node->st_rdev));
	if (!realpath(link, target))
		return true;

	while (*names && strcmp(*names, basename(target)) != 0)
		names++;
	return *names;
}

static int open_named(const char *device, char *const *names, int access)
{
	char path[PATH_MAX];
	struct stat node;

	if (snprintf(path, sizeof(path), "%s%s", strchr(device, '/') ? "" : "/dev/", device) >=
	    (int)sizeof(path))
		return ax_fail(ENAMETOOLONG);
	if (stat(path, &node))
		return -1;
	if (!is_listed(&node, names))
		return ax_fail(ENOTTY);

	return open(path, access | O_CLOEXEC | O_NOCTTY);
}

/* Opens a name in /dev, a path, or with NULL the only device that list() gives. */
int ax_open(const char *device, char **(*list)(void), int access)
{
	char **names = list();
	int fd;

	if (!names)
		return -1;

	if (!device && !names[0])
		fd = ax_fail(ENOENT);
	else if (!device && names[1])
		fd = ax_fail(ENOTUNIQ);
	else
		fd = open_named(device ? device : names[0], names, access);

	free(names);
	return fd;
}

/* As ax_open(), for reading only if that is all that the user may do. */
int ax_open_node(struct auxtext_display *display, const char *device, char **(*list)(void))
{
	display->fd = ax_open(device, list, O_RDWR);
	display->writable = display->fd >= 0;
	if (display->fd < 0 && errno == EACCES)
		display->fd = ax_open(device, list, O_RDONLY);
	return display->fd < 0 ? -1 : 0;
}

int ax_control_node(const struct auxtext_display *display, unsigned long request, void *data,
		    size_t size)
{
	(void)size;
	return ioctl(display->fd, request, data);
}

/* Gives the value as a string without its newline, and returns its length. */
ssize_t ax_read_attribute(const char *path, char value[AX_SETTING_MAX])
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t size = fd < 0 ? -1 : read(fd, value, AX_SETTING_MAX - 1);

	ax_close(fd);
	if (size > 0 && value[size - 1] == '\n')
		size--;
	value[size > 0 ? size : 0] = '\0';
	return size;
}

int ax_write_attribute(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	ssize_t written;

	if (fd < 0)
		return -1;

	/* sysfs would ignore an empty value, and report nothing. */
	written = *value ? write(fd, value, strlen(value)) : ax_fail(EINVAL);
	ax_close(fd);
	return written < 0 ? ax_fail(errno == ERANGE ? EINVAL : errno) : 0;
}
