// SPDX-License-Identifier: GPL-2.0
/* What a driver needs for sysfs attributes of its own. */

#include <linux/kernel.h>

#include "core.h"

/**
 * auxtext_dev_panel() - find the panel behind a sysfs attribute
 * @dev: the attribute's device
 *
 * Return: the panel, which outlasts the attribute's callback.
 */
struct auxtext_panel *auxtext_dev_panel(struct device *dev)
{
	return to_auxtext_display(dev)->panel;
}
EXPORT_SYMBOL_GPL(auxtext_dev_panel);

/**
 * auxtext_panel_name() - a display's name in /dev
 * @panel: a registered panel
 *
 * Return: the name, such as "vfd1".
 */
const char *auxtext_panel_name(const struct auxtext_panel *panel)
{
	return dev_name(&panel->display->dev);
}
EXPORT_SYMBOL_GPL(auxtext_panel_name);

/**
 * auxtext_parse_uint() - read the number that was written to an attribute
 * @text: what was written
 * @base: 10 or 16
 * @min: the least value allowed
 * @max: the greatest
 * @value: the result
 *
 * Return: 0, or -EINVAL.
 */
int auxtext_parse_uint(const char *text, unsigned int base, unsigned int min, unsigned int max,
		       unsigned int *value)
{
	return kstrtouint(text, base, value) || *value < min || *value > max ? -EINVAL : 0;
}
EXPORT_SYMBOL_GPL(auxtext_parse_uint);

/**
 * auxtext_lock_panel() - keep a panel's operations from running, to change a setting
 * @panel: a registered panel
 *
 * Return: 0 with the lock held, or -ERESTARTSYS or -ENODEV.
 */
int auxtext_lock_panel(struct auxtext_panel *panel)
{
	return auxtext_lock_bus(panel->display);
}
EXPORT_SYMBOL_GPL(auxtext_lock_panel);

/**
 * auxtext_unlock_panel() - undo auxtext_lock_panel()
 * @panel: the panel
 */
void auxtext_unlock_panel(struct auxtext_panel *panel)
{
	mutex_unlock(&panel->display->bus_lock);
}
EXPORT_SYMBOL_GPL(auxtext_unlock_panel);

/**
 * auxtext_show_setting() - paint, so that a setting reaches the glass
 * @panel: a registered panel, not locked
 * @changed: the value is new, which lights an idle display
 *
 * Return: 0, or an error as for a write. The next update then tries again.
 */
int auxtext_show_setting(struct auxtext_panel *panel, bool changed)
{
	struct auxtext_display *display = panel->display;
	int ret = auxtext_lock(display);

	if (ret)
		return ret;
	if (changed)
		auxtext_note_change(display);
	mutex_unlock(&display->lock);
	return auxtext_show(display);
}
EXPORT_SYMBOL_GPL(auxtext_show_setting);

/**
 * auxtext_set_uint() - change a number under the panel's lock, and show it
 * @panel: a registered panel
 * @setting: the variable that the paint operation reads
 * @value: its new value, which stays even if the update fails
 *
 * Return: 0, or an error as for a write.
 */
int auxtext_set_uint(struct auxtext_panel *panel, unsigned int *setting, unsigned int value)
{
	int ret = auxtext_lock_panel(panel);
	bool changed;

	if (ret)
		return ret;
	changed = *setting != value;
	WRITE_ONCE(*setting, value);
	auxtext_unlock_panel(panel);
	return auxtext_show_setting(panel, changed);
}
EXPORT_SYMBOL_GPL(auxtext_set_uint);
