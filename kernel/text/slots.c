// SPDX-License-Identifier: GPL-2.0
/* Decides which glyphs get a slot. Each slot takes one pass over the options. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "slots.h"

/* What it costs to show @dots for a glyph of the user's. */
unsigned int auxtext_wrong_dots(const struct auxtext_need *need, const struct auxtext_dots *dots)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < AUXTEXT_GLYPH_HEIGHT; y++)
		count += hweight8(need->options[0].dots.rows[y] ^ dots->rows[y]);
	return count;
}

static bool is_wanted_before(const struct auxtext_demand *demand, unsigned int end,
			     const struct auxtext_dots *dots)
{
	for (unsigned int i = 0; i < end; i++) {
		const struct auxtext_option *own = auxtext_wanted_glyph(&demand->needs[i]);

		if (own && auxtext_same_dots(&own->dots, dots))
			return true;
	}
	return false;
}

/* Whether every character that has a glyph of its own can get it. */
bool auxtext_slots_suffice(const struct auxtext_demand *demand, unsigned int slots)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < demand->need_count && count <= slots; i++) {
		const struct auxtext_option *own = auxtext_wanted_glyph(&demand->needs[i]);

		if (own && !is_wanted_before(demand, i, &own->dots))
			count++;
	}
	return count <= slots;
}

/* Returns the candidate that has the dots of @option, which is a new one if need be. */
static u16 enlist(struct auxtext_demand *demand, const struct auxtext_option *option)
{
	unsigned int id;

	for (id = 0; id < demand->candidate_count; id++)
		if (auxtext_same_dots(&demand->candidates[id].glyph->dots, &option->dots))
			return id;
	demand->candidates[demand->candidate_count++].glyph = option;
	return id;
}

static void list_candidates(struct auxtext_demand *demand)
{
	demand->candidate_count = 0;
	for (unsigned int i = 0; i < demand->need_count; i++) {
		struct auxtext_need *need = &demand->needs[i];

		for (unsigned int j = 0; j < need->option_count; j++)
			need->options[j].id = enlist(demand, &need->options[j]);
	}
}

static const struct auxtext_option *next_wanted_glyph(const struct auxtext_demand *demand)
{
	for (unsigned int i = 0; i < demand->need_count; i++)
		if (auxtext_wanted_glyph(&demand->needs[i]))
			return auxtext_wanted_glyph(&demand->needs[i]);
	return NULL;
}

static unsigned int gain_of(const struct auxtext_need *need, unsigned int cost)
{
	return cost < need->cost ? need->count * (need->cost - cost) : 0;
}

static unsigned int gain_for_users(const struct auxtext_demand *demand,
				   const struct auxtext_dots *dots)
{
	unsigned int gain = 0;

	for (unsigned int i = 0; i < demand->need_count; i++) {
		const struct auxtext_need *need = &demand->needs[i];

		if (auxtext_is_inexact_user_glyph(need))
			gain += gain_of(need, auxtext_wrong_dots(need, dots));
	}
	return gain;
}

/* The user's glyph that puts the most dots right, in its own cells and in those of others. */
static const struct auxtext_option *best_user_glyph(const struct auxtext_demand *demand)
{
	const struct auxtext_option *best = NULL;
	unsigned int best_gain = 0;

	for (unsigned int i = 0; i < demand->need_count; i++) {
		const struct auxtext_need *need = &demand->needs[i];
		unsigned int gain;

		if (!auxtext_is_inexact_user_glyph(need))
			continue;
		gain = gain_for_users(demand, &need->options[0].dots);
		if (gain > best_gain) {
			best = &need->options[0];
			best_gain = gain;
		}
	}
	return best;
}

/* The glyph whose slot would lower the screen's total cost the most, or NULL if none would. */
static const struct auxtext_option *best_glyph(struct auxtext_demand *demand)
{
	struct auxtext_candidate *candidates = demand->candidates;
	const struct auxtext_option *best = NULL;
	unsigned int best_gain = 0;

	for (unsigned int id = 0; id < demand->candidate_count; id++)
		candidates[id].gain = 0;
	for (unsigned int i = 0; i < demand->need_count; i++) {
		const struct auxtext_need *need = &demand->needs[i];

		for (unsigned int j = 0; j < need->option_count; j++) {
			const struct auxtext_option *option = &need->options[j];

			candidates[option->id].gain += gain_of(need, option->cost);
		}
	}

	for (unsigned int id = 0; id < demand->candidate_count; id++) {
		if (candidates[id].gain > best_gain) {
			best = candidates[id].glyph;
			best_gain = candidates[id].gain;
		}
	}
	return best;
}

static const struct auxtext_option *choose_glyph(struct auxtext_demand *demand, bool suffice)
{
	const struct auxtext_option *glyph;

	/*
	 * If the slots suffice, give each character its own glyph. Choosing by gain alone could
	 * miss that exact result, since a capital gains for both itself and its small letter.
	 */
	glyph = suffice ? next_wanted_glyph(demand) : best_user_glyph(demand);
	if (glyph)
		return glyph;
	return best_glyph(demand);
}

static void offer_slot(struct auxtext_need *need, const struct auxtext_option *glyph, u16 symbol)
{
	for (unsigned int j = 0; j < need->option_count; j++)
		if (need->options[j].id == glyph->id)
			auxtext_offer(need, symbol, need->options[j].ch, need->options[j].cost);
	if (auxtext_is_inexact_user_glyph(need))
		auxtext_offer(need, symbol, glyph->ch, auxtext_wrong_dots(need, &glyph->dots));
}

/**
 * auxtext_share_slots() - give slots to the glyphs that do the most good
 * @demand: the needs, whose symbols may become indexes into @glyphs
 * @glyphs: gets the chosen glyphs, all different
 * @slots: the room in @glyphs
 *
 * Return: the number of glyphs.
 */
unsigned int auxtext_share_slots(struct auxtext_demand *demand, struct auxtext_dots *glyphs,
				 unsigned int slots)
{
	bool suffice = auxtext_slots_suffice(demand, slots);
	unsigned int count;

	list_candidates(demand);
	for (count = 0; count < slots; count++) {
		const struct auxtext_option *glyph = choose_glyph(demand, suffice);

		if (!glyph)
			break;
		glyphs[count] = glyph->dots;
		for (unsigned int i = 0; i < demand->need_count; i++)
			offer_slot(&demand->needs[i], glyph, AUXTEXT_SLOT + count);
	}
	return count;
}
