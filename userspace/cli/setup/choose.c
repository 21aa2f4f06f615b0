// SPDX-License-Identifier: GPL-2.0-or-later
/* Finding out which part the user has, and where it is. */
#include <unistd.h>

#include "setup.h"

#define BUS_WAIT_STEPS	30	/* of 100 ms */

/* At these addresses, one part is so much more common than the others that --yes takes it. */
#define TELLING_ADDRESSES	"\x27\x3c\x3f"

static const struct part *part_of(const char *overlay)
{
	const struct part *part = parts;

	while (strcmp(part->overlay, overlay) != 0)
		part++;
	return part;
}

/* Its chip is the overlay's default, unless its flag chooses another. */
static void take_part(struct plan *plan, const struct part *part)
{
	plan->part = part;
	for (const struct overlay_part *chip = overlay_parts; chip->overlay; chip++)
		if (!strcmp(chip->overlay, part->overlay) &&
		    (!plan->chip || (part->flag && *chip->key && strstr(part->flag, chip->value))))
			plan->chip = chip;
}

/* A name is a part's, or a value that one of the overlays has for its chip. */
void parse_part(struct plan *plan, const char *name)
{
	char known[PATH_MAX] = "";

	for (const struct part *part = parts; part->name; part++) {
		if (!strcmp(name, part->name)) {
			take_part(plan, part);
			return;
		}
		sprintf(strchr(known, '\0'), " %s", part->name);
	}
	for (const struct overlay_part *chip = overlay_parts; chip->overlay; chip++) {
		if (*name && !strcmp(name, chip->value)) {
			plan->part = part_of(chip->overlay);
			plan->chip = chip;
			return;
		}
		if (*chip->value && !part_of(chip->overlay)->most_rows)
			sprintf(strchr(known, '\0'), " %s", chip->value);
	}
	die_usage("there is no part '%s'; choose from:%s", name, known);
}

/* Nothing tells one pole display or font ROM from another. */
void choose_chip(struct plan *plan)
{
	const struct overlay_part *chips[PARAMETERS_MAX];
	size_t count = 0;

	if (assume_yes || plan->part->most_rows || !plan->chip || *plan->chip->key)
		return;
	for (const struct overlay_part *chip = overlay_parts; chip->overlay; chip++) {
		if (*chip->key && !strcmp(chip->overlay, plan->part->overlay)) {
			chips[count++] = chip;
			printf("  %zu  %s\n", count, chip->value);
		}
	}
	if (count)
		plan->chip = chips[ask_number(count, "Which one do you have?")];
}

/* Raspberry Pi OS can switch its bus on while it runs. */
static bool search_bus(struct plan *plan)
{
	char adapter[PATH_MAX];

	make_path(adapter, "i2c-%u", plan->bus);
	if (plan->bus == USUAL_BUS && !exists(I2C_DEVICES, adapter) &&
	    run_program("dtparam", "i2c_arm=on")) {
		puts("The I2C bus was off, and is on now.");
		for (int i = 0; i < BUS_WAIT_STEPS && !exists(I2C_DEVICES, adapter); i++)
			usleep(100000);
	}
	if (!exists(I2C_DEVICES, adapter))
		return false;
	if (!scan_bus(plan->bus, plan->answers))
		die("/dev/%s: %s; it needs the module i2c-dev", adapter, strerror(errno));
	return true;
}

static bool is_candidate(const struct plan *plan, const struct part *part, unsigned int address)
{
	return can_be_at(part, address) && (!plan->part || plan->part == part);
}

