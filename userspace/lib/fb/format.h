/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* How a framebuffer stores its dots. */
#ifndef AUXTEXT_FB_FORMAT_H
#define AUXTEXT_FB_FORMAT_H

#include <linux/fb.h>

#include "internal.h"

/**
 * struct ax_format - the visible part of a framebuffer
 * @width: the dots across it
 * @height: the dots down it
 * @left: the dots of each line that come before it
 * @start: the offset of its first line
 * @pitch: the bytes from one line to the next
 * @bits: the bits of a dot: 1, 16, 24 or 32
 * @high_bit_left: at one bit a dot, a byte starts with bit 7 and not bit 0
 * @partial: the driver is one of DRM, which sends only the rectangle that was written
 * @lit: the value of a lit dot
 * @dark: the value of a dark one
 * @colour: the bits of a value that can be seen
 */
struct ax_format {
	unsigned int width;
	unsigned int height;
	unsigned int left;
	off_t start;
	size_t pitch;
	unsigned int bits;
	bool high_bit_left;
	bool partial;
	uint32_t lit;
	uint32_t dark;
	uint32_t colour;
};

int ax_format_init(struct ax_format *format, const struct fb_fix_screeninfo *fix,
		   const struct fb_var_screeninfo *var);
bool ax_is_drm(const struct fb_fix_screeninfo *fix);
char *ax_format_name(const struct fb_fix_screeninfo *fix, const struct fb_var_screeninfo *var);
bool ax_format_put_dot(const struct ax_format *format, uint8_t *line, unsigned int x, bool lit);
bool ax_format_get_dot(const struct ax_format *format, const uint8_t *line, unsigned int x);

#endif
