// SPDX-License-Identifier: GPL-2.0-or-later
/* A till: an item on the left, its price on the right, and the total below, in one update. */
#include <auxtext.h>
#include <stdlib.h>

/* The price keeps its cells, and a long name is cut. */
static int put_line(struct auxtext_display *display, struct auxtext_update *update, int row,
		    const char *name, const char *price)
{
	int columns = auxtext_display_get_columns(display);
	int cells = auxtext_display_measure(display, price);

	if (cells < 0 ||
	    auxtext_update_put_text(update, row, 0, columns, price, AUXTEXT_ALIGN_RIGHT))
		return -1;

	return auxtext_update_put_text(update, row, 0, cells < columns ? columns - cells - 1 : 0,
				       name, AUXTEXT_ALIGN_LEFT);
}

int main(int argc, char **argv)
{
	struct auxtext_display *display;
	struct auxtext_update *update;
	bool failed;

	if (argc != 5) {
		fputs("Usage: till DISPLAY ITEM PRICE TOTAL\n", stderr);
		return 2;
	}

	display = auxtext_display_open(argv[1]);
	update = display ? auxtext_update_new(display) : NULL;
	failed = !update || put_line(display, update, 0, argv[2], argv[3]) ||
		 put_line(display, update, 1, "Total", argv[4]) || auxtext_update_send(update);
	if (failed)
		perror(argv[1]);

	auxtext_update_free(update);
	auxtext_display_close(display);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
