/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Text as dots, from font ROMs and font files: for graphic panels, and for pictures. */
#ifndef AUXTEXT_FONTS_H
#define AUXTEXT_FONTS_H

#include "cellfont/reader.h"
#include "text/line.h"

/* A cell has this many dots, unless a font or size is named. */
#define AX_FB_CELL_WIDTH	8
#define AX_FB_CELL_HEIGHT	16

/* The size of a cell, in dots. */
struct ax_size {
	unsigned int width;
	unsigned int height;
};

/* Each file below calls only the files that are listed before it. */

/* loaded.c: the libraries that only some texts need */
#define AX_POINTER_TO(function)	typeof(function) *(function);
#define AX_NAME_OF(function)	#function,

bool ax_load_library(const char *file, const char *const *names, void *functions);

/* finder.c: the system's fonts, through fontconfig */
bool ax_needs_glyph(uint32_t c);
char *ax_find_family(const char *name, int *index);
void ax_visit_fonts_with(const uint32_t *chars, size_t count,
			 bool (*take)(void *data, const char *path, int index), void *data);

/* face.c: a font file at one size */
struct ax_face;

struct ax_face *ax_face_open(const char *path, int index, unsigned int height);
void ax_face_close(struct ax_face *face);
unsigned int ax_face_get_height(const struct ax_face *face);
unsigned int ax_face_get_em(const struct ax_face *face);
int ax_face_get_baseline(const struct ax_face *face);
struct ax_dots *ax_face_load(struct ax_face *face, uint32_t c);
struct ax_dots *ax_face_load_shaped(struct ax_face *face, unsigned int index,
				    unsigned int em_across, unsigned int em_down);

/* picture.c: glyphs, each with the place of its pen, put together */
struct ax_placed {
	const struct ax_dots *glyph;
	long x;
	long y;
};

struct ax_picture *ax_picture_new(struct ax_line *line, const struct ax_placed *glyphs,
				  size_t count, unsigned int height, unsigned int clip);
void ax_draw_line(uint8_t *dots, size_t pitch, struct ax_size size, const struct ax_line *line,
		  long x);

/* shaper.c: a font file, through HarfBuzz */
struct ax_shaper;

struct ax_shaper *ax_shaper_open(const char *path, int index, unsigned int height, bool own_size);
void ax_shaper_close(struct ax_shaper *shaper);
bool ax_shaper_can(const struct ax_shaper *shaper, const uint32_t *chars, size_t count);
int ax_shaper_add(struct ax_shaper *shaper, struct ax_line *line, size_t start, size_t end,
		  int8_t level);

/* fonts.c: all the fonts of a display, in their order */
struct ax_fonts;

/**
 * struct ax_found - the glyph for a character
 * @glyph: its dots, which last until the next search
 * @width: the dots that it takes in a line
 * @in_cells: @width is one cell or two, and any dots outside them are cut off
 */
struct ax_found {
	const struct ax_dots *glyph;
	unsigned int width;
	bool in_cells;
};

struct ax_fonts *ax_fonts_new(const char *name, unsigned int height);
struct ax_fonts *ax_fonts_of_rom(struct auxtext_rom *rom);
void ax_fonts_free(struct ax_fonts *fonts);
struct ax_size ax_fonts_get_cell(const struct ax_fonts *fonts);
int ax_fonts_find(struct ax_fonts *fonts, uint32_t c, struct ax_found *found);
int ax_fonts_find_stand_in(struct ax_fonts *fonts, struct ax_found *found);
struct ax_shaper *ax_fonts_find_shaper(struct ax_fonts *fonts, const uint32_t *chars, size_t count,
				       bool any_font);

/* cluster.c: a text as a line of pictures */
int ax_line_draw(struct ax_line *line, const char *text, struct ax_fonts *fonts,
		 struct ax_repertoire *repertoire);
int ax_line_draw_char(struct ax_line *line, uint32_t c, struct ax_fonts *fonts);

#endif
