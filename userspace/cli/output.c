// SPDX-License-Identifier: GPL-2.0-or-later
/* Writing a file so that a failure leaves the old one as it was. */
#include <fcntl.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

static bool write_and_close(FILE *file, const void *data, size_t size, bool sync)
{
	bool written;

	if (!file)
		return false;

	written = fwrite(data, 1, size, file) == size && !fflush(file) &&
		  (!sync || !fsync(fileno(file)));
	return !fclose(file) && written;
}

static void sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* Even after a power cut, the file is the whole old one or the whole new one. */
static bool replace(const char *path, mode_t mode, const void *data, size_t size)
{
	char *target = realpath(path, NULL);
	char *temporary = join((char *[]){ target ? target : (char *)path, "XXXXXX" }, 2, ".");
	int fd = mkostemp(temporary, O_CLOEXEC);
	bool done = false;

	if (fd >= 0) {
		/* FAT, as on the Pi's boot partition, has no modes to change. */
		fchmod(fd, mode);
		done = write_and_close(fdopen(fd, "w"), data, size, true) &&
		       !rename(temporary, target ? target : path);
		if (done) {
			/* FAT points the name at the new contents only when the file is synced. */
			sync_path(path);
			sync_path(dirname(temporary));
		} else {
			unlink(temporary);
		}
	}

	free(temporary);
	free(target);
	return done;
}

/* "-" is standard output. */
bool try_save_file(const char *path, const void *data, size_t size)
{
	mode_t mask = umask(0);
	struct stat status;
	bool done;

	umask(mask);
	if (!strcmp(path, "-"))
		done = fwrite(data, 1, size, stdout) == size;
	else if (stat(path, &status))
		done = replace(path, 0666 & ~mask, data, size);
	else if (S_ISREG(status.st_mode))
		done = !access(path, W_OK) && replace(path, status.st_mode & 0777, data, size);
	else
		done = write_and_close(fopen(path, "we"), data, size, false);
	return done;
}

void save_file(const char *path, const void *data, size_t size)
{
	if (!try_save_file(path, data, size))
		die("%s: cannot write it: %s; choose another place", path, strerror(errno));
}
