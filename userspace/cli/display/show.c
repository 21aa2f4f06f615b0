// SPDX-License-Identifier: GPL-2.0-or-later
#include "quality.h"

static void print_screen(struct auxtext_display *display)
{
	char *screen = auxtext_display_read(display);

	if (!screen)
		die_display(display);

	fputs(screen, stdout);
	free(screen);
}

static int run(int argc, char **argv)
{
	struct auxtext_display *display;
	const char *device = NULL;
	bool quality = false;
	int option;

	while ((option = next_option(argc, argv))) {
		if (option == 'd')
			device = optarg;
		else
			quality = true;
	}

	expect_arguments(argc, argv, 0, 0);
	display = open_display(device);
	print_screen(display);
	if (quality)
		print_inexact_cells(display);

	auxtext_display_close(display);
	return EXIT_SUCCESS;
}

const struct command cmd_show = {
	.name = "show",
	.summary = "print what is on the screen",
	.usage = "[OPTION...]",
	.help = "It prints each row as one full-width line, with the cells from left to right.\n\n"
		DISPLAY_HELP
		GRAPHIC_HELP
		"      --quality        also list each cell that does not show its own character\n"
		"\nExample:\n"
		"  auxtext show -d lcd\n",
	.options = (const struct option[]){
		DEVICE_OPTION,
		GRAPHIC_OPTIONS,
		{ "quality", no_argument, NULL, 'Q' },
		END_OF_OPTIONS
	},
	.run = run,
};
