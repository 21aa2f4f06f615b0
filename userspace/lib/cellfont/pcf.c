// SPDX-License-Identifier: LGPL-2.1-or-later
/* X11's PCF files, through FreeType. */
#include <freetype/freetype.h>
#include <freetype/ftbdf.h>
#include <freetype/ftmodapi.h>
#include <stdlib.h>
#include <string.h>

#include "reader.h"

/* FreeType's metrics are in 64ths of a dot. */
#define DOTS(value)	((value) / 64)

static int add_glyph(struct ax_parse *parse, FT_Face face, FT_ULong code, FT_UInt index)
{
	const FT_GlyphSlotRec *slot = face->glyph;
	const FT_Bitmap *bitmap = &slot->bitmap;
	struct ax_dots *glyph;
	int result;

	if (FT_Load_Glyph(face, index, FT_LOAD_DEFAULT) ||
	    bitmap->pixel_mode != FT_PIXEL_MODE_MONO ||
	    (bitmap->width && bitmap->rows && !bitmap->buffer) ||
	    bitmap->width > AX_GLYPH_DOTS_MAX || bitmap->rows > AX_GLYPH_DOTS_MAX ||
	    abs(slot->bitmap_left) > AX_GLYPH_DOTS_MAX ||
	    slot->advance.x < 0 || DOTS(slot->advance.x) > AX_GLYPH_DOTS_MAX)
		return ax_refuse(parse, EBADMSG, "its glyph %04lX is damaged", code);

	glyph = ax_dots_new(bitmap->width, bitmap->rows, bitmap->buffer, bitmap->pitch);
	if (!glyph)
		return ax_refuse(parse, ENOMEM, "%s", strerror(ENOMEM));
	glyph->left = slot->bitmap_left;
	glyph->top = (int)DOTS(face->size->metrics.ascender) - slot->bitmap_top;
	glyph->advance = DOTS(slot->advance.x);
	result = ax_add_glyph(parse, code, glyph);
	free(glyph);
	return result;
}

static int add_glyphs(struct ax_parse *parse, FT_Face face)
{
	const FT_Size_Metrics *cell = &face->size->metrics;
	const char *registry = NULL, *encoding = NULL;
	FT_UInt index;
	int result = 0;

	if (!face->num_charmaps || FT_Set_Charmap(face, face->charmaps[0]) ||
	    FT_Select_Size(face, 0))
		return ax_refuse(parse, EBADMSG, "it has no characters");
	FT_Get_BDF_Charset_ID(face, &encoding, &registry);
	if (parse->begin(parse, DOTS(cell->max_advance), DOTS(cell->ascender - cell->descender)) ||
	    ax_choose_charset(parse, registry, encoding))
		return -1;

	for (FT_ULong code = FT_Get_First_Char(face, &index); index && !result;
	     code = FT_Get_Next_Char(face, code, &index))
		result = add_glyph(parse, face, code, index);
	return result;
}

/* Naming the driver keeps FreeType's many other parsers away from the file. */
int ax_parse_pcf(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	FT_Open_Args source = {
		.flags = FT_OPEN_MEMORY | FT_OPEN_DRIVER,
		.memory_base = data,
		.memory_size = (FT_Long)size,
	};
	FT_Library library;
	FT_Face face;
	int error;

	if (FT_Init_FreeType(&library))
		return ax_refuse(parse, ENOMEM, "%s", strerror(ENOMEM));

	source.driver = FT_Get_Module(library, "pcf");
	if (!source.driver)
		ax_refuse(parse, EBADMSG, "this FreeType is built without its pcf driver");
	else if (FT_Open_Face(library, &source, 0, &face))
		ax_refuse(parse, EBADMSG, "its pcf data is damaged or cut short");
	else if (!add_glyphs(parse, face))
		errno = 0;

	error = errno;
	FT_Done_FreeType(library);
	return error ? ax_fail(error) : 0;
}
