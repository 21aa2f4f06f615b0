// SPDX-License-Identifier: GPL-2.0
/*
 * An ST7032 module: its own instructions, its pins, its two serial interfaces, and its glass.
 * An AiP31068 has the same I2C interface, but the HD44780's instructions, ROM and times.
 */
#include <linux/device.h>
#include <linux/of.h>
#include <linux/seq_file.h>

#include "lcd.h"

/* The datasheet's 26.3 us and 1.08 ms at 380 kHz, scaled to the slowest oscillator, 350 kHz. */
#define SHORT_NS		28600
#define LONG_NS			1170000
#define AIP31068_SHORT_NS	61100	/* 43 us and 1.53 ms at 270 kHz, scaled to 190 kHz */
#define AIP31068_LONG_NS	2175000
#define RESET_US		100
#define FOLLOWER_MS		200
#define I2C_MAX_HZ		400000
#define SPI_MAX_HZ		3100000
#define BOOSTER_MAX_MV		3500

#define CONTROL_MORE		BIT(7)
#define CONTROL_DATA		BIT(6)

/* Wide enough for every contrast setting at the recommended ratios. */
#define V0_MIN_MV		2200
#define V0_MAX_MV		7000

/* What the next byte of an I2C transfer is. */
enum st7032_framing {
	FRAMING_CONTROL_BYTE,
	FRAMING_ONE_BYTE,
	FRAMING_STREAM,
};

/* A GPIO line that a pin is wired to; @controller is NULL if there is none. */
struct st7032_pin {
	const struct device_node *controller;
	unsigned int line;
	bool active_low;
	bool level;
};

struct st7032_registers {
	bool extended;		/* IS */
	bool quarter_bias;	/* BS */
	bool icons;		/* Ion */
	bool booster;		/* Bon */
	bool follower;		/* Fon */
	u8 oscillator;		/* F2..0 */
	u8 ratio;		/* Rab2..0 */
	u8 contrast;		/* C5..0 */
};

struct st7032 {
	struct sim_lcd lcd;

	bool aip31068;

	/* The wiring */
	unsigned int supply_mv;
	struct st7032_pin reset;
	struct st7032_pin rs;
	struct st7032_pin backlight;
	struct notifier_block watcher;

	/* The bus interface */
	enum st7032_framing framing;
	bool data;
	ktime_t reset_since;
	unsigned int resets;

	struct st7032_registers reg;
	ktime_t follower_ready;
	bool follower_unforeseen;	/* the host cannot know that it had been off */
	unsigned long used;		/* of st7032_instructions */
	u8 icon_ram[LCD_ICONS];
};

static struct st7032 *to_st7032(struct sim_chip *chip)
{
	return container_of(chip, struct st7032, lcd.chip);
}

static void st7032_power_on(struct sim_chip *chip)
{
	struct st7032 *st = to_st7032(chip);
	u32 seed = ~chip->transfers;

	sim_lcd_power_on(&st->lcd);
	st->reg = (struct st7032_registers){ .oscillator = 4, .ratio = 2, .contrast = 32 };
	sim_lcd_fill(st->icon_ram, sizeof(st->icon_ram), LCD_DOTS, &seed);
}

static void st7032_oscillator(struct sim_lcd *lcd, u8 byte)
{
	struct st7032 *st = to_st7032(&lcd->chip);

	st->reg.quarter_bias = byte & BIT(3);
	st->reg.oscillator = byte & 0x07;
}

static void st7032_icon_address(struct sim_lcd *lcd, u8 byte)
{
	lcd->reg.ram = LCD_RAM_ICONS;
	lcd->reg.address = byte % LCD_ICONS;
}

static void st7032_power(struct sim_lcd *lcd, u8 byte)
{
	struct st7032 *st = to_st7032(&lcd->chip);

	st->reg.icons = byte & BIT(3);
	st->reg.booster = byte & BIT(2);
	st->reg.contrast = (byte & 0x03) << 4 | (st->reg.contrast & 0x0f);
	if (st->reg.booster && st->supply_mv > BOOSTER_MAX_MV)
		sim_violation(&lcd->chip, "booster on at %u mV", st->supply_mv);
}

