// SPDX-License-Identifier: LGPL-2.1-or-later
/* The back end for graphic panels, which the library draws on. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display/update.h"
#include "fb.h"

/* A writer that keeps the lock for this long has been stopped. */
#define LOCK_WAIT_MS	5000

/* Another program may pan the framebuffer or change its mode, so each use asks anew. */
static int get_format(const struct auxtext_display *display, struct ax_format *format)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;

	if (ax_control(display, FBIOGET_FSCREENINFO, &fix, sizeof(fix)) ||
	    ax_control(display, FBIOGET_VSCREENINFO, &var, sizeof(var)))
		return -1;
	return ax_format_init(format, &fix, &var);
}

static void set_grid(struct auxtext_display *display, const struct ax_format *format,
		     struct ax_size cell)
{
	struct ax_grid grid = ax_grid_of(format, cell);

	display->fb->grid = grid;
	display->info.columns = grid.columns;
	display->info.rows = grid.rows;
	display->info.cell_width = cell.width;
	display->info.cell_height = cell.height;
	display->info.slots = grid.columns * grid.rows;
}

static int fb_init(struct auxtext_display *display)
{
	struct ax_format format;

	display->fb = calloc(1, sizeof(*display->fb));
	if (!display->fb || get_format(display, &format))
		return -1;

	set_grid(display, &format, (struct ax_size){ AX_FB_CELL_WIDTH, AX_FB_CELL_HEIGHT });
	return 0;
}

static void fb_release(struct auxtext_display *display)
{
	if (display->fb)
		ax_fonts_free(display->fb->fonts);
	free(display->fb);
}

static struct ax_fonts *get_fonts(const struct auxtext_display *display)
{
	if (!display->fb->fonts)
		display->fb->fonts = ax_fonts_new(NULL, 0);
	return display->fb->fonts;
}

static int fb_set_font(struct auxtext_display *display, const char *font, unsigned int height)
{
	struct ax_format format;
	struct ax_fonts *fonts;
	struct ax_size cell;

	if (get_format(display, &format))
		return -1;
	if (height > AUXTEXT_FONT_SIZE_MAX)
		return ax_fail(ERANGE);

	fonts = ax_fonts_new(font, height);
	if (!fonts)
		return -1;

	cell = ax_fonts_get_cell(fonts);
	if ((font || height) && (cell.width > format.width || cell.height > format.height)) {
		ax_fonts_free(fonts);
		return ax_fail(EOVERFLOW);
	}

	ax_fonts_free(display->fb->fonts);
	display->fb->fonts = fonts;
	set_grid(display, &format, cell);
	return 0;
}

static int fb_make_line(struct ax_line *line, const char *text,
			const struct auxtext_display *display, struct ax_repertoire *repertoire)
{
	struct ax_fonts *fonts = get_fonts(display);

	return fonts ? ax_line_draw(line, text, fonts, repertoire) : -1;
}

static struct auxtext_cell answer(uint32_t c, uint32_t flags)
{
	struct auxtext_cell cell = { .codepoint = c, .shown = c, .match = AUXTEXT_MATCH_EXACT };

	if (flags & AX_NOTE_UNSHAPED) {
		cell.match = AUXTEXT_MATCH_FALLBACK;
		cell.flags = AX_CELL_UNSHAPED;
	}
	if (flags & AX_NOTE_LOST) {
		cell.match = AUXTEXT_MATCH_LOST;
		cell.shown = '?';
	}
	return cell;
}

static int fb_try_cells(const struct auxtext_display *display, struct auxtext_cell *cells,
			size_t count)
{
	struct ax_fonts *fonts = get_fonts(display);

	if (!fonts)
		return -1;

	for (size_t i = 0; i < count; i++) {
		uint32_t c = cells[i].codepoint;
		struct ax_found found;
		bool lost = c <= AX_LAST_CHAR && ax_fonts_find(fonts, c, &found);

		if (lost && errno != ENOENT)
			return -1;
		cells[i] = answer(c, lost ? AX_NOTE_LOST : 0);
	}
	return 0;
}

/*
 * Keeps this library's other writers out while lines are read, changed and written back.
 * Anyone who may read the panel can take a read lock, so that kind holds nobody up.
 */
static int lock(const struct auxtext_display *display)
{
	for (unsigned int ms = 0; display->writable; ms++) {
		struct flock whole = { .l_type = F_WRLCK };

		if (!fcntl(display->fd, F_OFD_SETLK, &whole) ||
		    fcntl(display->fd, F_OFD_GETLK, &whole) || whole.l_type == F_RDLCK)
			break;
		if (ms == LOCK_WAIT_MS)
			return ax_fail(EBUSY);
		usleep(1000);
	}
	return 0;
}

