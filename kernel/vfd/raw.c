// SPDX-License-Identifier: GPL-2.0
/* Bytes that go to a pole display as they are: its raw node, and its self-test. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/fs.h>
#include <linux/kfifo.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "vfd.h"

#define SELF_TEST_MS	22000	/* Samsung's takes "20 seconds approximately" */

/* A quarter of a second at 2400 baud, so that signals and removal wait little. */
#define RAW_PIECE	64

/* What non-blocking writes can leave waiting. */
#define RAW_QUEUE	4096

/* It lives until the display and the open file have both let go. */
struct vfd_raw {
	struct kref kref;
	struct vfd *vfd;		/* must not be used once @gone is set */
	struct miscdevice misc;
	char name[AUXTEXT_NAME_SIZE];
	struct delayed_work work;	/* sends the queue, and ends a self-test */
	wait_queue_head_t wait;

	/* Guards what follows. Never taken with the panel locked. */
	struct mutex lock;
	bool gone;
	bool open;
	unsigned int writers;
	ktime_t test_ends;		/* 0 unless the module is in its self-test */
	int error;			/* of queued bytes, until it is reported */
	struct vfd_loan {
		bool active;		/* the wire is borrowed, and the rest tells what for */
		bool for_test;		/* the self_test attribute */
		bool failed;
		struct vfd_watch watch;
	} loan;
	DECLARE_KFIFO(queue, u8, RAW_QUEUE);
};

static void return_wire(struct vfd_raw *raw)
{
	enum auxtext_glass_after after = AUXTEXT_GLASS_INTACT;
	const struct vfd_loan *loan = &raw->loan;

	if (loan->for_test)
		after = AUXTEXT_GLASS_RESTORE_NOW;
	else if (loan->watch.obeyed)
		after = AUXTEXT_GLASS_LEAVE;
	else if (loan->failed || loan->watch.printing || loan->watch.length)
		after = AUXTEXT_GLASS_RESTORE_LATER;	/* the next opener may continue */

	if (loan->active)
		auxtext_return_wire(&raw->vfd->panel, after);
	raw->loan = (struct vfd_loan){};
}

/* Borrows or returns the wire, as the state now asks, and unlocks. */
static void settle_and_unlock(struct vfd_raw *raw)
{
	bool sending = raw->writers || !kfifo_is_empty(&raw->queue);
	bool in_receipt = raw->open && raw->loan.watch.printing;

	if (!raw->gone && (sending || in_receipt || raw->test_ends)) {
		/*
		 * A receipt lasts as long as its writer likes, and the same program may write text
		 * meanwhile. So text writers must not wait for the receipt to end.
		 */
		auxtext_borrow_wire(&raw->vfd->panel, in_receipt && !sending);
		raw->loan.active = true;
		if (!kfifo_is_empty(&raw->queue))
			mod_delayed_work(system_freezable_wq, &raw->work, 0);
		else if (raw->test_ends)	/* poll, as a long timer may be seconds late */
			queue_delayed_work(system_freezable_wq, &raw->work, HZ / 4);
	} else if (!raw->gone) {
		return_wire(raw);
	}
	mutex_unlock(&raw->lock);
	wake_up_all(&raw->wait);
}

/* Sends on the borrowed wire, and notes the effect. It drops the lock meanwhile. */
static ssize_t send_piece(struct vfd_raw *raw, const u8 *bytes, size_t count)
{
	struct vfd_watch watch = raw->loan.watch;
	struct vfd *vfd = raw->vfd;
	bool self_test = false;
	ssize_t sent;

	mutex_unlock(&raw->lock);
	sent = auxtext_lock_panel(&vfd->panel);
	if (!sent) {
		sent = vfd_send_raw(vfd, bytes, count) ?: -EIO;
		for (ssize_t i = 0; i < sent; i++)
			self_test |= auxtext_vfd_watch(&vfd->watch, bytes[i]);
		watch = vfd->watch;
		auxtext_unlock_panel(&vfd->panel);
	}
	mutex_lock(&raw->lock);

	raw->loan.watch = watch;
	raw->loan.failed |= sent < 0;
	if (self_test)
		raw->test_ends = ktime_add_ms(ktime_get(), SELF_TEST_MS);
	return sent;
}

static void raw_work(struct work_struct *work)
{
	struct vfd_raw *raw = container_of(work, struct vfd_raw, work.work);
	u8 piece[RAW_PIECE];
	ssize_t size;

	mutex_lock(&raw->lock);
	size = kfifo_out_peek(&raw->queue, piece, sizeof(piece));
	if (size)
		size = send_piece(raw, piece, size);
	if (size < 0) {
		pr_err_ratelimited("%s: up to %u bytes are lost: %pe\n", raw->name,
				   kfifo_len(&raw->queue), ERR_PTR(size));
		raw->error = size;
		kfifo_reset(&raw->queue);
	} else {
		/* Drops what was sent. Linux 6.1 has no kfifo_skip_count(). */
		size = kfifo_out(&raw->queue, piece, size);
	}
	if (ktime_after(ktime_get(), raw->test_ends))
		raw->test_ends = 0;
	settle_and_unlock(raw);
}

