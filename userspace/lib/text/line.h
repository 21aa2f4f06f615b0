/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* One line of text as cells: normalised, shaped, and free of controls. */
#ifndef AUXTEXT_LINE_H
#define AUXTEXT_LINE_H

#include "internal.h"

#define AX_NON_JOINER	0x200c

enum ax_line_flag {
	AX_LINE_KANA	= 1 << 0,	/* a voiced kana is two cells: the kana and its mark */
	AX_LINE_MARKS	= 1 << 1,	/* combining marks are kept, as cells after their letter */
};

/* The most combining marks that are drawn over one letter. */
#define AX_CELL_MARKS	3

/* A wide character is two cells, alike but for this. */
enum ax_half {
	AX_WHOLE,
	AX_LEFT_HALF,
	AX_RIGHT_HALF,
};

struct ax_field;

struct ax_cell {
	uint32_t c;
	uint32_t marks[AX_CELL_MARKS];	/* the unused ones are 0 */
	enum ax_half half;
	uint32_t end;		/* where in the source the next cell's characters start */
	int8_t level;		/* the bidirectional level: odd reads right to left */
	const struct ax_field *field;	/* in an update, the text that it belongs to, if any */
};

struct ax_line {
	uint32_t *source;	/* the characters before shaping */
	struct ax_cell *cells;	/* in logical order, until ax_line_reorder() */
	size_t length;
	bool rtl;
};

/* The characters of a display or a font. */
struct ax_repertoire {
	enum auxtext_match (*match)(struct ax_repertoire *repertoire, uint32_t c);
};

int ax_line_init(struct ax_line *line, const char *text, unsigned int flags,
		 struct ax_repertoire *repertoire);
void ax_line_release(struct ax_line *line);
size_t ax_line_fit(const struct ax_line *line, size_t first, size_t width);
int ax_line_reorder(struct ax_line *line);

/* repertoire.c */
int ax_line_init_for(struct ax_line *line, const char *text, const struct auxtext_display *display,
		     const uint32_t *avoided);
enum auxtext_match ax_match(const struct auxtext_display *display, uint32_t c);

/* chars.c */
uint32_t *ax_normalize(const char *text, size_t *count);
uint32_t *ax_compose(const char *text, size_t *count);
bool ax_is_mark(uint32_t c);
bool ax_is_invisible(uint32_t c);
bool ax_may_join(uint32_t c);
bool ax_is_native_digit(uint32_t c);

/* emoji.c */
void ax_join_emoji(uint32_t *chars, size_t count);

/* fallback.c */
uint32_t *ax_spell_out(const uint32_t *chars, size_t *count, struct ax_repertoire *repertoire);
bool ax_is_better_spelled(uint32_t c);

/* kana.c */
bool ax_is_voiced_mark(uint32_t c);
uint32_t ax_join_kana(uint32_t kana, uint32_t mark);
uint32_t *ax_split_kana(const uint32_t *chars, size_t *count);
uint32_t *ax_romanize(const uint32_t *chars, size_t *count, struct ax_repertoire *repertoire);

#endif
