// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 module behind a PCF8574. Each byte from the bus sets the expander's
 * eight pins at once, and the controller sees nothing but those pins.
 */
#include <linux/device.h>
#include <linux/of.h>
#include <linux/seq_file.h>

#include "hd44780.h"

/* The datasheet's 37 us, 4 us and 1.52 ms at 270 kHz, scaled to the slowest oscillator, 190 kHz. */
#define SHORT_NS		52600
#define ADDRESS_UPDATE_NS	7900
#define LONG_NS			2160000

/* The PCF8574 is rated for 100 kHz. This is the limit of its twin, the PCA8574. */
#define I2C_MAX_HZ		400000

/* A WS0010 takes this long for Clear, and falls into step after this many nibbles of zero. */
#define WS0010_CLEAR_NS		6200000
#define WS0010_ZEROS		5

/* Initialising by instruction: these four nibbles, and the waits after the first two. */
#define INIT_NIBBLE		0x3
#define INIT_SEQUENCE		0x3332
#define INIT_FIRST_NS		4100000
#define INIT_SECOND_NS		100000

static void hd44780_power_on(struct sim_chip *chip)
{
	struct hd44780 *hd = to_hd44780(chip);

	sim_lcd_power_on(&hd->lcd);
	if (!hd->held)
		hd->pins = 0xff;
	hd->graphic = false;
	hd->zeros = 0;
	hd->pulse_lost = true;
	hd->four_bits = false;
	hd->large_font = false;
	hd->mid_byte = false;
	hd->history = 0;
	hd->init_left = 0;
}

static void hd44780_instruct(struct sim_lcd *lcd, u8 byte)
{
	struct hd44780 *hd = to_hd44780(&lcd->chip);

	if (hd->ws0010 && (byte & 0xf3) == 0x13) {
		hd->graphic = byte != 0x17;
		return;
	}
	if (hd->ws0010 && !byte)
		return;

	sim_lcd_instruct(lcd, byte);
	if (hd->ws0010 && byte == 0x01)
		lcd->busy_until = lcd->chip.now + WS0010_CLEAR_NS;
	if (hd->ws0010 && (byte & 0xe0) == 0x20)
		lcd->rom = sim_hd44780_roms[(byte & 0x03) == 2 ? SIM_ROM_CYRILLIC : SIM_ROM_A00];
	if ((byte & 0xe0) == 0x20) {
		/* Users find that a WS0010 does not go back to 8 bits. */
		hd->four_bits = !(byte & BIT(4)) || (hd->ws0010 && hd->four_bits);
		hd->large_font = byte & BIT(2) && !lcd->reg.two_lines;
	}
}

/* After a reset that failed, only the datasheet's three 3s with their waits get through. */
static void hd44780_await_init(struct hd44780 *hd, bool data, u8 nibble)
{
	s64 waited = ktime_sub(hd->lcd.chip.now, hd->init_since);

	hd->init_since = hd->lcd.chip.now;
	if (data || nibble != INIT_NIBBLE)
		hd->init_left = 3;
	else if (hd->init_left == 3 ||
		 waited > (hd->init_left == 2 ? INIT_FIRST_NS : INIT_SECOND_NS))
		hd->init_left--;
	else
		hd->init_left = 2;
}

/* Returns whether the nibble is the fifth zero or a later one, or the 2 that must follow. */
static bool ws0010_synchronise(struct hd44780 *hd, bool data, u8 nibble)
{
	bool enough = hd->zeros >= WS0010_ZEROS;

	hd->zeros = data || nibble ? 0 : hd->zeros + 1;
	if (!enough || data || nibble != 2)
		return hd->zeros >= WS0010_ZEROS;

	hd->four_bits = true;
	hd->mid_byte = false;
	hd->init_left = 0;
	sim_resynchronised(&hd->lcd.chip);
	return true;
}

static void hd44780_take_nibble(struct hd44780 *hd, bool data, u8 nibble)
{
	struct sim_lcd *lcd = &hd->lcd;
	u8 byte;

	hd->history = data ? 0 : hd->history << 4 | nibble;
	if (hd->ws0010 && ws0010_synchronise(hd, data, nibble))
		return;
	if (hd->init_left) {
		hd44780_await_init(hd, data, nibble);
		return;
	}

	if (hd->four_bits && !hd->mid_byte) {
		hd->high_nibble = nibble;
		hd->mid_byte = true;
		return;
	}
	if (hd->four_bits)
		byte = hd->high_nibble << 4 | nibble;
	else
		byte = nibble << 4 | (hd->wiring.low_data ? 0x0f : 0);
	hd->mid_byte = false;

	lcd->busy_until = lcd->chip.now + SHORT_NS + (data ? ADDRESS_UPDATE_NS : 0);
	if (data)
		sim_lcd_write(lcd, byte);
	else
		hd44780_instruct(lcd, byte);
	if (!hd->ws0010 && hd->history == INIT_SEQUENCE)
		sim_resynchronised(&lcd->chip);
}