/* The last step of the power set-up, so a host that gets here is in sync again. */
static void st7032_follower(struct sim_lcd *lcd, u8 byte)
{
	struct st7032 *st = to_st7032(&lcd->chip);

	if (byte & BIT(3) && !st->reg.follower) {
		st->follower_ready = ktime_add_ms(lcd->chip.now, FOLLOWER_MS);
		st->follower_unforeseen = lcd->chip.out_of_sync;
	}
	st->reg.follower = byte & BIT(3);
	st->reg.ratio = byte & 0x07;
	sim_resynchronised(&lcd->chip);
}

static void st7032_contrast(struct sim_lcd *lcd, u8 byte)
{
	struct st7032 *st = to_st7032(&lcd->chip);

	st->reg.contrast = (st->reg.contrast & 0x30) | (byte & 0x0f);
}

/* With IS=1 these take the place of the shifts and the CGRAM address. */
static const struct lcd_instruction st7032_instructions[] = {
	{ "oscillator",		0x10, 0x1f, st7032_oscillator },
	{ "icon-address",	0x40, 0x4f, st7032_icon_address },
	{ "power",		0x50, 0x5f, st7032_power },
	{ "follower",		0x60, 0x6f, st7032_follower },
	{ "contrast",		0x70, 0x7f, st7032_contrast },
	{ }
};

static void st7032_function_set(struct st7032 *st, u8 byte)
{
	if (st->aip31068) {
		/* Its I2C interface works only with 8 bits, and it has no table 1 to choose. */
		if ((byte & 0x17) != 0x10)
			sim_violation(&st->lcd.chip, "forbidden function set %02Xh", byte);
		sim_resynchronised(&st->lcd.chip);
		return;
	}

	/* A 4-bit bus, the test bit, or two lines at double height */
	if (!(byte & BIT(4)) || byte & BIT(1) || (byte & BIT(3) && byte & BIT(2)))
		sim_violation(&st->lcd.chip, "forbidden function set %02Xh", byte);

	st->lcd.reg.double_height = byte & BIT(2) && !(byte & BIT(3));
	st->reg.extended = byte & BIT(0);
}

static void st7032_check_follower(struct st7032 *st)
{
	struct sim_chip *chip = &st->lcd.chip;

	if (!st->reg.follower || !ktime_before(chip->now, st->follower_ready))
		return;

	if (st->follower_unforeseen)
		chip->excused++;
	else
		sim_violation(chip, "display on within %u ms of the follower", FOLLOWER_MS);
}

static void st7032_instruct(struct sim_lcd *lcd, u8 byte)
{
	struct st7032 *st = to_st7032(&lcd->chip);
	bool was_on = lcd->reg.display;

	if (st->reg.extended && sim_lcd_run(lcd, st7032_instructions, &st->used, byte))
		return;

	sim_lcd_instruct(lcd, byte);
	if ((byte & 0xe0) == 0x20)
		st7032_function_set(st, byte);
	if (lcd->reg.display && !was_on)
		st7032_check_follower(st);
}

static void st7032_write(struct st7032 *st, u8 byte)
{
	struct sim_lcd *lcd = &st->lcd;

	if (lcd->reg.ram == LCD_RAM_ICONS) {
		st->icon_ram[lcd->reg.address] = byte & LCD_DOTS;
		sim_lcd_move_address(&lcd->reg, lcd->reg.increment);
		return;
	}

	if (lcd->reg.ram == LCD_RAM_DISPLAY && byte >= lcd->slots && byte < SIM_LCD_FIRST_ROM_CODE)
		sim_violation(&lcd->chip, "code %02Xh is beyond the %u slots", byte, lcd->slots);
	sim_lcd_write(lcd, byte);
}

static void st7032_execute(struct st7032 *st, bool data, u8 byte)
{
	if (!sim_lcd_is_ready(&st->lcd))
		return;

	st->lcd.busy_until = st->lcd.chip.now + (st->aip31068 ? AIP31068_SHORT_NS : SHORT_NS);
	if (data)
		st7032_write(st, byte);
	else
		st7032_instruct(&st->lcd, byte);
}

static void st7032_begin(struct sim_chip *chip)
{
	to_st7032(chip)->framing = FRAMING_CONTROL_BYTE;
}

static void st7032_receive_framed(struct st7032 *st, u8 byte)
{
	if (st->framing != FRAMING_CONTROL_BYTE) {
		st7032_execute(st, st->data, byte);
		if (st->framing == FRAMING_ONE_BYTE)
			st->framing = FRAMING_CONTROL_BYTE;
		return;
	}

	if (byte & ~(CONTROL_MORE | CONTROL_DATA))
		sim_violation(&st->lcd.chip, "control byte %02Xh", byte);
	st->framing = byte & CONTROL_MORE ? FRAMING_ONE_BYTE : FRAMING_STREAM;
	st->data = byte & CONTROL_DATA;
}

