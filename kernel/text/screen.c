// SPDX-License-Identifier: GPL-2.0
/* The grid of Unicode cells, its cursor and its modes. */

#include <auxtext/compat.h>
#include <linux/bitfield.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

bool auxtext_screen_is_tall(const struct auxtext_screen *screen)
{
	return (screen->panel->capabilities & AUXTEXT_CAP_DOUBLE_HEIGHT) &&
	       (screen->flags & SCREEN_TALL) == SCREEN_TALL;
}

unsigned int auxtext_screen_rows(const struct auxtext_screen *screen)
{
	return auxtext_screen_is_tall(screen) ? 1 : screen->panel->rows;
}

void auxtext_screen_move(struct auxtext_screen *screen, unsigned int x, unsigned int y)
{
	screen->cursor = (struct auxtext_cursor){ .x = min(x, screen->panel->columns), .y = y };
}

void auxtext_screen_clear(struct auxtext_screen *screen)
{
	for (unsigned int y = 0; y < AUXTEXT_MAX_ROWS; y++)
		memset32(screen->cells[y], ' ', AUXTEXT_MAX_COLUMNS);
	auxtext_screen_move(screen, 0, 0);
	screen->shift = 0;
}

/* A blank, lit screen. The mode, the encoding, the user's glyphs and a wanted restart stay. */
void auxtext_screen_reset(struct auxtext_screen *screen)
{
	screen->flags = (screen->flags & SCREEN_WANTS_RESET) | SCREEN_ON | SCREEN_BACKLIGHT;
	auxtext_screen_clear(screen);
	screen->saved = screen->cursor;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_screen_reset);

void auxtext_screen_set_flags(struct auxtext_screen *screen, unsigned int flags, bool on)
{
	bool was_tall = auxtext_screen_is_tall(screen);

	if (on)
		screen->flags |= flags;
	else
		screen->flags &= ~flags;
	if (!was_tall && auxtext_screen_is_tall(screen))
		auxtext_screen_move(screen, screen->cursor.x, 0);
}

void auxtext_screen_shut_down(struct auxtext_screen *screen, enum auxtext_at_shutdown how)
{
	if (how == AT_SHUTDOWN_CLEAR) {
		auxtext_screen_clear(screen);
		screen->flags &= ~(SCREEN_CURSOR | SCREEN_BLINK);
	} else if (how == AT_SHUTDOWN_OFF) {
		screen->flags &= ~(SCREEN_ON | SCREEN_BACKLIGHT | SCREEN_FLASHING);
	}
}

void auxtext_screen_set_mode(struct auxtext_screen *screen, enum auxtext_mode mode)
{
	/* Only the scroll mode brings a cursor back from below the last row. */
	if (mode != MODE_SCROLL)
		screen->cursor.y %= auxtext_screen_rows(screen);
	WRITE_ONCE(screen->mode, mode);
}

/* A scroll waits for the next character, so that the last line written stays in view. */
static void scroll_if_due(struct auxtext_screen *screen)
{
	unsigned int last = auxtext_screen_rows(screen) - 1;

	if (screen->mode != MODE_SCROLL || screen->cursor.y <= last)
		return;
	memmove(screen->cells[0], screen->cells[1], last * sizeof(screen->cells[0]));
	memset32(screen->cells[last], ' ', AUXTEXT_MAX_COLUMNS);
	screen->cursor.y = last;
}

static void next_row(struct auxtext_screen *screen)
{
	scroll_if_due(screen);
	auxtext_screen_move(screen, 0, screen->cursor.y + 1);
	if (screen->mode != MODE_SCROLL)
		screen->cursor.y %= auxtext_screen_rows(screen);
}

static void put_cell(struct auxtext_screen *screen, u32 cell)
{
	struct auxtext_cursor *cursor = &screen->cursor;
	unsigned int columns = screen->panel->columns;
	u32 *row;

	auxtext_screen_move(screen, cursor->x, cursor->y);
	if (cursor->x == columns && (screen->mode == MODE_WRAP || screen->mode == MODE_SCROLL))
		next_row(screen);
	scroll_if_due(screen);
	if (cursor->y >= auxtext_screen_rows(screen))
		return;

	row = screen->cells[cursor->y];
	if (cursor->x == columns && screen->mode == MODE_TICKER) {
		cursor->x--;
		memmove(row, row + 1, cursor->x * sizeof(*row));
	}
	if (cursor->x == columns)
		return;
	row[cursor->x++] = cell;
	cursor->base = cell;
}

