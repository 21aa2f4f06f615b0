/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef AUXTEXT_ROM_H
#define AUXTEXT_ROM_H

#include <linux/auxtext_fontrom.h>

#include "internal.h"

struct auxtext_font {
	struct auxtext_fontrom_font info;
};

struct auxtext_rom {
	int fd;
	struct auxtext_fontrom_info info;
	struct auxtext_font *fonts;
	struct auxtext_fontrom_query selection;	/* the font or size of each lookup */
};

struct auxtext_glyph {
	uint32_t asked;				/* the character or code */
	char character[5];			/* UTF-8; empty if it has none */
	const struct auxtext_font *font;	/* NULL if the glyph is missing */
	struct auxtext_fontrom_glyph answer[];	/* one, or none if it is missing */
};

/* Each glyph is held once, however often it was asked for. */
struct auxtext_glyphs {
	uint32_t *asked;
	size_t count;
	void *tree;		/* of struct auxtext_glyph, for tsearch() */
};

struct auxtext_bitmap {
	unsigned int width;
	unsigned int height;
	char *missing;
	uint8_t dots[];		/* a byte each, row by row */
};

/* lookup.c */
int ax_rom_get_glyph(const struct auxtext_rom *rom, struct auxtext_fontrom_glyph *glyph);

#endif
