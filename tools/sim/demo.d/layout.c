// SPDX-License-Identifier: GPL-2.0
/* Shares the terminal between the displays and a shell. */
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "viewer.h"

#define SHELL_LINES	8
#define SHELL_LINES_MIN	3

/* The style of each panel, the roomiest layout first. */
static const enum glass_style layouts[][PANELS] = {
	{ STYLE_BLOCKS, STYLE_BLOCKS, STYLE_BLOCKS },
	{ STYLE_BLOCKS, STYLE_BLOCKS, STYLE_BRAILLE },
	{ STYLE_BRAILLE, STYLE_BRAILLE, STYLE_BRAILLE },
};

#define LAYOUTS	(sizeof(layouts) / sizeof(layouts[0]))

static int lines_of(const enum glass_style *layout, const struct glass *panels, unsigned int set)
{
	int lines = 0;

	for (int i = 0; i < PANELS; i++)
		if (set & 1U << i && panels[i].dots)
			lines += terminal_height(&panels[i], layout[i]);
	return lines;
}

static bool has_height(int lines)
{
	struct winsize size;

	return !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_row >= lines;
}

static bool fits(const enum glass_style *layout, const struct glass *panels)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size))
		return false;

	for (int i = 0; i < PANELS; i++)
		if (size.ws_col < terminal_width(&panels[i], layout[i]))
			return false;
	return has_height(lines_of(layout, panels, ALL_PANELS) + SHELL_LINES);
}

static const enum glass_style *choose_layout(const struct glass *panels)
{
	size_t i = 0;

	while (i < LAYOUTS - 1 && !fits(layouts[i], panels))
		i++;
	return layouts[i];
}

bool layout_holds_all(const struct glass *panels)
{
	return !panels[GLASS_OLED].dots ||
	       has_height(lines_of(choose_layout(panels), panels, ALL_PANELS) + SHELL_LINES);
}

/* The lines at the top that are kept for the panels. A tiny terminal gets no OLED. */
int layout_lines(const struct glass *panels)
{
	const enum glass_style *layout = choose_layout(panels);
	int text = lines_of(layout, panels, TEXT_PANELS);
	int graphic = lines_of(layout, panels, GRAPHIC_PANELS);

	if (layout_holds_all(panels))
		return text + graphic;
	return has_height(graphic + SHELL_LINES_MIN) ? MAX(text, graphic) : text;
}

void layout_draw(FILE *out, const struct glass *panels, unsigned int set)
{
	const enum glass_style *layout = choose_layout(panels);

	for (int i = 0; i < PANELS; i++)
		if (set & 1U << i && panels[i].dots)
			terminal_draw(out, &panels[i], layout[i], isatty(STDOUT_FILENO));
}

/* Draws in the lines at the top, and keeps the cursor. What is too wide is cut, not wrapped. */
void layout_redraw(FILE *out, const struct glass *panels, unsigned int set)
{
	int spare = layout_lines(panels) - lines_of(choose_layout(panels), panels, set);

	if (spare < 0)
		return;

	fputs("\0337\033[H\033[?7l", out);
	layout_draw(out, panels, set);
	while (spare--)
		fputs("\033[K\n", out);
	fputs("\033[?7h\0338", out);
}
