// SPDX-License-Identifier: GPL-2.0-or-later
/* Binding an LCD's driver while the system runs, and asking what the user sees on the LCD. */
#include <fcntl.h>
#include <glob.h>
#include <unistd.h>

#include "setup.h"

#define PROPERTIES	"/sys/module/auxtext/parameters"
#define PROPERTIES_MAX	1024

const char *const rom_names[] = { "a00", "a02", "cyrillic" };

/* The display's name in /dev, once it is bound. */
static char name[NAME_MAX];

static void write_file(const char *folder, const char *file, const char *text)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "%s/%s", folder, file), O_WRONLY | O_CLOEXEC);

	if (fd >= 0 && write(fd, text, strlen(text)) >= 0) {
		close(fd);
		return;
	}
	die_device(path);
}

static void show(const char *text)
{
	write_file("/dev", name, text);
}

static bool find_name(const char *folder)
{
	char pattern[PATH_MAX];
	glob_t found;

	if (glob(make_path(pattern, "%s/auxtext/*", folder), 0, NULL, &found))
		return false;
	snprintf(name, sizeof(name), "%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return true;
}

/* The driver takes the first entry for a device, and the entries of other devices stay. */
static void set_properties(const struct plan *plan, const char *device, unsigned int columns,
			   unsigned int rows)
{
	char old[PROPERTIES_MAX], new[PATH_MAX];

	make_path(new, "%s:display-width-chars=%u:display-height-chars=%u:hit,rom-code=%s", device,
		  columns, rows, plan->rom ? plan->rom : rom_names[0]);
	read_property(PROPERTIES, "lcd_properties", old, sizeof(old));
	for (char *rest = old, *entry; (entry = strsep(&rest, ";\n"));)
		if (*entry && !starts_with(entry, device))
			sprintf(strchr(new, '\0'), ";%s", entry);
	write_file(PROPERTIES, "lcd_properties", new);
}

static void bind_as(const struct plan *plan, unsigned int columns, unsigned int rows)
{
	char folder[PATH_MAX], adapter[PATH_MAX], text[PATH_MAX];

	i2c_folder(folder, plan->bus, plan->address);
	make_path(adapter, I2C_DEVICES "/i2c-%u", plan->bus);
	if (exists(folder, "."))
		write_file(adapter, "delete_device", make_path(text, "%#x", plan->address));

	set_properties(plan, basename(folder), columns, rows);
	write_file(adapter, "new_device", make_path(text, "%s %#x",
		   strchr(plan->chip->compatible, ',') + 1, plan->address));
	if (!find_name(folder))
		die("the driver did not take the display; 'dmesg' says why");
}

bool is_possible_size(const struct part *part, unsigned int columns, unsigned int rows)
{
	return columns && columns <= (rows == 4 ? 20 : 40) && rows && rows != 3 &&
	       rows <= part->most_rows;
}

static void ask_size(struct plan *plan)
{
	const char *usual = compose("%sx%s", find_old_value(plan, "columns"),
				    find_old_value(plan, "rows"));

	for (;;) {
		char *end;

		plan->columns = strtoul(ask(usual, "How many columns and rows does it have?"), &end,
					10);
		plan->rows = *end == 'x' || *end == 'X' ? strtoul(end + 1, &end, 10) : 0;
		if (!*end && is_possible_size(plan->part, plan->columns, plan->rows))
			return;
		if (assume_yes)
			die("config.txt gives the impossible size %s; give --size", usual);
		printf("Please type a size such as 16x2 or %s.\n",
		       plan->part->most_rows == 4 ? "20x4" : "8x2");
	}
}

/* Draws the pattern for the largest size. The part that a display shows reveals its own size. */
static void show_ruler(const struct plan *plan)
{
	char text[PATH_MAX] = "\f";

	bind_as(plan, 20, plan->part->most_rows);
	for (unsigned int row = 1; row <= plan->part->most_rows; row++)
		sprintf(strchr(text, '\0'), "row%u...8..12..16..20\n", row);
	show(text);
	puts("\nThe display now shows numbered rows. A row ends in the number of columns.");
	if (plan->part->roms == ROMS_MADE)
		puts("If it is blank, or shows blocks, turn the contrast screw on its back.");
}

/* The codes B1h, E0h and E1h differ in every ROM. */
static void ask_rom(struct plan *plan)
{
	char folder[PATH_MAX];

	bind_as(plan, plan->columns, plan->rows);
	write_file(make_path(folder, "/sys/class/auxtext/%s", name), "encoding", "raw");
	show("\f\xb1 \xe0 \xe1");
	puts("\nThe display now shows three signs from its character ROM.\n"
	     "  1  ｱ α ä  (Japanese, the usual one)\n"
	     "  2  ± à á  (European)\n"
	     "  3  Я Д Ц  (Cyrillic)");
	plan->rom = rom_names[ask_number(ARRAY_SIZE(rom_names), "Which are they?")];
}

static void ask_pins(struct plan *plan)
{
	static const char *const pins[][2] = {
		{ "rs_pin", "RS" }, { "e_pin", "E" }, { "d4_pin", "D4" }, { "d5_pin", "D5" },
		{ "d6_pin", "D6" }, { "d7_pin", "D7" },
	};
	const char *gpios[ARRAY_SIZE(pins)];

	if (!assume_yes)
		puts("Give each pin as the number of its GPIO, not as its place on the header.");
	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		const char *key = pins[i][0];

		while (!(gpios[i] = find_parameter(&plan->others, key))) {
			const char *gpio = ask(find_old_value(plan, key), "Which GPIO is %s on?",
					       pins[i][1]);

			if (assume_yes || is_header_gpio(gpio))
				add_parameter(&plan->others, compose("%s=%s", key, gpio));
			else
				puts("Please type a number from 0 to 27.");
		}
		for (size_t j = 0; j < i; j++)
			if (!strcmp(gpios[i], gpios[j]))
				die("%s and %s cannot both be on GPIO %s", pins[j][1], pins[i][1],
				    gpios[i]);
	}
}

