// SPDX-License-Identifier: GPL-2.0
/* An SSD1306 on I2C or SPI, behind the common glass of 128x64 dots with its pins at the top. */
#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/seq_file.h>

#include "sim.h"

#define OLED_WIDTH		128
#define OLED_HEIGHT		64
#define OLED_PAGES		(OLED_HEIGHT / 8)
#define OLED_MAX_HZ		400000

#define OLED_CONTROL_ONE	BIT(7)	/* another control byte follows the next byte */
#define OLED_CONTROL_DATA	BIT(6)
#define OLED_PUMP_ON		BIT(2)
#define OLED_PINS_ALTERNATE	BIT(4)
#define OLED_PINS_SWAPPED	BIT(5)

enum oled_mode { OLED_HORIZONTAL, OLED_VERTICAL, OLED_PAGED };

enum oled_register {
	OLED_COLUMN_LOW,
	OLED_COLUMN_HIGH,
	OLED_MODE,
	OLED_FIRST_COLUMN,
	OLED_LAST_COLUMN,
	OLED_FIRST_PAGE,
	OLED_LAST_PAGE,
	OLED_PAGE,
	OLED_START_LINE,
	OLED_CONTRAST,
	OLED_PUMP,
	OLED_REMAP,
	OLED_ALL_LIT,
	OLED_INVERSE,
	OLED_LAST_LINE,
	OLED_ON,
	OLED_SCAN,
	OLED_OFFSET,
	OLED_PINS,
	OLED_UNSEEN,	/* what changes nothing on the model's glass */
	OLED_REGISTERS
};

/**
 * struct oled_command - one command. It sets registers from @target on.
 * @code: its first byte
 * @mask: the bits of that byte that are its value; 0 if the values follow it
 * @values: how many follow
 * @least: the lowest value that is allowed
 * @most: the highest
 * @target: the first value's register
 */
struct oled_command {
	u8 code;
	u8 mask;
	u8 values;
	u8 least;
	u8 most;
	enum oled_register target;
};

/* Scrolling is left out, so its commands count as unknown. */
static const struct oled_command oled_commands[] = {
	{ 0x00, 0x0f, 0, 0, 0x0f, OLED_COLUMN_LOW },
	{ 0x10, 0x0f, 0, 0, 0x07, OLED_COLUMN_HIGH },
	{ 0x20, 0x00, 1, 0, OLED_PAGED, OLED_MODE },
	{ 0x21, 0x00, 2, 0, OLED_WIDTH - 1, OLED_FIRST_COLUMN },
	{ 0x22, 0x00, 2, 0, OLED_PAGES - 1, OLED_FIRST_PAGE },
	{ 0x2e, 0x00, 0, 0, 0x00, OLED_UNSEEN },	/* stop scrolling */
	{ 0x40, 0x3f, 0, 0, 0x3f, OLED_START_LINE },
	{ 0x81, 0x00, 1, 0, 0xff, OLED_CONTRAST },
	{ 0x8d, 0x00, 1, 0, 0xff, OLED_PUMP },
	{ 0xa0, 0x01, 0, 0, 0x01, OLED_REMAP },
	{ 0xa4, 0x01, 0, 0, 0x01, OLED_ALL_LIT },
	{ 0xa6, 0x01, 0, 0, 0x01, OLED_INVERSE },
	{ 0xa8, 0x00, 1, 15, OLED_HEIGHT - 1, OLED_LAST_LINE },
	{ 0xae, 0x01, 0, 0, 0x01, OLED_ON },
	{ 0xb0, 0x07, 0, 0, 0x07, OLED_PAGE },
	{ 0xc0, 0x08, 0, 0, 0x08, OLED_SCAN },
	{ 0xd3, 0x00, 1, 0, OLED_HEIGHT - 1, OLED_OFFSET },
	{ 0xd5, 0x00, 1, 0, 0xff, OLED_UNSEEN },	/* the clock */
	{ 0xd9, 0x00, 1, 0x11, 0xff, OLED_UNSEEN },	/* the precharge */
	{ 0xda, 0x00, 1, 0, 0x3f, OLED_PINS },
	{ 0xdb, 0x00, 1, 0, 0x70, OLED_UNSEEN },	/* VCOMH */
	{ 0xe3, 0x00, 0, 0, 0x00, OLED_UNSEEN },	/* no operation */
};

/**
 * struct sim_oled - the model
 * @chip: the common part
 * @ram: the dots of each segment, with bit N for line N
 * @regs: the values of &enum oled_register
 * @column: where the next data byte goes
 * @page: likewise
 * @control: the control byte in force
 * @wants_control: the next byte is one
 * @command: the command that waits for a value, or NULL
 * @received: the values that it has had
 * @flips: how many dots data bytes have changed
 * @dc: the GPIO that tells data from commands on SPI, where there are no control bytes
 * @watcher: hears of changes to that GPIO
 */
