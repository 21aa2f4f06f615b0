/* SPDX-License-Identifier: GPL-2.0 */
/* Between Unicode and a font's own codes. */
#ifndef FONTROM_CHARMAP_H
#define FONTROM_CHARMAP_H

#include <linux/types.h>

/* Both bytes of a two-byte code run from A1h to FEh. */
#define FONTROM_CELL_FIRST	0xa1
#define FONTROM_CELL_LAST	0xfe
#define FONTROM_ROW_CELLS	(FONTROM_CELL_LAST - FONTROM_CELL_FIRST + 1)

enum fontrom_encoding {
	FONTROM_UNICODE,
	FONTROM_CHIP,
	FONTROM_GENITOP,
	FONTROM_ISO8859_1,
	FONTROM_ISO8859_2,
	FONTROM_ISO8859_3,
	FONTROM_ISO8859_4,
	FONTROM_ISO8859_5,
	FONTROM_ISO8859_7,
	FONTROM_ISO8859_8,
	FONTROM_ISO8859_9,
	FONTROM_ISO8859_10,
	FONTROM_ISO8859_11,
	FONTROM_ISO8859_13,
	FONTROM_ISO8859_14,
	FONTROM_ISO8859_15,
	FONTROM_ISO8859_16,
	FONTROM_GB2312,
	FONTROM_EUC_KR,
	FONTROM_EUC_JP,
	FONTROM_ENCODINGS
};

/* A map never changes once it is made. An encoding with no mapping to Unicode has NULL. */
struct fontrom_charmap;

const char *auxtext_rom_encoding_name(enum fontrom_encoding encoding);
const char *auxtext_rom_encoding_nls(enum fontrom_encoding encoding);

void auxtext_rom_load_nls(void);
void auxtext_rom_unload_nls(void);

struct fontrom_charmap *auxtext_rom_charmap_create(enum fontrom_encoding encoding);
void auxtext_rom_charmap_destroy(struct fontrom_charmap *map);
u32 auxtext_rom_charmap_to_unicode(const struct fontrom_charmap *map, u32 code);
bool auxtext_rom_charmap_to_code(const struct fontrom_charmap *map, u32 codepoint, u32 *code);

#endif /* FONTROM_CHARMAP_H */
