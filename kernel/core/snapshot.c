// SPDX-License-Identifier: GPL-2.0
/*
 * The snapshot is the copy of the screen that an update shows. The glass differs from the screen in
 * only two cases: rows that are probably about to be written again are not blanked yet (a "hold"),
 * and an idle display is dark.
 */

#include <linux/string.h>

#include "core.h"

/* Long enough for a program's next write to come, but shorter than an LCD takes to fade. */
#define HOLD_MS	50

static bool is_blank_from(const struct auxtext_screen *screen, unsigned int first)
{
	for (unsigned int y = first; y < screen->panel->rows; y++)
		for (unsigned int x = 0; x < screen->panel->columns; x++)
			if (screen->cells[y][x] != ' ')
				return false;
	return true;
}

/* Returns true if there was a hold, so that an update is due. */
bool auxtext_hold_end(struct auxtext_display *display)
{
	bool held = display->hold_row;

	lockdep_assert_held(&display->lock);

	display->hold_row = 0;
	display->hold_last_row = 0;
	auxtext_timer_set(&display->timers, TIMER_HOLD, 0);
	return held;
}

/*
 * Shells and stdio split a screen into one write for each line. Call this after a write that ended
 * in a newline. If that write left the remaining rows blank, the glass keeps their old text for
 * now, so that they do not flicker. Returns true if such a hold has begun.
 */
bool auxtext_hold_begin(struct auxtext_display *display)
{
	const struct auxtext_screen *screen = &display->screen;
	unsigned int row = screen->cursor.y;

	lockdep_assert_held(&display->lock);

	if (!row || screen->shift != display->snapshot.shift ||
	    !is_blank_from(screen, row) || is_blank_from(&display->snapshot, row))
		return false;
	display->hold_row = row;

	/* Restart the timer only for a lower row, so that no series of writes can hold for ever. */
	if (row > display->hold_last_row) {
		display->hold_last_row = row;
		auxtext_timer_set(&display->timers, TIMER_HOLD, 0);
	}
	return true;
}

/* The hold is timed from the end of an update, since the writer may be waiting for that update. */
void auxtext_hold_start_timer(struct auxtext_display *display)
{
	lockdep_assert_held(&display->lock);

	if (display->hold_row && !auxtext_timer_runs(&display->timers, TIMER_HOLD))
		auxtext_timer_set(&display->timers, TIMER_HOLD, HOLD_MS);
}

/* Makes the next update light an idle display, and restarts the idle timer. */
void auxtext_note_change(struct auxtext_display *display)
{
	lockdep_assert_held(&display->lock);

	display->dark = false;
	auxtext_timer_set(&display->timers, TIMER_IDLE, display->idle_ms);
}

void auxtext_take_snapshot(struct auxtext_display *display)
{
	struct auxtext_screen *snapshot = &display->snapshot;
	u32 held[AUXTEXT_MAX_ROWS - 1][AUXTEXT_MAX_COLUMNS];
	unsigned int rows;
	size_t held_size;

	lockdep_assert_held(&display->bus_lock);
	lockdep_assert_held(&display->lock);

	/* A restart clears the glass, so there is nothing to keep. */
	if (display->doubt == DOUBT_LOST)
		auxtext_hold_end(display);
	rows = display->hold_row ?: AUXTEXT_MAX_ROWS;

	if (display->idle_ms && !auxtext_screen_looks_same(snapshot, &display->screen, rows))
		auxtext_note_change(display);

	held_size = (AUXTEXT_MAX_ROWS - rows) * sizeof(held[0]);
	memcpy(held, snapshot->cells + rows, held_size);
	*snapshot = display->screen;
	memcpy(snapshot->cells + rows, held, held_size);
}
