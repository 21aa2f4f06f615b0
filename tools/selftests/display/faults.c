// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: display-faults NODE [STEP]
 *
 * Faults that the driver sees, and faults that it cannot, at every STEPth byte.
 */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/glass.h"
#include "../lib/model.h"

/* Long enough that the kernel's coarse timers would be late. */
#define REFRESH_MS	8000
/* The LCD's start-up, or the time that the VFD's longest refresh takes at 9600 baud. */
#define RESEND_MS	600
#define SELF_TEST_S	21

static struct judge *judge;
static struct screen first, second;
static const char *settings;
static unsigned int step = 1;
static bool vfd;

static void must_write(const struct screen *screen)
{
	errno = screen_write(judge, screen);
	if (errno)
		err(1, "write");
}

static bool all_is_right(const struct screen *screen)
{
	const char *state = model_pairs(judge->model, settings);

	if (strcmp(state, settings) != 0) {
		ktap_note("state", state);
		return false;
	}
	return judge_shows(judge, screen);
}

/* So that every update to the second screen sends the same bytes. */
static void start_afresh(void)
{
	display_put(judge->fd, text_printf("\033[LI%s", screen_text(judge, &first)));
}

/* The bytes that it takes to go from the first screen to the second, after @prefix. */
static unsigned int length_of(const char *prefix)
{
	long long before;

	start_afresh();
	before = model_number(judge->model, "bytes");
	display_put(judge->fd, text_printf("%s%s", prefix, screen_text(judge, &second)));
	return model_number(judge->model, "bytes") - before;
}

/* Returns the write's errno value. */
static int update_with(const char *prefix, const char *fault, unsigned int at, unsigned int how)
{
	const char *text;

	start_afresh();
	model_fault(judge->model, "%s %u %u", fault, at, how);
	text = text_printf("%s%s", prefix, screen_text(judge, &second));
	return bytes_to_fd(judge->fd, text, strlen(text));
}

static bool retries(unsigned int at)
{
	long long failed = model_number(judge->model, "failed");

	return !update_with("", at % 2 ? "fail-at" : "timeout-at", at, 1) &&
	       model_number(judge->model, "failed") == failed + 1 && all_is_right(&second);
}

static bool reports_after(const char *prefix, unsigned int at)
{
	int error = update_with(prefix, at % 2 ? "timeout-at" : "fail-at", at, 100);
	long long tries = 100 - model_number(judge->model, "faults_pending");

	model_fault(judge->model, "none");
	display_put(judge->fd, "\r");
	/* An expander's driver keeps the failures of the data lines to itself. */
	return error && (tries == 3 || (tries > 3 && model_is_on_gpio(judge->model))) &&
	       all_is_right(&second);
}

static bool reports(unsigned int at)
{
	return reports_after("", at);
}

static bool reports_in_restart(unsigned int at)
{
	return reports_after("\033[LI", at);
}

static void await_refresh(void)
{
	display_set(judge->name, "refresh_ms", text_printf("%d", REFRESH_MS));
	usleep((REFRESH_MS + RESEND_MS) * 1000);
	display_set(judge->name, "refresh_ms", "0");
}

static bool heals(unsigned int at)
{
	if (update_with("", "corrupt", at, 1U << at * 5 % 8))
		return false;
	if (vfd && model_number(judge->model, "self_test"))
		sleep(SELF_TEST_S);
	await_refresh();
	return all_is_right(&second);
}

static void at_every_byte(bool (*holds)(unsigned int at), unsigned int length, const char *name)
{
	unsigned int at = 1;

	while (at <= length && holds(at))
		at += step;
	printf("# reached byte %u of %u\n", at - 1, length);
	ktap_ok(length && at > length, "%s: %s", judge->name, name);
}

