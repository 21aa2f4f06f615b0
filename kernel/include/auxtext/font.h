/* SPDX-License-Identifier: GPL-2.0 */
/* How a font ROM lends its glyphs to the displays. */
#ifndef AUXTEXT_FONT_H
#define AUXTEXT_FONT_H

#include <linux/auxtext.h>
#include <linux/types.h>

struct device;

/* One cell's dots: top row first, bit 4 on the left. */
struct auxtext_dots {
	u8 rows[AUXTEXT_GLYPH_HEIGHT];
};

/**
 * struct auxtext_font - a source of glyphs for the displays
 * @lookup: fills in all of @dots for a Unicode character and returns 0, or
 *	returns -ENOENT or a bus error. It may sleep, and is called concurrently.
 * @reread: like @lookup, but past any cache, which a silent fault may have spoilt
 * @node: private to the core
 */
struct auxtext_font {
	int (*lookup)(struct auxtext_font *font, u32 codepoint, struct auxtext_dots *dots);
	int (*reread)(struct auxtext_font *font, u32 codepoint, struct auxtext_dots *dots);
	struct list_head node;
};

int devm_auxtext_font_add(struct device *dev, struct auxtext_font *font);

#endif /* AUXTEXT_FONT_H */
