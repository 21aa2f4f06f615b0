// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when the glass is updated to match the screen. Updates run in a work item: no signal cuts
 * a transfer short there, and requests that come during one update merge into the next.
 */

#include <linux/delay.h>

#include "core.h"

#define RETRY_MS	5000U	/* after an update has failed */

unsigned long auxtext_queue_update(struct auxtext_display *display)
{
	lockdep_assert_held(&display->lock);

	queue_work(system_freezable_wq, &display->update_work);
	return ++display->wanted;
}

/* Asks for an update for a user. Returns a number to wait for. */
unsigned long auxtext_request(struct auxtext_display *display)
{
	struct auxtext_screen *screen = &display->screen;

	lockdep_assert_held(&display->lock);

	if ((screen->flags & SCREEN_WANTS_RESET) || display->doubt == DOUBT_FOREIGN)
		display->doubt = DOUBT_LOST;
	if (screen->flags & SCREEN_WANTS_FLASH)
		auxtext_timer_set(&display->timers, TIMER_FLASH, AUXTEXT_FLASH_MS);
	screen->flags &= ~(SCREEN_WANTS_RESET | SCREEN_WANTS_FLASH);

	display->for_user = true;
	return auxtext_queue_update(display);
}

/*
 * Asks for an update on the core's own behalf. Unlike a user's update, it does not replace what the
 * driver has sent by itself (DOUBT_FOREIGN).
 */
void auxtext_redraw(struct auxtext_display *display, enum auxtext_doubt doubt)
{
	if (auxtext_lock(display))
		return;
	display->doubt = max(display->doubt, doubt);
	auxtext_queue_update(display);
	mutex_unlock(&display->lock);
}

/* What one update was asked for. */
struct update {
	unsigned long request;
	enum auxtext_doubt doubt;
	bool dark;
};

static void mark_done(struct auxtext_display *display, unsigned long request)
{
	lockdep_assert_held(&display->lock);

	/* Publishes the result. Pairs with the acquire in wait.c. */
	smp_store_release(&display->done, request);
}

/* Returns false if there is nothing to send, or not now. */
static bool begin_update(struct auxtext_display *display, struct update *update)
{
	lockdep_assert_held(&display->lock);

	if (display->gone || display->done == display->wanted)
		return false;
	if (display->wire != WIRE_FREE || display->doubt == DOUBT_FOREIGN) {
		/*
		 * Drop the requests unless one is a user's. Nobody waits for them, and
		 * auxtext_return_wire() asks again if an update is needed.
		 */
		if (!display->for_user)
			mark_done(display, display->wanted);
		return false;
	}

	auxtext_take_snapshot(display);
	*update = (struct update){ display->wanted, display->doubt, display->dark };
	display->doubt = DOUBT_NONE;
	display->for_user = false;
	return true;
}

static void end_update(struct auxtext_display *display, const struct update *update, int error)
{
	lockdep_assert_held(&display->lock);

	if (error && !display->error)
		dev_err_ratelimited(&display->dev, "update failed: %pe\n", ERR_PTR(error));
	if (error) {
		display->doubt = DOUBT_LOST;
		auxtext_timer_set(&display->timers, TIMER_REFRESH,
				  min_not_zero(display->refresh_ms, RETRY_MS));
	} else if (update->doubt != DOUBT_NONE) {
		auxtext_timer_set(&display->timers, TIMER_REFRESH, display->refresh_ms);
	}
	auxtext_hold_start_timer(display);

	WRITE_ONCE(display->error, error);
	mark_done(display, update->request);
}

static void apply_at_shutdown(struct auxtext_display *display)
{
	if (display->gone || display->at_shutdown == AT_SHUTDOWN_KEEP)
		return;
	auxtext_screen_shut_down(&display->screen, display->at_shutdown);
	display->idle_ms = 0;	/* so that this change does not wake an idle display */
	auxtext_hold_end(display);
	auxtext_request(display);
}

/*
 * With @last, the display is marked as gone as the update begins, so that no later update can
 * change what this one leaves on the glass.
 */
static int run_update(struct auxtext_display *display, bool last)
{
	struct update update;
	int ret = 0;
	bool due;

	mutex_lock(&display->bus_lock);

	mutex_lock(&display->lock);
	if (last)
		apply_at_shutdown(display);
	due = begin_update(display, &update);
	if (last)
		WRITE_ONCE(display->gone, true);
	mutex_unlock(&display->lock);

	if (due) {
		ret = auxtext_paint(display, update.doubt, update.dark);

		mutex_lock(&display->lock);
		end_update(display, &update, ret);
		mutex_unlock(&display->lock);
	}

	mutex_unlock(&display->bus_lock);
	wake_up_all(&display->wait);
	return ret;
}

