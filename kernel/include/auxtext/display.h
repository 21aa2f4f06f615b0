/* SPDX-License-Identifier: GPL-2.0 */
/* What a display driver gives the text core, and what it gets. */
#ifndef AUXTEXT_DISPLAY_H
#define AUXTEXT_DISPLAY_H

#include <auxtext/font.h>
#include <linux/auxtext.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/types.h>

struct attribute_group;
struct auxtext_display;
struct auxtext_panel;
struct device;
struct ida;

#define AUXTEXT_MAX_ROWS	4
#define AUXTEXT_MAX_COLUMNS	40
#define AUXTEXT_MAX_SLOTS	95
#define AUXTEXT_PAGE_SIZE	256

/*
 * A symbol is what a controller puts in a cell: AUXTEXT_SLOT + a glyph slot, or
 * page * AUXTEXT_PAGE_SIZE + a code in the ROM.
 */
#define AUXTEXT_BLANK		' '
#define AUXTEXT_SLOT		0x4000
#define AUXTEXT_UNKNOWN		0xffff	/* never in a frame: for a driver's record of the glass */

static inline bool auxtext_is_slot(u16 symbol)
{
	return symbol >= AUXTEXT_SLOT && symbol < AUXTEXT_SLOT + AUXTEXT_MAX_SLOTS;
}

/* The code on its page, or the number of the slot. */
static inline u8 auxtext_code(u16 symbol)
{
	return symbol % AUXTEXT_PAGE_SIZE;
}

/**
 * struct auxtext_frame - a picture in the controller's own terms
 * @cells: symbols; blank beyond the panel's edges
 * @shift: how far the controller has to shift all rows left
 * @x: the cursor's column
 * @y: the cursor's row
 * @on: the glass is lit
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @backlight: the backlight is on
 * @tall: the first row is at double height
 */
struct auxtext_frame {
	u16 cells[AUXTEXT_MAX_ROWS][AUXTEXT_MAX_COLUMNS];
	u8 shift;
	u8 x;
	u8 y;
	bool on;
	bool cursor;
	bool blink;
	bool backlight;
	bool tall;
};

/**
 * enum auxtext_glass_after - what a driver says of the glass when it returns the wire
 * @AUXTEXT_GLASS_INTACT: the display is as the last update left it
 * @AUXTEXT_GLASS_RESTORE_NOW: it may have changed, and is to show the screen again
 * @AUXTEXT_GLASS_RESTORE_LATER: the same, at a user's next update or after refresh_ms
 * @AUXTEXT_GLASS_LEAVE: it shows what the driver sent, until a user's next update
 */
enum auxtext_glass_after {
	AUXTEXT_GLASS_INTACT,
	AUXTEXT_GLASS_RESTORE_NOW,
	AUXTEXT_GLASS_RESTORE_LATER,
	AUXTEXT_GLASS_LEAVE,
};

/**
 * struct auxtext_ops - how to talk to a controller
 * @power: optional. Sets up the glass's supply from any state. It is invisible
 *	on a healthy display, unless @reset allows more.
 * @start: takes the controller from any state to one that obeys @define and
 *	@paint, and forgets what it showed. Invisible, like @power.
 * @define: puts dots in a slot. No cell shows the slot, or it has these dots.
 * @paint: sends what differs from the last frame, the driver's settings too
 * @reclaim: for a driver that borrows the wire. The display is being removed, so the driver
 *	returns the wire if it can, and never borrows it again.
 *
 * The calls may sleep, and all but @reclaim never overlap. After an error, the
 * next are @power and @start with @reset.
 */
struct auxtext_ops {
	int (*power)(struct auxtext_panel *panel, bool reset);
	int (*start)(struct auxtext_panel *panel, bool reset);
	int (*define)(struct auxtext_panel *panel, unsigned int slot,
		      const struct auxtext_dots *dots);
	int (*paint)(struct auxtext_panel *panel, const struct auxtext_frame *frame);
	void (*reclaim)(struct auxtext_panel *panel);
};

/**
 * struct auxtext_panel - a display, as its driver describes it
 * @kind: the name of the first such device
 * @ida: numbers the devices of this kind
 * @model: the controller or module
 * @ops: its operations
 * @groups: its own sysfs attributes
 * @rom: the character of each code of each ROM page, or 0. Page 0 has ASCII.
 * @rom_pages: the number of pages
 * @columns: the cells in a row
 * @rows: the rows
 * @cell_height: the dots down a cell
 * @slots: the glyph slots
 * @capabilities: a set of &enum auxtext_capability
 * @settle_ms: the wait between the operations power and start
 * @may_come_late: it gets its device node even if the first update fails
 * @display: private to the core
 */
struct auxtext_panel {
	const char *kind;
	struct ida *ida;
	const char *model;
	const struct auxtext_ops *ops;
	const struct attribute_group **groups;
	const u16 (*rom)[AUXTEXT_PAGE_SIZE];
	unsigned int rom_pages;
	unsigned int columns;
	unsigned int rows;
	unsigned int cell_height;
	unsigned int slots;
	u32 capabilities;
	unsigned int settle_ms;
	bool may_come_late;
	struct auxtext_display *display;
};

/*
 * How many slots are ever used. A panel with many slots uses only its first ones: enough for the
 * glyphs of one screen and of the next.
 */
static inline unsigned int auxtext_slots_in_use(const struct auxtext_panel *panel)
{
	return min(panel->slots, 2 * panel->columns * panel->rows);
}

int auxtext_register(struct device *parent, struct auxtext_panel *panel);
void auxtext_unregister(struct auxtext_panel *panel);
int devm_auxtext_register(struct device *parent, struct auxtext_panel *panel);
const char *auxtext_panel_name(const struct auxtext_panel *panel);
int auxtext_get_info(struct auxtext_panel *panel, struct auxtext_display_info __user *to);

/* A number from the firmware: @absent if there is none, and U32_MAX if it is malformed. */
static inline u32 auxtext_property(struct device *dev, const char *name, u32 absent)
{
	u32 value;

	if (!device_property_present(dev, name))
		return absent;
	return device_property_read_u32(dev, name, &value) ? U32_MAX : value;
}

/* For a driver's sysfs attributes. */
struct auxtext_panel *auxtext_dev_panel(struct device *dev);
int auxtext_parse_uint(const char *text, unsigned int base, unsigned int min, unsigned int max,
		       unsigned int *value);
int auxtext_lock_panel(struct auxtext_panel *panel);
void auxtext_unlock_panel(struct auxtext_panel *panel);
int auxtext_show_setting(struct auxtext_panel *panel, bool changed);
int auxtext_set_uint(struct auxtext_panel *panel, unsigned int *setting, unsigned int value);

/* For a driver that sends bytes of its own. */
void auxtext_borrow_wire(struct auxtext_panel *panel, bool open_ended);
void auxtext_return_wire(struct auxtext_panel *panel, enum auxtext_glass_after after);
void auxtext_flush(struct auxtext_panel *panel, bool wake);

#endif /* AUXTEXT_DISPLAY_H */
