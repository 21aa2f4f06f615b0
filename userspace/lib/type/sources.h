/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The list of fonts in which a framebuffer looks for a glyph. */
#ifndef AUXTEXT_SOURCES_H
#define AUXTEXT_SOURCES_H

#include "fonts.h"

/**
 * struct ax_source - one font, in a ROM or in a file
 * @rom: its ROM, or NULL
 * @font: which of the ROM's fonts it is, or NULL for those that the ROM's handle has selected
 * @path: its file, until the first attempt to open that
 * @face: the open file
 * @named: the user chose it
 * @proportional: its letters have widths of their own
 */
struct ax_source {
	struct auxtext_rom *rom;
	const struct auxtext_font *font;
	const char *path;
	struct ax_face *face;
	bool named;
	bool proportional;
};

struct ax_sources {
	unsigned int height;
	struct auxtext_rom **roms;	/* ends with NULL */
	struct ax_source *list;		/* the first that has a character gives it */
	size_t count;
	char *named_path;		/* the file that the user chose, or NULL */
	int named_index;		/* the font in that file */
};

int ax_sources_init(struct ax_sources *sources, const char *name, unsigned int height);
int ax_sources_init_rom(struct ax_sources *sources, struct auxtext_rom *rom);
void ax_sources_release(struct ax_sources *sources);
struct ax_dots *ax_sources_load(struct ax_sources *sources, size_t index, uint32_t c);

#endif
