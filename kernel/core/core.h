/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_CORE_H
#define AUXTEXT_CORE_H

#include <auxtext/display.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>

#include "../text/glass.h"
#include "../text/screen.h"
#include "../text/table.h"
#include "timers.h"

/* How far to trust the record of the glass, which is what the display really shows. */
enum auxtext_doubt {
	DOUBT_NONE,
	DOUBT_AGED,	/* probably right, but send everything again without flicker */
	DOUBT_LOST,	/* unknown: reset the display and start again */
	DOUBT_FOREIGN,	/* the driver's own bytes are showing, until a user's update */
};

/* Who has the wire to the display. */
enum auxtext_wire {
	WIRE_FREE,
	WIRE_BORROWED,		/* the driver has it, and writers wait for its return */
	WIRE_OPEN_ENDED,	/* the driver has it indefinitely; writers do not wait */
};

/* One display. It lives until its driver and the last open file have let go. */
struct auxtext_display {
	struct device dev;
	struct cdev cdev;
	int id;
	struct auxtext_panel *panel;		/* must not be used once @gone is set */
	struct notifier_block fonts_notifier;
	wait_queue_head_t wait;			/* woken when @done, @wire or @gone changes */
	struct work_struct update_work;
	struct work_struct refresh_work;

	/* Written with both locks held, so either is enough to read them. */
	bool gone;
	struct auxtext_glyphs table;
	struct auxtext_screen snapshot;		/* what the last update set out to show */

	/* Guards the members from here down to bus_lock. It is never held during I/O. */
	struct mutex lock;
	struct auxtext_screen screen;
	unsigned long wanted;			/* counts the requests for an update */
	unsigned long done;			/* the last that was carried out */
	int error;				/* and its result */
	bool for_user;				/* one of the open requests is a user's */
	enum auxtext_doubt doubt;
	enum auxtext_wire wire;
	unsigned int hold_row;			/* if not 0, rows from here are not blanked yet */
	unsigned int hold_last_row;		/* the greatest hold_row of this hold */
	bool dark;				/* idle_ms has passed */
	unsigned int refresh_ms;
	unsigned int idle_ms;
	enum auxtext_at_shutdown at_shutdown;
	struct auxtext_timers timers;

	/* Guards the driver's state and the members below. Take it before @lock. */
	struct mutex bus_lock;
	struct auxtext_picture picture;
	struct auxtext_glass glass;
};

/* All of a display's glyphs as one font. Its lookup takes the display's lock. */
struct auxtext_display_font {
	struct auxtext_font font;
	struct auxtext_display *display;
	unsigned int height;
	bool reread;				/* bypass the font ROMs' caches */
};

static inline struct auxtext_display *to_auxtext_display(struct device *dev)
{
	return container_of(dev, struct auxtext_display, dev);
}

/* Like mutex_lock(), but fails if the display is gone. */
static inline int __must_check auxtext_lock(struct auxtext_display *display)
{
	mutex_lock(&display->lock);
	if (!display->gone)
		return 0;
	mutex_unlock(&display->lock);
	return -ENODEV;
}

/* Like mutex_lock_interruptible(), but also fails if the display is gone. */
static inline int __must_check auxtext_lock_bus(struct auxtext_display *display)
{
	if (mutex_lock_interruptible(&display->bus_lock))
		return -ERESTARTSYS;
	if (!display->gone)
		return 0;
	mutex_unlock(&display->bus_lock);
	return -ENODEV;
}

/* Each file calls only those above it. display.c comes last. */

/* font.c */
void auxtext_display_font_init(struct auxtext_display_font *all, struct auxtext_display *display,
			       bool reread);
void auxtext_fonts_watch(struct notifier_block *notifier);
void auxtext_fonts_unwatch(struct notifier_block *notifier);

/* paint.c */
int auxtext_paint(struct auxtext_display *display, enum auxtext_doubt doubt, bool dark);

/* snapshot.c */
bool auxtext_hold_begin(struct auxtext_display *display);
bool auxtext_hold_end(struct auxtext_display *display);
void auxtext_hold_start_timer(struct auxtext_display *display);
void auxtext_note_change(struct auxtext_display *display);
void auxtext_take_snapshot(struct auxtext_display *display);

/* update.c */
void auxtext_update_init(struct auxtext_display *display);
int auxtext_update_now(struct auxtext_display *display);
void auxtext_update_stop(struct auxtext_display *display);
unsigned long auxtext_queue_update(struct auxtext_display *display);
unsigned long auxtext_request(struct auxtext_display *display);
void auxtext_redraw(struct auxtext_display *display, enum auxtext_doubt doubt);
void auxtext_refresh(struct auxtext_display *display);

/* wait.c */
int auxtext_wait_while_free(struct auxtext_display *display, unsigned long request);
int auxtext_wait_written(struct auxtext_display *display, unsigned long request);
int auxtext_wait_synced(struct auxtext_display *display, unsigned long request);
int auxtext_show_interruptible(struct auxtext_display *display);
int auxtext_show(struct auxtext_display *display);

/* cells.c */
int auxtext_tell_cells(struct auxtext_display *display, struct auxtext_cells __user *argument,
		       bool trial);

/* ioctl.c */
long auxtext_ioctl(struct auxtext_display *display, bool writable, unsigned int command,
		   void __user *argument);

/* file.c */
extern const struct file_operations auxtext_fops;

/* sysfs.c */
extern const struct attribute_group *auxtext_groups[];

#endif /* AUXTEXT_CORE_H */
