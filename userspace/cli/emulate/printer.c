// SPDX-License-Identifier: GPL-2.0-or-later
/* Passing the printer's bytes on, without ever waiting for the printer. */
#include <fcntl.h>
#include <fnmatch.h>
#include <signal.h>
#include <unistd.h>

#include "emulate.h"

#define SELECT_PRINTER	"\033=\1"
#define SELECT_DISPLAY	"\033=\2"
#define SELECT_SIZE	3

/* How long a printer may take no byte while its queue is full, and so holds up the client. */
#define STALL_MS	10000

/* The same, once the command is told to end. */
#define FINISH_MS	1500

static bool is_chained(const char *path)
{
	char target[PATH_MAX];

	return realpath(path, target) && !fnmatch("/dev/vfd*-raw", target, 0);
}

/* A serial printer keeps the speed that stty gave it, but must get its bytes unchanged. */
static int connect_printer(struct printer *printer, int flags)
{
	flags |= O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC;
	printer->fd = open(printer->path, flags, 0666);
	printer->is_terminal = printer->fd >= 0 && !tcgetattr(printer->fd, &printer->found);
	if (printer->is_terminal) {
		struct termios settings = printer->found;

		settings.c_oflag &= ~OPOST;
		settings.c_lflag &= ~(ECHO | ECHONL);
		tcsetattr(printer->fd, TCSANOW, &settings);
	}
	return printer->fd;
}

/* On a VFD this also ends the receipt, so that text goes on. */
void printer_close(struct printer *printer)
{
	if (printer->fd < 0)
		return;

	if (printer->is_terminal)
		tcsetattr(printer->fd, TCSANOW, &printer->found);
	close(printer->fd);
	printer->fd = -1;
	printer->selected &= printer->size > 0;
}

static void drop_queue(struct printer *printer)
{
	printer->lost += printer->size;
	printer->size = 0;
	printer->selected &= printer->fd >= 0;
}

static void tell_losses(struct printer *printer)
{
	if (printer->lost)
		complain("%s: %zu bytes were not printed", printer->path, printer->lost);
	printer->lost = 0;
}

/* A pipe with no reader, or a device that another program has open, will be ready soon. */
static bool is_not_ready(int error)
{
	return error == ENXIO || error == EBUSY;
}

static void fail(struct printer *printer, int error)
{
	if (error != printer->error)
		complain("%s: %s; %s", printer->path, strerror(error),
			 is_not_ready(error) ? "receipts wait until the printer is ready" :
					       "receipts are lost until it works again");
	printer->error = error;
	printer_close(printer);
	if (!is_not_ready(error))
		drop_queue(printer);
}

/* @printer starts as zeros. A device that is switched off may come later. */
void printer_open(struct printer *printer, const char *path)
{
	bool is_device;

	printer->path = path;
	printer->fd = -1;
	if (!path)
		return;

	/* A plain file in the place of an unplugged printer's node would hide it for good. */
	is_device = starts_with(path, "/dev/");
	if (connect_printer(printer, is_device ? 0 : O_CREAT) < 0) {
		if (!is_not_ready(errno) && !(is_device && (errno == ENOENT || errno == ENODEV)))
			die("%s: cannot open the printer: %s", path, strerror(errno));
		fail(printer, errno);
	}

	printer->chained = is_chained(path);
	signal(SIGPIPE, SIG_IGN);
}

static void enqueue(struct printer *printer, const void *bytes, size_t size)
{
	if (!printer->size)
		printer->moved = now_ms();
	memcpy(printer->queue + printer->size, bytes, size);
	printer->size += size;
}

bool printer_is_full(const struct printer *printer)
{
	return printer->size >= PRINTER_QUEUE;
}

/* The caller reads no more from the port while the queue is full. */
void printer_put(struct printer *printer, uint8_t byte)
{
	if (!printer->path)
		return;

	if (printer->chained && !printer->selected) {
		enqueue(printer, SELECT_PRINTER, SELECT_SIZE);
		printer->selected = true;
		printer->selected_at = now_ms();
	}
	enqueue(printer, &byte, 1);
}

/* The VFD shows no text while it passes bytes on. */
void printer_deselect(struct printer *printer)
{
	if (printer->selected)
		enqueue(printer, SELECT_DISPLAY, SELECT_SIZE);
	printer->selected = false;
}

/*
 * Opens the printer again. If it is behind a VFD, select it again too, or the VFD would show the
 * rest of the receipt as text.
 */
static int reconnect(struct printer *printer)
{
	if (connect_printer(printer, 0) < 0)
		return -1;

	/* Check again for a VFD's raw node, since the node may not have existed before. */
	printer->selected |= !printer->chained && is_chained(printer->path);
	printer->chained = is_chained(printer->path);
	if (printer->chained && memcmp(printer->queue, SELECT_PRINTER, SELECT_SIZE) != 0) {
		memmove(printer->queue + SELECT_SIZE, printer->queue, printer->size);
		memcpy(printer->queue, SELECT_PRINTER, SELECT_SIZE);
		printer->size += SELECT_SIZE;
	}
	return 0;
}

/* A printer that is busy is no failure. */
static int write_some(struct printer *printer)
{
	ssize_t written = write(printer->fd, printer->queue, printer->size);

	if (written < 0)
		return errno == EAGAIN ? 0 : -1;

	tell_losses(printer);
	printer->error = 0;
	printer->moved = now_ms();
	printer->size -= written;
	memmove(printer->queue, printer->queue + written, printer->size);
	return 0;
}

/* Closes the printer after an error. A VFD's driver has then dropped the bytes in its queue. */
static void hang_up(struct printer *printer, int error)
{
	if (printer->chained && (error != ENODEV || printer->selected))
		complain("%s: %s; part of a receipt is lost", printer->path, strerror(error));
	printer_close(printer);
}

/* Writes as much of the queue as the printer takes now. @events are what poll() told of it. */
void printer_write(struct printer *printer, short events)
{
	if (printer->fd >= 0 && (events & (POLLERR | POLLHUP)))
		hang_up(printer, printer->chained && fsync(printer->fd) ? errno : EIO);
	if (!printer->size)
		return;

	if (printer->fd >= 0 && write_some(printer))
		hang_up(printer, errno);
	if (printer->fd < 0 && (reconnect(printer) || write_some(printer)))
		fail(printer, errno);

	if (printer_is_full(printer) && now_ms() - printer->moved > STALL_MS) {
		complain("%s: the printer accepts no data, and its queue is full", printer->path);
		drop_queue(printer);
		tell_losses(printer);
	}
}

/* Sends the rest, for as long as the printer keeps taking it and no more @signals come. */
void printer_finish(struct printer *printer, int signals)
{
	struct pollfd fds[] = { { -1, POLLOUT, 0 }, { signals, POLLIN, 0 } };

	printer_deselect(printer);
	do {
		printer_write(printer, fds[0].revents);
		fds[0].fd = printer->fd;
	} while (printer->size && poll(fds, ARRAY_SIZE(fds), FINISH_MS) > 0 && !fds[1].revents);

	drop_queue(printer);
	tell_losses(printer);
}
