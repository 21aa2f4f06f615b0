// SPDX-License-Identifier: LGPL-2.1-or-later
/* Choosing the size of a cell, each character's glyph, and the font that shapes a run. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "sources.h"

#define CACHE_SLOTS	256
#define SHAPERS_MAX	16
#define FNV_PRIME	16777619

/**
 * struct ax_fonts - the fonts of a display
 * @sources: where to look for a glyph
 * @cell: the size of a cell
 * @proportional: the main font is proportional, so every glyph has its own width
 * @box: what stands for a missing character in a ROM's picture; NULL on a panel
 * @cache: recent characters, by their code modulo CACHE_SLOTS. A glyph is NULL if no font has it
 * @tried_named: there has been an attempt to open @named_shaper
 * @named_shaper: the font that the user chose, or NULL
 * @shapers: the system's fonts that were found for earlier runs
 * @next_shaper: the one to be replaced next
 * @unshapeable: a hash of the last run for which the system had no font. A search is slow, and a
 *	marquee asks again at each step
 */
struct ax_fonts {
	struct ax_sources sources;
	struct ax_size cell;
	bool proportional;
	struct ax_dots *box;
	struct cached {
		uint32_t c;
		struct ax_dots *glyph;
		bool proportional;
	} cache[CACHE_SLOTS];
	bool tried_named;
	struct ax_shaper *named_shaper;
	struct ax_shaper *shapers[SHAPERS_MAX];
	size_t next_shaper;
	uint32_t unshapeable;
};

static unsigned int round_to_even(unsigned int dots)
{
	return dots + dots % 2;
}

/* A proportional font that the user did not choose comes last, so that columns line up. */
static bool is_second_best(const struct ax_source *source)
{
	return !source->named && source->proportional;
}

/* A cell is as wide as a digit. A ROM's glyphs of 5x7 or 7x8 dots leave the gap to the host. */
static int measure_cell(struct ax_fonts *fonts)
{
	struct ax_sources *sources = &fonts->sources;

	fonts->cell.width = 0;
	for (size_t i = 0; i < sources->count; i++) {
		struct ax_dots *digit = ax_sources_load(sources, i, '0');

		if (!digit && errno != ENOENT)
			return -1;
		if (!digit)
			continue;

		fonts->cell = (struct ax_size){ digit->advance, sources->height };
		fonts->proportional = sources->list[i].proportional;
		free(digit);
		if (sources->list[i].rom) {
			fonts->cell.width = round_to_even(fonts->cell.width);
			fonts->cell.height = round_to_even(fonts->cell.height);
		}
		if (!is_second_best(&sources->list[i]))
			break;
	}
	if (!fonts->cell.width && sources->named_path)
		fonts->cell = (struct ax_size){ (sources->height + 1) / 2, sources->height };
	fonts->proportional |= sources->count && sources->list[0].named &&
			       sources->list[0].proportional;
	return fonts->cell.width ? 0 : ax_fail(ERANGE);
}

/* The arguments and the errors are auxtext_display_set_font()'s. */
struct ax_fonts *ax_fonts_new(const char *name, unsigned int height)
{
	struct ax_fonts *fonts = calloc(1, sizeof(*fonts));
	bool chosen = name || height;

	if (!fonts)
		return NULL;

	fonts->cell = (struct ax_size){ AX_FB_CELL_WIDTH, AX_FB_CELL_HEIGHT };
	if (ax_sources_init(&fonts->sources, name, chosen ? height : AX_FB_CELL_HEIGHT) ||
	    (chosen && measure_cell(fonts))) {
		ax_fonts_free(fonts);
		return NULL;
	}
	return fonts;
}

static struct ax_dots *make_box(struct ax_size cell)
{
	struct ax_dots *box = ax_dots_new(cell.width, cell.height, NULL, 0);
	unsigned int right = cell.width - 2, bottom = cell.height - 2;

	for (unsigned int y = 1; box && y <= bottom; y++)
		for (unsigned int x = 0; x <= right; x++)
			box->dots[y * cell.width + x] = !x || x == right || y == 1 || y == bottom;
	return box;
}

/* For auxtext_rom_render(). */
struct ax_fonts *ax_fonts_of_rom(struct auxtext_rom *rom)
{
	struct ax_fonts *fonts = calloc(1, sizeof(*fonts));

