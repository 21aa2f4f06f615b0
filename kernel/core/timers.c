// SPDX-License-Identifier: GPL-2.0
/* Several deadlines on one delayed work, which may be late by no more than a tick. */

#include <linux/bits.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "timers.h"

/*
 * The kernel's timer wheel may fire late by an eighth of the delay. So wait for only seven eighths
 * of the time to the first deadline, and repeat that until the deadline has come.
 */
static void approach_first(struct auxtext_timers *timers, ktime_t now)
{
	ktime_t first = KTIME_MAX;
	unsigned int left_ms;

	for (enum auxtext_timer timer = 0; timer < TIMER_COUNT; timer++)
		if (auxtext_timer_runs(timers, timer))
			first = min(first, timers->due[timer]);
	if (first == KTIME_MAX)
		return;

	left_ms = max_t(s64, ktime_ms_delta(first, now), 1);
	mod_delayed_work(system_freezable_wq, &timers->work,
			 msecs_to_jiffies(left_ms - left_ms / 8));
}

/* Starts a timer afresh. With an @ms of 0, stops it. */
void auxtext_timer_set(struct auxtext_timers *timers, enum auxtext_timer timer, unsigned int ms)
{
	ktime_t now;

	timers->due[timer] = 0;
	if (!ms)
		return;
	now = ktime_get();
	timers->due[timer] = ktime_add_ms(now, ms);
	approach_first(timers, now);
}

/* Stops the timers that are due, and returns a bit for each. */
unsigned int auxtext_timers_expire(struct auxtext_timers *timers)
{
	ktime_t now = ktime_get();
	unsigned int expired = 0;

	for (enum auxtext_timer timer = 0; timer < TIMER_COUNT; timer++) {
		if (!auxtext_timer_runs(timers, timer) || ktime_before(now, timers->due[timer]))
			continue;
		timers->due[timer] = 0;
		expired |= BIT(timer);
	}
	approach_first(timers, now);
	return expired;
}
