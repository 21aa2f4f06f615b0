// SPDX-License-Identifier: GPL-2.0
/* The models of pole display. Each has two rows of 20 cells, and the commands of commands.h. */

#include <auxtext/compat.h>
#include <linux/cache.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

/* Where Windows-1252 differs from ISO 8859-1. The kernel has no table for it. */
static const u16 windows_1252[] = {
	0x20ac, 0x0000, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x0000, 0x017d, 0x0000,
	0x0000, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x0000, 0x017e, 0x0178,
};

/* Page 5, "CP10 for DP86-20", is unidentified. */
static const struct vfd_page samsung_pages[] = {
	{ 0, "cp437" }, { 1, "cp850" }, { 2, "cp866" }, { 3, "cp737" }, { 4, "cp775" },
	{ 6, "cp864" }, { 7, "cp852" },
};

/* Pages 3 to 5, PC860, PC863 and PC865, have no character that 0 and 2 lack. */
static const struct vfd_page epson_pages[] = {
	{ 0, "cp437" },
	{ 1, .first = 0xa1, .count = 63, .run = 0xff61 },		/* katakana */
	{ 2, "cp850" },
	{ 19, "cp850", .first = 0xd5, .count = 1, .run = 0x20ac },	/* PC858 */
	{ 16, "iso8859-1", .first = 0x80, .count = ARRAY_SIZE(windows_1252),
	  .chars = windows_1252 },
	{ 17, "cp866" },
	{ 18, "cp852" },
};

/* The other makes share this many entries at the start of epson_pages[]. */
#define COMMON_PAGES	4

static u16 samsung_rom[ARRAY_SIZE(samsung_pages)][AUXTEXT_PAGE_SIZE] __ro_after_init;
static u16 epson_rom[ARRAY_SIZE(epson_pages)][AUXTEXT_PAGE_SIZE] __ro_after_init;

const struct vfd_model auxtext_vfd_models[] = {
	{
		.name = "20l203da12",
		.pages = samsung_pages,
		.page_count = ARRAY_SIZE(samsung_pages),
		.rom = samsung_rom,
		.slots = 4,
		.max_baud = 19200,
		.blink_step_ms = 13,
		.features = VFD_ANNUNCIATORS | VFD_SELF_TEST,
	}, {
		.name = "dm-d110",
		.pages = epson_pages,
		.page_count = ARRAY_SIZE(epson_pages),
		.rom = epson_rom,
		.slots = 95,
		.max_baud = 115200,
		.blink_step_ms = 50,
		.features = VFD_SELF_TEST | VFD_CURSOR | VFD_REVERSE | VFD_OWN_DEFAULTS |
			    VFD_SMALL_BUFFER,
		.capabilities = AUXTEXT_CAP_KANA,
	}, {
		/* No slots, since some makes keep their glyphs in an EEPROM that wears out. */
		.name = "generic",
		.pages = epson_pages,
		.page_count = COMMON_PAGES,
		.rom = epson_rom,
		.max_baud = 115200,
		.features = VFD_CURSOR | VFD_OWN_DEFAULTS | VFD_SMALL_BUFFER,
		.capabilities = AUXTEXT_CAP_KANA,
	},
	{ }
};
EXPORT_SYMBOL_GPL(auxtext_vfd_models);

/**
 * auxtext_vfd_find_model() - look a model up
 * @name: its name
 *
 * Return: the model, or NULL.
 */
const struct vfd_model *auxtext_vfd_find_model(const char *name)
{
	for (const struct vfd_model *model = auxtext_vfd_models; model->name; model++)
		if (!strcmp(model->name, name))
			return model;
	return NULL;
}
EXPORT_SYMBOL_GPL(auxtext_vfd_find_model);
