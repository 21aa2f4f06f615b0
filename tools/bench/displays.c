// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: displays [FOLDER]
 *
 * Bytes and time for each update. The frames are generated, unless FOLDER has files
 * such as lcd-clock.tsv: a frame a line, with a tab between its rows.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../selftests/lib/display.h"
#include "../selftests/lib/model.h"
#include "../selftests/lib/walk.h"
#include "../selftests/lib/wire.h"

#define FRAMES		120
#define MEGABYTE	1000000

struct frame {
	char rows[2][64];
};

static const char *folder;
static bool missed;

static void centre(char *row, int columns, const char *text)
{
	sprintf(row, "%*s", (columns + (int)strlen(text)) / 2, text);
}

static void justify(char *row, int columns, const char *left, const char *right)
{
	sprintf(row, "%s%*s", left, columns - (int)strlen(left), right);
}

static void make_clock(struct frame *frame, int columns, unsigned int n, struct walk *walk)
{
	unsigned int second = 9 * 3600 + 58 * 60 + 31 + n;

	(void)walk;
	centre(frame->rows[0], columns, "Fri 13 Mar 2026");
	centre(frame->rows[1], columns,
	       text_printf("%02u:%02u:%02u", second / 3600, second / 60 % 60, second % 60));
}

static void make_till(struct frame *frame, int columns, unsigned int n, struct walk *walk)
{
	static const char *const goods[] = {
		"Apples", "Bread", "Butter", "Coffee 1kg", "Honey", "Milk 1l", "Olives", "Tomatoes",
	};
	unsigned int price = 50 + walk_random(walk, 950);
	static unsigned int total;

	total = n ? total + price : price;
	justify(frame->rows[0], columns, goods[walk_random(walk, ARRAY_SIZE(goods))],
		text_printf("%.2f", price / 100.0));
	justify(frame->rows[1], columns, "TOTAL", text_printf("%.2f", total / 100.0));
}

static void make_status(struct frame *frame, int columns, unsigned int n, struct walk *walk)
{
	(void)n;
	justify(frame->rows[0], columns, text_printf("CPU %u%%", 35 + walk_random(walk, 12)),
		text_printf("%.1fC", 51.3 + walk_random(walk, 8) / 10.0));
	justify(frame->rows[1], columns, "wlan0", text_printf("%u kB/s", walk_random(walk, 1000)));
}

static void make_ticker(struct frame *frame, int columns, unsigned int n, struct walk *walk)
{
	static const char news[] = "Open until ten tonight + Two loaves for the price of one + ";

	(void)walk;
	centre(frame->rows[0], columns, "Good evening");
	for (int x = 0; x < columns; x++)
		frame->rows[1][x] = news[(n + x) % strlen(news)];
}

static const struct workload {
	const char *name;
	void (*make)(struct frame *frame, int columns, unsigned int n, struct walk *walk);
	double vfd_bytes, lcd_bytes;	/* the targets */
} workloads[] = {
	{ "clock", make_clock, 2.4, 5.3 },
	{ "till", make_till, 26.0, 29.0 },
	{ "status", make_status, 14.8, 17.5 },
	{ "ticker", make_ticker, 2.5, 20.9 },
};

static void row(const char *what, double value, double baseline, double most)
{
	printf("%-44s %8.2f %8s  %-14s %s\n", what, value,
	       baseline ? text_printf("%.2f", baseline) : "-",
	       most ? text_printf("at most %g", most) : "-",
	       !most ? "" : value <= most ? "ok" : "MISSED");
	missed |= most && value > most;
}

/* Returns a frame as the text of one write, or NULL after the last. */
static const char *next_frame(const struct workload *workload, FILE *file, int columns,
			      unsigned int n, struct walk *walk)
{
	struct frame frame = { 0 };

	if (file && fscanf(file, "%63[^\t]%*c%63[^\n]%*c", frame.rows[0], frame.rows[1]) != 2)
		return NULL;
	if (!file && n == FRAMES)
		return NULL;
	if (!file)
		workload->make(&frame, columns, n, walk);
	return text_printf("\f%s\n%s", frame.rows[0], frame.rows[1]);
}

struct cost {
	double bytes;		/* a frame */
	double time_share;	/* the time in write(), over the time on the bus */
};

static struct cost play(const struct judge *judge, const struct workload *workload)
{
	const char *path = text_printf("%s/%.3s-%s.tsv", folder ?: "", judge->name, workload->name);
	FILE *file = folder ? fopen(path, "re") : NULL;
	long long bytes = 0, bus_ns = 0, write_ns = 0;
	struct walk walk = { .seed = 1 };
	const char *text;
	unsigned int n;

