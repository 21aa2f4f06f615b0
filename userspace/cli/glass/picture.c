// SPDX-License-Identifier: GPL-2.0-or-later
/* Drawing glasses as a PNG, one above the other. Lengths are in pixels. */
#include <png.h>
#include <stdlib.h>

#include "glass.h"

#define GLASS_MARGIN	16
#define BEZEL		8
#define GAP		16

/* A large panel gets smaller dots, so that its picture stays about this wide. */
#define WIDTH_MAX	1280

enum colour { CLEAR, BEZEL_COLOUR, GLASS, UNLIT, LIT };

/* The colours from %GLASS on, as 0xRRGGBB, and the same when the glass is dim. */
static const uint32_t looks[][2][3] = {
	[GLASS_LCD] = { { 0xc9d6c3, 0xbbc9b6, 0x1b2838 }, { 0x707a6c, 0x687164, 0x161e28 } },
	[GLASS_VFD] = { { 0x060d0e, 0x122123, 0x5cffd6 }, { 0x060d0e, 0x122123, 0x2f8f79 } },
	[GLASS_OLED] = { { 0x040507, 0x0d1016, 0xcfe8ff }, { 0x040507, 0x0d1016, 0x66737f } },
};

#define LOOK_SIZE	(sizeof(looks[0][0]) / sizeof(uint32_t))
#define COLOURS		(GLASS + sizeof(looks) / sizeof(uint32_t))

/* Each pixel is an index into the colours. */
struct canvas {
	int width;
	uint8_t *pixels;
};

static uint8_t index_of(const struct glass *glass, enum colour colour)
{
	return colour + (2 * glass->kind + glass->dim) * LOOK_SIZE;
}

static void fill(struct canvas *canvas, int left, int top, int width, int height, uint8_t index)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			canvas->pixels[(size_t)y * canvas->width + x] = index;
}

/* From one dot to the next, with a gap of one pixel. */
static int pitch_of(const struct glass *glass)
{
	int fitting = WIDTH_MAX / glass->cell_width;

	if (glass->kind != GLASS_OLED)
		return 7;
	return fitting > 5 ? 5 : fitting > 2 ? fitting : 2;
}

/* The length of a module with @cells cells of @dots dots, and one dot between cells. */
static int extent(const struct glass *glass, int cells, int dots)
{
	return (cells * (dots + 1) - 1) * pitch_of(glass) - 1 + 2 * (GLASS_MARGIN + BEZEL);
}

static int width_of(const struct glass *glass)
{
	return extent(glass, glass->columns, glass->cell_width);
}

static int height_of(const struct glass *glass)
{
	return extent(glass, glass->rows, glass->cell_height);
}

static void draw_cell(struct canvas *canvas, const struct glass *glass, int row, int column,
		      int left, int top)
{
	int pitch = pitch_of(glass);

	left += column * (glass->cell_width + 1) * pitch;
	top += row * (glass->cell_height + 1) * pitch;
	for (int y = 0; y < glass->cell_height; y++)
		for (int x = 0; x < glass->cell_width; x++)
			fill(canvas, left + x * pitch, top + y * pitch, pitch - 1, pitch - 1,
			     index_of(glass, *glass_dot(glass, row, column, x, y) ? LIT : UNLIT));
}

static void draw_glass(struct canvas *canvas, const struct glass *glass, int top)
{
	int width = width_of(glass), height = height_of(glass);
	int left = (canvas->width - width) / 2;

	fill(canvas, left, top, width, height, BEZEL_COLOUR);
	fill(canvas, left + BEZEL, top + BEZEL, width - 2 * BEZEL, height - 2 * BEZEL,
	     index_of(glass, GLASS));
	for (int row = 0; row < glass->rows; row++)
		for (int column = 0; column < glass->columns; column++)
			draw_cell(canvas, glass, row, column, left + BEZEL + GLASS_MARGIN,
				  top + BEZEL + GLASS_MARGIN);
}

static void fill_palette(uint8_t palette[COLOURS][4])
{
	for (size_t i = 0; i < COLOURS; i++) {
		size_t look = (i - GLASS) / LOOK_SIZE;
		uint32_t rgb = i < GLASS ? 0x2b2f33 :
			       looks[look / 2][look % 2][(i - GLASS) % LOOK_SIZE];

		for (size_t part = 0; part < 3; part++)
			palette[i][part] = rgb >> (16 - 8 * part);
		palette[i][3] = i == CLEAR ? 0 : 0xff;
	}
}

int picture_write(FILE *out, const struct glass *glasses, size_t count)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.format = PNG_FORMAT_RGBA_COLORMAP,
		.colormap_entries = COLOURS,
	};
	struct canvas canvas = { .width = 1 };
	uint8_t palette[COLOURS][4];
	int top = 0, written;

	for (size_t i = 0; i < count; i++) {
		image.height += height_of(&glasses[i]) + (i ? GAP : 0);
		if (canvas.width < width_of(&glasses[i]))
			canvas.width = width_of(&glasses[i]);
	}
	image.width = canvas.width;
	canvas.pixels = calloc(image.width, image.height + 1);
	if (!canvas.pixels)
		return -1;

	for (size_t i = 0; i < count; i++) {
		draw_glass(&canvas, &glasses[i], top);
		top += height_of(&glasses[i]) + GAP;
	}
	fill_palette(palette);
	written = png_image_write_to_stdio(&image, out, 0, canvas.pixels, 0, palette);
	free(canvas.pixels);
	return written ? 0 : -1;
}
