/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_VFD_ENCODE_H
#define AUXTEXT_VFD_ENCODE_H

#include <auxtext/display.h>
#include <linux/string.h>

#define VFD_ROWS		2
#define VFD_COLUMNS		20
#define VFD_CELLS		(VFD_ROWS * VFD_COLUMNS)
#define VFD_CELL_HEIGHT		7
#define VFD_SLOTS		4
#define VFD_PAGES		8
#define VFD_FIRST_PAGED		0x80	/* the codes below are the same on all pages */

#define VFD_BRIGHTNESS_MAX	4
#define VFD_BLINK_MAX		254
#define VFD_BLINK_STEP_MS	13

/* More than all cells, each with a move and a change of page, and all settings. */
#define VFD_BATCH_MAX		512

struct vfd_batch {
	unsigned int count;
	u8 bytes[VFD_BATCH_MAX];
};

/**
 * struct vfd_settings - what the module is told besides the frame
 * @pages: the character of each code of each page, or 0
 * @brightness: 1 to VFD_BRIGHTNESS_MAX
 * @blink: in steps of VFD_BLINK_STEP_MS
 * @annunciators: a bit for each column
 * @hardware_scroll: the module's horizontal scroll mode may be used
 */
struct vfd_settings {
	const u16 (*pages)[AUXTEXT_PAGE_SIZE];
	unsigned int brightness;
	unsigned int blink;
	unsigned int annunciators;
	unsigned int hardware_scroll;
};

/* The module's state after the last batch. A u16 may be AUXTEXT_UNKNOWN. */
struct vfd_state {
	u16 cells[VFD_CELLS];
	u16 annunciators[VFD_COLUMNS];
	u16 page;
	u16 user_glyphs;
	u16 brightness;
	u16 blink;
	u8 cursor;
	bool scrolling;
	bool scrolled;	/* a row was scrolled since the last start */
	bool defined;	/* a glyph was sent since the last start */
};

extern const u8 vfd_slot_codes[VFD_SLOTS];

static inline void vfd_add_bytes(struct vfd_batch *batch, const u8 *bytes, unsigned int count)
{
	memcpy(batch->bytes + batch->count, bytes, count);
	batch->count += count;
}

#define vfd_add(batch, ...) \
	vfd_add_bytes(batch, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

/* Sends a command with one parameter, unless the module has that value already. */
static inline void vfd_add_if_new(struct vfd_batch *batch, u8 prefix, u8 command, u16 *known,
				  u8 value)
{
	if (*known != value)
		vfd_add(batch, prefix, command, value);
	*known = value;
}

/* Each fills @batch. */
void vfd_encode_start(struct vfd_batch *batch, struct vfd_state *state, bool reset);
void vfd_encode_self_test(struct vfd_batch *batch);
void vfd_encode_glyph(struct vfd_batch *batch, struct vfd_state *state, unsigned int slot,
		      const struct auxtext_dots *dots);
void vfd_encode_frame(struct vfd_batch *batch, struct vfd_state *state,
		      const struct vfd_settings *settings, const struct auxtext_frame *frame);

/* Adds to @batch. */
void vfd_plan_cells(struct vfd_batch *batch, struct vfd_state *state,
		    const struct vfd_settings *settings, const struct auxtext_frame *frame);

#endif /* AUXTEXT_VFD_ENCODE_H */
