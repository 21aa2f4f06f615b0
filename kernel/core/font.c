// SPDX-License-Identifier: GPL-2.0
/* Where the displays get glyphs. The font ROMs among them may come and go at any time. */

#include <linux/list.h>
#include <linux/rwsem.h>

#include "core.h"

static LIST_HEAD(fonts);
static DECLARE_RWSEM(fonts_lock);
static BLOCKING_NOTIFIER_HEAD(fonts_changed);

/* @notifier is called after a font has come or gone. */
void auxtext_fonts_watch(struct notifier_block *notifier)
{
	blocking_notifier_chain_register(&fonts_changed, notifier);
}

void auxtext_fonts_unwatch(struct notifier_block *notifier)
{
	blocking_notifier_chain_unregister(&fonts_changed, notifier);
}

static int lookup_in_roms(u32 ch, struct auxtext_dots *dots, bool reread)
{
	struct auxtext_font *font;
	int ret = -ENOENT;

	down_read(&fonts_lock);
	list_for_each_entry(font, &fonts, node) {
		ret = reread ? font->reread(font, ch, dots) : font->lookup(font, ch, dots);
		if (!ret)
			break;
	}
	up_read(&fonts_lock);
	return ret;
}

static int lookup_anywhere(struct auxtext_font *font, u32 ch, struct auxtext_dots *dots)
{
	const struct auxtext_display_font *all =
		container_of(font, struct auxtext_display_font, font);
	int ret;

	if (!lookup_in_roms(ch, dots, all->reread))
		return 0;

	mutex_lock(&all->display->lock);
	ret = auxtext_glyphs_lookup(&all->display->table, ch, dots);
	mutex_unlock(&all->display->lock);
	if (!ret)
		return 0;

	return auxtext_builtin_lookup(ch, all->height, dots);
}

/* Call this before the display is gone. @all stays usable afterwards. */
void auxtext_display_font_init(struct auxtext_display_font *all, struct auxtext_display *display,
			       bool reread)
{
	*all = (struct auxtext_display_font){
		.font.lookup = lookup_anywhere,
		.display = display,
		.height = display->panel->cell_height,
		.reread = reread,
	};
}

static void remove_font(void *data)
{
	struct auxtext_font *font = data;

	down_write(&fonts_lock);
	list_del(&font->node);
	up_write(&fonts_lock);
	blocking_notifier_call_chain(&fonts_changed, 0, NULL);
}

/**
 * devm_auxtext_font_add() - lend a font to the displays until @dev is unbound
 * @dev: the font's device
 * @font: the font; no lookup is running once it has been removed
 *
 * Return: 0, or -ENOMEM.
 */
int devm_auxtext_font_add(struct device *dev, struct auxtext_font *font)
{
	down_write(&fonts_lock);
	list_add_tail(&font->node, &fonts);
	up_write(&fonts_lock);
	blocking_notifier_call_chain(&fonts_changed, 0, NULL);
	return devm_add_action_or_reset(dev, remove_font, font);
}
EXPORT_SYMBOL_GPL(devm_auxtext_font_add);
