// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finding and opening device nodes, for displays and font ROMs alike. */
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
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

	close(fd);
	errno = error;
}

static int open_named(const char *device, int access)
{
	char path[PATH_MAX];
	struct stat status;
	int fd;

	if (snprintf(path, sizeof(path), "%s%s", strchr(device, '/') ? "" : "/dev/", device) >=
	    (int)sizeof(path))
		return ax_fail(ENAMETOOLONG);
	if (stat(path, &status))
		return -1;
	if (!S_ISCHR(status.st_mode))
		return ax_fail(ENOTTY);

	/* A serial port, given by mistake, would wait for its carrier. */
	fd = open(path, access | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	if (fd < 0)
		return -1;

	/* The tty under a VFD answers the display's ioctl, but takes no text. */
	if (isatty(fd) || fcntl(fd, F_SETFL, 0)) {
		close(fd);
		return ax_fail(ENOTTY);
	}
	return fd;
}

/* Opens a name in /dev, a path, or with NULL the only device that list() gives. */
int ax_open(const char *device, char **(*list)(void), int access)
{
	char **names;
	int fd;

	if (device)
		return open_named(device, access);

	names = list();
	if (!names)
		return -1;

	if (!names[0])
		fd = ax_fail(ENOENT);
	else if (names[1])
		fd = ax_fail(ENOTUNIQ);
	else
		fd = open_named(names[0], access);

	free(names);
	return fd;
}
