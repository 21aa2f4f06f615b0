// SPDX-License-Identifier: GPL-2.0
/* The dots that the display would show. Our font stands in for the makers' unpublished ROMs. */
#include "../../../kernel/text/unicode.h"
#include "part-state.h"

struct font_glyph {
	u32 ch;
	u8 rows[AUXTEXT_GLYPH_HEIGHT];
};

/* What the ROMs have and the built-in font lacks: katakana, above all. */
#include "rom-font.h"

#define FULL_ROW	GENMASK(AUXTEXT_GLYPH_WIDTH - 1, 0)

/* Fills in the report in @part->job. With @trial, the caller has put the characters there. */
void part_report(struct part *part, bool trial)
{
	if (!trial)
		part->job.cells = (struct auxtext_cells){};
	part->job.screen = part->screen;
	part->job.panel = part->panel;
	auxtext_report_cells(&part->job, &part->font, trial);
}

static struct auxtext_dots dots_in_rom(const struct auxtext_panel *panel, u16 symbol)
{
	struct auxtext_dots dots = { { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f } };
	u32 ch = panel->rom[symbol / AUXTEXT_PAGE_SIZE][auxtext_code(symbol)];
	enum auxtext_cost cost;

	for (size_t i = 0; i < ARRAY_SIZE(font_7_rows); i++) {
		if (font_7_rows[i].ch == ch) {
			memcpy(dots.rows, font_7_rows[i].rows, sizeof(dots.rows));
			return dots;
		}
	}
	if (ch == ' ' || ch == 0xa0)
		return (struct auxtext_dots){};
	for (unsigned int step = 0; ch && step <= AUXTEXT_MAX_STEPS; step++) {
		if (!auxtext_builtin_lookup(ch, panel->cell_height, &dots))
			break;
		ch = auxtext_fallback(ch, &cost);
	}
	return dots;
}

/* A still picture cannot blink, so a blinking cursor inverts its cell. */
static struct auxtext_dots dots_at(const struct part *part, unsigned int x, unsigned int y)
{
	const struct auxtext_picture *picture = &part->job.picture;
	const struct auxtext_frame *frame = &picture->frame;
	unsigned int column = (x + frame->shift) % AUXTEXT_MAX_COLUMNS;
	u16 symbol = frame->cells[y][column];
	struct auxtext_dots dots = auxtext_is_slot(symbol) ? picture->glyphs[auxtext_code(symbol)] :
							     dots_in_rom(&part->panel, symbol);

	if (!(part->panel.capabilities & AUXTEXT_CAP_CURSOR) || frame->x != column || frame->y != y)
		return dots;
	for (unsigned int line = 0; frame->blink && line < AUXTEXT_GLYPH_HEIGHT; line++)
		dots.rows[line] ^= FULL_ROW;
	if (frame->cursor)
		dots.rows[AUXTEXT_GLYPH_HEIGHT - 1] = FULL_ROW;
	return dots;
}

static void draw_text(struct part *part, bool on)
{
	const struct auxtext_cells *cells = &part->job.cells;
	u8 *end = (u8 *)part->text;

	for (unsigned int i = 0; i < part->panel.rows * cells->columns; i++) {
		u32 ch = on && i < cells->count ? cells->cells[i].shown : ' ';

		end += utf32_to_utf8(ch < ' ' || (ch >= 0x7f && ch < 0xa0) ? '#' : ch, end, 4);
		if (i % cells->columns == cells->columns - 1)
			*end++ = '\n';
	}
	*end = '\0';
}

void part_draw(struct part *part, struct glass *glass)
{
	const struct auxtext_frame *frame = &part->job.picture.frame;
	bool on;

	part_report(part, false);
	on = frame->on && !part->dark;
	if (part->panel.capabilities & AUXTEXT_CAP_BACKLIGHT)
		glass->dim = !frame->backlight || part->dark;
	else
		glass->dim = part->numbers[BRIGHTNESS] <= VFD_BRIGHTNESS_MAX / 2;
	draw_text(part, on);

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			struct auxtext_dots dots = dots_at(part, column, frame->tall ? 0 : row);

			for (int i = 0; i < glass->cell_height * AUXTEXT_GLYPH_WIDTH; i++) {
				int x = i % AUXTEXT_GLYPH_WIDTH, y = i / AUXTEXT_GLYPH_WIDTH;
				int line = frame->tall ? (row * glass->cell_height + y) / 2 : y;

				*glass_dot(glass, row, column, x, y) =
					on && dots.rows[line] & BIT(AUXTEXT_GLYPH_WIDTH - 1 - x);
			}
		}
	}
}
