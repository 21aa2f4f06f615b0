// SPDX-License-Identifier: LGPL-2.1-or-later
/* Big digits, built from a few kinds of cell so that they fit any display's slots. */
#include <stdlib.h>
#include <string.h>

#include "layout.h"

#define DIGITS		"0123456789"
#define BIG_CHARS	DIGITS "-:., "

/* The kinds of cell, as drawn below: solid, top, bottom, both, a dot, a point, a comma, blank. */
#define PIECES		"#^_=o., "

/* The slots that the strokes and a solid cell may take. */
#define STROKE_SLOTS	4

#define DIGIT_WIDTH	3

/* BIG_CHARS, each in DIGIT_WIDTH columns and a spare one. */
static const char *const two_rows[] = {
	"#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# __  o               ",
	"#_# _#_ #__ __#   # __# #_#   # #_# __#     o   .   ,       ",
};

static const char *const four_rows[] = {
	"#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#                     ",
	"# #  #  __# __# #_# #__ #__   # #_# #_# __  o               ",
	"# #  #  #     #   #   # # #   # # #   #     o               ",
	"#_# _#_ #__ __#   # __# #_#   # #_# __#         o   ,       ",
};

/* Three ways to show PIECES, from the best-looking to the one that every display has. */
static const uint32_t strokes[] = {
	U'█', AX_CELL_TOP, AX_CELL_BOTTOM, AX_CELL_BOTH, U'•', '.', ',', ' '
};
static const uint32_t blocks[] = { U'█', U'▀', U'▄', U'≡', U'•', '.', ',', ' ' };
static const uint32_t ascii[] = { '#', '"', '_', '=', '.', '.', ',', ' ' };

/*
 * Whether the display has the first @count of blocks[]. The bullet needs no check, since it has
 * fallbacks on every display.
 */
static bool has_blocks(const struct auxtext_display *display, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (ax_match(display, blocks[i]) != AUXTEXT_MATCH_EXACT)
			return false;
	return true;
}

static const uint32_t *choose_pieces(const struct auxtext_display *display, unsigned int height)
{
	/* Four rows have room for half blocks, and need no cell with two strokes. */
	if (height == ARRAY_SIZE(four_rows))
		return has_blocks(display, 3) ? blocks : ascii;
	if (display->info.slots >= STROKE_SLOTS)
		return strokes;
	return has_blocks(display, 4) ? blocks : ascii;
}

static bool is_digit(char c)
{
	return c >= '0' && c <= '9';
}

/*
 * A space between two digits is as wide as a colon, so that a clock can blink its colon. Any other
 * space is as wide as a digit.
 */
static unsigned int width_at(const char *text, size_t i)
{
	if (text[i] == ':' || text[i] == '.' || text[i] == ',' ||
	    (text[i] == ' ' && i && is_digit(text[i - 1]) && is_digit(text[i + 1])))
		return 1;
	return text[i] == '-' ? 2 : DIGIT_WIDTH;
}

/**
 * struct item - one big character, or a run of text of ordinary size in the last row
 * @text: where it starts
 * @size: its bytes
 * @width: its cells
 * @big: it is a big character
 */
struct item {
	const char *text;
	size_t size;
	size_t width;
	bool big;
};

/**
 * struct plan - how a text fills a field
 * @items: the text
 * @count: their number
 * @small_from: from this item on, big characters are of ordinary size too
 * @tight: no blank column stands beside a colon, a point or a comma
 */
struct plan {
	struct item *items;
	size_t count;
	size_t small_from;
	bool tight;
};

/*
 * Returns how many bytes at the start of @text are of ordinary size. The text up to the next digit
 * is big only if all of its characters can be. A minus sign just before that digit stays big.
 */
static size_t small_run(const char *text)
{
	size_t size = strcspn(text, DIGITS);

	if (strspn(text, BIG_CHARS) >= size)
		return 0;
	return size - (text[size] && text[size - 1] == '-');
}

static int split(struct plan *plan, const struct auxtext_display *display, const char *text)
{
	for (size_t i = 0; text[i]; i += plan->items[plan->count++].size) {
		size_t size = !i || is_digit(text[i - 1]) ? small_run(text + i) : 0;
		char *run = size ? strndup(text + i, size) : NULL;
		int width = size ? -1 : (int)width_at(text, i);

		if (run)
			width = auxtext_display_measure(display, run);
		free(run);
		if (width < 0)
			return -1;
		plan->items[plan->count] = (struct item){ text + i, size ? size : 1, width, !size };
	}
	plan->small_from = plan->count;
	return 0;
}

