// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780's 4-bit interface, one step of its pins at a time. The controller takes
 * a nibble as E falls. RS and RW must be steady from before E rises until then.
 */

#include <auxtext/compat.h>

#include "encode.h"

static void add_step(struct hd44780_encoder *encoder, u8 pins)
{
	const struct hd44780_wiring *wiring = &encoder->wiring;

	pins &= ~wiring->backlight;
	if (encoder->lit != wiring->backlight_active_low)
		pins |= wiring->backlight;
	encoder->steps[encoder->count++] = pins;
	encoder->pins = pins;
}

static void add_nibble(struct hd44780_encoder *encoder, bool data, u8 nibble)
{
	const struct hd44780_wiring *wiring = &encoder->wiring;
	u8 pins = data ? wiring->rs : 0;
	u8 steady = ~wiring->backlight;

	for (unsigned int i = 0; i < HD44780_DATA_PINS; i++) {
		steady &= ~wiring->data[i];
		if (nibble & BIT(i))
			pins |= wiring->data[i];
	}

	if ((pins ^ encoder->pins) & steady)
		add_step(encoder, pins);
	add_step(encoder, pins | wiring->enable);
	add_step(encoder, pins);
}

/* Empties the batch into the steps. */
static void take_batch(struct hd44780_encoder *encoder)
{
	struct auxtext_lcd_batch *batch = &encoder->lcd.batch;

	encoder->count = 0;
	for (unsigned int i = 0; i < batch->count; i++) {
		u16 byte = batch->bytes[i];

		add_nibble(encoder, byte & AUXTEXT_LCD_DATA, byte >> 4 & 0x0f);
		add_nibble(encoder, byte & AUXTEXT_LCD_DATA, byte & 0x0f);
		for (unsigned int j = 0; j < encoder->padding; j++)
			add_step(encoder, encoder->pins);
	}
	batch->count = 0;
}

/*
 * At power-on the expander's pins are all high, which the LCD takes for the middle of a read. End
 * that read by lowering E and nothing else.
 */
void auxtext_hd44780_encode_rest(struct hd44780_encoder *encoder)
{
	encoder->count = 0;
	add_step(encoder, ~encoder->wiring.enable);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_hd44780_encode_rest);

/* Half an instruction, or a whole one while the interface is 8 bits wide. */
void auxtext_hd44780_encode_nibble(struct hd44780_encoder *encoder, u8 nibble)
{
	encoder->count = 0;
	add_nibble(encoder, false, nibble);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_hd44780_encode_nibble);

void auxtext_hd44780_encode_start(struct hd44780_encoder *encoder, bool clear)
{
	struct auxtext_lcd *lcd = &encoder->lcd;

	auxtext_lcd_add(lcd, AUXTEXT_LCD_FUNCTION | encoder->function_bits |
			(lcd->lines > 1 ? AUXTEXT_LCD_TWO_LINES : 0));
	if (encoder->extra_instruction)
		auxtext_lcd_add(lcd, encoder->extra_instruction);
	auxtext_lcd_add_start(lcd, clear);
	take_batch(encoder);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_hd44780_encode_start);

void auxtext_hd44780_encode_glyph(struct hd44780_encoder *encoder, unsigned int slot,
				  const struct auxtext_dots *dots)
{
	auxtext_lcd_add_glyph(&encoder->lcd, slot, dots);
	take_batch(encoder);
}

void auxtext_hd44780_encode_frame(struct hd44780_encoder *encoder,
				  const struct auxtext_frame *frame)
{
	bool was_lit = encoder->lit;

	auxtext_lcd_open_frame(&encoder->lcd, frame);
	auxtext_lcd_add_text(&encoder->lcd, frame);
	auxtext_lcd_close_frame(&encoder->lcd, frame);

	encoder->lit = frame->backlight;
	take_batch(encoder);
	if (!encoder->count && encoder->lit != was_lit)
		add_step(encoder, encoder->pins);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_hd44780_encode_frame);