/* Asks what the options have left open. If it is @visible, the display helps with patterns. */
void describe_lcd(struct plan *plan, bool visible)
{
	enum part_roms roms = plan->part->roms;

	if (plan->part->bus == &bus_gpio && !plan->part->address)
		ask_pins(plan);
	if (!plan->columns && visible && !assume_yes)
		show_ruler(plan);
	if (!plan->columns)
		ask_size(plan);
	if (!plan->rom && roms == ROMS_MADE && visible && !assume_yes)
		ask_rom(plan);
	if (!plan->rom && roms != ROMS_NONE)
		plan->rom = find_old_value(plan, "rom");
	/* The old line may have been an HD44780's, with a ROM that this part lacks. */
	if (roms == ROMS_SELECTED && !strcmp(plan->rom, "a02"))
		plan->rom = rom_names[0];
}

/* The stars mark the corners, so that a wrong size is easy to see. */
static void show_corners(const struct plan *plan)
{
	char text[PATH_MAX], size[32];
	int inner = (int)plan->columns - 2;

	snprintf(size, sizeof(size), " %ux%u", plan->columns, plan->rows);
	make_path(text, "\f*%-*.*s*", inner, inner, " Test");
	if (plan->rows > 1)
		sprintf(strchr(text, '\0'), "\033[%u;1H*%-*.*s*", plan->rows, inner, inner, size);
	show(text);
}

/* An overlay for a silent address would keep the name /dev/lcd until the next boot. */
static void unbind_old(const struct plan *plan)
{
	char folder[PATH_MAX];

	i2c_folder(folder, plan->bus, plan->old_address);
	if (plan->old && plan->old_address != plan->address && exists(folder, "auxtext"))
		write_file(folder, "driver/unbind", basename(folder));
}

/* Returns whether the display now runs as the plan says. */
bool start_lcd(struct plan *plan)
{
	bool asks_size = !plan->columns;
	char folder[PATH_MAX];

	if (exists(i2c_folder(folder, plan->bus, plan->address), "of_node")) {
		puts("An overlay already describes this display.");
		describe_lcd(plan, false);
		return false;
	}
	if (!confirm(false, "Another chip at this address, such as one that switches relays, would\n"
		     "act on what is sent. Is %#x the display, and may setup write to it?",
		     plan->address))
		die("nothing was written, and nothing was changed");

	if (!exists("/sys/bus/i2c/drivers", plan->part->driver) &&
	    !run_program("modprobe", plan->part->module))
		die("cannot load the module %s; install auxtext's drivers for this kernel",
		    plan->part->module);
	unbind_old(plan);

	for (;;) {
		describe_lcd(plan, true);
		bind_as(plan, plan->columns, plan->rows);
		show_corners(plan);
		if (!asks_size || confirm(true, "\nIs there a star in each corner?"))
			break;
		plan->columns = 0;
	}
	/* The cursor goes home, so that the user's first echo replaces this. */
	show("\fReady\r");
	printf("The display is /dev/%s. Try: auxtext print -d %s Hello\n", name, name);
	return true;
}
