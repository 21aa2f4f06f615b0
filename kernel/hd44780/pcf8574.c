// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 character LCD on the pins of a PCF8574. Every byte of an I2C write reaches
 * the pins, so one write holds a whole update, and the bus's pace gives the short waits.
 */

#include <auxtext/compat.h>
#include <auxtext/i2c.h>
#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "encode.h"

#define POWER_ON_MS	40
#define LONG_US		4200	/* over 4.1 ms when initialising; Clear and Home take 2160 */
#define SHORT_US	110	/* over 100 us when initialising */

#define PCF8574_PINS	8

/* One step passes before E rises for the next byte. Below this rate, that is wait enough. */
#define UNPADDED_MAX_HZ	(AUXTEXT_I2C_BYTE_CLOCKS * (NSEC_PER_SEC / HD44780_BYTE_NS))
static_assert(I2C_MAX_FAST_MODE_FREQ / UNPADDED_MAX_HZ <= HD44780_PADDING_MAX);

/* A jump takes six steps, with its two changes of RS, and a cell takes four. */
#define MAX_GAP		1

struct hd44780 {
	struct auxtext_panel panel;
	struct auxtext_i2c i2c;
	struct hd44780_encoder encoder;
};

/*
 * From either width of the interface and either half of a byte to 4 bits. The datasheet
 * has the last four. On a healthy display its first two would make 33h, and so switch off
 * the second line for a moment. 38h before them widens the interface and keeps the line.
 */
static const struct {
	u8 nibble;
	u16 wait_us;
} hd44780_sync[] = {
	{ 0x3, LONG_US },	/* it may complete a stray Home */
	{ 0x8, SHORT_US },
	{ 0x3, LONG_US },
	{ 0x3, SHORT_US },
	{ 0x3, SHORT_US },
	{ 0x2, SHORT_US },
};

static struct hd44780 *to_hd44780(struct auxtext_panel *panel)
{
	return container_of(panel, struct hd44780, panel);
}

/* The pins hold their levels between two writes, so the steps can be split anywhere. */
static int send_steps(struct hd44780 *lcd)
{
	const struct hd44780_encoder *encoder = &lcd->encoder;
	unsigned int length;

	for (unsigned int done = 0; done < encoder->count; done += length) {
		int ret;

		length = min_t(unsigned int, encoder->count - done, lcd->i2c.max_length);
		ret = auxtext_i2c_write(&lcd->i2c, encoder->steps + done, length);
		if (ret)
			return ret;
	}
	return 0;
}

/* The core then waits out a power-on reset, or whatever an unfinished pulse has started. */
static int hd44780_power(struct auxtext_panel *panel, bool reset)
{
	struct hd44780 *lcd = to_hd44780(panel);

	auxtext_hd44780_encode_rest(&lcd->encoder);
	return send_steps(lcd);
}

static int hd44780_start(struct auxtext_panel *panel, bool reset)
{
	struct hd44780 *lcd = to_hd44780(panel);
	int ret;

	for (size_t i = 0; i < ARRAY_SIZE(hd44780_sync); i++) {
		auxtext_hd44780_encode_nibble(&lcd->encoder, hd44780_sync[i].nibble);
		ret = send_steps(lcd);
		if (ret)
			return ret;
		fsleep(hd44780_sync[i].wait_us);
	}

	auxtext_hd44780_encode_start(&lcd->encoder, reset);
	ret = send_steps(lcd);
	if (ret)
		return ret;
	fsleep(LONG_US);
	return 0;
}

static int hd44780_define(struct auxtext_panel *panel, unsigned int slot,
			  const struct auxtext_dots *dots)
{
	struct hd44780 *lcd = to_hd44780(panel);

	auxtext_hd44780_encode_glyph(&lcd->encoder, slot, dots);
	return send_steps(lcd);
}

static int hd44780_paint(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	struct hd44780 *lcd = to_hd44780(panel);

	auxtext_hd44780_encode_frame(&lcd->encoder, frame);
	return send_steps(lcd);
}

