// SPDX-License-Identifier: LGPL-2.1-or-later
/* What the readers of all formats do with a glyph and its code. */
#include <endian.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "reader.h"

#define BRAILLE_BLANK	0x2800

/*
 * X11's names of character sets that iconv calls otherwise. The fonts of East Asia store each byte
 * of a code without its high bit, which iconv needs.
 */
static const struct {
	const char *registry;
	const char *charset;
	unsigned int high_bits;
} registries[] = {
	{ "GB2312", "GB2312", 0x8080 },
	{ "JISX0208", "EUC-JP", 0x8080 },
	{ "KSC5601", "EUC-KR", 0x8080 },
	{ "KSX1001", "EUC-KR", 0x8080 },
	{ "BIG5", "BIG5", 0 },
	{ "GBK", "GBK", 0 },
	{ "JISX0201", "SHIFT_JIS", 0 },
	{ "TIS620", "TIS-620", 0 },
	{ "ISO646", "ASCII", 0 },
	{ "RAWIN", "CP1251", 0 },	/* Cronyx's Cyrillic fonts */
};

/* A glyph to free(). @bits has rows of @pitch bytes, high bit on the left; NULL makes it blank. */
struct ax_dots *ax_dots_new(unsigned int width, unsigned int height, const uint8_t *bits,
			    size_t pitch)
{
	struct ax_dots *glyph = calloc(1, sizeof(*glyph) + (size_t)width * height);

	if (!glyph)
		return NULL;

	*glyph = (struct ax_dots){ .width = width, .height = height, .advance = width };
	for (size_t y = 0; bits && y < height; y++)
		for (size_t x = 0; x < width; x++)
			glyph->dots[y * width + x] = bits[y * pitch + x / 8] >> (7 - x % 8) & 1;
	return glyph;
}

/* Many fonts have an empty glyph for each character that nobody has drawn. */
bool ax_is_blank_letter(uint32_t c, const struct ax_dots *glyph)
{
	utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)c);

	return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO &&
	       c != BRAILLE_BLANK && !memchr(glyph->dots, 1, (size_t)glyph->width * glyph->height);
}

int ax_refuse(struct ax_parse *parse, int error, const char *format, ...)
{
	va_list arguments;

	if (parse->reason) {
		va_start(arguments, format);
		vsnprintf(parse->reason, parse->reason_size, format, arguments);
		va_end(arguments);
	}
	return ax_fail(error);
}

static bool open_converter(struct ax_parse *parse, const char *charset)
{
	/* To iconv, an empty name means the locale's. */
	if (!*charset)
		return false;

	parse->converter = iconv_open("UTF-32LE", charset);
	parse->legacy = (intptr_t)parse->converter != -1;
	return parse->legacy;
}

/* A font that names no character set is taken as Unicode. Latin-1 has the same codes. */
int ax_choose_charset(struct ax_parse *parse, const char *registry, const char *encoding)
{
	char charset[64];

	if (!registry || !encoding || !*registry || strcasestr(registry, "10646") ||
	    !strcasecmp(registry, "Unicode") ||
	    (!strcasecmp(registry, "ISO8859") && !strcmp(encoding, "1")))
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(registries); i++) {
		const char *start = registries[i].registry;

		if (!strncasecmp(registry, start, strlen(start)) &&
		    open_converter(parse, registries[i].charset)) {
			parse->high_bits = registries[i].high_bits;
			return 0;
		}
	}

	/* iconv knows ISO8859-5 and KOI8-R in full, but microsoft-cp1251 by its second part. */
	snprintf(charset, sizeof(charset), "%s-%s", registry, encoding);
	for (char *c = charset; *c; c++)
		if (*c < ' ' || *c > '~')
			*c = '?';
	if (open_converter(parse, charset) || open_converter(parse, encoding))
		return 0;

	return ax_refuse(parse, EILSEQ, "its character set, %s, has no known mapping to Unicode",
			 charset);
}

/* Gives 0, which is a control, for a code that the character set leaves out. */
static uint32_t to_unicode(const struct ax_parse *parse, unsigned long code)
{
	unsigned long full = code > 0xff ? code | parse->high_bits : code;
	char bytes[] = { (char)(full >> 8), (char)full };
	size_t left = code > 0xff ? 2 : 1;
	char *in = bytes + 2 - left;
	uint32_t c = 0;
	char *out = (char *)&c;
	size_t room = sizeof(c);

	if (!parse->legacy)
		return code <= AX_LAST_CHAR ? code : 0;

	iconv(parse->converter, &in, &left, &out, &room);
	/* Some converters hold a letter back until they know that no mark follows. */
	iconv(parse->converter, NULL, NULL, &out, &room);
	return left || code > 0xffff ? 0 : le32toh(c);
}

/* Controls, codes that are no character, and letters without dots are left out. */
int ax_add_glyph(struct ax_parse *parse, unsigned long code, const struct ax_dots *glyph)
{
	uint32_t c = to_unicode(parse, code);

	if (!utf8proc_codepoint_valid((utf8proc_int32_t)c) ||
	    utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_CC ||
	    ax_is_blank_letter(c, glyph))
		return 0;
	parse->count++;
	return parse->add(parse, c, code, glyph);
}
