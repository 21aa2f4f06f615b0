/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXTEXT_VFD_PLAN_H
#define AUXTEXT_VFD_PLAN_H

#include "batch.h"
#include "model.h"

#define VFD_ROWS		2
#define VFD_COLUMNS		20
#define VFD_CELLS		(VFD_ROWS * VFD_COLUMNS)
#define VFD_CELL_HEIGHT		7
#define VFD_USER_CODES		95	/* a user glyph takes the code of an ASCII character */

#define VFD_BRIGHTNESS_MAX	4
#define VFD_BLINK_MAX		254

/**
 * enum vfd_scroll - the uses of horizontal scroll mode that are allowed
 * @VFD_SCROLL_NEVER: none
 * @VFD_SCROLL_SAFE: BS and HT at the ends of a row, on which the datasheets are firm
 * @VFD_SCROLL_ONE_BYTE: also a character at the right end, taken to scroll the row first
 */
enum vfd_scroll {
	VFD_SCROLL_NEVER,
	VFD_SCROLL_SAFE,
	VFD_SCROLL_ONE_BYTE,
};

/**
 * struct vfd_settings - what the encoder knows besides the frame
 * @model: the display
 * @slots: the user glyphs to use
 * @brightness: 1 to VFD_BRIGHTNESS_MAX
 * @blink: in the model's steps
 * @annunciators: a bit for each column
 * @hardware_scroll: an &enum vfd_scroll
 */
struct vfd_settings {
	const struct vfd_model *model;
	unsigned int slots;
	unsigned int brightness;
	unsigned int blink;
	unsigned int annunciators;
	unsigned int hardware_scroll;
};

/* The display's state after the last batch. A u16 may be AUXTEXT_UNKNOWN. */
struct vfd_state {
	u16 cells[VFD_CELLS];
	u16 annunciators[VFD_COLUMNS];
	u16 page;		/* an index into the model's pages */
	u16 user_glyphs;
	u16 brightness;
	u16 blink;
	u8 cursor;
	u8 swept;		/* how far the search for stray glyphs has come */
	bool scrolling;
	bool strays;		/* any code may have a glyph, which would hide its letter */
	bool defined;		/* a glyph was sent since the last start */
	enum vfd_scroll scrolled;	/* the riskiest kind used since the last start */
};

/*
 * The slots take the lowest codes after the space. The space is left out, since a glyph there might
 * show in cleared cells. A corrupted byte of ESC & can move a glyph only to a lower code, so the
 * space is the only code outside the slots where the glyph can end up.
 */
static inline u8 vfd_slot_code(unsigned int slot)
{
	return '!' + slot;
}

static inline bool vfd_is_slot_code(const struct vfd_settings *settings, u8 code)
{
	return code >= vfd_slot_code(0) && code < vfd_slot_code(settings->slots);
}

/* Adds to @batch. */
void auxtext_vfd_plan_cells(struct vfd_batch *batch, struct vfd_state *state,
			    const struct vfd_settings *settings, const struct auxtext_frame *frame);

#endif /* AUXTEXT_VFD_PLAN_H */
