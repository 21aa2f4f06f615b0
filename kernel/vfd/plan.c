// SPDX-License-Identifier: GPL-2.0
/*
 * Finds few bytes that take the pole display's cells from one frame to the next.
 * Each way to do it is tried on a copy of the module's state, and the shortest
 * is sent. Only a cell that changes anyway is ever blank in between.
 */

#include <linux/kernel.h>

#include "commands.h"
#include "plan.h"

/* A jump that lands on a cell, perhaps a change of row, and steps from there. */
struct move {
	u8 lands;
	u8 jump_bytes;
	u8 jump[4];
	u8 down;
	int steps;
};

struct plan {
	const struct vfd_settings *settings;
	const struct auxtext_frame *frame;
	struct vfd_batch *batch;
	struct vfd_state state;
};

/* What is done to a row before its remaining cells are written one by one. */
enum tactic {
	TACTIC_NONE,
	TACTIC_CLEAR,
	TACTIC_SCROLL_LEFT,
	TACTIC_SCROLL_RIGHT,
	TACTICS,
};

static void set_scrolling(struct plan *plan, bool scrolling)
{
	if (plan->state.scrolling != scrolling)
		vfd_add(plan->batch, VFD_US, scrolling ? US_SCROLL_ROW : US_OVERWRITE);
	plan->state.scrolling = scrolling;
}

/* In overwrite mode the cells form a ring. Negative steps go left. */
static int steps_between(unsigned int from, unsigned int to)
{
	int steps = (to + 2 * VFD_CELLS - from) % VFD_CELLS;

	return steps > VFD_CELLS / 2 ? steps - VFD_CELLS : steps;
}

static unsigned int cost_of(const struct move *move)
{
	return move->jump_bytes + move->down + abs(move->steps);
}

static struct move find_move(unsigned int from, unsigned int to)
{
	unsigned int row = rounddown(from, VFD_COLUMNS);
	const struct move jumps[] = {
		{ to, 4, { VFD_US, US_MOVE, to % VFD_COLUMNS + 1, to / VFD_COLUMNS + 1 } },
		{ from, 0 },
		{ row, 1, { VFD_ROW_START } },
		{ 0, 1, { VFD_HOME } },
		{ row + VFD_COLUMNS - 1, 2, { VFD_US, US_ROW_END } },
		{ VFD_CELLS - 1, 2, { VFD_US, US_LAST_CELL } },
	};
	struct move best = jumps[0];

	for (size_t i = 1; i < ARRAY_SIZE(jumps) && cost_of(&best); i++) {
		struct move move = jumps[i];

		for (; move.down < VFD_ROWS; move.down++) {
			move.steps = steps_between(move.lands + move.down * VFD_COLUMNS, to);
			if (cost_of(&move) < cost_of(&best))
				best = move;
		}
	}
	return best;
}

static void move_to(struct plan *plan, unsigned int to)
{
	struct move move = find_move(plan->state.cursor, to);

	set_scrolling(plan, false);
	vfd_add_bytes(plan->batch, move.jump, move.jump_bytes);
	if (move.down)
		vfd_add(plan->batch, VFD_DOWN);
	for (int i = 0; i < abs(move.steps); i++)
		vfd_add(plan->batch, move.steps < 0 ? VFD_LEFT : VFD_RIGHT);
	plan->state.cursor = to;
}

static u16 wanted(const struct plan *plan, unsigned int cell)
{
	return plan->frame->cells[cell / VFD_COLUMNS][cell % VFD_COLUMNS];
}

/* The code of a paged symbol's character on @page, or 0. */
static u8 code_on_page(const struct plan *plan, u16 symbol, unsigned int page)
{
	u16 (*pages)[AUXTEXT_PAGE_SIZE] = plan->settings->model->rom;
	u16 ch = pages[symbol / AUXTEXT_PAGE_SIZE][symbol % AUXTEXT_PAGE_SIZE];

	if (page == symbol / AUXTEXT_PAGE_SIZE)
		return symbol % AUXTEXT_PAGE_SIZE;
	for (unsigned int code = VFD_FIRST_PAGED; code < AUXTEXT_PAGE_SIZE; code++)
		if (pages[page][code] == ch)
			return code;
	return 0;
}

/* Of the pages that have the character of cell @first, the one that lasts for the most cells. */
static u8 best_page(const struct plan *plan, unsigned int first)
{
	unsigned int best = 0, best_reach = 0;

	for (unsigned int page = 0; page < plan->settings->model->page_count; page++) {
		unsigned int reach;

		for (reach = 0; reach < VFD_CELLS; reach++) {
			unsigned int cell = (first + reach) % VFD_CELLS;
			u16 symbol = wanted(plan, cell);

			if (symbol >= VFD_FIRST_PAGED && !auxtext_is_slot(symbol) &&
			    (!reach || symbol != plan->state.cells[cell]) &&
			    !code_on_page(plan, symbol, page))
				break;
		}
		if (reach > best_reach) {
			best = page;
			best_reach = reach;
		}
	}
	return best;
}

