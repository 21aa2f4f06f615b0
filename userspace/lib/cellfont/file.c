// SPDX-License-Identifier: LGPL-2.1-or-later
/* Reading and unpacking a font file, and telling its format. */
#define ZLIB_CONST
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "reader.h"

#define GZIP_MAGIC	"\x1f\x8b"
#define GZIP_WINDOW	(16 + MAX_WBITS)	/* zlib's way to ask for the gzip wrapper */
#define UTF8_MARK	"\xef\xbb\xbf"

static const struct {
	const char *magic;
	size_t skip;
	int (*parse)(struct ax_parse *parse, const uint8_t *data, size_t size);
} formats[] = {
	{ "\x36\x04", 0, ax_parse_psf1 },
	{ "\x72\xb5\x4a\x86", 0, ax_parse_psf2 },
	{ "\1fcp", 0, ax_parse_pcf },
	{ "STARTFONT", 0, ax_parse_bdf },
	{ "COMMENT", 0, ax_parse_bdf },
	{ UTF8_MARK "STARTFONT", sizeof(UTF8_MARK) - 1, ax_parse_bdf },
};

static bool starts_with(const uint8_t *data, size_t size, const char *magic)
{
	return size >= strlen(magic) && !memcmp(data, magic, strlen(magic));
}

static int refuse_errno(struct ax_parse *parse)
{
	return ax_refuse(parse, errno, "%s", strerror(errno));
}

static int refuse_size(struct ax_parse *parse)
{
	return ax_refuse(parse, EFBIG, "it is over the limit of %d bytes",
			 AUXTEXT_CELLFONT_FILE_MAX);
}

static int parse_plain(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	int result;

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		if (!starts_with(data, size, formats[i].magic))
			continue;
		result = formats[i].parse(parse, data + formats[i].skip, size - formats[i].skip);
		if (parse->legacy)
			iconv_close(parse->converter);
		if (!result && !parse->count)
			return ax_refuse(parse, EBADMSG, "it has no characters");
		return result;
	}
	return ax_refuse(parse, EBADMSG, "it is no BDF, PCF or PSF font, plain or gzipped");
}

/* FreeType would unpack a PCF file itself, but without a limit. */
static int parse_gzip(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	uint8_t *plain = malloc(AUXTEXT_CELLFONT_FILE_MAX + 1);
	z_stream stream = {
		.next_in = data,
		.avail_in = size,
		.next_out = plain,
		.avail_out = AUXTEXT_CELLFONT_FILE_MAX + 1,
	};
	int status, result;

	if (!plain || inflateInit2(&stream, GZIP_WINDOW) != Z_OK) {
		free(plain);
		errno = ENOMEM;
		return refuse_errno(parse);
	}

	status = inflate(&stream, Z_FINISH);
	inflateEnd(&stream);
	if (!stream.avail_out)
		result = refuse_size(parse);
	else if (status != Z_STREAM_END)
		result = ax_refuse(parse, EBADMSG, "its gzip data is damaged or cut short");
	else
		result = parse_plain(parse, plain, stream.total_out);

	free(plain);
	return result;
}

int ax_parse_font(struct ax_parse *parse, const void *data, size_t size)
{
	if (size > AUXTEXT_CELLFONT_FILE_MAX)
		return refuse_size(parse);
	return (starts_with(data, size, GZIP_MAGIC) ? parse_gzip : parse_plain)(parse, data, size);
}

int ax_read_font(struct ax_parse *parse, const char *path)
{
	FILE *file = fopen(path, "re");
	int result, error;
	uint8_t *data;
	size_t size;

	if (!file)
		return refuse_errno(parse);

	data = malloc(AUXTEXT_CELLFONT_FILE_MAX + 1);
	size = data ? fread(data, 1, AUXTEXT_CELLFONT_FILE_MAX + 1, file) : 0;
	result = !data || ferror(file) ? refuse_errno(parse) : ax_parse_font(parse, data, size);

	error = errno;
	free(data);
	fclose(file);
	errno = error;
	return result;
}

/* Whether a regular file starts like one of these formats. */
bool ax_is_bitmap_font(const char *path)
{
	FILE *file = fopen(path, "re");
	uint8_t head[16];
	size_t size = file ? fread(head, 1, sizeof(head), file) : 0;
	bool found = starts_with(head, size, GZIP_MAGIC);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		found |= starts_with(head, size, formats[i].magic);
	if (file)
		fclose(file);
	return found;
}
