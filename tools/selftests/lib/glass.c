// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/auxtext_fontrom.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "display.h"
#include "glass.h"
#include "model.h"

#define CELL_WIDTH	5
#define FONT_HEIGHT	7
#define CODES_AT_ONCE	8

/* Letters that readers cannot tell apart, a set between spaces. */
static const wchar_t twins[] =
	L" AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥҮ ZΖ aа cс eе hһ iі jј"
	" oοо pр sѕ xх yу ËЁ ëё ÏΪЇ ïї ÈЀ èѐ ŸΫ ÐĐ ƏӘ əә ΓГ ΠП ΦФ \u03bc\u00b5 -\u2010\u2011"
	" \u0621\ufe80"
	" \u0660\u06f0 \u0661\u06f1 \u0662\u06f2 \u0663\u06f3 \u0667\u06f7 \u0668\u06f8 \u0669\u06f9"
	" \u00b0\uff9f ";

uint64_t glass_rom_font(wchar_t ch)
{
	static uint64_t known[0x10000];
	static int rom;
	struct auxtext_fontrom_glyph glyph = { .query = { .code = ch, .size = FONT_HEIGHT } };

	if (!rom)
		rom = display_open("fontrom", O_RDONLY);
	if ((size_t)ch >= ARRAY_SIZE(known))
		return 0;
	if (known[ch])
		return known[ch];
	if (ioctl(rom, AUXTEXT_FONTROM_GET_GLYPH_IOCTL, &glyph) && errno != ENOENT)
		err(1, "fontrom");
	for (int y = 0; y < FONT_HEIGHT; y++)
		known[ch] = known[ch] << 8 | glyph.rows[y] >> (32 - CELL_WIDTH);
	return known[ch];
}

void glass_read(const struct judge *judge, struct glass *glass)
{
	const char *dots = model_read(judge->model, "dots");

	memset(glass, 0, sizeof(*glass));
	for (unsigned int y = 0; y < judge->rows * judge->height; y++, dots++) {
		for (unsigned int x = 0; x < judge->columns; x++) {
			uint64_t *cell = &glass->cells[y / judge->height][x];

			*cell <<= 8 - CELL_WIDTH;
			for (int i = 0; i < CELL_WIDTH; i++)
				*cell = *cell << 1 | (*dots++ == '#');
		}
	}
}

/* Learns the codes that the model now shows at the start of its first row. */
static void learn_codes(struct judge *judge)
{
	wchar_t text[CODES_AT_ONCE];
	struct glass glass;

	glass_read(judge, &glass);
	if (mbstowcs(text, model_read(judge->model, "text"), CODES_AT_ONCE) != CODES_AT_ONCE)
		errx(1, "%s: short text", judge->model);
	for (unsigned int i = 0; i < CODES_AT_ONCE; i++) {
		if (text[i] == L'\uFFFD')
			continue;
		judge->rom[judge->rom_size].ch = text[i];
		judge->rom[judge->rom_size++].dots = glass.cells[0][i];
	}
}

/* Has the model show some codes, behind the driver's back. */
static void show_codes(const struct judge *judge, const char *prefix, size_t length,
		       unsigned int first)
{
	char bytes[32];

	memcpy(bytes, prefix, length);
	for (unsigned int i = 0; i < CODES_AT_ONCE; i++)
		bytes[length + i] = (char)(first + i);
	model_input(judge->model, bytes, length + CODES_AT_ONCE);
}

/* The same through the usual backpack: P0 is RS, P2 is E, and P4 to P7 carry a nibble. */
static void show_codes_in_nibbles(const struct judge *judge, unsigned int first)
{
	model_input(judge->model, BYTES("\x08\x8c\x88\x0c\x08\x09"));
	for (unsigned int code = first; code < first + CODES_AT_ONCE; code++) {
		const uint8_t high = (code & 0xf0) | 0x09, low = (code << 4 & 0xf0) | 0x09;

		model_input(judge->model, (const uint8_t[]){ high | 0x04, high, low | 0x04, low }, 4);
	}
}

static void learn_lcd_rom(struct judge *judge)
{
	for (unsigned int code = 0x10; code < 0x100; code += CODES_AT_ONCE) {
		if (judge->part == JUDGE_HD44780)
			show_codes_in_nibbles(judge, code);
		else
			show_codes(judge, BYTES("\x80\x80\x40"), code);
		learn_codes(judge);
	}
}

static void learn_vfd_rom(struct judge *judge)
{
	char pages[64];

	snprintf(pages, sizeof(pages), "%s", model_state(judge->model, "pages"));
	for (char *next = pages; *next;) {
		char page = (char)strtol(next, &next, 10);

		for (unsigned int code = page ? 0x80 : 0x20; code < 0x100; code += CODES_AT_ONCE) {
			show_codes(judge, (const char[]){ 0x0b, 0x1b, 't', page }, 4, code);
			learn_codes(judge);
		}
	}
}

static enum judge_part part_of(const char *model)
{
	if (model[0] == 'v')
		return JUDGE_VFD;
	if (!strcmp(model_state(model, "controller"), "aip31068"))
		return JUDGE_AIP31068;
	return strcmp(model_state(model, "controller"), "st7032") ? JUDGE_HD44780 : JUDGE_ST7032;
}

struct judge *judge_new(const char *node, glass_font *font)
{
	struct judge *judge = calloc(1, sizeof(*judge));
	struct auxtext_display_info info;

