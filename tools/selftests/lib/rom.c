// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "driver.h"
#include "rom.h"
#include "text.h"

/* A device that is unbound already may be unbound again. */
void rom_set_bound(const char *device, bool bound)
{
	int error = driver_bind(ROM_DRIVER, device, bound);

	if (error && (bound || error != ENODEV))
		errx(EXIT_FAILURE, "%s: %s", device, strerror(error));
}

int rom_open(const char *path)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

int rom_ioctl(int fd, unsigned long command, void *argument)
{
	return ioctl(fd, command, argument) ? errno : 0;
}

struct auxtext_fontrom_info rom_info(int fd)
{
	struct auxtext_fontrom_info info;

	if (ioctl(fd, AUXTEXT_FONTROM_GET_INFO_IOCTL, &info))
		err(EXIT_FAILURE, "chip information");
	return info;
}

struct auxtext_fontrom_font rom_font(int fd, unsigned int index)
{
	struct auxtext_fontrom_font font = { .index = index };

	if (ioctl(fd, AUXTEXT_FONTROM_GET_FONT_IOCTL, &font))
		err(EXIT_FAILURE, "font %u", index);
	return font;
}

struct auxtext_fontrom_font rom_font_named(int fd, const char *name)
{
	for (unsigned int index = 0;; index++) {
		struct auxtext_fontrom_font font = rom_font(fd, index);

		if (!strcmp(font.name, name))
			return font;
	}
}

uint8_t *rom_image(const char *path, uint32_t size)
{
	uint8_t *image = malloc(size + 1);
	int fd = rom_open(path);

	if (!image || read(fd, image, size + 1) != (ssize_t)size)
		errx(EXIT_FAILURE, "%s does not have %u bytes", path, size);
	close(fd);
	return image;
}

int rom_glyph(int fd, struct auxtext_fontrom_query query, struct auxtext_fontrom_glyph *glyph)
{
	*glyph = (struct auxtext_fontrom_glyph){ .query = query };
	return rom_ioctl(fd, AUXTEXT_FONTROM_GET_GLYPH_IOCTL, glyph);
}

int rom_batch(int fd, struct auxtext_fontrom_glyph *glyphs, unsigned int count)
{
	struct auxtext_fontrom_batch batch = { .glyphs = (uintptr_t)glyphs, .count = count };

	return rom_ioctl(fd, AUXTEXT_FONTROM_GET_GLYPHS_IOCTL, &batch);
}
