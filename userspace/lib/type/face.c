// SPDX-License-Identifier: LGPL-2.1-or-later
/* Glyphs from a font file: through the project's reader of bitmap fonts, or through FreeType. */
#include <freetype/freetype.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "fonts.h"

/* FreeType's metrics are in 64ths of a dot. */
#define DOTS(value)	(((value) + 32) / 64)

/* A glyph of more than this many times the font's height is damaged. */
#define GLYPH_SPAN_MAX	8

/* The most dots that are kept of one bitmap font. Unifont has a fifth of this. */
#define KEPT_DOTS_MAX	(64 << 20)

struct kept {
	uint32_t c;
	struct ax_dots *glyph;
};

/**
 * struct ax_face - a font file at one size
 * @parse: for reading a BDF, PCF or PSF file
 * @kept: the glyphs of such a file, as a tree of &struct kept
 * @kept_dots: their size
 * @library: FreeType, for a file of any other format
 * @face: that file
 * @height: the dots down a row
 * @baseline: how many of them are above the baseline
 */
struct ax_face {
	struct ax_parse parse;
	void *kept;
	size_t kept_dots;
	FT_Library library;
	FT_Face face;
	unsigned int height;
	int baseline;
};

static int compare_kept(const void *a, const void *b)
{
	return (int)((const struct kept *)a)->c - (int)((const struct kept *)b)->c;
}

static void free_kept(void *kept)
{
	free(((struct kept *)kept)->glyph);
	free(kept);
}

static struct ax_dots *copy_glyph(const struct ax_dots *glyph)
{
	size_t size = sizeof(*glyph) + (size_t)glyph->width * glyph->height;
	struct ax_dots *copy = malloc(size);

	return copy ? memcpy(copy, glyph, size) : NULL;
}

static int take_height(struct ax_parse *parse, unsigned long width, unsigned long height)
{
	(void)width;
	((struct ax_face *)parse)->height = height;
	return height && height <= AUXTEXT_FONT_SIZE_MAX ? 0 : ax_fail(ERANGE);
}

/* If the file has two glyphs for a character, the first is kept. */
static int keep(struct ax_parse *parse, uint32_t c, unsigned long code, const struct ax_dots *glyph)
{
	struct ax_face *face = (struct ax_face *)parse;
	struct kept *kept, **node;

	(void)code;
	face->kept_dots += sizeof(*glyph) + (size_t)glyph->width * glyph->height;
	if (face->kept_dots > KEPT_DOTS_MAX)
		return ax_fail(EFBIG);
	kept = malloc(sizeof(*kept));
	if (!kept)
		return -1;

	*kept = (struct kept){ c, copy_glyph(glyph) };
	node = kept->glyph ? tsearch(kept, &face->kept, compare_kept) : NULL;
	if (!node || *node != kept)
		free_kept(kept);
	return node ? 0 : ax_fail(ENOMEM);
}

/* The cell holds the ascenders and the descenders. */
static int scale(struct ax_face *face, unsigned int height)
{
	FT_Size_RequestRec request = {
		.type = FT_SIZE_REQUEST_TYPE_REAL_DIM,
		.height = (FT_Long)height * 64,
	};
	FT_Face ft = face->face;

	if (FT_Request_Size(ft, &request))
		return ax_fail(ERANGE);

	face->height = height;
	face->baseline = (int)DOTS(FT_MulFix(ft->ascender, ft->size->metrics.y_scale));
	return 0;
}

/* Takes the tallest of a bitmap font's sizes that is no more than @most. */
static int choose_strike(struct ax_face *face, unsigned int most)
{
	FT_Face ft = face->face;
	int best = -1;

	for (int i = 0; i < ft->num_fixed_sizes; i++) {
		unsigned int height = (unsigned short)ft->available_sizes[i].height;

		if (height <= most && height > face->height) {
			face->height = height;
			best = i;
		}
	}
	if (best < 0 || FT_Select_Size(ft, best))
		return ax_fail(ERANGE);

	face->baseline = (int)DOTS(ft->size->metrics.ascender);
	return 0;
}

