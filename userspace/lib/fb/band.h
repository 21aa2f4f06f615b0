/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* Some lines of a framebuffer, copied into memory to be drawn in. */
#ifndef AUXTEXT_FB_BAND_H
#define AUXTEXT_FB_BAND_H

#include "format.h"

/**
 * struct ax_band - the lines from @top up to @bottom
 * @fd: the framebuffer
 * @format: its format
 * @top: the first line
 * @bottom: the line after the last
 * @changed_top: likewise, of the lines that have changed
 * @changed_bottom: 0 if there are none
 * @changed_left: the first dot that has changed in any line
 * @changed_right: the dot after the last
 * @bytes: the copy
 */
struct ax_band {
	int fd;
	struct ax_format format;
	unsigned int top;
	unsigned int bottom;
	unsigned int changed_top;
	unsigned int changed_bottom;
	unsigned int changed_left;
	unsigned int changed_right;
	uint8_t *bytes;
};

/* A rectangle of the panel, in dots. What lies outside a band is dark, and cannot be drawn in. */
struct ax_area {
	unsigned int x;
	unsigned int y;
	unsigned int width;
	unsigned int height;
};

int ax_band_read(struct ax_band *band, int fd, const struct ax_format *format, unsigned int top,
		 unsigned int bottom);
void ax_band_release(struct ax_band *band);
void ax_band_put(struct ax_band *band, const struct ax_area *area, const uint8_t *dots,
		 size_t pitch);
uint32_t ax_band_hash(const struct ax_band *band, const struct ax_area *area);
void ax_band_touch(struct ax_band *band);
int ax_band_write(const struct ax_band *band);

#endif
