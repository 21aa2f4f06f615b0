// SPDX-License-Identifier: GPL-2.0
/* Usage: display-twin NAME... Gives each display and a virtual one of its model the same work. */
#include <auxtext.h>
#include <err.h>
#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../lib/text.h"
#include "../lib/walk.h"

#define TWIN	"/tmp/twin"
#define STREAMS	150

struct pair {
	const char *name;
	struct auxtext_display *real;
	struct auxtext_display *twin;
	unsigned int differences;
};

static pid_t start_twin(const struct auxtext_display *real)
{
	const char *size = text_printf("%dx%d", auxtext_display_get_columns(real),
				       auxtext_display_get_rows(real));
	pid_t pid = fork();

	if (!pid) {
		execlp("auxtext", "auxtext", "virtual", "--model", auxtext_display_get_model(real),
		       "--size", size, TWIN, NULL);
		err(1, "auxtext");
	}
	for (int i = 0; i < 1000 && access(TWIN, F_OK); i++)
		usleep(10000);
	return pid;
}

/* All that the library can learn of the screen. */
static char *describe_screen(struct auxtext_display *display)
{
	struct auxtext_report *report = auxtext_display_inspect(display);
	char *screen = auxtext_display_read(display), *all;
	size_t size;
	FILE *out = open_memstream(&all, &size);

	if (!report || !screen || !out)
		err(1, "%s", auxtext_display_get_name(display));
	fputs(screen, out);
	for (unsigned int y = 0; y < auxtext_report_get_rows(report); y++)
		for (unsigned int x = 0; x < auxtext_report_get_columns(report); x++)
			fprintf(out, " %x:%d%d", auxtext_report_get_shown(report, y, x),
				auxtext_report_get_quality(report, y, x),
				auxtext_report_lacks_slot(report, y, x));
	fclose(out);
	auxtext_report_free(report);
	free(screen);
	return all;
}

static void compare(struct pair *pair, const char *what, char *real, char *twin)
{
	if (strcmp(real, twin) != 0 && pair->differences++ < 3) {
		ktap_note("after", what);
		ktap_note("real", real);
		ktap_note("twin", twin);
	}
	free(real);
	free(twin);
}

static void send_to_both(struct pair *pair, const char *bytes)
{
	bytes_to_file(text_printf("/dev/%s", pair->name), bytes, strlen(bytes));
	bytes_to_file(TWIN, bytes, strlen(bytes));
	compare(pair, bytes, describe_screen(pair->real), describe_screen(pair->twin));
}

static void report(struct pair *pair, const char *what)
{
	ktap_int(0, pair->differences, "%s: %s", auxtext_display_get_model(pair->real), what);
	pair->differences = 0;
}

static void test_streams(struct pair *pair)
{
	static const char *const pieces[] = {
		"\f", "\n", "\r", "\b", "\t", "\033[H", "\033[2;3H", "\033[K", "\033[2J", "\0337", "\0338",
		"\033[LL", "\033[LR", "\033[Lk", "\033[Ln\033[LF", "\033[LN", "\033[LI", "\033[Lx5y1;",
		"\033[LG11f11111111111f00;\1", "Grüße ", "Привет ", "Καφές ", "4,99 €", "ガス", "שלום",
		"Vie\u0323\u0302t", "ĀĂĄĆĈĊČĎĐ", "温", "👍🏽", "\303", "\377", "\033[", "Total 12.50",
	};
	static const char *const modes[] = { "clip", "wrap", "scroll", "ticker" };
	static const char *const encodings[] = { "utf-8", "latin-1", "hd44780", "raw" };
	struct walk walk = { .seed = 1 };

	for (unsigned int i = 0; i < STREAMS; i++) {
		const char *encoding = encodings[i % 8 ? 0 : walk_random(&walk, 4)];
		const char *mode = modes[walk_random(&walk, 4)];
		char stream[512], *end = stream;

		for (size_t k = 0; k < 2; k++) {
			auxtext_display_set_setting(k ? pair->real : pair->twin, "mode", mode);
			auxtext_display_set_setting(k ? pair->real : pair->twin, "encoding", encoding);
		}
		for (unsigned int count = 1 + walk_random(&walk, 12); count; count--)
			end = stpcpy(end, pieces[walk_random(&walk, ARRAY_SIZE(pieces))]);
		send_to_both(pair, stream);
	}
	report(pair, "seeded streams give the same text and reports");
}

/* The kernel's code pages are not iconv's, which the virtual display takes. */
static void test_characters(struct pair *pair)
{
	static const wchar_t ranges[][2] = { { 0xa0, 0x700 }, { 0x2000, 0x2700 }, { 0xfe70, 0xffa0 } };

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (wchar_t c = ranges[i][0]; c < ranges[i][1]; c += 16) {
			wchar_t row[17] = { 0 };

			for (size_t x = 0; x < 16; x++)
				row[x] = (wchar_t)(c + x);
			send_to_both(pair, text_printf("\033%%G\033[LN\f%ls", row));
		}
	}
	report(pair, "and so does each character that a ROM might have");
}

static char *try_setting(struct auxtext_display *display, const char *name, const char *value)
{
	int set = value && auxtext_display_set_setting(display, name, value) ? errno : 0;
	char *now = auxtext_display_get_setting(display, name);
	char *result = strdup(text_printf("%s: %d %s", name, set, now ? now : strerror(errno)));

	free(now);
	return result;
}

static char *describe_display(struct auxtext_display *display)
{
	char **names = auxtext_display_list_settings(display);
	char *all = text_printf("%ux%u %u %x", auxtext_display_get_cell_width(display),
				auxtext_display_get_cell_height(display),
				auxtext_display_get_slots(display),
				auxtext_display_get_capabilities(display));

	for (char **name = names; *name; name++)
		all = text_printf("%s %s", all, *name);
	free(names);
	return strdup(all);
}

static void test_settings(struct pair *pair)
{
	static const char *const names[] = {
		"model", "status", "columns", "rows", "mode", "encoding", "refresh_ms", "idle_ms",
		"at_shutdown", "backlight", "contrast", "double_height", "icons", "brightness",
		"blink_ms", "blink_max_ms", "annunciators", "hardware_scroll", "self_test", "dev",
	};
	static const char *const values[] = {
		NULL, "", "x", "-1", " 1", "1 ", "+2", "4\n", "5", "63", "64", "0x1f", "fffff", "100000",
		"3302", "3303", "12700", "12701", "86400000", "86400001", "99999999999", "wrap\n", "off",
		"raw", "00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 1f", "0",
	};

	compare(pair, "opening", describe_display(pair->real), describe_display(pair->twin));
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		for (size_t k = 0; k < ARRAY_SIZE(values); k++)
			compare(pair, values[k] ? values[k] : "nothing",
				try_setting(pair->real, names[i], values[k]),
				try_setting(pair->twin, names[i], values[k]));
	report(pair, "the two have the same settings, defaults and limits");
}

int main(int argc, char **argv)
{
	setlocale(LC_CTYPE, "C.UTF-8");
	for (int i = 1; i < argc; i++) {
		struct pair pair = { argv[i], auxtext_display_open(argv[i]), NULL, 0 };
		pid_t twin = pair.real ? start_twin(pair.real) : -1;

		pair.twin = auxtext_display_open(TWIN);
		if (twin < 0 || !pair.twin)
			err(1, "%s", argv[i]);
		test_settings(&pair);
		test_streams(&pair);
		test_characters(&pair);
		kill(twin, SIGTERM);
		waitpid(twin, NULL, 0);
	}
	return ktap_finish();
}
