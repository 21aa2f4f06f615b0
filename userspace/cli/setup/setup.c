// SPDX-License-Identifier: GPL-2.0-or-later
/* The command setup: its options, its steps, and what is left for the user to do. */
#include <fnmatch.h>
#include <unistd.h>

#include "setup.h"

/* Returns the setting that a pole display needs on this board and lacks, or NULL. */
static const char *prepare_uart(const struct plan *plan)
{
	char model[128], line[1024];

	read_property(boot_folder(), "cmdline.txt", line, sizeof(line));
	if (!fnmatch("*console=@(serial0|ttyS0|ttyAMA0)*", line, FNM_EXTMATCH))
		printf("Take the serial console out of %s/cmdline.txt, or boot text will reach\n"
		       "the display: sudo raspi-config nonint do_serial_cons 1\n", boot_folder());

	read_property(TREE, "model", model, sizeof(model));
	if (!fnmatch("*@(Pi|Module) 5*", model, FNM_EXTMATCH) ||
	    find_parameter(&plan->others, "uart"))
		return NULL;
	if (find_parameter(&plan->others, "parity") ||
	    find_parameter(&plan->others, "flow_control"))
		puts("Parity and flow control need the full UART. The manual's wiring.rst says how.");
	return config_is_set("enable_uart") ? NULL : "enable_uart=1";
}

static void make_it_last(const struct plan *plan, bool running)
{
	const char *lines;

	if (exists(boot_folder(), ".") && !exists(boot_folder(), "config.txt"))
		complain("%s has no config.txt; on a Raspberry Pi, mount the boot partition there",
			 boot_folder());
	if (!exists(boot_folder(), "config.txt") || (plan->address && !name_bus(plan->bus))) {
		if (!running)
			die("no config.txt can describe this part here; the manual's wiring.rst says "
			    "what to do on other boards");
		puts("No config.txt can describe this display here, so it lasts until the next boot.\n"
		     "The manual's wiring.rst says how to keep it on other boards.");
		return;
	}

	lines = compose_lines(plan);
	if (edit_config(plan->old, lines, plan->part->bus == &bus_uart ? prepare_uart(plan) : NULL))
		puts(running ? "No reboot is needed." : "Reboot to put this into effect.");
	else if (!running)
		puts("If the part does not work, 'auxtext doctor' says why, or that a reboot is due.");
}

/* Other chips have these addresses too, so --yes does not take one for the LED chip. */
static bool has_colours(struct plan *plan)
{
	const char *parameter = plan->answers[0x60] ? "rgb=0x60" : "rgb=0x62";

	if (find_parameter(&plan->others, "rgb"))
		return true;
	if (find_old_value(plan, "rgb") || (!plan->answers[0x60] && !plan->answers[0x62]))
		return false;
	if (assume_yes)
		printf("If its backlight can change its colour, add --parameter %s.\n", parameter);
	if (assume_yes || !confirm(true, "Can its backlight change its colour?"))
		return false;
	add_parameter(&plan->others, parameter);
	return true;
}

static unsigned int parse_address(const char *text)
{
	char *end;
	unsigned long address = strtoul(text, &end, 16);

	if (*end || address < 0x08 || address > 0x77)
		die_usage("--address takes a hexadecimal address such as 0x27, not '%s'", text);
	return address;
}

static void parse_options(struct plan *plan, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv))) {
		if (option == 'y')
			assume_yes = true;
		else if (option == 'B')
			plan->bus = parse_number("--bus", optarg, 0, 9999);
		else if (option == 'A')
			plan->address = parse_address(optarg);
		else if (option == 'S')
			parse_geometry(optarg, &plan->columns, &plan->rows);
		else if (option == 'R')
			plan->rom = rom_names[parse_choice("--rom", optarg, rom_names,
							   ARRAY_SIZE(rom_names))];
		else if (!fnmatch("+([a-z0-9_])?(=+([A-Za-z0-9_./@-]))", optarg, FNM_EXTMATCH))
			add_parameter(&plan->others, optarg);
		else
			die_usage("--parameter takes one NAME or NAME=VALUE, not '%s'", optarg);
	}
	expect_arguments(argc, argv, 0, 1);
	if (optind < argc)
		parse_part(plan, argv[optind]);
}

static int run(int argc, char **argv)
{
	static struct plan plan = { .bus = USUAL_BUS };
	bool running = false;

	parse_options(&plan, argc, argv);
	if (plan.part)
		check_options(&plan);
	if (geteuid())
		die("setup loads drivers and changes config.txt; run it with sudo");

	read_config();
	if (!plan.part || plan.part->address)
		locate(&plan);
	check_options(&plan);
	if (exists(boot_folder(), "config.txt"))
		check_overlay(&plan);
	choose_chip(&plan);
	find_old_line(&plan);

	/* Further parameters, such as other pins, reach the driver only through the overlay. */
	if (plan.scanned && plan.part->module && plan.part->bus == &bus_i2c &&
	    !has_further_parameters(&plan))
		running = start_lcd(&plan);
	else if (plan.part->most_rows)
		describe_lcd(&plan, false);

	if (!strcmp(plan.part->name, "aip31068") && has_colours(&plan)) {
		puts("The coloured backlight stays dark until the next boot.");
		running = false;
	}
	make_it_last(&plan, running);
	return EXIT_SUCCESS;
}

const struct command cmd_setup = {
	.name = "setup",
	.summary = "take a display from wired to showing text",
	.usage = "[OPTION]... [PART]",
	.help = "Without PART it looks for an LCD on I2C, and asks before it writes to one. It then\n"
		"shows the change to config.txt that makes the choice last. It needs root.\n\n"
		"PART is hd44780 (with a PCF8574 backpack), ws0010, st7032, aip31068, mcp23008,\n"
		"mcp23017, hd44780-gpio, st7032-spi or oled. It may also be vfd or fontrom, or\n"
		"the model of one, such as dm-d110 or gt21l16s1w.\n\n"
		"      --bus N               the I2C bus (default: 1)\n"
		"      --address A           the I2C address, in hexadecimal\n"
		"      --size COLUMNSxROWS   the size; for an OLED, in dots\n"
		"      --rom ROM             an HD44780's character ROM: a00, a02 or cyrillic\n"
		"      --parameter NAME=VALUE  one more parameter of the overlay; repeatable\n"
		"  -y, --yes                 ask nothing, and agree to everything\n"
		"\nExamples:\n"
		"  sudo auxtext setup\n"
		"  sudo auxtext setup hd44780 --address 0x3f --size 20x4 --yes\n"
		"  sudo auxtext setup dm-d110 --parameter baud=19200\n",
	.options = (const struct option[]){
		{ "bus", required_argument, NULL, 'B' },
		{ "address", required_argument, NULL, 'A' },
		{ "size", required_argument, NULL, 'S' },
		{ "rom", required_argument, NULL, 'R' },
		{ "parameter", required_argument, NULL, 'P' },
		{ "yes", no_argument, NULL, 'y' },
		END_OF_OPTIONS
	},
	.run = run,
};
