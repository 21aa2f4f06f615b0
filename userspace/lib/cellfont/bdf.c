// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * X11's BDF files. Many come from small editors, and lack lines that FreeType insists on,
 * so this reads only the lines that it needs.
 */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "reader.h"

#define ABSENT		LONG_MIN

enum { BOX_WIDTH, BOX_HEIGHT, BOX_LEFT, BOX_BOTTOM, BOX_NUMBERS };

/**
 * struct bdf - the file so far
 * @rest: what is still to be read, or NULL
 * @font_box: the box round all glyphs
 * @ascent: the lines above the baseline
 * @descent: those below it
 * @registry: the first part of the character set's name, or NULL
 * @encoding: its second part, or NULL
 * @counted: the header has a CHARS line
 * @begun: the first glyph has started, so the header is over
 * @code: the current glyph's code; negative if it has none
 * @advance: its advance
 * @box: its box
 */
struct bdf {
	char *rest;
	long font_box[BOX_NUMBERS];
	long ascent;
	long descent;
	const char *registry;
	const char *encoding;
	bool counted;
	bool begun;
	long code;
	long advance;
	long box[BOX_NUMBERS];
};

/* The next line that is not empty, without the spaces before it; or NULL. */
static char *next_line(struct bdf *bdf)
{
	if (bdf->rest)
		bdf->rest += strspn(bdf->rest, " \t\r\n");
	return bdf->rest && *bdf->rest ? strsep(&bdf->rest, "\r\n") : NULL;
}

/* What follows @word, if the line starts with that; or NULL. */
static char *after(char *line, const char *word)
{
	size_t length = strlen(word);

	if (strncmp(line, word, length) != 0 || !strchr(" \t", line[length]))
		return NULL;
	return line + length;
}

/* Reads @count numbers if the line starts with @word. Returns false if one is too large. */
static bool take_numbers(char *line, const char *word, long *numbers, size_t count)
{
	char *text = after(line, word);

	for (size_t i = 0; text && i < count; i++) {
		numbers[i] = strtol(text + strspn(text, " \t\""), &text, 10);
		if (numbers[i] < -AX_GLYPH_DOTS_MAX || numbers[i] > AX_GLYPH_DOTS_MAX)
			return false;
	}
	return true;
}

static void take_string(char *line, const char *word, const char **string)
{
	char *text = after(line, word);

	if (!text)
		return;
	text += strspn(text, " \t\"");
	text[strcspn(text, " \t\"")] = '\0';
	*string = text;
}

/* Fonts that were converted from icons often declare no height, so take that of the glyphs. */
static void measure_glyphs(struct bdf *bdf)
{
	long box[BOX_NUMBERS] = { 0 };

	bdf->ascent = 0;
	bdf->descent = 0;
	for (char *line = bdf->rest; line && (line = strstr(line, "BBX ")); line++) {
		if (!take_numbers(line, "BBX", box, BOX_NUMBERS))
			continue;
		bdf->ascent = MAX(bdf->ascent, box[BOX_BOTTOM] + box[BOX_HEIGHT]);
		bdf->descent = MAX(bdf->descent, -box[BOX_BOTTOM]);
	}
}

static int begin(struct ax_parse *parse, struct bdf *bdf)
{
	if (bdf->ascent == ABSENT)
		bdf->ascent = bdf->font_box[BOX_HEIGHT] + bdf->font_box[BOX_BOTTOM];
	if (bdf->descent == ABSENT)
		bdf->descent = -bdf->font_box[BOX_BOTTOM];
	if (bdf->ascent + bdf->descent <= 0)
		measure_glyphs(bdf);
	if (bdf->ascent + bdf->descent <= 0 || bdf->font_box[BOX_WIDTH] < 0)
		return ax_refuse(parse, EBADMSG, "its BDF header gives no size");

	bdf->begun = true;
	if (parse->begin(parse, bdf->font_box[BOX_WIDTH], bdf->ascent + bdf->descent))
		return -1;
	return ax_choose_charset(parse, bdf->registry, bdf->encoding);
}

static int refuse_glyph(struct ax_parse *parse, const struct bdf *bdf)
{
	return ax_refuse(parse, EBADMSG, "its glyph %04lX is damaged", bdf->code);
}