	if (folder && !file)
		err(1, "%s", path);
	for (n = 0; (text = next_frame(workload, file, (int)judge->columns, n, &walk)); n++) {
		long long start = wire_now_ns();

		display_put(judge->fd, text);
		write_ns += wire_now_ns() - start;
		if (!n) {
			bytes = model_number(judge->model, "bytes");
			bus_ns = model_number(judge->model, "bus_ns");
			write_ns = 0;
		}
	}
	if (file)
		fclose(file);
	if (n < 2)
		errx(1, "%s: too few frames", workload->name);
	return (struct cost){
		(double)(model_number(judge->model, "bytes") - bytes) / (n - 1),
		(double)write_ns / (double)(model_number(judge->model, "bus_ns") - bus_ns),
	};
}

/* Every cell differs from the frame before. */
static const char *full_frame(const struct judge *judge, unsigned int n)
{
	struct screen screen;

	for (unsigned int y = 0; y < GLASS_ROWS; y++)
		for (unsigned int x = 0; x < GLASS_COLUMNS; x++)
			screen.cells[y][x] = (wchar_t)('0' + (n + 3 * x) % 43);
	return screen_text(judge, &screen);
}

/* The longest time from the last of a burst of frames to the glass, in full screens. */
static double burst_lag(const struct judge *judge)
{
	int fd = display_open(judge->name, O_WRONLY | O_NONBLOCK);
	long long full, lag = 0, start;

	display_put(judge->fd, full_frame(judge, 1));
	start = wire_now_ns();
	display_put(judge->fd, full_frame(judge, 2));
	full = wire_now_ns() - start;

	for (unsigned int burst = 0; burst < 10; burst++) {
		for (unsigned int n = 0; n < 1000 + 5 * burst; n++) {
			start = wire_now_ns();
			display_put(fd, full_frame(judge, n));
			usleep(900);
		}
		fsync(fd);
		if (model_number(judge->model, "changed_ns") - start > lag)
			lag = model_number(judge->model, "changed_ns") - start;
	}
	close(fd);
	return (double)lag / (double)full;
}

static double slab_kib(void)
{
	return strtod(strstr(text_from_file("/proc/meminfo"), "SUnreclaim:") + 11, NULL);
}

static void long_text(const struct judge *judge)
{
	static const char line[] = "Grüße, Привет 4,99 €\n";
	static char text[10 * MEGABYTE];
	double times[2], slab;

	for (size_t i = 0; i < sizeof(text); i++)
		text[i] = line[i % strlen(line)];
	display_set(judge->name, "mode", "scroll");
	display_put(judge->fd, line);
	slab = slab_kib();
	for (int i = 0; i < 2; i++) {
		long long start = wire_now_ns();

		if (bytes_to_fd(judge->fd, text, i ? sizeof(text) : MEGABYTE))
			err(1, "write");
		times[i] = (double)(wire_now_ns() - start) / 1e6;
	}
	row("LCD, ms for 1 MB of text", times[0], 0, 0);
	row("LCD, 10 MB over 1 MB", times[1] / times[0], 0, 10.5);
	row("LCD, KiB of kernel heap gained meanwhile", slab_kib() - slab, 0, 64);
}

int main(int argc, char **argv)
{
	const struct judge *vfd = judge_new("sim-uart0", NULL), *lcd = judge_new("lcd@3e", NULL);
	const struct judge *fast = judge_new("fast-i2c", NULL);

	folder = argc > 1 ? argv[1] : NULL;
	printf("%-44s %8s %8s  %s\n", folder ? "Displays, given frames" : "Displays", "auxtext",
	       "plain", "target");

	/* Plain programs send HOM and every cell, or each cell and address in its own transfer. */
	for (const struct workload *w = workloads; w < workloads + ARRAY_SIZE(workloads); w++) {
		struct cost cost = play(vfd, w);

		row(text_printf("VFD %s, bytes a frame", w->name), cost.bytes, 1 + 2 * vfd->columns,
		    w->vfd_bytes);
	}
	for (const struct workload *w = workloads; w < workloads + ARRAY_SIZE(workloads); w++) {
		struct cost cost = play(lcd, w);

		row(text_printf("LCD %s, bytes a frame", w->name), cost.bytes,
		    2 * 2 * (1 + lcd->columns), w->lcd_bytes);
		row("    time over bus time, 100 kHz", cost.time_share, 0, 1.3);
		row("    time over bus time, 400 kHz", play(fast, w).time_share, 0, 1.3);
	}
	row("VFD, lag at 1000 frames a second, in screens", burst_lag(vfd), 0, 2);
	row("LCD, lag at 1000 frames a second, in screens", burst_lag(lcd), 0, 2);
	long_text(lcd);
	return missed;
}
