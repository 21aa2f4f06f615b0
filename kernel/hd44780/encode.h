/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_HD44780_ENCODE_H
#define AUXTEXT_HD44780_ENCODE_H

#include <auxtext/lcd.h>

#define HD44780_DATA_PINS	4

/* A byte's execution and the update of the address, with the slowest oscillator, 190 kHz. */
#define HD44780_BYTE_NS		60500

/* Enough at 400 kHz, where a byte on the bus lasts 22.5 us. */
#define HD44780_PADDING_MAX	2

/* For each byte a change of RS, two pulses and the padding */
#define HD44780_STEPS_MAX	(AUXTEXT_LCD_BATCH_MAX * (5 + HD44780_PADDING_MAX))

/**
 * struct hd44780_wiring - the expander's pin for each of the module's, as a mask
 * @rs: register select
 * @enable: E
 * @backlight: the backlight's switch
 * @data: D4 to D7
 * @backlight_active_low: the switch is closed by a low level
 *
 * RW is on the pin that is left over, or tied low.
 */
struct hd44780_wiring {
	u8 rs;
	u8 enable;
	u8 backlight;
	u8 data[HD44780_DATA_PINS];
	bool backlight_active_low;
};

/**
 * struct hd44780_encoder - turns instructions into the levels of an expander's pins
 * @lcd: the instructions
 * @wiring: the pins
 * @padding: the idle steps that the controller needs after each byte
 * @function_bits: what a relative of the HD44780 needs in Function Set
 * @extra_instruction: what it needs after that, or 0
 * @lit: the backlight is on
 * @pins: the last step
 * @count: the length of @steps
 * @steps: what is to be sent: the levels of all pins, a byte for each change
 */
struct hd44780_encoder {
	struct auxtext_lcd lcd;
	struct hd44780_wiring wiring;
	u8 padding;
	u8 function_bits;
	u8 extra_instruction;
	bool lit;
	u8 pins;
	unsigned int count;
	u8 steps[HD44780_STEPS_MAX];
};

/* Each fills @steps anew. */
void auxtext_hd44780_encode_rest(struct hd44780_encoder *encoder);
void auxtext_hd44780_encode_nibble(struct hd44780_encoder *encoder, u8 nibble);
void auxtext_hd44780_encode_start(struct hd44780_encoder *encoder, bool clear);
void auxtext_hd44780_encode_glyph(struct hd44780_encoder *encoder, unsigned int slot,
				  const struct auxtext_dots *dots);
void auxtext_hd44780_encode_frame(struct hd44780_encoder *encoder,
				  const struct auxtext_frame *frame);

/* rom.c */
bool auxtext_hd44780_choose_rom(struct auxtext_panel *panel, const char *code);

#endif /* AUXTEXT_HD44780_ENCODE_H */
