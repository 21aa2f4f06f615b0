/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_TIMERS_H
#define AUXTEXT_TIMERS_H

#include <linux/ktime.h>
#include <linux/workqueue.h>

enum auxtext_timer {
	TIMER_REFRESH,
	TIMER_FLASH,
	TIMER_HOLD,
	TIMER_IDLE,
	TIMER_COUNT,
};

/**
 * struct auxtext_timers - a display's deadlines; its owner locks them
 * @work: runs at the first of them, or early, and calls auxtext_timers_expire()
 * @due: by ktime_get(), or 0 for a timer that is not running
 */
struct auxtext_timers {
	struct delayed_work work;
	ktime_t due[TIMER_COUNT];
};

void auxtext_timer_set(struct auxtext_timers *timers, enum auxtext_timer timer, unsigned int ms);
unsigned int auxtext_timers_expire(struct auxtext_timers *timers);

static inline bool auxtext_timer_runs(const struct auxtext_timers *timers, enum auxtext_timer timer)
{
	return timers->due[timer];
}

#endif /* AUXTEXT_TIMERS_H */
