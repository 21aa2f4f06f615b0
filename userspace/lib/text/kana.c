// SPDX-License-Identifier: LGPL-2.1-or-later
/* Kana as a display takes them: in two cells if voiced, or in Hepburn's Latin letters. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "fallback.h"
#include "line.h"

#define SMALL_TSU_HIRAGANA	0x3063
#define SMALL_TSU_KATAKANA	0x30c3
#define LONG_VOWEL		0x30fc

/* In Unicode, each of these two is directly followed by its semi-voiced mark. */
#define VOICED_MARK		0x3099
#define HALF_VOICED_MARK	0xff9e

/**
 * struct romaji - a text that is being romanised
 * @chars: the result so far
 * @length: its length
 * @start: where the letters of the last syllable start; @length after anything else
 */
struct romaji {
	uint32_t *chars;
	size_t length;
	size_t start;
};

bool ax_is_voiced_mark(uint32_t c)
{
	return c == VOICED_MARK || c == VOICED_MARK + 1;
}

/* The voiced kana that the two make, or 0. */
uint32_t ax_join_kana(uint32_t kana, uint32_t mark)
{
	utf8proc_int32_t pair[] = { (utf8proc_int32_t)kana, (utf8proc_int32_t)mark };

	if (!ax_is_kana(kana) || !ax_is_voiced_mark(mark))
		return 0;

	return utf8proc_normalize_utf32(pair, 2, UTF8PROC_COMPOSE) == 1 ? pair[0] : 0;
}

/* A copy of @chars to free(), in which each voiced kana is its two parts. */
uint32_t *ax_split_kana(const uint32_t *chars, size_t *count)
{
	utf8proc_int32_t *parts = calloc(2 * *count + 1, sizeof(*parts));
	size_t length = 0;

	if (!parts)
		return NULL;

	for (size_t i = 0; i < *count; i++) {
		parts[length] = (utf8proc_int32_t)chars[i];
		length += !ax_is_kana(chars[i]) ? 1 :
			  utf8proc_decompose_char(parts[length], parts + length, 2,
						  UTF8PROC_DECOMPOSE, NULL);
	}

	*count = length;
	return (uint32_t *)parts;
}

static bool is_vowel(uint32_t c)
{
	return c && c < 0x80 && strchr("aeiou", (int)c);
}

/* The last letter of the syllable before, or 0. */
static uint32_t last_letter(const struct romaji *romaji)
{
	return romaji->length > romaji->start ? romaji->chars[romaji->length - 1] : 0;
}

static void put_letters(struct romaji *romaji, const uint16_t *letters)
{
	while (*letters)
		romaji->chars[romaji->length++] = *letters++;
}

static void put_syllable(struct romaji *romaji, const uint16_t *letters)
{
	romaji->start = romaji->length;
	put_letters(romaji, letters);
}

/* A small tsu doubles the next consonant, and without one is a catch of the breath. */
static void put_stop(struct romaji *romaji, uint32_t next)
{
	const uint16_t *letters = ax_is_kana(next) ? ax_find_fallback(next) : NULL;
	bool consonant = letters && *letters != '~' && !is_vowel(*letters);

	if (consonant)
		romaji->chars[romaji->length++] = *letters == 'c' ? 't' : *letters;
	else
		romaji->chars[romaji->length++] = '\'';
	romaji->start = romaji->length;
}

/* A small kana takes the place of the vowel before it: kya, sha, fa, wi. */
static void put_small(struct romaji *romaji, const uint16_t *letters)
{
	uint32_t vowel = last_letter(romaji);

	if (is_vowel(vowel) && vowel != *letters && *letters != 'k') {
		romaji->length--;
		if (!last_letter(romaji) && is_vowel(*letters))
			romaji->chars[romaji->length++] = vowel == 'i' ? 'y' : 'w';
	}

	/* Drop the y after j, sh and ch (ja, sha, cha), but keep it after a plain h (hya). */
	if (*letters == 'y' && (last_letter(romaji) == 'j' ||
				(last_letter(romaji) == 'h' && romaji->length > romaji->start + 1)))
		letters++;
	put_letters(romaji, letters);
}

/* Returns false for a character that has no Latin letters. */
static bool put_kana(struct romaji *romaji, uint32_t c, uint32_t next)
{
	const uint16_t *letters = ax_find_fallback(c);
	uint32_t last = last_letter(romaji);

	if (c == LONG_VOWEL)
		romaji->chars[romaji->length++] = is_vowel(last) ? last : '-';
	else if (c == SMALL_TSU_HIRAGANA || c == SMALL_TSU_KATAKANA)
		put_stop(romaji, next);
	else if (!letters)
		return false;
	else if (*letters == '~')
		put_small(romaji, letters + 1);
	else
		put_syllable(romaji, letters);

	return true;
}

/* The character at @index, or 0 at the end. A half-width mark joins its kana. */
static uint32_t take(const uint32_t *chars, size_t count, size_t *index)
{
	uint32_t c = *index < count ? chars[(*index)++] : 0;
	uint32_t next = *index < count ? chars[*index] : 0;
	uint32_t voiced = 0;

	if (next == HALF_VOICED_MARK || next == HALF_VOICED_MARK + 1)
		voiced = ax_join_kana(c, next - HALF_VOICED_MARK + VOICED_MARK);

	*index += !!voiced;
	return voiced ? voiced : c;
}

/* A copy of @chars to free(), with Latin letters for the kana that @repertoire would lose. */
uint32_t *ax_romanize(const uint32_t *chars, size_t *count, struct ax_repertoire *repertoire)
{
	struct romaji romaji = { .chars = calloc(*count * AX_FALLBACK_MAX + 1, sizeof(*chars)) };

	if (!romaji.chars)
		return NULL;

	for (size_t i = 0; i < *count;) {
		uint32_t c = take(chars, *count, &i);
		size_t after = i;

		if (ax_is_kana(c) && repertoire->match(repertoire, c) == AUXTEXT_MATCH_LOST &&
		    put_kana(&romaji, c, take(chars, *count, &after)))
			continue;

		romaji.chars[romaji.length++] = c;
		romaji.start = romaji.length;
	}

	*count = romaji.length;
	return romaji.chars;
}
