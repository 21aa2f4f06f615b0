/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Judges a model's dots against the text that was written. What a display's ROM
 * holds is learnt from its model, so nothing here comes from the drivers.
 */
#ifndef SELFTESTS_GLASS_H
#define SELFTESTS_GLASS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <wchar.h>

#define GLASS_ROWS	4
#define GLASS_COLUMNS	40

/* A cell's dots as in "trace": a byte a row, with the top row highest. */
struct glass {
	uint64_t cells[GLASS_ROWS][GLASS_COLUMNS];
};

struct screen {
	wchar_t cells[GLASS_ROWS][GLASS_COLUMNS];
};

/* Gives seven rows of dots, or 0 if the font lacks the character. */
typedef uint64_t glass_font(wchar_t ch);

enum judge_part { JUDGE_ST7032, JUDGE_AIP31068, JUDGE_HD44780, JUDGE_VFD };

struct judge {
	enum judge_part part;
	const char *name;
	const char *model;
	int fd;
	unsigned int columns;
	unsigned int rows;
	unsigned int height;
	unsigned int slots;
	glass_font *font;
	size_t rom_size;
	struct {
		wchar_t ch;
		uint64_t dots;
	} rom[2048];
};

struct verdict {
	bool possible;	/* the hardware could show the screen exactly */
	bool exact;
	bool mark;	/* a question mark stands for something else */
	bool wrong;	/* it is not exact where it could be */
};

/* The 5x7 fonts of /dev/fontrom. */
uint64_t glass_rom_font(wchar_t ch);

/* Opens the display whose node has @node in its path, turns its refresh off and resets it. */
struct judge *judge_new(const char *node, glass_font *font);

void glass_read(const struct judge *judge, struct glass *glass);
struct verdict judge_glass(const struct judge *judge, const struct screen *screen,
			   const struct glass *glass);

/* Whether the glass shows @screen as well as it can. If not, says what it shows. */
bool judge_shows(const struct judge *judge, const struct screen *screen);

/* Whether every cell in "trace" went from @before to @after with at most a blank in between. */
bool judge_trace(const struct judge *judge, const struct glass *before, const struct glass *after);

/* Any further rows are blank. */
struct screen screen_of(const wchar_t *top, const wchar_t *bottom);

/* A form feed and each row, as UTF-8. */
const char *screen_text(const struct judge *judge, const struct screen *screen);

/* Writes screen_text(), and returns 0 or an errno value. */
int screen_write(const struct judge *judge, const struct screen *screen);

#endif /* SELFTESTS_GLASS_H */