static u8 hd44780_nibble(const struct hd44780 *hd, u8 pins)
{
	u8 nibble = 0;

	for (unsigned int i = 0; i < DATA_PINS; i++)
		nibble |= !!(pins & hd->wiring.data[i]) << i;
	return nibble;
}

/* Gives no answer, but a read counts as a nibble, and one of data moves the address on. */
static void hd44780_read(struct hd44780 *hd, bool data)
{
	hd->history = 0;
	hd->mid_byte = hd->four_bits && !hd->mid_byte;
	if (data && !hd->mid_byte)
		sim_lcd_move_address(&hd->lcd.reg, hd->lcd.reg.increment);
}

static void hd44780_pulse_starts(struct hd44780 *hd)
{
	hd->pulse_lost = !(hd->pins & hd->wiring.rw) && !sim_lcd_is_ready(&hd->lcd);
	if (hd->lose_in && !--hd->lose_in) {
		hd->pulse_lost = true;
		sim_lose_sync(&hd->lcd.chip);
	}
}

/* @before has the pins as they were while E was high. */
static void hd44780_pulse_ends(struct hd44780 *hd, u8 before)
{
	bool data = before & hd->wiring.rs;

	if (hd->pulse_lost)
		return;
	if (before & hd->wiring.rw) {
		hd44780_read(hd, data);
		return;
	}

	if (hd44780_nibble(hd, before) != hd44780_nibble(hd, hd->pins))
		sim_violation(&hd->lcd.chip, "the data changes as E falls");
	hd44780_take_nibble(hd, data, hd44780_nibble(hd, before));
}

static void hd44780_receive(struct sim_chip *chip, u8 pins)
{
	struct hd44780 *hd = to_hd44780(chip);
	const struct hd44780_wiring *wiring = &hd->wiring;
	u8 before = hd->pins;

	if (chip->signal.hz > I2C_MAX_HZ) {
		sim_violation(chip, "a clock of %u Hz is too fast", chip->signal.hz);
		return;
	}

	hd->pins = pins;
	if ((before | pins) & wiring->enable && (before ^ pins) & (wiring->rs | wiring->rw))
		sim_violation(chip, "RS or RW changes while E is not low: %02Xh to %02Xh", before,
			      pins);
	if (~before & pins & wiring->enable)
		hd44780_pulse_starts(hd);
	else if (before & ~pins & wiring->enable)
		hd44780_pulse_ends(hd, before);
}

/* The host cannot tell where a transfer broke off, which matters if it was inside a byte. */
static void hd44780_begin(struct sim_chip *chip)
{
	struct hd44780 *hd = to_hd44780(chip);

	if (hd->failed != chip->failed && (hd->mid_byte || hd->pins & hd->wiring.enable))
		sim_lose_sync(chip);
	hd->failed = chip->failed;
}

static u8 hd44780_transmit(struct sim_chip *chip)
{
	return to_hd44780(chip)->pins;
}

/* Rows 3 and 4 continue the two lines. */
static void hd44780_draw(struct sim_chip *chip, unsigned int row, struct sim_cell *cells)
{
	const struct hd44780 *hd = to_hd44780(chip);
	unsigned int half = chip->columns / 2;

	for (unsigned int column = 0; column < chip->columns; column++) {
		if (hd->graphic)
			cells[column] = SIM_BLANK;
		else if (hd->wiring.split)
			cells[column] = sim_lcd_cell(&hd->lcd, column / half, column % half);
		else
			cells[column] = sim_lcd_cell(&hd->lcd, row % 2,
						     row / 2 * hd->wiring.fold + column);
	}
}

static void hd44780_show(struct sim_chip *chip, struct seq_file *file)
{
	const struct hd44780 *hd = to_hd44780(chip);
	const char *gap = "";

	seq_printf(file, "controller=%s\n", hd->ws0010 ? "ws0010" : "hd44780");
	sim_lcd_show(&hd->lcd, file);
	seq_printf(file, "pins=%02x\nbacklight=%d\nbits=%d\nmid_byte=%d\nlarge_font=%d\n", hd->pins,
		   !!(hd->pins & hd->wiring.backlight) != hd->wiring.backlight_active_low,
		   hd->four_bits ? 4 : 8, hd->mid_byte, hd->large_font);

	seq_puts(file, "unused=");
	sim_lcd_show_unused(sim_lcd_instructions, hd->lcd.used, &gap, file);
	seq_putc(file, '\n');
}

static int hd44780_scramble(struct sim_chip *chip, const unsigned int *arg)
{
	struct hd44780 *hd = to_hd44780(chip);
	u32 seed = arg[0];

	sim_lcd_scramble(&hd->lcd, seed, hd44780_instruct);
	if (!hd->held)
		hd->pins = sim_random(&seed);
	hd->pulse_lost = false;
	hd->high_nibble = sim_random(&seed) % 16;
	hd->mid_byte = hd->four_bits && sim_random(&seed) % 2;
	return 0;
}

