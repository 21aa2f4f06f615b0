// SPDX-License-Identifier: GPL-2.0-or-later
/* Signals, timers and changes of files as descriptors, for the commands that keep running. */
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "cli.h"

/* How long a command has to end by itself after a signal. */
#define ENDING_MS	1500

static int must_fd(int fd)
{
	if (fd < 0)
		die("cannot wait for events: %s", strerror(errno));
	return fd;
}

/* A descriptor that becomes readable when the command is asked to end. */
int catch_signals(void)
{
	struct sigaction hangup;
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);

	/* A blocked signal arrives even if it is ignored, which would defeat nohup. */
	sigaction(SIGHUP, NULL, &hangup);
	if (hangup.sa_handler != SIG_IGN)
		sigaddset(&signals, SIGHUP);

	sigprocmask(SIG_BLOCK, &signals, NULL);
	return must_fd(signalfd(-1, &signals, SFD_CLOEXEC));
}

/* Takes one signal, so that the descriptor tells of the next. */
void read_signal(int signals)
{
	struct signalfd_siginfo signal;

	must_fd((int)read(signals, &signal, sizeof(signal)));
}

static void *end_late(void *signals)
{
	wait_for(&(struct pollfd){ (int)(intptr_t)signals, POLLIN, 0 }, 1);
	poll(NULL, 0, ENDING_MS);
	quick_exit(exit_status());
}

/* As catch_signals(), but the command also ends if it is still waiting for its display. */
int end_on_signals(void)
{
	int signals = catch_signals();
	pthread_t thread;

	errno = pthread_create(&thread, NULL, end_late, (void *)(intptr_t)signals);
	must_fd(errno ? -1 : 0);
	return signals;
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

int make_timer(void)
{
	return must_fd(timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK));
}

/* The kernel counts each repeat from the last deadline, so the rate does not drift. */
void start_timer(int timer, unsigned int ms, bool repeat)
{
	struct itimerspec times = { .it_value = { ms / 1000, ms % 1000 * 1000000L } };

	if (repeat)
		times.it_interval = times.it_value;
	must_fd(timerfd_settime(timer, 0, &times, NULL));
}

/* The deadlines that have passed since the last call. */
uint64_t read_timer(int timer)
{
	uint64_t count;

	return read(timer, &count, sizeof(count)) == sizeof(count) ? count : 0;
}

/*
 * Returns a descriptor that becomes readable when one of @events happens to @path. If inotify fails
 * it returns -1, which poll() ignores.
 */
int watch_path(const char *path, uint32_t events)
{
	int watch = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);

	if (watch >= 0 && inotify_add_watch(watch, path, events) < 0) {
		close(watch);
		return -1;
	}
	return watch;
}

/* Takes the events so far, and returns the kinds that were among them. */
uint32_t read_watch(int watch)
{
	union {
		struct inotify_event first;
		char bytes[sizeof(struct inotify_event) + NAME_MAX + 1];
	} buffer;
	const struct inotify_event *event;
	uint32_t kinds = 0;
	ssize_t size;

	while ((size = read(watch, &buffer, sizeof(buffer))) > 0) {
		for (ssize_t i = 0; i < size; i += (ssize_t)(sizeof(*event) + event->len)) {
			event = (const struct inotify_event *)(buffer.bytes + i);
			kinds |= event->mask;
		}
	}
	return kinds;
}

void wait_for(struct pollfd *fds, size_t count)
{
	must_fd(TEMP_FAILURE_RETRY(poll(fds, count, -1)));
}
