// SPDX-License-Identifier: GPL-2.0
/* Reads characters from Debian's fonts. */
#include <err.h>
#include <stdlib.h>
#include <zlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "mkrom.h"

#define FONT(name) "/usr/share/fonts/X11/misc/" name ".pcf.gz"
#define DEJAVU(name) "/usr/share/fonts/truetype/dejavu/DejaVu" name ".ttf"

/* Unifont, the largest, inflates to about 5 MB. */
#define FILE_MAX (32 << 20)

static const char *const paths[FACES] = {
	[FIXED_5X7] = FONT("5x7"),
	[FIXED_5X8] = FONT("5x8"),
	[FIXED_6X10] = FONT("6x10"),
	[FIXED_6X12] = FONT("6x12"),
	[FIXED_9X15] = FONT("9x15"),
	[FIXED_10X20] = FONT("10x20"),
	[CLEAN_7X8] = FONT("clR7x8"),
	[CLEAN_BOLD_8X16] = FONT("clB8x16"),
	[SANS_12] = DEJAVU("Sans"),
	[SANS_16] = DEJAVU("Sans"),
	[SANS_24] = DEJAVU("Sans"),
	[SERIF_12] = DEJAVU("Serif"),
	[SERIF_16] = DEJAVU("Serif"),
	[FIXED_6X13] = FONT("6x13"),
	[UNIFONT] = FONT("unifont"),
};

/* The heights of the proportional faces, which are drawn from outlines. */
static const int heights[FACES] = {
	[SANS_12] = 12, [SANS_16] = 16, [SANS_24] = 24, [SERIF_12] = 12, [SERIF_16] = 16,
};

/* FreeType reads gzip too, but inflates from the start at each backward seek. */
static FT_Face open_face(const char *path, int height)
{
	static FT_Library library;
	gzFile file = gzopen(path, "rb");
	FT_Byte *data;
	FT_Face face;
	int size;

	if (!file)
		err(EXIT_FAILURE, "%s (from xfonts-base, xfonts-unifont or fonts-dejavu-core)", path);
	data = malloc(FILE_MAX);
	if (!data)
		err(EXIT_FAILURE, "%s", path);
	size = gzread(file, data, FILE_MAX);
	if (gzclose(file) != Z_OK || size <= 0 || size == FILE_MAX)
		errx(EXIT_FAILURE, "%s: damaged or too large", path);

	if (!library && FT_Init_FreeType(&library))
		errx(EXIT_FAILURE, "cannot start FreeType");
	if (FT_New_Memory_Face(library, data, size, 0, &face) ||
	    (height ? FT_Set_Pixel_Sizes(face, 0, height * 5 / 6) : FT_Select_Size(face, 0)) ||
	    FT_Select_Charmap(face, FT_ENCODING_UNICODE))
		errx(EXIT_FAILURE, "%s: not a Unicode font", path);
	return face;
}

/* Gives the character in the face's own cell, or returns false if the face lacks it. */
bool face_render(enum face face, char32_t character, struct bitmap *out)
{
	static FT_Face faces[FACES];
	FT_GlyphSlot glyph;
	FT_UInt index;
	int top, left;

	if (!faces[face])
		faces[face] = open_face(paths[face], heights[face]);
	index = FT_Get_Char_Index(faces[face], character);
	if (!index)
		return false;

	glyph = faces[face]->glyph;
	if (FT_Load_Glyph(faces[face], index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    glyph->bitmap.pixel_mode != FT_PIXEL_MODE_MONO)
		errx(EXIT_FAILURE, "%s: cannot read U+%04X", paths[face], character);

	*out = (struct bitmap){
		.width = (int)(glyph->advance.x / 64),
		.height = heights[face] ? heights[face] : faces[face]->available_sizes[0].height,
		.ascent = heights[face] ? heights[face] * 5 / 6 :
					  (int)(faces[face]->size->metrics.ascender / 64),
	};
	/* An outline's dots may reach out of its advance, as those of a mark do. */
	left = heights[face] ? 0 : glyph->bitmap_left;
	if (heights[face] && (int)glyph->bitmap.width > out->width)
		out->width = (int)glyph->bitmap.width;
	if (out->width > MAX_DOTS || out->height > MAX_DOTS)
		errx(EXIT_FAILURE, "%s: U+%04X is too large", paths[face], character);

	top = out->ascent - glyph->bitmap_top;
	for (int y = 0; y < out->height; y++) {
		for (int x = 0; x < out->width; x++) {
			int row = y - top, column = x - left;

			if (row >= 0 && row < (int)glyph->bitmap.rows &&
			    column >= 0 && column < (int)glyph->bitmap.width)
				out->dot[y][x] = glyph->bitmap.buffer[row * glyph->bitmap.pitch +
								      column / 8] &
						 0x80 >> column % 8;
		}
	}
	return true;
}
