/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of the command print. */
#ifndef AUXTEXT_CLI_TARGET_H
#define AUXTEXT_CLI_TARGET_H

#include "field.h"

/**
 * struct target - where and how texts are shown
 * @display: the display
 * @field: the cells to replace; without a row, in every row
 * @align: where the texts stand
 * @big: they are big digits
 * @wrap: they are broken over the rows
 * @follow: more are to come
 * @told_cut: an earlier screen had a warning of that, so there is no other
 * @told_lost: likewise
 */
struct target {
	struct auxtext_display *display;
	struct field field;
	enum auxtext_align align;
	bool big;
	bool wrap;
	bool follow;
	bool told_cut;
	bool told_lost;
};

/* target.c */
unsigned int target_room(const struct target *target);
void target_show(struct target *target, char **texts, size_t count);

/* follow.c */
int follow(struct target *target, const char *path, const char *encoding);

#endif