static void select_page(struct plan *plan, unsigned int page)
{
	vfd_add(plan->batch, VFD_ESC, ESC_PAGE, plan->settings->model->pages[page].number);
	plan->state.page = page;
}

/*
 * Neither ESC t nor ESC % changes what is already shown, so each cell can have its own code page,
 * and its own choice between user glyphs and the ROM.
 */
static void emit_cell(struct plan *plan, unsigned int cell)
{
	struct vfd_state *state = &plan->state;
	u16 symbol = wanted(plan, cell);
	u8 code = symbol;

	if (auxtext_is_slot(symbol)) {
		vfd_add_if_new(plan->batch, VFD_ESC, ESC_USER_GLYPHS, &state->user_glyphs, 1);
		code = vfd_slot_code(auxtext_code(symbol));
	} else if (symbol >= VFD_FIRST_PAGED) {
		if (state->page == AUXTEXT_UNKNOWN || !code_on_page(plan, symbol, state->page))
			select_page(plan, best_page(plan, cell));
		code = code_on_page(plan, symbol, state->page);
	} else if (state->strays || vfd_is_slot_code(plan->settings, code)) {
		vfd_add_if_new(plan->batch, VFD_ESC, ESC_USER_GLYPHS, &state->user_glyphs, 0);
	}
	vfd_add(plan->batch, code);
	state->cells[cell] = symbol;
}

static bool text_stays(const struct plan *plan, unsigned int first, unsigned int count)
{
	for (unsigned int cell = first; cell < first + count; cell++) {
		u16 shown = plan->state.cells[cell];

		if (shown == AUXTEXT_UNKNOWN ||
		    (shown == wanted(plan, cell) && shown != AUXTEXT_BLANK))
			return true;
	}
	return false;
}

static bool clear_row(struct plan *plan, unsigned int row)
{
	if (text_stays(plan, row, VFD_COLUMNS))
		return false;
	set_scrolling(plan, false);
	if (rounddown(plan->state.cursor, VFD_COLUMNS) != row)
		vfd_add(plan->batch, VFD_DOWN);
	vfd_add(plan->batch, VFD_CLEAR_ROW);
	memset16(plan->state.cells + row, AUXTEXT_BLANK, VFD_COLUMNS);
	plan->state.cursor = row;
	return true;
}

/* Enters horizontal scroll mode at one end of a row. */
static void prepare_scroll(struct plan *plan, unsigned int row, unsigned int end)
{
	bool in_row = rounddown(plan->state.cursor, VFD_COLUMNS) == row;

	if (plan->state.scrolling && in_row && end == row)
		vfd_add(plan->batch, VFD_ROW_START);
	else if (!plan->state.scrolling || plan->state.cursor != end)
		move_to(plan, end);
	plan->state.cursor = end;
	if (plan->state.scrolled == VFD_SCROLL_NEVER)
		plan->state.scrolled = VFD_SCROLL_SAFE;
	set_scrolling(plan, true);
}

/* At the right end, HT scrolls the row and leaves a blank (datasheet 5.4.2). */
static bool scroll_left(struct plan *plan, unsigned int row)
{
	const bool one_byte = plan->settings->hardware_scroll == VFD_SCROLL_ONE_BYTE;
	const u16 *next = plan->frame->cells[row / VFD_COLUMNS];
	const size_t size = (VFD_COLUMNS - 1) * sizeof(*next);
	u16 *shown = plan->state.cells + row;
	unsigned int last = row + VFD_COLUMNS - 1;

	if (!plan->settings->hardware_scroll || memcmp(next, shown + 1, size) ||
	    (!one_byte && text_stays(plan, last, 1)))
		return false;
	prepare_scroll(plan, row, last);
	memcpy(shown, next, size);
	if (one_byte) {
		emit_cell(plan, last);
		plan->state.scrolled = VFD_SCROLL_ONE_BYTE;
	} else {
		vfd_add(plan->batch, VFD_RIGHT);
		plan->state.cells[last] = AUXTEXT_BLANK;
	}
	return true;
}

/* At the left end, BS scrolls the row and leaves a blank (datasheet 5.4.1). */
static bool scroll_right(struct plan *plan, unsigned int row)
{
	const u16 *next = plan->frame->cells[row / VFD_COLUMNS];
	const size_t size = (VFD_COLUMNS - 1) * sizeof(*next);
	u16 *shown = plan->state.cells + row;

	if (!plan->settings->hardware_scroll || memcmp(next + 1, shown, size) ||
	    text_stays(plan, row, 1))
		return false;
	prepare_scroll(plan, row, row);
	vfd_add(plan->batch, VFD_LEFT);
	memcpy(shown + 1, next + 1, size);
	emit_cell(plan, row);
	plan->state.cursor++;
	return true;
}

