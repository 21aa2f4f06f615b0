/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* The back end for graphic panels. */
#ifndef AUXTEXT_FB_H
#define AUXTEXT_FB_H

#include "record.h"

/**
 * struct ax_fb - a handle's own data
 * @grid: its cells
 * @fonts: NULL until they are needed
 * @unblanked: this handle has switched the panel on; for drivers that do not report that
 */
struct ax_fb {
	struct ax_grid grid;
	struct ax_fonts *fonts;
	bool unblanked;
};

/**
 * struct ax_canvas - the picture of an update, before it is copied to the panel
 * @grid: the cells that they were drawn for
 * @no_font: some character could not be drawn at all
 * @dots: a byte for each dot of all cells, line by line
 * @notes: one for each cell
 */
struct ax_canvas {
	struct ax_grid grid;
	bool no_font;
	uint8_t *dots;
	struct ax_note notes[];
};

/* draw.c */
int ax_canvas_put_line(struct auxtext_update *update, size_t index, unsigned int width,
		       const struct ax_line *line, const long *places, size_t count);
int ax_canvas_put_rest(struct auxtext_update *update, struct ax_fonts *fonts);

/* paint.c */
int ax_paint(const struct auxtext_update *update, const struct ax_format *format, bool *dark);

/* fb.c */
int ax_fb_get_dark(const struct auxtext_display *display);
int ax_fb_set_dark(const struct auxtext_display *display, bool dark);

/* settings.c */
bool ax_is_panel(const char *name);
char **ax_fb_list_settings(const struct auxtext_display *display);
ssize_t ax_fb_get_setting(const struct auxtext_display *display, const char *name,
			  char value[AX_SETTING_MAX]);
int ax_fb_set_setting(const struct auxtext_display *display, const char *name, const char *value);

#endif
