// SPDX-License-Identifier: LGPL-2.1-or-later
/* Spelling out the characters that a display lacks, in as many cells as it takes. */
#include <stdlib.h>
#include <utf8proc.h>

#include "fallback.h"
#include "line.h"

#include "fallback-data.h"

/* What one character becomes, through all its steps. A longer result is not used. */
#define SPELLING_MAX	(2 * AX_FALLBACK_MAX)

struct speller {
	struct ax_repertoire *repertoire;
	uint32_t *chars;
	size_t length;
	size_t limit;
	bool raised;	/* the last character is a raised digit that was spelled out */
};

static int compare(const void *key, const void *element)
{
	return (int)*(const uint32_t *)key - (int)((const struct ax_fallback *)element)->c;
}

/* The characters of its fallback, ending with 0; or NULL. */
const uint16_t *ax_find_fallback(uint32_t c)
{
	const struct ax_fallback *entry;

	if (c < fallbacks[0].c)
		return NULL;

	entry = bsearch(&c, fallbacks, ARRAY_SIZE(fallbacks), sizeof(*entry), compare);
	return entry ? entry->chars : NULL;
}

/*
 * Whether to spell @c out even if the display has a fallback of one cell for it:
 * "ss" says more than "s". For quotes, dashes and kana the display's will do.
 */
bool ax_is_better_spelled(uint32_t c)
{
	utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)c);
	const uint16_t *fallback = ax_find_fallback(c);

	return fallback && fallback[1] && !ax_is_kana(c) && category != UTF8PROC_CATEGORY_PI &&
	       category != UTF8PROC_CATEGORY_PF && category != UTF8PROC_CATEGORY_PD;
}

static bool put(struct speller *speller, uint32_t c)
{
	if (speller->length == speller->limit)
		return false;

	speller->chars[speller->length++] = c;
	speller->raised = false;
	return true;
}

static bool follows_digit(const struct speller *speller)
{
	uint32_t last = speller->length ? speller->chars[speller->length - 1] : 0;

	return utf8proc_category((utf8proc_int32_t)last) == UTF8PROC_CATEGORY_ND;
}

static bool spell(struct speller *speller, uint32_t c);

/* Adds all of @fallback, or nothing if the display would lose any of it. */
static bool put_fallback(struct speller *speller, const uint16_t *fallback)
{
	bool raised = fallback[0] == '^' && fallback[1];
	size_t start = speller->length;

	if ((raised && speller->raised) ||
	    (fallback[0] == ' ' && fallback[1] && !follows_digit(speller)))
		fallback++;

	for (; *fallback; fallback++) {
		if (!spell(speller, *fallback)) {
			speller->length = start;
			return false;
		}
	}
	speller->raised = raised;
	return true;
}

/* Adds @c or its fallback. Returns false if it is lost. Kana have a pass of their own. */
static bool spell(struct speller *speller, uint32_t c)
{
	const uint16_t *fallback = ax_find_fallback(c);
	enum auxtext_match match;

	if (c < 0x80 || ax_is_kana(c))
		return put(speller, c);

	match = speller->repertoire->match(speller->repertoire, c);
	if (match == AUXTEXT_MATCH_EXACT ||
	    (match == AUXTEXT_MATCH_FALLBACK && !ax_is_better_spelled(c)))
		return put(speller, c);
	if (fallback && put_fallback(speller, fallback))
		return true;
	return put(speller, c) && match != AUXTEXT_MATCH_LOST;
}

/* A copy of @chars to free(), with fallbacks for what @repertoire lacks. */
uint32_t *ax_spell_out(const uint32_t *chars, size_t *count, struct ax_repertoire *repertoire)
{
	struct speller speller = {
		.repertoire = repertoire,
		.chars = calloc(*count * SPELLING_MAX + 1, sizeof(*chars)),
	};

	if (!speller.chars)
		return NULL;

	for (size_t i = 0; i < *count; i++) {
		speller.limit = speller.length + SPELLING_MAX;
		if (ax_find_fallback(chars[i]))
			spell(&speller, chars[i]);
		else
			put(&speller, chars[i]);
	}

	*count = speller.length;
	return speller.chars;
}
