// SPDX-License-Identifier: GPL-2.0
/* Usage: lcd-st7032 NODE... What an ST7032 does, on the LCD at each device-tree node. */
#include <err.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"

#define L		"\033[L"
#define ICONS		"01 02 04 08 10 1f 00 00 00 00 00 00 00 00 0a 15"
#define NO_ICONS	"00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define STARTED		"oscillator=4 increment=1 entry_shift=0 cursor=0 blink=0 shift=0 " \
			"double_height=0 upset=0 "
#define SEEDS		3

static const char *name, *model;
static struct auxtext_display_info info;
static int fd;

/* @rows as a glass with this many rows shows them. */
static void check(const char *rows, const char *state, const char *title)
{
	if (rows && info.rows == 1)
		rows = text_printf("%.*s", (int)strcspn(rows, "|"), rows);
	model_check(model, rows, state, 0, title);
}

static void put_two_rows(void)
{
	display_put(fd, info.rows == 1 ? "\fone" : "\fone\ntwo");
}

static const char *started(const char *node)
{
	if (strstr(node, "other-glass"))
		return STARTED "bias=4 booster=1 ratio=3 contrast=32";
	if (model_number(model, "supply_mv") == 5000)
		return STARTED "bias=5 booster=0 ratio=1 contrast=36";
	return STARTED "bias=5 booster=1 ratio=4 contrast=32";
}

static void test_start(const char *expected)
{
	for (int seed = 0; seed <= SEEDS; seed++) {
		const char *fault = seed ? text_printf("scramble %d", seed) : "power-cycle";

		close(fd);
		if (display_rebind(name, model, fault))
			errx(1, "cannot bind %s again", name);
		fd = display_open(name, O_WRONLY);
		put_two_rows();
		check("one|two", expected, "start-up from any state");
	}
	ktap_ok(!model_number(model, "icons_on") ||
		strcmp(model_state(model, "icons"), NO_ICONS) == 0, "%s: no stray icon", model);
}

static void test_geometry(void)
{
	static const char digits[] = "0123456789012345678901234567890123456789X";

	check(NULL, text_printf("columns=%u rows=%u slots=%u", info.columns, info.rows, info.slots),
	      "the geometry is the device tree's");
	display_put(fd, text_printf("\f%s\n%s", digits, digits));
	check(text_printf("%.*s|%.*s", info.columns, digits, info.columns, digits), "",
	      "a full screen");
}

static void test_contrast(void)
{
	static const char *const values[] = { "0", "15", "16", "63", "32" };

	put_two_rows();
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		display_set(name, "contrast", values[i]);
		check("one|two", text_printf("contrast=%s", values[i]), "contrast");
	}
}

static void test_cursor(void)
{
	display_put(fd, "\fab" L "C");
	ktap_str("000000000000001f", model_cell(model, 0, 2), "%s: the cursor shows", model);
	display_put(fd, L "l" L "B");
	check("ab|", "cursor=1 blink=1 ram=ddram address=1", "it moves, and blinks");
	display_put(fd, L "r");
	check("ab|", "address=2", "one step right");
	display_put(fd, L "r" L "r" L "c");
	check("ab|", "cursor=0 blink=1 address=4", "blink alone");
	display_put(fd, L "G00102030405060708;\033[H");
	check("ab|", "ram=ddram address=0", "a glyph's definition leaves it in the text");
	display_put(fd, L "b");
	check("ab|", "cursor=0 blink=0", "both off");
}

static void test_shift(void)
{
	bool by_chip = info.capabilities & AUXTEXT_CAP_SHIFT;

	put_two_rows();
	display_put(fd, L "R" L "R");
	check("  one|  two", by_chip ? "shift=38" : "shift=0", "a shift to the right");
	display_put(fd, L "L");
	check(" one| two", by_chip ? "shift=39" : "shift=0", "and to the left");
	display_put(fd, "ĉĝ");
	model_read(model, "wire");
	ioctl(fd, AUXTEXT_REFRESH_IOCTL);
	/* The instructions are Entry Mode and Home, and then at once Shift Right. */
	ktap_ok(!by_chip || !fnmatch("*06*02\n?([08]0 )1c*", model_read(model, "wire"), FNM_EXTMATCH),
		"%s: a refresh restores the shift right after Home", model);
	put_two_rows();
	check("one|two", "shift=0", "\\f undoes a shift");
}

