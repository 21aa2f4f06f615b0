/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What setup and doctor know of the parts, of config.txt and of the running system. */
#ifndef AUXTEXT_BOARD_H
#define AUXTEXT_BOARD_H

#include <limits.h>

#include "../cli.h"

#define TREE		"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices"

#define COMPATIBLES_MAX	256
#define I2C_ADDRESSES	0x80

/* The firmware ignores the rest of a line. */
#define CONFIG_LINE_MAX	98

struct bus {
	const char *name;	/* in /sys/bus */
	const char *title;
	const char *setting;	/* turns it on in config.txt */
};

/**
 * enum part_roms - what the overlay's parameter rom= means for a part
 * @ROMS_NONE: the overlay has no such parameter
 * @ROMS_MADE: the part is made with one of several character ROMs
 * @ROMS_SELECTED: the part has both a00 and cyrillic, and its driver selects one
 */
enum part_roms {
	ROMS_NONE,
	ROMS_MADE,
	ROMS_SELECTED,
};

/**
 * struct part - an overlay and its driver
 * @name: what setup calls it
 * @title: the kind of part, as doctor calls it
 * @description: what a user would recognise it by
 * @bus: the bus of its driver
 * @overlay: the overlay
 * @flag: a parameter that the overlay needs for this part, or NULL
 * @module: the module of its driver, or NULL if that is the kernel's own
 * @driver: the driver's name in sysfs
 * @address: its usual I2C address, or 0 if it is not on I2C
 * @addresses: every address that it can have, a byte each
 * @most_rows: for a character LCD, the most rows that it can have
 * @roms: its choice of character ROMs
 */
struct part {
	const char *name;
	const char *title;
	const char *description;
	const struct bus *bus;
	const char *overlay;
	const char *flag;
	const char *module;
	const char *driver;
	unsigned int address;
	const char *addresses;
	unsigned int most_rows;
	enum part_roms roms;
};

/* A compatible that one of the project's overlays declares, and the parameter that chooses it. */
struct overlay_part {
	const char *overlay;
	const char *compatible;
	const char *key;	/* empty for the overlay's default, which comes first */
	const char *value;
};

/* The Makefile takes these from the overlays. An empty one is the last. */
extern const struct overlay_part overlay_parts[];

/**
 * struct config_line - a line of config.txt, or of a file that it includes
 * @file: the file's path
 * @number: the line's number in it
 * @text: what the firmware reads of it, without a comment or spaces round it
 * @lost: what the firmware cuts off
 * @certain: it applies to this boot. Otherwise it is under a filter that cannot be judged.
 */
struct config_line {
	const char *file;
	unsigned int number;
	const char *text;
	const char *lost;
	bool certain;
};

/* parts.c. An empty part is the last. */
extern const struct bus bus_i2c, bus_spi, bus_uart, bus_gpio;
extern const struct part parts[];
bool can_be_at(const struct part *part, unsigned int address);

/* config.c */
const char *boot_folder(void);
void read_config(void);
const struct config_line *config_lines(size_t *count);
const struct config_line *config_find(const char *start);
bool config_is_set(const char *name);
bool config_ends_in_filter(void);

/* i2c.c */
const char *i2c_folder(char path[PATH_MAX], unsigned int bus, unsigned int address);
const char *foreign_driver(unsigned int bus, unsigned int address, char name[PATH_MAX]);
bool scan_bus(unsigned int bus, bool answers[I2C_ADDRESSES]);

/* system.c */
PRINTF_LIKE(2) char *make_path(char path[PATH_MAX], const char *format, ...);
bool exists(const char *folder, const char *name);
bool leads_to(const char *folder, const char *name, const char *target);
const char *link_name(const char *folder, const char *name, char target[PATH_MAX]);
size_t read_property(const char *node, const char *name, char *value, size_t size);
bool is_enabled(const char *node);
const char *read_compatibles(const char *node, char list[COMPATIBLES_MAX]);
bool has_compatible(const char *list, const char *compatible);
bool run_program(const char *program, const char *argument);

#endif
