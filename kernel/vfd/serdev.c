// SPDX-License-Identifier: GPL-2.0
/* The pole display on a UART that the device tree describes. */

#include <auxtext/compat.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/serdev.h>

#include "vfd.h"

static const char *const parity_names[] = {
	[SERDEV_PARITY_NONE]	= "none",
	[SERDEV_PARITY_EVEN]	= "even",
	[SERDEV_PARITY_ODD]	= "odd",
};

static ssize_t vfd_serdev_write(struct vfd *vfd, const u8 *bytes, size_t count, long timeout)
{
	return serdev_device_write(vfd->port, bytes, count, timeout);
}

static void vfd_serdev_drain(struct vfd *vfd, long timeout)
{
	serdev_device_wait_until_sent(vfd->port, timeout);
}

static void vfd_serdev_discard(struct vfd *vfd)
{
	serdev_device_write_flush(vfd->port);
}

static const struct vfd_port_ops vfd_serdev_port_ops = {
	.write		= vfd_serdev_write,
	.drain		= vfd_serdev_drain,
	.discard	= vfd_serdev_discard,
};

/* Nothing asks the display for an answer. Noise is taken, so that it does not pile up. */
static auxtext_serdev_count_t vfd_serdev_receive(struct serdev_device *serdev, const u8 *bytes,
						 size_t count)
{
	return count;
}

static const struct serdev_device_ops vfd_serdev_ops = {
	.receive_buf	= vfd_serdev_receive,
	.write_wakeup	= serdev_device_write_wakeup,
};

static int read_parity(struct device *dev)
{
	const char *name;

	if (!device_property_present(dev, "samsung,parity"))
		return SERDEV_PARITY_NONE;
	if (device_property_read_string(dev, "samsung,parity", &name))
		return -EINVAL;
	return match_string(parity_names, ARRAY_SIZE(parity_names), name);
}

static int read_wiring(struct device *dev, struct vfd_wiring *wiring)
{
	const char *name = device_get_match_data(dev);

	wiring->model = name ? auxtext_vfd_find_model(name) : NULL;
	if (!wiring->model)
		return -ENODEV;

	wiring->baud = auxtext_property(dev, "current-speed", 9600);
	if (!auxtext_vfd_has_baud(wiring->model, wiring->baud))
		return dev_err_probe(dev, -EINVAL,
				     "current-speed must be a standard rate from 2400 to %u\n",
				     wiring->model->max_baud);

	wiring->flow_control = device_property_read_bool(dev, "epson,flow-control");
	if (wiring->flow_control && !vfd_takes_flow_control(wiring->model))
		return dev_err_probe(dev, -EINVAL, "epson,flow-control: a %s has no busy signal\n",
				     name);

	wiring->slots = auxtext_property(dev, "epson,glyph-slots", 0);
	if (!vfd_takes_slots(wiring->model, wiring->slots))
		return dev_err_probe(dev, -EINVAL,
				     "epson,glyph-slots is for the generic model, and at most %u\n",
				     VFD_USER_CODES);
	return 0;
}

static void unregister_vfd(void *vfd)
{
	auxtext_vfd_unregister(vfd);
}

static int vfd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	int parity = read_parity(dev);
	struct vfd_wiring wiring;
	struct vfd *vfd;
	int ret;

	ret = read_wiring(dev, &wiring);
	if (ret)
		return ret;
	if (parity < 0)
		return dev_err_probe(dev, -EINVAL, "samsung,parity must be none, odd or even\n");

	vfd = devm_kzalloc(dev, sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return -ENOMEM;
	auxtext_vfd_init(vfd, &vfd_serdev_port_ops, serdev, &wiring);

	serdev_device_set_client_ops(serdev, &vfd_serdev_ops);
	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the UART\n");

	/* Opening has turned RTS/CTS on. */
	serdev_device_set_flow_control(serdev, wiring.flow_control);
	if (serdev_device_set_baudrate(serdev, wiring.baud) != wiring.baud)
		return dev_err_probe(dev, -EINVAL, "this UART cannot do %u baud\n", wiring.baud);
	ret = serdev_device_set_parity(serdev, parity);
	if (ret)
		return dev_err_probe(dev, ret,
				     "this UART cannot do %s parity; a Raspberry Pi's mini UART has none\n",
				     parity_names[parity]);

	ret = auxtext_vfd_register(dev, vfd);
	if (ret == -ETIMEDOUT && wiring.flow_control)
		return dev_err_probe(dev, ret, "CTS never came\n");
	if (ret)
		return dev_err_probe(dev, ret, "cannot start the display\n");
	return devm_add_action_or_reset(dev, unregister_vfd, vfd);
}

static const struct of_device_id vfd_serdev_of_match[] = {
	{ .compatible = "epson,dm-d110", .data = "dm-d110" },
	{ .compatible = "epson,escpos-display", .data = "generic" },
	{ .compatible = "samsung,20l203da12", .data = "20l203da12" },
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_serdev_of_match);

static struct serdev_device_driver vfd_serdev_driver = {
	.driver = {
		.name = "auxtext-vfd",
		.of_match_table = vfd_serdev_of_match,
	},
	.probe = vfd_serdev_probe,
};
module_serdev_device_driver(vfd_serdev_driver);

MODULE_DESCRIPTION("Pole display on a UART");
MODULE_LICENSE("GPL");
