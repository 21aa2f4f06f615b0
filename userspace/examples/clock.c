// SPDX-License-Identifier: GPL-2.0-or-later
/* A clock in the top row, which leaves the other row to other programs. */
#include <auxtext.h>
#include <stdlib.h>
#include <time.h>

int main(int argc, char **argv)
{
	struct auxtext_display *display = auxtext_display_open(argc > 1 ? argv[1] : NULL);

	while (display) {
		struct timespec now;
		char text[16];

		clock_gettime(CLOCK_REALTIME, &now);
		strftime(text, sizeof(text), "%H:%M:%S", localtime(&now.tv_sec));
		if (auxtext_display_print_row(display, 0, text, AUXTEXT_ALIGN_CENTER))
			break;

		clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME,
				&(struct timespec){ .tv_sec = now.tv_sec + 1 }, NULL);
	}

	perror("clock");
	auxtext_display_close(display);
	return EXIT_FAILURE;
}
