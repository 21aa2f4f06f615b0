// SPDX-License-Identifier: GPL-2.0-or-later
#include "../cli.h"

static void describe(const char *name, const char *kind)
{
	struct auxtext_display *display = auxtext_display_open(name);

	if (!display && errno == EMEDIUMTYPE) {
		char *format = must(auxtext_framebuffer_get_format(name));

		printf("%-9s %-9s (cannot draw in its format, %s)\n", name, kind, format);
		free(format);
		return;
	}
	if (!display) {
		printf("%-9s %-9s (%s; see 'auxtext doctor')\n", name, kind, strerror(errno));
		return;
	}

	printf("%-9s %-9s %-14s %dx%u\n", name, kind, auxtext_display_get_model(display),
	       auxtext_display_get_columns(display), count_rows(display));
	auxtext_display_close(display);
}

static void list_display(const char *name)
{
	describe(name, "display");
}

/* A kind of its own, so that a script that writes to each display leaves the monitor alone. */
static void list_framebuffer(const char *name)
{
	describe(name, "graphic");
}

/* A virtual display is in no list, but AUXTEXT_DISPLAY may name one. */
static bool list_virtual(const char *path)
{
	bool found = is_virtual(path);

	if (found)
		describe(path, "virtual");
	return found;
}

static void list_rom(const char *name)
{
	struct auxtext_rom *rom = auxtext_rom_open(name);

	if (!rom) {
		printf("%-9s font-rom  (%s; see 'auxtext doctor')\n", name, strerror(errno));
		return;
	}

	printf("%-9s font-rom  %-14s %zu KiB, %zu fonts\n", name, auxtext_rom_get_model(rom),
	       auxtext_rom_get_size(rom) / 1024, auxtext_rom_get_font_count(rom));
	auxtext_rom_close(rom);
}

static int run(int argc, char **argv)
{
	size_t count;

	next_option(argc, argv);
	expect_arguments(argc, argv, 0, 0);

	count = visit_list(must(auxtext_display_list()), list_display);
	count += visit_list(must(auxtext_framebuffer_list()), list_framebuffer);
	count += list_virtual(choose_device(NULL));
	count += visit_list(must(auxtext_rom_list()), list_rom);
	if (!count)
		complain("there is no display or font ROM; 'auxtext doctor' finds out why");
	return EXIT_SUCCESS;
}

const struct command cmd_list = {
	.name = "list",
	.summary = "list the displays, framebuffers and font ROMs",
	.usage = "",
	.help = "Each line gives a device's name, kind, model and size. The kind is display,\n"
		"graphic for a framebuffer, font-rom, or virtual for the one in AUXTEXT_DISPLAY.\n"
		"\nExample:\n"
		"  auxtext list\n",
	.options = (const struct option[]){ END_OF_OPTIONS },
	.run = run,
};
