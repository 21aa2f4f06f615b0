// SPDX-License-Identifier: LGPL-2.1-or-later
/* The formats of a framebuffer's dots. No I/O. */
#include <ctype.h>
#include <endian.h>
#include <string.h>

#include "format.h"

static const char *const types[] = {
	[FB_TYPE_PLANES] = "planar",
	[FB_TYPE_INTERLEAVED_PLANES] = "interleaved planes",
	[FB_TYPE_TEXT] = "text mode",
	[FB_TYPE_VGA_PLANES] = "VGA planes",
};

static const char *const visuals[] = {
	[FB_VISUAL_MONO01] = "inverse monochrome",
	[FB_VISUAL_MONO10] = "monochrome",
	[FB_VISUAL_TRUECOLOR] = "truecolor",
	[FB_VISUAL_PSEUDOCOLOR] = "pseudocolor",
	[FB_VISUAL_DIRECTCOLOR] = "directcolor",
	[FB_VISUAL_STATIC_PSEUDOCOLOR] = "static pseudocolor",
};

/* Values above 1 in "grayscale" are the four letters of a video format. */
static bool is_fourcc(const struct fb_var_screeninfo *var)
{
	return var->grayscale > 1;
}

/* fbtft always sets nonstd to 1, although its format is plain RGB565. */
static bool is_nonstandard(const struct fb_var_screeninfo *var)
{
	if (var->nonstd == 1 && var->bits_per_pixel == 16)
		return false;
	return var->nonstd && (var->nonstd != FB_NONSTD_REV_PIX_IN_B || var->bits_per_pixel != 1);
}

static const char *kind_of(const struct fb_fix_screeninfo *fix, const struct fb_var_screeninfo *var)
{
	if (fix->type < ARRAY_SIZE(types) && types[fix->type])
		return types[fix->type];
	if (fix->type || fix->visual >= ARRAY_SIZE(visuals) || is_nonstandard(var))
		return "non-standard";
	return visuals[fix->visual];
}

/* A string to free(), such as "8-bit pseudocolor". */
char *ax_format_name(const struct fb_fix_screeninfo *fix, const struct fb_var_screeninfo *var)
{
	const char *kind = kind_of(fix, var);
	char fourcc[5] = "";
	char *name;

	if (is_fourcc(var)) {
		for (unsigned int i = 0; i < 4; i++) {
			unsigned char c = var->grayscale >> 8 * i;

			fourcc[i] = (char)(c < 0x80 && isgraph(c) ? c : '?');
		}
		kind = fourcc;
	}
	return asprintf(&name, "%u-bit %s", var->bits_per_pixel, kind) < 0 ? NULL : name;
}

static uint32_t mask_of(const struct fb_bitfield *field)
{
	if (field->offset >= 32 || field->length > 32)
		return 0;
	return (uint32_t)(((1ULL << field->length) - 1) << field->offset);
}

static bool choose_values(struct ax_format *format, const struct fb_fix_screeninfo *fix,
			  const struct fb_var_screeninfo *var)
{
	switch (var->bits_per_pixel) {
	case 1:
		format->colour = 1;
		format->lit = fix->visual == FB_VISUAL_MONO10;
		format->dark = fix->visual == FB_VISUAL_MONO01;
		return format->lit != format->dark;
	case 16:
	case 24:
	case 32:
		format->colour = mask_of(&var->red) | mask_of(&var->green) | mask_of(&var->blue);
		format->dark = mask_of(&var->transp);
		format->lit = format->colour | format->dark;
		return fix->visual == FB_VISUAL_TRUECOLOR && format->colour;
	default:
		return false;
	}
}

/*
 * DRM names a framebuffer by adding "drmfb" to the driver's name, and cutting that to 15
 * characters. So panel-mipi-dbi's is "panel-mipi-dbid".
 */
bool ax_is_drm(const struct fb_fix_screeninfo *fix)
{
	const char *last = &fix->id[sizeof(fix->id) - 2];

	return memmem(fix->id, sizeof(fix->id), "drm", strlen("drm")) || last[0] == 'd' ||
	       (last[-1] == 'd' && last[0] == 'r');
}

/* Fails with EMEDIUMTYPE for a format that cannot be drawn in. */
int ax_format_init(struct ax_format *format, const struct fb_fix_screeninfo *fix,
		   const struct fb_var_screeninfo *var)
{
	*format = (struct ax_format){
		.width = var->xres,
		.height = var->yres,
		.left = var->xoffset,
		.start = (off_t)var->yoffset * fix->line_length,
		.pitch = fix->line_length,
		.bits = var->bits_per_pixel,
		/* As the console draws, and as ssd1307fb reads. */
		.high_bit_left = var->nonstd == FB_NONSTD_REV_PIX_IN_B,
		.partial = ax_is_drm(fix) && var->bits_per_pixel >= 8,
	};

	if (fix->type != FB_TYPE_PACKED_PIXELS || is_fourcc(var) || is_nonstandard(var) ||
	    !choose_values(format, fix, var))
		return ax_fail(EMEDIUMTYPE);
	if (!var->xres || !var->yres ||
	    ((uint64_t)var->xoffset + var->xres) * format->bits > (uint64_t)format->pitch * 8)
		return ax_fail(EMEDIUMTYPE);
	return 0;
}

static unsigned int bit_of(const struct ax_format *format, size_t dot)
{
	return format->high_bit_left ? 7 - dot % 8 : dot % 8;
}

/* A dot's bytes are in the processor's order. */
static unsigned int shift_of(size_t byte, size_t bytes)
{
	return 8 * (BYTE_ORDER == LITTLE_ENDIAN ? byte : bytes - 1 - byte);
}

static uint32_t get_value(const struct ax_format *format, const uint8_t *line, size_t dot)
{
	size_t bytes = format->bits / 8;
	uint32_t value = 0;

	if (format->bits == 1)
		return line[dot / 8] >> bit_of(format, dot) & 1;

	for (size_t i = 0; i < bytes; i++)
		value |= (uint32_t)line[dot * bytes + i] << shift_of(i, bytes);
	return value;
}

/* Returns whether that changes the line. */
bool ax_format_put_dot(const struct ax_format *format, uint8_t *line, unsigned int x, bool lit)
{
	size_t dot = (size_t)format->left + x, bytes = format->bits / 8;
	uint32_t value = lit ? format->lit : format->dark;

	if (get_value(format, line, dot) == value)
		return false;

	if (format->bits == 1)
		line[dot / 8] ^= 1U << bit_of(format, dot);
	for (size_t i = 0; i < bytes; i++)
		line[dot * bytes + i] = value >> shift_of(i, bytes);
	return true;
}

/* Any colour but black counts as lit. */
bool ax_format_get_dot(const struct ax_format *format, const uint8_t *line, unsigned int x)
{
	return (get_value(format, line, (size_t)format->left + x) ^ format->dark) & format->colour;
}
