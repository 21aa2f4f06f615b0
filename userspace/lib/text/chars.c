// SPDX-License-Identifier: LGPL-2.1-or-later
/* The characters of a text, and which of them take a cell. The driver counts alike. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "line.h"

#define MARKS_IN_A_RUN	32
#define GRAPHEME_JOINER	0x34f

static utf8proc_category_t category(uint32_t c)
{
	return utf8proc_category((utf8proc_int32_t)c);
}

bool ax_is_mark(uint32_t c)
{
	return category(c) == UTF8PROC_CATEGORY_MN || category(c) == UTF8PROC_CATEGORY_ME;
}

bool ax_is_invisible(uint32_t c)
{
	return category(c) == UTF8PROC_CATEGORY_CF;
}

/* Whether the driver might join @c to the cell before it, as a skin tone or half a flag. */
bool ax_may_join(uint32_t c)
{
	switch (utf8proc_get_property((utf8proc_int32_t)c)->boundclass) {
	case UTF8PROC_BOUNDCLASS_EXTEND:
	case UTF8PROC_BOUNDCLASS_SPACINGMARK:
	case UTF8PROC_BOUNDCLASS_V:
	case UTF8PROC_BOUNDCLASS_T:
	case UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR:
		return true;
	default:
		return false;
	}
}

/* A digit of another script, and no mere style of an ASCII one. */
bool ax_is_native_digit(uint32_t c)
{
	return c >= 0x80 && category(c) == UTF8PROC_CATEGORY_ND &&
	       !utf8proc_get_property((utf8proc_int32_t)c)->decomp_type;
}

static uint32_t without_control(uint32_t c)
{
	if ((c >= '\t' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029)
		return ' ';

	return category(c) == UTF8PROC_CATEGORY_CC ? '?' : c;
}

/* Sorting combining marks takes quadratic time, so break up long runs, as UAX #15 does. */
static utf8proc_int32_t limit_marks(utf8proc_int32_t c, void *data)
{
	const utf8proc_property_t *property = utf8proc_get_property(c);
	unsigned int *run = data;

	/* Three Tibetan vowels are of class 0, but decompose into marks that are not. */
	if (!property->combining_class && c != 0xf73 && c != 0xf75 && c != 0xf81)
		*run = 0;
	return ++*run % MARKS_IN_A_RUN ? c : GRAPHEME_JOINER;
}

/* The text in NFC with its controls replaced, to free(). */
uint32_t *ax_normalize(const char *text, size_t *count)
{
	unsigned int run = 0;
	utf8proc_uint8_t *nfc;
	utf8proc_ssize_t size;
	uint32_t *chars;

	if (strnlen(text, AUXTEXT_TEXT_MAX + 1) > AUXTEXT_TEXT_MAX)
		return ax_fail_null(E2BIG);

	size = utf8proc_map_custom((const utf8proc_uint8_t *)text, 0, &nfc,
				   UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE,
				   limit_marks, &run);
	if (size < 0)
		return ax_fail_null(size == UTF8PROC_ERROR_NOMEM ? ENOMEM : EILSEQ);

	chars = calloc(size + 1, sizeof(*chars));
	*count = 0;
	for (utf8proc_ssize_t i = 0; chars && i < size;) {
		utf8proc_int32_t c;

		i += utf8proc_iterate(nfc + i, size - i, &c);
		chars[(*count)++] = without_control(c);
	}

	free(nfc);
	return chars;
}

/*
 * The text with its letters and marks composed, to free(). Unlike NFC it keeps
 * characters such as U+212B and U+F900, to which the CJK fonts give own glyphs.
 */
uint32_t *ax_compose(const char *text, size_t *count)
{
	utf8proc_ssize_t size = (utf8proc_ssize_t)strnlen(text, AUXTEXT_INPUT_MAX + 1);
	utf8proc_int32_t *chars;

	if (size > AUXTEXT_INPUT_MAX)
		return ax_fail_null(E2BIG);

	chars = calloc(size + 1, sizeof(*chars));
	if (!chars)
		return NULL;

	size = utf8proc_decompose((const utf8proc_uint8_t *)text, size, chars, size, 0);
	if (size < 0) {
		free(chars);
		return ax_fail_null(EILSEQ);
	}

	*count = utf8proc_normalize_utf32(chars, size, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
	return (uint32_t *)chars;
}
