// SPDX-License-Identifier: GPL-2.0
/* Usage: display-updates NODE COUNT. Seeded properties of the way from one screen to the next. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/display.h"
#include "../lib/model.h"
#include "../lib/walk.h"

static const char *const untouched[] = {
	[JUDGE_ST7032] = "contrast=32 instruction_set=0 follower=1",
	[JUDGE_AIP31068] = "lines=2 increment=1 entry_shift=0",
	[JUDGE_HD44780] = "bits=4 mid_byte=0 lines=2 increment=1 entry_shift=0",
	[JUDGE_VFD] = "select=2 self_tests=0 brightness=4 country=0",
};

static struct judge *judge;

/*
 * When slots run short, a character that stays may trade its glyph for a fallback.
 * So the way is judged only between screens that fit, or where there are no slots.
 */
static bool walks(uint64_t seed, unsigned int count)
{
	unsigned int ways = 0;
	struct glass before, after;
	bool was_exact = false;
	struct walk walk;

	walk_start(&walk, seed);
	for (unsigned int i = 0; i < count; i++, before = after) {
		struct screen previous = walk.screen;
		struct verdict verdict;
		bool fits;

		walk_step(&walk, judge);
		if (screen_write(judge, &walk.screen))
			err(1, "write");
		glass_read(judge, &after);
		verdict = judge_glass(judge, &walk.screen, &after);
		if (verdict.wrong)
			return judge_shows(judge, &walk.screen);

		fits = verdict.possible || !judge->slots;
		if (was_exact && fits) {
			ways++;
			if (!judge_trace(judge, &before, &after)) {
				ktap_note("from", screen_text(judge, &previous));
				ktap_note("to", screen_text(judge, &walk.screen));
				return false;
			}
		} else {
			model_read(judge->model, "trace");
		}
		was_exact = fits;
	}
	printf("# %u screens, %u of them exact after an exact one\n", count, ways);
	return ways > count / 4 && !model_take_violations(judge->model);
}

static long long bytes_for(const char *text)
{
	long long before = model_number(judge->model, "bytes");

	display_put(judge->fd, text);
	return model_number(judge->model, "bytes") - before;
}

static void sends_nothing_twice(void)
{
	/* Where any letter's code may hold a glyph, ESC % comes between the two. */
	int most = judge->part == JUDGE_HD44780 ? 14 : judge->slots == 95 ? 7 : 6;

	/* A glyph would take hundreds there. */
	if (model_is_on_gpio(judge->model))
		most = 70;

	bytes_for("\fĉ ő Ж");
	ktap_int(0, bytes_for("\fĉ ő Ж"), "%s: an unchanged screen sends nothing", judge->name);
	bytes_for("\033[LI\fxЖĉ");
	bytes_for("\fxxx");
	ktap_ok(bytes_for("\fxЖĉ") <= most, "%s: nor are glyphs and pages sent again", judge->name);
}

/* Mostly pieces of escapes, UTF-8 and the modules' own commands. */
static size_t hostile_bytes(struct walk *walk, char *bytes, size_t size)
{
	static const char *const pieces[] = {
		"\033", "\033[", "\033[L", "\033[LG", "\033[Lx", "y", "1", "0f", ";", "L", "R", "k",
		"n", "N", "F", "C", "\033[H", "\n", "\b", "\r", "\037@", "\033@", "\033=\001", "Ж", "ĉ",
		"ガ", "\xcc\x81", "\xf0\x9f", "text",
	};
	size_t length = 0;

	while (length + 8 < size) {
		if (walk_random(walk, 3))
			length = stpcpy(bytes + length,
					pieces[walk_random(walk, ARRAY_SIZE(pieces))]) - bytes;
		else
			bytes[length++] = (char)walk_random(walk, 256);
	}
	/* Ends any sequence that is open. */
	bytes[length++] = '\r';
	return length;
}

static void play(struct walk *walk, const char *bytes, size_t size, bool split)
{
	display_put(judge->fd, "\033[LD\033[Lc\033[Lb\033[LN\033[Lf\f");
	for (int glyph = 0; glyph < 8; glyph++)
		display_put(judge->fd, text_printf("\033[LG%d%016x;", glyph, 0x01010100 + glyph));

	for (size_t done = 0, piece; done < size; done += piece) {
		piece = split ? 1 + walk_random(walk, 12) : size;
		if (piece > size - done)
			piece = size - done;
		if (bytes_to_fd(judge->fd, bytes + done, piece))
			err(1, "write");
	}
}

static bool splits_do_not_matter(unsigned int count)
{
	static const char *const modes[] = { "clip", "wrap", "scroll", "ticker" };
	bool same = true;
	struct walk walk;

	walk_start(&walk, 8);
	for (unsigned int i = 0; i < count && same; i++) {
		char bytes[100];
		size_t size = hostile_bytes(&walk, bytes, sizeof(bytes));
		struct glass whole, split;

		display_set(judge->name, "mode", modes[i % ARRAY_SIZE(modes)]);
		display_set(judge->name, "encoding", i % 3 ? "utf-8" : "raw");
		play(&walk, bytes, size, false);
		glass_read(judge, &whole);
		play(&walk, bytes, size, true);
		glass_read(judge, &split);
		same = !memcmp(&whole, &split, sizeof(whole));
	}
	display_set(judge->name, "mode", "clip");
	display_set(judge->name, "encoding", "utf-8");
	return same;
}

int main(int argc, char **argv)
{
	unsigned int count;

	if (argc != 3)
		errx(2, "usage: display-updates NODE COUNT");
	judge = judge_new(argv[1], glass_rom_font);
	count = strtoul(argv[2], NULL, 10);

	ktap_ok(walks(1, count), "%s: any screen to any other, with no flicker or wrong glyph",
		judge->name);
	if (judge->part == JUDGE_VFD) {
		display_set(judge->name, "hardware_scroll", "0");
		ktap_ok(walks(2, count / 3), "%s: also without scrolling", judge->name);
		display_set(judge->name, "hardware_scroll", "2");
		if (model_number(judge->model, "character_scrolls") == 1)
			ktap_ok(walks(1, count / 3), "%s: and scrolling in one byte", judge->name);
		display_set(judge->name, "hardware_scroll", "1");
	}
	sends_nothing_twice();

	ktap_ok(splits_do_not_matter(count / 20), "%s: any bytes give one screen, however split",
		judge->name);
	model_check(judge->model, NULL, untouched[judge->part], 0, "and none became a command");
	return ktap_finish();
}
