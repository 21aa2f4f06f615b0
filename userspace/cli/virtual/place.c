// SPDX-License-Identifier: GPL-2.0-or-later
/* Making and removing a virtual display's files. */
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "virtual.h"

/* The display's path is a second link to this. */
#define PIPE	"pipe"

static int must_make(const struct place *place, int result)
{
	if (result < 0)
		die("%s: cannot make it: %s; choose another place", place->path, strerror(errno));
	return result;
}

/* A socket's address is short, and the folder's path may not be. */
static int open_socket(const struct place *place, struct sockaddr_un *address)
{
	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	snprintf(address->sun_path, sizeof(address->sun_path),
		 "/proc/self/fd/%d/" AX_VIRTUAL_SOCKET, place->folder);
	return must_make(place, socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
}

static int open_folder(const struct place *place)
{
	return open(place->folder_path, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

/* Someone may have put another file at the display's path. */
static void place_remove(const struct place *place)
{
	static const char *const files[] = {
		PIPE, AX_VIRTUAL_SOCKET, AX_VIRTUAL_DOTS, AX_VIRTUAL_RECORD,
	};
	struct stat ours, there;

	if (!fstatat(place->folder, PIPE, &ours, AT_SYMLINK_NOFOLLOW) &&
	    !lstat(place->path, &there) && ours.st_dev == there.st_dev &&
	    ours.st_ino == there.st_ino)
		unlink(place->path);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		unlinkat(place->folder, files[i], 0);
	rmdir(place->folder_path);
}

/* A killed run leaves a socket on which nobody listens. */
static void remove_leftovers(struct place *place)
{
	struct sockaddr_un address;
	int probe;

	place->folder = open_folder(place);
	if (place->folder < 0)
		return;

	probe = open_socket(place, &address);
	if (connect(probe, (struct sockaddr *)&address, sizeof(address)) && errno == ECONNREFUSED)
		place_remove(place);
	close(probe);
	close(place->folder);
}

static int make_file(const struct place *place, const char *name, size_t size)
{
	int fd = must_make(place, openat(place->folder, name, O_RDWR | O_CREAT | O_CLOEXEC, 0666));

	must_make(place, ftruncate(fd, (off_t)size));
	return fd;
}

static const struct place *made;

static void remove_at_exit(void)
{
	place_remove(made);
}

/* Makes all but the display's path. @dots_size is 0 for a character display. */
void place_make(struct place *place, const char *path, size_t dots_size)
{
	struct sockaddr_un address;
	struct stat status;

	*place = (struct place){ .path = path };
	must_make(place, asprintf(&place->folder_path, AX_VIRTUAL_FOLDER, path));
	remove_leftovers(place);
	if (!lstat(path, &status))
		die_taken(path);
	if (!lstat(place->folder_path, &status))
		die_taken(place->folder_path);
	must_make(place, mkdir(place->folder_path, 0777));
	place->folder = must_make(place, open_folder(place));
	made = place;
	atexit(remove_at_exit);
	at_quick_exit(remove_at_exit);

	place->socket = open_socket(place, &address);
	must_make(place, bind(place->socket, (struct sockaddr *)&address, sizeof(address)));
	must_make(place, listen(place->socket, SOMAXCONN));

	/* A second reader would take text away, so drop read permission once our end is open. */
	must_make(place, mkfifoat(place->folder, PIPE, 0666));
	place->pipe = must_make(place,
				openat(place->folder, PIPE, O_RDONLY | O_NONBLOCK | O_CLOEXEC));
	must_make(place, fstat(place->pipe, &status));
	must_make(place, fchmod(place->pipe, status.st_mode & 0222));

	if (dots_size) {
		place->dots = make_file(place, AX_VIRTUAL_DOTS, dots_size);
		close(make_file(place, AX_VIRTUAL_RECORD, 0));
	}
}

/* The path appears last, so a program that sees it can use the display. */
void place_publish(const struct place *place)
{
	must_make(place, linkat(place->folder, PIPE, AT_FDCWD, place->path, 0));
}
