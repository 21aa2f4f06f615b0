// SPDX-License-Identifier: GPL-2.0
/* What all character LCDs have in common, their numbering above all. */

#include <auxtext/lcd.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/idr.h>

static DEFINE_IDA(lcd_ida);

/**
 * auxtext_lcd_init_panel() - describe a character LCD, but for its model, operations and ROM
 * @dev: its device, whose properties give the geometry
 * @panel: the description. The caller has to check the number of rows.
 *
 * Return: 0, or an error that has been logged.
 */
int auxtext_lcd_init_panel(struct device *dev, struct auxtext_panel *panel)
{
	*panel = (struct auxtext_panel){
		.kind = "lcd",
		.ida = &lcd_ida,
		.may_come_late = true,
		.columns = auxtext_property(dev, "display-width-chars", 16),
		.rows = auxtext_property(dev, "display-height-chars", 2),
	};
	if (!panel->columns || panel->columns > AUXTEXT_LCD_LINE_LENGTH)
		return dev_err_probe(dev, -EINVAL, "display-width-chars must be 1 to 40\n");
	auxtext_lcd_describe(panel);
	return 0;
}
EXPORT_SYMBOL_GPL(auxtext_lcd_init_panel);
