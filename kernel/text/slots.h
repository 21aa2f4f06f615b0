/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_SLOTS_H
#define AUXTEXT_SLOTS_H

#include <auxtext/display.h>
#include <linux/string.h>

/* The most glyphs that are weighed for one character: its own and its best fallbacks'. */
#define AUXTEXT_MAX_OPTIONS	4

/**
 * struct auxtext_option - a glyph that could show a character, if it got a slot
 * @dots: the glyph
 * @ch: the character that it is the glyph of
 * @cost: how far that is from the character wanted
 * @id: the index of the candidate with these dots
 */
struct auxtext_option {
	struct auxtext_dots dots;
	u32 ch;
	u16 cost;
	u16 id;
};

/**
 * struct auxtext_need - a character on the screen, and the ways to show it
 * @ch: the character
 * @user: it is a glyph of the user's, whose cost is the number of wrong dots
 * @count: the cells that hold it
 * @symbol: the best way to show it so far
 * @shown: the character that this is
 * @cost: how far that is from @ch
 * @option_count: the length of @options
 * @options: all with different dots; its own glyph, if it has one, is first
 */
struct auxtext_need {
	u32 ch;
	bool user;
	unsigned int count;
	u16 symbol;
	u32 shown;
	unsigned int cost;
	unsigned int option_count;
	struct auxtext_option options[AUXTEXT_MAX_OPTIONS];
};

/**
 * struct auxtext_candidate - dots that could get a slot
 * @glyph: the first option that has them
 * @gain: the cost that the slot would take off the screen
 */
struct auxtext_candidate {
	const struct auxtext_option *glyph;
	unsigned int gain;
};

/**
 * struct auxtext_demand - the characters that compete for a display's slots
 * @needs: all different
 * @need_count: the length of @needs
 * @candidates: working space; the different dots among the options
 * @candidate_count: the length of @candidates
 */
struct auxtext_demand {
	struct auxtext_need needs[AUXTEXT_CELLS_MAX];
	unsigned int need_count;
	struct auxtext_candidate candidates[AUXTEXT_CELLS_MAX * AUXTEXT_MAX_OPTIONS];
	unsigned int candidate_count;
};

static inline bool auxtext_same_dots(const struct auxtext_dots *a, const struct auxtext_dots *b)
{
	return !memcmp(a, b, sizeof(*a));
}

static inline void auxtext_offer(struct auxtext_need *need, u16 symbol, u32 shown,
				 unsigned int cost)
{
	if (cost >= need->cost)
		return;
	need->symbol = symbol;
	need->shown = shown;
	need->cost = cost;
}

/* The character's own glyph. NULL if it has none, or is shown exactly already. */
static inline const struct auxtext_option *auxtext_wanted_glyph(const struct auxtext_need *need)
{
	return need->cost && need->option_count && !need->options[0].cost ? need->options : NULL;
}

/* Whether @need is a user's glyph that is not shown exactly. Its only option is its own dots. */
static inline bool auxtext_is_inexact_user_glyph(const struct auxtext_need *need)
{
	return need->user && need->cost;
}

unsigned int auxtext_wrong_dots(const struct auxtext_need *need, const struct auxtext_dots *dots);
bool auxtext_slots_suffice(const struct auxtext_demand *demand, unsigned int slots);
unsigned int auxtext_share_slots(struct auxtext_demand *demand, struct auxtext_dots *glyphs,
				 unsigned int slots);

#endif /* AUXTEXT_SLOTS_H */