static int hd44780_lose_pulse(struct sim_chip *chip, const unsigned int *arg)
{
	to_hd44780(chip)->lose_in = arg[0];
	return 0;
}

static int hd44780_mid_byte(struct sim_chip *chip, const unsigned int *arg)
{
	struct hd44780 *hd = to_hd44780(chip);

	if (arg[0] > 0x0f)
		return -EINVAL;

	hd->four_bits = true;
	hd->mid_byte = true;
	hd->high_nibble = arg[0];
	hd->history = 0;
	sim_lose_sync(chip);
	return 0;
}

static int hd44780_brown_out(struct sim_chip *chip, const unsigned int *arg)
{
	hd44780_power_on(chip);
	to_hd44780(chip)->init_left = 3;
	sim_lose_sync(chip);
	return 0;
}

static int hd44780_low_data(struct sim_chip *chip, const unsigned int *arg)
{
	if (arg[0] > 1)
		return -EINVAL;

	to_hd44780(chip)->wiring.low_data = arg[0];
	return 0;
}

static const struct sim_command hd44780_commands[] = {
	{ "scramble",	1, 1, hd44780_scramble },
	{ "lose-pulse",	1, 1, hd44780_lose_pulse },
	{ "mid-byte",	1, 1, hd44780_mid_byte },
	{ "brown-out",	0, 0, hd44780_brown_out },
	{ "low-data",	1, 1, hd44780_low_data },
	{ }
};

const struct sim_model sim_hd44780_model = {
	.name = "lcd",
	.ids = &sim_lcd_ids,
	.cell_height = LCD_CELL_HEIGHT,
	.input_ns = LCD_INPUT_NS,
	.commands = hd44780_commands,
	.power_on = hd44780_power_on,
	.begin = hd44780_begin,
	.receive = hd44780_receive,
	.transmit = hd44780_transmit,
	.draw = hd44780_draw,
	.show = hd44780_show,
};

/* RW is on the pin that is left over. D0 to D3 have pull-ups inside the controller. */
static void hd44780_wire(struct hd44780_wiring *wiring, const struct device_node *node)
{
	u32 data[DATA_PINS] = { 4, 5, 6, 7 };

	wiring->rs = BIT(sim_lcd_property(node, "hit,rs-pin", 0, 7, 0));
	wiring->enable = BIT(sim_lcd_property(node, "hit,enable-pin", 0, 7, 2));
	wiring->backlight = BIT(sim_lcd_property(node, "hit,backlight-pin", 0, 7, 3));
	wiring->rw = ~(wiring->rs | wiring->enable | wiring->backlight);
	of_property_read_u32_array(node, "hit,data-pins", data, DATA_PINS);
	for (unsigned int i = 0; i < DATA_PINS; i++) {
		wiring->data[i] = BIT(data[i] % 8);
		wiring->rw &= ~wiring->data[i];
	}
	wiring->backlight_active_low = of_property_read_bool(node, "hit,backlight-active-low");
	wiring->low_data = true;
}

void sim_hd44780_describe(struct hd44780 *hd, const struct device_node *node)
{
	struct sim_chip *chip = &hd->lcd.chip;
	enum sim_hd44780_rom rom = SIM_ROM_A00;

	if (!of_property_match_string(node, "hit,rom-code", "a02"))
		rom = SIM_ROM_A02;
	if (!of_property_match_string(node, "hit,rom-code", "cyrillic"))
		rom = SIM_ROM_CYRILLIC;

	chip->model = &sim_hd44780_model;
	chip->rows = sim_lcd_property(node, "display-height-chars", 1, 4, 2);
	chip->columns = sim_lcd_property(node, "display-width-chars", 1,
					 chip->rows > 2 ? LCD_LINE / 2 : LCD_LINE, 16);
	hd->lcd.rom = sim_hd44780_roms[rom];
	hd->lcd.slots = LCD_SLOTS;
	hd->lcd.long_ns = LONG_NS;
	hd->ws0010 = sim_is(node, "winstar,ws0010-pcf8574");
	hd44780_wire(&hd->wiring, node);
	hd->wiring.fold = sim_lcd_property(node, "internal-buffer-width", 1, LCD_LINE,
					   chip->columns);
	hd->wiring.split = chip->rows == 1 && chip->columns == 16 &&
			   !of_property_read_bool(node, "hit,one-line");
}

struct sim_chip *sim_hd44780_create(struct device *dev, struct device_node *node)
{
	struct hd44780 *hd = devm_kzalloc(dev, sizeof(*hd), GFP_KERNEL);
	int ret;

	if (!hd)
		return ERR_PTR(-ENOMEM);

	sim_hd44780_describe(hd, node);
	ret = sim_chip_add(dev, &hd->lcd.chip, node);
	return ret ? ERR_PTR(ret) : &hd->lcd.chip;
}
