// SPDX-License-Identifier: LGPL-2.1-or-later
/* Text files as editors save them. */
#include <endian.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "internal.h"

#define BYTE_ORDER_MARK	0xfeff
#define AUTO		"auto"

/* UTF-32LE comes first, since its mark starts like that of UTF-16LE. */
static const struct {
	const char *bytes;
	size_t size;
	const char *encoding;
} marks[] = {
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
	{ "\xef\xbb\xbf", 3, "UTF-8" },
};

struct decoder {
	FILE *out;
	size_t line;
	size_t line_start;	/* this and @offset count bytes of the input */
	size_t offset;
	size_t chars;
	bool after_cr;
};

static bool is_mostly_ascii_utf16(const uint8_t *data, size_t size, size_t high)
{
	size_t ascii = 0;

	if (size % 2)
		return false;

	for (size_t i = 0; i < size; i += 2)
		ascii += !data[i + high] && data[i + !high] && data[i + !high] < 0x80;
	return ascii > size / 4;
}

static const char *choose_encoding(const uint8_t *data, size_t size, const char *named)
{
	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (size >= marks[i].size && !memcmp(data, marks[i].bytes, marks[i].size))
			return marks[i].encoding;

	if (named && *named && strcasecmp(named, AUTO) != 0)
		return named;
	if (is_mostly_ascii_utf16(data, size, 1))
		return "UTF-16LE";
	if (is_mostly_ascii_utf16(data, size, 0))
		return "UTF-16BE";
	return named && *named ? AUTO : "UTF-8";
}

/* Returns whether @c is a line ending, or the rest of one. */
static bool put(struct decoder *decoder, uint32_t c)
{
	bool skip = (c == '\n' && decoder->after_cr) || (c == BYTE_ORDER_MARK && !decoder->chars);

	decoder->chars++;
	decoder->after_cr = c == '\r';

	/* Next line, line separator and paragraph separator. */
	if (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029)
		c = '\n';

	if (!skip) {
		decoder->line += c == '\n';
		ax_put_char(decoder->out, c);
	}
	return c == '\n';
}

/* Takes a byte at a time, so that a NUL's place is known too. Returns whether all was valid. */
static bool convert(struct decoder *decoder, iconv_t converter, const char *data, size_t start,
		    size_t size)
{
	char *in = (char *)data + start;

	for (size_t end = start + 1; end <= size + 1; end++) {
		uint32_t chars[8];
		char *out = (char *)chars;
		size_t room = sizeof(chars);
		size_t left, result;

		decoder->offset = in - data;
		left = end - decoder->offset;

		/* Some converters hold a letter back until they know that no mark follows. */
		if (end > size && decoder->offset < size)
			return false;
		result = iconv(converter, end > size ? NULL : &in, &left, &out, &room);
		if (result == (size_t)-1 && errno != EINVAL)
			return false;

		for (const uint32_t *c = chars; c < (uint32_t *)out; c++) {
			if (!*c)
				return false;
			if (put(decoder, le32toh(*c)))
				decoder->line_start = in - data;
		}
	}
	return true;
}

static bool is_utf8(const char *bytes, size_t size)
{
	utf8proc_ssize_t taken;
	utf8proc_int32_t c;

	for (; size; bytes += taken, size -= taken) {
		taken = utf8proc_iterate((const uint8_t *)bytes, (utf8proc_ssize_t)size, &c);
		if (taken < 0)
			return false;
	}
	return true;
}

/* Each line that is not valid UTF-8 is taken for Windows-1252, which has all of Latin-1. */
static bool convert_mixed(struct decoder *decoder, iconv_t utf8, const char *data, size_t size)
{
	iconv_t western = iconv_open("UTF-32LE", "CP1252");
	bool valid = true;

	for (size_t start = 0, end = 0; valid && start < size; start = end) {
		bool is_western;

		while (end < size && data[end] != '\n' && data[end] != '\r')
			end++;
		end += end < size;
		is_western = (intptr_t)western != -1 && !is_utf8(data + start, end - start);
		valid = convert(decoder, is_western ? western : utf8, data, start, end);
	}
	if ((intptr_t)western != -1)
		iconv_close(western);
	return valid;
}

/* After EILSEQ, @decoder tells how far it came. */
static char *decode(struct decoder *decoder, const void *data, size_t size, const char *encoding)
{
	iconv_t converter;
	bool valid, mixed;
	size_t length;
	char *text;

	*decoder = (struct decoder){ .line = 1 };
	if (size > AUXTEXT_INPUT_MAX)
		return ax_fail_null(EFBIG);

	encoding = choose_encoding(data, size, encoding);
	mixed = !strcmp(encoding, AUTO);
	converter = iconv_open("UTF-32LE", mixed ? "UTF-8" : encoding);
	if ((intptr_t)converter == -1)
		return NULL;

	decoder->out = open_memstream(&text, &length);
	valid = decoder->out && (mixed ? convert_mixed(decoder, converter, data, size) :
					 convert(decoder, converter, data, 0, size));
	iconv_close(converter);
	if (!decoder->out || !ax_finish_string(decoder->out, &text))
		return ax_fail_null(ENOMEM);
	if (valid)
		return text;

	free(text);
	return ax_fail_null(EILSEQ);
}

char *auxtext_decode(const void *data, size_t size, const char *encoding, size_t *bad_line,
		     size_t *bad_offset)
{
	struct decoder decoder;
	char *text = decode(&decoder, data, size, encoding);

	if (text || errno != EILSEQ)
		return text;

	if (bad_line)
		*bad_line = decoder.line;
	if (bad_offset)
		*bad_offset = decoder.offset;
	return NULL;
}

int auxtext_decode_locate(const void *data, size_t size, const char *encoding, size_t *line,
			  size_t *byte)
{
	struct decoder decoder;
	char *text = decode(&decoder, data, size, encoding);

	if (text) {
		free(text);
		return ax_fail(ENOENT);
	}
	if (errno != EILSEQ)
		return -1;

	*line = decoder.line;
	*byte = decoder.offset - decoder.line_start + 1;
	return 0;
}
