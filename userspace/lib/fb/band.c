// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Drawing in a copy, and writing it back at once. In mapped pages the driver
 * could catch a screen half drawn.
 */
#include <limits.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "band.h"

#define FNV_PRIME	16777619

static off_t offset_of(const struct ax_band *band, unsigned int y)
{
	return band->format.start + (off_t)y * (off_t)band->format.pitch;
}

static uint8_t *line_of(const struct ax_band *band, unsigned int y)
{
	return band->bytes + (y - band->top) * band->format.pitch;
}

static int check_count(ssize_t done, size_t size)
{
	if (done < 0)
		return -1;
	return (size_t)done == size ? 0 : ax_fail(EIO);
}

/* The band ends with the panel, if that comes first. Release it even if this fails. */
int ax_band_read(struct ax_band *band, int fd, const struct ax_format *format, unsigned int top,
		 unsigned int bottom)
{
	size_t size;

	*band = (struct ax_band){
		.fd = fd,
		.format = *format,
		.top = top,
		.bottom = MIN(bottom, format->height),
		.changed_top = UINT_MAX,
		.changed_left = UINT_MAX,
	};
	band->bytes = reallocarray(NULL, band->bottom - top, format->pitch);
	if (!band->bytes)
		return -1;

	size = (band->bottom - top) * format->pitch;
	return check_count(pread(fd, band->bytes, size, offset_of(band, top)), size);
}

void ax_band_release(struct ax_band *band)
{
	free(band->bytes);
}

static bool holds(const struct ax_band *band, unsigned int x, unsigned int y)
{
	return x < band->format.width && y >= band->top && y < band->bottom;
}

static bool get_dot(const struct ax_band *band, unsigned int x, unsigned int y)
{
	return holds(band, x, y) && ax_format_get_dot(&band->format, line_of(band, y), x);
}

static void put_dot(struct ax_band *band, unsigned int x, unsigned int y, bool lit)
{
	if (!holds(band, x, y) || !ax_format_put_dot(&band->format, line_of(band, y), x, lit))
		return;

	band->changed_top = MIN(band->changed_top, y);
	band->changed_bottom = MAX(band->changed_bottom, y + 1);
	band->changed_left = MIN(band->changed_left, x);
	band->changed_right = MAX(band->changed_right, x + 1);
}

/* @dots has a byte for each dot of @area, in lines of @pitch; NULL makes it dark. */
void ax_band_put(struct ax_band *band, const struct ax_area *area, const uint8_t *dots,
		 size_t pitch)
{
	for (unsigned int y = 0; y < area->height; y++)
		for (unsigned int x = 0; x < area->width; x++)
			put_dot(band, area->x + x, area->y + y, dots && dots[y * pitch + x]);
}

/* Tells apart what an area may show. It is 0 if that is nothing. */
uint32_t ax_band_hash(const struct ax_band *band, const struct ax_area *area)
{
	uint32_t hash = 0;

	for (unsigned int y = area->y; y < area->y + area->height; y++)
		for (unsigned int x = area->x; x < area->x + area->width; x++)
			if (get_dot(band, x, y))
				hash = (hash ^ ((y << 16 | x) + 1)) * FNV_PRIME;
	return hash;
}

/* Makes every line count as changed. */
void ax_band_touch(struct ax_band *band)
{
	band->changed_top = band->top;
	band->changed_bottom = band->bottom;
	band->changed_left = 0;
	band->changed_right = band->format.width;
}

static int write_part(const struct ax_band *band, unsigned int y, size_t offset, size_t size)
{
	return check_count(pwrite(band->fd, line_of(band, y) + offset, size,
				  offset_of(band, y) + (off_t)offset), size);
}

/*
 * Writes the lines that have changed. DRM sends the panel whole lines, unless a write stays within
 * one. It merges the writes that come while the bus is busy, so a narrow change goes line by line.
 * It loses a write within one line that ends with that line.
 */
int ax_band_write(const struct ax_band *band)
{
	const struct ax_format *format = &band->format;
	unsigned int top = band->changed_top, bottom = band->changed_bottom;
	size_t left = (size_t)(format->left + band->changed_left) * format->bits / 8;
	size_t right = (size_t)(format->left + band->changed_right) * format->bits / 8;

	if (!bottom)
		return 0;

	if (format->partial && right < format->pitch && right - left <= format->pitch / 2) {
		for (unsigned int y = top; y < bottom; y++)
			if (write_part(band, y, left, right - left))
				return -1;
		return 0;
	}

	if (format->partial && bottom - top == 1) {
		top -= top > band->top;
		bottom += bottom < band->bottom;
	}
	return write_part(band, top, 0, (bottom - top) * format->pitch);
}
