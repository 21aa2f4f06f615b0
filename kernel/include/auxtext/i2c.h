/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Writes to a display on I2C, whose only waits are the bus's own pace. This is inline
 * so that the core's module does not depend on I2C.
 */
#ifndef AUXTEXT_I2C_H
#define AUXTEXT_I2C_H

#include <auxtext/lcd.h>
#include <linux/i2c.h>
#include <linux/time64.h>

/* A byte and its ACK */
#define AUXTEXT_I2C_BYTE_CLOCKS	9

/**
 * struct auxtext_i2c - a display's end of the bus
 * @client: the display
 * @advice: what to log when it gives no ACK
 * @hz: a rate that the clock does not exceed
 * @max_length: the longest write that the adapter takes
 * @unanswered: the last write got no ACK
 */
struct auxtext_i2c {
	struct i2c_client *client;
	const char *advice;
	u32 hz;
	u16 max_length;
	bool unanswered;
};

/*
 * Returns the clock rate of the root adapter, above any multiplexers. If the firmware does not give
 * the rate, assume 400 kHz.
 */
static inline u32 auxtext_i2c_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 half_period_us;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;

	/*
	 * i2c-gpio takes its rate from this property alone. A delay of 1 us would mean 500 kHz, but
	 * we assume that the time to set the pins slows it to 400 kHz.
	 */
	if (!device_property_read_u32(&adapter->dev, "i2c-gpio,delay-us", &half_period_us))
		return half_period_us > 1 ? DIV_ROUND_UP(USEC_PER_SEC / 2, half_period_us) :
					    I2C_MAX_FAST_MODE_FREQ;
	return auxtext_property(&adapter->dev, "clock-frequency", 0) ?: I2C_MAX_FAST_MODE_FREQ;
}

/* Call this before reading properties. Returns 0, or an error that has been logged. */
static inline int auxtext_i2c_init(struct auxtext_i2c *i2c, struct i2c_client *client,
				   const char *advice)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;

	i2c->client = client;
	i2c->advice = advice;
	i2c->hz = auxtext_i2c_hz(client->adapter);
	i2c->max_length = quirks && quirks->max_write_len ? quirks->max_write_len : U16_MAX;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter has no plain I2C transfers\n");
	if (i2c->hz > I2C_MAX_FAST_MODE_FREQ)
		return dev_err_probe(&client->dev, -EINVAL,
				     "the bus's clock-frequency is %u, and the chip's limit 400000\n",
				     i2c->hz);
	return auxtext_lcd_add_properties(&client->dev);
}

/* Sends at most @i2c->max_length bytes. After an error, the core tries again. */
static inline int auxtext_i2c_write(struct auxtext_i2c *i2c, const u8 *bytes, u16 length)
{
	int ret = i2c_master_send(i2c->client, bytes, length);
	bool unanswered = ret == -ENXIO || ret == -EREMOTEIO;

	if (unanswered && !i2c->unanswered)
		dev_warn_ratelimited(&i2c->client->dev, "no ACK: %s\n", i2c->advice);
	i2c->unanswered = unanswered;

	/* Some adapters, such as the CP2112, have a limit that they do not declare. */
	if (length > I2C_SMBUS_BLOCK_MAX && (ret == -EINVAL || ret == -EOPNOTSUPP))
		i2c->max_length = I2C_SMBUS_BLOCK_MAX;

	/* Arbitration was lost. To a writer, EAGAIN would say that its file does not block. */
	if (ret == -EAGAIN)
		return -EIO;
	if (ret < 0)
		return ret;
	return ret == length ? 0 : -EIO;
}

#endif /* AUXTEXT_I2C_H */
