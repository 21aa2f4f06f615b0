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

struct ax_field;
struct ax_picture;

/**
 * struct ax_cell - a cell of a character display; in a line for a graphic panel, a cluster
 * @c: its character, or the first of them
 * @end: where in the source the next cell's characters start
 * @width: how much of the line it takes, in the line's units
 * @level: the bidirectional level: odd reads right to left
 * @drawn: in an update for a graphic panel, its dots and its text are on the canvas
 * @field: in an update, the text that it belongs to, if any
 * @picture: the dots of a cluster
 */
struct ax_cell {
	uint32_t c;
	uint32_t end;
	unsigned int width;
	int8_t level;
	bool drawn;
	const struct ax_field *field;
	const struct ax_picture *picture;
};

/**
 * struct ax_line - one line of text
 * @source: the characters before shaping, and a 0
 * @cells: in logical order, until ax_line_reorder()
 * @length: their number
 * @unit: the width of one of the display's cells: 1, or on a graphic panel its dots
 * @rtl: it reads right to left
 * @off_grid: some cell's width does not come from the display's cells
 * @pictures: those of the cells, in a list
 */
struct ax_line {
	uint32_t *source;
	struct ax_cell *cells;
	size_t length;
	unsigned int unit;
	bool rtl;
	bool off_grid;
	struct ax_picture *pictures;
};

/* The most characters that are noted of one cluster, or in one cell of a graphic panel. */
#define AX_NOTED_CHARS	16

/**
 * struct ax_picture - a letter with its marks, or a syllable, as dots that are one row high
 * @next: another of the same line
 * @text: its characters; the unused ones are 0
 * @lost: no font has the first of them
 * @unshaped: it needs a font that can shape it, and there is none
 * @no_font: not even a question mark could be drawn
 * @left: where its first column is, from the pen
 * @width: the dots across it
 * @dots: a byte each, line by line
 */
struct ax_picture {
	struct ax_picture *next;
	uint32_t text[AX_NOTED_CHARS];
	bool lost;
	bool unshaped;
	bool no_font;
	int left;
	unsigned int width;
	uint8_t dots[];
};

/* The characters of a display or a font. */
struct ax_repertoire {
	enum auxtext_match (*match)(struct ax_repertoire *repertoire, uint32_t c);
};

int ax_line_init(struct ax_line *line, const char *text, unsigned int flags,
		 struct ax_repertoire *repertoire);
void ax_line_release(struct ax_line *line);
size_t ax_line_width(const struct ax_line *line);
size_t ax_line_count_cells(const struct ax_line *line);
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