static void st7032_receive(struct sim_chip *chip, u8 byte)
{
	bool spi = chip->signal.bus == SIM_BUS_SPI;
	struct st7032 *st = to_st7032(chip);

	if (chip->signal.hz > (spi ? SPI_MAX_HZ : I2C_MAX_HZ))
		sim_violation(chip, "a clock of %u Hz is too fast", chip->signal.hz);
	else if (!st->reset.level)
		sim_violation(chip, "byte %02Xh during reset", byte);
	else if (spi)
		st7032_execute(st, st->rs.level, byte);
	else
		st7032_receive_framed(st, byte);
}

static unsigned int st7032_v0_mv(const struct st7032 *st)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };

	return st->supply_mv * (st->reg.contrast + 36) * gain_percent[st->reg.ratio] / 10000;
}

static bool st7032_powered(const struct st7032 *st)
{
	if (st->aip31068)
		return true;
	return st->reset.level && st->reg.follower &&
	       !ktime_before(st->lcd.chip.now, st->follower_ready) &&
	       (st->reg.booster || st->supply_mv > BOOSTER_MAX_MV) &&
	       st7032_v0_mv(st) >= V0_MIN_MV && st7032_v0_mv(st) <= V0_MAX_MV;
}

/* The upper or the lower half of a cell, with each dot row twice. */
static struct sim_cell st7032_stretch(struct sim_cell cell, bool lower)
{
	struct sim_cell half = { .character = lower ? ' ' : cell.character };

	for (unsigned int y = 0; y < LCD_CELL_HEIGHT; y++)
		half.dots |= (cell.dots >> 8 * ((lower * LCD_CELL_HEIGHT + y) / 2) & 0xff) << 8 * y;
	return half;
}

static void st7032_draw(struct sim_chip *chip, unsigned int row, struct sim_cell *cells)
{
	const struct st7032 *st = to_st7032(chip);
	bool powered = st7032_powered(st);

	for (unsigned int column = 0; column < chip->columns; column++) {
		if (!powered)
			cells[column] = SIM_BLANK;
		else if (st->lcd.reg.double_height)
			cells[column] = st7032_stretch(sim_lcd_cell(&st->lcd, 0, column), row);
		else
			cells[column] = sim_lcd_cell(&st->lcd, row, column);
	}
}

static void st7032_show(struct sim_chip *chip, struct seq_file *file)
{
	const struct st7032 *st = to_st7032(chip);
	const struct st7032_registers *reg = &st->reg;
	const char *gap = "";

	seq_printf(file, "controller=%s\n", st->aip31068 ? "aip31068" : "st7032");
	sim_lcd_show(&st->lcd, file);
	seq_printf(file, "supply_mv=%u\nv0_mv=%u\npowered=%d\nresets=%u\nbacklight=%d\n",
		   st->supply_mv, st7032_v0_mv(st), st7032_powered(st), st->resets,
		   st->backlight.level != st->backlight.active_low);
	seq_printf(file, "double_height=%d\ninstruction_set=%d\nicons_on=%d\nicons=%*ph\n",
		   st->lcd.reg.double_height, reg->extended, reg->icons, LCD_ICONS, st->icon_ram);
	seq_printf(file, "bias=%d\noscillator=%u\nbooster=%d\nfollower=%d\nratio=%u\ncontrast=%u\n",
		   reg->quarter_bias ? 4 : 5, reg->oscillator, reg->booster, reg->follower,
		   reg->ratio, reg->contrast);

	seq_puts(file, "unused=");
	sim_lcd_show_unused(sim_lcd_instructions, st->lcd.used, &gap, file);
	sim_lcd_show_unused(st7032_instructions, st->used, &gap, file);
	seq_putc(file, '\n');
}

static int st7032_scramble(struct sim_chip *chip, const unsigned int *arg)
{
	struct st7032 *st = to_st7032(chip);
	unsigned long used = st->used;
	u32 seed = arg[0];

	sim_lcd_scramble(&st->lcd, seed, st7032_instruct);
	sim_lcd_fill(st->icon_ram, sizeof(st->icon_ram), LCD_DOTS, &seed);
	st->follower_ready = 0;
	st->used = used;
	return 0;
}