static void refreshes(void)
{
	long long bytes;

	must_write(&second);
	model_read(judge->model, "trace");
	bytes = model_number(judge->model, "bytes");
	await_refresh();
	bytes = model_number(judge->model, "bytes") - bytes;
	printf("# %lld bytes\n", bytes);
	ktap_ok(bytes > 2LL * judge->columns, "%s: a refresh sends everything", judge->name);
	ktap_str("", model_read(judge->model, "trace"), "%s: and is invisible", judge->name);

	model_fault(judge->model, "power-cycle");
	await_refresh();
	ktap_ok(all_is_right(&second), "%s: it heals a power cut", judge->name);

	model_fault(judge->model, "power-cycle");
	display_set(judge->name, "refresh_ms", text_printf("%d", REFRESH_MS));
	for (int i = 0; i < (REFRESH_MS + RESEND_MS) / 200; i++) {
		second.cells[1][0] = L'0' + i % 10;
		must_write(&second);
		usleep(200000);
	}
	display_set(judge->name, "refresh_ms", "0");
	ktap_ok(all_is_right(&second), "%s: also on a display that is never idle", judge->name);
}

static bool heals_any_state(unsigned int seed)
{
	must_write(&second);
	model_fault(judge->model, "scramble %u", seed);
	return !ioctl(judge->fd, AUXTEXT_REFRESH_IOCTL) && all_is_right(&second);
}

static void resumes(void)
{
	if (bytes_to_file("/sys/power/pm_test", BYTES("devices")))
		errx(1, "the kernel cannot test suspend");
	must_write(&second);
	model_fault(judge->model, "power-cycle");
	errno = bytes_to_file("/sys/power/state", BYTES("freeze"));
	if (errno)
		err(1, "suspend");
	ktap_ok(!fsync(judge->fd) && all_is_right(&second), "%s: resume restores the screen",
		judge->name);
}

/* Moves the settings off their defaults, so that a restart has to restore them. */
static void change_settings(void)
{
	switch (judge->part) {
	case JUDGE_ST7032:
		display_set(judge->name, "contrast", "41");
		display_set(judge->name, "icons", "10000000000000000000000000000001");
		settings = "contrast=41 booster=1 follower=1 ratio=4 shift=0 display=1 icons_on=1";
		break;
	case JUDGE_AIP31068:
		settings = "lines=2 shift=0 cursor=0 blink=0 increment=1";
		break;
	case JUDGE_HD44780:
		settings = "bits=4 mid_byte=0 lines=2 shift=0 cursor=0 blink=0 backlight=1";
		break;
	case JUDGE_VFD:
		display_set(judge->name, "brightness", "2");
		settings = "brightness=2 blink=0 select=2 cursor=0 reverse=0";
		if (strcmp(model_state(judge->model, "model"), "20l203da12") == 0) {
			display_set(judge->name, "annunciators", "5");
			settings = "brightness=2 annunciators=00005 blink=0 select=2";
		}
		break;
	}
}

int main(int argc, char **argv)
{
	unsigned int length;

	if (argc == 3)
		step = strtoul(argv[2], NULL, 10);
	if (argc < 2 || argc > 3 || !step)
		errx(2, "usage: display-faults NODE [STEP]");
	judge = judge_new(argv[1], glass_rom_font);
	vfd = judge->part == JUDGE_VFD;
	/* Each fills the slots, so that the second has to take them from the first. */
	first = screen_of(L"ĉĝĥĵ Tee", vfd ? L"Привет" : L"ЖДЯЮ");
	second = screen_of(L"ĉŝŭ€ ő{ Tea", L"1 Дом  4,99");
	wmemcpy(second.cells[2], L"ŭ3", 2);
	wmemcpy(second.cells[3] + judge->columns - 2, L"4€", 2);
	change_settings();

	length = length_of("");
	if (model_can_fail(judge->model)) {
		at_every_byte(retries, length, "a failure at any byte is retried");
		at_every_byte(reports, length,
			      "a lasting one is reported, and the next write mends all");
		at_every_byte(reports_in_restart, length_of("\033[LI") - length / 2,
			      "so is one during a restart");
	}
	at_every_byte(heals, length, "a refresh heals any corrupted byte");
	at_every_byte(heals_any_state, 20, "and any state of the chip");
	refreshes();
	resumes();
	model_check(judge->model, NULL, settings, 0, "no violation through all this");
	return ktap_finish();
}
