// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for an update. Unless the driver has borrowed the wire, the update comes soon, so only a
 * fatal signal ends the wait. That is because a write cannot be restarted, and must be able to
 * report a bus error.
 */

#include <linux/freezer.h>
#include <linux/sched.h>

#include "core.h"

static bool is_over(const struct auxtext_display *display, unsigned long request)
{
	/* Pairs with the release in update.c, which publishes the result. */
	return (long)(smp_load_acquire(&display->done) - request) >= 0 || READ_ONCE(display->gone);
}

static bool is_settled(const struct auxtext_display *display, unsigned long request)
{
	return is_over(display, request) || READ_ONCE(display->wire) == WIRE_OPEN_ENDED;
}

/* The result of the latest update that covers @request, or 0 if that is still to come. */
static int result_of(const struct auxtext_display *display, unsigned long request)
{
	if (READ_ONCE(display->gone))
		return -ENODEV;
	return is_over(display, request) ? READ_ONCE(display->error) : 0;
}

/* Waits for the update, but stops waiting if the driver has borrowed the wire. */
int auxtext_wait_while_free(struct auxtext_display *display, unsigned long request)
{
	wait_event_killable(display->wait,
			    is_over(display, request) || READ_ONCE(display->wire) != WIRE_FREE);
	return result_of(display, request);
}

/* Returns false if a signal ended the wait. The freezer's fake signal counts as one. */
static bool wait_settled(struct auxtext_display *display, unsigned long request)
{
	if (wait_event_interruptible(display->wait, is_settled(display, request)))
		auxtext_wait_while_free(display, request);
	return is_settled(display, request);
}

/* For a write, which holds no lock and so can sleep through a suspend. */
int auxtext_wait_written(struct auxtext_display *display, unsigned long request)
{
	if (!wait_settled(display, request) && freezing(current))
		wait_event_state(display->wait, is_settled(display, request),
				 (TASK_KILLABLE | TASK_FREEZABLE));
	return result_of(display, request);
}

/* Returns 0 only if the update has been sent. */
int auxtext_wait_synced(struct auxtext_display *display, unsigned long request)
{
	wait_settled(display, request);
	if (wait_event_interruptible(display->wait, is_over(display, request)))
		return -ERESTARTSYS;
	return result_of(display, request);
}

/*
 * Asks for an update and waits as a write does, for a call that can be made again.
 * Returns -ERESTARTSYS if a signal ended the wait for a wire that is borrowed.
 */
int auxtext_show_interruptible(struct auxtext_display *display)
{
	unsigned long request;
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	request = auxtext_request(display);
	mutex_unlock(&display->lock);

	if (!wait_settled(display, request))
		return -ERESTARTSYS;
	return result_of(display, request);
}

/*
 * Use this after a change that is already made. The change will show whether or not the caller
 * waits, so a signal that ends the wait is no error.
 */
int auxtext_show(struct auxtext_display *display)
{
	int ret = auxtext_show_interruptible(display);

	return ret == -ERESTARTSYS && !freezing(current) ? 0 : ret;
}
