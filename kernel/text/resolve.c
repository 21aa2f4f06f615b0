// SPDX-License-Identifier: GPL-2.0
/* The glyph search: finds the ways to show each cell, and the best that the slots allow. */

#include <auxtext/compat.h>
#include <linux/bitfield.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "resolve.h"
#include "table.h"
#include "unicode.h"

static_assert(AUXTEXT_MAX_ROWS * AUXTEXT_MAX_COLUMNS == AUXTEXT_CELLS_MAX);

/* While the search runs, a cell with this bit holds an index into the needs. */
#define PENDING		BIT(15)

#define FULL_BLOCK	0x2588

/* What may stand for a user's glyph that gets no slot. A letter or a digit would mislead. */
static const u16 shapes[] = {
	/* █▄▀▌▐■░▒▓▁▂▃▅▆▇▏▍▊ */
	0x2588, 0x2584, 0x2580, 0x258c, 0x2590, 0x25a0, 0x2591, 0x2592, 0x2593,
	0x2581, 0x2582, 0x2583, 0x2585, 0x2586, 0x2587, 0x258f, 0x258d, 0x258a,
	/* _-=≡‾¯|.:+*#<>^ */
	0x005f, 0x002d, 0x003d, 0x2261, 0x203e, 0x00af, 0x007c, 0x002e, 0x003a,
	0x002b, 0x002a, 0x0023, 0x003c, 0x003e, 0x005e,
	/* ←→↑↓▲▼▶◀►◄●○•♥♪° */
	0x2190, 0x2192, 0x2191, 0x2193, 0x25b2, 0x25bc, 0x25b6, 0x25c0, 0x25ba,
	0x25c4, 0x25cf, 0x25cb, 0x2022, 0x2665, 0x266a, 0x00b0,
};

/* Whether the ROM has @ch at the code of the same number. Most text needs no further search. */
static bool is_own_code(const struct auxtext_panel *panel, u32 ch)
{
	return ch >= AUXTEXT_USER_GLYPHS && ch < AUXTEXT_PAGE_SIZE && panel->rom[0][ch] == ch;
}

static u16 find_code(const struct auxtext_panel *panel, u32 ch)
{
	if (is_own_code(panel, ch))
		return ch;
	for (unsigned int page = 0; page < panel->rom_pages; page++)
		for (unsigned int code = 0; code < AUXTEXT_PAGE_SIZE; code++)
			if (panel->rom[page][code] == ch)
				return page * AUXTEXT_PAGE_SIZE + code;
	return 0;
}

/* The symbol for @ch or an identical letter, or 0. */
static u16 find_in_rom(const struct auxtext_panel *panel, u32 ch)
{
	u32 twin = ch;

	do {
		u16 symbol = find_code(panel, twin);

		if (symbol)
			return symbol;
		twin = auxtext_next_twin(twin);
	} while (twin != ch);

	twin = auxtext_half_width(ch);
	return twin ? find_code(panel, twin) : 0;
}

static bool find_in_font(struct auxtext_font *font, u32 ch, struct auxtext_dots *dots)
{
	u32 twin = ch;

	do {
		if (!font->lookup(font, twin, dots))
			return true;
		twin = auxtext_next_twin(twin);
	} while (twin != ch);
	return false;
}

static void offer_dots(struct auxtext_need *need, const struct auxtext_panel *panel, u32 ch,
		       struct auxtext_dots dots, unsigned int cost)
{
	struct auxtext_option *option = need->options;

	memset(dots.rows + panel->cell_height, 0, AUXTEXT_GLYPH_HEIGHT - panel->cell_height);
	if (!memchr_inv(&dots, 0, sizeof(dots))) {
		auxtext_offer(need, AUXTEXT_BLANK, ch, cost);
		return;
	}

	for (; option < need->options + need->option_count; option++)
		if (auxtext_same_dots(&option->dots, &dots))
			return;
	if (need->option_count == AUXTEXT_MAX_OPTIONS)
		return;
	*option = (struct auxtext_option){ .dots = dots, .ch = ch, .cost = cost };
	need->option_count++;
}

