// SPDX-License-Identifier: GPL-2.0
/* What kernel/core does for a real display: writes, ioctls and time. */
#include "display/protocol.h"
#include "part-state.h"

static int find_glyph(struct auxtext_font *font, u32 ch, struct auxtext_dots *dots)
{
	const struct part *part = (struct part *)((char *)font - offsetof(struct part, font));

	if (part->table.count && !auxtext_glyphs_lookup(&part->table, ch, dots))
		return 0;
	return auxtext_builtin_lookup(ch, part->panel.cell_height, dots);
}

/* Gives @glass its kind and size. Returns NULL, with a @refusal or else with errno. */
struct part *part_new(const struct part_choice *choice, struct glass *glass, const char **refusal)
{
	struct part *part = calloc(1, sizeof(*part));

	*refusal = part ? part_choose_model(part, choice) : NULL;
	if (!part || *refusal) {
		free(part);
		return NULL;
	}

	part->name = choice->name;
	part->font.lookup = find_glyph;
	part->screen.panel = &part->panel;
	auxtext_screen_reset(&part->screen);
	part_reset_settings(part);
	*glass = (struct glass){
		.kind = part->vfd ? GLASS_VFD : GLASS_LCD,
		.columns = (int)part->panel.columns,
		.rows = (int)part->panel.rows,
		.cell_width = AUXTEXT_GLYPH_WIDTH,
		.cell_height = (int)part->panel.cell_height,
		.text = part->text,
	};
	return part;
}

void part_write(struct part *part, const uint8_t *bytes, size_t size)
{
	auxtext_parse(&part->parser, &part->screen, bytes, size);
}

/* The last writer has closed the pipe. Returns whether that has changed the screen. */
bool part_end_write(struct part *part)
{
	bool changed = auxtext_parse_end(&part->parser, &part->screen);

	part->parser = (struct auxtext_parser){};
	return changed;
}

static ssize_t get_info(const struct part *part, struct auxtext_display_info *info)
{
	*info = (struct auxtext_display_info){
		.columns = part->panel.columns,
		.rows = auxtext_screen_rows(&part->screen),
		.cell_width = AUXTEXT_GLYPH_WIDTH,
		.cell_height = part->panel.cell_height,
		.slots = part->panel.slots,
		.capabilities = part->panel.capabilities,
		.table_glyphs = part->table.count,
	};
	snprintf(info->name, sizeof(info->name), "%s", part->name);
	snprintf(info->model, sizeof(info->model), "%s", part->panel.model);
	return sizeof(*info);
}

static int set_table(struct part *part, const void *entries, size_t size)
{
	struct auxtext_glyphs table = { malloc(size + 1), size / sizeof(*table.entries) };
	int result;

	if (!table.entries)
		return -ENOMEM;

	memcpy(table.entries, entries, size);
	result = auxtext_glyphs_prepare(&table);
	free(result ? table.entries : part->table.entries);
	if (!result)
		part->table = table;
	return result;
}

static ssize_t tell_cells(struct part *part, struct auxtext_cells *cells, bool trial)
{
	int result = trial ? auxtext_check_cells(cells) : 0;

	if (result)
		return result;

	part->job.cells = *cells;
	part_report(part, trial);
	*cells = part->job.cells;
	return sizeof(*cells);
}

/*
 * @data has room for any answer, and two NULs after its @size bytes. Returns the size of
 * the answer that replaces them, or a negative errno value.
 */
ssize_t part_answer(struct part *part, uint32_t question, void *data, size_t size)
{
	struct auxtext_parser own = {};

	switch (question) {
	case AX_VIRTUAL_WRITE:
		auxtext_parse(&own, &part->screen, data, size);
		return 0;
	case AX_VIRTUAL_READ:
		return (ssize_t)auxtext_screen_text(&part->screen, data);
	case AX_VIRTUAL_LIST:
		return part_list_settings(part, data);
	case AX_VIRTUAL_GET:
		return part_get_setting(part, data);
	case AX_VIRTUAL_SET:
		return part_set_setting(part, data, strchr(data, '\0') + 1);
	case AUXTEXT_GET_INFO_IOCTL:
		return get_info(part, data);
	case AUXTEXT_SET_TABLE_IOCTL:
		return set_table(part, data, size);
	case AUXTEXT_REFRESH_IOCTL:
		return 0;
	case AUXTEXT_GET_CELLS_IOCTL:
	case AUXTEXT_TRY_CELLS_IOCTL:
		return tell_cells(part, data, question == AUXTEXT_TRY_CELLS_IOCTL);
	default:
		return -ENOTTY;
	}
}

/* Starts and ends flashes and idleness. Returns the milliseconds until it is due again, or -1. */
int part_keep_time(struct part *part, int64_t now_ms)
{
	struct auxtext_screen *screen = &part->screen;
	int64_t flash_left, idle_left;

	if (screen->flags & SCREEN_WANTS_FLASH)
		part->flashed_at = now_ms;
	screen->flags &= ~(SCREEN_WANTS_FLASH | SCREEN_WANTS_RESET);
	flash_left = part->flashed_at + AUXTEXT_FLASH_MS - now_ms;
	if (flash_left <= 0)
		screen->flags &= ~SCREEN_FLASHING;

	if (part->touched || !auxtext_screen_looks_same(&part->seen, screen, AUXTEXT_MAX_ROWS))
		part->changed_at = now_ms;
	part->touched = false;
	part->seen = *screen;
	idle_left = part->changed_at + part->numbers[IDLE_MS] - now_ms;
	part->dark = part->numbers[IDLE_MS] && idle_left <= 0;

	if (!(screen->flags & SCREEN_FLASHING))
		return idle_left > 0 ? (int)idle_left : -1;
	return (int)(idle_left > 0 ? min(idle_left, flash_left) : flash_left);
}

void part_shut_down(struct part *part)
{
	auxtext_screen_shut_down(&part->screen, part->numbers[AT_SHUTDOWN]);
}
