// SPDX-License-Identifier: GPL-2.0
/* Finds glyphs, for /dev/fontrom and for the displays. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "fontrom.h"

#define NO_BREAK_SPACE 0xa0

/* Answers the query from one font. A miss takes no lock and changes nothing. */
static int lookup_in(struct fontrom *rom, unsigned int index, struct auxtext_fontrom_glyph *glyph,
		     bool reread)
{
	const struct fontrom_font *font = &rom->chip->fonts[index];
	const struct fontrom_charmap *map = rom->charmaps[font->encoding];
	bool own_code = glyph->query.flags & AUXTEXT_FONTROM_QUERY_OWN_CODE;
	u32 code = glyph->query.code;
	u32 address;
	int err;

	if (!own_code && !auxtext_rom_charmap_to_code(map, glyph->query.code, &code))
		return -ENOENT;
	if (!auxtext_rom_font_address(font, code, &address))
		return -ENOENT;

	err = auxtext_rom_read_glyph(rom, address, glyph->raw, font->format->stride, reread);
	if (err)
		return err;

	glyph->font = index;
	glyph->code = code;
	glyph->codepoint = own_code ? auxtext_rom_charmap_to_unicode(map, code) : glyph->query.code;
	glyph->address = address;
	glyph->raw_size = font->format->stride;
	auxtext_rom_decode(font->format, glyph);
	return 0;
}

/* Answers a valid query. The rest of @glyph starts as zero, and stays so on -ENOENT. */
int auxtext_rom_lookup(struct fontrom *rom, struct auxtext_fontrom_glyph *glyph)
{
	int err = -ENOENT;

	if (!glyph->query.size)
		return lookup_in(rom, glyph->query.font, glyph, false);

	for (unsigned int i = 0; i < rom->chip->num_fonts && err == -ENOENT; i++)
		if (rom->chip->fonts[i].format->height == glyph->query.size)
			err = lookup_in(rom, i, glyph, false);
	return err;
}

/*
 * Finds a glyph for a display. A blank glyph counts as missing unless it is a space, because a chip
 * may leave some codes empty, and a fallback reads better than a gap.
 */
static int lend(struct auxtext_font *lender, u32 codepoint, struct auxtext_dots *dots, bool reread)
{
	struct fontrom *rom = container_of(lender, struct fontrom, lender);
	bool space = codepoint == ' ' || codepoint == NO_BREAK_SPACE;
	struct auxtext_fontrom_glyph glyph = { .query.code = codepoint };

	for (unsigned int i = 0; i < rom->chip->num_fonts; i++) {
		const struct fontrom_format *format = rom->chip->fonts[i].format;
		int err;

		if (format->width != AUXTEXT_GLYPH_WIDTH || format->height > AUXTEXT_GLYPH_HEIGHT)
			continue;

		err = lookup_in(rom, i, &glyph, reread);
		if (err == -ENOENT || (!err && !space && auxtext_rom_glyph_is_blank(&glyph)))
			continue;
		if (err)
			return err;
		/* An absent chip reads as all ones. No 5x7 glyph does, as it has padding. */
		if (!memchr_inv(glyph.raw, 0xff, glyph.raw_size))
			return -EIO;

		for (unsigned int y = 0; y < AUXTEXT_GLYPH_HEIGHT; y++)
			dots->rows[y] = glyph.rows[y] >> (32 - AUXTEXT_GLYPH_WIDTH);
		return 0;
	}
	return -ENOENT;
}

static int lend_cached(struct auxtext_font *lender, u32 codepoint, struct auxtext_dots *dots)
{
	return lend(lender, codepoint, dots, false);
}

static int lend_reread(struct auxtext_font *lender, u32 codepoint, struct auxtext_dots *dots)
{
	return lend(lender, codepoint, dots, true);
}

/*
 * A chip whose contents do not match its declared model lends nothing. Its glyphs would be wrong,
 * and would take priority over those of the loaded table.
 */
int devm_auxtext_rom_lend(struct device *dev, struct fontrom *rom)
{
	if (rom->info.flags & AUXTEXT_FONTROM_CHIP_MISMATCH)
		return 0;
	rom->lender.lookup = lend_cached;
	rom->lender.reread = lend_reread;
	return devm_auxtext_font_add(dev, &rom->lender);
}
