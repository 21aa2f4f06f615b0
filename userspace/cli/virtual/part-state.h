/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the virtual character display share. */
#ifndef AUXTEXT_CLI_PART_STATE_H
#define AUXTEXT_CLI_PART_STATE_H

#include "../../../kernel/st7032/encode.h"
#include "../../../kernel/text/parse.h"
#include "../../../kernel/text/report.h"
#include "../../../kernel/text/table.h"
#include "../../../kernel/vfd/plan.h"
#include "part.h"

enum family { FAMILY_HD44780, FAMILY_ST7032, FAMILY_VFD };

/* The settings that only hold a number. */
enum number {
	REFRESH_MS, IDLE_MS, AT_SHUTDOWN, CONTRAST, BRIGHTNESS, BLINK, ANNUNCIATORS,
	HARDWARE_SCROLL,
	NUMBERS
};

/**
 * struct part - the whole state
 * @name: what it calls itself
 * @family: the driver that it stands for
 * @vfd: the model, if it is a pole display
 * @panel: as that driver would describe it
 * @font: the loaded table, and then the built-in font
 * @table: the loaded table
 * @parser: of the writers to the pipe
 * @screen: what they want to see
 * @seen: the screen when the time was last kept
 * @touched: a setting has changed since
 * @changed_at: when something last changed
 * @flashed_at: when the backlight's last flash began
 * @dark: idle_ms has passed
 * @numbers: by &enum number
 * @icons: the ST7032's icon RAM
 * @job: room for a glyph search
 * @text: what the glass shows, for a small terminal
 */
struct part {
	const char *name;
	enum family family;
	const struct vfd_model *vfd;
	struct auxtext_panel panel;
	struct auxtext_font font;
	struct auxtext_glyphs table;
	struct auxtext_parser parser;
	struct auxtext_screen screen;
	struct auxtext_screen seen;
	bool touched;
	int64_t changed_at;
	int64_t flashed_at;
	bool dark;
	unsigned int numbers[NUMBERS];
	u8 icons[ST7032_ICONS];
	struct auxtext_report_job job;
	char text[AUXTEXT_TEXT_MAX + 1];
};

/* part-model.c */
const char *part_choose_model(struct part *part, const struct part_choice *choice);

/* part-settings.c */
void part_reset_settings(struct part *part);
ssize_t part_list_settings(const struct part *part, char *names);
ssize_t part_get_setting(const struct part *part, char *text);
int part_set_setting(struct part *part, const char *name, char *value);

/* part-draw.c */
void part_report(struct part *part, bool trial);

#endif
