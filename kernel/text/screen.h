/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_SCREEN_H
#define AUXTEXT_SCREEN_H

#include <auxtext/display.h>
#include <linux/bits.h>

#define AUXTEXT_USER_GLYPHS	8

#define AUXTEXT_REFRESH_MS	30000	/* until a user chooses otherwise */
#define AUXTEXT_FLASH_MS	4000	/* of the backlight, as in charlcd */

/* The whole screen as UTF-8, with a newline after each row. */
#define AUXTEXT_TEXT_MAX	(AUXTEXT_MAX_ROWS * (4 * AUXTEXT_MAX_COLUMNS + 1))

/* A cell holds a character; those below AUXTEXT_USER_GLYPHS are the user's glyphs. */
#define CELL_CHAR	GENMASK(20, 0)
#define CELL_TAIL	BIT(21)		/* the voiced mark of the kana on its left */
#define CELL_CODE	GENMASK(31, 24)	/* the ROM code, if it was written as one */

enum auxtext_mode {
	MODE_CLIP,
	MODE_WRAP,
	MODE_SCROLL,
	MODE_TICKER,
};

enum auxtext_encoding {
	ENCODING_UTF8,
	ENCODING_RAW,
	ENCODING_LATIN1,
	ENCODING_HD44780,
};

enum auxtext_at_shutdown {
	AT_SHUTDOWN_KEEP,
	AT_SHUTDOWN_CLEAR,
	AT_SHUTDOWN_OFF,
};

enum auxtext_screen_flag {
	SCREEN_ON		= BIT(0),
	SCREEN_CURSOR		= BIT(1),
	SCREEN_BLINK		= BIT(2),
	SCREEN_BACKLIGHT	= BIT(3),
	SCREEN_ONE_LINE		= BIT(4),
	SCREEN_LARGE		= BIT(5),
	SCREEN_FLASHING		= BIT(6),
	/* Requests from the parser, which its caller takes. */
	SCREEN_WANTS_FLASH	= BIT(7),
	SCREEN_WANTS_RESET	= BIT(8),
};

#define SCREEN_TALL	(SCREEN_ONE_LINE | SCREEN_LARGE)

/**
 * struct auxtext_cursor - a place in the text
 * @x: the column; the panel's width after the last cell was filled
 * @y: the row; it may be below the last
 * @before_cr: the column that a CR has just left, where an LF would start to erase
 * @base: the character that was just put on the left, and that a mark would join
 * @previous: the character that was written last, even if it took no cell
 *
 * A move sets the last three to 0.
 */
struct auxtext_cursor {
	unsigned int x;
	unsigned int y;
	unsigned int before_cr;
	u32 base;
	u32 previous;
};

/**
 * struct auxtext_screen - what the writers want to see
 * @panel: the display that it is for
 * @cells: the text
 * @user: the glyphs from ESC [LG
 * @cursor: where the next character goes
 * @saved: the cursor at the last ESC 7
 * @shift: how far the view has moved to the right, round AUXTEXT_MAX_COLUMNS
 * @flags: a set of &enum auxtext_screen_flag
 * @mode: what happens at the end of a row
 * @encoding: what bytes mean
 */
struct auxtext_screen {
	const struct auxtext_panel *panel;
	u32 cells[AUXTEXT_MAX_ROWS][AUXTEXT_MAX_COLUMNS];
	struct auxtext_dots user[AUXTEXT_USER_GLYPHS];
	struct auxtext_cursor cursor;
	struct auxtext_cursor saved;
	unsigned int shift;
	unsigned int flags;
	enum auxtext_mode mode;
	enum auxtext_encoding encoding;
};

void auxtext_screen_reset(struct auxtext_screen *screen);
void auxtext_screen_clear(struct auxtext_screen *screen);
void auxtext_screen_set_flags(struct auxtext_screen *screen, unsigned int flags, bool on);
void auxtext_screen_set_mode(struct auxtext_screen *screen, enum auxtext_mode mode);
void auxtext_screen_shut_down(struct auxtext_screen *screen, enum auxtext_at_shutdown how);
void auxtext_screen_move(struct auxtext_screen *screen, unsigned int x, unsigned int y);
void auxtext_screen_put(struct auxtext_screen *screen, u32 ch);
void auxtext_screen_put_code(struct auxtext_screen *screen, u8 code);
void auxtext_screen_replace_base(struct auxtext_screen *screen, u32 ch);
void auxtext_screen_erase(struct auxtext_screen *screen, unsigned int y, unsigned int from,
			  unsigned int to);
void auxtext_screen_backspace(struct auxtext_screen *screen);
void auxtext_screen_return(struct auxtext_screen *screen);
void auxtext_screen_newline(struct auxtext_screen *screen);

bool auxtext_screen_is_tall(const struct auxtext_screen *screen);
bool auxtext_screen_looks_same(const struct auxtext_screen *old, const struct auxtext_screen *new,
			       unsigned int rows);
unsigned int auxtext_screen_rows(const struct auxtext_screen *screen);
u32 auxtext_screen_cell(const struct auxtext_screen *screen, unsigned int shift, unsigned int x,
			unsigned int y);
size_t auxtext_screen_text(const struct auxtext_screen *screen, u8 text[AUXTEXT_TEXT_MAX]);

#endif /* AUXTEXT_SCREEN_H */
