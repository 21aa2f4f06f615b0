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
	field_width(&target->field, target->display);
	return target->field.row || target->big ? 1 : rows;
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
	int columns = (int)field_width(&target->field, target->display);

	if (cells <= columns || target->told_cut)
		return false;

	complain("%s: row %zu is cut from %d cells to %d; %s",
		 auxtext_display_get_name(target->display), row, cells, columns,
		 target->big ? "give fewer digits" : "'auxtext scroll' shows it all");
	return true;
}

/* Fills the field in @height rows from the target's first. Those after the texts become blank. */
static int put_rows(const struct target *target, struct auxtext_update *update, char **texts,
		    size_t count, unsigned int height)
{
	const struct field *field = &target->field;
	unsigned int top = field->row ? field->row - 1 : 0;

	for (unsigned int i = 0; i < height; i++)
		if (auxtext_update_put_text(update, top + i, field_left(field),
					    field_width(field, target->display),
					    i < count ? texts[i] : "", target->align))
			return -1;
	return 0;
}

static void show_text(struct target *target, char **texts, size_t count, unsigned int height)
{
	struct auxtext_display *display = target->display;
	const struct field *field = &target->field;
	bool cut = false;
	int result;

	if (field->row || field->column || field->width) {
		struct auxtext_update *update = auxtext_update_new(display);

		result = !update || put_rows(target, update, texts, count, height) ||
			 auxtext_update_send(update);
		auxtext_update_free(update);
	} else {
		result = auxtext_display_print(display, (const char *const *)texts, count,
					       target->align);
	}
	if (result && !outlast(display))
		die_row(display, field->row ? field->row : count);

	for (size_t i = 0; i < count; i++) {
		trim(texts[i]);
		cut |= warn_if_cut(target, field->row ? field->row + i : i + 1,
				   auxtext_display_measure(display, texts[i]));
	}
	target->told_cut |= cut;

	if (!target->told_lost)
		target->told_lost = warn_of_losses(display, field, height);
}

/* All of the texts' rows, each with a newline after it, as a string to free(). */
static char *wrap(const struct target *target, char **texts, size_t count)
{
	unsigned int width = field_width(&target->field, target->display);
	size_t size;
	char *all;
	FILE *out = must(open_memstream(&all, &size));

	for (size_t i = 0; i < count; i++) {
		char *rows = auxtext_display_wrap_field(target->display, texts[i], width);

		if (!rows)
			die_display(target->display);
		fputs(rows, out);
		free(rows);
	}
	return must(fclose(out) ? NULL : all);
}

/*
 * Wraps the texts over the target's row and those below. If they do not fit, their end is cut. With
 * --follow and no --row their start is cut instead, as when a log scrolls.
 */
static void show_wrapped(struct target *target, char **texts, size_t count)
{
	unsigned int rows = count_rows(target->display), top = target->field.row;
	unsigned int height = top > rows ? 1 : rows - (top ? top - 1 : 0);
	char *all = wrap(target, texts, count);
	char **wrapped = split_lines(all, &count);
	size_t extra = count > height ? count - height : 0;
	bool scrolls = target->follow && !top;

	show_text(target, wrapped + (scrolls ? extra : 0), count - extra, height);
	if (extra && !scrolls && !target->told_cut) {
		complain("%s: the text is cut from %zu rows to %u; 'auxtext scroll' shows it all",
			 auxtext_display_get_name(target->display), count, height);
		target->told_cut = true;
	}
	free(wrapped);
	free(all);
}

static void show_big(struct target *target, char *text)
{
	struct auxtext_display *display = target->display;
	struct auxtext_update *update = auxtext_update_new(display);
	const struct field *field = &target->field;
	unsigned int rows = count_rows(display), top = field->row ? field->row : 1;
	unsigned int height = !field->row && rows >= BIGGER_ROWS ? BIGGER_ROWS : BIG_ROWS;
	int cells;

	if (!update || (!field->row && put_rows(target, update, NULL, 0, rows)))
		die_display(display);

	trim(text);
	cells = auxtext_update_put_big(update, top - 1, field_left(field),
				       field_width(field, display), height, text, target->align);
	if (cells < 0 && errno == ERANGE)
		die("%s: big digits take rows %u and %u, but its last is --row %u",
		    auxtext_display_get_name(display), top, top + 1, rows);
	if (cells < 0 || (auxtext_update_send(update) && !outlast(display)))
		die_display(display);

	auxtext_update_free(update);
	target->told_cut |= warn_if_cut(target, top, cells);
	if (!target->told_lost)
		target->told_lost = warn_of_losses(display, field, height);
}

/* For at most target_room() texts, unless they are to be wrapped. It trims their ends. */
void target_show(struct target *target, char **texts, size_t count)
{
	if (target->big)
		show_big(target, count ? texts[0] : (char []){ "" });
	else if (target->wrap)
		show_wrapped(target, texts, count);
	else
		show_text(target, texts, count, target_room(target));
}
