// SPDX-License-Identifier: GPL-2.0-or-later
/* Showing texts, and telling the user what the display could not. */
#include "target.h"
#include "quality.h"

#define BIG_ROWS	2
#define BIGGER_ROWS	4

/* How many texts it shows at once. */
unsigned int target_room(const struct target *target)
{
	unsigned int rows = count_rows(target->display);

	if (target->big && rows < BIG_ROWS)
		die("%s: big digits take two rows, and it has one; leave out --big",
		    auxtext_display_get_name(target->display));
	return target->row || target->big ? 1 : rows;
}

bool target_accepts(const struct target *target, const char *text)
{
	return !target->big || !text[strspn(text, "0123456789:.- ")];
}

/* Spaces at the end are no loss. */
static void trim(char *text)
{
	size_t length = strlen(text);

	while (length && strchr(" \t\n", text[length - 1]))
		text[--length] = '\0';
}

/* Returns whether it warned. */
static bool warn_if_cut(const struct target *target, size_t row, int cells)
{
	int columns = auxtext_display_get_columns(target->display);

	if (cells <= columns || target->told_cut)
		return false;

	complain("%s: row %zu is cut from %d cells to %d; %s",
		 auxtext_display_get_name(target->display), row, cells, columns,
		 target->big ? "give fewer digits" : "'auxtext scroll' shows it all");
	return true;
}

static void show_text(struct target *target, char **texts, size_t count)
{
	struct auxtext_display *display = target->display;
	bool cut = false;
	int result;

	if (target->row)
		result = auxtext_display_print_row(display, target->row - 1, count ? texts[0] : "",
						   target->align);
	else
		result = auxtext_display_print(display, (const char *const *)texts, count,
					       target->align);
	if (result && !outlast(display))
		die_row(display, target->row ? target->row : count);

	for (size_t i = 0; i < count; i++) {
		trim(texts[i]);
		cut |= warn_if_cut(target, target->row ? target->row : i + 1,
				   auxtext_display_measure(display, texts[i]));
	}
	target->told_cut |= cut;

	if (!target->told_lost)
		target->told_lost = warn_of_losses(display, target->row);
}

static void blank_screen(const struct auxtext_display *display, struct auxtext_update *update,
			 unsigned int rows)
{
	int columns = auxtext_display_get_columns(display);

	for (unsigned int row = 0; row < rows; row++)
		if (auxtext_update_put_text(update, row, 0, columns, "", AUXTEXT_ALIGN_LEFT))
			die_display(display);
}

static void show_big(struct target *target, char *text)
{
	struct auxtext_display *display = target->display;
	struct auxtext_update *update = auxtext_update_new(display);
	unsigned int rows = count_rows(display), top = target->row ? target->row : 1;
	unsigned int height = !target->row && rows >= BIGGER_ROWS ? BIGGER_ROWS : BIG_ROWS;
	int cells;

	if (!update)
		die_display(display);
	if (!target->row)
		blank_screen(display, update, rows);

	trim(text);
	cells = auxtext_update_put_big(update, top - 1, 0, auxtext_display_get_columns(display),
				       height, text, target->align);
	if (cells < 0 && errno == ERANGE)
		die("%s: big digits take rows %u and %u, but its last is --row %u",
		    auxtext_display_get_name(display), top, top + 1, rows);
	if (cells < 0 || (auxtext_update_send(update) && !outlast(display)))
		die_display(display);

	auxtext_update_free(update);
	target->told_cut |= warn_if_cut(target, top, cells);
}

/* For at most target_room() texts that it accepts. It trims their ends. */
void target_show(struct target *target, char **texts, size_t count)
{
	if (target->big)
		show_big(target, count ? texts[0] : (char []){ "" });
	else
		show_text(target, texts, count);
}
