/* SPDX-License-Identifier: GPL-2.0 */
/* The Sitronix ST7032, with its oscillator at the slowest, 350 kHz. */
#ifndef AUXTEXT_SIM_LCD_H
#define AUXTEXT_SIM_LCD_H

#include "sim.h"

#define LCD_LINE		40
#define LCD_DDRAM		(2 * LCD_LINE)
#define LCD_SECOND_LINE		0x40
#define LCD_CELL_HEIGHT		8
#define LCD_CGRAM		(8 * LCD_CELL_HEIGHT)
#define LCD_ICONS		16
#define LCD_DOTS		0x1f

#define LCD_BOOSTER_MAX_MV	3500
#define LCD_FOLLOWER_MS		200

enum lcd_ram {
	LCD_RAM_DISPLAY,
	LCD_RAM_GLYPHS,
	LCD_RAM_ICONS,
};

/* What the next byte of an I2C transfer is. */
enum lcd_framing {
	LCD_CONTROL_BYTE,
	LCD_ONE_BYTE,
	LCD_STREAM,
};

/* A GPIO line that a pin is wired to; @controller is NULL if there is none. */
struct lcd_pin {
	const struct device_node *controller;
	unsigned int line;
	bool active_low;
	bool level;
};

/* What the instructions set, under the datasheet's letters. */
struct lcd_registers {
	bool two_lines;		/* N */
	bool double_height;	/* DH */
	bool extended;		/* IS */
	bool display;		/* D */
	bool cursor;		/* C */
	bool blink;		/* B */
	bool increment;		/* I/D */
	bool entry_shift;	/* S */
	bool quarter_bias;	/* BS */
	bool icons;		/* Ion */
	bool booster;		/* Bon */
	bool follower;		/* Fon */
	u8 oscillator;		/* F2..0 */
	u8 ratio;		/* Rab2..0 */
	u8 contrast;		/* C5..0 */
	u8 address;		/* AC */
	enum lcd_ram ram;	/* what AC points into */
	u8 shift;		/* how far the text has moved left */
};

struct sim_lcd {
	struct sim_chip chip;

	/* The wiring */
	unsigned int slots;
	unsigned int supply_mv;
	struct lcd_pin reset;
	struct lcd_pin rs;
	struct lcd_pin backlight;
	struct notifier_block watcher;

	/* The bus interface */
	enum lcd_framing framing;
	bool data;
	ktime_t reset_since;
	unsigned int resets;
	ktime_t busy_until;

	struct lcd_registers reg;
	ktime_t follower_ready;
	bool follower_unforeseen;	/* the host cannot know that it had been off */
	unsigned int clears;
	unsigned long used;		/* the instructions that the host has sent, a bit each */
	u8 ddram[LCD_DDRAM];
	u8 cgram[LCD_CGRAM];
	u8 icon_ram[LCD_ICONS];
};

/* How many cells a row runs through before it repeats. */
static inline unsigned int lcd_line_length(const struct lcd_registers *reg)
{
	return reg->two_lines || reg->double_height ? LCD_LINE : LCD_DDRAM;
}

int lcd_cursor_index(const struct lcd_registers *reg);
void lcd_execute(struct sim_lcd *lcd, bool data, u8 byte);
void lcd_show_unused(const struct sim_lcd *lcd, struct seq_file *file);

#endif
