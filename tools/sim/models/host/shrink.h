/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHRINK_H
#define SHRINK_H

#include <stdint.h>

#define BITMAP_MAX	32

/* Bit x of rows[y] is the dot x from the left. */
struct bitmap {
	int width;
	int height;
	uint32_t rows[BITMAP_MAX];
};

void shrink(struct bitmap *bitmap, int width, int height);

#endif
