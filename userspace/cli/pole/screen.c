// SPDX-License-Identifier: GPL-2.0-or-later
/* The cells and the cursor, in each of the three modes. */
#include <string.h>

#include "command.h"

#define LAST_COLUMN	(POLE_COLUMNS - 1)
#define LAST_ROW	(POLE_ROWS - 1)

static const struct pole_cell space = { .c = ' ' };

static void fill_row(struct pole_view *view, unsigned int row, struct pole_cell cell)
{
	for (unsigned int x = 0; x < POLE_COLUMNS; x++)
		view->cells[row][x] = cell;
	view->scrolled[row] = false;
}

static bool is_written(const struct pole_view *view, unsigned int row)
{
	for (unsigned int x = 0; x < POLE_COLUMNS; x++)
		if (view->cells[row][x].c)
			return true;
	return false;
}

/* A client that clears what it has just drawn has finished a frame. */
void pole_clear(struct pole *pole, unsigned int row, unsigned int rows)
{
	bool written = false;

	for (unsigned int y = row; y < row + rows; y++)
		written |= is_written(&pole->view, y);
	if (pole->drawn && written) {
		pole->frame = pole->view;
		pole->has_frame = true;
	}

	for (unsigned int y = row; y < row + rows; y++)
		fill_row(&pole->view, y, (struct pole_cell){ 0 });
	pole->drawn = false;
	pole_move_to(pole, 0, row);
}

/* Each row that is cleared and not yet written gets its cells of @before. Returns if any did. */
bool pole_keep_cleared_rows(struct pole_view *view, const struct pole_view *before)
{
	bool kept = false;

	for (unsigned int y = 0; y < POLE_ROWS; y++) {
		if (is_written(view, y) || !is_written(before, y))
			continue;
		memcpy(view->cells[y], before->cells[y], sizeof(view->cells[y]));
		view->scrolled[y] = before->scrolled[y];
		kept = true;
	}
	return kept;
}

/* Whether @view has cleared something that showed in @before, and not yet written over it. */
bool pole_is_half_drawn(const struct pole_view *view, const struct pole_view *before)
{
	for (unsigned int y = 0; y < POLE_ROWS; y++)
		for (unsigned int x = 0; x < POLE_COLUMNS; x++)
			if (!view->cells[y][x].c && !pole_is_blank(&before->cells[y][x]))
				return true;
	return false;
}

void pole_reset(struct pole *pole)
{
	pole_clear(pole, 0, POLE_ROWS);
	pole->view = (struct pole_view){ .brightness = POLE_BRIGHTEST };
	pole->settings = (struct pole_settings){ .mode = POLE_OVERWRITE, .page = POLE_RESET_PAGE };
}

/* A place outside the screen is ignored. */
void pole_move_to(struct pole *pole, unsigned int x, unsigned int y)
{
	if (x >= POLE_COLUMNS || y >= POLE_ROWS)
		return;

	pole->view.x = x;
	pole->view.y = y;
	pole->column_free = false;
}

static void scroll_row(struct pole_view *view, unsigned int row, bool left)
{
	struct pole_cell *cells = view->cells[row];

	memmove(cells + !left, cells + left, LAST_COLUMN * sizeof(*cells));
	cells[left ? LAST_COLUMN : 0] = space;
	view->scrolled[row] = true;
}

void pole_move_vertically(struct pole *pole, bool down)
{
	struct pole_view *view = &pole->view;
	unsigned int other = LAST_ROW - view->y;

	if (view->y != (down ? LAST_ROW : 0) || pole->settings.mode == POLE_OVERWRITE) {
		pole_move_to(pole, view->x, other);
	} else if (pole->settings.mode == POLE_VERTICAL_SCROLL) {
		memcpy(view->cells[other], view->cells[view->y], sizeof(view->cells[0]));
		view->scrolled[other] = view->scrolled[view->y];
		fill_row(view, view->y, space);
	}
}

void pole_move_across(struct pole *pole, bool right)
{
	struct pole_view *view = &pole->view;

	if (view->x != (right ? LAST_COLUMN : 0)) {
		pole_move_to(pole, right ? view->x + 1 : view->x - 1, view->y);
	} else if (pole->settings.mode == POLE_HORIZONTAL_SCROLL) {
		scroll_row(view, view->y, right);
		pole->column_free = false;
	} else {
		pole_move_vertically(pole, right);
		pole_move_to(pole, LAST_COLUMN - view->x, view->y);
	}
}

/*
 * In horizontal scroll mode, a character at the right end scrolls the row first. The exception is
 * the 20th character of a run, which fills the last cell. The datasheets do not cover that case,
 * but a scroll there would leave a gap in the text.
 */
void pole_put(struct pole *pole, uint8_t code)
{
	struct pole_view *view = &pole->view;
	bool stays = pole->settings.mode == POLE_HORIZONTAL_SCROLL && view->x == LAST_COLUMN;

	if (stays && !pole->column_free)
		scroll_row(view, view->y, true);
	else
		view->scrolled[view->y] = false;

	view->cells[view->y][view->x] = pole_cell_of(pole, code);
	if (!stays)
		pole_move_across(pole, true);
	pole->column_free = !stays;
	pole->drawn = true;
}

void pole_replace_row(struct pole *pole, unsigned int row, const uint8_t *text)
{
	fill_row(&pole->view, row, space);
	for (unsigned int x = 0; x < POLE_COLUMNS && text[x]; x++)
		pole->view.cells[row][x] = pole_cell_of(pole, text[x]);
	pole->drawn = true;
}

void pole_start_marquee(struct pole *pole, const uint8_t *text)
{
	struct pole_settings *settings = &pole->settings;

	for (settings->marquee_length = 0; *text; text++)
		settings->marquee[settings->marquee_length++] = pole_cell_of(pole, *text);
	settings->marquee_step = 0;
	settings->marquee_once = false;
	fill_row(&pole->view, 0, space);
	pole_step_marquee(pole);
}

bool pole_has_marquee(const struct pole *pole)
{
	return pole->settings.marquee_length;
}

/* The text comes in from the right, and again once it has left. */
void pole_step_marquee(struct pole *pole)
{
	struct pole_settings *settings = &pole->settings;

	if (!pole_has_marquee(pole))
		return;

	scroll_row(&pole->view, 0, true);
	if (settings->marquee_step < settings->marquee_length)
		pole->view.cells[0][LAST_COLUMN] = settings->marquee[settings->marquee_step];
	settings->marquee_step++;
	if (!settings->marquee_once)
		settings->marquee_step %= settings->marquee_length + LAST_COLUMN;
	else if (settings->marquee_step == settings->marquee_length + POLE_COLUMNS)
		settings->marquee_length = 0;
	pole->changed = true;
}

/* On a CD5220 any command does this. */
void pole_stop_marquee(struct pole *pole)
{
	if (!pole_has_marquee(pole))
		return;

	pole->settings.marquee_length = 0;
	pole_clear(pole, 0, 1);
}
