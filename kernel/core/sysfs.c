// SPDX-License-Identifier: GPL-2.0
/* The settings that all displays have. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/names.h"
#include "core.h"

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxtext_dev_panel(dev)->model);
}
static DEVICE_ATTR_RO(model);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);

	if (READ_ONCE(display->wire) != WIRE_FREE)
		return sysfs_emit(buf, "busy\n");
	return sysfs_emit(buf, READ_ONCE(display->error) ? "error\n" : "ok\n");
}
static DEVICE_ATTR_RO(status);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxtext_dev_panel(dev)->columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	int ret = auxtext_lock(display);

	if (ret)
		return ret;
	ret = sysfs_emit(buf, "%u\n", auxtext_screen_rows(&display->screen));
	mutex_unlock(&display->lock);
	return ret;
}
static DEVICE_ATTR_RO(rows);

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);

	return sysfs_emit(buf, "%s\n", mode_names[READ_ONCE(display->screen.mode)]);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	int value = sysfs_match_string(mode_names, buf);
	int ret;

	if (value < 0)
		return value;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	auxtext_screen_set_mode(&display->screen, value);
	mutex_unlock(&display->lock);
	return count;
}
static DEVICE_ATTR_RW(mode);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);

	return sysfs_emit(buf, "%s\n", encoding_names[READ_ONCE(display->screen.encoding)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	int value = sysfs_match_string(encoding_names, buf);
	int ret;

	if (value < 0)
		return value;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	WRITE_ONCE(display->screen.encoding, value);
	mutex_unlock(&display->lock);
	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t at_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);

	return sysfs_emit(buf, "%s\n", at_shutdown_names[READ_ONCE(display->at_shutdown)]);
}

static ssize_t at_shutdown_store(struct device *dev, struct device_attribute *attr, const char *buf,
				 size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	int value = sysfs_match_string(at_shutdown_names, buf);
	int ret;

	if (value < 0)
		return value;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	WRITE_ONCE(display->at_shutdown, value);
	mutex_unlock(&display->lock);
	return count;
}
static DEVICE_ATTR_RW(at_shutdown);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxtext_display(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	unsigned int ms;
	int ret;

	ret = auxtext_parse_uint(buf, 10, 0, ONE_DAY_MS, &ms);
	if (ret)
		return ret;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	WRITE_ONCE(display->refresh_ms, ms);
	auxtext_timer_set(&display->timers, TIMER_REFRESH, ms);
	mutex_unlock(&display->lock);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t idle_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_auxtext_display(dev)->idle_ms));
}

static ssize_t idle_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	unsigned int ms;
	bool was_dark;
	int ret;

	ret = auxtext_parse_uint(buf, 10, 0, ONE_DAY_MS, &ms);
	if (ret)
		return ret;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	WRITE_ONCE(display->idle_ms, ms);
	was_dark = display->dark;
	auxtext_note_change(display);
	mutex_unlock(&display->lock);

	if (was_dark)
		ret = auxtext_show(display);
	return ret ?: count;
}
static DEVICE_ATTR_RW(idle_ms);

static ssize_t show_flags(struct device *dev, unsigned int flags, char *buf)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	int ret = auxtext_lock(display);

	if (ret)
		return ret;
	ret = sysfs_emit(buf, "%d\n", (display->screen.flags & flags) == flags);
	mutex_unlock(&display->lock);
	return ret;
}

static ssize_t store_flags(struct device *dev, unsigned int flags, const char *buf, size_t count)
{
	struct auxtext_display *display = to_auxtext_display(dev);
	unsigned int on;
	int ret;

	ret = auxtext_parse_uint(buf, 10, 0, 1, &on);
	if (ret)
		return ret;
	ret = auxtext_lock(display);
	if (ret)
		return ret;
	auxtext_screen_set_flags(&display->screen, flags, on);
	mutex_unlock(&display->lock);

	ret = auxtext_show(display);
	return ret ?: count;
}

static ssize_t double_height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_flags(dev, SCREEN_TALL, buf);
}

static ssize_t double_height_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	return store_flags(dev, SCREEN_TALL, buf, count);
}
static DEVICE_ATTR_RW(double_height);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return show_flags(dev, SCREEN_BACKLIGHT, buf);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	return store_flags(dev, SCREEN_BACKLIGHT, buf, count);
}
static DEVICE_ATTR_RW(backlight);

static struct attribute *auxtext_attrs[] = {
	&dev_attr_model.attr,
	&dev_attr_status.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_mode.attr,
	&dev_attr_encoding.attr,
	&dev_attr_at_shutdown.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_idle_ms.attr,
	&dev_attr_double_height.attr,
	&dev_attr_backlight.attr,
	NULL
};

static umode_t auxtext_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct auxtext_panel *panel = auxtext_dev_panel(kobj_to_dev(kobj));

	if (attr == &dev_attr_double_height.attr &&
	    !(panel->capabilities & AUXTEXT_CAP_DOUBLE_HEIGHT))
		return 0;
	if (attr == &dev_attr_backlight.attr && !(panel->capabilities & AUXTEXT_CAP_BACKLIGHT))
		return 0;
	return attr->mode;
}

static const struct attribute_group auxtext_group = {
	.attrs = auxtext_attrs,
	.is_visible = auxtext_attr_mode,
};

const struct attribute_group *auxtext_groups[] = { &auxtext_group, NULL };
