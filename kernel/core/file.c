// SPDX-License-Identifier: GPL-2.0
/* The file operations of /dev/lcd and /dev/vfd. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../text/parse.h"
#include "core.h"

/* The display's lock guards all but @display. */
struct auxtext_file {
	struct auxtext_display *display;
	struct auxtext_parser parser;
	u8 text[AUXTEXT_TEXT_MAX];	/* one screen, however small the reads */
	size_t length;
	bool holds;			/* its last write held back some blanking */
};

static int auxtext_open(struct inode *inode, struct file *file)
{
	struct auxtext_file *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (!state)
		return -ENOMEM;
	/* The file holds the cdev, and that holds the display. */
	state->display = container_of(inode->i_cdev, struct auxtext_display, cdev);
	file->private_data = state;
	return 0;
}

/*
 * Shows what this file's writes have left unfinished: half a UTF-8 character, or rows whose
 * blanking was held back (see auxtext_hold_begin()).
 */
static int finish(struct file *file)
{
	struct auxtext_file *state = file->private_data;
	struct auxtext_display *display = state->display;
	unsigned long request;
	bool changed, held;

	if (auxtext_lock(display))
		return 0;
	changed = auxtext_parse_end(&state->parser, &display->screen);
	held = state->holds;
	state->holds = false;
	/*
	 * If the hold has ended already, ask for no update: it could only wipe out what the driver
	 * has sent by itself (DOUBT_FOREIGN).
	 */
	if (changed || held)
		changed |= auxtext_hold_end(display);
	request = changed ? auxtext_request(display) : display->wanted;
	mutex_unlock(&display->lock);

	if ((!changed && !held) || (file->f_flags & O_NONBLOCK))
		return 0;
	return auxtext_wait_while_free(display, request);
}

/*
 * This is the flush operation, the only place from which close() can return an error. A shell
 * closes a duplicate descriptor after each command, so act only on the last close. If file_count()
 * makes us miss that one, auxtext_release() does the work.
 */
static int auxtext_close(struct file *file, fl_owner_t owner)
{
	return file_count(file) == 1 ? finish(file) : 0;
}

static int auxtext_release(struct inode *inode, struct file *file)
{
	finish(file);
	kfree(file->private_data);
	return 0;
}

static ssize_t auxtext_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	struct auxtext_file *state = file->private_data;
	struct auxtext_display *display = state->display;
	u8 text[AUXTEXT_TEXT_MAX];
	size_t length;
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	if (!*pos || !state->length)
		state->length = auxtext_screen_text(&display->screen, state->text);
	length = state->length;
	memcpy(text, state->text, length);
	mutex_unlock(&display->lock);

	return simple_read_from_buffer(to, count, pos, text, length);
}

/* The end is that of the text that read() gives. No position matters to write(). */
static loff_t auxtext_llseek(struct file *file, loff_t offset, int whence)
{
	struct auxtext_file *state = file->private_data;
	struct auxtext_display *display = state->display;
	size_t length = 0;

	if (whence == SEEK_END) {
		int ret = auxtext_lock(display);

		if (ret)
			return ret;
		length = auxtext_screen_text(&display->screen, state->text);
		state->length = length;
		mutex_unlock(&display->lock);
	} else if (whence != SEEK_SET && whence != SEEK_CUR) {
		return -EINVAL;
	}
	return generic_file_llseek_size(file, offset, whence, OFFSET_MAX, length);
}

static int take_piece(struct auxtext_file *state, const u8 *piece, size_t size)
{
	struct auxtext_display *display = state->display;
	int ret = auxtext_lock(display);

	if (ret)
		return ret;
	auxtext_parse(&state->parser, &display->screen, piece, size);
	state->holds = piece[size - 1] == '\n' && auxtext_hold_begin(display);
	if (!state->holds)
		auxtext_hold_end(display);
	mutex_unlock(&display->lock);
	return 0;
}

/* Puts text on the screen in pieces. No other writer's text can land inside a piece. */
static ssize_t take_text(struct auxtext_file *state, struct iov_iter *from)
{
	size_t room = min_t(size_t, iov_iter_count(from), AUXTEXT_UPDATE_MAX);
	u8 *piece = kmalloc(room, GFP_KERNEL);
	size_t done = 0;
	int ret;

	if (!piece)
		return -ENOMEM;

	do {
		size_t size = min(iov_iter_count(from), room);

		if (!copy_from_iter_full(piece, size, from)) {
			ret = -EFAULT;
			break;
		}
		ret = take_piece(state, piece, size);
		if (ret)
			break;
		done += size;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	kfree(piece);
	return done ?: ret;
}

static ssize_t auxtext_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct auxtext_file *state = iocb->ki_filp->private_data;
	struct auxtext_display *display = state->display;
	unsigned long request;
	ssize_t taken;
	int ret;

	if (!iov_iter_count(from))
		return 0;
	taken = take_text(state, from);
	if (taken < 0)
		return taken;
	iocb->ki_pos = 0;	/* so that the next read gives the new screen */

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	request = auxtext_request(display);
	mutex_unlock(&display->lock);

	if (iocb->ki_filp->f_flags & O_NONBLOCK)
		return taken;
	ret = auxtext_wait_written(display, request);
	return ret ?: taken;
}

static int auxtext_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxtext_file *state = file->private_data;
	struct auxtext_display *display = state->display;
	unsigned long request;
	int ret;

	ret = auxtext_lock(display);
	if (ret)
		return ret;
	/* A user who may only read must not blank another writer's rows. */
	if ((file->f_mode & FMODE_WRITE) && auxtext_hold_end(display))
		auxtext_request(display);
	request = display->wanted;
	mutex_unlock(&display->lock);

	return auxtext_wait_synced(display, request);
}

static __poll_t auxtext_poll(struct file *file, poll_table *table)
{
	struct auxtext_file *state = file->private_data;
	struct auxtext_display *display = state->display;
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	poll_wait(file, &display->wait, table);
	if (auxtext_lock(display))
		return EPOLLHUP | EPOLLERR;
	if (display->done == display->wanted)
		events |= EPOLLOUT | EPOLLWRNORM | (display->error ? EPOLLERR : 0);
	mutex_unlock(&display->lock);
	return events;
}

static long auxtext_file_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct auxtext_file *state = file->private_data;

	return auxtext_ioctl(state->display, file->f_mode & FMODE_WRITE, command,
			     (void __user *)argument);
}

const struct file_operations auxtext_fops = {
	.owner		= THIS_MODULE,
	.open		= auxtext_open,
	.flush		= auxtext_close,
	.release	= auxtext_release,
	.read		= auxtext_read,
	.write_iter	= auxtext_write_iter,
	.llseek		= auxtext_llseek,
	.fsync		= auxtext_fsync,
	.poll		= auxtext_poll,
	.unlocked_ioctl	= auxtext_file_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
