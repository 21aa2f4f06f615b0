// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 on Adafruit's MCP23008 backpack or MCP23017 plate. The wiring is the boards'
 * own, whatever the device tree says. The registers are as with IOCON.BANK = 0.
 */
#include <linux/device.h>
#include <linux/of.h>

#include "hd44780.h"

#define MCP_IODIR	0x00
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a
#define MCP_REGISTERS	0x0b
#define GROUND		16	/* in place of a pin */

/* The expander's pin for RS, RW, E, the backlight, and D4 to D7 */
static const u8 backpack_pins[] = { 1, GROUND, 2, 7, 3, 4, 5, 6 };
static const u8 plate_pins[] = { 15, 14, 13, 6, 12, 11, 10, 9 };

struct adafruit {
	struct hd44780 hd;
	struct sim_model model;
	unsigned int ports;
	u8 registers[MCP_REGISTERS][2];
	unsigned int pointer;
	bool addressed;		/* this transfer has had its first byte */
};

static struct adafruit *to_adafruit(struct sim_chip *chip)
{
	return container_of(to_hd44780(chip), struct adafruit, hd);
}

/* A pin that is an input drives nothing, which counts as low, and leaves the backlight dark. */
static u8 adafruit_pins(const struct adafruit *board)
{
	const u8 *wiring = board->ports == 1 ? backpack_pins : plate_pins;
	u8 pins = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++) {
		unsigned int port = wiring[i] / 8, mask = BIT(wiring[i] % 8);
		bool inverted = wiring == plate_pins && BIT(i) == PIN_BACKLIGHT;

		if (wiring[i] != GROUND && !(board->registers[MCP_IODIR][port] & mask) &&
		    !!(board->registers[MCP_OLAT][port] & mask) != inverted)
			pins |= BIT(i);
	}
	return pins;
}

static void adafruit_power_on(struct sim_chip *chip)
{
	struct adafruit *board = to_adafruit(chip);

	memset(board->registers, 0, sizeof(board->registers));
	memset(board->registers[MCP_IODIR], 0xff, sizeof(board->registers[0]));
	board->hd.pins = 0;
	sim_hd44780_model.power_on(chip);
}

static void adafruit_begin(struct sim_chip *chip)
{
	to_adafruit(chip)->addressed = false;
	sim_hd44780_model.begin(chip);
}

/* The register that the pointer names. The pointer moves on, and GPIO stands for OLAT. */
static u8 *adafruit_next_register(struct adafruit *board)
{
	unsigned int at = board->pointer++ % (MCP_REGISTERS * board->ports);
	unsigned int index = at / board->ports;

	return &board->registers[index == MCP_GPIO ? MCP_OLAT : index][at % board->ports];
}

static void adafruit_receive(struct sim_chip *chip, u8 byte)
{
	struct adafruit *board = to_adafruit(chip);

	/* The file "input" reaches the controller's pins, as on the usual backpack. */
	if (chip->signal.bus == SIM_BUS_INPUT) {
		sim_hd44780_model.receive(chip, byte);
	} else if (!board->addressed) {
		board->pointer = byte;
		board->addressed = true;
	} else {
		*adafruit_next_register(board) = byte;
		sim_hd44780_model.receive(chip, adafruit_pins(board));
	}
}

static u8 adafruit_transmit(struct sim_chip *chip)
{
	return *adafruit_next_register(to_adafruit(chip));
}

struct sim_chip *sim_adafruit_create(struct device *dev, struct device_node *node)
{
	struct adafruit *board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	struct device_node *lcd;
	int ret;

	if (!board)
		return ERR_PTR(-ENOMEM);

	lcd = sim_next_lcd_on(node, NULL);
	sim_hd44780_describe(&board->hd, lcd);
	board->hd.held = true;
	board->ports = sim_is(node, "microchip,mcp23017") ? 2 : 1;
	board->model = sim_hd44780_model;
	board->model.power_on = adafruit_power_on;
	board->model.begin = adafruit_begin;
	board->model.receive = adafruit_receive;
	board->model.transmit = adafruit_transmit;
	board->hd.lcd.chip.model = &board->model;

	ret = sim_chip_add(dev, &board->hd.lcd.chip, lcd ?: node);
	of_node_put(lcd);
	return ret ? ERR_PTR(ret) : &board->hd.lcd.chip;
}
