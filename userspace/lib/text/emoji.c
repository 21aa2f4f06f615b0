// SPDX-License-Identifier: LGPL-2.1-or-later
/* Of an emoji sequence, only the first character is shown, as in the driver. */
#include <utf8proc.h>

#include "line.h"

#define JOINER		0x200d
#define TONE_FIRST	0x1f3fb
#define TONE_LAST	0x1f3ff

static unsigned int class_of(uint32_t c)
{
	return utf8proc_get_property((utf8proc_int32_t)c)->boundclass;
}

static bool is_tone(uint32_t c)
{
	return c >= TONE_FIRST && c <= TONE_LAST;
}

static bool extends(uint32_t first, uint32_t last, uint32_t c)
{
	if (class_of(first) == UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR)
		return last == first && class_of(c) == UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR;
	if (class_of(first) != UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC)
		return false;

	return is_tone(c) ||
	       (last == JOINER && class_of(c) == UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC);
}

/*
 * Turns the visible rest of each sequence into non-joiners. They take no cell, but
 * keep two flags apart when a wrapped row is laid out again.
 */
void ax_join_emoji(uint32_t *chars, size_t count)
{
	uint32_t first = 0;

	for (size_t i = 0; i < count; i++) {
		if (i && extends(first, chars[i - 1], chars[i]))
			chars[i] = AX_NON_JOINER;
		else if (!ax_is_mark(chars[i]) && !ax_is_invisible(chars[i]))
			first = chars[i];
	}
}
