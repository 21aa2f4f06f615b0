// SPDX-License-Identifier: GPL-2.0
/* The pole display as a line discipline, for ports where serdev cannot bind. */

#include <linux/capability.h>
#include <linux/completion.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/uaccess.h>
#include <linux/wait.h>

#include "vfd.h"

static_assert(AUXTEXT_VFD_LDISC == N_DEVELOPMENT);

#define DEFAULT_MODEL	(&auxtext_vfd_models[0])

enum attachment_state {
	ATTACHMENT_EMPTY,	/* it waits to be told the model */
	ATTACHMENT_SHOWN,
	ATTACHMENT_ENDED,
};

struct attachment {
	struct vfd vfd;
	struct mutex lock;	/* guards the state, and the display's coming and going */
	enum attachment_state state;
	struct completion ended;
};

/*
 * Whether the tty has failed or is being hung up. A hang-up starts by dropping the queued bytes, so
 * anything that we sent afterwards could land in the middle of a command.
 */
static bool is_down(struct tty_struct *tty)
{
	return tty_io_error(tty) || test_bit(TTY_HUPPING, &tty->flags);
}

static bool is_empty(struct tty_struct *tty)
{
	return is_down(tty) || !tty_chars_in_buffer(tty);
}

/* Waits on the tty's own queue: a write_wakeup operation is not called during open. */
static ssize_t vfd_tty_write(struct vfd *vfd, const u8 *bytes, size_t count, long timeout)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);
	struct tty_struct *tty = vfd->port;
	size_t done = 0;
	ssize_t ret;

	/*
	 * Wait until the port's queue is empty, because usb-serial cannot discard what a stall has
	 * left there. More bytes would only pile up behind it, and arrive long after their write
	 * has failed.
	 */
	timeout = wait_event_interruptible_timeout(tty->write_wait, is_empty(tty), timeout);
	if (timeout <= 0)
		return timeout ? timeout : -ETIMEDOUT;

	add_wait_queue(&tty->write_wait, &wait);
	for (;;) {
		ret = is_down(tty) ? -EIO : tty->ops->write(tty, bytes + done, count - done);
		if (ret < 0)
			break;
		done += ret;
		if (done == count)
			break;
		timeout = wait_woken(&wait, TASK_INTERRUPTIBLE, timeout);
		if (!timeout || signal_pending(current))
			break;
	}
	remove_wait_queue(&tty->write_wait, &wait);
	return done ? done : ret;
}

static void vfd_tty_drain(struct vfd *vfd, long timeout)
{
	tty_wait_until_sent(vfd->port, timeout);
}

static void vfd_tty_discard(struct vfd *vfd)
{
	tty_driver_flush_buffer(vfd->port);
}

static const struct vfd_port_ops vfd_tty_port_ops = {
	.write		= vfd_tty_write,
	.drain		= vfd_tty_drain,
	.discard	= vfd_tty_discard,
};

static int add_display(struct tty_struct *tty, struct attachment *attachment,
		       const struct vfd_wiring *wiring)
{
	int ret;

	lockdep_assert_held(&attachment->lock);
	if (attachment->state != ATTACHMENT_EMPTY)
		return attachment->state == ATTACHMENT_SHOWN ? -EBUSY : -ENODEV;
	if (!auxtext_vfd_has_baud(wiring->model, wiring->baud) || C_CSIZE(tty) != CS8)
		return -EINVAL;

	auxtext_vfd_init(&attachment->vfd, &vfd_tty_port_ops, tty, wiring);
	ret = auxtext_vfd_register(tty->dev, &attachment->vfd);
	if (!ret)
		attachment->state = ATTACHMENT_SHOWN;
	return ret;
}

static int set_up(struct tty_struct *tty, const struct vfd_model *model, unsigned int slots)
{
	struct attachment *attachment = tty->disc_data;
	const struct vfd_wiring wiring = {
		.model = model,
		.baud = tty_get_baud_rate(tty),
		.flow_control = C_CRTSCTS(tty),
		.slots = slots,
	};
	int ret;

	mutex_lock(&attachment->lock);
	ret = add_display(tty, attachment, &wiring);
	mutex_unlock(&attachment->lock);
	return ret;
}

static void end_attachment(struct attachment *attachment)
{
	mutex_lock(&attachment->lock);
	if (attachment->state == ATTACHMENT_SHOWN)
		auxtext_vfd_unregister(&attachment->vfd);
	attachment->state = ATTACHMENT_ENDED;
	mutex_unlock(&attachment->lock);
	complete(&attachment->ended);
}

static void release_port(struct device *dev, void *resource)
{
	end_attachment(*(struct attachment **)resource);
}

