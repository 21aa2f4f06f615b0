// SPDX-License-Identifier: GPL-2.0
/* The pole display's own settings. */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/sysfs.h>

#include "vfd.h"

static struct vfd_settings *settings_of(struct device *dev)
{
	return &to_vfd(auxtext_dev_panel(dev))->settings;
}

/* Returns what a store operation does. */
static ssize_t store(struct device *dev, unsigned int *setting, unsigned int value, size_t count)
{
	int ret = auxtext_set_uint(auxtext_dev_panel(dev), setting, value);

	return ret ? ret : count;
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(settings_of(dev)->brightness));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned int level;

	if (auxtext_parse_uint(buf, 10, 1, VFD_BRIGHTNESS_MAX, &level))
		return -EINVAL;
	return store(dev, &settings_of(dev)->brightness, level, count);
}
static DEVICE_ATTR_RW(brightness);

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct vfd_settings *settings = settings_of(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(settings->blink) * settings->model->blink_step_ms);
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	unsigned int step_ms = settings_of(dev)->model->blink_step_ms;
	unsigned int ms, steps;

	if (auxtext_parse_uint(buf, 10, 0, VFD_BLINK_MAX * step_ms, &ms))
		return -EINVAL;
	steps = ms ? max(DIV_ROUND_CLOSEST(ms, step_ms), 1U) : 0;
	return store(dev, &settings_of(dev)->blink, steps, count);
}
static DEVICE_ATTR_RW(blink_ms);

static ssize_t blink_max_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", VFD_BLINK_MAX * settings_of(dev)->model->blink_step_ms);
}
static DEVICE_ATTR_RO(blink_max_ms);

static ssize_t annunciators_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%05x\n", READ_ONCE(settings_of(dev)->annunciators));
}

static ssize_t annunciators_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	unsigned int mask;

	if (auxtext_parse_uint(buf, 16, 0, GENMASK(VFD_COLUMNS - 1, 0), &mask))
		return -EINVAL;
	return store(dev, &settings_of(dev)->annunciators, mask, count);
}
static DEVICE_ATTR_RW(annunciators);

static ssize_t hardware_scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(settings_of(dev)->hardware_scroll));
}

static ssize_t hardware_scroll_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	unsigned int allowed;

	if (auxtext_parse_uint(buf, 10, VFD_SCROLL_NEVER, VFD_SCROLL_ONE_BYTE, &allowed))
		return -EINVAL;
	return store(dev, &settings_of(dev)->hardware_scroll, allowed, count);
}
static DEVICE_ATTR_RW(hardware_scroll);

static ssize_t self_test_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	unsigned int one;
	int ret;

	if (auxtext_parse_uint(buf, 10, 1, 1, &one))
		return -EINVAL;
	ret = vfd_self_test(to_vfd(auxtext_dev_panel(dev))->raw);
	return ret ? ret : count;
}
static DEVICE_ATTR_WO(self_test);

static struct attribute *vfd_attrs[] = {
	&dev_attr_brightness.attr,
	&dev_attr_blink_ms.attr,
	&dev_attr_blink_max_ms.attr,
	&dev_attr_annunciators.attr,
	&dev_attr_hardware_scroll.attr,
	&dev_attr_self_test.attr,
	NULL
};

static umode_t vfd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct vfd_model *model = settings_of(kobj_to_dev(kobj))->model;

	if ((attr == &dev_attr_blink_ms.attr || attr == &dev_attr_blink_max_ms.attr) &&
	    !model->blink_step_ms)
		return 0;
	if (attr == &dev_attr_annunciators.attr && !(model->features & VFD_ANNUNCIATORS))
		return 0;
	if (attr == &dev_attr_self_test.attr && !(model->features & VFD_SELF_TEST))
		return 0;
	return attr->mode;
}

static const struct attribute_group vfd_group = {
	.attrs = vfd_attrs,
	.is_visible = vfd_attr_is_visible,
};

const struct attribute_group *auxtext_vfd_groups[] = { &vfd_group, NULL };
