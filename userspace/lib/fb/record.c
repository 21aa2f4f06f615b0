// SPDX-License-Identifier: LGPL-2.1-or-later
/* The record of a framebuffer's text. Drawing works without it; only reading back needs it. */
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>
#include <utf8proc.h>

#include "record.h"

#define RECORD_MAGIC	0x32667861

/* A panel that is smaller than a cell shows a part of one. */
struct ax_grid ax_grid_of(const struct ax_format *format, struct ax_size cell)
{
	return (struct ax_grid){
		.cell = cell,
		.columns = MAX(format->width / cell.width, 1),
		.rows = MAX(format->height / cell.height, 1),
	};
}

struct ax_area ax_grid_area(const struct ax_grid *grid, size_t index)
{
	return (struct ax_area){
		.x = index % grid->columns * grid->cell.width,
		.y = index / grid->columns * grid->cell.height,
		.width = grid->cell.width,
		.height = grid->cell.height,
	};
}

static size_t count_of(const struct ax_grid *grid)
{
	return (size_t)grid->rows * grid->columns;
}

static size_t size_of(const struct ax_grid *grid)
{
	return sizeof(struct ax_record) + count_of(grid) * sizeof(struct ax_note);
}

static bool read_head(int fd, const struct ax_format *format, struct ax_record *head)
{
	struct ax_grid grid;

	if (read(fd, head, sizeof(*head)) != sizeof(*head) || head->magic != RECORD_MAGIC ||
	    head->grid.cell.width - 1 >= USHRT_MAX || head->grid.cell.height - 1 >= USHRT_MAX)
		return false;

	grid = ax_grid_of(format, head->grid.cell);
	return !memcmp(&grid, &head->grid, sizeof(grid));
}

/*
 * The record, to free(). If there is none, or it has another grid than @grid and
 * not @any_grid, this gives an empty one.
 */
struct ax_record *ax_record_load(const struct auxtext_display *display,
				 const struct ax_format *format, const struct ax_grid *grid,
				 bool any_grid)
{
	int fd = display->transport->open_record(display, O_RDONLY);
	struct ax_record *record, head;
	bool found = fd >= 0 && read_head(fd, format, &head);
	bool usable = found && (any_grid || !memcmp(&head.grid, grid, sizeof(*grid)));

	if (usable)
		grid = &head.grid;

	record = calloc(1, size_of(grid));
	if (record) {
		size_t size = count_of(grid) * sizeof(record->notes[0]);

		record->magic = found ? RECORD_MAGIC : 0;
		record->dark = found && head.dark;
		record->grid = *grid;
		if (usable && read(fd, record->notes, size) != (ssize_t)size)
			memset(record->notes, 0, size);
	}

	if (fd >= 0)
		ax_close(fd);
	return record;
}

void ax_record_save(const struct auxtext_display *display, struct ax_record *record)
{
	int fd = display->transport->open_record(display, O_WRONLY);
	FILE *file = fd < 0 ? NULL : fdopen(fd, "w");

	record->magic = RECORD_MAGIC;
	if (file) {
		fwrite(record, size_of(&record->grid), 1, file);
		fclose(file);
	} else if (fd >= 0) {
		close(fd);
	}
}

static bool is_printable(uint32_t c)
{
	return c <= AX_LAST_CHAR && utf8proc_codepoint_valid((utf8proc_int32_t)c) &&
	       utf8proc_category((utf8proc_int32_t)c) != UTF8PROC_CATEGORY_CC;
}

static bool is_valid(const struct ax_note *note)
{
	for (size_t i = 0; i < AX_NOTED_CHARS; i++)
		if (note->text[i] && !is_printable(note->text[i]))
			return false;
	return note->c > AX_LAST_CHAR || is_printable(note->c);
}

/* A cell that something else has drawn in becomes a space if it is dark, and else unknown. */
void ax_record_verify(struct ax_record *record, const struct ax_band *band)
{
	for (size_t i = 0; i < count_of(&record->grid); i++) {
		struct ax_area area = ax_grid_area(&record->grid, i);
		uint32_t hash = ax_band_hash(band, &area);
		uint32_t other = hash ? AX_UNKNOWN_CHARACTER : ' ';
		struct ax_note *note = &record->notes[i];

		if (note->hash != hash || !is_valid(note))
			*note = (struct ax_note){ .c = other, .text = { other } };
	}
}

static void put_row(FILE *out, const struct ax_note *notes, unsigned int columns)
{
	for (unsigned int x = 0; x < columns; x++) {
		const struct ax_note *note = &notes[x];
		bool pair = note->flags & AX_NOTE_LEFT_HALF && x + 1 < columns &&
			    note[1].flags & AX_NOTE_RIGHT_HALF && note[1].c == note->c;

		/* Half a character, as at the edge of a marquee, cannot be written. */
		if (note->flags & (AX_NOTE_LEFT_HALF | AX_NOTE_RIGHT_HALF) && !pair) {
			fputc(' ', out);
			continue;
		}

		for (size_t i = 0; i < AX_NOTED_CHARS && note->text[i]; i++)
			ax_put_char(out, note->text[i]);
		x += pair;
	}
	fputc('\n', out);
}

/* A verified record as auxtext_display_read() gives it. */
char *ax_record_text(const struct ax_record *record)
{
	const struct ax_grid *grid = &record->grid;
	size_t size;
	char *text;
	FILE *out;

	out = open_memstream(&text, &size);
	if (!out)
		return NULL;

	for (size_t row = 0; row < grid->rows; row++)
		put_row(out, &record->notes[row * grid->columns], grid->columns);
	return ax_finish_string(out, &text);
}
