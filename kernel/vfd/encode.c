// SPDX-License-Identifier: GPL-2.0
/* The pole display's start-up, glyphs and settings as bytes. plan.c does the cells. */

#include <auxtext/compat.h>
#include <linux/bitmap.h>
#include <linux/bitops.h>

#include "commands.h"
#include "encode.h"

/*
 * How many HOM bytes it takes to finish a half-sent command. OWN_FILLER is enough for any of ours,
 * and FULL_FILLER for another program's ESC & with four glyphs.
 */
#define OWN_FILLER	16
#define FULL_FILLER	32

/* How many codes each refresh clears of stray glyphs, besides the space. See add_sweep(). */
#define SWEEP_STEP	3

/*
 * The display may be deselected or in the middle of a command, and the first byte
 * may get lost. HOM is harmless both as a command and as a parameter.
 */
static void add_resync(struct vfd_batch *batch, unsigned int filler)
{
	memset(batch->bytes, VFD_HOME, filler);
	batch->count = filler;
	vfd_add(batch, VFD_ESC, ESC_SELECT, SELECT_DISPLAY);
}

static unsigned int count_shown_slots(const struct vfd_state *state)
{
	DECLARE_BITMAP(seen, VFD_USER_CODES) = {};
	unsigned int count = 0;

	for (unsigned int cell = 0; cell < VFD_CELLS; cell++) {
		u16 symbol = state->cells[cell];

		if (!auxtext_is_slot(symbol) || test_bit(auxtext_code(symbol), seen))
			continue;
		__set_bit(auxtext_code(symbol), seen);
		count++;
	}
	return count;
}

/*
 * Noise on the wire can define a stray glyph, which uses up room in the display. One corrupted byte
 * can put it only on the space, so always delete that one. Worse noise can put it on any code.
 * Clear those codes a few at a time, or all at once if the screen needs every slot.
 */
static void add_sweep(struct vfd_batch *batch, struct vfd_state *state,
		      const struct vfd_settings *settings)
{
	unsigned int others = VFD_USER_CODES - 1 - settings->slots, step = SWEEP_STEP;

	if (settings->model->slots == VFD_USER_CODES)
		step = 0;	/* every code has room of its own */
	else if (settings->model->slots && count_shown_slots(state) == settings->model->slots)
		step = others;

	vfd_add(batch, VFD_ESC, ESC_UNDEFINE, ' ');
	for (unsigned int i = 0; i < step && i < others; i++) {
		u8 code = vfd_slot_code(settings->slots + state->swept);

		vfd_add(batch, VFD_ESC, ESC_UNDEFINE, code);
		state->swept = (state->swept + 1) % others;
	}
}

void auxtext_vfd_encode_start(struct vfd_batch *batch, struct vfd_state *state,
			      const struct vfd_settings *settings, bool reset)
{
	const u32 features = settings->model->features;
	const bool known = reset && !(features & VFD_OWN_DEFAULTS);

	add_resync(batch, reset ? FULL_FILLER : OWN_FILLER);
	if (reset)
		vfd_add(batch, VFD_ESC, ESC_INITIALISE);
	if (reset && !known)
		vfd_add(batch, VFD_ESC, ESC_SELECT, SELECT_DISPLAY);
	if (features & VFD_CURSOR)
		vfd_add(batch, VFD_US, US_CURSOR, 0);
	if (features & VFD_REVERSE)
		vfd_add(batch, VFD_US, US_REVERSE, 0);
	if (!known)
		vfd_add(batch, VFD_US, US_OVERWRITE, VFD_HOME, VFD_ESC, ESC_COUNTRY, COUNTRY_USA);
	if (!reset && state->defined)
		add_sweep(batch, state, settings);

	/*
	 * The code page at start-up depends on jumpers, and no datasheet says how the annunciators
	 * start, so both are unknown.
	 */
	*state = (struct vfd_state){
		.page = AUXTEXT_UNKNOWN,
		.user_glyphs = known ? 0 : AUXTEXT_UNKNOWN,
		.brightness = known ? VFD_BRIGHTNESS_MAX : AUXTEXT_UNKNOWN,
		.blink = reset ? 0 : AUXTEXT_UNKNOWN,
		.swept = reset ? 0 : state->swept,
		.strays = !known,
	};
	memset16(state->cells, reset ? AUXTEXT_BLANK : AUXTEXT_UNKNOWN, VFD_CELLS);
	memset16(state->annunciators, AUXTEXT_UNKNOWN, VFD_COLUMNS);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_vfd_encode_start);

