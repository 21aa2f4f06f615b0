// SPDX-License-Identifier: GPL-2.0
/* An HD44780 whose pins are on the simulated GPIO lines. Each change counts as one byte. */
#include <linux/device.h>
#include <linux/of.h>

#include "hd44780.h"

#define NO_LINE		UINT_MAX

struct direct {
	struct hd44780 hd;
	struct notifier_block watcher;
	unsigned int lines[BITS_PER_BYTE];	/* for each bit of @levels */
	u8 levels;
};

static int direct_event(struct notifier_block *watcher, unsigned long action, void *data)
{
	static const struct sim_signal signal = { .bus = SIM_BUS_GPIO };
	struct direct *direct = container_of(watcher, struct direct, watcher);
	struct sim_chip *chip = &direct->hd.lcd.chip;
	const struct sim_gpio_event *event = data;

	spin_lock_irq(&chip->lock);
	for (unsigned int pin = 0; pin < ARRAY_SIZE(direct->lines); pin++) {
		if (direct->lines[pin] != event->line ||
		    !!(direct->levels & BIT(pin)) == event->level)
			continue;
		direct->levels ^= BIT(pin);
		sim_chip_begin(chip);
		sim_chip_send(chip, &signal, ktime_get(), &direct->levels, NULL, 1);
		sim_chip_end(chip, false);
	}
	spin_unlock_irq(&chip->lock);
	return NOTIFY_OK;
}

/* A line is high until the host drives it. A pin without a line is grounded. */
static void direct_wire(struct direct *direct, const struct device_node *node, u8 pin,
			const char *name, unsigned int index)
{
	u32 line = NO_LINE;

	if (!of_property_read_u32_index(node, name, 3 * index + 1, &line))
		direct->levels |= pin;
	direct->lines[ilog2(pin)] = line;
}

static int direct_add(struct device *dev, struct device_node *node)
{
	struct direct *direct = devm_kzalloc(dev, sizeof(*direct), GFP_KERNEL);
	int ret;

	if (!direct)
		return -ENOMEM;

	direct_wire(direct, node, PIN_RS, "rs-gpios", 0);
	direct_wire(direct, node, PIN_RW, "rw-gpios", 0);
	direct_wire(direct, node, PIN_ENABLE, "enable-gpios", 0);
	direct_wire(direct, node, PIN_BACKLIGHT, "backlight-gpios", 0);
	for (unsigned int i = 0; i < DATA_PINS; i++)
		direct_wire(direct, node, PIN_D4 << i, "data-gpios", i);
	/* Without a switch, the backlight is on. */
	direct->levels |= PIN_BACKLIGHT;

	sim_hd44780_describe(&direct->hd, node);
	direct->hd.held = true;
	direct->hd.pins = direct->levels;
	ret = sim_chip_add(dev, &direct->hd.lcd.chip, node);
	if (ret)
		return ret;
	direct->watcher.notifier_call = direct_event;
	return sim_gpio_watch(dev, &direct->watcher);
}

/* The next LCD after @from whose E is a line of @controller, or NULL. It puts @from. */
struct device_node *sim_next_lcd_on(const struct device_node *controller, struct device_node *from)
{
	u32 phandle;

	while ((from = of_find_node_with_property(from, "data-gpios")))
		if (!of_property_read_u32(from, "enable-gpios", &phandle) &&
		    phandle == controller->phandle)
			break;
	return from;
}

int sim_direct_add_all(struct device *dev)
{
	struct device_node *node = NULL;
	int ret = 0;

	while (!ret && (node = sim_next_lcd_on(dev->of_node, node)))
		ret = direct_add(dev, node);
	of_node_put(node);
	return ret;
}
