// SPDX-License-Identifier: GPL-2.0
/* The ST7032i and the AiP31068 on I2C. They are write-only, so the bus's pace gives the waits. */

#include <auxtext/compat.h>
#include <auxtext/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "st7032.h"

/*
 * The bits of a control byte, which says whether data or instructions follow. With CONTROL_ONE it
 * applies to one byte. Without, it applies to all bytes up to STOP, which form a "stream".
 */
#define CONTROL_ONE	BIT(7)
#define CONTROL_DATA	BIT(6)

/* Up to this clock rate, a byte takes longer on the bus than the controller needs to execute it. */
#define STREAM_MAX_HZ(byte_ns)	(AUXTEXT_I2C_BYTE_CLOCKS * (NSEC_PER_SEC / (byte_ns)))

/* A control byte, and one byte after it */
#define PAIR		2

/*
 * The shortest run that is worth a stream. A stream saves a control byte for each byte but its
 * first. But it ends the transfer, and the next transfer costs an address byte.
 */
#define STREAM_MIN	3

struct st7032_i2c {
	struct st7032_bus bus;
	struct auxtext_i2c link;
	bool may_stream;
	u8 buffer[PAIR * AUXTEXT_LCD_BATCH_MAX];
};

/* How many bytes from @first on are all data, or all instructions. */
static unsigned int run_length(const struct auxtext_lcd_batch *batch, unsigned int first)
{
	unsigned int end = first + 1;

	while (end < batch->count &&
	       !((batch->bytes[end] ^ batch->bytes[first]) & AUXTEXT_LCD_DATA))
		end++;
	return end - first;
}

static int st7032_i2c_send(struct st7032_bus *bus, const struct auxtext_lcd_batch *batch)
{
	struct st7032_i2c *i2c = container_of(bus, struct st7032_i2c, bus);
	unsigned int length = 0, i = 0;

	while (i < batch->count) {
		u8 control = batch->bytes[i] & AUXTEXT_LCD_DATA ? CONTROL_DATA : 0;
		unsigned int run = i2c->may_stream ? run_length(batch, i) : 1;
		unsigned int room = i2c->link.max_length - length;
		int ret;

		/* Every transfer ends with a stream, so leave room for one. */
		if (run < STREAM_MIN && i + run < batch->count && room >= 2 * PAIR) {
			i2c->buffer[length++] = control | CONTROL_ONE;
			i2c->buffer[length++] = batch->bytes[i++];
			continue;
		}

		i2c->buffer[length++] = control;
		for (run = min(run, room - 1); run; run--)
			i2c->buffer[length++] = batch->bytes[i++];
		ret = auxtext_i2c_write(&i2c->link, i2c->buffer, length);
		if (ret)
			return ret;
		length = 0;
	}
	return 0;
}

/* The data says whether the controller has only the basic instructions. */
static const struct i2c_device_id st7032_i2c_ids[] = {
	{ .name = "st7032" },
	{ .name = "aip31068", .driver_data = true },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_i2c_ids);

static int st7032_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(st7032_i2c_ids, client);
	bool basic = id && id->driver_data;
	u32 stream_max_hz = STREAM_MAX_HZ(basic ? AIP31068_BYTE_NS : ST7032_BYTE_NS);
	struct device *dev = &client->dev;
	struct st7032_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	ret = auxtext_i2c_init(&i2c->link, client, basic ? "check the wiring" :
			       "check the wiring. A Raspberry Pi's 1.8k pull-ups are too strong for some of these chips: use an I2C repeater, i2c-gpio or SPI");
	if (ret)
		return ret;
	if (i2c->link.max_length < PAIR)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write two bytes\n");

	/*
	 * If even two bytes pass too quickly for the controller, send each pair in a transfer of
	 * its own. The address byte then lengthens the wait.
	 */
	if (i2c->link.hz > PAIR * stream_max_hz)
		i2c->link.max_length = PAIR;
	i2c->may_stream = i2c->link.hz <= stream_max_hz;
	i2c->bus.basic = basic;
	i2c->bus.send = st7032_i2c_send;
	/* Moving the cursor costs as much as three cells in a stream, or one cell otherwise. */
	i2c->bus.max_gap = i2c->may_stream ? 3 : 1;

	return auxtext_st7032_probe(dev, &i2c->bus);
}

static const struct of_device_id st7032_i2c_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ .compatible = "icore,aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_i2c_of_match);

static struct i2c_driver st7032_i2c_driver = {
	.driver = {
		.name = "auxtext-st7032",
		.of_match_table = st7032_i2c_of_match,
	},
	.auxtext_i2c_probe = st7032_i2c_probe,
	.id_table = st7032_i2c_ids,
};
module_i2c_driver(st7032_i2c_driver);

MODULE_DESCRIPTION("Sitronix ST7032i and I-Core AiP31068 character LCDs on I2C");
MODULE_LICENSE("GPL");
