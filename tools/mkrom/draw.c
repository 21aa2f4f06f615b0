// SPDX-License-Identifier: GPL-2.0
/* Fits a character from a font of any size into a chip's cell. */
#include <err.h>
#include <stdlib.h>
#include <sys/param.h>

#include "mkrom.h"

/* A stretch of dots along one axis. */
struct span {
	int start;
	int length;
};

/* Finds the rectangle round the dots; returns false if there are none. */
static bool find_ink(const struct bitmap *bitmap, struct span *across, struct span *down)
{
	int left = MAX_DOTS, right = -1, top = MAX_DOTS, bottom = -1;

	for (int y = 0; y < bitmap->height; y++) {
		for (int x = 0; x < bitmap->width; x++) {
			if (!bitmap->dot[y][x])
				continue;
			left = MIN(left, x);
			right = MAX(right, x);
			top = MIN(top, y);
			bottom = y;
		}
	}
	*across = (struct span){ left, right - left + 1 };
	*down = (struct span){ top, bottom - top + 1 };
	return right >= 0;
}

/* Centres the face's cell on the chip's, then moves or shrinks ink that would stick out. */
static struct span place(struct span ink, int face_size, int cell_size)
{
	int length = MIN(ink.length, cell_size);
	int start = ink.start + (cell_size - face_size) / 2;

	return (struct span){ MAX(0, MIN(start, cell_size - length)), length };
}

/* Where dot @i of @from lands in @to. Both ends stay at the ends, so outlines survive. */
static int scale(int i, struct span from, struct span to)
{
	int steps = from.length - 1;

	return to.start + (steps ? (i * (to.length - 1) + steps / 2) / steps : 0);
}

static void draw_substitute(char32_t character, struct bitmap *cell)
{
	uint64_t dots = substitute_dots(character);

	for (int y = 0; y < cell->height; y++)
		for (int x = 0; x < cell->width; x++)
			cell->dot[y][x] = dots >> (8 * y + cell->width - 1 - x) & 1;
}

static void draw_scaled(char32_t character, const struct style *style, struct bitmap *cell)
{
	struct span across, down, to_across, to_down;
	struct bitmap source;
	bool found = face_render(style->face, character, &source);

	for (enum face face = FIXED_6X13; !found && face < FACES; face++)
		found = face_render(face, character, &source);
	if (!found)
		errx(EXIT_FAILURE, "no font has U+%04X", character);

	if (style->spacing != MONOSPACED)
		cell->width = MAX(MIN(source.width, style->width), 1);
	if (!find_ink(&source, &across, &down))
		return;

	to_across = place(across, source.width, cell->width);
	to_down = place(down, source.height, cell->height);
	if (style->spacing == TRIMMED) {
		to_across.start = 0;
		cell->width = MIN(to_across.length + 1, style->width);
	}

	for (int y = 0; y < down.length; y++)
		for (int x = 0; x < across.length; x++)
			cell->dot[scale(y, down, to_down)][scale(x, across, to_across)] |=
				source.dot[down.start + y][across.start + x];
}

void draw(char32_t character, const struct style *style, struct bitmap *cell)
{
	*cell = (struct bitmap){ .width = style->width, .height = style->height };
	/* The displays borrow from these fonts, so their letters have to differ. */
	if (style->face == FIXED_5X7)
		draw_substitute(character, cell);
	else
		draw_scaled(character, style, cell);
}
