// SPDX-License-Identifier: GPL-2.0
/* Frames and glyphs as the HD44780's instructions. Only what has changed is sent. */

#include <auxtext/lcd.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_MODE		0x04
#define   ENTRY_INCREMENT	BIT(1)
#define CONTROL			0x08
#define   CONTROL_ON		BIT(2)
#define   CONTROL_CURSOR	BIT(1)
#define   CONTROL_BLINK		BIT(0)
#define SHIFT_CURSOR_LEFT	0x10
#define SHIFT_CURSOR_RIGHT	0x14
#define SHIFT_DISPLAY_LEFT	0x18
#define SHIFT_DISPLAY_RIGHT	0x1c
#define CGRAM_ADDRESS		0x40
#define DDRAM_ADDRESS		0x80
#define   DDRAM_LINE		0x40

/**
 * auxtext_lcd_add_start() - forget what the controller shows, and go home
 * @lcd: the encoder
 * @clear: also blank the glass
 *
 * The last instruction is a slow one, so nothing may follow it in the batch.
 */
void auxtext_lcd_add_start(struct auxtext_lcd *lcd, bool clear)
{
	for (unsigned int line = 0; line < AUXTEXT_LCD_LINES; line++)
		memset16(lcd->cells[line], clear ? AUXTEXT_BLANK : AUXTEXT_UNKNOWN,
			 AUXTEXT_LCD_LINE_LENGTH);
	lcd->control = AUXTEXT_UNKNOWN;
	lcd->address = 0;
	lcd->lost_shift = clear ? 0 : lcd->shift;
	lcd->shift = 0;

	auxtext_lcd_add(lcd, ENTRY_MODE | ENTRY_INCREMENT);
	auxtext_lcd_add(lcd, clear ? CLEAR : HOME);
}
EXPORT_SYMBOL_GPL(auxtext_lcd_add_start);

