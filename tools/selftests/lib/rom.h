/* SPDX-License-Identifier: GPL-2.0 */
/* What the font ROM's tests share. A failure of the test's own set-up ends the program. */
#ifndef SELFTESTS_ROM_H
#define SELFTESTS_ROM_H

#include <linux/auxtext_fontrom.h>
#include <stdbool.h>
#include <stdint.h>

#define ROM_DRIVER "spi/drivers/auxtext-fontrom"

void rom_set_bound(const char *device, bool bound);
int rom_open(const char *path);
struct auxtext_fontrom_info rom_info(int fd);
struct auxtext_fontrom_font rom_font(int fd, unsigned int index);
struct auxtext_fontrom_font rom_font_named(int fd, const char *name);
uint8_t *rom_image(const char *path, uint32_t size);

/* These return 0 or an errno value. */
int rom_ioctl(int fd, unsigned long command, void *argument);
int rom_glyph(int fd, struct auxtext_fontrom_query query, struct auxtext_fontrom_glyph *glyph);
int rom_batch(int fd, struct auxtext_fontrom_glyph *glyphs, unsigned int count);

#endif /* SELFTESTS_ROM_H */
