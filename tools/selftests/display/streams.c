// SPDX-License-Identifier: GPL-2.0
/* Usage: display-streams NAME. What stdio, shells and timers do to a display's file. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"

/* More than the 50 ms for which blanking may wait, and an update. */
#define AFTER_HOLD_US	200000

static const char *name;

static void test_attributes(void)
{
	ktap_str(model_state(name, "columns"), display_get(name, "columns"), "%s: columns", name);
	ktap_str(model_state(name, "rows"), display_get(name, "rows"), "%s: rows", name);
}

static void test_model(int fd)
{
	ktap_str(display_info(fd).model, display_get(name, "model"), "%s: model", name);
	ktap_int(EACCES, display_try_set(name, "model", "x"), "%s: which is read-only", name);
}

static void test_append(void)
{
	long size = model_number(name, "rows") * (model_number(name, "columns") + 1);
	FILE *stream = fopen(text_printf("/dev/%s", name), "a+");
	int fd = stream ? fileno(stream) : -1;

	if (!ktap_ok(stream, "%s: fopen() for appending", name))
		return;
	fputs("\flogged", stream);
	fflush(stream);
	model_check(name, "logged|", "", 0, "and its text shows");
	ktap_int(size, lseek(fd, 0, SEEK_END), "%s: the end is that of the screen's text", name);
	ktap_str("", text_from_fd(fd), "%s: and nothing follows it", name);
	fclose(stream);
}

static void *write_vectors(void *letter)
{
	char *row = text_printf("%.4s\n", (const char *)letter);
	const struct iovec parts[] = { { "\f", 1 }, { row, 5 }, { row, 4 } };
	int fd = display_open(name, O_WRONLY);

	for (int i = 0; i < 50; i++)
		if (writev(fd, parts, ARRAY_SIZE(parts)) != 10)
			err(1, "writev");
	close(fd);
	return NULL;
}

static void test_writev(int fd)
{
	unsigned int mixed = 0;
	pthread_t writers[2];

	display_put(fd, "\faaaa\naaaa");
	pthread_create(&writers[0], NULL, write_vectors, "aaaa");
	pthread_create(&writers[1], NULL, write_vectors, "bbbb");
	for (int i = 0; i < 100; i++) {
		const char *rows = display_rows(name);

		mixed += strncmp(rows, "aaaa|aaaa", 9) != 0 && strncmp(rows, "bbbb|bbbb", 9) != 0;
		usleep(1000);
	}
	pthread_join(writers[0], NULL);
	pthread_join(writers[1], NULL);
	ktap_int(0, mixed, "%s: no screen mixes two calls of writev()", name);
}

static int count_changes(void)
{
	int lines = 0;

	for (const char *trace = model_read(name, "trace"); *trace; trace++)
		lines += *trace == '\n';
	return lines;
}

/* Leaves the second row waiting to be blanked. */
static void begin_split(int fd)
{
	display_put(fd, "\fKettle\n97 C");
	count_changes();
	display_put(fd, "\fMettle\n");
}

static void test_split_screens(int fd)
{
	int other = display_open(name, O_WRONLY);

	begin_split(fd);
	model_check(name, "Mettle|97 C", "", 0, "the first part of a split screen shows at once");
	close(dup(fd));
	display_put(fd, "98 C");
	model_check(name, "Mettle|98 C", "", 0, "and so does the second");
	ktap_int(2, count_changes(), "%s: only the two cells that differ change", name);

	begin_split(fd);
	usleep(AFTER_HOLD_US);
	model_check(name, "Mettle|", "", 0, "with no second part the row is soon blank");

	begin_split(fd);
	for (int i = 0; i < 20; i++) {
		display_put(fd, "\fMettle\n");
		usleep(AFTER_HOLD_US / 20);
	}
	model_check(name, "Mettle|", "", 0, "also if the first part is repeated");

	begin_split(fd);
	fsync(fd);
	model_check(name, "Mettle|", "", 0, "fsync() blanks it");

	begin_split(other);
	close(other);
	model_check(name, "Mettle|", "", 0, "and so does close()");

	if (!model_can_fail(name))
		return;
	other = display_open(name, O_WRONLY);
	begin_split(other);
	model_fault(name, "fail 1000");
	ktap_int(-1, close(other), "%s: which reports a bus error", name);
	model_fault(name, "none");
}

/* Each row's wait starts anew, however long the row before it took on the bus. */
static void test_four_parts(int fd)
{
	display_put(fd, "\fa\nb\nc\nd");
	count_changes();
	display_put(fd, "\fa\n");
	usleep(35000);
	display_put(fd, "ĉĝĥĵŝŭċġ\n");
	display_put(fd, "c\n");
	display_put(fd, "d");
	ktap_int(8, count_changes(), "%s: of four parts, only the one that differs shows", name);

	display_put(fd, "\fa\n");
	fcntl(fd, F_SETFL, O_NONBLOCK);
	display_put(fd, "b\n");
	display_put(fd, "\fa\n");
	fcntl(fd, F_SETFL, 0);
	usleep(AFTER_HOLD_US);
	model_check(name, "a|", "", 0, "a hold that goes back a row ends too");
}

static volatile sig_atomic_t ticks;

/*
 * The handler sets the timer again each time. A periodic timer could tick twice at the end of a
 * call that takes a whole number of periods.
 */
static void tick_soon(void)
{
	setitimer(ITIMER_REAL, &(struct itimerval){ .it_value.tv_usec = 5000 }, NULL);
}

static void on_alarm(int signal)
{
	(void)signal;
	/* Lets a call that starts over for ever come to an end, and fail. */
	if (++ticks < 1000)
		tick_soon();
}

static void test_refresh_under_timer(int fd)
{
	int ret;

	display_put(fd, "\frefreshed");
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm, .sa_flags = SA_RESTART },
		  NULL);
	tick_soon();
	ret = ioctl(fd, AUXTEXT_REFRESH_IOCTL);
	alarm(0);
	ktap_int(0, ret, "%s: a refresh under a timer", name);
	ktap_int(1, ticks, "%s: does not start over", name);
}

int main(int argc, char **argv)
{
	int fd;

	if (argc != 2)
		errx(2, "usage: display-streams NAME");
	name = argv[1];
	fd = display_open(name, O_WRONLY);
	display_put(fd, "\033[LI");

	test_attributes();
	test_model(fd);
	test_append();
	test_writev(fd);
	test_split_screens(fd);
	if (model_number(name, "rows") == 4)
		test_four_parts(fd);
	test_refresh_under_timer(fd);
	return ktap_finish();
}
