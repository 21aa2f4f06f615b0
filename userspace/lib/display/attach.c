// SPDX-License-Identifier: LGPL-2.1-or-later
/* Putting the VFD's line discipline on a tty. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "internal.h"

#define FRAMING	(CSIZE | CSTOPB | PARENB | PARODD | CMSPAR | CRTSCTS)

/* A port whose queue does not move for this long is stuck. */
#define STUCK_POLLS	50
#define STUCK_POLL_US	10000

struct auxtext_attachment {
	int fd;
	int old_discipline;
	struct termios old_settings;
	struct auxtext_display_info info;
};

static const struct {
	unsigned int baud;
	speed_t speed;
} speeds[] = {
	{ 2400, B2400 }, { 4800, B4800 }, { 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 },
	{ 57600, B57600 }, { 115200, B115200 },
};

static const tcflag_t framings[] = {
	[AUXTEXT_PARITY_NONE] = CS8,
	[AUXTEXT_PARITY_ODD] = CS8 | PARENB | PARODD,
	[AUXTEXT_PARITY_EVEN] = CS8 | PARENB,
};

static speed_t speed_of(unsigned int baud)
{
	for (size_t i = 0; i < ARRAY_SIZE(speeds); i++)
		if (speeds[i].baud == baud)
			return speeds[i].speed;
	return B0;
}

static int open_port(struct auxtext_attachment *attachment, const char *tty)
{
	attachment->fd = open(tty, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	if (attachment->fd < 0)
		return errno == EISDIR ? ax_fail(ENOTTY) : -1;

	if (ioctl(attachment->fd, TIOCGETD, &attachment->old_discipline))
		errno = ENOTTY;
	else if (attachment->old_discipline != N_TTY)
		errno = EBUSY;
	else if (!tcgetattr(attachment->fd, &attachment->old_settings))
		return 0;

	ax_close(attachment->fd);
	return -1;
}

static int set_line(const struct auxtext_attachment *attachment, speed_t speed, tcflag_t framing,
		    bool await_setup)
{
	struct termios settings = attachment->old_settings;

	cfmakeraw(&settings);
	cfsetspeed(&settings, speed);
	settings.c_iflag &= ~IXOFF;
	settings.c_cflag = (settings.c_cflag & ~FRAMING) | framing | CLOCAL;
	settings.c_cc[VSWTC] = await_setup ? AUXTEXT_VFD_AWAIT_SETUP : 0;
	if (tcsetattr(attachment->fd, TCSANOW, &settings))
		return errno == EINVAL ? ax_fail(EOPNOTSUPP) : -1;

	/* A UART drops what it cannot do, and still reports success. */
	if (tcgetattr(attachment->fd, &settings))
		return -1;
	if ((settings.c_cflag & FRAMING) != framing || cfgetospeed(&settings) != speed)
		return ax_fail(EOPNOTSUPP);
	return 0;
}

static int set_discipline(struct auxtext_attachment *attachment,
			  const struct auxtext_vfd_setup *setup)
{
	const int discipline = AUXTEXT_VFD_LDISC;

	if (ioctl(attachment->fd, TIOCSETD, &discipline))
		return errno == EINVAL ? ax_fail(ENOPKG) : -1;

	/* Another out-of-tree driver may have our line discipline's number, and give ENOTTY. */
	if (setup && ioctl(attachment->fd, AUXTEXT_VFD_SETUP_IOCTL, setup))
		return errno == ENOTTY ? ax_fail(ENOPKG) : -1;
	if (ioctl(attachment->fd, AUXTEXT_GET_INFO_IOCTL, &attachment->info))
		return ax_fail(ENOPKG);
	return 0;
}

/* Without @setup the driver takes its default model, as its older versions do too. */
static struct auxtext_attachment *attach(const char *tty, unsigned int baud,
					 enum auxtext_parity parity, bool flow_control,
					 const struct auxtext_vfd_setup *setup)
{
	struct auxtext_attachment *attachment;
	speed_t speed = speed_of(baud);

	if (speed == B0 || (size_t)parity >= ARRAY_SIZE(framings))
		return ax_fail_null(EINVAL);

	attachment = calloc(1, sizeof(*attachment));
	if (!attachment || open_port(attachment, tty)) {
		free(attachment);
		return NULL;
	}

	if (set_line(attachment, speed, framings[parity] | (flow_control ? CRTSCTS : 0), setup) ||
	    set_discipline(attachment, setup)) {
		auxtext_detach(attachment);
		return NULL;
	}
	return attachment;
}

struct auxtext_attachment *auxtext_attach(const char *tty, unsigned int baud,
					  enum auxtext_parity parity)
{
	if (baud > AUXTEXT_ATTACH_BAUD_MAX)
		return ax_fail_null(EINVAL);
	return attach(tty, baud, parity, false, NULL);
}

struct auxtext_attachment *auxtext_attach_model(const char *tty, unsigned int baud,
						enum auxtext_parity parity, bool flow_control,
						const char *model, unsigned int slots)
{
	struct auxtext_vfd_setup setup = { .slots = slots };

	if (strlen(model) >= sizeof(setup.model))
		return ax_fail_null(ENXIO);
	memcpy(setup.model, model, strlen(model));
	return attach(tty, baud, parity, flow_control, &setup);
}

static bool is_stuck(int fd)
{
	int first, queued;

	if (ioctl(fd, TIOCOUTQ, &first) || !first)
		return false;
	for (int i = 0; i < STUCK_POLLS; i++) {
		usleep(STUCK_POLL_US);
		if (ioctl(fd, TIOCOUTQ, &queued) || queued != first)
			return false;
	}
	return true;
}

void auxtext_detach(struct auxtext_attachment *attachment)
{
	int error = errno;

	if (!attachment)
		return;

	/*
	 * Changing the discipline waits for the output queue to empty. If the queue is stuck, that
	 * would take for ever, and only a hang-up discards it.
	 */
	if (is_stuck(attachment->fd))
		ioctl(attachment->fd, TIOCVHANGUP);

	/* Closing is not enough while another program has the port open. */
	ioctl(attachment->fd, TIOCSETD, &attachment->old_discipline);
	tcsetattr(attachment->fd, TCSADRAIN, &attachment->old_settings);
	close(attachment->fd);
	free(attachment);
	errno = error;
}

const char *auxtext_attachment_get_name(const struct auxtext_attachment *attachment)
{
	return attachment->info.name;
}

bool auxtext_attachment_is_connected(const struct auxtext_attachment *attachment)
{
	struct auxtext_display_info info = { 0 };

	return !ioctl(attachment->fd, AUXTEXT_GET_INFO_IOCTL, &info);
}