static bool (*const tactics[TACTICS])(struct plan *plan, unsigned int row) = {
	[TACTIC_CLEAR]		= clear_row,
	[TACTIC_SCROLL_LEFT]	= scroll_left,
	[TACTIC_SCROLL_RIGHT]	= scroll_right,
};

static bool is_stale(const struct plan *plan, unsigned int cell)
{
	return plan->state.cells[cell] != wanted(plan, cell);
}

/* Moving past a cell costs as much as writing it, so an unchanged cell is never written. */
static void write_cell(struct plan *plan, unsigned int cell)
{
	move_to(plan, cell);
	emit_cell(plan, cell);
	plan->state.cursor = (cell + 1) % VFD_CELLS;
}

/* Row by row. The digits of @choice pick each row's tactic, and which row is first. */
static bool by_rows(struct plan *plan, unsigned int choice)
{
	unsigned int row = choice % VFD_ROWS * VFD_COLUMNS;

	choice /= VFD_ROWS;
	for (unsigned int i = 0; i < VFD_ROWS; i++, choice /= TACTICS) {
		enum tactic tactic = choice % TACTICS;

		if (tactic != TACTIC_NONE && !tactics[tactic](plan, row))
			return false;
		for (unsigned int cell = row; cell < row + VFD_COLUMNS; cell++)
			if (is_stale(plan, cell))
				write_cell(plan, cell);
		row = (row + VFD_COLUMNS) % VFD_CELLS;
	}
	return true;
}

static bool after_clearing(struct plan *plan, unsigned int choice)
{
	if (text_stays(plan, 0, VFD_CELLS))
		return false;
	vfd_add(plan->batch, VFD_CLEAR);
	memset16(plan->state.cells, AUXTEXT_BLANK, VFD_CELLS);
	plan->state.cursor = 0;
	return by_rows(plan, choice);
}

static bool starts_run(const struct plan *plan, unsigned int cell)
{
	return is_stale(plan, cell) && (cell % VFD_COLUMNS == 0 || !is_stale(plan, cell - 1));
}

/* The start of the run of stale cells that is cheapest to reach, or VFD_CELLS. */
static unsigned int nearest_run(const struct plan *plan)
{
	unsigned int nearest = VFD_CELLS, least = UINT_MAX;

	for (unsigned int cell = 0; cell < VFD_CELLS; cell++) {
		struct move move;

		if (!starts_run(plan, cell))
			continue;
		move = find_move(plan->state.cursor, cell);
		if (cost_of(&move) < least) {
			nearest = cell;
			least = cost_of(&move);
		}
	}
	return nearest;
}

/* From the run that starts at @cell to the nearest, and so on. This suits scattered fields. */
static bool by_runs(struct plan *plan, unsigned int cell)
{
	if (!starts_run(plan, cell))
		return false;
	for (; cell < VFD_CELLS; cell = nearest_run(plan))
		for (; cell < VFD_CELLS && is_stale(plan, cell); cell++)
			write_cell(plan, cell);
	return true;
}

static void write_kind(struct plan *plan, bool glyphs)
{
	for (unsigned int cell = 0; cell < VFD_CELLS; cell++)
		if (is_stale(plan, cell) && auxtext_is_slot(wanted(plan, cell)) == glyphs)
			write_cell(plan, cell);
}

/* All user glyphs before the other cells, or after them. This saves on ESC %. */
static bool glyphs_apart(struct plan *plan, unsigned int glyphs_first)
{
	write_kind(plan, glyphs_first);
	write_kind(plan, !glyphs_first);
	return true;
}

/* Each returns false for a choice that does not lead to the frame, or would flicker. */
static const struct strategy {
	bool (*follow)(struct plan *plan, unsigned int choice);
	unsigned int choices;
} strategies[] = {
	{ by_rows, VFD_ROWS * TACTICS * TACTICS },
	{ after_clearing, 1 },
	{ by_runs, VFD_CELLS },
	{ glyphs_apart, 2 },
};

void auxtext_vfd_plan_cells(struct vfd_batch *batch, struct vfd_state *state,
			    const struct vfd_settings *settings, const struct auxtext_frame *frame)
{
	struct plan plan = { .settings = settings, .frame = frame, .batch = batch };
	unsigned int start = batch->count, best_count = UINT_MAX, best_choice = 0;
	const struct strategy *best = strategies;

	for (size_t i = 0; i < ARRAY_SIZE(strategies); i++) {
		for (unsigned int choice = 0; choice < strategies[i].choices; choice++) {
			plan.state = *state;
			if (strategies[i].follow(&plan, choice) && batch->count < best_count) {
				best = &strategies[i];
				best_choice = choice;
				best_count = batch->count;
			}
			batch->count = start;
		}
	}

	plan.state = *state;
	best->follow(&plan, best_choice);
	*state = plan.state;
}
