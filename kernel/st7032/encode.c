// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032's own instructions. Every batch ends in instruction table 0: in table 1
 * the bytes that shift and address glyphs set the bias and the contrast.
 */

#include <auxtext/compat.h>
#include <linux/string.h>

#include "encode.h"

#define FUNCTION_TALL		BIT(2)
#define FUNCTION_TABLE_1	BIT(0)

/* Instruction table 1 */
#define OSCILLATOR		0x14	/* with the middle frame rate */
#define   OSCILLATOR_QUARTER	BIT(3)
#define ICON_ADDRESS		0x40
#define POWER			0x50	/* with the two high bits of the contrast */
#define   POWER_ICONS		BIT(3)
#define   POWER_BOOSTER		BIT(2)
#define FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define CONTRAST		0x70	/* with its four low bits */

static void add_function(struct st7032_encoder *encoder, u8 table)
{
	struct auxtext_lcd *lcd = &encoder->lcd;

	lcd->lines = encoder->settings.two_rows && !encoder->tall ? 2 : 1;
	auxtext_lcd_add(lcd, AUXTEXT_LCD_FUNCTION | AUXTEXT_LCD_8_BITS | table |
			(lcd->lines > 1 ? AUXTEXT_LCD_TWO_LINES : 0) |
			(encoder->tall ? FUNCTION_TALL : 0));
}

static void add_contrast(struct st7032_encoder *encoder)
{
	const struct st7032_settings *settings = &encoder->settings;
	bool icons = memchr_inv(settings->icons, 0, sizeof(settings->icons));

	auxtext_lcd_add_if_new(&encoder->lcd, &encoder->contrast,
			       CONTRAST | (settings->contrast & 0x0f));
	auxtext_lcd_add_if_new(&encoder->lcd, &encoder->power,
			       POWER | (icons ? POWER_ICONS : 0) |
			       (settings->booster ? POWER_BOOSTER : 0) | settings->contrast >> 4);
}

void auxtext_st7032_encode_wake(struct st7032_encoder *encoder)
{
	encoder->lcd.batch.count = 0;
	add_function(encoder, 0);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_st7032_encode_wake);

void auxtext_st7032_encode_power(struct st7032_encoder *encoder)
{
	const struct st7032_settings *settings = &encoder->settings;
	struct auxtext_lcd *lcd = &encoder->lcd;

	encoder->contrast = AUXTEXT_UNKNOWN;
	encoder->power = AUXTEXT_UNKNOWN;

	lcd->batch.count = 0;
	add_function(encoder, FUNCTION_TABLE_1);
	auxtext_lcd_add(lcd, OSCILLATOR | (settings->quarter_bias ? OSCILLATOR_QUARTER : 0));
	add_contrast(encoder);
	auxtext_lcd_add(lcd, FOLLOWER | FOLLOWER_ON | settings->ratio);
	add_function(encoder, 0);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_st7032_encode_power);

void auxtext_st7032_encode_start(struct st7032_encoder *encoder, bool clear)
{
	memset16(encoder->icons, AUXTEXT_UNKNOWN, ST7032_ICONS);

	encoder->lcd.batch.count = 0;
	add_function(encoder, 0);
	auxtext_lcd_add_start(&encoder->lcd, clear);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_st7032_encode_start);

void auxtext_st7032_encode_glyph(struct st7032_encoder *encoder, unsigned int slot,
				 const struct auxtext_dots *dots)
{
	encoder->lcd.batch.count = 0;
	auxtext_lcd_add_glyph(&encoder->lcd, slot, dots);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_st7032_encode_glyph);

static void add_table_1(struct st7032_encoder *encoder)
{
	const u8 *icons = encoder->settings.icons;
	struct auxtext_lcd *lcd = &encoder->lcd;
	unsigned int start = lcd->batch.count;
	bool addressed = false;

	add_function(encoder, FUNCTION_TABLE_1);
	for (unsigned int i = 0; i < ST7032_ICONS; i++) {
		bool stale = encoder->icons[i] != icons[i];

		if (stale && !addressed)
			auxtext_lcd_add(lcd, ICON_ADDRESS | i);
		if (stale) {
			auxtext_lcd_add(lcd, AUXTEXT_LCD_DATA | icons[i]);
			encoder->icons[i] = icons[i];
			lcd->address = AUXTEXT_UNKNOWN;
		}
		addressed = stale;
	}
	add_contrast(encoder);

	if (lcd->batch.count == start + 1)
		lcd->batch.count = start;
	else
		add_function(encoder, 0);
}

static void add_height(struct st7032_encoder *encoder, bool tall)
{
	encoder->tall = tall;
	add_function(encoder, 0);
	/* The datasheet does not say that the second row's RAM survives this. */
	memset16(encoder->lcd.cells[1], AUXTEXT_UNKNOWN, AUXTEXT_LCD_LINE_LENGTH);
	encoder->lcd.address = AUXTEXT_UNKNOWN;
}

void auxtext_st7032_encode_frame(struct st7032_encoder *encoder,
				 const struct auxtext_frame *frame)
{
	encoder->lcd.batch.count = 0;
	auxtext_lcd_open_frame(&encoder->lcd, frame);
	if (!encoder->settings.basic)
		add_table_1(encoder);

	/* The second row and the shift can be reached only at normal height. */
	if (encoder->tall && !frame->tall)
		add_height(encoder, false);
	auxtext_lcd_add_text(&encoder->lcd, frame);
	if (!encoder->tall && frame->tall)
		add_height(encoder, true);

	auxtext_lcd_close_frame(&encoder->lcd, frame);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_st7032_encode_frame);
