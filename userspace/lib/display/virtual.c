// SPDX-License-Identifier: LGPL-2.1-or-later
/* The way to a display of 'auxtext virtual'. */
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "internal.h"
#include "protocol.h"

/* A command that takes this long to answer has been stopped. */
#define ANSWER_SECONDS	10

/*
 * Connects through the folder that is already open. The display's path may then be longer than a
 * socket's address allows, and a later display at the same path cannot answer by mistake.
 */
static int connect_to(const struct auxtext_display *display)
{
	const struct timeval limit = { .tv_sec = ANSWER_SECONDS };
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);

	if (fd < 0)
		return -1;

	snprintf(address.sun_path, sizeof(address.sun_path), "/proc/self/fd/%d/" AX_VIRTUAL_SOCKET,
		 display->folder);
	setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof(limit));
	setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof(limit));
	if (!TEMP_FAILURE_RETRY(connect(fd, (struct sockaddr *)&address, sizeof(address))))
		return fd;
	ax_close(fd);
	return -1;
}

/* Returns the size of the answer, of which @answer gets up to @room bytes. */
static ssize_t ask(const struct auxtext_display *display, uint32_t code, const void *data,
		   size_t size, void *answer, size_t room)
{
	struct iovec parts[] = { { &code, sizeof(code) }, { (void *)data, size } };
	struct msghdr message = { .msg_iov = parts, .msg_iovlen = ARRAY_SIZE(parts) };
	int fd = connect_to(display);
	ssize_t result = -1;

	if (fd >= 0 && TEMP_FAILURE_RETRY(sendmsg(fd, &message, MSG_NOSIGNAL)) >= 0) {
		parts[1] = (struct iovec){ answer, room };
		result = TEMP_FAILURE_RETRY(recvmsg(fd, &message, 0));
	}
	if (fd >= 0)
		ax_close(fd);

	if (result >= (ssize_t)sizeof(code))
		return code ? ax_fail((int)code) : result - (ssize_t)sizeof(code);
	if (result >= 0 || errno == ENOENT || errno == ECONNREFUSED || errno == ECONNRESET ||
	    errno == EPIPE)
		return ax_fail(ENODEV);
	return ax_fail(errno == EAGAIN ? ETIMEDOUT : errno);
}

static int virtual_control(const struct auxtext_display *display, unsigned long request, void *data,
			   size_t size)
{
	const struct auxtext_table *table = data;

	if (request == AUXTEXT_SET_TABLE_IOCTL)
		return (int)ask(display, request, (const void *)(uintptr_t)table->glyphs,
				table->count * sizeof(struct auxtext_table_glyph), NULL, 0);
	return ask(display, request, data, _IOC_DIR(request) & _IOC_WRITE ? size : 0, data,
		   size) < 0 ? -1 : 0;
}

static int virtual_open(struct auxtext_display *display, const char *device)
{
	char pipe[PATH_MAX], folder[PATH_MAX + sizeof(AX_VIRTUAL_FOLDER)];
	struct stat status;

	if (!device || !strchr(device, '/') || !realpath(device, pipe) || stat(pipe, &status) ||
	    !S_ISFIFO(status.st_mode))
		return ax_fail(ENOTTY);

	snprintf(folder, sizeof(folder), AX_VIRTUAL_FOLDER, pipe);
	display->folder = open(folder, O_PATH | O_DIRECTORY | O_CLOEXEC);
	if (display->folder < 0)
		return ax_fail(errno == ENOENT ? ENOTTY : errno);
	if (virtual_control(display, AUXTEXT_GET_INFO_IOCTL, &display->info, sizeof(display->info)))
		return -1;

	display->writable = true;
	display->backend = &ax_cells_backend;
	if (strcmp(display->info.model, AX_VIRTUAL_GRAPHIC) != 0)
		return 0;

	display->backend = &ax_fb_backend;
	display->fd = openat(display->folder, AX_VIRTUAL_DOTS, O_RDWR | O_CLOEXEC);
	return display->fd < 0 ? -1 : 0;
}

static int virtual_write(const struct auxtext_display *display, const char *bytes, size_t size)
{
	return (int)ask(display, AX_VIRTUAL_WRITE, bytes, size, NULL, 0);
}

static ssize_t virtual_read(const struct auxtext_display *display, char *bytes, size_t room)
{
	return ask(display, AX_VIRTUAL_READ, NULL, 0, bytes, room);
}

static int virtual_flush(const struct auxtext_display *display, bool dark)
{
	(void)dark;
	return virtual_control(display, AUXTEXT_REFRESH_IOCTL, NULL, 0);
}

static int virtual_open_record(const struct auxtext_display *display, int access)
{
	return openat(display->folder, AX_VIRTUAL_RECORD, access | O_CLOEXEC);
}

static char **virtual_list_settings(const struct auxtext_display *display)
{
	char text[AX_SETTING_MAX], **names, *next;
	ssize_t size = ask(display, AX_VIRTUAL_LIST, NULL, 0, text, sizeof(text) - 1);

	/* Allow a pointer for each byte, which is more than one for each name. */
	names = size < 0 ? NULL : calloc(size + 1, sizeof(*names) + 1);
	if (!names)
		return NULL;

	next = memcpy(names + size + 1, text, size);
	for (char **name = names, *end = next + size; next < end; next += strlen(next) + 1)
		*name++ = next;
	return names;
}

static ssize_t virtual_get_setting(const struct auxtext_display *display, const char *name,
				   char value[AX_SETTING_MAX])
{
	return ask(display, AX_VIRTUAL_GET, name, strlen(name), value, AX_SETTING_MAX);
}

static int virtual_set_setting(const struct auxtext_display *display, const char *name,
			       const char *value)
{
	char both[NAME_MAX + 1 + AX_SETTING_MAX];
	int size = snprintf(both, sizeof(both), "%s%c%s", name, '\0', value);

	return (int)ask(display, AX_VIRTUAL_SET, both, size, NULL, 0);
}

const struct ax_transport ax_virtual_transport = {
	.open = virtual_open,
	.control = virtual_control,
	.write = virtual_write,
	.read = virtual_read,
	.flush = virtual_flush,
	.open_record = virtual_open_record,
	.list_settings = virtual_list_settings,
	.get_setting = virtual_get_setting,
	.set_setting = virtual_set_setting,
};