static int set_up(struct ax_face *face, const char *path, int index, unsigned int height)
{
	struct stat status;

	if (stat(path, &status) || eaccess(path, R_OK))
		return -1;
	if (!S_ISREG(status.st_mode))
		return ax_fail(EBADMSG);

	if (ax_is_bitmap_font(path)) {
		face->parse = (struct ax_parse){ .begin = take_height, .add = keep };
		if (ax_read_font(&face->parse, path))
			return -1;
		return height && face->height > height ? ax_fail(ERANGE) : 0;
	}

	if (FT_Init_FreeType(&face->library))
		return ax_fail(ENOMEM);
	if (FT_New_Face(face->library, path, index, &face->face))
		return ax_fail(EBADMSG);
	if (FT_Select_Charmap(face->face, FT_ENCODING_UNICODE))
		return ax_fail(EILSEQ);

	if (FT_IS_SCALABLE(face->face))
		return scale(face, height ? height : AX_FB_CELL_HEIGHT);
	return choose_strike(face, height ? height : AUXTEXT_FONT_SIZE_MAX);
}

/* With @height 0, a bitmap font has its own size. The errors are auxtext_display_set_font()'s. */
struct ax_face *ax_face_open(const char *path, int index, unsigned int height)
{
	struct ax_face *face = calloc(1, sizeof(*face));

	if (face && set_up(face, path, index, height)) {
		ax_face_close(face);
		return NULL;
	}
	return face;
}

void ax_face_close(struct ax_face *face)
{
	int error = errno;

	if (face && face->library)
		FT_Done_FreeType(face->library);
	if (face)
		tdestroy(face->kept, free_kept);
	free(face);
	errno = error;
}

unsigned int ax_face_get_height(const struct ax_face *face)
{
	return face->height;
}

/* The size of the em, in 64ths of a dot; or 0 for a font that has no outlines. */
unsigned int ax_face_get_em(const struct ax_face *face)
{
	if (!face->face || !FT_IS_SCALABLE(face->face))
		return 0;
	return FT_MulFix(face->face->units_per_EM, face->face->size->metrics.x_scale);
}

int ax_face_get_baseline(const struct ax_face *face)
{
	return face->baseline;
}

static bool render(struct ax_face *face, FT_UInt index, FT_Int32 flags)
{
	FT_Pos most = (FT_Pos)face->height * GLYPH_SPAN_MAX * 64;
	FT_GlyphSlot slot = face->face->glyph;

	if (FT_Load_Glyph(face->face, index, FT_LOAD_TARGET_MONO | flags))
		return false;
	if (slot->metrics.width > most || slot->metrics.height > most || slot->advance.x > most ||
	    slot->advance.x < 0 || labs(slot->metrics.horiBearingX) > most ||
	    FT_Render_Glyph(slot, FT_RENDER_MODE_MONO))
		return false;

	if (!slot->bitmap.width || !slot->bitmap.rows)
		return true;
	return slot->bitmap.pixel_mode == FT_PIXEL_MODE_MONO && slot->bitmap.pitch > 0 &&
	       slot->bitmap.buffer;
}

static struct ax_dots *load_index(struct ax_face *face, FT_UInt index, FT_Int32 flags, int baseline)
{
	const FT_GlyphSlotRec *slot = face->face->glyph;
	const FT_Bitmap *bitmap = &slot->bitmap;
	struct ax_dots *glyph;

	if (!render(face, index, flags))
		return ax_fail_null(ENOENT);

	glyph = ax_dots_new(bitmap->width, bitmap->rows, bitmap->buffer, bitmap->pitch);
	if (glyph) {
		glyph->left = slot->bitmap_left;
		glyph->top = baseline - slot->bitmap_top;
		glyph->advance = DOTS(slot->advance.x);
	}
	return glyph;
}

/* Fails with ENOENT if the font lacks the character, or its glyph is damaged or in colour. */
struct ax_dots *ax_face_load(struct ax_face *face, uint32_t c)
{
	struct kept **node = tfind(&(struct kept){ .c = c }, &face->kept, compare_kept);
	FT_UInt index = face->face ? FT_Get_Char_Index(face->face, c) : 0;

	if (node)
		return copy_glyph((*node)->glyph);
	return index ? load_index(face, index, FT_LOAD_NO_AUTOHINT, face->baseline) :
		       ax_fail_null(ENOENT);
}

/* A glyph by its index, with its top counted from the baseline. This changes the face's size. */
struct ax_dots *ax_face_load_shaped(struct ax_face *face, unsigned int index,
				    unsigned int em_across, unsigned int em_down)
{
	const FT_Size_Metrics *now = &face->face->size->metrics;

	if ((now->x_ppem != DOTS(em_across) || now->y_ppem != DOTS(em_down)) &&
	    FT_Set_Char_Size(face->face, em_across, em_down, 0, 0))
		return ax_fail_null(ENOENT);
	return load_index(face, index, 0, 0);
}
