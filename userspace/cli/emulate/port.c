// SPDX-License-Identifier: GPL-2.0-or-later
/* A pseudo-terminal that passes for a serial port, and the link to it. */
#include <fcntl.h>
#include <fnmatch.h>
#include <grp.h>
#include <pthread.h>
#include <sched.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "emulate.h"

#define SERIAL_GROUP	"dialout"

/* With EXTPROC, we are told of each change of the settings. ECHONL then has no effect. */
#define MARKS		(EXTPROC | ECHONL)

static int must_succeed(int result)
{
	if (result < 0)
		die("cannot set up a pseudo-terminal: %s", strerror(errno));
	return result;
}

/*
 * A pseudo-terminal refuses parity and 7 bits. glibc's tcsetattr() then fails unless some other
 * setting changes, and none does when a client opens the port a second time. So keep setting a flag
 * that every client clears. Also toggle IMAXBEL, which Linux ignores. Otherwise this call could
 * undo a client's change during its tcsetattr(), and glibc would see no change.
 */
static void mark_settings(struct port *port)
{
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	struct termios settings;

	pthread_mutex_lock(&lock);
	if (!tcgetattr(port->master, &settings) && (settings.c_lflag & MARKS) != MARKS) {
		settings.c_lflag |= MARKS;
		port->mark ^= IMAXBEL;
		settings.c_iflag = (settings.c_iflag & ~IMAXBEL) | port->mark;
		tcsetattr(port->master, TCSANOW, &settings);
	}
	pthread_mutex_unlock(&lock);
}

/*
 * While the kernel is still delivering a client's bytes, even polling the master waits for it.
 * The client may open the port again in that time, so this thread does not touch the data.
 */
static void *mark_at_each_close(void *data)
{
	struct port *port = data;
	struct pollfd closes = { watch_path(port->name, IN_CLOSE), POLLIN, 0 };

	while (closes.fd >= 0 && (poll(&closes, 1, -1) > 0 || errno == EINTR)) {
		read_watch(closes.fd);
		mark_settings(port);
	}
	return NULL;
}

/* Raw from the start, so that a shell's redirection gets its bytes through unchanged. */
static void set_up_slave(const struct port *port)
{
	const struct group *group = getgrnam(SERIAL_GROUP);
	bool shared = group && !fchown(port->slave, -1, group->gr_gid);
	struct termios settings;

	must_succeed(fchmod(port->slave, shared ? 0660 : 0600));
	must_succeed(tcgetattr(port->slave, &settings));
	cfmakeraw(&settings);
	cfsetspeed(&settings, B9600);
	settings.c_cflag |= CLOCAL;
	settings.c_lflag |= MARKS;
	must_succeed(tcsetattr(port->slave, TCSANOW, &settings));
}

static bool read_link(const char *link, char target[PATH_MAX])
{
	ssize_t length = readlink(link, target, PATH_MAX - 1);

	target[length > 0 ? length : 0] = '\0';
	return length > 0;
}

static bool has_link(const struct port *port)
{
	char target[PATH_MAX];

	return read_link(port->link, target) && !strcmp(target, port->name);
}

/*
 * What a killed run leaves: a link to a pseudo-terminal that has gone. Its number may be
 * in use again, but then the terminal is newer than the link.
 */
static bool is_stale_link(const struct port *port)
{
	struct stat link, terminal;
	char target[PATH_MAX];

	if (!read_link(port->link, target) || fnmatch("/dev/pts/+([0-9])", target, FNM_EXTMATCH) ||
	    lstat(port->link, &link))
		return false;
	if (stat(target, &terminal))
		return errno == ENOENT;
	if (terminal.st_ctim.tv_sec != link.st_ctim.tv_sec)
		return terminal.st_ctim.tv_sec > link.st_ctim.tv_sec || has_link(port);
	return terminal.st_ctim.tv_nsec > link.st_ctim.tv_nsec || has_link(port);
}

static void make_link(const struct port *port)
{
	if (is_stale_link(port))
		unlink(port->link);
	if (!symlink(port->name, port->link))
		return;

	if (errno == EEXIST)
		die_taken(port->link);
	die("%s: cannot make the link: %s", port->link, strerror(errno));
}

void port_open(struct port *port, const char *link)
{
	const int flags = O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK;
	const int on = 1;
	pthread_t marker;

	port->link = link;
	port->master = must_succeed(posix_openpt(flags));
	must_succeed(unlockpt(port->master));
	must_succeed(ptsname_r(port->master, port->name, sizeof(port->name)) ? -1 : 0);
	port->slave = must_succeed(open(port->name, flags));
	set_up_slave(port);
	must_succeed(ioctl(port->master, TIOCPKT, &on));

	/* mark_settings() races with a client's next call, so take real-time priority if we may. */
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
	if (!pthread_create(&marker, NULL, mark_at_each_close, port))
		pthread_detach(marker);

	port->news = watch_path(port->name, IN_CLOSE | IN_ATTRIB);
	make_link(port);
}

/* Someone may have put another file in the link's place. */
void port_close(const struct port *port)
{
	if (has_link(port))
		unlink(port->link);
}

/*
 * Returns 0 if no data has come. In packet mode, a read gives either a zero byte and then data, or
 * a single status byte.
 */
size_t port_read(struct port *port, uint8_t bytes[PORT_READ_MAX])
{
	uint8_t packet[1 + PORT_READ_MAX];
	ssize_t size;

	while ((size = read(port->master, packet, sizeof(packet))) > 0 && packet[0] != TIOCPKT_DATA)
		mark_settings(port);
	if (size < 0 && errno != EAGAIN)
		die("%s: %s", port->name, strerror(errno));
	if (size <= 1)
		return 0;

	memcpy(bytes, packet + 1, size - 1);
	return size - 1;
}

/* As on a wire, answers are lost once the client has left too many unread. */
void port_reply(const struct port *port, const char *bytes, size_t size)
{
	if (write(port->master, bytes, size) < 0 && errno != EAGAIN)
		die("%s: %s", port->name, strerror(errno));
}

bool port_has_data(const struct port *port)
{
	return poll(&(struct pollfd){ port->master, POLLIN, 0 }, 1, 0) > 0;
}

/* Returns whether a client has closed the port. */
bool port_handle_news(const struct port *port)
{
	uint32_t events = read_watch(port->news);

	/* A chmod has made the terminal newer than the link, which would then look stale. */
	if ((events & IN_ATTRIB) && has_link(port))
		utimensat(AT_FDCWD, port->link, NULL, AT_SYMLINK_NOFOLLOW);
	if (!(events & IN_CLOSE))
		return false;

	/* A serial port forgets these at its last close, which here never comes. */
	ioctl(port->slave, TIOCNXCL);
	tcflow(port->slave, TCOON);
	return true;
}
