// SPDX-License-Identifier: GPL-2.0
/* mkfont: turns the built-in font's text art into the kernel's table, or into a picture. */
#include <err.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "mkfont.h"

#define EXIT_USAGE	2

static void print_form(const char *name, enum form form)
{
	bool any = false;

	for (uint32_t ch = 0; ch < CHARS; ch++) {
		const struct drawing *drawing = &font[ch][form];

		if (!drawing->height)
			continue;
		if (!any)
			printf("\nstatic const struct font_glyph %s[] = {\n", name);
		any = true;
		printf("\t{ 0x%04x, {", ch);
		for (int y = 0; y < drawing->height; y++)
			printf("%s 0x%02x", y ? "," : "", drawing->rows[y]);
		printf(" } },\n");
	}
	if (any)
		printf("};\n");
}

static void print_table(void)
{
	printf("/* SPDX-License-Identifier: GPL-2.0 */\n"
	       "/* Made by \"make -C tools/mkfont\" from tools/mkfont/art; edit that. */\n");
	print_form("font_7_rows", SEVEN_ROWS);
	print_form("font_8_rows", EIGHT_ROWS);
}

int main(int argc, char **argv)
{
	bool sheet = argc > 2 && !strcmp(argv[1], "sheet");
	bool table = argc > 2 && !strcmp(argv[1], "table");

	if (!sheet && !table) {
		fputs("usage: mkfont table ART... >HEADER\n"
		      "       mkfont sheet ART... <SAMPLES >PNG\n", stderr);
		return EXIT_USAGE;
	}
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "the locale C.UTF-8 is missing");

	for (int i = 2; i < argc; i++)
		read_art(argv[i]);
	if (sheet)
		print_sheet();
	else
		print_table();
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
