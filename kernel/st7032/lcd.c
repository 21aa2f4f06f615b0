// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7032 character LCD controller: all that does not depend on the bus. */

#include <auxtext/compat.h>
#include <auxtext/hd44780.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>

#include "backlight.h"
#include "st7032.h"

#define RESET_PULSE_US		200	/* more than 100 */
#define POWER_ON_RESET_MS	40
#define FOLLOWER_SETTLE_MS	200

/* Each gives the glass the 4.5 V that it wants. The booster takes at most 3.5 V. */
static const struct st7032_supply {
	u32 microvolt;
	bool booster;
	u8 ratio;
	u8 contrast;
} st7032_supplies[] = {
	{ .microvolt = 3300000, .booster = true, .ratio = 4, .contrast = 32 },
	{ .microvolt = 5000000, .booster = false, .ratio = 1, .contrast = 36 },
};

struct st7032 {
	struct auxtext_panel panel;
	struct st7032_bus *bus;
	struct gpio_desc *reset;
	struct st7032_backlight backlight;
	struct st7032_encoder encoder;
};

static struct st7032 *to_st7032(struct auxtext_panel *panel)
{
	return container_of(panel, struct st7032, panel);
}

static int send_batch(struct st7032 *lcd)
{
	const struct auxtext_lcd_batch *batch = &lcd->encoder.lcd.batch;

	return batch->count ? lcd->bus->send(lcd->bus, batch) : 0;
}

static int send_slow_batch(struct st7032 *lcd)
{
	int ret = send_batch(lcd);

	fsleep(lcd->bus->basic ? AIP31068_SLOW_US : ST7032_SLOW_US);
	return ret;
}

static int st7032_power(struct auxtext_panel *panel, bool reset)
{
	struct st7032 *lcd = to_st7032(panel);
	int ret;

	if (reset) {
		gpiod_set_value_cansleep(lcd->reset, 1);
		fsleep(RESET_PULSE_US);
		gpiod_set_value_cansleep(lcd->reset, 0);
		msleep(POWER_ON_RESET_MS);
	}

	auxtext_st7032_encode_wake(&lcd->encoder);
	ret = send_slow_batch(lcd);
	if (ret || lcd->bus->basic)
		return ret;
	auxtext_st7032_encode_power(&lcd->encoder);
	return send_batch(lcd);
}

static int st7032_start(struct auxtext_panel *panel, bool reset)
{
	struct st7032 *lcd = to_st7032(panel);

	auxtext_st7032_encode_start(&lcd->encoder, reset);
	return send_slow_batch(lcd);
}

static int st7032_define(struct auxtext_panel *panel, unsigned int slot,
			 const struct auxtext_dots *dots)
{
	struct st7032 *lcd = to_st7032(panel);

	auxtext_st7032_encode_glyph(&lcd->encoder, slot, dots);
	return send_batch(lcd);
}

static int st7032_paint(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	struct st7032 *lcd = to_st7032(panel);
	int ret;

	auxtext_st7032_encode_frame(&lcd->encoder, frame);
	ret = send_batch(lcd);
	if (ret)
		return ret;
	return st7032_set_backlight(&lcd->backlight, frame->backlight);
}

static const struct auxtext_ops st7032_ops = {
	.power	= st7032_power,
	.start	= st7032_start,
	.define	= st7032_define,
	.paint	= st7032_paint,
};

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7032 *lcd = to_st7032(auxtext_dev_panel(dev));

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->encoder.settings.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct st7032 *lcd = to_st7032(auxtext_dev_panel(dev));
	unsigned int value;
	int ret;

	ret = auxtext_parse_uint(buf, 10, 0, ST7032_CONTRAST_MAX, &value);
	if (ret)
		return ret;
	ret = auxtext_set_uint(&lcd->panel, &lcd->encoder.settings.contrast, value);
	return ret ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7032 *lcd = to_st7032(auxtext_dev_panel(dev));

	return sysfs_emit(buf, "%*ph\n", ST7032_ICONS, lcd->encoder.settings.icons);
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct st7032 *lcd = to_st7032(auxtext_dev_panel(dev));
	u8 icons[ST7032_ICONS];
	bool changed;
	int ret;

	for (unsigned int i = 0; i < ST7032_ICONS; i++) {
		if (hex2bin(&icons[i], buf, 1) || icons[i] > ST7032_ICON_MAX)
			return -EINVAL;
		buf = skip_spaces(buf + 2);
	}
	if (*buf)
		return -EINVAL;

	ret = auxtext_lock_panel(&lcd->panel);
	if (ret)
		return ret;
	changed = memcmp(lcd->encoder.settings.icons, icons, sizeof(icons));
	memcpy(lcd->encoder.settings.icons, icons, sizeof(icons));
	auxtext_unlock_panel(&lcd->panel);

	ret = auxtext_show_setting(&lcd->panel, changed);
	return ret ?: count;
}
static DEVICE_ATTR_RW(icons);

