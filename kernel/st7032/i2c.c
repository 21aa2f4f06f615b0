// SPDX-License-Identifier: GPL-2.0
/* The ST7032i on I2C. The chip is write-only, so the bus's own pace gives the waits. */

#include <auxtext/compat.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "st7032.h"

/* The byte before the payload. Without CONTROL_ONE, it holds until STOP. */
#define CONTROL_ONE	BIT(7)
#define CONTROL_DATA	BIT(6)

/* A byte and its ACK take nine clocks. Up to this rate, that covers its execution. */
#define STREAM_MAX_HZ	(9 * (NSEC_PER_SEC / ST7032_BYTE_NS))

/* A stream saves a byte for each but its first, and the next transfer costs an address. */
#define STREAM_MIN	3

struct st7032_i2c {
	struct st7032_bus bus;
	struct i2c_client *client;
	bool may_stream;
	bool unanswered;
	u8 buffer[2 * ST7032_BATCH_MAX];
};

static int transfer(struct st7032_i2c *i2c, unsigned int length)
{
	int ret = i2c_master_send(i2c->client, i2c->buffer, length);
	bool unanswered = ret == -ENXIO || ret == -EREMOTEIO;

	if (unanswered && !i2c->unanswered)
		dev_warn_ratelimited(&i2c->client->dev,
				     "no ACK: check the wiring. A Raspberry Pi's 1.8k pull-ups are too strong for some of these chips: use an I2C repeater, i2c-gpio or SPI\n");
	i2c->unanswered = unanswered;

	if (ret < 0)
		return ret;
	return ret == length ? 0 : -EIO;
}

/* How many bytes from @first on are all data, or all instructions. */
static unsigned int run_length(const struct st7032_batch *batch, unsigned int first)
{
	unsigned int end = first + 1;

	while (end < batch->count && !((batch->bytes[end] ^ batch->bytes[first]) & ST7032_DATA))
		end++;
	return end - first;
}

static int st7032_i2c_send(struct st7032_bus *bus, const struct st7032_batch *batch)
{
	struct st7032_i2c *i2c = container_of(bus, struct st7032_i2c, bus);
	unsigned int length = 0, i = 0;

	while (i < batch->count) {
		u8 control = batch->bytes[i] & ST7032_DATA ? CONTROL_DATA : 0;
		unsigned int run = i2c->may_stream ? run_length(batch, i) : 1;
		int ret;

		if (run < STREAM_MIN && i + run < batch->count) {
			i2c->buffer[length++] = control | CONTROL_ONE;
			i2c->buffer[length++] = batch->bytes[i++];
			continue;
		}

		i2c->buffer[length++] = control;
		while (run--)
			i2c->buffer[length++] = batch->bytes[i++];
		ret = transfer(i2c, length);
		if (ret)
			return ret;
		length = 0;
	}
	return 0;
}

/* The clock of the bus, behind any multiplexers, or 0 if the firmware does not say. */
static u32 bus_hz(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter, *parent;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;
	return auxtext_property(&adapter->dev, "clock-frequency", 0);
}

static int st7032_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	u32 hz = bus_hz(client);
	struct st7032_i2c *i2c;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter has no plain I2C transfers\n");
	if (hz > I2C_MAX_FAST_MODE_FREQ)
		return dev_err_probe(dev, -EINVAL,
				     "the bus's clock-frequency is %u, and the chip's limit 400000\n",
				     hz);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->client = client;
	i2c->may_stream = hz && hz <= STREAM_MAX_HZ;
	i2c->bus.send = st7032_i2c_send;
	/* A jump takes three bytes in a stream, and as many as one cell without. */
	i2c->bus.max_gap = i2c->may_stream ? 3 : 1;

	return st7032_probe(dev, &i2c->bus);
}

static const struct of_device_id st7032_i2c_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_i2c_of_match);

static const struct i2c_device_id st7032_i2c_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_i2c_ids);

static struct i2c_driver st7032_i2c_driver = {
	.driver = {
		.name = "auxtext-st7032",
		.of_match_table = st7032_i2c_of_match,
	},
	.auxtext_i2c_probe = st7032_i2c_probe,
	.id_table = st7032_i2c_ids,
};
module_i2c_driver(st7032_i2c_driver);

MODULE_DESCRIPTION("Sitronix ST7032i character LCD on I2C");
MODULE_LICENSE("GPL");
