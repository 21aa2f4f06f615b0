// SPDX-License-Identifier: GPL-2.0
/* An HD44780 character LCD on GPIO lines: the processor's own, or an expander's. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "hd44780.h"

/* The bits of the encoder's steps */
#define STEP_DATA	GENMASK(3, 0)
#define STEP_RS		BIT(4)
#define STEP_ENABLE	BIT(5)
#define STEP_BACKLIGHT	BIT(6)

/* E must stay high for 450 ns, and a whole pulse must take 1000 ns. */
#define STEP_US		1
#define BYTE_US		DIV_ROUND_UP(HD44780_BYTE_NS, NSEC_PER_USEC)

/**
 * struct hd44780_gpio - the lines of a display
 * @lcd: the display
 * @enable: E
 * @rs: RS
 * @data: D4 to D7
 * @lamps: the switches of the backlight, one for each colour; or NULL
 * @levels: the step that the lines are known to have
 * @stale: the bits of @levels that are not known after all, since a write has failed
 */
struct hd44780_gpio {
	struct hd44780 lcd;
	struct gpio_desc *enable;
	struct gpio_desc *rs;
	struct gpio_descs *data;
	struct gpio_descs *lamps;
	u8 levels;
	u8 stale;
};

static int set_lines(const struct gpio_descs *lines, unsigned long levels)
{
	return gpiod_set_array_value_cansleep(lines->ndescs, (struct gpio_desc **)lines->desc,
					      lines->info, &levels);
}

/*
 * Before Linux 6.15, only gpiod_direction_output() reports that an expander did not answer. The
 * data lines need no such check, because the write for E sets all of an expander's outputs again.
 */
static int take_step(struct hd44780_gpio *gpio, u8 step)
{
	u8 changed = (step ^ gpio->levels) | gpio->stale;
	int ret = 0;

	if (changed & STEP_ENABLE && !(step & STEP_ENABLE))
		ret = gpiod_direction_output(gpio->enable, 0);
	if (!ret && changed & STEP_RS)
		ret = gpiod_direction_output(gpio->rs, !!(step & STEP_RS));
	if (!ret && changed & STEP_DATA)
		ret = set_lines(gpio->data, FIELD_GET(STEP_DATA, step));
	if (!ret && changed & STEP_ENABLE && step & STEP_ENABLE)
		ret = gpiod_direction_output(gpio->enable, 1);
	if (gpio->lamps && changed & STEP_BACKLIGHT)
		for (unsigned int i = 0; !ret && i < gpio->lamps->ndescs; i++)
			ret = gpiod_direction_output(gpio->lamps->desc[i],
						     !!(step & STEP_BACKLIGHT));

	gpio->levels = step;
	gpio->stale = ret ? U8_MAX : 0;
	/* To a writer, EAGAIN would say that its file does not block. */
	return ret == -EAGAIN ? -EIO : ret;
}

static int hd44780_gpio_send(struct hd44780 *lcd)
{
	struct hd44780_gpio *gpio = container_of(lcd, struct hd44780_gpio, lcd);
	const u8 *steps = lcd->encoder.steps;

	for (unsigned int i = 0; i < lcd->encoder.count; i++) {
		int ret;

		/* A step that changes nothing is the padding after a byte. */
		if (i && steps[i] == steps[i - 1]) {
			usleep_range(BYTE_US, BYTE_US + 10);
			continue;
		}
		ret = take_step(gpio, steps[i]);
		if (ret)
			return ret;
		udelay(STEP_US);
	}
	return 0;
}

/*
 * After a power cut an expander's pins are inputs, while its driver remembers them as outputs.
 * Switching one line to input and back makes that driver write the directions of all. E is low, so
 * the display does not notice.
 */
static int hd44780_gpio_restore(struct hd44780 *lcd)
{
	struct hd44780_gpio *gpio = container_of(lcd, struct hd44780_gpio, lcd);
	int ret = gpiod_direction_input(gpio->rs);

	return gpiod_direction_output(gpio->rs, !!(gpio->levels & STEP_RS)) ?: ret;
}

/* E comes first, so that the display ignores what the other lines do. */
static int hd44780_gpio_get_lines(struct device *dev, struct hd44780_gpio *gpio)
{
	struct gpio_desc *rw;

	gpio->enable = devm_gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->enable))
		return dev_err_probe(dev, PTR_ERR(gpio->enable), "cannot get enable-gpios\n");
	gpio->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->rs))
		return dev_err_probe(dev, PTR_ERR(gpio->rs), "cannot get rs-gpios\n");
	rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(rw))
		return dev_err_probe(dev, PTR_ERR(rw), "cannot get rw-gpios\n");

	gpio->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->data))
		return dev_err_probe(dev, PTR_ERR(gpio->data), "cannot get data-gpios\n");
	if (gpio->data->ndescs != HD44780_DATA_PINS)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have four lines, D4 to D7\n");

	gpio->lamps = devm_gpiod_get_array_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->lamps))
		return dev_err_probe(dev, PTR_ERR(gpio->lamps), "cannot get backlight-gpios\n");
	return 0;
}

static int hd44780_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hd44780_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	ret = hd44780_gpio_get_lines(dev, gpio);
	if (ret)
		return ret;

	/*
	 * Only an expander needs to be restored. The processor's own GPIO lines lose no power, and
	 * those of a shift register cannot be switched to input.
	 */
	if (gpiod_cansleep(gpio->rs) && !hd44780_gpio_restore(&gpio->lcd))
		gpio->lcd.restore = hd44780_gpio_restore;
	gpio->lcd.send = hd44780_gpio_send;
	gpio->lcd.encoder.padding = 1;
	gpio->lcd.encoder.lcd.max_gap = 1;
	gpio->lcd.encoder.wiring = (struct hd44780_wiring){
		.data = { BIT(0), BIT(1), BIT(2), BIT(3) },
		.rs = STEP_RS,
		.enable = STEP_ENABLE,
		.backlight = gpio->lamps ? STEP_BACKLIGHT : 0,
	};
	return auxtext_hd44780_probe(dev, &gpio->lcd);
}

/* Mainline's driver has "hit,hd44780". Taking it too would be a race at every boot. */
static const struct of_device_id hd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_gpio_of_match);

static struct platform_driver hd44780_gpio_driver = {
	.driver = {
		.name = "auxtext-hd44780-gpio",
		.of_match_table = hd44780_gpio_of_match,
	},
	.probe = hd44780_gpio_probe,
};
module_platform_driver(hd44780_gpio_driver);

MODULE_DESCRIPTION("HD44780 character LCD on GPIO lines");
MODULE_LICENSE("GPL");
