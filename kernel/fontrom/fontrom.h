/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FONTROM_H
#define FONTROM_H

#include <linux/auxtext_fontrom.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>

#include <auxtext/font.h>

#include "cache.h"
#include "charmap.h"
#include "font.h"

struct spi_mem;

/**
 * struct fontrom - one chip
 * @ref: held by the bound device and by each open file
 * @chip: its table
 * @detected: the chip whose table fits the contents, or NULL
 * @witness: the address of a byte that is not zero
 * @charmaps: a map for each encoding of its fonts that can be converted to Unicode
 * @info: the answer to %AUXTEXT_FONTROM_GET_INFO_IOCTL
 * @id: the number in its name
 * @misc: /dev/fontrom
 * @lender: its glyphs for the displays
 * @lock: guards the members below; those above do not change after the probe
 * @mem: the bus, or NULL once the device is unbound
 * @buffer: a DMA-safe place for one glyph
 * @cache: the glyphs used last
 */
struct fontrom {
	struct kref ref;
	const struct fontrom_chip *chip;
	const struct fontrom_chip *detected;
	u32 witness;
	struct fontrom_charmap *charmaps[FONTROM_ENCODINGS];
	struct auxtext_fontrom_info info;
	int id;
	struct miscdevice misc;
	struct auxtext_font lender;

	struct mutex lock; /* guards @mem, @buffer and @cache */
	struct spi_mem *mem;
	u8 *buffer;
	struct fontrom_cache cache;
};

/* detect.c */
int auxtext_rom_detect(struct device *dev, struct fontrom *rom);

/* file.c */
int devm_auxtext_rom_register_file(struct device *dev, struct fontrom *rom);

/* lookup.c */
int auxtext_rom_lookup(struct fontrom *rom, struct auxtext_fontrom_glyph *glyph);
int devm_auxtext_rom_lend(struct device *dev, struct fontrom *rom);

/* rom.c */
struct fontrom *devm_auxtext_rom_alloc(struct spi_mem *mem, const struct fontrom_chip *chip);
void auxtext_rom_put(struct fontrom *rom);

/* spi.c */
int auxtext_rom_setup_bus(struct fontrom *rom);
int auxtext_rom_read(struct fontrom *rom, u32 address, u8 *buffer, size_t len);
int auxtext_rom_read_glyph(struct fontrom *rom, u32 address, u8 *raw, size_t len, bool reread);

#endif /* FONTROM_H */
