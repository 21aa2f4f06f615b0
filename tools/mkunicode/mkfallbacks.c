// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Prints the library's table of fallbacks, as C. A character's comes from the
 * first that has one: Unicode's compatibility mappings and CLDR's transforms,
 * both through ICU, and glibc's transliteration.
 */
#include <err.h>
#include <gnu/libc-version.h>
#include <iconv.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/uscript.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#include "../../userspace/lib/text/fallback.h"

/* Only ideographs and invisible characters come after it. */
#define LAST_CHAR	0x1ffff

#define ROOM		32

/* Each of these returns whether it has put a fallback for @c in @to, which has ROOM. */
typedef bool source_fn(UChar32 c, UChar *to);

static UTransliterator *to_ascii, *from_kana;
static iconv_t glibc;

static void check(UErrorCode status)
{
	if (U_FAILURE(status))
		errx(EXIT_FAILURE, "ICU: %s", u_errorName(status));
}

static UTransliterator *open_transform(const UChar *name)
{
	UErrorCode status = U_ZERO_ERROR;
	UTransliterator *transform = utrans_openU(name, -1, UTRANS_FORWARD, NULL, 0, NULL, &status);

	check(status);
	return transform;
}

static bool is_ascii(const UChar *text)
{
	while (*text && *text < 0x80)
		text++;
	return !*text;
}

static bool transform(const UTransliterator *rules, UChar32 c, UChar *to)
{
	UErrorCode status = U_ZERO_ERROR;
	int32_t length, limit;

	u_strFromUTF32(to, ROOM, &length, &c, 1, &status);
	limit = length;
	utrans_transUChars(rules, to, &length, ROOM - 1, 0, &limit, &status);
	check(status);
	return is_ascii(to);
}

static int script_of(UChar32 c)
{
	return u_getIntPropertyValue(c, UCHAR_SCRIPT);
}

static bool kana(UChar32 c, UChar *to)
{
	return ax_is_kana(c) && u_charType(c) == U_OTHER_LETTER && transform(from_kana, c, to);
}

/* A raised digit keeps a sign of that, lest a million become 106. */
static bool number(UChar32 c, UChar *to)
{
	int type = u_getIntPropertyValue(c, UCHAR_NUMERIC_TYPE);
	bool raised = u_getIntPropertyValue(c, UCHAR_DECOMPOSITION_TYPE) == U_DT_SUPER;

	if (type != (raised ? U_NT_DIGIT : U_NT_DECIMAL))
		return false;

	if (raised)
		*to++ = '^';
	*to++ = '0' + (int)u_getNumericValue(c);
	*to = 0;
	return true;
}

/* One step only: the square metre keeps its raised 2 on a display that has one. */
static bool compatibility(UChar32 c, UChar *to)
{
	int type = u_getIntPropertyValue(c, UCHAR_DECOMPOSITION_TYPE);
	UErrorCode status = U_ZERO_ERROR;
	int32_t length;

	/* The transliterations of these keep a number apart from its neighbours. */
	if (type == U_DT_FRACTION || (type == U_DT_CIRCLE && script_of(c) == USCRIPT_COMMON))
		return false;

	length = unorm2_getRawDecomposition(unorm2_getNFKCInstance(&status), c, to, ROOM, &status);
	check(status);
	for (int32_t i = 0; i < length; i++)
		if (U16_IS_SURROGATE(to[i]) || (U_GET_GC_MASK(to[i]) & U_GC_M_MASK))
			return false;
	return length > 0;
}

/* Other scripts have no spelling that suits all their languages, and an emoji stays a mark. */
static bool may_transliterate(UChar32 c)
{
	return (script_of(c) == USCRIPT_LATIN || script_of(c) == USCRIPT_COMMON) &&
	       !ax_is_kana(c) && !u_hasBinaryProperty(c, UCHAR_EMOJI_PRESENTATION);
}

static bool cldr(UChar32 c, UChar *to)
{
	return may_transliterate(c) && transform(to_ascii, c, to) && !u_strchr(to, '?');
}

static bool translit(UChar32 c, UChar *to)
{
	char ascii[ROOM] = "", *in = (char *)&c, *out = ascii;
	size_t left = sizeof(c), room = sizeof(ascii) - 1;

	if (!may_transliterate(c) || iconv(glibc, &in, &left, &out, &room) == (size_t)-1)
		return false;

	u_uastrcpy(to, ascii);
	return *ascii && !strchr(ascii, '?');
}

static void print_entry(UChar32 c, const UChar *to)
{
	int32_t length = u_strlen(to);

	while (length > 1 && to[length - 1] == ' ')
		length--;
	if (!length || length > AX_FALLBACK_MAX)
		return;

	printf("\t{ 0x%04x, {", c);
	for (int32_t i = 0; i < length; i++)
		printf(" 0x%04x,", to[i]);
	puts(" } },");
}

static void print_fallback(UChar32 c)
{
	static source_fn *const sources[] = { kana, number, compatibility, cldr, translit };
	UChar to[ROOM] = { 0 };

	if ((U_GET_GC_MASK(c) & (U_GC_C_MASK | U_GC_M_MASK)) || script_of(c) == USCRIPT_HAN ||
	    script_of(c) == USCRIPT_HANGUL)
		return;

	for (size_t i = 0; i < sizeof(sources) / sizeof(*sources); i++) {
		if (sources[i](c, to)) {
			print_entry(c, to);
			return;
		}
	}
}

int main(void)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "the locale C.UTF-8 is missing");
	glibc = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	if ((intptr_t)glibc == -1)
		err(EXIT_FAILURE, "iconv");
	to_ascii = open_transform(u"Latin-ASCII");
	from_kana = open_transform(u"Hiragana-Katakana; Katakana-Latin; Latin-ASCII");

	printf("/* SPDX-License-Identifier: LGPL-2.1-or-later AND Unicode-DFS-2016 */\n/*\n"
	       " * Made by tools/mkunicode from the Unicode Character Database %s and CLDR, which are\n"
	       " * Copyright Unicode, Inc., through ICU %s; and from the transliterations of glibc %s.\n"
	       " */\n\n", U_UNICODE_VERSION, U_ICU_VERSION, gnu_get_libc_version());
	puts("static const struct ax_fallback fallbacks[] = {");
	for (UChar32 c = 0x80; c <= LAST_CHAR; c++)
		print_fallback(c);
	puts("};");
	return fflush(stdout) || ferror(stdout);
}
