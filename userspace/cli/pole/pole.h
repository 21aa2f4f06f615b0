/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A pole display that speaks Epson's dialect and the CD5220's, with a receipt printer behind
 * it, or else one of four others. Bytes go in, and a view comes out.
 * Nothing in this folder does I/O.
 */
#ifndef AUXTEXT_POLE_H
#define AUXTEXT_POLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define POLE_COLUMNS		20
#define POLE_ROWS		2
#define POLE_GLYPH_WIDTH	5
#define POLE_GLYPH_HEIGHT	7

#define POLE_BRIGHTEST		4
#define POLE_BLINK_MS		50	/* for each step of the blink interval */
#define POLE_BLINK_DARK		0xff	/* the interval that means off */

/* In the place of a page's number: the one that is selected after a reset. */
#define POLE_RESET_PAGE		256

/* No command is longer; a text is cut to fit. */
#define POLE_COMMAND_MAX	128

/* From pole_fit(), in the place of a column: a blank cell. */
#define POLE_GAP		UINT8_MAX

/* A user's glyph: its columns from the left, with bit 6 on top. */
struct pole_glyph {
	bool defined;
	uint8_t columns[POLE_GLYPH_WIDTH];
};

/* @c is 0 from a clear until the next write. If @glyph is defined, it hides @c. */
struct pole_cell {
	uint32_t c;
	struct pole_glyph glyph;
};

/**
 * struct pole_view - what the customer sees
 * @cells: the characters
 * @scrolled: the row's last change moved it sideways
 * @x: the cursor's column, from 0
 * @y: its row
 * @cursor: whether it shows
 * @brightness: from 1
 * @blink: the interval in steps, or 0
 * @annunciators: a bit for each column
 */
struct pole_view {
	struct pole_cell cells[POLE_ROWS][POLE_COLUMNS];
	bool scrolled[POLE_ROWS];
	unsigned int x;
	unsigned int y;
	bool cursor;
	unsigned int brightness;
	unsigned int blink;
	uint32_t annunciators;
};

/**
 * struct pole_ops - the world outside; each gets the pole's @user
 * @decode: the character of a byte from 80h on in a charset of iconv's, or 0
 * @print: takes a byte for the printer
 * @reply: takes an answer for the client
 * @skipped: hears once of each command that is unknown or has no effect here
 */
struct pole_ops {
	uint32_t (*decode)(void *user, const char *charset, uint8_t byte);
	void (*print)(void *user, uint8_t byte);
	void (*reply)(void *user, const char *bytes, size_t size);
	void (*skipped)(void *user, const uint8_t *bytes, size_t size);
};

enum pole_dialect {
	POLE_EPSON,
	POLE_LOGIC_CONTROLS,
	POLE_AEDEX,
	POLE_DSP800,
	POLE_UTC,
	POLE_DIALECTS
};

enum pole_mode {
	POLE_OVERWRITE,
	POLE_VERTICAL_SCROLL,
	POLE_HORIZONTAL_SCROLL,
};

/* The bits of ESC = */
enum pole_device {
	POLE_PRINTER = 1 << 0,
	POLE_DISPLAY = 1 << 1,
};

/**
 * struct pole_settings - what a reset undoes, besides the view
 * @mode: what happens at the ends of a row
 * @page: the number of the code page
 * @country: the number of the national set
 * @user_glyphs: defined glyphs hide their codes' characters
 * @glyphs: by code
 * @marquee: the text that runs through the upper row
 * @marquee_length: its cells; 0 if none runs
 * @marquee_step: how many cells have come in
 * @marquee_once: it ends when it has left the row
 * @attention: the two bytes that a client has chosen to start its commands with, or zeros
 */
struct pole_settings {
	enum pole_mode mode;
	uint16_t page;
	uint8_t country;
	bool user_glyphs;
	struct pole_glyph glyphs[UINT8_MAX + 1];
	struct pole_cell marquee[POLE_COMMAND_MAX];
	size_t marquee_length;
	size_t marquee_step;
	bool marquee_once;
	uint8_t attention[2];
};

/**
 * struct pole - the whole state
 * @view: the screen now
 * @changed: set by each byte that may have changed @view; for the user to reset
 * @frame: the screen as it was before the client last began to redraw it
 * @has_frame: set with @frame; for the user to reset
 * @keeps_questions: for the user to set; the printer does not get what is answered here
 * @dialect: for the user to set
 * @charsets: for the user to set; by page, a name of iconv's in the place of Epson's page
 * @ops: the world outside
 * @user: for @ops
 * @settings: what a reset undoes
 * @selected: a set of &enum pole_device
 * @drawn: text has come since the last clear
 * @column_free: the cursor came to its cell by writing the one before
 * @cd5220: the mode was last set in the CD5220's dialect
 * @bytes: the command so far, with room for a NUL
 * @count: its length
 * @printed: how much of it the printer has had, or will never have
 * @skip: the bytes of data that are still to come after a command
 * @reported: the commands that @ops has heard of, by their first two bytes
 */
struct pole {
	struct pole_view view;
	bool changed;
	struct pole_view frame;
	bool has_frame;
	bool keeps_questions;
	enum pole_dialect dialect;
	const char *charsets[POLE_RESET_PAGE + 1];

	const struct pole_ops *ops;
	void *user;
	struct pole_settings settings;
	unsigned int selected;
	bool drawn;
	bool column_free;
	bool cd5220;
	uint8_t bytes[POLE_COMMAND_MAX + 1];
	size_t count;
	size_t printed;
	uint64_t skip;
	bool reported[' '][UINT8_MAX + 1];
};

/* parse.c */
void pole_init(struct pole *pole, const struct pole_ops *ops, void *user);
void pole_feed(struct pole *pole, const uint8_t *bytes, size_t size);
bool pole_is_mid_command(const struct pole *pole);
void pole_abandon_command(struct pole *pole);

/* screen.c */
bool pole_has_marquee(const struct pole *pole);
void pole_step_marquee(struct pole *pole);
bool pole_keep_cleared_rows(struct pole_view *view, const struct pole_view *before);
bool pole_is_half_drawn(const struct pole_view *view, const struct pole_view *before);

/* fit.c */
bool pole_is_blank(const struct pole_cell *cell);
size_t pole_fit(const struct pole_view *view, unsigned int row, size_t width,
		uint8_t from[POLE_COLUMNS]);

#endif
