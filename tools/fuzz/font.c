// SPDX-License-Identifier: GPL-2.0
/*
 * BDF, PCF and PSF files. The library must refuse one with a reason, or else give glyphs that a
 * panel can draw, and a table that the kernel takes.
 */
#include "../../kernel/text/table.h"
#include "../../userspace/lib/cellfont/cellfont.h"
#include "../../userspace/lib/cellfont/reader.h"

static int take_size(struct ax_parse *parse, unsigned long width, unsigned long height)
{
	(void)width;
	return height && height <= AUXTEXT_FONT_SIZE_MAX ? 0 : ax_refuse(parse, ERANGE, "too high");
}

static int check_glyph(struct ax_parse *parse, uint32_t c, unsigned long code,
		       const struct ax_dots *glyph)
{
	assert(parse->count && (parse->legacy || c == code));
	assert(c >= ' ' && c <= AX_LAST_CHAR && abs(glyph->left) <= AX_GLYPH_DOTS_MAX);
	assert(glyph->width <= AX_GLYPH_DOTS_MAX && glyph->height <= AX_GLYPH_DOTS_MAX);
	assert(glyph->advance <= AX_GLYPH_DOTS_MAX);
	assert(!memchr(glyph->dots, 2, (size_t)glyph->width * glyph->height));
	return 0;
}

/* A table takes only 5x8 dots, so only this reaches the glyphs of a larger font. */
static void read_for_panel(const u8 *data, size_t size)
{
	char reason[200] = "";
	struct ax_parse parse = {
		.begin = take_size, .add = check_glyph,
		.reason = reason, .reason_size = sizeof(reason),
	};

	if (ax_parse_font(&parse, data, size))
		assert(*reason);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	char reason[200] = "";
	struct auxtext_cellfont *font = auxtext_cellfont_parse(data, size, reason, sizeof(reason));
	struct auxtext_glyphs glyphs;

	read_for_panel(data, size);
	assert(font || *reason);
	if (!font)
		return 0;
	glyphs = (struct auxtext_glyphs){ font->glyphs, font->count };
	assert(glyphs.count <= AUXTEXT_TABLE_MAX && !auxtext_glyphs_prepare(&glyphs));
	auxtext_cellfont_free(font);
	return 0;
}
