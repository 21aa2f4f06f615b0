// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Choosing the cells of a row that a narrower display shows. A number is shown whole
 * or not at all, since a part of it would be another number.
 */
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "pole.h"

/* A word this short beside a number is taken for its unit or currency, as in "12,50 EUR". */
#define UNIT_MAX	3

/* These patterns match a row in which class_of() has replaced each cell by its class. */
#define SIGN		"([-(] *([a$][a$.]{0,3} *)?)?"	/* as in -Fr. 12.50 */
#define PLAIN		"[.,]?0+([.,:_]0+)*"
#define SPACED		"0{1,3}( 000)+(,0+)?"	/* as in 1 234,50 */
#define SUFFIX		"%?[-)]?"
#define PAIR		"(^| )0{1,3}( ) +000([^0.]|$)"	/* would look SPACED with one blank */

/**
 * struct choice - the cells that are left
 * @classes: of each column of the pole display, with '#' in every column of a number
 * @spare: the columns that are blanks, and that a narrower gap can do without
 * @from: the column of each cell, or POLE_GAP
 * @count: the cells
 */
struct choice {
	char classes[POLE_COLUMNS + 1];
	bool spare[POLE_COLUMNS];
	uint8_t *from;
	size_t count;
};

bool pole_is_blank(const struct pole_cell *cell)
{
	return !cell->glyph.defined && (!cell->c || cell->c == ' ');
}

static char class_of(const struct pole_cell *cell)
{
	static const struct {
		uint32_t first, last;
		char letter;
	} classes[] = {
		{ '0', '9', '0' }, { U'¼', U'¾', '0' }, { U'٠', U'٩', '0' }, { U'๐', U'๙', '0' },
		{ '+', '+', '-' }, { '-', '-', '-' }, { U'±', U'±', '-' }, { U'–', U'—', '-' },
		{ '$', '$', '$' }, { U'¢', U'¥', '$' }, { U'₠', U'₿', '$' },
		{ '\'', '\'', '_' }, { '/', '/', '_' }, { 0xa0, 0xa0, '_' }, { U'’', U'’', '_' },
		{ '.', '.', '.' }, { ',', ',', ',' }, { ':', ':', ':' }, { '%', '%', '%' },
		{ '(', '(', '(' }, { ')', ')', ')' },
	};

	if (pole_is_blank(cell))
		return ' ';
	/* A till defines a glyph for a currency that its display lacks. */
	if (cell->glyph.defined)
		return '$';
	for (size_t i = 0; i < sizeof(classes) / sizeof(classes[0]); i++)
		if (cell->c >= classes[i].first && cell->c <= classes[i].last)
			return classes[i].letter;
	return 'a';
}

/* Where a point is the decimal mark, "2 125.00" is two numbers. */
static bool ends_number(const char *rest)
{
	return *rest != '0' && !(*rest == '.' && rest[1] == '0');
}

static void mark_numbers(struct choice *choice)
{
	static regex_t plain, any, pair;
	static bool ready;
	char *classes = choice->classes;
	regmatch_t match, groups[3];

	if (!ready && (regcomp(&plain, SIGN PLAIN SUFFIX, REG_EXTENDED) ||
		       regcomp(&any, SIGN "(" PLAIN "|" SPACED ")" SUFFIX, REG_EXTENDED) ||
		       regcomp(&pair, PAIR, REG_EXTENDED)))
		abort();
	ready = true;

	for (size_t x = 0; !regexec(&pair, classes + x, 3, groups, 0); x += groups[2].rm_eo)
		choice->spare[x + groups[2].rm_so] = false;
	for (char *hyphen; (hyphen = strstr(classes, "a-a"));)
		hyphen[1] = '_';

	for (; !regexec(&any, classes, 1, &match, 0); classes += match.rm_eo) {
		if (!ends_number(classes + match.rm_eo) && regexec(&plain, classes, 1, &match, 0))
			break;
		memset(classes + match.rm_so, '#', match.rm_eo - match.rm_so);
	}
}

/* The class of a cell that is left. There are only blanks beyond them. */
static char at(const struct choice *choice, size_t i)
{
	if (i >= choice->count || choice->from[i] == POLE_GAP)
		return ' ';
	return choice->classes[choice->from[i]];
}

static bool is_spare(const struct choice *choice, size_t i)
{
	return choice->from[i] == POLE_GAP || choice->spare[choice->from[i]];
}

static void drop(struct choice *choice, size_t first, size_t end)
{
	memmove(choice->from + first, choice->from + end, choice->count - end);
	choice->count -= end - first;
}

