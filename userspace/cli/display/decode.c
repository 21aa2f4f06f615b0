// SPDX-License-Identifier: GPL-2.0-or-later
/* The lines of a pipe as text. */
#include "lines.h"

/* The most bytes that one character takes, in any encoding that --follow accepts. */
#define CHAR_BYTES_MAX	4

static _Noreturn void die_wide(const struct line_decoder *decoder)
{
	die("%s: --follow cannot find the lines of UTF-16 or UTF-32; %s", decoder->name,
	    "put 'iconv -t UTF-8' before it in the pipe");
}

struct line_decoder make_line_decoder(const char *path, const char *encoding)
{
	struct line_decoder decoder = {
		.name = input_name(path),
		.encoding = encoding && *encoding ? encoding : "UTF-8",
	};
	char *text = auxtext_decode("\n", 1, decoder.encoding, NULL, NULL);

	if (!text && errno == EINVAL)
		die_encoding(decoder.encoding);
	if (!text)
		die_wide(&decoder);
	free(text);
	return decoder;
}

void keep_line(const struct line_decoder *decoder, struct line *kept, const struct line *line)
{
	if (line->number == 1 && line->length >= 2 &&
	    (!memcmp(line->bytes, "\xff\xfe", 2) || !memcmp(line->bytes, "\xfe\xff", 2)))
		die_wide(decoder);

	memcpy(kept, line, offsetof(struct line, bytes) + line->length + 1);
}

/* Adds the valid start of @bytes to @out, and returns its size. */
static size_t decode_start(FILE *out, const char *bytes, size_t size, const char *encoding)
{
	char *text = auxtext_decode(bytes, size, encoding, NULL, &size);

	if (!text && errno == EILSEQ)
		text = auxtext_decode(bytes, size, encoding, NULL, NULL);
	if (text)
		fputs(text, out);
	free(text);
	return size;
}

/* The line as UTF-8 to free(), with a question mark for each invalid byte. */
char *decode_line(struct line_decoder *decoder, const struct line *line)
{
	size_t length = line->length - (line->length && !line->bytes[line->length - 1]);
	size_t size, done;
	char *text;
	FILE *out = must(open_memstream(&text, &size));

	/* Half a character at the cut would make all of the line look like Windows-1252. */
	while (line->cut && length > LINE_BYTES_MAX - CHAR_BYTES_MAX &&
	       (line->bytes[length - 1] & 0xc0) == 0x80)
		length--;
	length -= line->cut;

	done = decode_start(out, line->bytes, length, decoder->encoding);
	if (done + (line->cut ? CHAR_BYTES_MAX : 0) < length && !decoder->told_invalid) {
		complain("%s: line %zu, byte %zu: not valid %s text; see --encoding",
			 decoder->name, line->number, done + 1, decoder->encoding);
		decoder->told_invalid = true;
	}

	while (done++ < length) {
		fputc('?', out);
		done += decode_start(out, line->bytes + done, length - done, decoder->encoding);
	}

	must(fclose(out) ? NULL : text);
	strip_colours(text);
	return text;
}
