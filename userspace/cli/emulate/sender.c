// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The thread that owns the display. An update may wait for a slow wire, a self-test or a
 * receipt; meanwhile the port is served, and each newer view replaces the one that waits.
 */
#include <pthread.h>
#include <semaphore.h>
#include <time.h>

#include "emulate.h"

/* How often to look for a display that has gone, in case no event tells of its return. */
#define RETRY_MS	1000

enum job {
	JOB_SHOW = 1 << 0,
	JOB_CHECK = 1 << 1,
	JOB_REFRESH = 1 << 2,
	JOB_STOP = 1 << 3,
};

/**
 * struct sender - that thread, and what it shares with the main one
 * @thread: runs serve()
 * @lock: guards @jobs and @next
 * @wake: tells of a new job. Signalling a condition variable could block the port's thread.
 * @jobs: a set of &enum job
 * @next: the newest view
 * @device: what to open when the display has gone. The rest is the thread's own.
 * @display: NULL while it is gone
 * @applied: the settings that the display has
 * @has_view: a client has sent something
 * @error: the last that the user was told of, or 0 once an update has worked
 */
struct sender {
	pthread_t thread;
	pthread_mutex_t lock;
	sem_t wake;
	unsigned int jobs;
	struct pole_view next;

	char *device;
	struct auxtext_display *display;
	struct pole_view applied;
	bool has_view;
	int error;
};

static void note_error(struct sender *sender, int error)
{
	if (error == sender->error)
		return;

	if (error == ENODEV)
		complain("%s: the display is gone; it gets the screen when it is back",
			 sender->device);
	else if (error)
		complain("%s: %s; 'auxtext doctor' says what to do", sender->device,
			 strerror(error));
	else
		complain("%s: the display works again", sender->device);
	sender->error = error;
}

/* A display that we opened before udev gave us write access counts as disconnected too. */
static bool is_connected(const struct sender *sender)
{
	if (!sender->display || sender->error == EACCES)
		return false;
	return auxtext_display_get_rows(sender->display) >= 0;
}

/* Returns whether the display had gone, and has now been opened again. */
static bool reconnect(struct sender *sender)
{
	if (is_connected(sender))
		return false;

	auxtext_display_close(sender->display);
	sender->display = auxtext_display_open(sender->device);
	if (sender->display)
		read_settings(sender->display, &sender->applied);
	else
		note_error(sender, ENODEV);
	return sender->display;
}

static void show(struct sender *sender, const struct pole_view *view)
{
	note_error(sender, draw_cells(sender->display, view) ? errno : 0);
	draw_settings(sender->display, view, &sender->applied);
}

static struct timespec in_ms(unsigned int ms)
{
	struct timespec time;

	clock_gettime(CLOCK_REALTIME, &time);
	time.tv_nsec += ms % 1000 * 1000000L;
	time.tv_sec += ms / 1000 + time.tv_nsec / 1000000000;
	time.tv_nsec %= 1000000000;
	return time;
}

static unsigned int take_jobs(struct sender *sender, struct pole_view *view)
{
	struct timespec retry = in_ms(RETRY_MS);
	unsigned int jobs;

	if (sender->display)
		sem_wait(&sender->wake);
	else
		sem_timedwait(&sender->wake, &retry);

	pthread_mutex_lock(&sender->lock);
	jobs = sender->jobs;
	sender->jobs = 0;
	*view = sender->next;
	pthread_mutex_unlock(&sender->lock);
	return jobs;
}

static void *serve(void *data)
{
	struct sender *sender = data;
	struct pole_view view;
	unsigned int jobs;

	do {
		bool reopened;

		jobs = take_jobs(sender, &view);
		sender->has_view |= jobs & JOB_SHOW;
		reopened = reconnect(sender);
		if (sender->display && sender->has_view && (reopened || (jobs & JOB_SHOW)))
			show(sender, &view);
		if (sender->display && (jobs & JOB_REFRESH))
			note_error(sender, auxtext_display_refresh(sender->display) ? errno : 0);
	} while (!(jobs & JOB_STOP));
	return NULL;
}

static void post(struct sender *sender, enum job job, const struct pole_view *view)
{
	pthread_mutex_lock(&sender->lock);
	if (!sender->jobs)
		sem_post(&sender->wake);
	sender->jobs |= job;
	if (view)
		sender->next = *view;
	pthread_mutex_unlock(&sender->lock);
}

/* Takes over @display. @device is the user's name for it, or NULL. */
struct sender *sender_start(struct auxtext_display *display, const char *device)
{
	struct sender *sender = must(malloc(sizeof(*sender)));
	pthread_mutexattr_t inheriting;

	*sender = (struct sender){
		.device = must(strdup(device ? device : auxtext_display_get_name(display))),
		.display = display,
	};
	read_settings(display, &sender->applied);

	/* The port's thread has a real-time priority, and must not wait for this one's turn. */
	pthread_mutexattr_init(&inheriting);
	pthread_mutexattr_setprotocol(&inheriting, PTHREAD_PRIO_INHERIT);
	if (pthread_mutex_init(&sender->lock, &inheriting))
		pthread_mutex_init(&sender->lock, NULL);
	sem_init(&sender->wake, 0, 0);
	errno = pthread_create(&sender->thread, NULL, serve, sender);
	if (errno)
		die("cannot start a thread: %s", strerror(errno));
	return sender;
}

void sender_show(struct sender *sender, const struct pole_view *view)
{
	post(sender, JOB_SHOW, view);
}

void sender_refresh(struct sender *sender)
{
	post(sender, JOB_REFRESH, NULL);
}

/* Has the thread look whether the display has gone or come back. */
void sender_check_display(struct sender *sender)
{
	post(sender, JOB_CHECK, NULL);
}

/* A thread that is still waiting for the display ends with the process. */
void sender_stop(struct sender *sender, unsigned int wait_ms)
{
	struct timespec limit = in_ms(wait_ms);

	post(sender, JOB_STOP, NULL);
	if (pthread_timedjoin_np(sender->thread, NULL, &limit))
		return;

	auxtext_display_close(sender->display);
	free(sender->device);
	free(sender);
}