static void unlock(const struct auxtext_display *display)
{
	int error = errno;

	fcntl(display->fd, F_OFD_SETLK, &(struct flock){ .l_type = F_UNLCK });
	errno = error;
}

/* Fails if the mode no longer has room for just the handle's cells. */
static int get_same_format(const struct auxtext_display *display, struct ax_format *format)
{
	const struct ax_grid *grid = &display->fb->grid;
	struct ax_grid now;

	if (get_format(display, format))
		return -1;
	now = ax_grid_of(format, grid->cell);
	return memcmp(&now, grid, sizeof(now)) ? ax_fail(ESTALE) : 0;
}

static int fb_get_rows(const struct auxtext_display *display)
{
	struct ax_format format;

	return get_same_format(display, &format) ? -1 : (int)display->info.rows;
}

static int write_all(const struct auxtext_display *display)
{
	struct ax_format format;
	struct ax_band band;
	int result;

	if (get_format(display, &format) || lock(display))
		return -1;
	result = ax_band_read(&band, display->fd, &format, 0, format.height);
	if (!result) {
		ax_band_touch(&band);
		result = ax_band_write(&band);
	}
	unlock(display);
	ax_band_release(&band);
	return result;
}

static int flush(const struct auxtext_display *display, bool dark)
{
	int result = display->transport->flush(display, dark);

	return result > 0 ? write_all(display) : result;
}

static int fb_send(struct auxtext_update *update)
{
	const struct auxtext_display *display = update->display;
	struct ax_fonts *fonts = get_fonts(display);
	struct ax_format format;
	bool dark;
	int result;

	if (!fonts || get_same_format(display, &format) || ax_canvas_put_rest(update, fonts) ||
	    lock(display))
		return -1;
	result = ax_paint(update, &format, &dark);
	unlock(display);
	return result ? -1 : flush(display, dark);
}

/* Sets the record's note that the panel is to stay off, unless @dark is -1. Returns that note. */
static int exchange_dark(const struct auxtext_display *display, int dark)
{
	struct ax_record *record;
	struct ax_format format;

	if (get_format(display, &format) || lock(display))
		return -1;
	record = ax_record_load(display, &format, &display->fb->grid, true);
	if (record && dark >= 0) {
		record->dark = dark;
		ax_record_save(display, record);
	}
	unlock(display);

	dark = record ? (int)record->dark : -1;
	free(record);
	return dark;
}

int ax_fb_get_dark(const struct auxtext_display *display)
{
	return exchange_dark(display, -1);
}

int ax_fb_set_dark(const struct auxtext_display *display, bool dark)
{
	if (exchange_dark(display, dark) < 0)
		return -1;
	display->fb->unblanked = false;
	return dark ? ioctl(display->fd, FBIOBLANK, FB_BLANK_POWERDOWN) : flush(display, false);
}

/* What the panel shows, in the cells that were last drawn, to free(). */
static struct ax_record *read_record(const struct auxtext_display *display)
{
	struct ax_record *record = NULL;
	struct ax_format format;
	struct ax_band band;

	if (get_format(display, &format) || lock(display))
		return NULL;
	if (!ax_band_read(&band, display->fd, &format, 0, format.height))
		record = ax_record_load(display, &format, &display->fb->grid, true);
	unlock(display);

	if (record)
		ax_record_verify(record, &band);
	ax_band_release(&band);
	return record;
}

static char *fb_read(struct auxtext_display *display)
{
	struct ax_record *record = read_record(display);
	char *text = record ? ax_record_text(record) : NULL;

	free(record);
	return text;
}

static int fb_get_cells(const struct auxtext_display *display, struct auxtext_cell *cells)
{
	struct ax_record *record = read_record(display);
	unsigned int count = display->info.rows * display->info.columns;

	if (!record)
		return -1;
	if (memcmp(&record->grid, &display->fb->grid, sizeof(record->grid)) != 0) {
		free(record);
		return ax_fail(EDOM);
	}

	for (size_t i = 0; i < count; i++)
		cells[i] = answer(record->notes[i].c, record->notes[i].flags);
	free(record);
	return (int)count;
}

static int fb_refresh(struct auxtext_display *display)
{
	int dark = ax_fb_get_dark(display);

	display->fb->unblanked = false;
	return dark < 0 || write_all(display) ? -1 : flush(display, dark);
}

const struct ax_backend ax_fb_backend = {
	.capabilities = AUXTEXT_DISPLAY_GRAPHIC,
	.init = fb_init,
	.release = fb_release,
	.get_rows = fb_get_rows,
	.make_line = fb_make_line,
	.draw_line = ax_canvas_put_line,
	.send = fb_send,
	.read = fb_read,
	.get_cells = fb_get_cells,
	.try_cells = fb_try_cells,
	.refresh = fb_refresh,
	.set_font = fb_set_font,
};
