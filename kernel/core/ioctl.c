// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcd and /dev/vfd. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "core.h"

static int get_info(struct auxtext_display *display, struct auxtext_display_info __user *to)
{
	const struct auxtext_panel *panel = display->panel;
	struct auxtext_display_info info = {};
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	strscpy(info.name, dev_name(&display->dev), sizeof(info.name));
	strscpy(info.model, panel->model, sizeof(info.model));
	info.columns = panel->columns;
	info.rows = auxtext_screen_rows(&display->screen);
	info.cell_width = AUXTEXT_GLYPH_WIDTH;
	info.cell_height = panel->cell_height;
	info.slots = panel->slots;
	info.capabilities = panel->capabilities;
	info.table_glyphs = display->table.count;
	mutex_unlock(&display->lock);

	return copy_to_user(to, &info, sizeof(info)) ? -EFAULT : 0;
}

/**
 * auxtext_get_info() - answer AUXTEXT_GET_INFO_IOCTL on a file of the driver's own
 * @panel: a registered panel
 * @to: the ioctl's argument
 *
 * Return: 0, or -EFAULT.
 */
int auxtext_get_info(struct auxtext_panel *panel, struct auxtext_display_info __user *to)
{
	return get_info(panel->display, to);
}
EXPORT_SYMBOL_GPL(auxtext_get_info);

/* On return, @glyphs holds the unused table: the old one, or after an error the new one. */
static int swap_table(struct auxtext_display *display, struct auxtext_glyphs *glyphs)
{
	int ret;

	ret = auxtext_glyphs_prepare(glyphs);
	if (ret)
		return ret;

	ret = auxtext_lock_bus(display);
	if (ret)
		return ret;
	mutex_lock(&display->lock);
	swap(display->table, *glyphs);
	mutex_unlock(&display->lock);
	mutex_unlock(&display->bus_lock);
	return 0;
}

static int set_table(struct auxtext_display *display, const struct auxtext_table __user *from)
{
	struct auxtext_glyphs glyphs;
	struct auxtext_table table;
	int ret;

	if (copy_from_user(&table, from, sizeof(table)))
		return -EFAULT;
	if (memchr_inv(table.reserved, 0, sizeof(table.reserved)))
		return -EINVAL;
	if (table.count > AUXTEXT_TABLE_MAX)
		return -E2BIG;

	glyphs.count = table.count;
	glyphs.entries = vmemdup_user(u64_to_user_ptr(table.glyphs),
				      array_size(table.count, sizeof(*glyphs.entries)));
	if (IS_ERR(glyphs.entries))
		return PTR_ERR(glyphs.entries);

	ret = swap_table(display, &glyphs);
	kvfree(glyphs.entries);
	if (ret)
		return ret;
	return auxtext_show(display);
}

static int refresh(struct auxtext_display *display)
{
	auxtext_refresh(display);
	return auxtext_show_interruptible(display);
}

long auxtext_ioctl(struct auxtext_display *display, bool writable, unsigned int command,
		   void __user *argument)
{
	switch (command) {
	case AUXTEXT_GET_INFO_IOCTL:
		return get_info(display, argument);
	case AUXTEXT_SET_TABLE_IOCTL:
		return writable ? set_table(display, argument) : -EBADF;
	case AUXTEXT_REFRESH_IOCTL:
		return writable ? refresh(display) : -EBADF;
	case AUXTEXT_GET_CELLS_IOCTL:
		return auxtext_tell_cells(display, argument, false);
	case AUXTEXT_TRY_CELLS_IOCTL:
		return auxtext_tell_cells(display, argument, true);
	default:
		return -ENOTTY;
	}
}
