// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 character LCD on the pins of a PCF8574. Every byte of an I2C write reaches
 * the pins, so one write holds a whole update, and the bus's pace gives the short waits.
 */

#include <auxtext/compat.h>
#include <auxtext/i2c.h>
#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "hd44780.h"

#define PCF8574_PINS	8

/*
 * One I2C byte passes between the end of an LCD byte and the next rise of E. Below this clock rate,
 * that gives the controller enough time, and no padding is needed.
 */
#define UNPADDED_MAX_HZ	(AUXTEXT_I2C_BYTE_CLOCKS * (NSEC_PER_SEC / HD44780_BYTE_NS))
static_assert(I2C_MAX_FAST_MODE_FREQ / UNPADDED_MAX_HZ <= HD44780_PADDING_MAX);

/* Moving the cursor takes six steps, with its two changes of RS. Writing a cell takes four. */
#define MAX_GAP		1

struct backpack {
	struct hd44780 lcd;
	struct auxtext_i2c i2c;
};

/* The pins hold their levels between two writes, so the steps can be split anywhere. */
static int backpack_send(struct hd44780 *lcd)
{
	struct auxtext_i2c *i2c = &container_of(lcd, struct backpack, lcd)->i2c;
	const struct hd44780_encoder *encoder = &lcd->encoder;
	unsigned int length;

	for (unsigned int done = 0; done < encoder->count; done += length) {
		int ret;

		length = min_t(unsigned int, encoder->count - done, i2c->max_length);
		ret = auxtext_i2c_write(i2c, encoder->steps + done, length);
		if (ret)
			return ret;
	}
	return 0;
}

/* Returns the mask of a pin, or 0 if there is no such pin, and adds it to @used. */
static u8 take_pin(u32 pin, u8 *used)
{
	u8 mask = pin < PCF8574_PINS ? BIT(pin) : 0;

	*used |= mask;
	return mask;
}

static int backpack_read_wiring(struct device *dev, struct hd44780_wiring *wiring)
{
	u32 data[HD44780_DATA_PINS] = { 4, 5, 6, 7 };
	u8 used = 0;

	if (device_property_present(dev, "hit,data-pins") &&
	    device_property_read_u32_array(dev, "hit,data-pins", data, ARRAY_SIZE(data)))
		return dev_err_probe(dev, -EINVAL, "hit,data-pins must have four pins\n");

	wiring->rs = take_pin(auxtext_property(dev, "hit,rs-pin", 0), &used);
	wiring->enable = take_pin(auxtext_property(dev, "hit,enable-pin", 2), &used);
	wiring->backlight = take_pin(auxtext_property(dev, "hit,backlight-pin", 3), &used);
	for (size_t i = 0; i < ARRAY_SIZE(data); i++)
		wiring->data[i] = take_pin(data[i], &used);
	if (hweight8(used) != PCF8574_PINS - 1)
		return dev_err_probe(dev, -EINVAL,
				     "RS, E, the backlight and the data need seven different pins from 0 to 7\n");

	wiring->backlight_active_low = device_property_read_bool(dev, "hit,backlight-active-low");
	return 0;
}

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "hd44780-pcf8574", .driver_data = CHIP_HD44780 },
	{ .name = "ws0010-pcf8574", .driver_data = CHIP_WS0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static int backpack_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(backpack_ids, client);
	struct device *dev = &client->dev;
	struct backpack *backpack;
	int ret;

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	ret = auxtext_i2c_init(&backpack->i2c, client,
			       "check the wiring, and the address: often 0x27 on a PCF8574, 0x3f on a PCF8574A");
	if (ret)
		return ret;
	ret = backpack_read_wiring(dev, &backpack->lcd.encoder.wiring);
	if (ret)
		return ret;

	backpack->lcd.chip = id ? id->driver_data : CHIP_HD44780;
	backpack->lcd.send = backpack_send;
	backpack->lcd.encoder.padding = backpack->i2c.hz / UNPADDED_MAX_HZ;
	backpack->lcd.encoder.lcd.max_gap = MAX_GAP;
	return auxtext_hd44780_probe(dev, &backpack->lcd);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ .compatible = "winstar,ws0010-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "auxtext-hd44780",
		.of_match_table = backpack_of_match,
	},
	.auxtext_i2c_probe = backpack_probe,
	.id_table = backpack_ids,
};
module_i2c_driver(backpack_driver);