static struct attribute *st7032_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_icons.attr,
	NULL
};
ATTRIBUTE_GROUPS(st7032);

static int st7032_read_supply(struct device *dev, struct st7032_settings *settings)
{
	u32 microvolt = auxtext_property(dev, "sitronix,supply-microvolt", 3300000);

	for (size_t i = 0; i < ARRAY_SIZE(st7032_supplies); i++) {
		if (st7032_supplies[i].microvolt != microvolt)
			continue;
		settings->booster = st7032_supplies[i].booster;
		settings->ratio = st7032_supplies[i].ratio;
		settings->contrast = st7032_supplies[i].contrast;
		return 0;
	}
	return dev_err_probe(dev, -EINVAL,
			     "sitronix,supply-microvolt must be 3300000 or 5000000\n");
}

static int st7032_read_glass(struct device *dev, struct auxtext_panel *panel,
			     struct st7032_settings *settings)
{
	u32 ratio = auxtext_property(dev, "sitronix,follower-ratio", settings->ratio);
	u32 bias = auxtext_property(dev, "sitronix,bias", 5);

	if (panel->rows != 1 && panel->rows != 2)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1 or 2\n");
	settings->two_rows = panel->rows == 2;
	if (settings->basic)
		return 0;
	if (settings->two_rows)
		panel->capabilities |= AUXTEXT_CAP_DOUBLE_HEIGHT;

	panel->slots = auxtext_property(dev, "sitronix,cgram-slots", 8);
	if (panel->slots != 0 && panel->slots != 6 && panel->slots != 8)
		return dev_err_probe(dev, -EINVAL, "sitronix,cgram-slots must be 0, 6 or 8\n");

	if (bias != 4 && bias != 5)
		return dev_err_probe(dev, -EINVAL, "sitronix,bias must be 4 or 5\n");
	settings->quarter_bias = bias == 4;

	if (ratio > ST7032_RATIO_MAX)
		return dev_err_probe(dev, -EINVAL, "sitronix,follower-ratio must be 0 to 7\n");
	settings->ratio = ratio;
	return 0;
}

/**
 * auxtext_st7032_probe() - drive an ST7032 until its device is unbound
 * @dev: the device
 * @bus: how to reach it
 *
 * Return: 0, or an error that has been logged.
 */
int auxtext_st7032_probe(struct device *dev, struct st7032_bus *bus)
{
	struct st7032 *lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	int ret;

	if (!lcd)
		return -ENOMEM;
	lcd->bus = bus;
	lcd->encoder.lcd.max_gap = bus->max_gap;
	lcd->encoder.settings.basic = bus->basic;

	ret = auxtext_lcd_init_panel(dev, &lcd->panel);
	if (ret)
		return ret;
	lcd->panel.ops = &st7032_ops;
	lcd->panel.capabilities |= AUXTEXT_CAP_KANA;
	if (bus->basic) {
		lcd->panel.model = "aip31068";
		lcd->panel.rom = &auxtext_hd44780_a00;
	} else {
		lcd->panel.model = "st7032";
		lcd->panel.rom = &auxtext_st7032_rom;
		lcd->panel.groups = st7032_groups;
		lcd->panel.settle_ms = FOLLOWER_SETTLE_MS;
	}

	ret = st7032_read_supply(dev, &lcd->encoder.settings);
	if (ret)
		return ret;
	ret = st7032_read_glass(dev, &lcd->panel, &lcd->encoder.settings);
	if (ret)
		return ret;

	lcd->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->reset))
		return dev_err_probe(dev, PTR_ERR(lcd->reset), "cannot get reset-gpios\n");
	ret = st7032_get_backlight(dev, &lcd->backlight, &lcd->panel);
	if (ret)
		return ret;

	return devm_auxtext_register(dev, &lcd->panel);
}
EXPORT_SYMBOL_GPL(auxtext_st7032_probe);

MODULE_DESCRIPTION("Sitronix ST7032 character LCD");
MODULE_LICENSE("GPL");
