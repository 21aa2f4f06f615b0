// SPDX-License-Identifier: GPL-2.0-or-later
/* A panel of one bit a dot, on which the library draws as it does on a framebuffer. */
#include <linux/fb.h>
#include <unistd.h>

#include "virtual.h"

#define DOTS_MAX	1024

static size_t pitch_of(const struct glass *glass)
{
	return (glass->cell_width + 7) / 8;
}

/* Returns the size of its memory. */
size_t graphic_init(struct glass *glass, unsigned int width, unsigned int height)
{
	if (width > DOTS_MAX || height > DOTS_MAX)
		die_usage("a graphic panel has up to %dx%d dots", DOTS_MAX, DOTS_MAX);

	*glass = (struct glass){
		.kind = GLASS_OLED,
		.columns = 1,
		.rows = 1,
		.cell_width = width ? (int)width : 128,
		.cell_height = height ? (int)height : 64,
	};
	return pitch_of(glass) * glass->cell_height;
}

/* As part_answer(). */
ssize_t graphic_answer(const struct glass *glass, const char *name, uint32_t question, void *data)
{
	struct auxtext_display_info *info = data;
	struct fb_fix_screeninfo *fix = data;
	struct fb_var_screeninfo *var = data;

	switch (question) {
	case AUXTEXT_GET_INFO_IOCTL:
		*info = (struct auxtext_display_info){ .model = AX_VIRTUAL_GRAPHIC };
		snprintf(info->name, sizeof(info->name), "%s", name);
		return sizeof(*info);
	case FBIOGET_FSCREENINFO:
		*fix = (struct fb_fix_screeninfo){
			.visual = FB_VISUAL_MONO10, .line_length = pitch_of(glass),
		};
		return sizeof(*fix);
	case FBIOGET_VSCREENINFO:
		*var = (struct fb_var_screeninfo){
			.xres = glass->cell_width, .yres = glass->cell_height, .bits_per_pixel = 1,
		};
		return sizeof(*var);
	case AUXTEXT_REFRESH_IOCTL:
	case AX_VIRTUAL_LIST:
		return 0;
	default:
		return question == AX_VIRTUAL_GET || question == AX_VIRTUAL_SET ? -ENOENT : -ENOTTY;
	}
}

/* Takes the dots from the panel's memory, where the low bit is on the left. */
void graphic_draw(struct glass *glass, int dots)
{
	uint8_t line[DOTS_MAX / 8] = { 0 };

	for (int y = 0; y < glass->cell_height; y++) {
		if (pread(dots, line, pitch_of(glass), (off_t)(y * pitch_of(glass))) < 0)
			die("cannot read the panel's memory: %s", strerror(errno));
		for (int x = 0; x < glass->cell_width; x++)
			*glass_dot(glass, 0, 0, x, y) = line[x / 8] >> x % 8 & 1;
	}
}
