/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's pins, for the models of what can drive them. */
#ifndef AUXTEXT_SIM_HD44780_H
#define AUXTEXT_SIM_HD44780_H

#include "lcd.h"

#define DATA_PINS	4

/* The pins of the usual backpack. The other wirings present theirs in this order. */
#define PIN_RS		BIT(0)
#define PIN_RW		BIT(1)
#define PIN_ENABLE	BIT(2)
#define PIN_BACKLIGHT	BIT(3)
#define PIN_D4		BIT(4)

/* The expander's pin for each of the module's, as a mask. */
struct hd44780_wiring {
	u8 rs;
	u8 rw;
	u8 enable;
	u8 backlight;
	u8 data[DATA_PINS];
	bool backlight_active_low;
	bool split;		/* one row, made of both lines side by side */
	u8 fold;		/* the cell of a line at which row 3 or 4 starts */
	bool low_data;		/* the level of D0 to D3, which the expander does not drive */
};

struct hd44780 {
	struct sim_lcd lcd;
	struct hd44780_wiring wiring;
	bool held;		/* the pins are the host's own, and no fault changes them */

	u8 pins;
	bool pulse_lost;	/* the controller will miss the fall of E */
	unsigned int lose_in;	/* which pulse from now it misses, counting from 1; or 0 */
	u64 failed;		/* the failed transfers that have been accounted for */

	bool four_bits;		/* DL=0 */
	bool large_font;	/* F */
	bool mid_byte;
	u8 high_nibble;
	u16 history;		/* the last four nibbles of instructions */
	unsigned int init_left;	/* the 3s that it needs before it obeys anything else */
	ktime_t init_since;

	bool ws0010;
	bool graphic;		/* a WS0010 is in its graphic mode, or has its supply off */
	unsigned int zeros;	/* the nibbles of instructions that were 0, without a break */
};

static inline struct hd44780 *to_hd44780(struct sim_chip *chip)
{
	return container_of(chip, struct hd44780, lcd.chip);
}

extern const struct sim_model sim_hd44780_model;

void sim_hd44780_describe(struct hd44780 *hd, const struct device_node *node);

#endif
