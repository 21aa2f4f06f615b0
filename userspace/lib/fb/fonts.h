/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Where a framebuffer's glyphs come from: font ROMs and font files. */
#ifndef AUXTEXT_FB_FONTS_H
#define AUXTEXT_FB_FONTS_H

#include "text/line.h"

/**
 * struct ax_dots - one glyph, to free()
 * @left: where its first column is, from the pen
 * @top: where its first line is, from the top of the cell
 * @width: the dots across it
 * @height: the dots down it
 * @advance: how far it moves the pen
 * @dots: a byte each, line by line
 */
struct ax_dots {
	int left;
	int top;
	unsigned int width;
	unsigned int height;
	unsigned int advance;
	uint8_t dots[];
};

/* A cell has this many dots, unless a font or size is named. */
#define AX_FB_CELL_WIDTH	8
#define AX_FB_CELL_HEIGHT	16

/* The size of a cell, in dots. */
struct ax_size {
	unsigned int width;
	unsigned int height;
};

/* face.c: a font file at one size */
struct ax_face;

struct ax_face *ax_face_open(const char *path, unsigned int height);
void ax_face_close(struct ax_face *face);
unsigned int ax_face_get_height(const struct ax_face *face);
struct ax_dots *ax_face_load(struct ax_face *face, uint32_t c);

/* fonts.c: all the fonts of a display, in their order */
struct ax_fonts;

struct ax_fonts *ax_fonts_new(const char *name, unsigned int height);
void ax_fonts_free(struct ax_fonts *fonts);
struct ax_size ax_fonts_get_cell(const struct ax_fonts *fonts);
const struct ax_dots *ax_fonts_find(struct ax_fonts *fonts, uint32_t c);
int ax_fonts_count_cells(struct ax_fonts *fonts, uint32_t c);

/* cluster.c */
int ax_line_cluster(struct ax_line *line, struct ax_fonts *fonts);

/* draw.c */
int ax_draw_cell(struct ax_fonts *fonts, const struct auxtext_update *update,
		 const struct ax_cell *cell, uint8_t *tile);

#endif
