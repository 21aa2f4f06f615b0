/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's instructions, for every controller that has them. */
#ifndef AUXTEXT_LCD_H
#define AUXTEXT_LCD_H

#include <auxtext/display.h>
#include <linux/bits.h>

#define AUXTEXT_LCD_LINES		2
#define AUXTEXT_LCD_LINE_LENGTH		40
#define AUXTEXT_LCD_SLOTS		8

/* Function Set is the driver's to send, since its other bits differ between controllers. */
#define AUXTEXT_LCD_FUNCTION		0x20
#define   AUXTEXT_LCD_8_BITS		BIT(4)
#define   AUXTEXT_LCD_TWO_LINES		BIT(3)

/* More than all cells, each with its address, and all of a controller's settings. */
#define AUXTEXT_LCD_BATCH_MAX		256

/* In a batch, this bit stands for the RS pin: the byte is for RAM, not an instruction. */
#define AUXTEXT_LCD_DATA		BIT(8)

struct auxtext_lcd_batch {
	unsigned int count;
	u16 bytes[AUXTEXT_LCD_BATCH_MAX];
};

/**
 * enum auxtext_lcd_layout - where the controller's two lines are on the glass
 * @AUXTEXT_LCD_PLAIN: a line is a row. Only then does a shift keep text in its row.
 * @AUXTEXT_LCD_FOLDED: the two lines continue in the third and fourth rows
 * @AUXTEXT_LCD_SPLIT: they are the halves of the only row
 */
enum auxtext_lcd_layout {
	AUXTEXT_LCD_PLAIN,
	AUXTEXT_LCD_FOLDED,
	AUXTEXT_LCD_SPLIT,
};

/**
 * struct auxtext_lcd - an encoder, and the controller's state after its last batch
 * @layout: the kind of glass
 * @columns: the cells in a row of the glass
 * @fold: on a folded glass, the cell of a line at which its second row starts
 * @lines: the lines that the controller drives now
 * @max_gap: the most unchanged cells that cost no more to send again than to jump over
 * @cells: the symbols in DDRAM
 * @address: the address counter, while it points into DDRAM
 * @control: the last Display Control instruction
 * @shift: how far the lines are shifted left
 * @lost_shift: the shift that Home has undone, until it is made again
 * @batch: what is to be sent
 *
 * The driver sets the first five, and empties @batch. A u16 may be AUXTEXT_UNKNOWN.
 */
struct auxtext_lcd {
	enum auxtext_lcd_layout layout;
	u8 columns;
	u8 fold;
	u8 lines;
	u8 max_gap;
	u16 cells[AUXTEXT_LCD_LINES][AUXTEXT_LCD_LINE_LENGTH];
	u16 address;
	u16 control;
	u8 shift;
	u8 lost_shift;
	struct auxtext_lcd_batch batch;
};

static inline void auxtext_lcd_add(struct auxtext_lcd *lcd, u16 byte)
{
	lcd->batch.bytes[lcd->batch.count++] = byte;
}

/* Adds an instruction unless the controller has had it already. */
static inline void auxtext_lcd_add_if_new(struct auxtext_lcd *lcd, u16 *known, u8 instruction)
{
	if (*known != instruction)
		auxtext_lcd_add(lcd, instruction);
	*known = instruction;
}

void auxtext_lcd_add_start(struct auxtext_lcd *lcd, bool clear);
void auxtext_lcd_add_glyph(struct auxtext_lcd *lcd, unsigned int slot,
			   const struct auxtext_dots *dots);

/* A frame takes these three in order. A controller's own instructions may go in between. */
void auxtext_lcd_open_frame(struct auxtext_lcd *lcd, const struct auxtext_frame *frame);
void auxtext_lcd_add_text(struct auxtext_lcd *lcd, const struct auxtext_frame *frame);
void auxtext_lcd_close_frame(struct auxtext_lcd *lcd, const struct auxtext_frame *frame);

/* Fills in what follows from the size of a character LCD. */
static inline void auxtext_lcd_describe(struct auxtext_panel *panel)
{
	panel->rom_pages = 1;
	panel->cell_height = AUXTEXT_GLYPH_HEIGHT;
	panel->slots = AUXTEXT_LCD_SLOTS;
	/* In one-line mode the controller's shift wraps at 80 cells, not 40. */
	panel->capabilities = AUXTEXT_CAP_CURSOR |
			      (panel->rows == AUXTEXT_LCD_LINES ? AUXTEXT_CAP_SHIFT : 0);
}

int auxtext_lcd_add_properties(struct device *dev);
int auxtext_lcd_init_panel(struct device *dev, struct auxtext_panel *panel);

#endif /* AUXTEXT_LCD_H */