static void offer_char(struct auxtext_need *need, const struct auxtext_panel *panel,
		       struct auxtext_font *font, u32 ch, unsigned int cost)
{
	struct auxtext_dots dots;
	u16 symbol;

	if (!ch || cost >= need->cost)
		return;
	symbol = find_in_rom(panel, ch);
	if (symbol)
		auxtext_offer(need, symbol, ch, cost);
	else if (find_in_font(font, ch, &dots))
		offer_dots(need, panel, ch, dots, cost);
}

/* Lists the ways to show a character, down to the first that needs no slot. */
static void find_options(struct auxtext_need *need, const struct auxtext_screen *screen,
			 struct auxtext_font *font)
{
	unsigned int cost = COST_NONE;
	u32 ch = need->ch;

	if (need->user)
		offer_dots(need, screen->panel, ch, screen->user[ch], COST_NONE);
	if (need->user || ch == UNICODE_REPLACEMENT)
		return;

	for (unsigned int step = 0; ch && step < AUXTEXT_MAX_STEPS; step++) {
		enum auxtext_cost more;
		u32 capital;

		offer_char(need, screen->panel, font, ch, cost);
		if (need->cost <= cost)
			return;
		capital = auxtext_capital(ch);
		ch = auxtext_fallback(ch, &more);
		if (capital != ch)
			offer_char(need, screen->panel, font, capital, cost + COST_CAPITAL);
		cost += more;
	}
}

/*
 * Offers the ROM's shapes as stand-ins for a user's glyph. The built-in font tells only roughly
 * what they look like, so only the full block can count as an exact match.
 */
static void offer_shapes(struct auxtext_need *need, const struct auxtext_panel *panel)
{
	for (const u16 *shape = shapes; shape < shapes + ARRAY_SIZE(shapes); shape++) {
		struct auxtext_dots dots;
		unsigned int cost;
		u16 symbol;

		if (auxtext_builtin_lookup(*shape, panel->cell_height, &dots))
			continue;
		cost = auxtext_wrong_dots(need, &dots);
		if (!cost && *shape != FULL_BLOCK)
			cost = 1;
		symbol = cost < need->cost ? find_code(panel, *shape) : 0;
		if (symbol)
			auxtext_offer(need, symbol, *shape, cost);
	}
}

/* The index of the need for @ch, or else the number of needs. */
static unsigned int find_need(const struct auxtext_demand *demand, u32 ch)
{
	unsigned int index = 0;

	while (index < demand->need_count && demand->needs[index].ch != ch)
		index++;
	return index;
}

/* Counts one more cell that holds @ch, and returns the index of its need. */
static unsigned int add_need(struct auxtext_demand *demand, const struct auxtext_screen *screen,
			     struct auxtext_font *font, u32 ch)
{
	unsigned int index = find_need(demand, ch);
	struct auxtext_need *need = &demand->needs[index];

	if (index < demand->need_count) {
		need->count++;
		return index;
	}

	*need = (struct auxtext_need){
		.ch = ch,
		.user = ch < AUXTEXT_USER_GLYPHS,
		.count = 1,
		.symbol = '?',
		.shown = '?',
		.cost = COST_MARK,
	};
	find_options(need, screen, font);
	return demand->need_count++;
}

static void meet_needs(struct auxtext_picture *picture, const struct auxtext_panel *panel)
{
	struct auxtext_demand *demand = &picture->demand;

	if (!auxtext_slots_suffice(demand, panel->slots))
		for (unsigned int i = 0; i < demand->need_count; i++)
			if (auxtext_is_inexact_user_glyph(&demand->needs[i]))
				offer_shapes(&demand->needs[i], panel);
	picture->glyph_count = auxtext_share_slots(demand, picture->glyphs, panel->slots);
}

static u16 resolve_cell(struct auxtext_demand *demand, const struct auxtext_screen *screen,
			struct auxtext_font *font, u32 cell)
{
	u32 ch = cell & CELL_CHAR;

