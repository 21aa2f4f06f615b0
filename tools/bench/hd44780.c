// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: hd44780 [FOLDER]
 *
 * Two 16x2 HD44780s with I2C backpacks or on GPIO lines, one under auxtext and one under
 * mainline's hd44780. Both get the same writes, each a whole screen, and both
 * must show it. FOLDER is as for displays.c.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../selftests/lib/display.h"
#include "../selftests/lib/model.h"
#include "../selftests/lib/wire.h"
#include "lib/table.h"
#include "lib/workload.h"

#define GPIO_NODE	"/proc/device-tree/lcd-gpio"
#define COLUMNS		16
#define FULL_FRAMES	20

/* Mainline sends every cell of every frame, and its busy waits are slow to emulate. */
#define PEER_FRAMES	6

/* The most bytes a frame */
static const double targets[WORKLOADS] = { 12.65, 93.94, 43.56, 77.88 };

struct lcd {
	const char *model;
	int fd;
};

/* For one frame */
struct cost {
	double bytes;
	double ms;
};

/* Each transfer has an address byte. On GPIO lines, this counts the changes of the pins. */
static long long bus_bytes(const struct lcd *lcd)
{
	if (model_is_on_gpio(lcd->model))
		return model_number(lcd->model, "bytes");
	return model_number(lcd->model, "bytes") + model_number(lcd->model, "transfers");
}

/* Returns the time of the write. It starts with Home, since a form feed makes mainline sleep. */
static long long show(const struct lcd *lcd, const struct frame *frame)
{
	const char *rows = text_printf("%-*s\n%-*s", COLUMNS, frame->rows[0], COLUMNS,
				       frame->rows[1]);
	const char *text = text_printf("\033[H%s", rows);
	long long start = wire_now_ns(), ns;

	display_put(lcd->fd, text);
	ns = wire_now_ns() - start;
	if (strcmp(text_printf("%s\n", rows), model_read(lcd->model, "text")) != 0)
		errx(1, "%s shows %s", lcd->model, model_rows(lcd->model));
	return ns;
}

static struct cost play(const struct lcd *lcd, const struct frame *frames, unsigned int count)
{
	long long bytes, ns = 0;

	show(lcd, frames);
	bytes = bus_bytes(lcd);
	for (unsigned int n = 1; n < count; n++)
		ns += show(lcd, frames + n);
	return (struct cost){
		(double)(bus_bytes(lcd) - bytes) / (count - 1), (double)ns / 1e6 / (count - 1),
	};
}

static void compare(const struct lcd lcds[2], const char *name, const struct frame *frames,
		    unsigned int count, double most_bytes, double least_speed)
{
	struct cost ours = play(&lcds[0], frames, count);
	struct cost theirs = play(&lcds[1], frames, count < PEER_FRAMES ? count : PEER_FRAMES);

	at_most(text_printf("HD44780 %s, bytes a frame", name), ours.bytes, theirs.bytes,
		most_bytes);
	at_most("    ms a frame", ours.ms, theirs.ms, 0);
	at_least("    times as fast", theirs.ms / ours.ms, 0, least_speed);
}

int main(int argc, char **argv)
{
	const struct lcd lcds[] = {
		{ model_at(access(GPIO_NODE, F_OK) ? "lcd@27" : "/lcd-gpio"),
		  display_open("lcd", O_WRONLY) },
		{ model_at("peer-"), display_open("charlcd", O_WRONLY) },
	};
	const char *folder = argc > 1 ? argv[1] : NULL;
	bool gpio = model_is_on_gpio(lcds[0].model);
	struct frame full[FULL_FRAMES] = { 0 };

	display_set("lcd", "refresh_ms", "0");
	table_head(text_printf("HD44780 %s%s", gpio ? "on GPIO lines" : "at 100 kHz",
			       folder ? ", given frames" : ""), "mainline");

	for (unsigned int n = 0; n < FULL_FRAMES; n++)
		for (unsigned int cell = 0; cell < 2 * COLUMNS; cell++)
			full[n].rows[cell / COLUMNS][cell % COLUMNS] = (char)('A' + (n + cell) % 26);
	compare(lcds, "full change", full, FULL_FRAMES, 0, gpio ? 1 : 3);

	for (enum workload w = 0; w < WORKLOADS; w++) {
		const struct frames *frames = frames_of(w, folder, "lcd", COLUMNS);

		compare(lcds, workload_name(w), frames->all, frames->count, gpio ? 0 : targets[w],
			w != WORKLOAD_CLOCK ? 0 : gpio ? 10 : 20);
	}
	return missed_a_target();
}