static const struct auxtext_ops hd44780_ops = {
	.power	= hd44780_power,
	.start	= hd44780_start,
	.define	= hd44780_define,
	.paint	= hd44780_paint,
};

static int hd44780_read_layout(struct device *dev, const struct auxtext_panel *panel,
			       struct auxtext_lcd *lcd)
{
	if (panel->rows != 1 && panel->rows != 2 && panel->rows != 4)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1, 2 or 4\n");
	if (panel->rows * panel->columns > AUXTEXT_LCD_LINES * AUXTEXT_LCD_LINE_LENGTH)
		return dev_err_probe(dev, -EINVAL,
				     "with 4 rows, display-width-chars must be at most 20\n");

	if (panel->rows == 4)
		lcd->layout = AUXTEXT_LCD_FOLDED;
	else if (panel->rows == 1 && panel->columns == 16 &&
		 !device_property_read_bool(dev, "hit,one-line"))
		lcd->layout = AUXTEXT_LCD_SPLIT;
	else
		lcd->layout = AUXTEXT_LCD_PLAIN;
	lcd->lines = lcd->layout == AUXTEXT_LCD_PLAIN ? panel->rows : AUXTEXT_LCD_LINES;
	lcd->columns = panel->columns;
	lcd->max_gap = MAX_GAP;
	return 0;
}

static int hd44780_read_rom(struct device *dev, struct auxtext_panel *panel)
{
	const char *code = NULL;

	if (device_property_present(dev, "hit,rom-code") &&
	    device_property_read_string(dev, "hit,rom-code", &code))
		code = "";
	if (!auxtext_hd44780_choose_rom(panel, code))
		return dev_err_probe(dev, -EINVAL, "hit,rom-code must be a00 or a02\n");
	return 0;
}

/* Returns the mask of a pin, or 0 if there is no such pin, and adds it to @used. */
static u8 take_pin(u32 pin, u8 *used)
{
	u8 mask = pin < PCF8574_PINS ? BIT(pin) : 0;

	*used |= mask;
	return mask;
}

static int hd44780_read_wiring(struct device *dev, struct hd44780_wiring *wiring)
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

static int hd44780_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct hd44780 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = auxtext_lcd_init_panel(dev, &lcd->panel);
	if (ret)
		return ret;
	lcd->panel.model = "hd44780";
	lcd->panel.ops = &hd44780_ops;
	lcd->panel.capabilities |= AUXTEXT_CAP_BACKLIGHT;
	lcd->panel.settle_ms = POWER_ON_MS;
	lcd->encoder.lit = true;

	ret = hd44780_read_layout(dev, &lcd->panel, &lcd->encoder.lcd);
	if (ret)
		return ret;
	ret = hd44780_read_rom(dev, &lcd->panel);
	if (ret)
		return ret;
	ret = hd44780_read_wiring(dev, &lcd->encoder.wiring);
	if (ret)
		return ret;

	ret = auxtext_i2c_init(&lcd->i2c, client,
			       "check the wiring, and the address: often 0x27 on a PCF8574, 0x3f on a PCF8574A");
	if (ret)
		return ret;
	lcd->encoder.padding = lcd->i2c.hz / UNPADDED_MAX_HZ;

	return devm_auxtext_register(dev, &lcd->panel);
}

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_of_match);

static const struct i2c_device_id hd44780_ids[] = {
	{ .name = "hd44780-pcf8574" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780_ids);

static struct i2c_driver hd44780_driver = {
	.driver = {
		.name = "auxtext-hd44780",
		.of_match_table = hd44780_of_match,
	},
	.auxtext_i2c_probe = hd44780_probe,
	.id_table = hd44780_ids,
};
module_i2c_driver(hd44780_driver);

MODULE_DESCRIPTION("HD44780 character LCD behind a PCF8574");
MODULE_LICENSE("GPL");
