// SPDX-License-Identifier: GPL-2.0
/* What the glyph search knows about characters. Each lookup gives 0 for none. */

#include <auxtext/compat.h>
#include <linux/bsearch.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>

#include "unicode.h"

struct unicode_pair {
	u16 from;
	u16 to;
};

struct unicode_range {
	u32 first;
	u32 last;
};

/* The @length characters from @first become those from @to. */
struct unicode_run {
	u32 first;
	u16 length;
	u16 to;
};

#include "unicode-data.h"

#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define HIRAGANA_TO_KATAKANA	0x60

/* Characters that are drawn alike: Latin, Greek, Cyrillic, then signs. */
static const u16 twins[][3] = {
	{ 'A', 0x0391, 0x0410 },	{ 'B', 0x0392, 0x0412 },	{ 'C', 0x0421 },
	{ 'E', 0x0395, 0x0415 },	{ 'H', 0x0397, 0x041d },	{ 'I', 0x0399, 0x0406 },
	{ 'J', 0x0408 },		{ 'K', 0x039a, 0x041a },	{ 'M', 0x039c, 0x041c },
	{ 'N', 0x039d },		{ 'O', 0x039f, 0x041e },	{ 'P', 0x03a1, 0x0420 },
	{ 'S', 0x0405 },		{ 'T', 0x03a4, 0x0422 },	{ 'X', 0x03a7, 0x0425 },
	{ 'Y', 0x03a5, 0x04ae },	{ 'Z', 0x0396 },		{ 'a', 0x0430 },
	{ 'c', 0x0441 },		{ 'e', 0x0435 },		{ 'h', 0x04bb },
	{ 'i', 0x0456 },		{ 'j', 0x0458 },		{ 'o', 0x03bf, 0x043e },
	{ 'p', 0x0440 },		{ 's', 0x0455 },		{ 'x', 0x0445 },
	{ 'y', 0x0443 },		{ ' ', 0x00a0 },		{ '-', 0x2010, 0x2011 },
	{ ';', 0x037e },
	{ 0x00c4, 0x04d2 },		{ 0x00e4, 0x04d3 },		/* Ä ä */
	{ 0x00c6, 0x04d4 },		{ 0x00e6, 0x04d5 },		/* Æ æ */
	{ 0x00c8, 0x0400 },		{ 0x00e8, 0x0450 },		/* È è */
	{ 0x00cb, 0x0401 },		{ 0x00eb, 0x0451 },		/* Ë ë */
	{ 0x00cf, 0x03aa, 0x0407 },	{ 0x00ef, 0x0457 },		/* Ï ï */
	{ 0x00d6, 0x04e6 },		{ 0x00f6, 0x04e7 },		/* Ö ö */
	{ 0x018f, 0x04d8 },		{ 0x0259, 0x04d9 },		/* Ə ə */
	{ 0x00c5, 0x212b },		{ 0x00d0, 0x0110 },		/* Å Ð */
	{ 0x0178, 0x03ab },		{ 0x03bc, 0x00b5 },		/* Ÿ μ */
	{ 0x0393, 0x0413 },		{ 0x0394, 0x2206 },		/* Γ Δ */
	{ 0x03a0, 0x041f },		{ 0x03a3, 0x2211 },		/* Π Σ */
	{ 0x03a6, 0x0424 },		{ 0x03a9, 0x2126 },		/* Φ Ω */
	{ 0x00b7, 0x0387 },		{ 0x00b0, 0xff9f },		/* · ° */
	{ 0x0621, 0xfe80 },		/* the hamza, which joins nothing and so stays unshaped */
	/* The digits that Persian writes as Arabic does. */
	{ 0x0660, 0x06f0 },		{ 0x0661, 0x06f1 },		{ 0x0662, 0x06f2 },
	{ 0x0663, 0x06f3 },		{ 0x0667, 0x06f7 },		{ 0x0668, 0x06f8 },
	{ 0x0669, 0x06f9 },
};

#define FALLBACKS(from, to, cost) \
	{ from, to, (cost) + BUILD_BUG_ON_ZERO(sizeof(from) != sizeof(to)) }

/*
 * Fallbacks that Unicode's decompositions do not give. Each character of @from
 * becomes the one at its place in @to. A small letter that is not listed goes
 * on as its capital.
 */
