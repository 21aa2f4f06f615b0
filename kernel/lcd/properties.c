// SPDX-License-Identifier: GPL-2.0
/* Gives an LCD that no device tree describes its properties, from a module parameter. */

#include <auxtext/lcd.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#define PROPERTIES_MAX	16
#define NUMBERS_MAX	4

static char lcd_properties[1024];
module_param_string(lcd_properties, lcd_properties, sizeof(lcd_properties), 0644);
MODULE_PARM_DESC(lcd_properties,
		 "Properties of LCDs without a device tree: DEVICE:NAME=VALUE:...;DEVICE:...");

/* A copy of the parameter, and the properties that point into it. */
struct parsed {
	char text[sizeof(lcd_properties)];
	int numbers[PROPERTIES_MAX][1 + NUMBERS_MAX];
	struct property_entry entries[PROPERTIES_MAX + 1];
};

/* @item is a name alone, a name with numbers between commas, or a name with a string. */
static struct property_entry parse_property(char *item, int *numbers)
{
	const char *name = strsep(&item, "=");

	if (!item)
		return PROPERTY_ENTRY_BOOL(name);
	if (!isdigit(*item) || *get_options(item, 1 + NUMBERS_MAX, numbers))
		return PROPERTY_ENTRY_STRING(name, item);
	return PROPERTY_ENTRY_U32_ARRAY_LEN(name, numbers + 1, numbers[0]);
}

static void remove_properties(void *dev)
{
	device_remove_software_node(dev);
}

static int add_properties(struct device *dev, struct parsed *parsed, char *items)
{
	struct fwnode_handle *node;
	int ret;

	for (unsigned int i = 0; items; i++) {
		if (i == PROPERTIES_MAX)
			return -E2BIG;
		parsed->entries[i] = parse_property(strsep(&items, ":"), parsed->numbers[i]);
	}

	/* The node has copies of the properties, and the device takes its own reference. */
	node = fwnode_create_software_node(parsed->entries, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);
	ret = device_add_software_node(dev, to_software_node(node));
	fwnode_remove_software_node(node);
	return ret ?: devm_add_action_or_reset(dev, remove_properties, dev);
}

/**
 * auxtext_lcd_add_properties() - describe a device by the parameter lcd_properties
 * @dev: a device that is being probed. If the firmware describes it, nothing changes.
 *
 * Return: 0, or an error that has been logged.
 */
int auxtext_lcd_add_properties(struct device *dev)
{
	struct parsed *parsed;
	char *rest, *items;
	int ret = 0;

	if (dev_fwnode(dev))
		return 0;
	parsed = kzalloc(sizeof(*parsed), GFP_KERNEL);
	if (!parsed)
		return -ENOMEM;

	kernel_param_lock(THIS_MODULE);
	strscpy(parsed->text, lcd_properties, sizeof(parsed->text));
	kernel_param_unlock(THIS_MODULE);

	for (rest = strim(parsed->text); (items = strsep(&rest, ";"));) {
		if (!strcmp(strsep(&items, ":"), dev_name(dev))) {
			ret = add_properties(dev, parsed, items);
			break;
		}
	}
	kfree(parsed);
	return ret ? dev_err_probe(dev, ret, "cannot use lcd_properties\n") : 0;
}
EXPORT_SYMBOL_GPL(auxtext_lcd_add_properties);
