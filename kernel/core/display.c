// SPDX-License-Identifier: GPL-2.0
/* The auxtext class: a display's life from registration to its last close. */

#include <auxtext/compat.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "core.h"

#define AUXTEXT_MINORS	32

static dev_t auxtext_first;
static DEFINE_IDA(auxtext_minors);

/* No update runs during suspend, so first send any that a non-blocking write has left pending. */
static int auxtext_prepare(struct device *dev)
{
	auxtext_update_now(to_auxtext_display(dev));
	return 0;
}

/* The display may have lost power. */
static int auxtext_resume(struct device *dev)
{
	auxtext_redraw(to_auxtext_display(dev), DOUBT_LOST);
	return 0;
}

static const struct dev_pm_ops auxtext_pm_ops = {
	.prepare = pm_sleep_ptr(auxtext_prepare),
	SYSTEM_SLEEP_PM_OPS(NULL, auxtext_resume)
};

static int auxtext_shutdown(struct device *dev)
{
	auxtext_update_stop(to_auxtext_display(dev));
	return 0;
}

static auxtext_class_t auxtext_class = {
	.name = "auxtext",
	.dev_groups = auxtext_groups,
	.pm = pm_sleep_ptr(&auxtext_pm_ops),
	.shutdown_pre = auxtext_shutdown,
};

static int on_font_change(struct notifier_block *notifier, unsigned long action, void *data)
{
	auxtext_redraw(container_of(notifier, struct auxtext_display, fonts_notifier), DOUBT_NONE);
	return NOTIFY_OK;
}

static void free_display(struct device *dev)
{
	struct auxtext_display *display = to_auxtext_display(dev);

	if (dev->devt)
		ida_free(&auxtext_minors, MINOR(dev->devt));
	mutex_destroy(&display->bus_lock);
	mutex_destroy(&display->lock);
	kvfree(display->table.entries);
	kvfree(display);
}

static struct auxtext_display *alloc_display(struct device *parent, struct auxtext_panel *panel)
{
	struct auxtext_display *display = kvzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;
	display->panel = panel;
	display->screen.panel = panel;
	auxtext_screen_reset(&display->screen);
	display->snapshot = display->screen;
	display->fonts_notifier.notifier_call = on_font_change;
	mutex_init(&display->lock);
	mutex_init(&display->bus_lock);
	auxtext_update_init(display);

	device_initialize(&display->dev);
	display->dev.class = &auxtext_class;
	display->dev.parent = parent;
	display->dev.groups = panel->groups;
	display->dev.release = free_display;
	cdev_init(&display->cdev, &auxtext_fops);
	display->cdev.owner = THIS_MODULE;
	return display;
}

static int name_display(struct auxtext_display *display)
{
	int minor = ida_alloc_max(&auxtext_minors, AUXTEXT_MINORS - 1, GFP_KERNEL);

	if (minor < 0)
		return minor;
	display->dev.devt = auxtext_first + minor;
	if (!display->id)
		return dev_set_name(&display->dev, "%s", display->panel->kind);
	return dev_set_name(&display->dev, "%s%d", display->panel->kind, display->id);
}

/**
 * auxtext_register() - start a display, and give it a device node
 * @parent: its device, or NULL
 * @panel: its description, which must last until auxtext_unregister()
 *
 * Return: 0, or an error, such as the bus's if the display does not answer.
 */
int auxtext_register(struct device *parent, struct auxtext_panel *panel)
{
	struct auxtext_display *display = alloc_display(parent, panel);
	int ret;

	if (!display)
		return -ENOMEM;
	panel->display = display;

	ret = ida_alloc(panel->ida, GFP_KERNEL);
	if (ret < 0)
		goto err_put;
	display->id = ret;

	ret = name_display(display);
	if (ret)
		goto err_id;

	/*
	 * Update once before anyone can open the display, to learn whether it answers. If it may
	 * come late, a failure is no error here, and the update is retried later.
	 */
	ret = auxtext_update_now(display);
	if (ret && !panel->may_come_late)
		goto err_stop;

	auxtext_fonts_watch(&display->fonts_notifier);
	ret = cdev_device_add(&display->cdev, &display->dev);
	if (ret)
		goto err_unwatch;
	return 0;

err_unwatch:
	auxtext_fonts_unwatch(&display->fonts_notifier);
err_stop:
	auxtext_update_stop(display);
err_id:
	ida_free(panel->ida, display->id);
err_put:
	put_device(&display->dev);
	return ret;
}
EXPORT_SYMBOL_GPL(auxtext_register);

/**
 * auxtext_unregister() - remove a display; its open files get -ENODEV from now on
 * @panel: a registered panel, whose glass is left as at a shutdown
 */
void auxtext_unregister(struct auxtext_panel *panel)
{
	struct auxtext_display *display = panel->display;

	auxtext_fonts_unwatch(&display->fonts_notifier);
	/*
	 * On a USB adapter, this removal is the only notice that the display gets of a shutdown.
	 * Stop the updates before removing the sysfs attributes, because their removal waits for
	 * any writer, and a writer may be blocked.
	 */
	auxtext_update_stop(display);
	cdev_device_del(&display->cdev, &display->dev);
	ida_free(panel->ida, display->id);
	put_device(&display->dev);
}
EXPORT_SYMBOL_GPL(auxtext_unregister);

static void unregister_action(void *panel)
{
	auxtext_unregister(panel);
}

/**
 * devm_auxtext_register() - auxtext_register() until @parent is unbound
 * @parent: the display's device
 * @panel: its description
 *
 * Return: 0, or an error that has been logged.
 */
int devm_auxtext_register(struct device *parent, struct auxtext_panel *panel)
{
	int ret = auxtext_register(parent, panel);

	if (ret)
		return dev_err_probe(parent, ret, "cannot start the display\n");
	return devm_add_action_or_reset(parent, unregister_action, panel);
}
EXPORT_SYMBOL_GPL(devm_auxtext_register);

static int __init auxtext_init(void)
{
	int ret = alloc_chrdev_region(&auxtext_first, 0, AUXTEXT_MINORS, "auxtext");

	if (ret)
		return ret;
	ret = class_register(&auxtext_class);
	if (ret)
		unregister_chrdev_region(auxtext_first, AUXTEXT_MINORS);
	return ret;
}
subsys_initcall(auxtext_init);

static void __exit auxtext_exit(void)
{
	class_unregister(&auxtext_class);
	unregister_chrdev_region(auxtext_first, AUXTEXT_MINORS);
}
module_exit(auxtext_exit);

MODULE_DESCRIPTION("Unicode text on small character displays");
MODULE_LICENSE("GPL");
