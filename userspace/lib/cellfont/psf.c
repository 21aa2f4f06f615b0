// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The console's fonts, PSF 1 and 2: a header, the glyphs, then a table. For each
 * glyph that has its characters, then any combining sequences, then an end mark.
 */
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "psf.h"
#include "reader.h"

/* What the table holds besides characters. */
enum {
	ITEM_DAMAGED = -1,
	ITEM_SEQUENCE = -2,
	ITEM_END = -3,
};

struct psf {
	const uint8_t *next;
	size_t left;
	size_t count;
	size_t width;
	size_t height;
	bool has_table;
	int32_t (*take_item)(struct psf *psf);
};

static const uint8_t *take(struct psf *psf, size_t size)
{
	const uint8_t *start = psf->next;

	if (size > psf->left)
		return NULL;

	psf->next += size;
	psf->left -= size;
	return start;
}

static int32_t take_psf1_item(struct psf *psf)
{
	const uint8_t *bytes = take(psf, 2);
	int32_t item;

	if (!bytes)
		return ITEM_DAMAGED;

	item = bytes[0] | bytes[1] << 8;
	if (item == PSF1_END)
		return ITEM_END;
	return item == PSF1_SEQUENCE ? ITEM_SEQUENCE : item;
}

static int32_t take_psf2_item(struct psf *psf)
{
	utf8proc_ssize_t size;
	utf8proc_int32_t c;

	if (!psf->left)
		return ITEM_DAMAGED;
	if (*psf->next == PSF2_END || *psf->next == PSF2_SEQUENCE)
		return *take(psf, 1) == PSF2_END ? ITEM_END : ITEM_SEQUENCE;

	size = utf8proc_iterate(psf->next, (utf8proc_ssize_t)psf->left, &c);
	return size > 0 && take(psf, size) ? c : ITEM_DAMAGED;
}

static int refuse_damaged(struct ax_parse *parse, const char *part)
{
	return ax_refuse(parse, EBADMSG, "its PSF %s is damaged or cut short", part);
}

static int add_glyph(struct ax_parse *parse, struct psf *psf, const struct ax_dots *glyph)
{
	bool in_sequences = false;
	int32_t item;

	while ((item = psf->take_item(psf)) != ITEM_END) {
		if (item == ITEM_DAMAGED)
			return refuse_damaged(parse, "Unicode table");
		in_sequences |= item == ITEM_SEQUENCE;
		if (!in_sequences && ax_add_glyph(parse, item, glyph))
			return -1;
	}
	return 0;
}

/* @used is the width that the dots need, which may be less than the stored width. */
static int add_glyphs(struct ax_parse *parse, struct psf *psf, size_t used)
{
	size_t pitch = (psf->width + 7) / 8;
	const uint8_t *stored;
	int result = 0;

	if (parse->begin(parse, used, psf->height))
		return -1;
	if (psf->width - 1 >= AX_GLYPH_DOTS_MAX || psf->height - 1 >= AX_GLYPH_DOTS_MAX)
		return refuse_damaged(parse, "header");
	if (psf->count > psf->left / (pitch * psf->height))
		return refuse_damaged(parse, "glyph data");
	if (!psf->has_table)
		return ax_refuse(parse, EILSEQ, "it has no Unicode table, which psfaddtable adds");

	stored = take(psf, psf->count * pitch * psf->height);
	for (size_t i = 0; !result && i < psf->count; i++, stored += pitch * psf->height) {
		struct ax_dots *glyph = ax_dots_new(psf->width, psf->height, stored, pitch);

		result = glyph ? add_glyph(parse, psf, glyph) :
				 ax_refuse(parse, ENOMEM, "%s", strerror(ENOMEM));
		free(glyph);
	}
	return result;
}

int ax_parse_psf1(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	struct psf psf = { .next = data, .left = size, .take_item = take_psf1_item };
	size_t used = AUXTEXT_GLYPH_WIDTH;
	struct psf1_header header;

	if (!take(&psf, sizeof(header)))
		return refuse_damaged(parse, "header");

	memcpy(&header, data, sizeof(header));
	psf.count = header.mode & PSF1_512_GLYPHS ? 512 : 256;
	psf.height = header.height;
	psf.has_table = header.mode & (PSF1_HAS_TABLE | PSF1_HAS_SEQUENCES);

	/* The format is always 8 dots wide, so take it as narrower if the dots are. */
	psf.width = 8;
	for (size_t i = 0; i < psf.count * psf.height && i < psf.left; i++)
		if (psf.next[i] & 0xff >> AUXTEXT_GLYPH_WIDTH)
			used = psf.width;

	return add_glyphs(parse, &psf, used);
}

int ax_parse_psf2(struct ax_parse *parse, const uint8_t *data, size_t size)
{
	struct psf psf = { .next = data, .left = size, .take_item = take_psf2_item };
	struct psf2_header header;

	if (size < sizeof(header))
		return refuse_damaged(parse, "header");

	memcpy(&header, data, sizeof(header));
	psf.count = le32toh(header.count);
	psf.width = le32toh(header.width);
	psf.height = le32toh(header.height);
	psf.has_table = le32toh(header.flags) & PSF2_HAS_TABLE;

	if (header.version || le32toh(header.size) < sizeof(header) ||
	    !take(&psf, le32toh(header.size)) ||
	    le32toh(header.glyph_size) != ((uint64_t)psf.width + 7) / 8 * psf.height)
		return refuse_damaged(parse, "header");

	return add_glyphs(parse, &psf, psf.width);
}
