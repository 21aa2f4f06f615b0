/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The table of fallbacks, which tools/mkunicode writes to fallback-data.h. */
#ifndef AUXTEXT_FALLBACK_H
#define AUXTEXT_FALLBACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define AX_FALLBACK_MAX	6

/**
 * struct ax_fallback - what to show for a character that a display lacks
 * @c: the character; the table is sorted by it
 * @chars: the others, which may have fallbacks in turn; the unused ones are 0.
 * A leading space is for use after a digit. A leading '^' marks a raised digit,
 * and a leading '~' a small kana.
 */
struct ax_fallback {
	uint32_t c;
	uint16_t chars[AX_FALLBACK_MAX + 1];
};

const uint16_t *ax_find_fallback(uint32_t c);

/* Hiragana and katakana at full width, with their marks. */
static inline bool ax_is_kana(uint32_t c)
{
	return c >= 0x3041 && c <= 0x30fe;
}

#endif