/* A port's device may go before its tty is closed, and the display must not outlive its parent. */
static int end_with_port(struct device *dev, struct attachment *attachment)
{
	struct attachment **resource = devres_alloc(release_port, sizeof(*resource), GFP_KERNEL);

	if (!resource)
		return -ENOMEM;
	*resource = attachment;
	devres_add(dev, resource);
	return 0;
}

static void vfd_ldisc_close(struct tty_struct *tty)
{
	struct attachment *attachment = tty->disc_data;

	if (tty->dev)
		devres_release(tty->dev, release_port, NULL, NULL);
	else
		end_attachment(attachment);
	/* The port's removal may have begun to end the attachment first, and not be done yet. */
	wait_for_completion(&attachment->ended);

	tty->disc_data = NULL;
	mutex_destroy(&attachment->lock);
	kfree(attachment);
}

/*
 * Returns whether the tty is marked with AUXTEXT_VFD_AWAIT_SETUP, and clears the mark. Otherwise
 * the mark of a killed program would affect the next program that attaches.
 */
static bool take_setup_mark(struct tty_struct *tty)
{
	bool marked;

	down_write(&tty->termios_rwsem);
	marked = tty->termios.c_cc[VSWTC] == AUXTEXT_VFD_AWAIT_SETUP;
	if (marked)
		tty->termios.c_cc[VSWTC] = 0;
	up_write(&tty->termios_rwsem);
	return marked;
}

static int vfd_ldisc_open(struct tty_struct *tty)
{
	struct attachment *attachment;
	int ret;

	/* Otherwise anyone could make devices out of a pty. */
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (!tty->ops->write)
		return -EOPNOTSUPP;

	attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	if (!attachment)
		return -ENOMEM;
	mutex_init(&attachment->lock);
	init_completion(&attachment->ended);
	if (tty->dev && end_with_port(tty->dev, attachment)) {
		kfree(attachment);
		return -ENOMEM;
	}
	tty->disc_data = attachment;
	/* Nothing asks the display for an answer. This drops noise, so that it does not pile up. */
	tty->receive_room = INT_MAX;

	if (take_setup_mark(tty))
		return 0;
	ret = set_up(tty, DEFAULT_MODEL, 0);
	if (ret)
		vfd_ldisc_close(tty);
	return ret;
}

/* A hang-up detaches for good. Otherwise the tty's next opener would attach it again. */
static void vfd_ldisc_hangup(struct tty_struct *tty)
{
	down_write(&tty->termios_rwsem);
	tty->termios.c_line = N_TTY;
	up_write(&tty->termios_rwsem);
}

static int set_up_from_user(struct tty_struct *tty, const struct auxtext_vfd_setup __user *from)
{
	const struct vfd_model *model;
	struct auxtext_vfd_setup setup;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (copy_from_user(&setup, from, sizeof(setup)))
		return -EFAULT;
	if (!memchr(setup.model, '\0', sizeof(setup.model)) ||
	    memchr_inv(setup.reserved, 0, sizeof(setup.reserved)))
		return -EINVAL;

	model = auxtext_vfd_find_model(setup.model);
	if (!model)
		return -ENXIO;
	if (!vfd_takes_slots(model, setup.slots) ||
	    (C_CRTSCTS(tty) && !vfd_takes_flow_control(model)))
		return -EINVAL;
	return set_up(tty, model, setup.slots);
}

static int get_info(struct attachment *attachment, struct auxtext_display_info __user *to)
{
	int ret = -ENODEV;

	mutex_lock(&attachment->lock);
	if (attachment->state == ATTACHMENT_SHOWN)
		ret = auxtext_get_info(&attachment->vfd.panel, to);
	mutex_unlock(&attachment->lock);
	return ret;
}

static int vfd_ldisc_ioctl(struct tty_struct *tty, unsigned int command, unsigned long argument)
{
	switch (command) {
	case AUXTEXT_VFD_SETUP_IOCTL:
		return set_up_from_user(tty, (void __user *)argument);
	case AUXTEXT_GET_INFO_IOCTL:
		return get_info(tty->disc_data, (void __user *)argument);
	case TIOCOUTQ:
		return put_user(tty_chars_in_buffer(tty), (int __user *)argument);
	default:
		return -ENOIOCTLCMD;
	}
}

static struct tty_ldisc_ops vfd_ldisc = {
	.owner		= THIS_MODULE,
	.num		= AUXTEXT_VFD_LDISC,
	.name		= "auxtext-vfd",
	.open		= vfd_ldisc_open,
	.close		= vfd_ldisc_close,
	.hangup		= vfd_ldisc_hangup,
	.ioctl		= vfd_ldisc_ioctl,
};
module_driver(vfd_ldisc, tty_register_ldisc, tty_unregister_ldisc);

MODULE_ALIAS_LDISC(AUXTEXT_VFD_LDISC);
MODULE_DESCRIPTION("Pole display on any tty");
MODULE_LICENSE("GPL");
