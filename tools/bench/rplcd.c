// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: rplcd [FOLDER]
 *
 * The bytes that a program for RPLCD sends through auxtext.rplcd, beside one plain write of
 * each frame. FOLDER is as for displays.c.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../selftests/lib/display.h"
#include "../selftests/lib/model.h"
#include "lib/table.h"
#include "lib/workload.h"

#define COLUMNS	16

static int start_python(void)
{
	int ends[2];

	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		err(1, "socketpair");
	if (fork()) {
		close(ends[1]);
		return ends[0];
	}
	dup2(ends[1], STDIN_FILENO);
	dup2(ends[1], STDOUT_FILENO);
	execlp("python3", "python3", "rplcd.py", NULL);
	err(1, "python3");
}

/* Returns the bytes a frame, with the address byte of each transfer. */
static double play(int fd, bool python, const struct frames *frames)
{
	long long bytes = 0;
	char done;

	for (unsigned int n = 0; n < frames->count; n++) {
		const struct frame *frame = &frames->all[n];

		if (n == 1)
			bytes = model_number("lcd", "bytes") + model_number("lcd", "transfers");
		display_put(fd, text_printf(python ? "%s\t%s\n" : "\f%s\n%s", frame->rows[0],
					    frame->rows[1]));
		if (python && read(fd, &done, 1) != 1)
			errx(1, "rplcd.py has ended");
		if (strcmp(text_rows(text_printf("%s\n%s\n", frame->rows[0], frame->rows[1])),
			   display_rows("lcd")) != 0)
			errx(1, "frame %u shows as %s", n, display_rows("lcd"));
	}
	bytes = model_number("lcd", "bytes") + model_number("lcd", "transfers") - bytes;
	return (double)bytes / (frames->count - 1);
}

int main(int argc, char **argv)
{
	int lcd = display_open("lcd", O_WRONLY), python = start_python();

	display_set("lcd", "refresh_ms", "0");
	table_head("auxtext.rplcd on the HD44780", "plain write");
	for (enum workload w = 0; w < WORKLOADS; w++) {
		const struct frames *frames = frames_of(w, argc > 1 ? argv[1] : NULL, "lcd", COLUMNS);
		double ours = play(python, true, frames), plain = play(lcd, false, frames);

		at_most(text_printf("%s, bytes a frame", workload_name(w)), ours, plain, 1.1 * plain);
	}
	return missed_a_target();
}
