// SPDX-License-Identifier: GPL-2.0
/* Reads the chip. Its two commands are those of SPI NOR flash. */
#include <linux/device.h>
#include <linux/spi/spi-mem.h>
#include <linux/string.h>

#include "fontrom.h"

#define CMD_READ	0x03
#define CMD_FAST_READ	0x0b	/* a dummy byte follows the address */
#define ADDRESS_BYTES	3

/* Holds the clock to the chip's limit, and uses the shorter command where that clock allows. */
int auxtext_rom_setup_bus(struct fontrom *rom)
{
	struct spi_device *spi = rom->mem->spi;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, rom->chip->max_hz);
	rom->info.speed_hz = spi->max_speed_hz;
	if (spi->max_speed_hz > rom->chip->slow_read_hz)
		rom->info.flags |= AUXTEXT_FONTROM_CHIP_FAST_READ;
	return spi_setup(spi);
}

static int read_locked(struct fontrom *rom, u32 address, u8 *buffer, size_t len)
{
	bool fast = rom->info.flags & AUXTEXT_FONTROM_CHIP_FAST_READ;
	u8 opcode = fast ? CMD_FAST_READ : CMD_READ;

	lockdep_assert_held(&rom->lock);

	while (len) {
		struct spi_mem_op op = SPI_MEM_OP(SPI_MEM_OP_CMD(opcode, 1),
						  SPI_MEM_OP_ADDR(ADDRESS_BYTES, address, 1),
						  SPI_MEM_OP_DUMMY(fast ? 1 : 0, 1),
						  SPI_MEM_OP_DATA_IN(len, buffer, 1));
		int err = spi_mem_adjust_op_size(rom->mem, &op);

		if (!err)
			err = spi_mem_exec_op(rom->mem, &op);
		if (err) {
			dev_err_ratelimited(&rom->mem->spi->dev, "cannot read at %#x: %pe\n",
					    address, ERR_PTR(err));
			return err;
		}

		address += op.data.nbytes;
		buffer += op.data.nbytes;
		len -= op.data.nbytes;
	}
	return 0;
}

/* Reads from the chip, bypassing the cache. @buffer must be DMA-safe. */
int auxtext_rom_read(struct fontrom *rom, u32 address, u8 *buffer, size_t len)
{
	int err;

	if (mutex_lock_killable(&rom->lock))
		return -EINTR;
	err = rom->mem ? read_locked(rom, address, buffer, len) : -ENODEV;
	mutex_unlock(&rom->lock);
	return err;
}

/*
 * An absent chip reads as all ones or all zeros. All zeros may also be a blank glyph, so in that
 * case read a byte that is known not to be zero.
 */
static bool is_from_chip(struct fontrom *rom, const u8 *raw, size_t len)
{
	if (memchr_inv(raw, 0, len))
		return memchr_inv(raw, 0xff, len);
	return !read_locked(rom, rom->witness, rom->buffer, 1) && rom->buffer[0];
}

/* Reads a glyph into @raw, and into the cache if the chip sent it. @cached may be NULL. */
static int fetch_glyph(struct fontrom *rom, u32 address, u8 *raw, size_t len, u8 *cached)
{
	int err = read_locked(rom, address, rom->buffer, len);

	if (err)
		return err;
	memcpy(raw, rom->buffer, len);
	if (!is_from_chip(rom, raw, len))
		return 0;

	if (cached)
		memcpy(cached, raw, len);
	else
		auxtext_rom_cache_add(&rom->cache, address, raw, len);
	return 0;
}

static int read_glyph_locked(struct fontrom *rom, u32 address, u8 *raw, size_t len, bool reread)
{
	u8 *cached = auxtext_rom_cache_find(&rom->cache, address);

	lockdep_assert_held(&rom->lock);

	if (!cached)
		return fetch_glyph(rom, address, raw, len, NULL);

	/* If this fails, the cached glyph stands. */
	if (reread)
		fetch_glyph(rom, address, raw, len, cached);
	memcpy(raw, cached, len);
	return 0;
}

/*
 * Reads a glyph through the cache. @raw need not be DMA-safe. With @reread the chip is read even
 * for a cached glyph, and the cached bytes are used only if that read fails.
 */
int auxtext_rom_read_glyph(struct fontrom *rom, u32 address, u8 *raw, size_t len, bool reread)
{
	int err;

	if (mutex_lock_killable(&rom->lock))
		return -EINTR;
	err = rom->mem ? read_glyph_locked(rom, address, raw, len, reread) : -ENODEV;
	mutex_unlock(&rom->lock);
	return err;
}
