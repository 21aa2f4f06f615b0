// SPDX-License-Identifier: GPL-2.0
/*
 * The text fuzzer's LCDs. The HD44780's pins are read back as its datasheet says, and
 * each cell must then be at the address that its glass has.
 */
#include <auxtext/hd44780.h>

#include "../../kernel/hd44780/encode.h"
#include "../../kernel/st7032/st7032.h"
#include "text.h"

#define RS	0x01
#define RW	0x02
#define E	0x04

static const struct variant {
	const char *rom;	/* an HD44780's, or NULL for an ST7032 */
	u8 columns, rows, slots;
	enum auxtext_lcd_layout layout;
	u8 starts[4];	/* the address of each row; when split, of each half */
} variants[LCDS] = {
	{ NULL, 16, 2, 8, AUXTEXT_LCD_PLAIN, {} },
	{ NULL, 40, 2, 6, AUXTEXT_LCD_PLAIN, {} },
	{ NULL, 8, 2, 0, AUXTEXT_LCD_PLAIN, {} },
	{ NULL, 1, 1, 8, AUXTEXT_LCD_PLAIN, {} },
	{ "a00", 16, 2, 8, AUXTEXT_LCD_PLAIN, { 0x00, 0x40 } },
	{ "a02", 40, 2, 8, AUXTEXT_LCD_PLAIN, { 0x00, 0x40 } },
	{ "a00", 20, 1, 8, AUXTEXT_LCD_PLAIN, { 0x00 } },
	{ "a00", 16, 1, 8, AUXTEXT_LCD_SPLIT, { 0x00, 0x40 } },
	{ "a00", 16, 4, 8, AUXTEXT_LCD_FOLDED, { 0x00, 0x40, 0x10, 0x50 } },
	{ "a00", 20, 4, 8, AUXTEXT_LCD_FOLDED, { 0x00, 0x40, 0x14, 0x54 } },
	{ "a02", 20, 4, 8, AUXTEXT_LCD_FOLDED, { 0x00, 0x40, 0x14, 0x54 } },
};

static const struct variant *variant;
static struct st7032_encoder st7032;
static struct hd44780_encoder hd44780;

/* DDRAM has the addresses from 80h on, and CGRAM those from 40h on, as in the instructions. */
static struct {
	u8 pins;
	bool mid_byte;
	u8 byte;
	u8 address;
	u8 ram[0x100];
} chip;

static void execute(bool data, u8 byte)
{
	if (data)
		chip.ram[chip.address++] = byte;
	else if (byte >= 0x40)
		chip.address = byte;
	else if (byte == 0x10 || byte == 0x14)
		chip.address += byte == 0x14 ? 1 : -1;
	else
		assert(byte >= 0x08 && byte < 0x20);
}

static void read_pins(void)
{
	for (unsigned int i = 0; i < hd44780.count; i++) {
		u8 before = chip.pins;

		chip.pins = hd44780.steps[i];
		assert(!(chip.pins & RW));
		assert(!((before | chip.pins) & E) || !((before ^ chip.pins) & RS));
		if (!(before & ~chip.pins & E))
			continue;

		chip.byte = (u8)(chip.byte << 4 | before >> 4);
		chip.mid_byte = !chip.mid_byte;
		if (!chip.mid_byte)
			execute(before & RS, chip.byte);
	}
	assert(!chip.mid_byte && !(chip.pins & E));
}

static int define_hd44780(struct auxtext_panel *panel, unsigned int slot,
			  const struct auxtext_dots *dots)
{
	assert(slot < panel->slots);
	auxtext_hd44780_encode_glyph(&hd44780, slot, dots);
	read_pins();
	assert(!memcmp(&chip.ram[0x40 + 8 * slot], dots->rows, 8));
	return 0;
}

static int paint_hd44780(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	bool split = variant->layout == AUXTEXT_LCD_SPLIT;

	check_frame(panel, frame);
	auxtext_hd44780_encode_frame(&hd44780, frame);
	read_pins();
	for (unsigned int y = 0; y < panel->rows; y++) {
		for (unsigned int x = 0; x < panel->columns; x++) {
			u8 address = split ? variant->starts[x / 8] + x % 8 : variant->starts[y] + x;

			assert(chip.ram[0x80 + address] == auxtext_code(frame->cells[y][x]));
		}
	}

	auxtext_hd44780_encode_frame(&hd44780, frame);
	assert(!hd44780.count);
	return 0;
}

static int define_st7032(struct auxtext_panel *panel, unsigned int slot,
			 const struct auxtext_dots *dots)
{
	assert(slot < panel->slots);
	auxtext_st7032_encode_glyph(&st7032, slot, dots);
	return 0;
}

static int paint_st7032(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	check_frame(panel, frame);
	auxtext_st7032_encode_frame(&st7032, frame);
	auxtext_st7032_encode_frame(&st7032, frame);
	assert(!st7032.lcd.batch.count);
	return 0;
}

static void start_st7032(struct auxtext_panel *panel)
{
	static const struct auxtext_ops ops = { .define = define_st7032, .paint = paint_st7032 };

	panel->ops = &ops;
	if (panel->rows == 2)
		panel->capabilities |= AUXTEXT_CAP_DOUBLE_HEIGHT;
	st7032 = (struct st7032_encoder){ .lcd.max_gap = 3, .settings.two_rows = panel->rows == 2 };
	auxtext_st7032_encode_start(&st7032, true);
}

static void start_hd44780(struct auxtext_panel *panel)
{
	static const struct auxtext_ops ops = { .define = define_hd44780, .paint = paint_hd44780 };

	panel->ops = &ops;
	hd44780 = (struct hd44780_encoder){
		.lcd.layout = variant->layout,
		.lcd.columns = variant->columns,
		.lcd.fold = variant->columns,
		.lcd.lines = variant->starts[1] ? 2 : 1,
		.lcd.max_gap = 1,
		.wiring = { RS, E, 0x08, { 0x10, 0x20, 0x40, 0x80 }, false },
		.padding = HD44780_PADDING_MAX,
	};
	auxtext_hd44780_encode_start(&hd44780, true);

	memset(chip.ram, ' ', sizeof(chip.ram));
	chip.address = 0x80;
	chip.pins = hd44780.pins;
}

struct auxtext_panel *start_lcd(unsigned int index)
{
	static struct auxtext_panel panel;

	variant = &variants[index];
	panel = (struct auxtext_panel){
		.rom = &auxtext_st7032_rom,
		.rom_pages = 1,
		.columns = variant->columns,
		.rows = variant->rows,
		.cell_height = 8,
		.slots = variant->slots,
		.capabilities = AUXTEXT_CAP_CURSOR | AUXTEXT_CAP_BACKLIGHT |
				(variant->rom ? 0 : AUXTEXT_CAP_KANA) |
				(variant->rows == 2 ? AUXTEXT_CAP_SHIFT : 0),
	};
	if (variant->rom && auxtext_hd44780_choose_rom(&panel, variant->rom))
		start_hd44780(&panel);
	else
		start_st7032(&panel);
	return &panel;
}
