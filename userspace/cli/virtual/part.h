/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A character display made of the drivers' own code. It does no I/O. The files that start
 * with "part" see the kernel's headers, whose names clash with those of auxtext.h.
 */
#ifndef AUXTEXT_CLI_PART_H
#define AUXTEXT_CLI_PART_H

#include <sys/types.h>

#include "../glass/glass.h"

/**
 * struct part_choice - the display that the user asks for
 * @name: what it calls itself
 * @model: as in sysfs
 * @rom: an HD44780's character ROM, or NULL for the usual one
 * @columns: the cells in a row, or 0 for the model's usual size
 * @rows: the rows, likewise
 */
struct part_choice {
	const char *name;
	const char *model;
	const char *rom;
	unsigned int columns;
	unsigned int rows;
};

struct part;

/* part.c */
struct part *part_new(const struct part_choice *choice, struct glass *glass, const char **refusal);
void part_write(struct part *part, const uint8_t *bytes, size_t size);
bool part_end_write(struct part *part);
ssize_t part_answer(struct part *part, uint32_t question, void *data, size_t size);
int part_keep_time(struct part *part, int64_t now_ms);
void part_shut_down(struct part *part);

/* part-draw.c */
void part_draw(struct part *part, struct glass *glass);

#endif
