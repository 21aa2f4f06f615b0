// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: glass show|frame|watch|png
 *
 * show   prints both displays
 * frame  clears the terminal, pins them to its top, and leaves the rest to scroll
 * watch  keeps that picture up to date
 * png    prints a PNG of them
 */
#include <err.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

#define WATCH_US	100000

static const struct look looks[PANELS] = {
	{ "lcd", "/dev/lcd  ST7032", 8, 0xc9d6c3, 0xbbc9b6, 0x1b2838, 151, 16 },
	{ "vfd", "/dev/vfd  20L203DA12", 7, 0x060d0e, 0x122123, 0x5cffd6, 16, 86 },
};

static void read_panel(struct panel *panel, const struct look *look)
{
	char path[64];
	FILE *file;

	snprintf(path, sizeof(path), "/sys/kernel/debug/auxtext-sim/%s/dots", look->name);
	file = fopen(path, "re");
	if (!file)
		err(1, "%s", path);

	memset(panel, 0, sizeof(*panel));
	panel->look = look;
	for (int y = 0; y < DOT_ROWS_MAX; y++)
		if (!fgets(panel->dots[y], sizeof(panel->dots[y]), file))
			break;
	panel->columns = (int)strlen(panel->dots[0]) / CELL_WIDTH;
	fclose(file);
}

static void read_panels(struct panel *panels)
{
	for (int i = 0; i < PANELS; i++)
		read_panel(&panels[i], &looks[i]);
}

static void frame(FILE *out, const struct panel *panels)
{
	int below = terminal_lines(panels) + 1;

	fputs("\033[r\033[H\033[2J", out);
	terminal_draw(out, panels);
	fprintf(out, "\033[%dr\033[%dH", below, below);
}

static bool differ(const struct panel *a, const struct panel *b)
{
	for (int i = 0; i < PANELS; i++)
		if (memcmp(a[i].dots, b[i].dots, sizeof(a[i].dots)) != 0)
			return true;
	return false;
}

/* Each picture is one write, so that the shell's output cannot land inside it. */
static void watch(FILE *out, const struct panel *first)
{
	struct panel shown[PANELS], panels[PANELS];

	memcpy(shown, first, sizeof(shown));
	while (!fflush(out)) {
		usleep(WATCH_US);
		read_panels(panels);
		if (!differ(panels, shown))
			continue;

		fputs("\0337\033[H", out);
		terminal_draw(out, panels);
		fputs("\0338", out);
		memcpy(shown, panels, sizeof(shown));
	}
}

static const struct {
	const char *name;
	void (*run)(FILE *out, const struct panel *panels);
} commands[] = {
	{ "show", terminal_draw },
	{ "frame", frame },
	{ "watch", watch },
	{ "png", picture_write },
};

int main(int argc, char **argv)
{
	static char buffer[1 << 15];
	struct panel panels[PANELS];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	for (size_t i = 0; argc == 2 && i < sizeof(commands) / sizeof(commands[0]); i++) {
		if (strcmp(argv[1], commands[i].name) != 0)
			continue;

		read_panels(panels);
		commands[i].run(stdout, panels);
		if (fflush(stdout) || ferror(stdout))
			errx(1, "cannot write the picture");
		return 0;
	}
	errx(2, "usage: glass show|frame|watch|png");
}
