// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Fallbacks for a screen that has more glyphs than the display has slots. Which
 * characters go without depends on the whole screen, so this waits for the send.
 */
#include <stdlib.h>
#include <string.h>

#include "layout.h"

/* How many cells of a screen are not exact. */
struct tally {
	size_t lost;
	size_t inexact;
};

/**
 * struct trial - the search for a better screen
 * @update: the best screen so far
 * @count: its cells
 * @tally: how good it is
 * @before: what the display shows, for the cells that @update keeps
 * @first: what it would make of @update as that came
 * @answers: what it would make of the last screen tried
 * @saved: the cells of @update, while another screen is tried
 * @avoided: the characters that have given way, ending with 0
 * @avoided_count: how many
 */
struct trial {
	struct auxtext_update *update;
	size_t count;
	struct tally tally;
	struct auxtext_cell *before;
	struct auxtext_cell *first;
	struct auxtext_cell *answers;
	struct ax_cell *saved;
	uint32_t *avoided;
	size_t avoided_count;
};

static bool can_give_way(const struct ax_cell *cell)
{
	return cell->field && (ax_is_better_spelled(cell->c) || ax_is_native_digit(cell->c));
}

static bool has_work(const struct auxtext_update *update)
{
	for (unsigned int i = 0; i < update->rows * update->columns; i++)
		if (can_give_way(&update->cells[i]))
			return true;
	return false;
}

static int ask(struct trial *trial, struct auxtext_cell *answers, struct tally *tally)
{
	const struct auxtext_display *display = trial->update->display;

	for (size_t i = 0; i < trial->count; i++) {
		uint32_t c = trial->update->cells[i].c;

		answers[i] = (struct auxtext_cell){
			.codepoint = c == AX_CELL_KEPT ? trial->before[i].codepoint : c,
		};
	}
	if (display->backend->try_cells(display, answers, trial->count))
		return -1;

	*tally = (struct tally){ 0 };
	for (size_t i = 0; i < trial->count; i++) {
		tally->lost += answers[i].match == AUXTEXT_MATCH_LOST;
		tally->inexact += answers[i].match != AUXTEXT_MATCH_EXACT;
	}
	return 0;
}

/* Spelling out a character that was exact is better only if fewer characters are lost. */
static bool is_better(struct tally new, struct tally old, bool was_exact)
{
	if (new.lost != old.lost)
		return new.lost < old.lost;
	return !was_exact && new.inexact < old.inexact;
}

/* Spells @c out, and keeps that if the screen is better for it. */
static int try_without(struct trial *trial, uint32_t c, bool was_exact)
{
	struct auxtext_update *update = trial->update;
	size_t size = trial->count * sizeof(update->cells[0]);
	struct tally tally;

	memcpy(trial->saved, update->cells, size);
	trial->avoided[trial->avoided_count] = c;
	for (const struct ax_field *field = update->fields; field; field = field->next)
		if (ax_field_respell(field, update->display, trial->avoided))
			return -1;
	if (ask(trial, trial->answers, &tally))
		return -1;

	if (is_better(tally, trial->tally, was_exact)) {
		trial->tally = tally;
		trial->avoided_count++;
		return 0;
	}

	memcpy(update->cells, trial->saved, size);
	trial->avoided[trial->avoided_count] = 0;
	return 0;
}

/*
 * A number must not mix two sets of digits. If only some of the non-ASCII digits on the screen are
 * exact, this returns one of the exact ones. Otherwise it returns 0.
 */
static uint32_t find_mixed_digit(const struct trial *trial)
{
	uint32_t exact = 0;
	bool inexact = false;

	for (size_t i = 0; i < trial->count; i++) {
		const struct auxtext_cell *cell = &trial->first[i];

		if (!ax_is_native_digit(cell->codepoint))
			continue;
		if (cell->match == AUXTEXT_MATCH_EXACT)
			exact = cell->codepoint;
		else
			inexact = true;
	}
	return inexact ? exact : 0;
}

static bool is_first(const struct auxtext_cell *cells, size_t index)
{
	for (size_t i = 0; i < index; i++)
		if (cells[i].codepoint == cells[index].codepoint)
			return false;
	return true;
}

/* Tries each character that was exact, or each that was not. */
static int try_each(struct trial *trial, bool exact)
{
	const size_t *left = exact ? &trial->tally.lost : &trial->tally.inexact;

	for (size_t i = 0; i < trial->count && *left; i++) {
		const struct auxtext_cell *cell = &trial->first[i];

		if ((cell->match == AUXTEXT_MATCH_EXACT) != exact ||
		    !ax_is_better_spelled(cell->codepoint) || !is_first(trial->first, i))
			continue;
		if (try_without(trial, cell->codepoint, exact))
			return -1;
	}
	return 0;
}

static int search(struct trial *trial)
{
	const struct auxtext_display *display = trial->update->display;
	uint32_t digit;

	/* Without slots to share, the cells that the update keeps do not matter. */
	for (size_t i = 0; i < trial->count; i++)
		trial->before[i].codepoint = ' ';
	/* An older driver cannot tell, and makes do with its own fallbacks. */
	if (display->backend->shares_slots &&
	    display->backend->get_cells(display, trial->before) < 0)
		return errno == ENOTTY ? 0 : -1;
	if (ask(trial, trial->first, &trial->tally))
		return -1;

	digit = find_mixed_digit(trial);
	if (digit && try_without(trial, digit, false))
		return -1;
	if (try_each(trial, false))
		return -1;
	return try_each(trial, true);
}

int ax_spare_slots(struct auxtext_update *update)
{
	struct trial trial = { .update = update, .count = (size_t)update->rows * update->columns };
	int result = -1;

	if (!has_work(update))
		return 0;

	trial.before = calloc(ax_max_cells(update->display), sizeof(*trial.before));
	trial.first = calloc(trial.count, sizeof(*trial.first));
	trial.answers = calloc(trial.count, sizeof(*trial.answers));
	trial.saved = calloc(trial.count, sizeof(*trial.saved));
	trial.avoided = calloc(trial.count + 1, sizeof(*trial.avoided));
	if (trial.before && trial.first && trial.answers && trial.saved && trial.avoided)
		result = search(&trial);

	free(trial.before);
	free(trial.first);
	free(trial.answers);
	free(trial.saved);
	free(trial.avoided);
	return result;
}
