// SPDX-License-Identifier: GPL-2.0-or-later
/* Draws the emulated pole display's view on the real display. */
#include <sys/param.h>

#include "emulate.h"

static int put_glyph(struct auxtext_update *update, unsigned int row, unsigned int column,
		     const struct pole_glyph *glyph)
{
	uint8_t dots[AUXTEXT_CELL_ROWS] = { 0 };

	for (unsigned int y = 0, bit = POLE_GLYPH_HEIGHT - 1; y < POLE_GLYPH_HEIGHT; y++, bit--)
		for (unsigned int x = 0; x < POLE_GLYPH_WIDTH; x++)
			dots[y] = dots[y] << 1 | (glyph->columns[x] >> bit & 1);
	return auxtext_update_put_dots(update, row, column, dots);
}

/*
 * If there is no room for the cell's glyph, show the character of its code instead, as a real pole
 * display does when its glyph memory is full.
 */
static int put_cell(struct auxtext_update *update, unsigned int row, unsigned int column,
		    const struct pole_cell *cell)
{
	if (cell->glyph.defined && !put_glyph(update, row, column, &cell->glyph))
		return 0;
	return auxtext_update_put_char(update, row, column, cell->c ? cell->c : ' ');
}

static int put_row(struct auxtext_update *update, const struct pole_view *view, unsigned int row,
		   unsigned int width)
{
	uint8_t from[POLE_COLUMNS];
	size_t count = pole_fit(view, row, width, from);

	for (unsigned int x = 0; x < count; x++) {
		if (from[x] == POLE_GAP)
			continue;
		if (put_cell(update, row, x, &view->cells[row][from[x]]))
			return -1;
		if (view->cursor && view->y == row && view->x == from[x] &&
		    auxtext_update_put_cursor(update, row, x))
			return -1;
	}
	return 0;
}

static int put_view(struct auxtext_update *update, const struct pole_view *view, unsigned int rows,
		    unsigned int width)
{
	for (unsigned int row = 0; row < rows; row++) {
		if (auxtext_update_put_text(update, row, 0, width, "", AUXTEXT_ALIGN_LEFT))
			return -1;
		if (row < POLE_ROWS && view->blink != POLE_BLINK_DARK &&
		    put_row(update, view, row, width))
			return -1;
	}
	return 0;
}

/* Replaces the whole screen, in one update. The driver sends only what differs. */
int draw_cells(struct auxtext_display *display, const struct pole_view *view)
{
	int rows = auxtext_display_get_rows(display);
	struct auxtext_update *update = rows < 0 ? NULL : auxtext_update_new(display);
	int result;

	if (!update)
		return -1;

	result = put_view(update, view, rows, auxtext_display_get_columns(display));
	if (!result)
		result = auxtext_update_send(update);
	auxtext_update_free(update);
	return result;
}

/*
 * Returns false if the caller should try again later, because udev grants access to the settings
 * only after the device node. A setting that the display lacks is ignored. So are other errors,
 * which will be reported when the cells are drawn.
 */
static bool set(struct auxtext_display *display, const char *name, const char *value)
{
	static bool refused;

	if (!auxtext_display_set_setting(display, name, value) || errno != EACCES)
		return true;

	if (!refused)
		complain("%s: no permission to set %s; 'auxtext doctor' says what to do",
			 auxtext_display_get_name(display), name);
	refused = true;
	return false;
}

static unsigned int blink_ms(const struct pole_view *view)
{
	return view->blink == POLE_BLINK_DARK ? 0 : view->blink * POLE_BLINK_MS;
}

static unsigned long get(const struct auxtext_display *display, const char *name, int base,
			 unsigned long absent)
{
	char *text = auxtext_display_get_setting(display, name);
	unsigned long value = text ? strtoul(text, NULL, base) : absent;

	free(text);
	return value;
}

/* Gives @view the settings that the display has now. */
void read_settings(const struct auxtext_display *display, struct pole_view *view)
{
	view->brightness = get(display, "brightness", 10, POLE_BRIGHTEST);
	view->blink = MIN(howmany(get(display, "blink_ms", 10, 0), POLE_BLINK_MS),
			  POLE_BLINK_DARK - 1);
	view->annunciators = get(display, "annunciators", 16, 0);
}

/*
 * Applies only the settings that the client has changed, so that a value which the user has set by
 * hand lasts until the client changes it.
 */
void draw_settings(struct auxtext_display *display, const struct pole_view *view,
		   struct pole_view *applied)
{
	char value[16];

	snprintf(value, sizeof(value), "%u", view->brightness);
	if (view->brightness != applied->brightness && set(display, "brightness", value))
		applied->brightness = view->brightness;

	if (blink_ms(view) != blink_ms(applied)) {
		unsigned long most = get(display, "blink_max_ms", 10, 0);

		snprintf(value, sizeof(value), "%lu", MIN(blink_ms(view), most));
		if (set(display, "blink_ms", value))
			applied->blink = view->blink;
	}

	snprintf(value, sizeof(value), "%x", view->annunciators);
	if (view->annunciators != applied->annunciators && set(display, "annunciators", value))
		applied->annunciators = view->annunciators;
}
