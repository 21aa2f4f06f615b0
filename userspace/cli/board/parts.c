// SPDX-License-Identifier: GPL-2.0-or-later
/* The parts that setup and doctor know. The chips of each overlay come from the overlay. */
#include "board.h"

/* The addresses that an expander's three pins choose from */
#define FROM_20H	"\x20\x21\x22\x23\x24\x25\x26\x27"
#define FROM_38H	"\x38\x39\x3a\x3b\x3c\x3d\x3e\x3f"

const struct bus bus_i2c = { "i2c", "I2C bus", "dtparam=i2c_arm=on" };
const struct bus bus_spi = { "spi", "SPI bus", "dtparam=spi=on" };
const struct bus bus_uart = { "serial", "UART", "enable_uart=1 (Pi 5: dtparam=uart0=on)" };
const struct bus bus_gpio = { "platform", "parent node", "its overlay" };

/* Those of one title stand together, and those without a module of ours come last. */
const struct part parts[] = {
	{
		.name = "hd44780", .title = "LCD", .bus = &bus_i2c,
		.description = "the common LCD with a PCF8574 backpack",
		.overlay = "auxtext-hd44780",
		.module = "auxtext-hd44780", .driver = "auxtext-hd44780",
		.address = 0x27, .addresses = FROM_20H FROM_38H, .most_rows = 4, .roms = ROMS_MADE,
	},
	{
		.name = "ws0010", .title = "LCD", .bus = &bus_i2c,
		.description = "a character OLED with the same backpack",
		.overlay = "auxtext-hd44780",
		.module = "auxtext-hd44780", .driver = "auxtext-hd44780",
		.flag = "chip=ws0010",
		.address = 0x27, .addresses = FROM_20H FROM_38H, .most_rows = 4,
		.roms = ROMS_SELECTED,
	},
	{
		.name = "st7032", .title = "LCD", .bus = &bus_i2c,
		.description = "an ST7032 LCD on I2C, such as the AQM0802A or AQM1602",
		.overlay = "auxtext-st7032",
		.module = "auxtext-st7032-i2c", .driver = "auxtext-st7032",
		.address = 0x3e, .addresses = "\x3e", .most_rows = 2,
	},
	{
		.name = "aip31068", .title = "LCD", .bus = &bus_i2c,
		.description = "Waveshare's LCD1602 or a Grove LCD",
		.overlay = "auxtext-aip31068",
		.module = "auxtext-st7032-i2c", .driver = "auxtext-st7032",
		.address = 0x3e, .addresses = "\x3e", .most_rows = 2,
	},
	{
		.name = "st7032-spi", .title = "LCD", .bus = &bus_spi,
		.description = "an ST7032 LCD on SPI",
		.overlay = "auxtext-st7032-spi",
		.module = "auxtext-st7032-spi", .driver = "auxtext-st7032",
		.most_rows = 2,
	},
	{
		.name = "hd44780-gpio", .title = "LCD", .bus = &bus_gpio,
		.description = "an LCD that is wired straight to GPIO pins",
		.overlay = "auxtext-hd44780-gpio",
		.module = "auxtext-hd44780-gpio", .driver = "auxtext-hd44780-gpio",
		.most_rows = 4, .roms = ROMS_MADE,
	},
	{
		.name = "mcp23008", .title = "LCD", .bus = &bus_gpio,
		.description = "an LCD with Adafruit's I2C/SPI backpack",
		.overlay = "auxtext-hd44780-gpio",
		.module = "auxtext-hd44780-gpio", .driver = "auxtext-hd44780-gpio",
		.flag = "mcp23008",
		.address = 0x20, .addresses = FROM_20H, .most_rows = 4, .roms = ROMS_MADE,
	},
	{
		.name = "mcp23017", .title = "LCD", .bus = &bus_gpio,
		.description = "Adafruit's LCD plate with five buttons",
		.overlay = "auxtext-hd44780-gpio",
		.module = "auxtext-hd44780-gpio", .driver = "auxtext-hd44780-gpio",
		.flag = "mcp23017",
		.address = 0x20, .addresses = FROM_20H, .most_rows = 4, .roms = ROMS_MADE,
	},
	{
		.name = "vfd", .title = "VFD", .bus = &bus_uart,
		.description = "a pole display on the UART",
		.overlay = "auxtext-vfd",
		.module = "auxtext-vfd-serdev", .driver = "auxtext-vfd",
	},
	{
		.name = "fontrom", .title = "font ROM", .bus = &bus_spi,
		.description = "a font ROM on SPI",
		.overlay = "auxtext-fontrom",
		.module = "auxtext-fontrom", .driver = "auxtext-fontrom",
	},
	{
		.name = "oled", .title = "OLED", .bus = &bus_i2c,
		.description = "a graphic OLED with an SSD1306 on I2C",
		.overlay = "ssd1306",
		.flag = "inverted",
		.address = 0x3c, .addresses = "\x3c\x3d",
	},
	{ 0 }
};

bool can_be_at(const struct part *part, unsigned int address)
{
	return address && part->addresses && strchr(part->addresses, (int)address);
}
