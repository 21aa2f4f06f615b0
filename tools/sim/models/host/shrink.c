// SPDX-License-Identifier: GPL-2.0
/* Fits a glyph of a larger font into a small cell, keeping its strokes. */
#include <string.h>

#include "shrink.h"

static void transpose(struct bitmap *bitmap)
{
	struct bitmap out = { .width = bitmap->height, .height = bitmap->width };

	for (int y = 0; y < bitmap->height; y++)
		for (int x = 0; x < bitmap->width; x++)
			out.rows[x] |= (bitmap->rows[y] >> x & 1U) << y;
	*bitmap = out;
}

/* The first of the two neighbouring rows that are most alike. */
static int likest_pair(const uint32_t *rows, int count)
{
	int best = 0;

	for (int y = 1; y < count - 1; y++)
		if (__builtin_popcount(rows[y] ^ rows[y + 1]) <
		    __builtin_popcount(rows[best] ^ rows[best + 1]))
			best = y;
	return best;
}

static void shrink_rows(struct bitmap *bitmap, int height)
{
	struct bitmap out = { .width = bitmap->width, .height = height };
	uint32_t *ink = bitmap->rows;
	int count = bitmap->height;
	int above = 0, margins;

	if (count <= height)
		return;

	for (; count && !ink[0]; count--, ink++)
		above++;
	while (count && !ink[count - 1])
		count--;
	margins = bitmap->height - count;

	for (; count > height; count--) {
		int y = likest_pair(ink, count);

		ink[y + 1] |= ink[y];
		memmove(&ink[y], &ink[y + 1], (size_t)(count - y - 1) * sizeof(*ink));
	}

	/* The spare rows go above and below in the old proportion, so a mark stays in place. */
	if (margins)
		above = ((height - count) * above + margins / 2) / margins;
	memcpy(&out.rows[above], ink, (size_t)count * sizeof(*ink));
	*bitmap = out;
}

void shrink(struct bitmap *bitmap, int width, int height)
{
	shrink_rows(bitmap, height);
	transpose(bitmap);
	shrink_rows(bitmap, width);
	transpose(bitmap);
}
