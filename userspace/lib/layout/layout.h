/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Putting text, bars and big digits in the cells of an update, on any kind of display. */
#ifndef AUXTEXT_LAYOUT_H
#define AUXTEXT_LAYOUT_H

#include "display/update.h"

/**
 * struct ax_field - a text of an update, kept so that it can be laid out again
 * @next: the field before it
 * @cells: its first cell
 * @width: how many it has
 * @align: where the text stands in them
 * @cut: the text was too long from the start
 * @text: the text
 */
struct ax_field {
	struct ax_field *next;
	struct ax_cell *cells;
	unsigned int width;
	enum auxtext_align align;
	bool cut;
	char text[];
};

/* Each file calls only those above it. print.c comes last. */

/* update.c */
void ax_update_empty(struct auxtext_update *update);
struct ax_cell *ax_find_cells(struct auxtext_update *update, unsigned int row, unsigned int column,
			      unsigned int width);

/* glyphs.c */
unsigned int ax_glyphs_in(const struct auxtext_update *update, bool own);
int ax_place_glyphs(struct auxtext_update *update);

/* field.c */
size_t ax_indent(enum auxtext_align align, bool rtl, size_t spare);
int ax_field_respell(const struct ax_field *field, const struct auxtext_display *display,
		     const uint32_t *avoided);

/* slots.c */
int ax_spare_slots(struct auxtext_update *update);

#endif