/* Missing rows and digits count as blank. Returns false if ENDCHAR does not follow. */
static bool read_rows(struct bdf *bdf, struct ax_dots *glyph)
{
	char *line;

	for (size_t y = 0; (line = next_line(bdf)) && !after(line, "ENDCHAR"); y++) {
		if (!isxdigit((unsigned char)*line))
			return false;
		for (size_t x = 0; y < glyph->height && x < glyph->width; x++) {
			uint8_t *dot = &glyph->dots[y * glyph->width + x];
			const char digit[] = { line[x / 4], '\0' };

			if (!isxdigit((unsigned char)*digit))
				break;
			*dot = strtoul(digit, NULL, 16) >> (3 - x % 4) & 1;
		}
	}
	return line;
}

static int read_glyph(struct ax_parse *parse, struct bdf *bdf)
{
	const long *box = bdf->box;
	struct ax_dots *glyph;
	int result;

	/* Before allocating a large glyph, check that enough of the file is left to describe it. */
	if (box[BOX_WIDTH] < 0 || box[BOX_HEIGHT] < 0 || !bdf->rest ||
	    strnlen(bdf->rest, box[BOX_WIDTH] * box[BOX_HEIGHT] / 8) <
	    (size_t)(box[BOX_WIDTH] * box[BOX_HEIGHT] / 8))
		return refuse_glyph(parse, bdf);
	glyph = ax_dots_new(box[BOX_WIDTH], box[BOX_HEIGHT], NULL, 0);
	if (!glyph)
		return ax_refuse(parse, ENOMEM, "%s", strerror(ENOMEM));

	glyph->left = (int)box[BOX_LEFT];
	glyph->top = (int)(bdf->ascent - box[BOX_BOTTOM] - box[BOX_HEIGHT]);
	if (bdf->advance >= 0)
		glyph->advance = bdf->advance;
	if (!read_rows(bdf, glyph))
		result = refuse_glyph(parse, bdf);
	else
		result = bdf->code < 0 ? 0 : ax_add_glyph(parse, bdf->code, glyph);
	free(glyph);
	return result;
}

static int take_line(struct ax_parse *parse, struct bdf *bdf, char *line)
{
	if (after(line, "STARTCHAR")) {
		bdf->code = -1;
		bdf->advance = -1;
		memcpy(bdf->box, bdf->font_box, sizeof(bdf->box));
		return bdf->begun ? 0 : begin(parse, bdf);
	}
	if (bdf->begun && after(line, "BITMAP"))
		return read_glyph(parse, bdf);
	if (bdf->begun && after(line, "ENDCHAR") && bdf->box[BOX_WIDTH] && bdf->box[BOX_HEIGHT])
		return refuse_glyph(parse, bdf);
	if (after(line, "CHARS"))
		bdf->counted = true;
	if (after(line, "ENCODING"))
		bdf->code = strtol(after(line, "ENCODING"), NULL, 10);

	if (!take_numbers(line, "FONTBOUNDINGBOX", bdf->font_box, BOX_NUMBERS) ||
	    !take_numbers(line, "FONT_ASCENT", &bdf->ascent, 1) ||
	    !take_numbers(line, "FONT_DESCENT", &bdf->descent, 1) ||
	    !take_numbers(line, "DWIDTH", &bdf->advance, 1) ||
	    !take_numbers(line, "BBX", bdf->box, BOX_NUMBERS))
		return ax_refuse(parse, EOVERFLOW, "it has a size of more than %d dots",
				 AX_GLYPH_DOTS_MAX);
	take_string(line, "CHARSET_REGISTRY", &bdf->registry);
	take_string(line, "CHARSET_ENCODING", &bdf->encoding);
	return 0;
}

int ax_parse_bdf(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	char *text = strndup((const char *)data, size), *line = NULL;
	struct bdf bdf = { .rest = text, .ascent = ABSENT, .descent = ABSENT };
	int result = text ? 0 : ax_refuse(parse, ENOMEM, "%s", strerror(ENOMEM));
	bool may_end = false;

	while (!result && (line = next_line(&bdf)) && !after(line, "ENDFONT")) {
		result = take_line(parse, &bdf, line);
		/* Some tools write neither CHARS nor ENDFONT, and just stop after a glyph. */
		may_end = !bdf.counted && after(line, "BITMAP");
	}
	if (!result && !line && !may_end)
		result = ax_refuse(parse, EBADMSG, "its BDF data is cut short");
	free(text);
	return result;
}
