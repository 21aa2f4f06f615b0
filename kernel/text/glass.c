// SPDX-License-Identifier: GPL-2.0
/* Puts glyphs in slots, in an order that never lets a cell show a wrong one. */

#include <auxtext/compat.h>
#include <linux/bitmap.h>

#include "glass.h"

static unsigned int find_slot(const struct auxtext_glass *glass, unsigned int slots,
			      const struct auxtext_dots *dots)
{
	unsigned int slot = 0;

	while (slot < slots && !auxtext_same_dots(&glass->slots[slot], dots))
		slot++;
	return slot;
}

static unsigned int oldest_slot(const struct auxtext_glass *glass, unsigned int slots)
{
	unsigned int oldest = 0;

	for (unsigned int slot = 1; slot < slots; slot++)
		if (glass->used[slot] < glass->used[oldest])
			oldest = slot;
	return oldest;
}

/*
 * Gives each glyph a slot: the one that has its dots already, or else the one
 * that was shown longest ago. Marks the slots that need new dots in @fresh.
 */
static void place_glyphs(struct auxtext_glass *glass, unsigned int slots,
			 const struct auxtext_picture *picture, u8 *slot_of, unsigned long *fresh)
{
	glass->clock++;
	for (unsigned int glyph = 0; glyph < picture->glyph_count; glyph++) {
		slot_of[glyph] = find_slot(glass, slots, &picture->glyphs[glyph]);
		if (slot_of[glyph] < slots)
			glass->used[slot_of[glyph]] = glass->clock;
	}

	for (unsigned int glyph = 0; glyph < picture->glyph_count; glyph++) {
		unsigned int slot;

		if (slot_of[glyph] < slots)
			continue;
		slot = oldest_slot(glass, slots);
		slot_of[glyph] = slot;
		glass->slots[slot] = picture->glyphs[glyph];
		glass->used[slot] = glass->clock;
		__set_bit(slot, fresh);
	}
}

static bool is_slot_in(u16 symbol, const unsigned long *slots)
{
	return auxtext_is_slot(symbol) && test_bit(auxtext_code(symbol), slots);
}

/*
 * Takes @slots off the glass, so that they can get new dots. Each cell that shows one of them gets
 * its symbol from @next, or a blank if that symbol is one of @slots too.
 */
static int vacate(struct auxtext_glass *glass, struct auxtext_panel *panel,
		  const struct auxtext_frame *next, const unsigned long *slots)
{
	bool changed = false;

	for (unsigned int y = 0; y < panel->rows; y++) {
		for (unsigned int x = 0; x < panel->columns; x++) {
			u16 symbol = next->cells[y][x];

			if (!is_slot_in(glass->frame.cells[y][x], slots))
				continue;
			glass->frame.cells[y][x] = is_slot_in(symbol, slots) ? AUXTEXT_BLANK :
									       symbol;
			changed = true;
		}
	}
	return changed ? panel->ops->paint(panel, &glass->frame) : 0;
}

static int define_and_paint(struct auxtext_glass *glass, struct auxtext_panel *panel,
			    const unsigned long *slots)
{
	unsigned int slot;

	for_each_set_bit(slot, slots, AUXTEXT_MAX_SLOTS) {
		int ret = panel->ops->define(panel, slot, &glass->slots[slot]);

		if (ret)
			return ret;
	}
	return panel->ops->paint(panel, &glass->frame);
}

/* Makes the glass show @picture. This changes @picture, so the caller cannot use it again. */
int auxtext_glass_show(struct auxtext_glass *glass, struct auxtext_panel *panel,
		       struct auxtext_picture *picture)
{
	DECLARE_BITMAP(fresh, AUXTEXT_MAX_SLOTS) = {};
	struct auxtext_frame *next = &picture->frame;
	u8 slot_of[AUXTEXT_MAX_SLOTS];
	int ret;

	place_glyphs(glass, auxtext_slots_in_use(panel), picture, slot_of, fresh);
	for (unsigned int y = 0; y < panel->rows; y++) {
		for (unsigned int x = 0; x < panel->columns; x++) {
			u16 *cell = &next->cells[y][x];

			if (auxtext_is_slot(*cell))
				*cell = AUXTEXT_SLOT + slot_of[auxtext_code(*cell)];
		}
	}

	ret = vacate(glass, panel, next, fresh);
	if (ret)
		return ret;
	glass->frame = *next;
	return define_and_paint(glass, panel, fresh);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_glass_show);

/* Sends the last frame and its glyphs again, trusting nothing that was sent before. */
int auxtext_glass_resend(struct auxtext_glass *glass, struct auxtext_panel *panel)
{
	DECLARE_BITMAP(shown, AUXTEXT_MAX_SLOTS) = {};
	int ret;

	for (unsigned int slot = 0; slot < panel->slots; slot++) {
		if (glass->used[slot] == glass->clock)
			__set_bit(slot, shown);
		else
			glass->slots[slot] = (struct auxtext_dots){};
	}

	ret = panel->ops->start(panel, false);
	if (ret)
		return ret;
	return define_and_paint(glass, panel, shown);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_glass_resend);