	if (fonts && !ax_sources_init_rom(&fonts->sources, rom)) {
		fonts->cell.height = fonts->sources.height;
		fonts->cell.width = (fonts->cell.height + 1) / 2;
		fonts->proportional = true;
		fonts->box = make_box(fonts->cell);
		if (fonts->box)
			return fonts;
	}
	ax_fonts_free(fonts);
	return NULL;
}

void ax_fonts_free(struct ax_fonts *fonts)
{
	if (!fonts)
		return;

	for (size_t i = 0; i < CACHE_SLOTS; i++)
		free(fonts->cache[i].glyph);
	for (size_t i = 0; i < SHAPERS_MAX; i++)
		ax_shaper_close(fonts->shapers[i]);
	ax_shaper_close(fonts->named_shaper);
	free(fonts->box);
	ax_sources_release(&fonts->sources);
	free(fonts);
}

struct ax_size ax_fonts_get_cell(const struct ax_fonts *fonts)
{
	return fonts->cell;
}

static bool is_wide(uint32_t c)
{
	return utf8proc_charwidth((utf8proc_int32_t)c) == 2;
}

/* Whether to take it. A Chinese font's wide Greek letters and signs are a last resort. */
static bool suits_cells(const struct ax_fonts *fonts, const struct ax_source *source,
			const struct ax_dots *glyph, uint32_t c)
{
	if (source->named)
		return true;
	if (fonts->proportional)
		return source->proportional || is_wide(c) ||
		       glyph->advance < fonts->cell.height * 3 / 4;
	if (is_second_best(source))
		return false;
	return glyph->advance <= fonts->cell.width * (is_wide(c) ? 2 : 1);
}

/* Big digits are built of these, so they must fill the cell whatever the font. */
static struct ax_dots *make_block(struct ax_size cell, uint32_t c)
{
	unsigned int top = c == U'▄' ? cell.height / 2 : 0;
	unsigned int height = c == U'▀' ? cell.height / 2 : cell.height - top;
	struct ax_dots *glyph = ax_dots_new(cell.width, height, NULL, 0);

	if (glyph) {
		glyph->top = (int)top;
		memset(glyph->dots, 1, (size_t)cell.width * height);
	}
	return glyph;
}

/* How much it harms a glyph to merge line @y with the next. Closing a gap does little harm. */
static size_t cost_of_merging(const struct ax_dots *glyph, size_t y)
{
	const uint8_t *upper = glyph->dots + y * glyph->width, *lower = upper + glyph->width;
	size_t differences = 0;

	for (size_t x = 0; x < glyph->width; x++)
		differences += upper[x] != lower[x];
	if (differences && (!memchr(upper, 1, glyph->width) || !memchr(lower, 1, glyph->width)))
		return 1;
	return 2 * differences;
}

/* An accent above the row would be cut off, so shorten the letter by merging similar lines. */
static void lower_letter(struct ax_dots *glyph)
{
	for (; glyph->top < 0 && glyph->height > 1; glyph->top++, glyph->height--) {
		bool top_is_lit = memchr(glyph->dots, 1, glyph->width);
		size_t best = 0;
		uint8_t *upper;

		for (size_t y = 1; top_is_lit && y + 1 < glyph->height; y++)
			if (cost_of_merging(glyph, y) < cost_of_merging(glyph, best))
				best = y;
		upper = glyph->dots + best * glyph->width;
		for (size_t x = 0; x < glyph->width; x++)
			upper[glyph->width + x] |= upper[x];
		memmove(upper, upper + glyph->width, (glyph->height - best - 1) * glyph->width);
	}
}

static int choose(struct ax_fonts *fonts, struct cached *best)
{
	utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)best->c);

	if (!fonts->box && (best->c == U'█' || best->c == U'▀' || best->c == U'▄')) {
		best->glyph = make_block(fonts->cell, best->c);
		return best->glyph ? 0 : -1;
	}

	for (size_t i = 0; i < fonts->sources.count; i++) {
		const struct ax_source *source = &fonts->sources.list[i];
		struct ax_dots *glyph = ax_sources_load(&fonts->sources, i, best->c);
		bool suits = glyph && suits_cells(fonts, source, glyph, best->c);

		if (!glyph && errno != ENOENT)
			return -1;
		if (glyph && (suits || !best->glyph)) {
			free(best->glyph);
			*best = (struct cached){ best->c, glyph, source->proportional };
		} else {
			free(glyph);
		}
		if (suits)
			break;
	}

	if (best->glyph && category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO)
		lower_letter(best->glyph);
	return 0;
}

