/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_ST7032_ENCODE_H
#define AUXTEXT_ST7032_ENCODE_H

#include <auxtext/display.h>
#include <linux/bits.h>

#define ST7032_CONTRAST_MAX	63
#define ST7032_ICONS		16
#define ST7032_ICON_MAX		0x1f

/* More than all cells, each with its address, and all icons and settings. */
#define ST7032_BATCH_MAX	256

/* In a batch, the RS line: the byte is for RAM, not an instruction. */
#define ST7032_DATA		BIT(8)

struct st7032_batch {
	unsigned int count;
	u16 bytes[ST7032_BATCH_MAX];
};

/**
 * struct st7032_settings - what the controller is told besides the frame
 * @two_rows: the glass has a second row
 * @booster: the supply needs doubling
 * @ratio: the follower's gain, 0 to 7
 * @max_gap: the most cells that are no dearer to send again than to jump over
 * @contrast: 0 to ST7032_CONTRAST_MAX
 * @icons: the icon RAM
 */
struct st7032_settings {
	bool two_rows;
	bool booster;
	u8 ratio;
	u8 max_gap;
	unsigned int contrast;
	u8 icons[ST7032_ICONS];
};

/* The controller's state after the last batch. A u16 may be AUXTEXT_UNKNOWN. */
struct st7032_state {
	u16 cells[AUXTEXT_MAX_ROWS][AUXTEXT_MAX_COLUMNS];
	u16 icons[ST7032_ICONS];
	u16 address;
	u16 control;
	u16 power;
	u16 contrast;
	u8 shift;
	bool tall;
};

/* Each fills @batch. The first two need ST7032_SLOW_US after them. */
void st7032_encode_wake(struct st7032_batch *batch, const struct st7032_state *state,
			const struct st7032_settings *settings);
void st7032_encode_start(struct st7032_batch *batch, struct st7032_state *state,
			 const struct st7032_settings *settings, bool clear);
void st7032_encode_power(struct st7032_batch *batch, struct st7032_state *state,
			 const struct st7032_settings *settings);
void st7032_encode_glyph(struct st7032_batch *batch, struct st7032_state *state,
			 unsigned int slot, const struct auxtext_dots *dots);
void st7032_encode_frame(struct st7032_batch *batch, struct st7032_state *state,
			 const struct st7032_settings *settings,
			 const struct auxtext_frame *frame);

#endif /* AUXTEXT_ST7032_ENCODE_H */
