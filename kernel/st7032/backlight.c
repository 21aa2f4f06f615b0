// SPDX-License-Identifier: GPL-2.0
/* The backlight of a module whose controller has no pin for it. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "backlight.h"

#ifdef CONFIG_LEDS_TRIGGERS
/* The LED chip has a driver of its own, which may bind before this one or after it. */
static int follow_backlight(struct led_classdev *led)
{
	const struct st7032_backlight *backlight =
		container_of(led->trigger, struct st7032_backlight, trigger);

	led_set_brightness(led, READ_ONCE(backlight->lit) ? LED_FULL : LED_OFF);
	return 0;
}

static int add_trigger(struct device *dev, struct led_trigger *trigger, const char *name)
{
	trigger->name = name;
	trigger->activate = follow_backlight;
	return devm_led_trigger_register(dev, trigger);
}

static void fire_trigger(struct led_trigger *trigger, bool lit)
{
	if (trigger->name)
		led_trigger_event(trigger, lit ? LED_FULL : LED_OFF);
}
#else
static int add_trigger(struct device *dev, struct led_trigger *trigger, const char *name)
{
	return -EOPNOTSUPP;
}

static void fire_trigger(struct led_trigger *trigger, bool lit)
{
}
#endif

/* Returns 0, or an error that has been logged. */
int st7032_get_backlight(struct device *dev, struct st7032_backlight *backlight,
			 struct auxtext_panel *panel)
{
	const char *trigger = NULL;

	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "cannot get backlight-gpios\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device), "cannot get backlight\n");

	if (!device_property_read_string(dev, "icore,backlight-trigger", &trigger)) {
		int ret = add_trigger(dev, &backlight->trigger, trigger);

		/* Text without a backlight is better than no text. */
		if (ret) {
			dev_warn(dev, "cannot add the LED trigger %s: %d\n", trigger, ret);
			backlight->trigger = (struct led_trigger){ };
			trigger = NULL;
		}
	}

	if (backlight->gpio || backlight->device || trigger)
		panel->capabilities |= AUXTEXT_CAP_BACKLIGHT;
	return 0;
}

/* Pass on only changes, so as not to undo what a user sets in the backlight's own sysfs files. */
int st7032_set_backlight(struct st7032_backlight *backlight, bool lit)
{
	int ret;

	if (lit == backlight->lit)
		return 0;

	gpiod_set_value_cansleep(backlight->gpio, lit);
	ret = lit ? backlight_enable(backlight->device) : backlight_disable(backlight->device);
	if (ret)
		return ret;
	WRITE_ONCE(backlight->lit, lit);
	fire_trigger(&backlight->trigger, lit);
	return 0;
}
