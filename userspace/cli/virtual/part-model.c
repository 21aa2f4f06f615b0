// SPDX-License-Identifier: GPL-2.0
/* Describing a display as its driver would, and what the drivers' tables need of the kernel. */
#include <iconv.h>

#include "../../../kernel/hd44780/encode.h"
#include "part-state.h"

static iconv_t converter;

static int decode_byte(const u8 *bytes, int count, wchar_t *ch)
{
	char *in = (char *)bytes, *out = (char *)ch;
	size_t left = count, room = sizeof(*ch);

	iconv(converter, &in, &left, &out, &room);
	return room ? -EINVAL : count;
}

/* iconv knows the kernel's code pages by the same names. */
struct nls_table *load_nls(const char *charset)
{
	static struct nls_table table = { decode_byte };

	converter = iconv_open("WCHAR_T", charset);
	return (intptr_t)converter == -1 ? NULL : &table;
}

/* The converters stay open: under QEMU 7.2, a process that closes several of them crashes. */
void unload_nls(struct nls_table *table)
{
	(void)table;
}

int utf32_to_utf8(u32 ch, u8 *to, int room)
{
	int size = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	assert(size <= room);
	for (int i = size - 1; i; i--, ch >>= 6)
		to[i] = 0x80 | (ch & 0x3f);
	*to = size == 1 ? ch : (0xf00 >> size & 0xf0) | ch;
	return size;
}

static const char *describe_vfd(struct part *part)
{
	struct auxtext_panel *panel = &part->panel;

	if (panel->columns && (panel->columns != VFD_COLUMNS || panel->rows != VFD_ROWS))
		return "a pole display is 20x2";

	load_vfd_module();
	part->family = FAMILY_VFD;
	*panel = (struct auxtext_panel){
		.model = part->vfd->name,
		.rom = part->vfd->rom,
		.rom_pages = part->vfd->page_count,
		.columns = VFD_COLUMNS,
		.rows = VFD_ROWS,
		.cell_height = VFD_CELL_HEIGHT,
		.slots = part->vfd->slots,
		.capabilities = part->vfd->capabilities,
	};
	return NULL;
}

static const char *describe_hd44780(struct part *part, const char *rom)
{
	struct auxtext_panel *panel = &part->panel;

	part->family = FAMILY_HD44780;
	panel->capabilities |= AUXTEXT_CAP_BACKLIGHT;
	if (!strcmp(panel->model, "ws0010"))
		panel->capabilities &= ~AUXTEXT_CAP_SHIFT;
	if (!strcmp(panel->model, "aip31068") && panel->rows > 2)
		return "an AiP31068 has 1 or 2 rows";
	if (!auxtext_hd44780_choose_rom(panel, rom))
		return "--rom takes a00|a02|cyrillic";
	if (panel->rows > 2 && (panel->rows != 4 || panel->columns > 20))
		return "an LCD has 1 or 2 rows of up to 40 columns, or 4 rows of up to 20";
	return NULL;
}

static const char *describe_st7032(struct part *part)
{
	struct auxtext_panel *panel = &part->panel;

	part->family = FAMILY_ST7032;
	panel->rom = &auxtext_st7032_rom;
	panel->capabilities |= AUXTEXT_CAP_KANA;
	if (panel->rows == 2)
		panel->capabilities |= AUXTEXT_CAP_DOUBLE_HEIGHT;
	return panel->rows > 2 ? "an ST7032 has 1 or 2 rows" : NULL;
}

/* Returns NULL, or why there is no such display. */
const char *part_choose_model(struct part *part, const struct part_choice *choice)
{
	struct auxtext_panel *panel = &part->panel;

	*panel = (struct auxtext_panel){ .columns = choice->columns, .rows = choice->rows };
	part->vfd = auxtext_vfd_find_model(choice->model);
	if (part->vfd)
		return describe_vfd(part);

	panel->model = choice->model;
	panel->columns = choice->columns ?: 16;
	panel->rows = choice->rows ?: 2;
	auxtext_lcd_describe(panel);
	if (panel->columns > AUXTEXT_LCD_LINE_LENGTH)
		return "an LCD has up to 40 columns";
	if (!strcmp(choice->model, "st7032"))
		return describe_st7032(part);
	return describe_hd44780(part, choice->rom);
}
