// SPDX-License-Identifier: GPL-2.0-or-later
/* Refusing options that the part or its overlay cannot take. */
#include <endian.h>
#include <fnmatch.h>
#include <sys/param.h>

#include "setup.h"

/* In a compiled device tree, each property starts with this tag. */
#define FDT_PROP	3
/* At this offset, the tree's header says where the names of the properties are. */
#define FDT_STRINGS_AT	12

/* The GPIOs above 27 serve the board itself, among them those of the SD card. */
bool is_header_gpio(const char *number)
{
	return !fnmatch("@([0-9]|1[0-9]|2[0-7])", number, FNM_EXTMATCH);
}

static const char *overlay_file(const struct part *part, char name[PATH_MAX])
{
	return make_path(name, "overlays/%s.dtbo", part->overlay);
}

static size_t word_at(const char *bytes)
{
	uint32_t word;

	memcpy(&word, bytes, sizeof(word));
	return be32toh(word);
}

/*
 * An overlay's parameters are the properties of its node __overrides__. Each starts with three
 * words: a tag, its length, and where its name is among the strings.
 */
bool overlay_takes(const struct part *part, const char *parameter)
{
	static const char node[] = "__overrides__";
	static char tree[1 << 16];
	char name[PATH_MAX];
	size_t size = read_property(boot_folder(), overlay_file(part, name), tree, sizeof(tree));
	const char *found = memmem(tree, size, node, sizeof(node));
	size_t at = found ? found - tree + roundup(sizeof(node), 4) : size;

	make_path(name, "%.*s", (int)strcspn(parameter, "="), parameter);
	while (at + 12 <= size && word_at(tree + at) == FDT_PROP && word_at(tree + at + 4) < size) {
		size_t string = word_at(tree + FDT_STRINGS_AT) + word_at(tree + at + 8);

		if (string < size && !strncmp(tree + string, name, size - string))
			return true;
		at += 12 + roundup(word_at(tree + at + 4), 4);
	}
	return false;
}

void check_overlay(const struct plan *plan)
{
	char name[PATH_MAX];

	if (!exists(boot_folder(), overlay_file(plan->part, name))) {
		complain("%s/%s is missing; install it before the next boot", boot_folder(), name);
		return;
	}
	for (size_t i = 0; i < plan->others.count; i++)
		if (!overlay_takes(plan->part, plan->others.all[i]))
			die_usage("the overlay %s has no parameter '%.*s'", plan->part->overlay,
				  (int)strcspn(plan->others.all[i], "="), plan->others.all[i]);
}

static void check_parameter(const struct part *part, const char *parameter)
{
	const char *value = strchrnul(parameter, '=');

	if (!fnmatch("@(addr|address|columns|rows|width|height|rom)?(=*)", parameter,
		     FNM_EXTMATCH) ||
	    (part->address && starts_with(parameter, "bus=")))
		die_usage("in place of --parameter %s, use --address, --bus, --size or --rom",
			  parameter);
	if (!fnmatch("@(chip|model|mcp23008|mcp23017)?(=*)", parameter, FNM_EXTMATCH))
		die_usage("in place of --parameter %s, name that part after 'setup'", parameter);
	if (!fnmatch("@(sda|scl)_pin*", parameter, FNM_EXTMATCH))
		die_usage("setup cannot search a bus that %s would make; write that line yourself",
			  parameter);
	if (fnmatch("*_pin?(=*)", parameter, FNM_EXTMATCH))
		return;
	if (part->bus == &bus_gpio && part->address)
		die_usage("the pins of the %s are fixed; leave %s out", part->name, parameter);
	if (!*value || !is_header_gpio(value + 1))
		die_usage("%s: a pin is the number of a GPIO, from 0 to 27", parameter);
}

void check_options(const struct plan *plan)
{
	const struct part *part = plan->part;

	if (plan->rom && part->roms == ROMS_NONE)
		die_usage("the %s has no choice of ROMs; leave --rom out", part->name);
	if (plan->rom && part->roms == ROMS_SELECTED && !strcmp(plan->rom, "a02"))
		die_usage("the %s has no ROM a02", part->name);
	if (plan->columns && (part->module ? !is_possible_size(part, plan->columns, plan->rows) :
			      plan->columns > 128 || plan->rows > 64))
		die_usage("the %s has no size of %ux%u", part->name, plan->columns, plan->rows);
	if (!part->address && (plan->address || plan->bus != USUAL_BUS))
		die_usage("the %s is not on I2C; leave --address and --bus out", part->name);
	if (!part->module && plan->bus != USUAL_BUS)
		die_usage("Raspberry Pi's overlay for the OLED knows only bus %d", USUAL_BUS);
	for (size_t i = 0; i < plan->others.count; i++)
		check_parameter(part, plan->others.all[i]);
}