struct sim_oled {
	struct sim_chip chip;
	u64 ram[OLED_WIDTH];
	u8 regs[OLED_REGISTERS];
	u8 column;
	u8 page;
	u8 control;
	bool wants_control;
	const struct oled_command *command;
	unsigned int received;
	u64 flips;
	struct of_phandle_args dc;
	struct notifier_block watcher;
};

static struct sim_oled *to_oled(struct sim_chip *chip)
{
	return container_of(chip, struct sim_oled, chip);
}

static void oled_power_on(struct sim_chip *chip)
{
	static const u8 reset[OLED_REGISTERS] = {
		[OLED_MODE] = OLED_PAGED,
		[OLED_LAST_COLUMN] = OLED_WIDTH - 1,
		[OLED_LAST_PAGE] = OLED_PAGES - 1,
		[OLED_CONTRAST] = 0x7f,
		[OLED_LAST_LINE] = OLED_HEIGHT - 1,
		[OLED_PINS] = 0x02 | OLED_PINS_ALTERNATE,
	};
	struct sim_oled *oled = to_oled(chip);
	u8 *bytes = (u8 *)oled->ram;
	u32 seed = 1306;

	for (size_t i = 0; i < sizeof(oled->ram); i++)
		bytes[i] = sim_random(&seed) & 0xff;
	memcpy(oled->regs, reset, sizeof(reset));
	oled->column = 0;
	oled->page = 0;
	oled->command = NULL;
}

static void oled_set(struct sim_oled *oled, const struct oled_command *command,
		     enum oled_register target, u8 value)
{
	if (value < command->least || value > command->most) {
		sim_violation(&oled->chip, "the value %02Xh for command %02Xh", value,
			      command->code);
		return;
	}

	oled->regs[target] = value;
	if (target == OLED_FIRST_COLUMN)
		oled->column = value;
	else if (target == OLED_COLUMN_LOW || target == OLED_COLUMN_HIGH)
		oled->column = oled->regs[OLED_COLUMN_HIGH] << 4 | oled->regs[OLED_COLUMN_LOW];
	else if (target == OLED_FIRST_PAGE || target == OLED_PAGE)
		oled->page = value;
	else if (target == OLED_PUMP)
		sim_resynchronised(&oled->chip);
}

static void oled_take_command(struct sim_oled *oled, u8 byte)
{
	const struct oled_command *command = oled->command;

	if (command) {
		oled_set(oled, command, command->target + oled->received, byte);
		if (++oled->received == command->values)
			oled->command = NULL;
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(oled_commands); i++) {
		command = &oled_commands[i];
		if ((byte & ~command->mask) != command->code)
			continue;

		oled->received = 0;
		if (command->values)
			oled->command = command;
		else
			oled_set(oled, command, command->target, byte & command->mask);
		return;
	}
	sim_violation(&oled->chip, "unknown command %02Xh", byte);
}

/* Moves a pointer on within its range. Returns whether it has come round. */
static bool oled_step(u8 *pointer, const u8 *range, unsigned int size)
{
	bool round = *pointer == range[1];

	*pointer = round ? range[0] : (*pointer + 1) % size;
	return round;
}

static void oled_take_data(struct sim_oled *oled, u8 byte)
{
	const u8 *columns = &oled->regs[OLED_FIRST_COLUMN], *pages = &oled->regs[OLED_FIRST_PAGE];
	u8 segment = oled->regs[OLED_REMAP] ? OLED_WIDTH - 1 - oled->column : oled->column;
	u64 *dots = &oled->ram[segment];
	u8 flipped = (*dots >> 8 * oled->page ^ byte) & 0xff;

	if (oled->command)
		sim_violation(&oled->chip, "data within command %02Xh", oled->command->code);

	*dots ^= (u64)flipped << 8 * oled->page;
	oled->flips += hweight8(flipped);
	if (flipped)
		oled->chip.changed = oled->chip.now;

	switch (oled->regs[OLED_MODE]) {
	case OLED_HORIZONTAL:
		if (oled_step(&oled->column, columns, OLED_WIDTH))
			oled_step(&oled->page, pages, OLED_PAGES);
		break;
	case OLED_VERTICAL:
		if (oled_step(&oled->page, pages, OLED_PAGES))
			oled_step(&oled->column, columns, OLED_WIDTH);
		break;
	default:
		oled->column = (oled->column + 1) % OLED_WIDTH;
	}
}

static void oled_begin(struct sim_chip *chip)
{
	to_oled(chip)->wants_control = !to_oled(chip)->dc.np;
}