/* Goes left from @i over cells of the class @letter, or without @same over all other cells. */
static size_t back_over(const struct choice *choice, size_t i, char letter, bool same)
{
	while (i && (at(choice, i - 1) == letter) == same)
		i--;
	return i;
}

/* Takes a blank from the widest gap. One stays between two words. */
static bool narrow_gap(struct choice *choice)
{
	size_t best = 0, most = 0;

	for (size_t start = 0, end; start < choice->count; start = end + 1) {
		size_t spare;

		for (end = start; end < choice->count && is_spare(choice, end); end++)
			;
		spare = end - start;
		if (spare && start && end < choice->count)
			spare--;
		if (spare > most) {
			most = spare;
			best = start;
		}
	}

	if (most)
		drop(choice, best, best + 1);
	return most;
}

/* The first cell of a number between the start of the word and @end; or @end. */
static size_t find_number(const struct choice *choice, size_t end)
{
	size_t i = back_over(choice, end, ' ', false);

	while (i < end && at(choice, i) != '#')
		i++;
	return i;
}

/* Where the numbers and units at the end of the row start; its length if it has none. */
static size_t find_price(const struct choice *choice)
{
	size_t price = choice->count;

	for (size_t end = choice->count, start; end; end = start ? start - 1 : 0) {
		size_t number = find_number(choice, end);

		start = back_over(choice, end, ' ', false);
		if (number - start > UNIT_MAX)
			return number < end ? number : price;
		if (number < end || price < choice->count)
			price = start;
	}
	return price;
}

/* Shortens the words before the price by at least @excess cells, if there are as many. */
static void cut_label(struct choice *choice, size_t price, size_t excess)
{
	size_t end = price > excess ? price - 1 - excess : 0;

	/*
	 * Do not cut a word such as "500ml" after its number, since "500m" misleads. Leave no dash
	 * at the end either, since it would look like the price's sign.
	 */
	if (at(choice, end) != ' ')
		end = find_number(choice, end);
	while (end && strchr("-(_", at(choice, end - 1)))
		end--;

	/* Blanks make up for a longer cut, so that the price ends where the row does. */
	if (price > excess)
		memset(choice->from + end, POLE_GAP, price - excess - end);
	drop(choice, price > excess ? price - excess : 0, price);
}

/*
 * Shortens the row to @width. It drops, in this order: the words after the price, the words before
 * it, the first words of the price itself, and the price's unit.
 */
static void cut_words(struct choice *choice, size_t width)
{
	size_t after = choice->count - back_over(choice, choice->count, '#', false);
	size_t end = choice->count - after, length = end - back_over(choice, end, '#', true);

	if (find_price(choice) == choice->count) {
		while (end && at(choice, end) != ' ')
			end++;
		after -= choice->count - end;
		choice->count = end > width ? end : width;
	}
	if (choice->count > width)
		cut_label(choice, find_price(choice), choice->count - width);

	while (choice->count > width && choice->count > length + after) {
		for (end = 1; end < choice->count - length - after && at(choice, end - 1) != ' ';)
			end++;
		drop(choice, 0, end);
	}
	if (choice->count > width)
		choice->count = length <= width ? length : 0;
}

/* Cuts a moving text, always at its start. It would jump if each step were cut elsewhere. */
static void cut_start(struct choice *choice, size_t excess)
{
	for (size_t x = excess; choice->classes[x - 1] == '#' && choice->classes[x] == '#'; x++)
		choice->from[x] = POLE_GAP;
	drop(choice, 0, excess);
}

/* Fills @from with the column to show in each of the first cells, and returns their number. */
size_t pole_fit(const struct pole_view *view, unsigned int row, size_t width,
		uint8_t from[POLE_COLUMNS])
{
	struct choice choice = { .from = from, .count = POLE_COLUMNS };

	for (uint8_t x = 0; x < POLE_COLUMNS; x++) {
		from[x] = x;
		choice.classes[x] = class_of(&view->cells[row][x]);
		choice.spare[x] = choice.classes[x] == ' ';
	}
	if (width >= POLE_COLUMNS)
		return POLE_COLUMNS;

	mark_numbers(&choice);
	if (view->scrolled[row])
		cut_start(&choice, POLE_COLUMNS - width);
	if (back_over(&choice, choice.count, ' ', true) <= width)
		return width;

	while (choice.count > width && narrow_gap(&choice))
		;
	if (choice.count > width)
		cut_words(&choice, width);
	return choice.count;
}