static void choose_address(struct plan *plan)
{
	unsigned int found[I2C_ADDRESSES], count = 0;
	char name[PATH_MAX];

	printf("On I2C bus %u, these addresses answer:\n", plan->bus);
	for (unsigned int address = 0; address < I2C_ADDRESSES; address++) {
		const char *driver = foreign_driver(plan->bus, address, name);
		const struct part *part = parts;

		while (part->name && !is_candidate(plan, part, address))
			part++;
		if (!plan->answers[address] || !part->name)
			continue;
		if (driver && (!plan->part || plan->part->bus == &bus_i2c) && part->module) {
			printf("     %#x, which the driver %s has\n", address, driver);
			continue;
		}
		found[count++] = address;
		printf("  %u  %#x\n", count, address);
	}

	if (!count)
		die("no %s answers; check its four wires and its supply. For a part that is not on "
		    "I2C, see 'auxtext setup --help'", plan->part ? plan->part->name : "display");
	if (count > 1 && assume_yes)
		die_usage("more than one address answers; choose with --address");
	plan->address = found[count > 1 ? ask_number(count, "Which is the display?") : 0];
}

/* The parts for which this is the usual address come first. */
static void choose_part(struct plan *plan)
{
	const struct part *found[PARAMETERS_MAX];
	size_t count = 0;

	if (assume_yes && find_configured_part(plan)) {
		take_part(plan, find_configured_part(plan));
		return;
	}

	for (const struct part *part = parts; part->name; part++)
		if (part->address == plan->address)
			found[count++] = part;
	for (const struct part *part = parts; part->name; part++)
		if (part->address != plan->address && can_be_at(part, plan->address))
			found[count++] = part;

	if (!count)
		die_usage("no display can be at the address %#x", plan->address);
	if (count > 1 && assume_yes && !strchr(TELLING_ADDRESSES, (int)plan->address))
		die_usage("the chip at %#x may be %s or %s; name the part", plan->address,
			  found[0]->name, found[1]->name);
	for (size_t i = 0; count > 1 && !assume_yes && i < count; i++)
		printf("%s  %zu  %s: %s\n", i ? "" : "\nIt can be any of these:\n", i + 1,
		       found[i]->name, found[i]->description);
	take_part(plan, found[count > 1 ? ask_number(count, "Which one do you have?") : 0]);
}

static _Noreturn void switch_bus_on(const struct plan *plan)
{
	const struct config_line *line = config_find(bus_i2c.setting);

	if (plan->bus != USUAL_BUS || !exists(boot_folder(), "config.txt"))
		die("there is no I2C bus %u; 'ls " I2C_DEVICES "' shows those that are on",
		    plan->bus);
	puts("The I2C bus is off, and this system cannot switch it on while it runs.");
	if (line && line->certain)
		die("line %u of %s switches it on at the next boot. If you have rebooted since you "
		    "added that line, look for a later line or an overlay that switches it off",
		    line->number, line->file);
	edit_config(NULL, NULL, bus_i2c.setting);
	die("reboot, and run 'sudo auxtext setup' again");
}

void locate(struct plan *plan)
{
	char name[PATH_MAX];
	const char *driver;

	plan->scanned = search_bus(plan);
	if (!plan->scanned && !plan->address && plan->part && !plan->part->addresses[1])
		plan->address = plan->part->address;
	if (!plan->scanned && (!plan->part || !plan->address || !name_bus(plan->bus)))
		switch_bus_on(plan);

	if (!plan->address && plan->part && !plan->part->module)
		plan->address = plan->answers[0x3d] && !plan->answers[0x3c] ? 0x3d : 0x3c;
	if (!plan->address)
		choose_address(plan);
	if (!plan->part)
		choose_part(plan);

	if (!can_be_at(plan->part, plan->address))
		die_usage("the %s cannot be at the address %#x", plan->part->name, plan->address);
	driver = foreign_driver(plan->bus, plan->address, name);
	if (driver && plan->part->module && plan->part->bus == &bus_i2c)
		die("the driver %s has the address %#x; take its overlay out of config.txt, and "
		    "reboot", driver, plan->address);
	if (plan->scanned && plan->part->module && !plan->answers[plan->address])
		die("nothing answers at %#x; check the wires, or leave --address out",
		    plan->address);
}