static void add_shift(struct auxtext_lcd *lcd, u8 shift)
{
	unsigned int left = (shift + AUXTEXT_LCD_LINE_LENGTH - lcd->shift) %
			    AUXTEXT_LCD_LINE_LENGTH;
	unsigned int right = AUXTEXT_LCD_LINE_LENGTH - left;

	for (unsigned int i = 0; i < min(left, right); i++)
		auxtext_lcd_add(lcd, left <= right ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
	lcd->shift = shift;
}

/* Home has undone the shift, so the very next batch starts by making it again. */
static void restore_shift(struct auxtext_lcd *lcd)
{
	if (lcd->lost_shift)
		add_shift(lcd, lcd->lost_shift);
	lcd->lost_shift = 0;
}

void auxtext_lcd_add_glyph(struct auxtext_lcd *lcd, unsigned int slot,
			   const struct auxtext_dots *dots)
{
	restore_shift(lcd);
	auxtext_lcd_add(lcd, CGRAM_ADDRESS | slot * AUXTEXT_GLYPH_HEIGHT);
	for (unsigned int y = 0; y < AUXTEXT_GLYPH_HEIGHT; y++)
		auxtext_lcd_add(lcd, AUXTEXT_LCD_DATA | dots->rows[y]);
	lcd->address = AUXTEXT_UNKNOWN;
}
EXPORT_SYMBOL_GPL(auxtext_lcd_add_glyph);

static void add_address(struct auxtext_lcd *lcd, u8 address)
{
	if (lcd->address != address)
		auxtext_lcd_add(lcd, DDRAM_ADDRESS | address);
	lcd->address = address;
}

static void add_line(struct auxtext_lcd *lcd, unsigned int line, const u16 *cells)
{
	unsigned int first = line * DDRAM_LINE;

	for (unsigned int x = 0; x < AUXTEXT_LCD_LINE_LENGTH; x++) {
		unsigned int from = lcd->address - first;

		if (lcd->cells[line][x] == cells[x])
			continue;
		if (from > x || x - from > lcd->max_gap)
			from = x;
		add_address(lcd, first + from);
		for (; from <= x; from++)
			auxtext_lcd_add(lcd, AUXTEXT_LCD_DATA | auxtext_code(cells[from]));
		lcd->cells[line][x] = cells[x];
		/* Where the counter goes after a line's end depends on the mode. */
		lcd->address = from < AUXTEXT_LCD_LINE_LENGTH ? first + from : AUXTEXT_UNKNOWN;
	}
}

/* The cursor's DDRAM address, or AUXTEXT_UNKNOWN if it is beyond a row that has no more. */
static u16 cursor_address(const struct auxtext_lcd *lcd, const struct auxtext_frame *frame)
{
	unsigned int x = frame->x, y = frame->y, half = lcd->columns / 2;

	if (lcd->layout == AUXTEXT_LCD_PLAIN)
		return y * DDRAM_LINE + x;
	if (x >= lcd->columns)
		return AUXTEXT_UNKNOWN;
	if (lcd->layout == AUXTEXT_LCD_FOLDED)
		return y % 2 * DDRAM_LINE + y / 2 * lcd->fold + x;
	return x / half * DDRAM_LINE + x % half;
}

static void add_cursor(struct auxtext_lcd *lcd, u8 address)
{
	if (abs(address - lcd->address) != 1) {
		add_address(lcd, address);
		return;
	}
	auxtext_lcd_add(lcd, address < lcd->address ? SHIFT_CURSOR_LEFT : SHIFT_CURSOR_RIGHT);
	lcd->address = address;
}

static void add_control(struct auxtext_lcd *lcd, const struct auxtext_frame *frame)
{
	u8 control = CONTROL | (frame->on ? CONTROL_ON : 0);

	if (cursor_address(lcd, frame) != AUXTEXT_UNKNOWN)
		control |= (frame->cursor ? CONTROL_CURSOR : 0) |
			   (frame->blink ? CONTROL_BLINK : 0);
	auxtext_lcd_add_if_new(lcd, &lcd->control, control);
}

/* A glass that is to go dark does so before its text changes. */
void auxtext_lcd_open_frame(struct auxtext_lcd *lcd, const struct auxtext_frame *frame)
{
	restore_shift(lcd);
	if (!frame->on)
		add_control(lcd, frame);
}
EXPORT_SYMBOL_GPL(auxtext_lcd_open_frame);

/* A line of the controller fills two rows in the folded layout, and half a row in the split one. */
static void add_pieced_line(struct auxtext_lcd *lcd, unsigned int line,
			    const struct auxtext_frame *frame)
{
	size_t size = lcd->columns * sizeof(frame->cells[0][0]);
	u16 cells[AUXTEXT_LCD_LINE_LENGTH];

	memset16(cells, AUXTEXT_BLANK, ARRAY_SIZE(cells));
	if (lcd->layout == AUXTEXT_LCD_FOLDED) {
		memcpy(cells, frame->cells[line], size);
		memcpy(cells + lcd->fold, frame->cells[line + AUXTEXT_LCD_LINES], size);
	} else {
		memcpy(cells, frame->cells[0] + line * lcd->columns / 2, size / 2);
	}
	add_line(lcd, line, cells);
}

void auxtext_lcd_add_text(struct auxtext_lcd *lcd, const struct auxtext_frame *frame)
{
	for (unsigned int line = 0; line < lcd->lines; line++) {
		if (lcd->layout == AUXTEXT_LCD_PLAIN)
			add_line(lcd, line, frame->cells[line]);
		else
			add_pieced_line(lcd, line, frame);
	}
	add_shift(lcd, frame->shift);
}
EXPORT_SYMBOL_GPL(auxtext_lcd_add_text);

void auxtext_lcd_close_frame(struct auxtext_lcd *lcd, const struct auxtext_frame *frame)
{
	u16 address = cursor_address(lcd, frame);

	if ((frame->cursor || frame->blink) && address != AUXTEXT_UNKNOWN)
		add_cursor(lcd, address);
	add_control(lcd, frame);
}
EXPORT_SYMBOL_GPL(auxtext_lcd_close_frame);
