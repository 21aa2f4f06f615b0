// SPDX-License-Identifier: LGPL-2.1-or-later
/* The glyphs of a cell font, whatever file they came from. */
#include <stdlib.h>
#include <string.h>

#include "cellfont.h"
#include "reader.h"

_Static_assert(AUXTEXT_CELL_ROWS == AUXTEXT_GLYPH_HEIGHT, "the two headers differ");

struct table_parse {
	struct ax_parse parse;
	struct auxtext_cellfont *font;
};

static int check_cell(struct ax_parse *parse, unsigned long width, unsigned long height)
{
	if (width <= AUXTEXT_GLYPH_WIDTH && height <= AUXTEXT_GLYPH_HEIGHT)
		return 0;

	return ax_refuse(parse, EOVERFLOW, "its cell is %lux%lu dots, and a display's only %dx%d",
			 width, height, AUXTEXT_GLYPH_WIDTH, AUXTEXT_GLYPH_HEIGHT);
}

/* Where the character is, or belongs. */
static size_t position(const struct auxtext_cellfont *font, uint32_t codepoint)
{
	size_t low = 0, high = font->count;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (font->glyphs[middle].codepoint < codepoint)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const uint8_t *auxtext_cellfont_get_dots(const struct auxtext_cellfont *font, uint32_t codepoint)
{
	size_t i = position(font, codepoint);

	if (i == font->count || font->glyphs[i].codepoint != codepoint)
		return ax_fail_null(ENOENT);
	return font->glyphs[i].rows;
}

/* Returns false if a dot is outside the cell. */
static bool pack(const struct ax_dots *glyph, uint8_t rows[AUXTEXT_GLYPH_HEIGHT])
{
	for (size_t i = 0; i < (size_t)glyph->width * glyph->height; i++) {
		size_t column = glyph->left + i % glyph->width, row = glyph->top + i / glyph->width;

		if (!glyph->dots[i])
			continue;
		if (column >= AUXTEXT_GLYPH_WIDTH || row >= AUXTEXT_GLYPH_HEIGHT)
			return false;
		rows[row] |= 1 << (AUXTEXT_GLYPH_WIDTH - 1 - column);
	}
	return true;
}

/* A character's first glyph counts. */
static int add(struct ax_parse *parse, uint32_t c, unsigned long code, const struct ax_dots *glyph)
{
	struct auxtext_cellfont *font = ((struct table_parse *)parse)->font;
	struct auxtext_table_glyph entry = { .codepoint = c };
	size_t i = position(font, c);

	if (!pack(glyph, entry.rows))
		return ax_refuse(parse, EOVERFLOW,
				 "its glyph %04lX has dots outside a cell of %dx%d",
				 code, AUXTEXT_GLYPH_WIDTH, AUXTEXT_GLYPH_HEIGHT);
	if (auxtext_cellfont_get_dots(font, c))
		return 0;
	if (font->count == AUXTEXT_TABLE_MAX)
		return ax_refuse(parse, E2BIG, "it has more glyphs than the limit of %d",
				 AUXTEXT_TABLE_MAX);

	memmove(&font->glyphs[i + 1], &font->glyphs[i], (font->count++ - i) * sizeof(entry));
	font->glyphs[i] = entry;
	return 0;
}

/* From the file @path, or with NULL from @data. */
static struct auxtext_cellfont *make(const char *path, const void *data, size_t size, char *reason,
				     size_t reason_size)
{
	struct table_parse table = {
		.parse = { .begin = check_cell, .add = add, .reason_size = reason_size },
		.font = calloc(1, sizeof(*table.font)),
	};

	table.parse.reason = reason;
	if (!table.font)
		ax_refuse(&table.parse, ENOMEM, "%s", strerror(ENOMEM));
	else if (path ? !ax_read_font(&table.parse, path) :
			!ax_parse_font(&table.parse, data, size))
		return table.font;
	free(table.font);
	return NULL;
}

struct auxtext_cellfont *auxtext_cellfont_parse(const void *data, size_t size, char *reason,
						size_t reason_size)
{
	return make(NULL, data, size, reason, reason_size);
}

struct auxtext_cellfont *auxtext_cellfont_load(const char *path, char *reason, size_t reason_size)
{
	return make(path, NULL, 0, reason, reason_size);
}

size_t auxtext_cellfont_get_count(const struct auxtext_cellfont *font)
{
	return font->count;
}

void auxtext_cellfont_free(struct auxtext_cellfont *font)
{
	free(font);
}

int auxtext_display_set_cellfont(struct auxtext_display *display,
				 const struct auxtext_cellfont *font)
{
	struct auxtext_table table = {
		.glyphs = font ? (uintptr_t)font->glyphs : 0,
		.count = font ? font->count : 0,
	};

	if (!display->backend->set_table)
		return ax_fail(EOPNOTSUPP);
	if (!display->writable)
		return ax_fail(EACCES);

	return display->backend->set_table(display, &table);
}
