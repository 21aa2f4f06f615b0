// SPDX-License-Identifier: GPL-2.0
/* ECMA-48: finds the end of every sequence, and obeys the moves and the erases. */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "internal.h"

/* The lowest bytes that end an escape and a control sequence. Lower bytes continue them. */
#define FIRST_ESCAPE_FINAL	'0'
#define FIRST_CSI_FINAL		'@'

/* The Linux console's ESC ]P has no terminator. It ends after this many hex digits. */
#define PALETTE_DIGITS		7

/* The parameter of ESC [J and ESC [K. */
enum extent {
	FROM_CURSOR,
	UP_TO_CURSOR,
	WHOLE,
};

/* After a full row the cursor is beyond it, so "text ESC [K" keeps its last character. */
static void erase_in_row(struct auxtext_screen *screen, unsigned int extent)
{
	const struct auxtext_cursor *cursor = &screen->cursor;

	if (extent <= WHOLE)
		auxtext_screen_erase(screen, cursor->y, extent == FROM_CURSOR ? cursor->x : 0,
				     extent == UP_TO_CURSOR ? cursor->x + 1 : AUXTEXT_MAX_COLUMNS);
}

static void erase_in_screen(struct auxtext_screen *screen, unsigned int extent)
{
	if (extent == WHOLE)
		auxtext_screen_clear(screen);
	if (extent >= WHOLE)
		return;

	erase_in_row(screen, extent);
	for (unsigned int y = 0; y < auxtext_screen_rows(screen); y++)
		if (extent == FROM_CURSOR ? y > screen->cursor.y : y < screen->cursor.y)
			auxtext_screen_erase(screen, y, 0, AUXTEXT_MAX_COLUMNS);
}

static void move(struct auxtext_screen *screen, u8 final, const unsigned int numbers[2])
{
	unsigned int first = max(numbers[0], 1U), second = max(numbers[1], 1U);
	unsigned int columns = screen->panel->columns, rows = auxtext_screen_rows(screen);
	/* A cursor that waits for a scroll stays just below the last row, until it goes up. */
	unsigned int x = min(screen->cursor.x, columns - 1), y = min(screen->cursor.y, rows);

	switch (final) {
	case 'A':
		y -= min(first, y);
		break;
	case 'B':
		if (y < rows)
			y = min(y + first, rows - 1);
		break;
	case 'C':
		x += first;
		break;
	case 'D':
		x -= min(first, x);
		break;
	case 'G':
		x = first - 1;
		break;
	case 'H':
	case 'f':
		y = min(first, rows) - 1;
		x = second - 1;
		break;
	default:
		return;
	}
	auxtext_screen_move(screen, min(x, columns - 1), y);
}

static enum auxtext_escape_state in_csi(struct auxtext_escape *escape,
					struct auxtext_screen *screen, u8 byte)
{
	unsigned int *numbers = escape->numbers;
	bool kept = escape->count < ARRAY_SIZE(escape->numbers);

	if (isdigit(byte)) {
		if (kept)
			numbers[escape->count] = auxtext_add_digit(numbers[escape->count], byte);
		return ESCAPE_CSI;
	}
	if (byte == ';') {
		escape->count += kept;
		return ESCAPE_CSI;
	}
	if (byte < FIRST_CSI_FINAL)
		return ESCAPE_CSI_OTHER;

	if (byte == 'J')
		erase_in_screen(screen, numbers[0]);
	else if (byte == 'K')
		erase_in_row(screen, numbers[0]);
	else
		move(screen, byte, numbers);
	return ESCAPE_NONE;
}

static void restore_cursor(struct auxtext_screen *screen)
{
	unsigned int last = auxtext_screen_rows(screen) - 1;

	/* The mode or the height may have changed since. */
	screen->cursor = screen->saved;
	if (screen->cursor.y > last && screen->mode != MODE_SCROLL)
		auxtext_screen_move(screen, screen->cursor.x, last);
}

static enum auxtext_escape_state after_esc(struct auxtext_parser *parser,
					   struct auxtext_screen *screen, u8 byte)
{
	switch (byte) {
	case '[':
		return ESCAPE_CSI_START;
	case ']':
		return ESCAPE_OSC_START;
	case 'P':	/* DCS, SOS, PM and APC */
	case 'X':
	case '^':
	case '_':
		return ESCAPE_STRING;
	case '%':
		return ESCAPE_CODING;
	case '7':
		screen->saved = screen->cursor;
		return ESCAPE_NONE;
	case '8':
		restore_cursor(screen);
		return ESCAPE_NONE;
	case 'c':
		auxtext_screen_reset(screen);
		parser->utf8 = false;
		return ESCAPE_NONE;
	default:
		return byte < FIRST_ESCAPE_FINAL ? ESCAPE_OTHER : ESCAPE_NONE;
	}
}

static enum auxtext_escape_state step(struct auxtext_parser *parser, struct auxtext_screen *screen,
				      u8 byte)
{
	struct auxtext_escape *escape = &parser->escape;

	switch (escape->state) {
	case ESCAPE_START:
		return after_esc(parser, screen, byte);
	case ESCAPE_CODING:
		if (byte == 'G' || byte == '@')
			parser->utf8 = byte == 'G';
		fallthrough;
	case ESCAPE_OTHER:
		return byte < FIRST_ESCAPE_FINAL ? ESCAPE_OTHER : ESCAPE_NONE;
	case ESCAPE_CSI_START:
		return byte == 'L' ? ESCAPE_CHARLCD : in_csi(escape, screen, byte);
	case ESCAPE_CSI:
		return in_csi(escape, screen, byte);
	case ESCAPE_CSI_OTHER:
		return byte < FIRST_CSI_FINAL ? ESCAPE_CSI_OTHER : ESCAPE_NONE;
	case ESCAPE_CHARLCD:
		return auxtext_parse_charlcd(parser, screen, byte) ? ESCAPE_NONE : ESCAPE_CHARLCD;
	case ESCAPE_OSC_START:
		/* The console's ESC ]R, which is in its reset string, has no terminator either. */
		if (byte == 'R')
			return ESCAPE_NONE;
		return byte == 'P' ? ESCAPE_PALETTE : ESCAPE_STRING;
	case ESCAPE_PALETTE:
		if (!isxdigit(byte))
			return ESCAPE_STRING;
		return ++escape->count < PALETTE_DIGITS ? ESCAPE_PALETTE : ESCAPE_NONE;
	case ESCAPE_STRING:
	case ESCAPE_NONE:
		break;
	}
	return escape->state;
}

/*
 * Takes a byte within an escape. Returns false if the byte cannot be part of an escape. Such a byte
 * ends the escape, so an unfinished one never swallows text beyond a newline. ESC \, the terminator
 * of a string, needs no code here, since it is an escape of its own that does nothing.
 */
bool auxtext_parse_escape(struct auxtext_parser *parser, struct auxtext_screen *screen, u8 byte)
{
	struct auxtext_escape *escape = &parser->escape;
	bool in_string = escape->state == ESCAPE_OSC_START || escape->state == ESCAPE_STRING;

	if (byte >= ' ' && byte < ASCII_DEL) {
		escape->state = step(parser, screen, byte);
		return true;
	}
	if (in_string && (byte >= ASCII_DEL || byte == '\t')) {
		escape->state = ESCAPE_STRING;
		return true;
	}
	escape->state = ESCAPE_NONE;
	return in_string && byte == ASCII_BEL;
}