static const struct {
	const __WCHAR_TYPE__ *from;
	const __WCHAR_TYPE__ *to;
	enum auxtext_cost cost;
} fallbacks[] = {
	FALLBACKS(L"‘’‚‛′´ʹʻʼʽʾʿ΄\x05f3", L"''''''''''''''", COST_STYLE),
	FALLBACKS(L"“”„‟″«»\x05f4", L"\"\"\"\"\"\"\"\"", COST_STYLE),
	FALLBACKS(L"‒–—―−‹›⁄∕×•∙…¦、。",
		  L"-----<>//x··.|,.", COST_STYLE),
	FALLBACKS(L"\x27e8\x27e9〈〉《》〝〞〟〜・",
		  L"<><><>\"\"\"~·", COST_STYLE),
	/* Hebrew and Arabic punctuation, and the signs in Arabic numbers. */
	FALLBACKS(L"\x05be\x060c\x061b\x066a\x066b\x066c", L"-,;%.,", COST_STYLE),
	FALLBACKS(L"ıșȘțȚ", L"işŞţŢ", COST_STYLE),
	FALLBACKS(L"øØłŁđĐðÐħĦŧŦŋŊəƏĸµ", L"oOlLdDdDhHtTnNeEku", COST_ACCENT),
	FALLBACKS(L"ґҐғҒқҚҡҠңҢұҰ", L"гГгГкКкКнНүҮ", COST_ACCENT),
	FALLBACKS(L"ҳҲҷҶҹҸҝҜҗҖ", L"хХчЧчЧкКжЖ", COST_ACCENT),
	/* Arabic and Persian letters that PC864 lacks in every form. */
	FALLBACKS(L"\xfe87\xfe89\xfef9\xfb56\xfb58\xfb7a\xfb7c",
		  L"\xfe8d\xfeef\xfefb\xfe8f\xfe91\xfe9d\xfe9f", COST_ACCENT),
	FALLBACKS(L"\xfb8a\xfb8e\xfb90\xfb92\xfb94\xfbfc\xfbfe",
		  L"\xfeaf\xfed9\xfedb\xfb8e\xfb90\xfeef\xfef3", COST_ACCENT),
	FALLBACKS(L"ßæÆœŒþÞĳĲ€·←→", L"saAoOtTyYE.<>", COST_LOOKALIKE),
	/* The nearest block of PC437, and the ASCII that people type for a symbol. */
	FALLBACKS(L"▁▂▃▅▆▇▉▊▋▍▎▏█",
		  L"__▄▄████▌▌||#", COST_LOOKALIKE),
	FALLBACKS(L"▶►▷◀◄◁↑↓✓✔✕✗✘★☆●",
		  L">>><<<^v√√xxx**•", COST_LOOKALIKE),
	FALLBACKS(L"БДЗИЛУЧШЩЪЬЭЯ", L"6Δ3UΛY4WШЬbЗR", COST_LOOKALIKE),
	FALLBACKS(L"ЄЉЊЏЂЋӨΘӘәүҺ", L"ЕЛНЦЋhΘOEeyh", COST_LOOKALIKE),
	/* Hebrew's final forms, then the letters of both scripts that are one stroke. */
	FALLBACKS(L"\x05da\x05dd\x05df\x05e3\x05e5", L"\x05db\x05de\x05e0\x05e4\x05e6",
		  COST_ACCENT),
	FALLBACKS(L"\x05d5\x05d9\xfe8d", L"I'|", COST_LOOKALIKE),
	/* Katakana that have no half-width form. */
	FALLBACKS(L"ヰヱヮヵヶ", L"イエワカケ", COST_ACCENT),
};

static int compare_pair(const void *key, const void *element)
{
	const struct unicode_pair *pair = element;

	return (int)*(const u32 *)key - pair->from;
}

static u32 find_pair(u32 ch, const struct unicode_pair *pairs, size_t count)
{
	const struct unicode_pair *pair;

	/* Most text is below the first entry, and needs no search. */
	if (ch < pairs[0].from)
		return 0;
	pair = bsearch(&ch, pairs, count, sizeof(*pairs), compare_pair);
	return pair ? pair->to : 0;
}

static int compare_run(const void *key, const void *element)
{
	const struct unicode_run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run->first + run->length;
}

static u32 find_plain(u32 ch)
{
	const struct unicode_run *run;

	run = bsearch(&ch, unicode_plain, ARRAY_SIZE(unicode_plain), sizeof(*run), compare_run);
	return run ? run->to + ch - run->first : 0;
}

static int compare_range(const void *key, const void *element)
{
	const struct unicode_range *range = element;
	u32 ch = *(const u32 *)key;

	return ch < range->first ? -1 : ch > range->last;
}

/* Combining marks and format characters, such as joiners and the byte-order mark. */
bool auxtext_takes_no_cell(u32 ch)
{
	return ch >= unicode_no_cell[0].first &&
	       bsearch(&ch, unicode_no_cell, ARRAY_SIZE(unicode_no_cell),
		       sizeof(*unicode_no_cell), compare_range);
}

/* The combining mark that is part of a voiced kana. */
u32 auxtext_voiced_mark(u32 ch)
{
	return find_pair(ch, unicode_voiced, ARRAY_SIZE(unicode_voiced));
}

/*
 * Returns the next character that looks like @ch. Repeated calls visit them all, and then come back
 * to @ch.
 */
u32 auxtext_next_twin(u32 ch)
{
	const size_t width = ARRAY_SIZE(twins[0]);

	for (size_t set = 0; set < ARRAY_SIZE(twins); set++) {
		for (size_t i = 0; i < width; i++) {
			if (twins[set][i] != ch)
				continue;
			return i + 1 < width && twins[set][i + 1] ? twins[set][i + 1] :
								    twins[set][0];
		}
	}
	return ch;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_next_twin);

/* The half-width form of a katakana, without its voiced mark. */
u32 auxtext_half_width(u32 ch)
{
	return find_pair(ch, unicode_half_width, ARRAY_SIZE(unicode_half_width));
}

u32 auxtext_capital(u32 ch)
{
	return find_pair(ch, unicode_capital, ARRAY_SIZE(unicode_capital));
}

/* The next best character to show for @ch, and the cost of this one step. */
u32 auxtext_fallback(u32 ch, enum auxtext_cost *cost)
{
	u32 next;

	for (size_t set = 0; set < ARRAY_SIZE(fallbacks); set++) {
		*cost = fallbacks[set].cost;
		for (size_t i = 0; fallbacks[set].from[i]; i++)
			if (fallbacks[set].from[i] == ch)
				return fallbacks[set].to[i];
	}

	*cost = COST_STYLE;
	if (ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST)
		return ch + HIRAGANA_TO_KATAKANA;
	next = find_plain(ch);
	if (next)
		return next;

	*cost = COST_ACCENT;
	next = find_pair(ch, unicode_base, ARRAY_SIZE(unicode_base));
	if (next)
		return next;

	*cost = COST_CAPITAL;
	return auxtext_capital(ch);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_fallback);
