// SPDX-License-Identifier: GPL-2.0
/* Usage: graphic-lock flock|read|write FILE. Holds that kind of lock until a signal comes. */
#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct flock whole = { .l_type = argc == 3 && !strcmp(argv[1], "write") ? F_WRLCK : F_RDLCK };
	int fd = argc == 3 ? open(argv[2], whole.l_type == F_WRLCK ? O_RDWR : O_RDONLY) : -1;

	if (fd < 0 || (strcmp(argv[1], "flock") ? fcntl(fd, F_SETLK, &whole) : flock(fd, LOCK_EX)))
		err(1, "cannot lock");
	return pause();
}
