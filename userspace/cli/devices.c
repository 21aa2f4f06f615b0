// SPDX-License-Identifier: GPL-2.0-or-later
/* Opening the device that the user means. */
#include <sys/stat.h>

#include "cli.h"

#define ROW_MAX	255

static bool has_name(char *const *names, const char *name)
{
	while (*names && strcmp(*names, name) != 0)
		names++;
	return *names;
}

static _Noreturn void die_open(const char *kind, const char *device, char **(*list)(void))
{
	int error = errno;
	char **known = must(list());
	const char *meant = device ? device : known[0];
	const char *names;

	if (meant && !strncmp(meant, "/dev/", strlen("/dev/")))
		meant += strlen("/dev/");
	if (meant && has_name(known, meant) && (error == ENOENT || error == ENOTTY))
		die("/dev/%s: %s, although the kernel has this %s; %s", meant,
		    error == ENOENT ? "the device node is missing" : "not the right device node",
		    kind, "'auxtext doctor' says what to do");

	names = join_list(known);
	if (error == ENOTUNIQ)
		die_usage("there is more than one %s; choose with -d from: %s", kind, names);
	if (!device && !*names)
		die("there is no %s; 'auxtext doctor' finds out why", kind);
	if (device && !*names && (error == ENOENT || error == ENOTTY))
		die("%s: no such %s, nor any other; 'auxtext doctor' finds out why", device, kind);
	if (device && (error == ENOENT || error == ENOTTY))
		die("%s: %s %s; choose from: %s", device, error == ENOENT ? "no such" : "not a",
		    kind, names);

	errno = error;
	die_device(device ? device : names);
}

static _Noreturn void die_format(const char *device)
{
	const char *format = must(auxtext_framebuffer_get_format(device));

	die("%s: cannot draw in its format, %s; use 'fbset -depth' to get %s", device, format,
	    "1-bit monochrome, or truecolor of 16, 24 or 32 bits");
}

static _Noreturn void die_no_display(const char *device)
{
	int error = errno;
	char **displays = must(auxtext_display_list());
	char **framebuffers = must(auxtext_framebuffer_list());

	if (!device && !displays[0] && framebuffers[0])
		die("there is no display; 'auxtext doctor' finds out why. %s, as in -d %s",
		    "A framebuffer must be named", framebuffers[0]);
	if (device && !strcmp(device, "panel") && (error == ENOENT || error == ENOTUNIQ))
		die("%s framebuffer is on I2C or SPI; %s", error == ENOENT ? "no" : "more than one",
		    error == ENOENT ? "'auxtext doctor' finds out why" : "name one, as in -d fb1");
	if (device && framebuffers[0] && error == ENOENT && !strncmp(basename(device), "fb", 2))
		die("%s: no such framebuffer; choose from: %s", device, join_list(framebuffers));

	free(framebuffers);
	free(displays);
	errno = error;
	die_open("display", device, auxtext_display_list);
}

/* The display that the user has named, with -d or in the environment; or NULL. */
const char *choose_device(const char *device)
{
	const char *chosen = secure_getenv("AUXTEXT_DISPLAY");

	return !device && chosen && *chosen ? chosen : device;
}

/* Whether @device, which may be NULL, looks like the path of 'auxtext virtual'. */
bool is_virtual(const char *device)
{
	struct stat status;

	return device && strchr(device, '/') && !stat(device, &status) && S_ISFIFO(status.st_mode);
}

struct auxtext_display *open_display(const char *device)
{
	struct auxtext_display *display = auxtext_display_open(device);

	device = choose_device(device);
	if (!display && errno == EMEDIUMTYPE)
		die_format(device);
	if (!display)
		die_no_display(device);

	apply_graphic_options(display);
	return display;
}

unsigned int count_rows(const struct auxtext_display *display)
{
	int rows = auxtext_display_get_rows(display);

	if (rows < 0)
		die_display(display);
	return rows;
}

/* On the command line rows count from 1, which leaves 0 for "not given". */
unsigned int parse_row(const char *text)
{
	if (!strcmp(text, "0"))
		die_usage("--row counts from 1: the top row is --row 1");
	return parse_number("--row", text, 1, ROW_MAX);
}

/* As die_display(), after a call that was given @row. */
void die_row(const struct auxtext_display *display, unsigned int row)
{
	if (errno == ERANGE)
		die("%s: there is no row %u; its last is --row %u",
		    auxtext_display_get_name(display), row, count_rows(display));
	die_display(display);
}

struct auxtext_rom *open_rom(const char *device)
{
	struct auxtext_rom *rom = auxtext_rom_open(device);

	if (!rom)
		die_open("font ROM", device, auxtext_rom_list);
	return rom;
}

/* Opens a ROM and applies --font or --size, where NULL and 0 mean "not given". */
struct auxtext_rom *open_font(const char *device, const char *font, unsigned int size)
{
	struct auxtext_rom *rom;

	if (font && size)
		die_usage("give either --font or --size, not both");

	rom = open_rom(device);
	if (font && auxtext_rom_select_font(rom, font))
		die("%s: no font '%s'; " OTHER_FONTS, auxtext_rom_get_name(rom), font);
	if (size && auxtext_rom_select_size(rom, size))
		die("%s: no font is %u dots high; " OTHER_FONTS, auxtext_rom_get_name(rom), size);
	return rom;
}

/* Calls @visit with each name in one of the library's lists, and frees it. Returns the count. */
size_t visit_list(char **names, void (*visit)(const char *name))
{
	size_t count;

	for (count = 0; names[count]; count++)
		visit(names[count]);
	free(names);
	return count;
}
