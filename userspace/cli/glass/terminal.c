// SPDX-License-Identifier: GPL-2.0-or-later
/* Drawing a glass in a terminal's characters. */
#include <string.h>

#include "glass.h"

#define FRAME_COLUMNS	4
#define FRAME_LINES	2

/* Of the 256-colour palette: the glass and a lit dot, and both again when it is dim. */
static const uint8_t colours[][2][2] = {
	[GLASS_LCD] = { { 151, 16 }, { 65, 16 } },
	[GLASS_VFD] = { { 16, 86 }, { 16, 30 } },
	[GLASS_OLED] = { { 16, 195 }, { 16, 66 } },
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

/* One character shows this many dots. @put gets dot x, y in bit y * width + x. */
static const struct {
	int width;
	int height;
	void (*put)(FILE *out, unsigned int dots);
} styles[] = {
	[STYLE_BLOCKS] = { 1, 2, put_blocks },
	[STYLE_BRAILLE] = { 2, 4, put_braille },
};

/* The characters for @cells cells of @dots dots. A cell of an odd size has a gap after it. */
static int count_chars(int cells, int dots, int per_char)
{
	return (cells * (dots + dots % 2) + per_char - 1) / per_char;
}

int terminal_width(const struct glass *glass, enum glass_style style)
{
	if (style == STYLE_TEXT)
		return FRAME_COLUMNS + glass->columns;
	return FRAME_COLUMNS + count_chars(glass->columns, glass->cell_width, styles[style].width);
}

int terminal_height(const struct glass *glass, enum glass_style style)
{
	if (style == STYLE_TEXT)
		return FRAME_LINES + glass->rows;
	return FRAME_LINES + count_chars(glass->rows, glass->cell_height, styles[style].height);
}

static bool is_lit(const struct glass *glass, int x, int y)
{
	int across = count_chars(1, glass->cell_width, 1);
	int down = count_chars(1, glass->cell_height, 1);

	return x / across < glass->columns && x % across < glass->cell_width &&
	       y / down < glass->rows && y % down < glass->cell_height &&
	       *glass_dot(glass, y / down, x / across, x % across, y % down);
}

static void draw_dots(FILE *out, const struct glass *glass, enum glass_style style, int line)
{
	int width = styles[style].width, height = styles[style].height;

	for (int place = 0; place < terminal_width(glass, style) - FRAME_COLUMNS; place++) {
		unsigned int dots = 0;

		for (int i = 0; i < width * height; i++)
			if (is_lit(glass, place * width + i % width, line * height + i / width))
				dots |= 1U << i;
		styles[style].put(out, dots);
	}
}

static void draw_text(FILE *out, const char *text, int line)
{
	while (line--)
		text = strchr(text, '\n') + 1;
	fwrite(text, 1, strcspn(text, "\n"), out);
}

static void draw_rule(FILE *out, int length)
{
	while (length-- > 0)
		fputs("─", out);
}

/* With @colour it also wipes the rest of each line, which may hold a part of an older picture. */
void terminal_draw(FILE *out, const struct glass *glass, enum glass_style style, bool colour)
{
	const uint8_t *palette = colours[glass->kind][glass->dim];
	int inside = terminal_width(glass, style) - FRAME_COLUMNS;
	const char *end = colour ? "\033[K\n" : "\n";
	int title = (int)strlen(glass->title);

	fputs("╭─", out);
	if (title < inside)
		fprintf(out, " %s ", glass->title);
	draw_rule(out, title < inside ? inside - title - 1 : inside + 1);
	fprintf(out, "╮%s", end);

	for (int line = 0; line < terminal_height(glass, style) - FRAME_LINES; line++) {
		fputs("│", out);
		if (colour)
			fprintf(out, "\033[1;48;5;%d;38;5;%dm", palette[0], palette[1]);
		fputc(' ', out);
		if (style == STYLE_TEXT)
			draw_text(out, glass->text, line);
		else
			draw_dots(out, glass, style, line);
		fprintf(out, " %s│%s", colour ? "\033[m" : "", end);
	}

	fputs("╰", out);
	draw_rule(out, inside + 2);
	fprintf(out, "╯%s", end);
}
