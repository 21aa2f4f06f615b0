// SPDX-License-Identifier: GPL-2.0
/* Keeps to one cell what a reader takes for one character: a letter with marks, or an emoji. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "internal.h"

struct composition {
	u16 mark;
	u16 base;
	u16 result;
};

struct pictographs {
	u32 first;
	u32 last;
};

#include "compose-data.h"

#define ZERO_WIDTH_NON_JOINER	0x200c
#define ZERO_WIDTH_JOINER	0x200d
#define FIRST_FLAG_LETTER	0x1f1e6
#define LAST_FLAG_LETTER	0x1f1ff
#define FIRST_SKIN_TONE		0x1f3fb
#define LAST_SKIN_TONE		0x1f3ff

/* Hangul composes by arithmetic: see section 3.12 of the Unicode Standard. */
#define HANGUL_LEAD		0x1100
#define HANGUL_LEADS		19
#define HANGUL_VOWEL		0x1161
#define HANGUL_VOWELS		21
#define HANGUL_NO_TAIL		0x11a7
#define HANGUL_TAILS		28
#define HANGUL_SYLLABLE		0xac00
#define HANGUL_SYLLABLES	(HANGUL_LEADS * HANGUL_VOWELS * HANGUL_TAILS)

static u32 compose_hangul(u32 base, u32 ch)
{
	u32 lead = base - HANGUL_LEAD, syllable = base - HANGUL_SYLLABLE;
	u32 vowel = ch - HANGUL_VOWEL, tail = ch - HANGUL_NO_TAIL;

	if (lead < HANGUL_LEADS && vowel < HANGUL_VOWELS)
		return HANGUL_SYLLABLE + (lead * HANGUL_VOWELS + vowel) * HANGUL_TAILS;
	if (syllable < HANGUL_SYLLABLES && !(syllable % HANGUL_TAILS) && tail &&
	    tail < HANGUL_TAILS)
		return base + tail;
	return 0;
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->mark == b->mark ? a->base - b->base : a->mark - b->mark;
}

/* The one character that NFC makes of the two, or 0. */
static u32 compose_pair(u32 base, u32 ch)
{
	const struct composition key = { .mark = ch, .base = base }, *found;

	if (ch < compositions[0].mark || ch > U16_MAX || base > U16_MAX)
		return 0;
	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			compare_composition);
	return found ? found->result : compose_hangul(base, ch);
}

static int compare_pictographs(const void *key, const void *element)
{
	const struct pictographs *range = element;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

static bool is_pictograph(u32 ch)
{
	return bsearch(&ch, pictographs, ARRAY_SIZE(pictographs), sizeof(*pictographs),
		       compare_pictographs);
}

static bool is_flag_letter(u32 ch)
{
	return ch >= FIRST_FLAG_LETTER && ch <= LAST_FLAG_LETTER;
}

/* The other parts of an emoji, such as a keycap or a tag, take no cell anyway. */
static bool continues_emoji(const struct auxtext_cursor *cursor, u32 ch)
{
	if (ch >= FIRST_SKIN_TONE && ch <= LAST_SKIN_TONE)
		return is_pictograph(cursor->base);
	return cursor->previous == ZERO_WIDTH_JOINER && is_pictograph(cursor->base) &&
	       is_pictograph(ch);
}

/*
 * Puts @ch on the screen, or joins it to the character before. Of an emoji sequence, only the first
 * character is kept.
 */
void auxtext_compose(struct auxtext_screen *screen, u32 ch)
{
	struct auxtext_cursor *cursor = &screen->cursor;
	bool ends_flag = is_flag_letter(cursor->base) && is_flag_letter(ch);
	u32 composed = compose_pair(cursor->base, ch);

	if (composed)
		auxtext_screen_replace_base(screen, composed);
	else if (ch == ZERO_WIDTH_NON_JOINER || ends_flag)
		cursor->base = 0;
	else if (!continues_emoji(cursor, ch))
		auxtext_screen_put(screen, ch);
	cursor->previous = ch;
}
