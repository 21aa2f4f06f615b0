/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_VFD_H
#define AUXTEXT_VFD_H

#include "encode.h"
#include "watch.h"

struct vfd;
struct vfd_raw;

/**
 * struct vfd_port_ops - the serial port of the module. Time-outs are in jiffies.
 * @write: queues bytes, and returns how many or an error
 * @drain: waits until they have left
 * @discard: drops those that have not
 */
struct vfd_port_ops {
	ssize_t (*write)(struct vfd *vfd, const u8 *bytes, size_t count, long timeout);
	void (*drain)(struct vfd *vfd, long timeout);
	void (*discard)(struct vfd *vfd);
};

/**
 * struct vfd_wiring - a display and its wiring, as the user describes them
 * @model: the display
 * @baud: the port's rate
 * @flow_control: the port obeys CTS
 * @slots: the user glyphs of a model that leaves them to the user, or else 0
 */
struct vfd_wiring {
	const struct vfd_model *model;
	unsigned int baud;
	bool flow_control;
	unsigned int slots;
};

struct vfd {
	struct auxtext_panel panel;
	const struct vfd_port_ops *ops;
	void *port;
	struct vfd_wiring wiring;
	struct vfd_settings settings;
	struct vfd_state state;
	struct vfd_batch batch;
	struct vfd_watch watch;
	struct vfd_raw *raw;
};

static inline struct vfd *to_vfd(struct auxtext_panel *panel)
{
	return container_of(panel, struct vfd, panel);
}

bool auxtext_vfd_has_baud(const struct vfd_model *model, unsigned int baud);
void auxtext_vfd_init(struct vfd *vfd, const struct vfd_port_ops *ops, void *port,
		      const struct vfd_wiring *wiring);
ssize_t vfd_send_raw(struct vfd *vfd, const u8 *bytes, size_t count);

/* raw.c */
int auxtext_vfd_register(struct device *parent, struct vfd *vfd);
void auxtext_vfd_unregister(struct vfd *vfd);
int vfd_self_test(struct vfd_raw *raw);
void vfd_reclaim(struct auxtext_panel *panel);

static inline bool vfd_takes_flow_control(const struct vfd_model *model)
{
	return model->features & VFD_SMALL_BUFFER;
}

static inline bool vfd_takes_slots(const struct vfd_model *model, unsigned int slots)
{
	return slots <= (model->slots ? 0 : VFD_USER_CODES);
}

extern const struct attribute_group *auxtext_vfd_groups[];

#endif /* AUXTEXT_VFD_H */
