// SPDX-License-Identifier: GPL-2.0
/* A driver may borrow the wire to its display, to send bytes of its own between updates. */

#include "core.h"

/**
 * auxtext_borrow_wire() - start no update until auxtext_return_wire()
 * @panel: a registered panel that has the reclaim operation
 * @open_ended: the end depends on a user, so writers must not wait for it
 *
 * An update may still be running, so the driver sends under auxtext_lock_panel().
 * It may call this again to change @open_ended.
 */
void auxtext_borrow_wire(struct auxtext_panel *panel, bool open_ended)
{
	struct auxtext_display *display = panel->display;

	mutex_lock(&display->lock);
	WRITE_ONCE(display->wire, open_ended ? WIRE_OPEN_ENDED : WIRE_BORROWED);
	/* Blanking that was held back must not wipe out what the driver shows. */
	auxtext_hold_end(display);
	mutex_unlock(&display->lock);
	wake_up_all(&display->wait);
}
EXPORT_SYMBOL_GPL(auxtext_borrow_wire);

/**
 * auxtext_return_wire() - let updates go on, starting with any that a user waits for
 * @panel: a registered panel
 * @after: what has become of the glass
 */
void auxtext_return_wire(struct auxtext_panel *panel, enum auxtext_glass_after after)
{
	struct auxtext_display *display = panel->display;

	if (auxtext_lock(display))
		return;
	WRITE_ONCE(display->wire, WIRE_FREE);
	/*
	 * If the wire is borrowed several times in a row, restart the refresh timer only the first
	 * time. Otherwise the refresh might never come.
	 */
	if (after == AUXTEXT_GLASS_RESTORE_LATER &&
	    (display->doubt < DOUBT_LOST || !auxtext_timer_runs(&display->timers, TIMER_REFRESH)))
		auxtext_timer_set(&display->timers, TIMER_REFRESH, display->refresh_ms);
	if (after != AUXTEXT_GLASS_INTACT)
		display->doubt = max(display->doubt, DOUBT_LOST);
	if (after == AUXTEXT_GLASS_LEAVE) {
		display->doubt = DOUBT_FOREIGN;
		if (!display->dark)
			auxtext_note_change(display);
	}

	if (display->for_user || after == AUXTEXT_GLASS_RESTORE_NOW)
		auxtext_request(display);
	else if (after == AUXTEXT_GLASS_INTACT)
		auxtext_queue_update(display);	/* for a refresh that has fallen due */
	mutex_unlock(&display->lock);
}
EXPORT_SYMBOL_GPL(auxtext_return_wire);

/**
 * auxtext_flush() - wait for the text written so far, unless the wire is borrowed
 * @panel: a registered panel
 * @wake: first light the display if it is idle, and show blanking that is held back
 */
void auxtext_flush(struct auxtext_panel *panel, bool wake)
{
	struct auxtext_display *display = panel->display;

	if (auxtext_lock(display))
		return;
	if (wake && (auxtext_hold_end(display) || display->dark))
		auxtext_request(display);
	if (wake)
		auxtext_note_change(display);
	mutex_unlock(&display->lock);

	auxtext_wait_while_free(display, READ_ONCE(display->wanted));
}
EXPORT_SYMBOL_GPL(auxtext_flush);
