// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * Showing the glass. On a terminal it is pinned to the top and the rest scrolls, so that the
 * command can run in the background of the shell that writes to it.
 */
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "virtual.h"

/* The terminal lines to leave for a shell. A smaller style is chosen if that frees them. */
#define SHELL_LINES	4

/* What was last shown. */
static struct {
	uint8_t *dots;
	bool dim;
	struct winsize terminal;
	bool png_failed;
} last;

static enum glass_style choose_style(const struct glass *glass, const struct winsize *size)
{
	enum glass_style style = STYLE_BLOCKS, smallest = glass->text ? STYLE_TEXT : STYLE_BRAILLE;

	while (style < smallest && (terminal_width(glass, style) > size->ws_col ||
				    terminal_height(glass, style) + SHELL_LINES > size->ws_row))
		style++;
	return style;
}

/* What is too wide or too high is cut. */
static void show_on_terminal(const struct glass *glass, const struct winsize *size, bool afresh)
{
	enum glass_style style = choose_style(glass, size);
	int lines = MIN(terminal_height(glass, style), size->ws_row - 2);
	char *picture, *end;
	size_t length;
	FILE *out = must(open_memstream(&picture, &length));

	terminal_draw(out, glass, style, true);
	end = must(fclose(out) ? NULL : picture);
	for (int i = 0; i < lines; i++)
		end = strchr(end, '\n') + 1;

	if (afresh)
		printf("\033[r\033[2J\033[%dr\033[%dH", lines + 1, lines + 1);
	printf("\0337\033[H\033[?7l%.*s\033[?7h\0338", (int)(end - picture), picture);
	fflush(stdout);
	free(picture);
}

/* The first picture must be written. A later failure, as on a full disk, is logged. */
static void save_picture(const struct glass *glass, const char *png, bool first)
{
	char *bytes;
	size_t size;
	FILE *out = must(open_memstream(&bytes, &size));
	bool drawn = !picture_write(out, glass, 1);

	must(fclose(out) || !drawn ? NULL : bytes);
	drawn = try_save_file(png, bytes, size);
	if (!drawn && first)
		die("%s: cannot write it: %s; choose another place", png, strerror(errno));
	if (!drawn && !last.png_failed)
		complain("%s: cannot write it, so it is out of date: %s", png, strerror(errno));
	last.png_failed = !drawn;
	free(bytes);
}

/* Does nothing unless the glass or the terminal's size has changed. @png may be NULL. */
void view_show(const struct glass *glass, const char *png)
{
	bool first = !last.dots;
	bool changed = first || glass->dim != last.dim ||
		       memcmp(glass->dots, last.dots, glass_size(glass)) != 0;
	struct winsize size;

	if (first)
		last.dots = must(malloc(glass_size(glass)));
	memcpy(last.dots, glass->dots, glass_size(glass));
	last.dim = glass->dim;

	if (png && (changed || last.png_failed))
		save_picture(glass, png, first);
	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size))
		return;

	/* A serial console does not know its size. */
	if (!size.ws_row || !size.ws_col)
		size = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	if (changed || memcmp(&size, &last.terminal, sizeof(size)) != 0)
		show_on_terminal(glass, &size, memcmp(&size, &last.terminal, sizeof(size)) != 0);
	last.terminal = size;
}

/* Gives the whole terminal back. */
void view_end(void)
{
	if (last.terminal.ws_row)
		fputs("\0337\033[r\0338", stdout);
}