/* Returns 0, -EBUSY if the wire is borrowed already, or another error. */
int vfd_self_test(struct vfd_raw *raw)
{
	struct vfd_batch batch;
	ssize_t sent;

	mutex_lock(&raw->lock);
	if (raw->gone || raw->loan.active) {
		mutex_unlock(&raw->lock);
		return raw->gone ? -ENODEV : -EBUSY;
	}
	raw->loan = (struct vfd_loan){ .active = true, .for_test = true };
	raw->writers++;
	auxtext_borrow_wire(&raw->vfd->panel, false);
	auxtext_vfd_encode_self_test(&batch);
	sent = send_piece(raw, batch.bytes, batch.count);
	raw->writers--;
	settle_and_unlock(raw);

	if (sent < 0)
		return sent;
	return sent < batch.count ? -EIO : 0;
}

static bool is_drained(struct vfd_raw *raw)
{
	return kfifo_is_empty(&raw->queue) || READ_ONCE(raw->gone);
}

static bool takes_bytes(struct vfd_raw *raw)
{
	return !READ_ONCE(raw->loan.for_test) || READ_ONCE(raw->gone);
}

/* Takes the lock, unless there is an error to report. */
static int lock_or_error(struct vfd_raw *raw)
{
	int ret = 0;

	mutex_lock(&raw->lock);
	swap(ret, raw->error);
	if (raw->gone)
		ret = -ENODEV;
	if (ret)
		mutex_unlock(&raw->lock);
	return ret;
}

static int take_error(struct vfd_raw *raw)
{
	int ret = lock_or_error(raw);

	if (!ret)
		mutex_unlock(&raw->lock);
	return ret;
}

/* Returns how many bytes it queued. With @blocking, it also waits until they are sent. */
static ssize_t write_piece(struct vfd_raw *raw, const char __user *from, size_t count,
			   bool blocking)
{
	size_t size = min_t(size_t, count, RAW_PIECE);
	u8 piece[RAW_PIECE];
	int ret;

	if (copy_from_user(piece, from, size))
		return -EFAULT;
	if (blocking &&
	    (signal_pending(current) || wait_event_interruptible(raw->wait, is_drained(raw))))
		return -ERESTARTSYS;

	mutex_lock(&raw->lock);
	/* No byte may follow an error that the writer has not heard of. */
	size = raw->error || raw->gone ? 0 : kfifo_in(&raw->queue, piece, size);
	settle_and_unlock(raw);
	if (!blocking)
		return size ?: -EAGAIN;

	wait_event_killable(raw->wait, is_drained(raw));
	ret = take_error(raw);
	return ret ?: size;
}

/* Sends waiting text first, so that a series of receipts cannot keep it off the display. */
static void let_text_through(struct file *file, bool wake)
{
	struct vfd_raw *raw = file->private_data;

	if (file->f_flags & O_NONBLOCK)
		return;
	mutex_lock(&raw->lock);
	if (!raw->gone)
		auxtext_flush(&raw->vfd->panel, wake);
	mutex_unlock(&raw->lock);
}

static ssize_t raw_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	bool blocking = !(file->f_flags & O_NONBLOCK);
	struct vfd_raw *raw = file->private_data;
	size_t done;
	ssize_t ret;

	for (;;) {
		let_text_through(file, true);
		ret = lock_or_error(raw);
		if (ret)
			return ret;
		if (takes_bytes(raw))
			break;
		mutex_unlock(&raw->lock);
		if (!blocking)
			return -EAGAIN;
		if (wait_event_interruptible(raw->wait, takes_bytes(raw)))
			return -ERESTARTSYS;
	}
	raw->writers++;
	settle_and_unlock(raw);

	for (done = 0; done < count; done += ret) {
		ret = write_piece(raw, from + done, count - done, blocking);
		if (ret < 0)
			break;
	}

	mutex_lock(&raw->lock);
	raw->writers--;
	settle_and_unlock(raw);
	let_text_through(file, false);
	return done ?: ret;
}

static int raw_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct vfd_raw *raw = file->private_data;

	if (wait_event_interruptible(raw->wait, is_drained(raw)))
		return -ERESTARTSYS;
	return take_error(raw);
}

