// SPDX-License-Identifier: GPL-2.0
/* Draws the panels with half blocks where there is room, and else with braille. */
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

#define ROW_PITCH	8	/* in dots */
#define FRAME_COLUMNS	4
#define FRAME_LINES	2
#define SHELL_LINES	8

/* One character shows this many dots. @put gets dot x, y in bit y * width + x. */
struct style {
	int width;
	int height;
	void (*put)(FILE *out, unsigned int dots);
};

static void put_blocks(FILE *out, unsigned int dots)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[dots], out);
}

static void put_braille(FILE *out, unsigned int dots)
{
	static const uint8_t bits[] = { 0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80 };
	unsigned int pattern = 0;

	for (size_t i = 0; i < sizeof(bits); i++)
		pattern |= dots >> i & 1 ? bits[i] : 0;

	/* U+2800 and up. Some fonts draw the empty pattern as eight rings. */
	if (pattern)
		fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
	else
		fputc(' ', out);
}

static const struct style blocks = { 1, 2, put_blocks };
static const struct style braille = { 2, 4, put_braille };

static int width_of(const struct style *style, const struct panel *panel)
{
	return panel->columns * CELL_PITCH / style->width;
}

static int lines_of(const struct style *style)
{
	return PANELS * (ROWS * ROW_PITCH / style->height + FRAME_LINES);
}

static const struct style *choose_style(const struct panel *panels)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) ||
	    size.ws_row < lines_of(&blocks) + SHELL_LINES)
		return &braille;

	for (int i = 0; i < PANELS; i++)
		if (size.ws_col < width_of(&blocks, &panels[i]) + FRAME_COLUMNS)
			return &braille;
	return &blocks;
}

static void draw_line(FILE *out, const struct style *style, const struct panel *panel, int top)
{
	for (int left = 0; left < panel->columns * CELL_PITCH; left += style->width) {
		unsigned int dots = 0;

		for (int i = 0; i < style->width * style->height; i++) {
			int x = left + i % style->width, y = top + i / style->width;

			if (panel_dot(panel, y / ROW_PITCH, x / CELL_PITCH, x % CELL_PITCH,
				      y % ROW_PITCH))
				dots |= 1U << i;
		}
		style->put(out, dots);
	}
}

static void draw_rule(FILE *out, int length, const char *corner)
{
	while (length-- > 0)
		fputs("─", out);
	fprintf(out, "%s\n", corner);
}

static void draw_panel(FILE *out, const struct style *style, const struct panel *panel)
{
	const struct look *look = panel->look;
	bool colour = isatty(STDOUT_FILENO);
	int width = width_of(style, panel);

	fprintf(out, "╭─ %s ", look->title);
	draw_rule(out, width - (int)strlen(look->title) - 1, "╮");

	for (int top = 0; top < ROWS * ROW_PITCH; top += style->height) {
		fputs("│", out);
		if (colour)
			fprintf(out, "\033[1;48;5;%d;38;5;%dm", look->terminal_glass,
				look->terminal_lit);
		fputc(' ', out);
		draw_line(out, style, panel, top);
		fputs(colour ? " \033[m│\n" : " │\n", out);
	}

	fputs("╰", out);
	draw_rule(out, width + 2, "╯");
}

int terminal_lines(const struct panel *panels)
{
	return lines_of(choose_style(panels));
}

void terminal_draw(FILE *out, const struct panel *panels)
{
	const struct style *style = choose_style(panels);

	for (int i = 0; i < PANELS; i++)
		draw_panel(out, style, &panels[i]);
}