static void test_double_height(void)
{
	display_put(fd, "\f" L "G11f10101e10101000;\001");
	display_set(name, "double_height", "1");
	check(MODEL_GLYPH "|", "double_height=1 lines=1", "double_height");
	ktap_str("1f1f101010101e1e", model_cell(model, 0, 0), "%s: the upper half", model);
	ktap_str("1010101010100000", model_cell(model, 1, 0), "%s: the lower half", model);
	ktap_int(1, display_info(fd).rows, "%s: leaves one row", model);

	display_set(name, "contrast", "33");
	display_put(fd, "\fone\rt");
	check("tne|", "double_height=1 contrast=33", "other commands keep it");
	display_set(name, "double_height", "0");
	put_two_rows();
	check("one|two", "double_height=0 lines=2", "normal height");

	display_put(fd, L "F");
	check("one|two", "double_height=0", "ESC [LF alone cannot be honoured");
	display_put(fd, L "n");
	check("one|", "double_height=1", "but with ESC [Ln it is");
	display_put(fd, L "I");
	check("|", "double_height=0 lines=2", "ESC [LI ends it");
}

static const char *dots_for(unsigned int slot)
{
	return text_printf("%02x000000000000%02x", slot + 1, slot + 9);
}

static void test_glyphs(void)
{
	unsigned int shown = 0;

	display_put(fd, "\f");
	for (unsigned char slot = 0; slot < 8; slot++) {
		display_put(fd, text_printf(L "G%u%s;", slot, dots_for(slot)));
		bytes_to_fd(fd, &slot, 1);
	}
	for (unsigned int slot = 0; slot < 8; slot++)
		shown += strcmp(model_cell(model, 0, slot), dots_for(slot)) == 0;
	ktap_int(model_number(model, "slots"), shown, "%s: a glyph in every slot", model);
	check(NULL, "", "and none beyond");
}

static void test_icons(void)
{
	put_two_rows();
	display_set(name, "icons", ICONS);
	ktap_str(ICONS, model_state(model, "icons"), "%s: icon RAM", model);
	display_put(fd, "\rO");
	check(info.rows == 1 ? "One" : "one|Owo", "icons_on=1", "icons are on, and text follows");
	ktap_str(ICONS, display_get(name, "icons"), "%s: icons read back", model);
}

static void test_backlight(void)
{
	check(NULL, "backlight=1", "the backlight starts on");
	display_put(fd, L "-");
	check(NULL, "backlight=0", "ESC [L-");
	display_put(fd, L "*");
	sleep(3);
	check(NULL, "backlight=1", "ESC [L* lights it");
	sleep(2);
	check(NULL, "backlight=0", "for four seconds");
	display_put(fd, L "+");
	check(NULL, "backlight=1", "ESC [L+");
	display_put(fd, L "-");
	display_put(fd, L "I");
	check(NULL, "backlight=1", "ESC [LI lights it");
}

int main(int argc, char **argv)
{
	while (--argc) {
		name = display_at(*++argv);
		model = model_at(*argv);
		fd = display_open(name, O_WRONLY);
		info = display_info(fd);
		ktap_note(model, *argv);

		test_start(started(*argv));
		test_geometry();
		/* With another ratio, the ends of the range may be unreadable. */
		if (!strstr(*argv, "other-glass"))
			test_contrast();
		test_cursor();
		test_shift();
		if (info.rows > 1 && info.slots)
			test_double_height();
		test_glyphs();
		test_icons();
		ktap_int(!!strstr(*argv, "lit"), !!(info.capabilities & AUXTEXT_CAP_BACKLIGHT),
			 "%s: a backlight just if the node's name says \"lit\"", model);
		if (info.capabilities & AUXTEXT_CAP_BACKLIGHT)
			test_backlight();
		close(fd);
	}
	return ktap_finish();
}
