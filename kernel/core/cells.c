// SPDX-License-Identifier: GPL-2.0
/* The ioctls that tell which cells are exact, fallbacks or lost. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "../text/report.h"
#include "core.h"

/*
 * The glyph search may read a font ROM, so it runs on copies and without the display's
 * locks. It then waits for no update, and the driver may go away meanwhile.
 */
struct query {
	struct auxtext_report_job job;
	struct auxtext_display_font font;
	const u16 (*rom)[AUXTEXT_PAGE_SIZE];
};

static int copy_display(struct query *query, struct auxtext_display *display)
{
	struct auxtext_panel *panel = &query->job.panel;
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	query->job.screen = display->screen;
	*panel = *display->panel;
	query->rom = kmemdup(panel->rom, panel->rom_pages * sizeof(*query->rom), GFP_KERNEL);
	auxtext_display_font_init(&query->font, display, false);
	mutex_unlock(&display->lock);

	panel->rom = query->rom;
	return query->rom ? 0 : -ENOMEM;
}

static int answer(struct query *query, struct auxtext_display *display,
		  struct auxtext_cells __user *argument, bool trial)
{
	struct auxtext_cells *cells = &query->job.cells;
	int ret;

	if (trial && copy_from_user(cells, argument, sizeof(*cells)))
		return -EFAULT;
	ret = auxtext_check_cells(cells);
	if (ret)
		return ret;
	ret = copy_display(query, display);
	if (ret)
		return ret;

	auxtext_report_cells(&query->job, &query->font.font, trial);
	return copy_to_user(argument, cells, sizeof(*cells)) ? -EFAULT : 0;
}

/* With @trial the characters are the caller's, and otherwise the screen's. */
int auxtext_tell_cells(struct auxtext_display *display, struct auxtext_cells __user *argument,
		       bool trial)
{
	struct query *query = kvzalloc(sizeof(*query), GFP_KERNEL);
	int ret;

	if (!query)
		return -ENOMEM;
	ret = answer(query, display, argument, trial);
	kfree(query->rom);
	kvfree(query);
	return ret;
}
