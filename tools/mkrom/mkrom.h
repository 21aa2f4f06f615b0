/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MKROM_H
#define MKROM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <uchar.h>

#define MAX_DOTS 32

struct bitmap {
	int width;
	int height;
	int ascent;	/* the rows above the baseline, in a face's own cell */
	bool dot[MAX_DOTS][MAX_DOTS];
};

/* Debian's fonts. Those from FIXED_6X13 on stand in, in this order, for what another lacks. */
enum face {
	FIXED_5X7,
	FIXED_5X8,
	FIXED_6X10,
	FIXED_6X12,
	FIXED_9X15,
	FIXED_10X20,
	CLEAN_7X8,
	CLEAN_BOLD_8X16,
	SANS_12,
	SANS_16,
	SANS_24,
	SERIF_12,
	SERIF_16,
	FIXED_6X13,
	UNIFONT,
	FACES
};

enum spacing {
	MONOSPACED,
	TRIMMED,	/* proportional: the ink and one blank column */
	JOINED,		/* proportional: the face's own advance, so that letters touch */
};

struct style {
	int width;
	int height;
	int bytes;	/* of one slot */
	int pitch;	/* the bytes in a band of columns, or in a row */
	enum spacing spacing;
	enum face face;
};

/* Consecutive slots. Their characters are @text, or else count up from code @first. */
struct block {
	uint32_t first;
	unsigned int slots;
	const char32_t *text;
};

/* A table is its blocks end to end, up to one without slots. @charset is iconv's name. */
struct table {
	uint32_t base;
	const struct style *style;
	const struct block *blocks;
	const char *charset;
};

struct chip {
	const char *name;
	size_t size;
	bool by_rows;
	const struct table *tables;	/* up to one without a style */
};

extern const struct chip chips[];	/* up to one without a name */

void draw(char32_t character, const struct style *style, struct bitmap *cell);
bool face_render(enum face face, char32_t character, struct bitmap *out);
uint64_t substitute_dots(char32_t character);

#endif /* MKROM_H */
