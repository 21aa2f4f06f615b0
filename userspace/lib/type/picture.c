// SPDX-License-Identifier: LGPL-2.1-or-later
/* Putting glyphs together into a cluster's picture, and pictures into a line of dots. */
#include <stdlib.h>
#include <sys/param.h>

#include "fonts.h"

static void stamp(struct ax_picture *picture, unsigned int height, const struct ax_placed *placed)
{
	const struct ax_dots *glyph = placed->glyph;

	for (size_t y = 0; y < glyph->height; y++) {
		for (size_t x = 0; x < glyph->width; x++) {
			size_t column = placed->x + glyph->left - picture->left + x;
			size_t line = placed->y + glyph->top + y;

			if (column < picture->width && line < height &&
			    glyph->dots[y * glyph->width + x])
				picture->dots[line * picture->width + column] = 1;
		}
	}
}

/* A picture of @glyphs, which @line frees. It is cut to @clip dots across, unless that is 0. */
struct ax_picture *ax_picture_new(struct ax_line *line, const struct ax_placed *glyphs,
				  size_t count, unsigned int height, unsigned int clip)
{
	struct ax_picture *picture;
	long left = 0, right = clip;

	for (size_t i = 0; !clip && i < count; i++) {
		long start = glyphs[i].x + glyphs[i].glyph->left;

		left = MIN(left, start);
		right = MAX(right, start + (long)glyphs[i].glyph->width);
	}

	picture = calloc(1, sizeof(*picture) + (size_t)(right - left) * height);
	if (!picture)
		return NULL;

	picture->next = line->pictures;
	picture->left = (int)left;
	picture->width = right - left;
	line->pictures = picture;
	for (size_t i = 0; i < count; i++)
		stamp(picture, height, &glyphs[i]);
	return picture;
}

/* Adds an ordered line to an area of @size, with its start @x dots from the area's left edge. */
void ax_draw_line(uint8_t *dots, size_t pitch, struct ax_size size, const struct ax_line *line,
		  long x)
{
	for (size_t i = 0; i < line->length; x += (long)line->cells[i++].width) {
		const struct ax_picture *picture = line->cells[i].picture;

		for (size_t from = 0; from < picture->width; from++) {
			size_t to = x + picture->left + from;

			for (size_t y = 0; to < size.width && y < size.height; y++)
				dots[y * pitch + to] |= picture->dots[y * picture->width + from];
		}
	}
}