static int oled_gpio_event(struct notifier_block *watcher, unsigned long unused, void *data)
{
	struct sim_oled *oled = container_of(watcher, struct sim_oled, watcher);
	const struct sim_gpio_event *event = data;

	if (event->controller == oled->dc.np && event->line == oled->dc.args[0])
		oled->control = event->level ? OLED_CONTROL_DATA : 0;
	return NOTIFY_OK;
}

static void oled_take_control(struct sim_oled *oled, u8 byte)
{
	if (byte & ~(OLED_CONTROL_ONE | OLED_CONTROL_DATA))
		sim_violation(&oled->chip, "the control byte %02Xh", byte);
	if (oled->chip.signal.hz > OLED_MAX_HZ)
		sim_violation(&oled->chip, "a clock of %u Hz", oled->chip.signal.hz);

	oled->control = byte;
	oled->wants_control = false;
}

static void oled_receive(struct sim_chip *chip, u8 byte)
{
	struct sim_oled *oled = to_oled(chip);

	if (oled->wants_control) {
		oled_take_control(oled, byte);
		return;
	}

	if (oled->control & OLED_CONTROL_DATA)
		oled_take_data(oled, byte);
	else
		oled_take_command(oled, byte);
	oled->wants_control = oled->control & OLED_CONTROL_ONE;
}

/* The line of the RAM that line @y of the glass shows, or -1 if it is not driven. */
static int oled_line_at(const struct sim_oled *oled, unsigned int y)
{
	const unsigned int half = OLED_HEIGHT / 2, from_bottom = OLED_HEIGHT - 1 - y;
	/* The glass takes its lines from the two halves of the pins in turn. */
	unsigned int common = from_bottom / 2 + from_bottom % 2 * half;
	const u8 *regs = oled->regs;

	if (regs[OLED_PINS] & OLED_PINS_SWAPPED)
		common ^= half;
	if (regs[OLED_PINS] & OLED_PINS_ALTERNATE)
		common = common % half * 2 + common / half;
	if (!regs[OLED_ON] || !(regs[OLED_PUMP] & OLED_PUMP_ON) || common > regs[OLED_LAST_LINE])
		return -1;

	if (regs[OLED_SCAN])
		common = regs[OLED_LAST_LINE] - common;
	return (common + regs[OLED_START_LINE] + regs[OLED_OFFSET]) % OLED_HEIGHT;
}

static bool oled_is_lit(const struct sim_oled *oled, unsigned int x, int line)
{
	if (line < 0)
		return false;
	if (oled->regs[OLED_ALL_LIT])
		return true;
	return (oled->ram[OLED_WIDTH - 1 - x] >> line & 1) != oled->regs[OLED_INVERSE];
}

static int oled_dots_show(struct seq_file *file, void *unused)
{
	struct sim_oled *oled = file->private;

	spin_lock_irq(&oled->chip.lock);
	for (unsigned int y = 0; y < OLED_HEIGHT; y++) {
		int line = oled_line_at(oled, y);

		for (unsigned int x = 0; x < OLED_WIDTH; x++)
			seq_putc(file, oled_is_lit(oled, x, line) ? '#' : '.');
		seq_putc(file, '\n');
	}
	spin_unlock_irq(&oled->chip.lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(oled_dots);

static void oled_show(struct sim_chip *chip, struct seq_file *file)
{
	const struct sim_oled *oled = to_oled(chip);

	seq_printf(file, "on=%u\ncontrast=%u\nflips=%llu\nchanged_ns=%lld\n", oled->regs[OLED_ON],
		   oled->regs[OLED_CONTRAST], oled->flips, ktime_to_ns(chip->changed));
}

static DEFINE_IDA(oled_ids);

static const struct sim_model oled_model = {
	.name = "oled",
	.ids = &oled_ids,
	.commands = (const struct sim_command[]){ { } },
	.power_on = oled_power_on,
	.begin = oled_begin,
	.receive = oled_receive,
	.show = oled_show,
};

struct sim_chip *sim_ssd1306_create(struct device *dev, struct device_node *node)
{
	struct sim_oled *oled = devm_kzalloc(dev, sizeof(*oled), GFP_KERNEL);
	int ret;

	if (!oled)
		return ERR_PTR(-ENOMEM);

	oled->chip.model = &oled_model;
	oled->watcher.notifier_call = oled_gpio_event;
	/* The node is only compared, so no reference to it is kept. */
	if (!of_parse_phandle_with_args(node, "dc-gpios", "#gpio-cells", 0, &oled->dc))
		of_node_put(oled->dc.np);
	ret = sim_chip_add(dev, &oled->chip, node) ?: sim_gpio_watch(dev, &oled->watcher);
	if (ret)
		return ERR_PTR(ret);

	debugfs_create_file("dots", 0444, oled->chip.dir, oled, &oled_dots_fops);
	return &oled->chip;
}