/*
 * Switches the user glyphs off before raw bytes are sent. Our glyphs take the codes of ASCII
 * characters, and a raw writer expects to see those characters.
 */
void auxtext_vfd_encode_letters(struct vfd_batch *batch, struct vfd_state *state)
{
	batch->count = 0;
	if (state->user_glyphs == 1)
		vfd_add_if_new(batch, VFD_ESC, ESC_USER_GLYPHS, &state->user_glyphs, 0);
}

void auxtext_vfd_encode_self_test(struct vfd_batch *batch)
{
	add_resync(batch, FULL_FILLER);
	vfd_add(batch, VFD_US, US_SELF_TEST);
}

void auxtext_vfd_encode_glyph(struct vfd_batch *batch, struct vfd_state *state, unsigned int slot,
			      const struct auxtext_dots *dots)
{
	u8 columns[AUXTEXT_GLYPH_WIDTH] = {};
	u8 code = vfd_slot_code(slot);

	/* Columns go from the left, with the top dot in bit 6. Some makes want all five. */
	for (unsigned int x = 0; x < AUXTEXT_GLYPH_WIDTH; x++)
		for (unsigned int y = 0; y < VFD_CELL_HEIGHT; y++)
			if (dots->rows[y] & BIT(AUXTEXT_GLYPH_WIDTH - 1 - x))
				columns[x] |= BIT(VFD_CELL_HEIGHT - 1 - y);

	batch->count = 0;
	vfd_add(batch, VFD_ESC, ESC_DEFINE, 1, code, code, AUXTEXT_GLYPH_WIDTH);
	vfd_add_bytes(batch, columns, AUXTEXT_GLYPH_WIDTH);
	state->defined = true;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_vfd_encode_glyph);

static void add_annunciators(struct vfd_batch *batch, struct vfd_state *state, unsigned int mask)
{
	bool all_alike = !mask || hweight32(mask) == VFD_COLUMNS;

	for (unsigned int x = 0; x < VFD_COLUMNS; x++) {
		bool on = mask & BIT(x);

		if (state->annunciators[x] == on)
			continue;
		vfd_add(batch, VFD_US, US_ANNUNCIATOR, on, all_alike ? ALL_ANNUNCIATORS : x + 1);
		memset16(state->annunciators + x, on, all_alike ? VFD_COLUMNS - x : 1);
	}
}

void auxtext_vfd_encode_frame(struct vfd_batch *batch, struct vfd_state *state,
			      const struct vfd_settings *settings,
			      const struct auxtext_frame *frame)
{
	batch->count = 0;
	if (!frame->on)
		vfd_add_if_new(batch, VFD_US, US_BLINK, &state->blink, BLINK_DARK);
	/*
	 * A user who lowers hardware_scroll has probably seen scrolling go wrong, so write every
	 * cell again.
	 */
	if (state->scrolled > settings->hardware_scroll) {
		vfd_add(batch, VFD_HOME);
		memset16(state->cells, AUXTEXT_UNKNOWN, VFD_CELLS);
		state->cursor = 0;
		state->scrolled = VFD_SCROLL_NEVER;
	}
	vfd_add_if_new(batch, VFD_US, US_BRIGHTNESS, &state->brightness, settings->brightness);
	auxtext_vfd_plan_cells(batch, state, settings, frame);
	if (settings->model->features & VFD_ANNUNCIATORS)
		add_annunciators(batch, state, settings->annunciators);
	if (frame->on)
		vfd_add_if_new(batch, VFD_US, US_BLINK, &state->blink, settings->blink);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_vfd_encode_frame);
