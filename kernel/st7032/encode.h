/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_ST7032_ENCODE_H
#define AUXTEXT_ST7032_ENCODE_H

#include <auxtext/lcd.h>

#define ST7032_CONTRAST_MAX	63
#define ST7032_RATIO_MAX	7
#define ST7032_ICONS		16
#define ST7032_ICON_MAX		0x1f

/**
 * struct st7032_settings - what the controller is told besides the frame
 * @basic: the controller is an AiP31068, which has no instruction table 1
 * @two_rows: the glass has a second row
 * @booster: the supply needs doubling
 * @quarter_bias: the glass wants a bias of 1/4, not 1/5
 * @ratio: the follower's gain, 0 to ST7032_RATIO_MAX
 * @contrast: 0 to ST7032_CONTRAST_MAX
 * @icons: the icon RAM
 */
struct st7032_settings {
	bool basic;
	bool two_rows;
	bool booster;
	bool quarter_bias;
	u8 ratio;
	unsigned int contrast;
	u8 icons[ST7032_ICONS];
};

/**
 * struct st7032_encoder - the ST7032's additions to the common instructions
 * @lcd: those instructions, and the batch
 * @settings: what is wanted
 * @icons: the icon RAM after the last batch
 * @power: the last Power instruction
 * @contrast: the last Contrast instruction
 * @tall: the text is at double height
 *
 * A u16 may be AUXTEXT_UNKNOWN.
 */
struct st7032_encoder {
	struct auxtext_lcd lcd;
	struct st7032_settings settings;
	u16 icons[ST7032_ICONS];
	u16 power;
	u16 contrast;
	bool tall;
};

/* Each fills the batch anew. The first two need ST7032_SLOW_US after them. */
void auxtext_st7032_encode_wake(struct st7032_encoder *encoder);
void auxtext_st7032_encode_start(struct st7032_encoder *encoder, bool clear);
void auxtext_st7032_encode_power(struct st7032_encoder *encoder);
void auxtext_st7032_encode_glyph(struct st7032_encoder *encoder, unsigned int slot,
				 const struct auxtext_dots *dots);
void auxtext_st7032_encode_frame(struct st7032_encoder *encoder,
				 const struct auxtext_frame *frame);

extern const u16 auxtext_st7032_rom[AUXTEXT_PAGE_SIZE];

#endif /* AUXTEXT_ST7032_ENCODE_H */