static __poll_t raw_poll(struct file *file, poll_table *table)
{
	struct vfd_raw *raw = file->private_data;
	__poll_t events;

	poll_wait(file, &raw->wait, table);
	mutex_lock(&raw->lock);
	events = raw->error ? EPOLLERR : 0;
	if (raw->gone)
		events = EPOLLHUP | EPOLLERR;
	else if (takes_bytes(raw) && !kfifo_is_full(&raw->queue))
		events |= EPOLLOUT | EPOLLWRNORM;
	mutex_unlock(&raw->lock);
	return events;
}

static void raw_show_fdinfo(struct seq_file *out, struct file *file)
{
	const struct vfd_loan *loan = &((struct vfd_raw *)file->private_data)->loan;

	seq_printf(out, "holds-wire:\t%d\n", READ_ONCE(loan->active) && !READ_ONCE(loan->for_test));
}

static int raw_open(struct inode *inode, struct file *file)
{
	struct vfd_raw *raw = container_of(file->private_data, struct vfd_raw, misc);
	bool was_open;

	/* Otherwise a user who may only read could keep the writers out. */
	if (!(file->f_mode & FMODE_WRITE))
		return -EINVAL;

	mutex_lock(&raw->lock);
	was_open = raw->open;
	if (!was_open)
		raw->error = 0;
	raw->open = true;
	mutex_unlock(&raw->lock);
	if (was_open)
		return -EBUSY;

	kref_get(&raw->kref);
	file->private_data = raw;
	return stream_open(inode, file);
}

static void free_raw(struct kref *kref)
{
	struct vfd_raw *raw = container_of(kref, struct vfd_raw, kref);

	mutex_destroy(&raw->lock);
	kfree(raw);
}

static int raw_release(struct inode *inode, struct file *file)
{
	struct vfd_raw *raw = file->private_data;

	mutex_lock(&raw->lock);
	raw->open = false;
	settle_and_unlock(raw);
	let_text_through(file, false);
	kref_put(&raw->kref, free_raw);
	return 0;
}

static const struct file_operations raw_fops = {
	.owner		= THIS_MODULE,
	.open		= raw_open,
	.release	= raw_release,
	.write		= raw_write,
	.fsync		= raw_fsync,
	.poll		= raw_poll,
	.show_fdinfo	= raw_show_fdinfo,
};

/*
 * Ends all raw traffic for good, and returns the wire to the core. During a self-test the wire is
 * not returned, because the module would ignore an update.
 */
void vfd_reclaim(struct auxtext_panel *panel)
{
	struct vfd_raw *raw = to_vfd(panel)->raw;

	mutex_lock(&raw->lock);
	WRITE_ONCE(raw->gone, true);
	settle_and_unlock(raw);
	cancel_delayed_work_sync(&raw->work);

	mutex_lock(&raw->lock);
	if (!kfifo_is_empty(&raw->queue))
		pr_warn("%s: %u bytes are lost, as the display is being removed\n", raw->name,
			kfifo_len(&raw->queue));
	kfifo_reset(&raw->queue);
	if (!raw->test_ends)
		return_wire(raw);
	mutex_unlock(&raw->lock);
}

/**
 * auxtext_vfd_register() - start a pole display, and give it its two device nodes
 * @parent: its device, or NULL
 * @vfd: the display, after auxtext_vfd_init()
 *
 * Return: 0, or an error as for auxtext_register().
 */
int auxtext_vfd_register(struct device *parent, struct vfd *vfd)
{
	struct vfd_raw *raw = kzalloc(sizeof(*raw), GFP_KERNEL);
	int ret;

	if (!raw)
		return -ENOMEM;
	vfd->raw = raw;
	raw->vfd = vfd;
	kref_init(&raw->kref);
	mutex_init(&raw->lock);
	init_waitqueue_head(&raw->wait);
	INIT_DELAYED_WORK(&raw->work, raw_work);
	INIT_KFIFO(raw->queue);
	raw->misc = (struct miscdevice){
		.minor = MISC_DYNAMIC_MINOR,
		.name = raw->name,
		.fops = &raw_fops,
		.parent = parent,
	};

	ret = auxtext_register(parent, &vfd->panel);
	if (!ret) {
		snprintf(raw->name, sizeof(raw->name), "%s-raw", auxtext_panel_name(&vfd->panel));
		ret = misc_register(&raw->misc);
		if (ret)
			auxtext_unregister(&vfd->panel);
	}
	if (ret)
		kref_put(&raw->kref, free_raw);
	return ret;
}
EXPORT_SYMBOL_GPL(auxtext_vfd_register);

/**
 * auxtext_vfd_unregister() - undo auxtext_vfd_register()
 * @vfd: the display
 */
void auxtext_vfd_unregister(struct vfd *vfd)
{
	/* Remove the raw node first, since another display may take the name once it is free. */
	misc_deregister(&vfd->raw->misc);
	auxtext_unregister(&vfd->panel);
	kref_put(&vfd->raw->kref, free_raw);
}
EXPORT_SYMBOL_GPL(auxtext_vfd_unregister);