static bool is_big(const struct plan *plan, size_t i)
{
	return plan->items[i].big && i < plan->small_from;
}

static size_t width_of(const struct plan *plan, size_t i)
{
	return plan->items[i].big && !is_big(plan, i) ? 1 : plan->items[i].width;
}

static unsigned int gap_before(const struct plan *plan, size_t i)
{
	if (!i || !is_big(plan, i - 1) || !is_big(plan, i))
		return 0;
	return !plan->tight || (width_of(plan, i - 1) > 1 && width_of(plan, i) > 1);
}

static size_t measure(const struct plan *plan)
{
	size_t width = 0;

	for (size_t i = 0; i < plan->count; i++)
		width += gap_before(plan, i) + width_of(plan, i);
	return width;
}

/*
 * If room is short, seconds or decimals shrink to ordinary size before anything is cut. Returns the
 * cells that the whole text needs.
 */
static size_t make_fit(struct plan *plan, size_t width)
{
	size_t all = plan->count, needed;

	plan->tight = measure(plan) > width;
	for (plan->small_from = all < width ? all : width; plan->small_from; plan->small_from--)
		if ((plan->small_from == all ||
		     strchr(":.,", *plan->items[plan->small_from].text)) &&
		    measure(plan) <= width)
			return measure(plan);

	plan->small_from = all;
	needed = measure(plan);
	for (plan->count = all < width ? all : width; measure(plan) > width; plan->count--) {
		struct item *last = &plan->items[plan->count - 1];
		size_t excess = measure(plan) - width;

		if (!last->big && last->width > excess) {
			last->width -= excess;
			break;
		}
	}
	return needed;
}

static void draw_big(struct ax_cell *cells, const struct auxtext_update *update,
		     unsigned int height, const struct item *item, const uint32_t *pieces)
{
	const char *const *art = height == ARRAY_SIZE(two_rows) ? two_rows : four_rows;
	size_t from = (strchr(BIG_CHARS, *item->text) - BIG_CHARS) * (DIGIT_WIDTH + 1);

	for (unsigned int y = 0; y < height; y++, cells += update->columns)
		for (size_t x = 0; x < item->width; x++)
			cells[x].c = pieces[strchr(PIECES, art[y][from + x]) - PIECES];
}

static int draw(struct auxtext_update *update, const struct plan *plan, unsigned int row,
		unsigned int column, unsigned int height)
{
	const uint32_t *pieces = choose_pieces(update->display, height);
	int result = 0;

	for (size_t i = 0; !result && i < plan->count; column += width_of(plan, i++)) {
		const struct item *item = &plan->items[i];
		char *run;

		column += gap_before(plan, i);
		if (is_big(plan, i)) {
			draw_big(ax_find_cells(update, row, column, 0), update, height, item,
				 pieces);
			continue;
		}
		run = strndup(item->text, item->size);
		result = run ? auxtext_update_put_text(update, row + height - 1, column,
						       width_of(plan, i), run,
						       AUXTEXT_ALIGN_LEFT) : -1;
		free(run);
	}
	return result;
}

int auxtext_update_put_big(struct auxtext_update *update, unsigned int row, unsigned int column,
			   unsigned int width, unsigned int height, const char *text,
			   enum auxtext_align align)
{
	struct ax_cell *cells = ax_find_cells(update, row, column, width);
	size_t length = strnlen(text, AUXTEXT_TEXT_MAX + 1);
	struct plan plan = { 0 };
	int needed = -1;

	if (length > AUXTEXT_TEXT_MAX)
		return ax_fail(E2BIG);
	if ((height != ARRAY_SIZE(two_rows) && height != ARRAY_SIZE(four_rows)) ||
	    (unsigned int)align > AUXTEXT_ALIGN_RIGHT)
		return ax_fail(EINVAL);
	if (!cells || height > update->rows - row)
		return ax_fail(ERANGE);

	plan.items = calloc(length + 1, sizeof(*plan.items));
	if (plan.items && !split(&plan, update->display, text)) {
		needed = (int)make_fit(&plan, width);
		for (unsigned int y = 0; y < height; y++, cells += update->columns)
			for (unsigned int x = 0; x < width; x++)
				cells[x] = (struct ax_cell){ .c = ' ' };
		column += ax_indent(align, false, width - measure(&plan));
		if (draw(update, &plan, row, column, height))
			needed = -1;
	}
	free(plan.items);
	return needed;
}