static void update_work(struct work_struct *work)
{
	run_update(container_of(work, struct auxtext_display, update_work), false);
}

struct direct_update {
	struct work_struct work;
	struct auxtext_display *display;
	bool last;
	int ret;
};

static void direct_update_work(struct work_struct *work)
{
	struct direct_update *update = container_of(work, struct direct_update, work);

	update->ret = run_update(update->display, update->last);
}

/*
 * Sends all that is pending, even while the usual queue is frozen, and returns the result. The
 * update still runs in a work item, so that the caller's signals cannot interrupt it.
 */
static int update_directly(struct auxtext_display *display, bool last)
{
	struct direct_update update = { .display = display, .last = last };
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	if (auxtext_hold_end(display))
		auxtext_request(display);
	mutex_unlock(&display->lock);

	INIT_WORK_ONSTACK(&update.work, direct_update_work);
	schedule_work(&update.work);
	flush_work(&update.work);
	destroy_work_on_stack(&update.work);
	return update.ret;
}

int auxtext_update_now(struct auxtext_display *display)
{
	return update_directly(display, false);
}

/* Returns how long the supply needs to settle. */
static unsigned int restore_power(struct auxtext_display *display)
{
	struct auxtext_panel *panel = display->panel;

	lockdep_assert_held(&display->bus_lock);

	if (display->gone || display->error || !panel->ops->power ||
	    READ_ONCE(display->wire) != WIRE_FREE)
		return 0;
	if (panel->ops->power(panel, false))
		auxtext_redraw(display, DOUBT_LOST);
	return panel->settle_ms;
}

/*
 * Asks for everything to be sent again. The display may have lost power, so its supply is set up
 * first. Most likely it has not lost power, so other updates go on while the supply settles.
 */
void auxtext_refresh(struct auxtext_display *display)
{
	unsigned int settle_ms;

	mutex_lock(&display->bus_lock);
	settle_ms = restore_power(display);
	mutex_unlock(&display->bus_lock);

	if (settle_ms)
		msleep(settle_ms);
	auxtext_redraw(display, DOUBT_AGED);
}

static void refresh_work(struct work_struct *work)
{
	auxtext_refresh(container_of(work, struct auxtext_display, refresh_work));
}

/*
 * Text that the driver has sent by itself burns in too, so go dark even then. While the wire is
 * borrowed, try again later.
 */
static void go_dark(struct auxtext_display *display)
{
	lockdep_assert_held(&display->lock);

	if (display->wire != WIRE_FREE) {
		auxtext_timer_set(&display->timers, TIMER_IDLE, display->idle_ms);
		return;
	}
	display->dark = true;
	auxtext_request(display);
}

static void timers_work(struct work_struct *work)
{
	struct auxtext_display *display =
		container_of(work, struct auxtext_display, timers.work.work);
	unsigned int expired;

	if (auxtext_lock(display))
		return;
	expired = auxtext_timers_expire(&display->timers);

	if (expired & BIT(TIMER_REFRESH))
		queue_work(system_freezable_wq, &display->refresh_work);
	if (expired & BIT(TIMER_FLASH)) {
		display->screen.flags &= ~SCREEN_FLASHING;
		auxtext_queue_update(display);
	}
	if (expired & BIT(TIMER_IDLE))
		go_dark(display);
	if ((expired & BIT(TIMER_HOLD)) && auxtext_hold_end(display))
		auxtext_request(display);

	mutex_unlock(&display->lock);
}

/* Leaves a restart pending, for auxtext_update_now(). */
void auxtext_update_init(struct auxtext_display *display)
{
	init_waitqueue_head(&display->wait);
	INIT_WORK(&display->update_work, update_work);
	INIT_WORK(&display->refresh_work, refresh_work);
	INIT_DELAYED_WORK(&display->timers.work, timers_work);
	display->refresh_ms = AUXTEXT_REFRESH_MS;
	display->doubt = DOUBT_LOST;
	display->wanted = 1;
}

/*
 * Leaves the glass as at_shutdown says, with all that was written before. Afterwards the
 * panel is left alone, and every caller gets -ENODEV.
 */
void auxtext_update_stop(struct auxtext_display *display)
{
	if (display->panel->ops->reclaim)
		display->panel->ops->reclaim(display->panel);
	update_directly(display, true);

	cancel_delayed_work_sync(&display->timers.work);
	cancel_work_sync(&display->refresh_work);
	cancel_work_sync(&display->update_work);
}
