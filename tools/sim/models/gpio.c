// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller whose outputs the chip models can watch. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SIM_GPIO_LINES	28

struct sim_gpio {
	struct gpio_chip chip;
	unsigned long outputs;
	unsigned long levels;
	unsigned long pulled_low;
};

/* One list for all controllers, so that a chip may be created before its controller. */
static BLOCKING_NOTIFIER_HEAD(sim_gpio_watchers);

static void sim_gpio_unwatch(void *watcher)
{
	blocking_notifier_chain_unregister(&sim_gpio_watchers, watcher);
}

/* @watcher gets a struct sim_gpio_event for each line that is set. */
int sim_gpio_watch(struct device *dev, struct notifier_block *watcher)
{
	int ret = blocking_notifier_chain_register(&sim_gpio_watchers, watcher);

	if (ret)
		return ret;
	return devm_add_action_or_reset(dev, sim_gpio_unwatch, watcher);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->levels) && !test_bit(line, &gpio->pulled_low);
}

static SIM_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);
	struct sim_gpio_event event = {
		.controller = chip->parent->of_node,
		.line = line,
		.level = level,
		.pulled_low = &gpio->pulled_low,
	};

	assign_bit(line, &gpio->levels, level);
	blocking_notifier_call_chain(&sim_gpio_watchers, 0, &event);
	return (SIM_GPIO_SET_RESULT)0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* Every line has a pull-up. */
static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	clear_bit(line, &gpio->outputs);
	sim_gpio_set(chip, line, 1);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct sim_gpio *gpio = gpiochip_get_data(chip);

	set_bit(line, &gpio->outputs);
	sim_gpio_set(chip, line, level);
	return 0;
}

int sim_gpio_probe(struct device *dev)
{
	struct sim_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return -ENOMEM;
	ret = sim_direct_add_all(dev);
	if (ret)
		return ret;

	gpio->levels = GENMASK(SIM_GPIO_LINES - 1, 0);
	gpio->chip.label = dev_name(dev);
	gpio->chip.parent = dev;
	gpio->chip.owner = THIS_MODULE;
	gpio->chip.base = -1;
	gpio->chip.ngpio = SIM_GPIO_LINES;
	/* Like an I2C expander's, which a driver must also cope with. */
	gpio->chip.can_sleep = !of_property_read_bool(dev->of_node, "auxtext,never-sleeps");
	gpio->chip.get = sim_gpio_get;
	gpio->chip.set = sim_gpio_set;
	gpio->chip.get_direction = sim_gpio_get_direction;
	gpio->chip.direction_input = sim_gpio_direction_input;
	gpio->chip.direction_output = sim_gpio_direction_output;
	return devm_gpiochip_add_data(dev, &gpio->chip, gpio);
}