void auxtext_screen_put(struct auxtext_screen *screen, u32 ch)
{
	bool kana = screen->panel->capabilities & AUXTEXT_CAP_KANA;
	bool voicing = ch == UNICODE_VOICED_MARK || ch == UNICODE_SEMI_VOICED_MARK;
	u32 mark = kana ? auxtext_voiced_mark(ch) : 0;

	if (auxtext_takes_no_cell(ch) && !(kana && voicing))
		return;
	put_cell(screen, ch);
	if (mark)
		put_cell(screen, mark | CELL_TAIL);
}

/* Only a code that is a character in the ROM gets through: any other could be a command. */
void auxtext_screen_put_code(struct auxtext_screen *screen, u8 code)
{
	u32 ch = screen->panel->rom[0][code];

	put_cell(screen, ch ? ch | FIELD_PREP(CELL_CODE, code) : UNICODE_REPLACEMENT);
}

/* Puts @ch in place of the cursor's base, unless another writer has replaced that. */
void auxtext_screen_replace_base(struct auxtext_screen *screen, u32 ch)
{
	struct auxtext_cursor *cursor = &screen->cursor;

	if (!cursor->base || screen->cells[cursor->y][cursor->x - 1] != cursor->base)
		return;
	cursor->x--;
	auxtext_screen_put(screen, ch);
}

/* Blanks the row @y, if there is one, from the column @from to just before @to. */
void auxtext_screen_erase(struct auxtext_screen *screen, unsigned int y, unsigned int from,
			  unsigned int to)
{
	if (y >= auxtext_screen_rows(screen))
		return;
	for (unsigned int x = from; x < to && x < screen->panel->columns; x++)
		screen->cells[y][x] = ' ';
}

void auxtext_screen_backspace(struct auxtext_screen *screen)
{
	const struct auxtext_cursor *cursor = &screen->cursor;

	auxtext_screen_move(screen, cursor->x - !!cursor->x, cursor->y);
	auxtext_screen_erase(screen, cursor->y, cursor->x, cursor->x + 1);
}

/* Goes to the start of the row, but so that a newline next does not erase its text. */
void auxtext_screen_return(struct auxtext_screen *screen)
{
	unsigned int end = max(screen->cursor.x, screen->cursor.before_cr);

	auxtext_screen_move(screen, 0, screen->cursor.y);
	screen->cursor.before_cr = end;
}

void auxtext_screen_newline(struct auxtext_screen *screen)
{
	unsigned int end = max(screen->cursor.x, screen->cursor.before_cr);

	auxtext_screen_erase(screen, screen->cursor.y, end, AUXTEXT_MAX_COLUMNS);
	next_row(screen);
}

/* Compares what can be seen of two screens, with the text of the first @rows only. */
bool auxtext_screen_looks_same(const struct auxtext_screen *old, const struct auxtext_screen *new,
			       unsigned int rows)
{
	/* The end of a backlight flash does not count as a change, since no writer made it. */
	if ((old->flags ^ new->flags) & ~(old->flags & SCREEN_FLASHING))
		return false;
	if ((new->flags & (SCREEN_CURSOR | SCREEN_BLINK)) &&
	    (old->cursor.x != new->cursor.x || old->cursor.y != new->cursor.y))
		return false;
	return old->shift == new->shift &&
	       !memcmp(old->cells, new->cells, rows * sizeof(new->cells[0])) &&
	       !memcmp(old->user, new->user, sizeof(new->user));
}

/* The cell at a place on the glass, for a view that is moved by @shift. */
u32 auxtext_screen_cell(const struct auxtext_screen *screen, unsigned int shift, unsigned int x,
			unsigned int y)
{
	if (y && (screen->flags & SCREEN_ONE_LINE))
		return ' ';
	return screen->cells[y][(x + shift) % AUXTEXT_MAX_COLUMNS];
}

size_t auxtext_screen_text(const struct auxtext_screen *screen, u8 text[AUXTEXT_TEXT_MAX])
{
	size_t length = 0;

	for (unsigned int y = 0; y < auxtext_screen_rows(screen); y++) {
		u32 ch = ' ';

		for (unsigned int x = 0; x < screen->panel->columns; x++) {
			u32 cell = auxtext_screen_cell(screen, screen->shift, x, y);
			u32 mark = auxtext_voiced_mark(ch);

			ch = cell & CELL_CHAR;
			if (cell != (mark | CELL_TAIL))
				length += utf32_to_utf8(ch, text + length,
							AUXTEXT_TEXT_MAX - length);
		}
		text[length++] = '\n';
	}
	return length;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_screen_text);