static const struct cached *look_up(struct ax_fonts *fonts, uint32_t c)
{
	struct cached *cached = &fonts->cache[c % CACHE_SLOTS], chosen = { .c = c };

	if (cached->c == c)
		return cached;
	if (choose(fonts, &chosen)) {
		free(chosen.glyph);
		return NULL;
	}
	free(cached->glyph);
	*cached = chosen;
	return cached;
}

/*
 * Fails with ENOENT if no font has the character. In cells, a wide character takes two, and so
 * does one whose only glyph is wide. A space needs no font.
 */
int ax_fonts_find(struct ax_fonts *fonts, uint32_t c, struct ax_found *found)
{
	bool is_space = utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_ZS;
	static const struct ax_dots blank;
	static const struct cached none;
	const struct cached *cached = is_space && !fonts->proportional ? &none : look_up(fonts, c);
	const struct ax_dots *glyph = cached ? cached->glyph : NULL;

	if (!cached)
		return -1;
	if (!glyph && !is_space)
		return ax_fail(ENOENT);

	found->glyph = glyph ? glyph : &blank;
	found->in_cells = !glyph || !(fonts->proportional || cached->proportional);
	if (!found->in_cells)
		found->width = glyph->advance;
	else if (is_wide(c) || found->glyph->advance > fonts->cell.width)
		found->width = 2 * fonts->cell.width;
	else
		found->width = fonts->cell.width;
	return 0;
}

/* What stands for a character that no font has. */
int ax_fonts_find_stand_in(struct ax_fonts *fonts, struct ax_found *found)
{
	if (!fonts->box)
		return ax_fonts_find(fonts, '?', found);
	*found = (struct ax_found){ fonts->box, fonts->box->advance, false };
	return 0;
}

struct search {
	const uint32_t *chars;
	size_t count;
	unsigned int height;
	struct ax_shaper *found;
};

static bool try_font(void *data, const char *path, int index)
{
	struct search *search = data;
	struct ax_shaper *shaper = ax_shaper_open(path, index, search->height, false);

	if (shaper && ax_shaper_can(shaper, search->chars, search->count))
		search->found = shaper;
	else
		ax_shaper_close(shaper);
	return search->found;
}

/* The user's font if it can shape the run. Otherwise, with @any_font, one of the system's. */
struct ax_shaper *ax_fonts_find_shaper(struct ax_fonts *fonts, const uint32_t *chars, size_t count,
				       bool any_font)
{
	struct search search = { chars, count, fonts->cell.height, NULL };
	const struct ax_sources *sources = &fonts->sources;
	struct ax_shaper **slot;
	uint32_t hash = 0;

	/* A monospaced font keeps to the cells wherever it can do without a shaper. */
	if (fonts->box || (!any_font && !fonts->proportional))
		return NULL;

	if (!fonts->tried_named && sources->named_path)
		fonts->named_shaper = ax_shaper_open(sources->named_path, sources->named_index,
						     search.height, true);
	fonts->tried_named = true;
	if (fonts->named_shaper && ax_shaper_can(fonts->named_shaper, chars, count))
		return fonts->named_shaper;

	for (size_t i = 0; any_font && i < SHAPERS_MAX; i++)
		if (fonts->shapers[i] && ax_shaper_can(fonts->shapers[i], chars, count))
			return fonts->shapers[i];

	for (size_t i = 0; i < count; i++)
		hash = (hash ^ chars[i]) * FNV_PRIME;
	if (!any_font || fonts->unshapeable == hash)
		return NULL;

	ax_visit_fonts_with(chars, count, try_font, &search);
	if (!search.found) {
		fonts->unshapeable = hash;
		return NULL;
	}
	slot = &fonts->shapers[fonts->next_shaper++ % SHAPERS_MAX];
	ax_shaper_close(*slot);
	*slot = search.found;
	return search.found;
}
