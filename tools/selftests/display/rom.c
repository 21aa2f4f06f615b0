// SPDX-License-Identifier: GPL-2.0
/* Usage: display-rom NODE... Each character that a model's ROM has is shown from there. */
#include <stdlib.h>

#include "../lib/glass.h"
#include "../lib/ktap.h"

static void whole_rom(const struct judge *judge)
{
	size_t wrong = 0;

	for (size_t first = 0; first < judge->rom_size; first += judge->columns) {
		struct screen screen = screen_of(L"", L"");

		/* The soft hyphen and the shadda take no cell. */
		for (size_t i = 0; i < judge->columns && first + i < judge->rom_size; i++)
			if (!wcschr(L"\u00ad\u0651", judge->rom[first + i].ch))
				screen.cells[0][i] = judge->rom[first + i].ch;
		wrong += screen_write(judge, &screen) || !judge_shows(judge, &screen);
	}
	ktap_ok(judge->rom_size > 140 && !wrong, "%s: all %zu characters of its ROM", judge->name,
		judge->rom_size);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		struct judge *judge = judge_new(argv[i], NULL);

		whole_rom(judge);
		free(judge);
	}
	return ktap_finish();
}
