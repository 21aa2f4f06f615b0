/* SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef AUXTEXT_SETUP_H
#define AUXTEXT_SETUP_H

#include "../board/board.h"

#define USUAL_BUS	1
#define PARAMETERS_MAX	32

/* An overlay's parameters, each as "key=value" or as a key alone. */
struct parameters {
	const char *all[PARAMETERS_MAX];
	size_t count;
};

/**
 * struct plan - the part that is being set up
 * @part: what it is
 * @chip: which of its overlay's chips it is, or NULL
 * @bus: the number of its I2C bus
 * @address: its I2C address, or 0
 * @columns: its columns, or 0 until they are known
 * @rows: its rows, likewise
 * @rom: its character ROM, or NULL until that is known
 * @others: the overlay's further parameters
 * @scanned: the bus could be searched
 * @answers: the addresses that answered then
 * @old: the line of config.txt that is to be replaced, or NULL
 * @old_address: the I2C address on that line
 */
struct plan {
	const struct part *part;
	const struct overlay_part *chip;
	unsigned int bus;
	unsigned int address;
	unsigned int columns;
	unsigned int rows;
	const char *rom;
	struct parameters others;
	bool scanned;
	bool answers[I2C_ADDRESSES];
	const struct config_line *old;
	unsigned int old_address;
};

/* ask.c. With --yes, nothing is asked, and the usual answer counts. */
extern bool assume_yes;
PRINTF_LIKE(2) const char *ask(const char *usual, const char *format, ...);
PRINTF_LIKE(2) bool confirm(bool usual, const char *format, ...);
size_t ask_number(size_t count, const char *question);

/* check.c */
bool is_header_gpio(const char *number);
bool overlay_takes(const struct part *part, const char *parameter);
void check_options(const struct plan *plan);
void check_overlay(const struct plan *plan);

/* choose.c */
void parse_part(struct plan *plan, const char *name);
void choose_chip(struct plan *plan);
void locate(struct plan *plan);

/* lcd.c */
extern const char *const rom_names[3];
bool is_possible_size(const struct part *part, unsigned int columns, unsigned int rows);
bool start_lcd(struct plan *plan);
void describe_lcd(struct plan *plan, bool visible);

/* line.c */
PRINTF_LIKE(1) char *compose(const char *format, ...);
void add_parameter(struct parameters *parameters, const char *parameter);
const char *find_parameter(const struct parameters *parameters, const char *key);
const char *name_bus(unsigned int bus);
void find_old_line(struct plan *plan);
const struct part *find_configured_part(const struct plan *plan);
const char *find_old_value(const struct plan *plan, const char *key);
bool has_further_parameters(const struct plan *plan);
char *compose_lines(const struct plan *plan);

/* edit.c */
bool edit_config(const struct config_line *old, const char *lines, const char *setting);

#endif