	if (cell & CELL_CODE)
		return FIELD_GET(CELL_CODE, cell);
	if (is_own_code(screen->panel, ch))
		return ch;
	return PENDING | add_need(demand, screen, font, ch);
}

/* Fills in all of @frame but its cells. Returns the shift that is left to software. */
static unsigned int resolve_flags(struct auxtext_frame *frame, const struct auxtext_screen *screen)
{
	const struct auxtext_panel *panel = screen->panel;
	unsigned int shift = screen->shift;
	bool in_view;

	frame->on = screen->flags & SCREEN_ON;
	frame->backlight = screen->flags & (SCREEN_BACKLIGHT | SCREEN_FLASHING);
	frame->tall = auxtext_screen_is_tall(screen);
	frame->shift = (panel->capabilities & AUXTEXT_CAP_SHIFT) && !frame->tall ? shift : 0;
	shift -= frame->shift;

	frame->x = (min(screen->cursor.x, panel->columns - 1) + AUXTEXT_MAX_COLUMNS - shift) %
		   AUXTEXT_MAX_COLUMNS;
	in_view = screen->cursor.y < (screen->flags & SCREEN_ONE_LINE ? 1 : panel->rows);
	frame->y = in_view ? screen->cursor.y : 0;
	frame->cursor = in_view && (screen->flags & SCREEN_CURSOR);
	frame->blink = in_view && (screen->flags & SCREEN_BLINK);
	return shift;
}

/**
 * auxtext_resolve() - find the best picture of a screen that its panel can show
 * @picture: the result, which depends on nothing but the other arguments
 * @screen: the text
 * @font: glyphs for what the panel's ROM lacks
 */
void auxtext_resolve(struct auxtext_picture *picture, const struct auxtext_screen *screen,
		     struct auxtext_font *font)
{
	const struct auxtext_panel *panel = screen->panel;
	struct auxtext_frame *frame = &picture->frame;
	struct auxtext_demand *demand = &picture->demand;
	unsigned int shift = resolve_flags(frame, screen);

	demand->need_count = 0;
	for (unsigned int y = 0; y < AUXTEXT_MAX_ROWS; y++) {
		memset16(frame->cells[y], AUXTEXT_BLANK, AUXTEXT_MAX_COLUMNS);
		for (unsigned int x = 0; y < panel->rows && x < panel->columns; x++)
			frame->cells[y][x] = resolve_cell(demand, screen, font,
							  auxtext_screen_cell(screen, shift, x, y));
	}

	meet_needs(picture, panel);

	for (unsigned int y = 0; y < panel->rows; y++) {
		for (unsigned int x = 0; x < panel->columns; x++) {
			u16 *cell = &frame->cells[y][x];

			if (*cell & PENDING)
				*cell = demand->needs[*cell & ~PENDING].symbol;
		}
	}
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_resolve);

/**
 * auxtext_describe_cell() - tell what auxtext_resolve() has made of a character
 * @picture: its result
 * @cell: names a character of that screen, and gets the rest
 */
void auxtext_describe_cell(const struct auxtext_picture *picture, struct auxtext_cell *cell)
{
	const struct auxtext_demand *demand = &picture->demand;
	unsigned int index = find_need(demand, cell->codepoint);
	const struct auxtext_need *need;

	cell->shown = cell->codepoint;
	cell->match = AUXTEXT_MATCH_EXACT;
	cell->flags = 0;
	if (index == demand->need_count)
		return;

	need = &demand->needs[index];
	cell->shown = need->shown;
	if (need->cost)
		cell->match = need->cost < COST_MARK ? AUXTEXT_MATCH_FALLBACK : AUXTEXT_MATCH_LOST;
	if (auxtext_is_slot(need->symbol))
		cell->flags |= AUXTEXT_CELL_SLOT;
	if (auxtext_wanted_glyph(need))
		cell->flags |= AUXTEXT_CELL_CROWDED;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_describe_cell);
