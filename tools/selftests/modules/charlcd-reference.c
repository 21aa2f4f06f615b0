// SPDX-License-Identifier: GPL-2.0
/* Mainline's charlcd and hd44780_common on an ST7032i, for the differential test. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "charlcd.h"
#include "hd44780_common.h"

#define REFERENCE_COMMAND	0x00
#define REFERENCE_DATA		0x40
#define REFERENCE_CLEAR		0x01

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "The width of the display");

static void reference_data(struct hd44780_common *common, int byte)
{
	i2c_smbus_write_byte_data(common->hd44780, REFERENCE_DATA, byte);
}

static void reference_command(struct hd44780_common *common, int byte)
{
	i2c_smbus_write_byte_data(common->hd44780, REFERENCE_COMMAND, byte);
	/* hd44780_common waits for one tick, which may come at once. */
	if (byte == REFERENCE_CLEAR)
		fsleep(2000);
}

static const struct charlcd_ops reference_ops = {
	.blink		= hd44780_common_blink,
	.clear_display	= hd44780_common_clear_display,
	.cursor		= hd44780_common_cursor,
	.display	= hd44780_common_display,
	.fontsize	= hd44780_common_fontsize,
	.gotoxy		= hd44780_common_gotoxy,
	.home		= hd44780_common_home,
	.init_display	= hd44780_common_init_display,
	.lines		= hd44780_common_lines,
	.print		= hd44780_common_print,
	.redefine_char	= hd44780_common_redefine_char,
	.shift_cursor	= hd44780_common_shift_cursor,
	.shift_display	= hd44780_common_shift_display,
};

/* What an HD44780 does not need: the booster and the follower. */
static int reference_power_on(struct i2c_client *client)
{
	static const u8 power[] = { 0x39, 0x14, 0x70, 0x56, 0x6c };
	int ret;

	msleep(40);
	ret = i2c_smbus_write_i2c_block_data(client, REFERENCE_COMMAND, sizeof(power), power);
	msleep(200);
	return ret;
}

static void reference_free(struct charlcd *lcd)
{
	kfree(lcd->drvdata);
	charlcd_free(lcd);
}

static int reference_probe(struct i2c_client *client)
{
	struct charlcd *lcd = charlcd_alloc(0);
	struct hd44780_common *common;
	int ret = -ENOMEM;

	if (!lcd)
		return -ENOMEM;

	common = hd44780_common_alloc();
	lcd->drvdata = common;
	if (common) {
		common->hd44780 = client;
		common->write_cmd = reference_command;
		common->write_data = reference_data;
		lcd->ops = &reference_ops;
		lcd->width = columns;
		lcd->height = 2;
		i2c_set_clientdata(client, lcd);
		ret = reference_power_on(client) ?: charlcd_register(lcd);
	}
	if (ret)
		reference_free(lcd);
	return ret;
}

static void reference_remove(struct i2c_client *client)
{
	struct charlcd *lcd = i2c_get_clientdata(client);

	charlcd_unregister(lcd);
	reference_free(lcd);
}

static const struct i2c_device_id reference_ids[] = {
	{ "charlcd-reference" },
	{ }
};

static struct i2c_driver reference_driver = {
	.driver.name = "charlcd-reference",
	.id_table = reference_ids,
	.probe = reference_probe,
	.remove = reference_remove,
};
module_i2c_driver(reference_driver);

MODULE_DESCRIPTION("Mainline's charlcd on an ST7032i, for auxtext's tests");
MODULE_LICENSE("GPL");