static const struct sim_command st7032_commands[] = {
	{ "scramble", 1, 1, st7032_scramble },
	{ }
};

static const struct sim_model st7032_model = {
	.name = "lcd",
	.ids = &sim_lcd_ids,
	.cell_height = LCD_CELL_HEIGHT,
	.input_ns = LCD_INPUT_NS,
	.commands = st7032_commands,
	.power_on = st7032_power_on,
	.begin = st7032_begin,
	.receive = st7032_receive,
	.draw = st7032_draw,
	.show = st7032_show,
};

static void st7032_reset_edge(struct st7032 *st)
{
	struct sim_chip *chip = &st->lcd.chip;

	sim_chip_update(chip);
	if (!st->reset.level) {
		st->reset_since = chip->now;
	} else if (ktime_sub(chip->now, st->reset_since) <= RESET_US * NSEC_PER_USEC) {
		sim_violation(chip, "a reset pulse of only %lld ns",
			      ktime_sub(chip->now, st->reset_since));
	} else {
		st7032_power_on(chip);
		st->resets++;
		chip->out_of_sync = false;
	}
}

/* Returns whether the event changes the pin's level. */
static bool st7032_pin_follow(struct st7032_pin *pin, const struct sim_gpio_event *event)
{
	if (pin->controller != event->controller || pin->line != event->line ||
	    pin->level == event->level)
		return false;

	pin->level = event->level;
	return true;
}

static int st7032_gpio_event(struct notifier_block *watcher, unsigned long action, void *event)
{
	struct st7032 *st = container_of(watcher, struct st7032, watcher);
	struct sim_chip *chip = &st->lcd.chip;

	spin_lock_irq(&chip->lock);
	st7032_pin_follow(&st->rs, event);
	st7032_pin_follow(&st->backlight, event);
	if (!chip->faults.unplugged || !st->reset.level)
		if (st7032_pin_follow(&st->reset, event))
			st7032_reset_edge(st);
	spin_unlock_irq(&chip->lock);
	return NOTIFY_OK;
}

/* A pin is high until a GPIO drives it. The node is only ever compared, so it is not held. */
static void st7032_wire_pin(struct st7032_pin *pin, const struct device_node *node,
			    const char *name)
{
	struct of_phandle_args gpio;

	pin->level = true;
	if (!node || of_parse_phandle_with_fixed_args(node, name, 2, 0, &gpio))
		return;

	pin->controller = gpio.np;
	pin->line = gpio.args[0];
	pin->active_low = gpio.args[1] & BIT(0);
	of_node_put(gpio.np);
}

struct sim_chip *sim_st7032_create(struct device *dev, struct device_node *node)
{
	struct st7032 *st = devm_kzalloc(dev, sizeof(*st), GFP_KERNEL);
	struct device_node *lamp;
	struct sim_lcd *lcd;
	int ret;

	if (!st)
		return ERR_PTR(-ENOMEM);

	lcd = &st->lcd;
	lcd->chip.model = &st7032_model;
	lcd->chip.columns = sim_lcd_property(node, "display-width-chars", 1, LCD_LINE, 16);
	lcd->chip.rows = sim_lcd_property(node, "display-height-chars", 1, 2, 2);
	st->aip31068 = sim_is(node, "icore,aip31068");
	lcd->rom = st->aip31068 ? sim_hd44780_roms[SIM_ROM_A00] : sim_lcd_rom;
	lcd->slots = sim_lcd_property(node, "sitronix,cgram-slots", 0, LCD_SLOTS, LCD_SLOTS);
	lcd->long_ns = st->aip31068 ? AIP31068_LONG_NS : LONG_NS;
	st->supply_mv = sim_lcd_property(node, "sitronix,supply-microvolt", 2700000, 5500000,
					 3300000) / 1000;

	st7032_wire_pin(&st->reset, node, "reset-gpios");
	st7032_wire_pin(&st->rs, node, "rs-gpios");
	lamp = node ? of_parse_phandle(node, "backlight", 0) : NULL;
	st7032_wire_pin(&st->backlight, lamp ?: node, lamp ? "gpios" : "backlight-gpios");
	of_node_put(lamp);

	ret = sim_chip_add(dev, &lcd->chip, node);
	if (ret)
		return ERR_PTR(ret);

	st->watcher.notifier_call = st7032_gpio_event;
	ret = sim_gpio_watch(dev, &st->watcher);
	return ret ? ERR_PTR(ret) : &lcd->chip;
}
