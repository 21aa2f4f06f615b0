/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_ST7032_BACKLIGHT_H
#define AUXTEXT_ST7032_BACKLIGHT_H

#include <auxtext/display.h>
#include <linux/leds.h>

/**
 * struct st7032_backlight - the ways to switch a module's backlight. Each is optional.
 * @gpio: a GPIO line
 * @device: a device of the kernel's backlight class
 * @trigger: what the LEDs of a coloured backlight follow
 * @lit: the backlight is on
 */
struct st7032_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct led_trigger trigger;
	bool lit;
};

int st7032_get_backlight(struct device *dev, struct st7032_backlight *backlight,
			 struct auxtext_panel *panel);
int st7032_set_backlight(struct st7032_backlight *backlight, bool lit);

#endif /* AUXTEXT_ST7032_BACKLIGHT_H */
