// SPDX-License-Identifier: GPL-2.0
/* A pole display: all that does not depend on the kind of port. */

#include <linux/delay.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/module.h>

#include "vfd.h"

#define FRAME_BITS	10	/* with start and stop; STALL_MS covers a parity bit */
#define SLACK_US	500
#define STALL_MS	500	/* allowed on top of the time on the wire */
#define BUSY_MS		2000	/* the same, if the display or its printer can say it is busy */

/*
 * A DM-D110 that is not busy has room for over 40 bytes, but no maker says how fast its buffer
 * empties. Tills drive these displays at 9600 baud with no flow control. So without flow control we
 * send small pieces, a fifth slower than that rate.
 */
#define PACED_PIECE	32
#define PACED_BYTE_US	1250

static DEFINE_IDA(vfd_ida);

static bool is_paced(const struct vfd_wiring *wiring)
{
	return (wiring->model->features & VFD_SMALL_BUFFER) && !wiring->flow_control;
}

/* Returns when the bytes have left, so that no backlog can build up in the port. */
static ssize_t send_piece(struct vfd *vfd, const u8 *bytes, size_t count)
{
	unsigned int wire_us = count * (FRAME_BITS * USEC_PER_SEC / vfd->wiring.baud);
	unsigned int stall_ms = vfd->wiring.flow_control ? BUSY_MS : STALL_MS;
	long timeout = usecs_to_jiffies(wire_us) + msecs_to_jiffies(stall_ms);
	unsigned long deadline = jiffies + timeout;
	ktime_t start = ktime_get();
	ssize_t sent = vfd->ops->write(vfd, bytes, count, timeout);
	s64 left_us;

	if (sent > 0 && time_before(jiffies, deadline))
		vfd->ops->drain(vfd, timeout);
	/* A port cannot say whether it drained or gave up, but the clock can. */
	if (time_after_eq(jiffies, deadline)) {
		vfd->ops->discard(vfd);
		return -ETIMEDOUT;
	}

	/* Many USB adapters count as drained while their own buffer is still full. */
	left_us = wire_us;
	if (is_paced(&vfd->wiring))
		left_us = max_t(s64, left_us, count * PACED_BYTE_US);
	left_us -= ktime_us_delta(ktime_get(), start);
	if (sent == count && left_us > 0)
		usleep_range(left_us, left_us + SLACK_US);
	return sent;
}

static ssize_t send_bytes(struct vfd *vfd, const u8 *bytes, size_t count)
{
	size_t most = is_paced(&vfd->wiring) ? PACED_PIECE : count;
	size_t done = 0;

	while (done < count) {
		size_t size = min(count - done, most);
		ssize_t sent = send_piece(vfd, bytes + done, size);

		if (sent < 0)
			return sent;
		done += sent;
		if (sent < size)
			break;
	}
	return done;
}

static int send_batch(struct vfd *vfd)
{
	ssize_t sent = send_bytes(vfd, vfd->batch.bytes, vfd->batch.count);

	if (sent < 0)
		return sent;
	return sent == vfd->batch.count ? 0 : -EIO;
}

static int vfd_start(struct auxtext_panel *panel, bool reset)
{
	struct vfd *vfd = to_vfd(panel);

	vfd->watch = (struct vfd_watch){};
	auxtext_vfd_encode_start(&vfd->batch, &vfd->state, &vfd->settings, reset);
	return send_batch(vfd);
}

static int vfd_define(struct auxtext_panel *panel, unsigned int slot,
		      const struct auxtext_dots *dots)
{
	struct vfd *vfd = to_vfd(panel);

	auxtext_vfd_encode_glyph(&vfd->batch, &vfd->state, slot, dots);
	return send_batch(vfd);
}

static int vfd_paint(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	struct vfd *vfd = to_vfd(panel);

	auxtext_vfd_encode_frame(&vfd->batch, &vfd->state, &vfd->settings, frame);
	return send_batch(vfd);
}

/* Returns how many of the bytes have left. The caller has borrowed the wire. */
ssize_t vfd_send_raw(struct vfd *vfd, const u8 *bytes, size_t count)
{
	int ret;

	auxtext_vfd_encode_letters(&vfd->batch, &vfd->state);
	ret = send_batch(vfd);
	return ret ?: send_bytes(vfd, bytes, count);
}

static const struct auxtext_ops vfd_ops = {
	.start		= vfd_start,
	.define		= vfd_define,
	.paint		= vfd_paint,
	.reclaim	= vfd_reclaim,
};

/**
 * auxtext_vfd_has_baud() - whether a model's jumpers can choose a rate
 * @model: the model
 * @baud: the rate
 *
 * Return: true if they can.
 */
bool auxtext_vfd_has_baud(const struct vfd_model *model, unsigned int baud)
{
	static const unsigned int rates[] = { 2400, 4800, 9600, 19200, 38400, 57600, 115200 };

	for (size_t i = 0; i < ARRAY_SIZE(rates); i++)
		if (rates[i] == baud)
			return baud <= model->max_baud;
	return false;
}
EXPORT_SYMBOL_GPL(auxtext_vfd_has_baud);

/**
 * auxtext_vfd_init() - make a pole display's panel ready for auxtext_vfd_register()
 * @vfd: memory for it
 * @ops: its port's operations
 * @port: their data
 * @wiring: a description that the caller has checked
 */
void auxtext_vfd_init(struct vfd *vfd, const struct vfd_port_ops *ops, void *port,
		      const struct vfd_wiring *wiring)
{
	const struct vfd_model *model = wiring->model;

	memset(vfd, 0, sizeof(*vfd));
	vfd->ops = ops;
	vfd->port = port;
	vfd->wiring = *wiring;
	vfd->settings.model = model;
	vfd->settings.brightness = VFD_BRIGHTNESS_MAX;
	vfd->settings.hardware_scroll = VFD_SCROLL_SAFE;

	vfd->panel = (struct auxtext_panel){
		.kind = "vfd",
		.ida = &vfd_ida,
		.model = model->name,
		.ops = &vfd_ops,
		.groups = auxtext_vfd_groups,
		.rom = model->rom,
		.rom_pages = model->page_count,
		.columns = VFD_COLUMNS,
		.rows = VFD_ROWS,
		.cell_height = VFD_CELL_HEIGHT,
		.slots = model->slots ?: wiring->slots,
		.capabilities = model->capabilities,
	};
	vfd->settings.slots = auxtext_slots_in_use(&vfd->panel);
}
EXPORT_SYMBOL_GPL(auxtext_vfd_init);

MODULE_DESCRIPTION("Pole displays");
MODULE_LICENSE("GPL");
