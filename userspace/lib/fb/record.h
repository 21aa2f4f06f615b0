/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * A framebuffer holds only dots, so the characters are noted in a file beside it.
 * A note counts only while its cell still has the dots that were drawn.
 */
#ifndef AUXTEXT_FB_RECORD_H
#define AUXTEXT_FB_RECORD_H

#include "band.h"
#include "type/fonts.h"

#define AX_UNKNOWN_CHARACTER	0xfffd

/* How a panel is divided into cells. */
struct ax_grid {
	struct ax_size cell;
	unsigned int columns;
	unsigned int rows;
};

enum ax_note_flag {
	AX_NOTE_LOST		= 1 << 0,	/* no font had its character */
	AX_NOTE_UNSHAPED	= 1 << 1,	/* no font could shape it */
	AX_NOTE_LEFT_HALF	= 1 << 2,	/* of a character that takes two cells */
	AX_NOTE_RIGHT_HALF	= 1 << 3,
};

/**
 * struct ax_note - what one cell shows
 * @c: the character that a report names
 * @text: the characters that start in this cell, if any; the unused ones are 0
 * @flags: a set of &enum ax_note_flag
 * @hash: of the cell's dots
 */
struct ax_note {
	uint32_t c;
	uint32_t text[AX_NOTED_CHARS];
	uint32_t flags;
	uint32_t hash;
};

/**
 * struct ax_record - the file, which is alike on 32-bit and 64-bit systems
 * @magic: tells the layout; 0 in memory if there was no such file
 * @dark: the setting backlight is 0
 * @grid: the cells
 * @notes: one for each of them
 */
struct ax_record {
	uint32_t magic;
	uint32_t dark;
	struct ax_grid grid;
	struct ax_note notes[];
};

struct ax_grid ax_grid_of(const struct ax_format *format, struct ax_size cell);
struct ax_area ax_grid_area(const struct ax_grid *grid, size_t index);

/* The caller holds the framebuffer's lock. */
struct ax_record *ax_record_load(const struct auxtext_display *display,
				 const struct ax_format *format, const struct ax_grid *grid,
				 bool any_grid);
void ax_record_save(const struct auxtext_display *display, struct ax_record *record);
void ax_record_verify(struct ax_record *record, const struct ax_band *band);
char *ax_record_text(const struct ax_record *record);

#endif
