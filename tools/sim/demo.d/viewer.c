// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: glass text|graphic|frame|watch|png
 *
 * text     prints the character displays
 * graphic  prints the OLED
 * frame    clears the terminal, pins the displays to its top, and leaves the rest to scroll
 * watch    keeps that picture up to date
 * png      prints a PNG of them all
 */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "viewer.h"

#define WATCH_US	100000
#define TURN_STEPS	30	/* of WATCH_US */
#define CELL_WIDTH	5

#define MODELS		"/sys/kernel/debug/auxtext-sim"
#define SETTINGS	"/sys/class/auxtext"

#define DOTS_MAX	(200 * 64 + 1)

static const char *const models[PANELS] = { "lcd", "vfd", "oled" };

static FILE *open_file(const char *folder, const char *name, const char *file)
{
	char path[128];

	snprintf(path, sizeof(path), "%s/%s/%s", folder, name, file);
	return fopen(path, "re");
}

/* Returns the number of lines, which is 0 if there is no such model. */
static int read_dots(enum glass_kind kind, uint8_t dots[DOTS_MAX], int *count)
{
	FILE *file = open_file(MODELS, models[kind], "dots");
	int lines = 0, c;

	for (*count = 0; file && *count < DOTS_MAX && (c = fgetc(file)) != EOF;) {
		if (c == '\n')
			lines++;
		else
			dots[(*count)++] = c == '#';
	}
	if (file)
		fclose(file);
	return lines;
}

static void name_panel(struct glass *panel)
{
	FILE *file = open_file(SETTINGS, models[panel->kind], "model");
	char model[32] = "";

	if (file && fgets(model, sizeof(model), file))
		for (char *c = model; *c; c++)
			*c = (char)(*c == '\n' ? '\0' : toupper(*c));
	if (file)
		fclose(file);
	snprintf(panel->title, sizeof(panel->title), "/dev/%s  %s", models[panel->kind], model);
}

static void find_panel(struct glass *panel, enum glass_kind kind)
{
	static uint8_t dots[PANELS][DOTS_MAX];
	int count, height = read_dots(kind, dots[kind], &count);

	*panel = (struct glass){ .kind = kind, .title = "/dev/fb0  SSD1306" };
	if (!height)
		return;

	panel->dots = dots[kind];
	panel->cell_width = kind == GLASS_OLED ? count / height : CELL_WIDTH;
	panel->cell_height = kind == GLASS_OLED ? height : kind == GLASS_LCD ? 8 : 7;
	panel->columns = panel->cell_width ? count / height / panel->cell_width : 0;
	panel->rows = height / panel->cell_height;
	if (kind != GLASS_OLED)
		name_panel(panel);
}

static void print_text(FILE *out, const struct glass *panels)
{
	layout_draw(out, panels, TEXT_PANELS);
}

static void print_graphic(FILE *out, const struct glass *panels)
{
	layout_draw(out, panels, GRAPHIC_PANELS);
}

static void frame(FILE *out, const struct glass *panels)
{
	int below = layout_lines(panels) + 1;

	fputs("\033[r\033[H\033[2J", out);
	layout_redraw(out, panels, layout_holds_all(panels) ? ALL_PANELS : TEXT_PANELS);
	fprintf(out, "\033[%dr\033[%dH", below, below);
}

/* Returns the set of those that have changed. */
static unsigned int update_panels(const struct glass *panels)
{
	unsigned int changed = 0;

	for (int i = 0; i < PANELS; i++) {
		uint8_t dots[DOTS_MAX];
		int count;

		if (read_dots(i, dots, &count) && memcmp(dots, panels[i].dots, count) != 0) {
			memcpy(panels[i].dots, dots, count);
			changed |= 1U << i;
		}
	}
	return changed;
}

/*
 * On a small terminal the two kinds take turns, until a change decides which shows.
 * Each picture is one write, so that the shell's output cannot land inside it.
 */
static void watch(FILE *out, const struct glass *panels)
{
	bool all = layout_holds_all(panels), turning = !all;
	unsigned int set = all ? ALL_PANELS : TEXT_PANELS;

	for (unsigned int step = 1; !fflush(out); step++) {
		unsigned int changed;

		usleep(WATCH_US);
		changed = update_panels(panels);
		if (!changed && (!turning || step % TURN_STEPS))
			continue;

		if (!changed)
			set ^= ALL_PANELS;
		else if (!all)
			set = changed & TEXT_PANELS ? TEXT_PANELS : GRAPHIC_PANELS;
		turning &= !changed;
		layout_redraw(out, panels, set);
	}
}

static void write_png(FILE *out, const struct glass *panels)
{
	if (picture_write(out, panels, PANELS - !panels[GLASS_OLED].dots))
		errx(1, "cannot draw the picture");
}

static const struct {
	const char *name;
	void (*run)(FILE *out, const struct glass *panels);
} commands[] = {
	{ "text", print_text },
	{ "graphic", print_graphic },
	{ "frame", frame },
	{ "watch", watch },
	{ "png", write_png },
};

int main(int argc, char **argv)
{
	static char buffer[1 << 16];
	struct glass panels[PANELS];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	for (size_t i = 0; argc == 2 && i < sizeof(commands) / sizeof(commands[0]); i++) {
		if (strcmp(argv[1], commands[i].name) != 0)
			continue;

		for (int index = 0; index < PANELS; index++)
			find_panel(&panels[index], index);
		commands[i].run(stdout, panels);
		if (fflush(stdout) || ferror(stdout))
			errx(1, "cannot write the picture");
		return 0;
	}
	errx(2, "usage: glass text|graphic|frame|watch|png");
}