	if (!judge || !setlocale(LC_CTYPE, "C.UTF-8"))
		err(1, "judge");
	judge->name = display_at(node);
	judge->model = model_at(node);
	judge->part = part_of(judge->model);
	judge->font = font;
	judge->fd = display_open(judge->name, O_RDWR);
	info = display_info(judge->fd);
	judge->columns = info.columns;
	judge->rows = info.rows;
	judge->height = info.cell_height;
	judge->slots = model_number(judge->model, "slots");
	/* The user says how many of a generic VFD's may be used. */
	if (judge->part == JUDGE_VFD && !strcmp(info.model, "generic"))
		judge->slots = info.slots;

	display_set(judge->name, "refresh_ms", "0");
	display_put(judge->fd, "\033[LI");
	if (judge->part == JUDGE_VFD)
		learn_vfd_rom(judge);
	else
		learn_lcd_rom(judge);
	display_put(judge->fd, "\033[LI");
	return judge;
}

/* The characters that may stand for *@ch in an exact picture, and how many they are. */
static const wchar_t *twins_of(const wchar_t *ch, size_t *count)
{
	const wchar_t *set = *ch == ' ' ? NULL : wcschr(twins, *ch);

	*count = 1;
	if (*ch == L'\u00a0')
		return L" ";
	if (!set)
		return ch;
	while (set[-1] != ' ')
		set--;
	*count = wcscspn(set, L" ");
	return set;
}

struct finding {
	bool in_rom;
	bool exact;
	uint64_t glyph;	/* the dots for a slot, if a font has any */
};

static struct finding judge_cell(const struct judge *judge, wchar_t ch, uint64_t dots)
{
	struct finding found = { 0 };
	size_t count;
	const wchar_t *set = twins_of(&ch, &count);

	for (size_t i = 0; i < count; i++) {
		for (size_t j = 0; j < judge->rom_size && !found.exact; j++) {
			if (judge->rom[j].ch == set[i]) {
				found.in_rom = true;
				found.exact = judge->rom[j].dots == dots;
			}
		}
	}
	for (size_t i = 0; i < count && !found.in_rom && judge->font; i++) {
		uint64_t glyph = judge->font(set[i]) << 8 * (judge->height - FONT_HEIGHT);

		found.exact |= glyph && glyph == dots;
		if (glyph && (!found.glyph || set[i] == ch))
			found.glyph = glyph;
	}
	return found;
}

struct verdict judge_glass(const struct judge *judge, const struct screen *screen,
			   const struct glass *glass)
{
	struct verdict verdict = { .possible = true, .exact = true };
	uint64_t glyphs[GLASS_ROWS * GLASS_COLUMNS];
	unsigned int slots = 0;

	for (unsigned int y = 0; y < judge->rows; y++) {
		for (unsigned int x = 0; x < judge->columns; x++) {
			uint64_t dots = glass->cells[y][x];
			struct finding found = judge_cell(judge, screen->cells[y][x], dots);
			unsigned int slot = 0;

			verdict.exact &= found.exact;
			verdict.mark |= !found.exact && judge_cell(judge, '?', dots).exact;
			verdict.wrong |= found.in_rom && !found.exact;
			verdict.possible &= found.in_rom || found.glyph;
			while (slot < slots && glyphs[slot] != found.glyph)
				slot++;
			if (found.glyph && slot == slots)
				glyphs[slots++] = found.glyph;
		}
	}
	verdict.possible &= slots <= judge->slots;
	verdict.wrong |= verdict.possible && !verdict.exact;
	return verdict;
}

bool judge_shows(const struct judge *judge, const struct screen *screen)
{
	struct glass glass;

	glass_read(judge, &glass);
	if (!judge_glass(judge, screen, &glass).wrong)
		return true;
	ktap_note("wanted", screen_text(judge, screen));
	ktap_note("shown", model_read(judge->model, "text"));
	return false;
}

bool judge_trace(const struct judge *judge, const struct glass *before, const struct glass *after)
{
	char *line = model_read(judge->model, "trace");

	for (; *line; line = strchr(line, '\n') + 1) {
		char *field = strchr(line, ' ');
		unsigned long y = strtoul(field, &field, 10), x = strtoul(field, &field, 10);
		uint64_t dots = strtoull(field, NULL, 16);

		if (before->cells[y][x] == after->cells[y][x] ||
		    (dots && dots != after->cells[y][x])) {
			printf("# in between: %.*s\n", (int)strcspn(line, "\n"), line);
			return false;
		}
	}
	return true;
}

struct screen screen_of(const wchar_t *top, const wchar_t *bottom)
{
	struct screen screen;

	for (unsigned int y = 2; y < GLASS_ROWS; y++)
		wmemset(screen.cells[y], L' ', GLASS_COLUMNS);
	for (unsigned int x = 0; x < GLASS_COLUMNS; x++) {
		screen.cells[0][x] = *top ? *top++ : L' ';
		screen.cells[1][x] = *bottom ? *bottom++ : L' ';
	}
	return screen;
}

const char *screen_text(const struct judge *judge, const struct screen *screen)
{
	wchar_t text[GLASS_ROWS * (GLASS_COLUMNS + 1) + 1], *end = text;

	for (unsigned int y = 0; y < judge->rows; y++) {
		*end++ = y ? L'\n' : L'\f';
		end = wmempcpy(end, screen->cells[y], judge->columns);
	}
	*end = L'\0';
	return text_printf("%ls", text);
}

int screen_write(const struct judge *judge, const struct screen *screen)
{
	const char *text = screen_text(judge, screen);

	return bytes_to_fd(judge->fd, text, strlen(text));
}
