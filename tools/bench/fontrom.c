// SPDX-License-Identifier: GPL-2.0
/*
 * The driver of Newhaven's chip beside a plain spidev program, on a second chip of the same bus.
 * Both turn GB 2312 codes into rows of dots, and must agree.
 */
#include <err.h>
#include <linux/spi/spidev.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>

#include "../selftests/lib/model.h"
#include "../selftests/lib/rom.h"

#define GLYPHS		1000
#define HANZI		6763
#define GLYPH_BYTES	32
#define DOTS		16
#define COLUMNS		"%-36s %8s %8s  %s"

static struct auxtext_fontrom_glyph glyphs[GLYPHS];
static uint32_t plain_rows[GLYPHS][DOTS];
static int rom, spidev;
static uint32_t speed_hz;
static bool missed;

/* What a user writes from the datasheet: one message of two transfers a glyph. */
static void plain_lookup(uint32_t code, uint8_t *raw)
{
	uint32_t address = (((code >> 8) - 0xb0) * 94 + (code & 0xff) - 0xa1 + 846) * 32 + 69760;
	const uint8_t command[] = { 0x0b, address >> 16, address >> 8, address, 0xff };
	struct spi_ioc_transfer transfers[] = {
		{ .tx_buf = (uintptr_t)command, .len = sizeof(command), .speed_hz = speed_hz },
		{ .rx_buf = (uintptr_t)raw, .len = GLYPH_BYTES, .speed_hz = speed_hz },
	};

	if (ioctl(spidev, SPI_IOC_MESSAGE(2), transfers) < 0)
		err(EXIT_FAILURE, "spidev");
}

static void plain_bytes(void)
{
	uint8_t raw[GLYPH_BYTES];

	for (int i = 0; i < GLYPHS; i++)
		plain_lookup(glyphs[i].query.code, raw);
}

static void plain_dots(void)
{
	uint8_t raw[GLYPH_BYTES] = {};

	for (int i = 0; i < GLYPHS; i++) {
		plain_lookup(glyphs[i].query.code, raw);
		for (int y = 0; y < DOTS; y++)
			for (int x = 0; x < DOTS - 1; x++)
				plain_rows[i][y] |= (raw[y / 8 * DOTS + x] >> y % 8 & 1U) <<
						    (31 - x);
	}
}

static void single_lookups(void)
{
	for (int i = 0; i < GLYPHS; i++)
		if (ioctl(rom, AUXTEXT_FONTROM_GET_GLYPH_IOCTL, &glyphs[i]))
			err(EXIT_FAILURE, "lookup");
}

static void one_batch(void)
{
	if (rom_batch(rom, glyphs, GLYPHS))
		err(EXIT_FAILURE, "batch");
}

static void dump(void)
{
	/* The command is a constant, and the guest's own. */
	if (system("auxtext dump /tmp/dump.bin 2>/dev/null")) /* NOLINT(cert-env33-c) */
		errx(EXIT_FAILURE, "auxtext dump failed");
}

static double microseconds(void (*work)(void))
{
	struct timespec start, end;

	clock_gettime(CLOCK_MONOTONIC, &start);
	work();
	clock_gettime(CLOCK_MONOTONIC, &end);
	return (double)(end.tv_sec - start.tv_sec) * 1e6 +
	       (double)(end.tv_nsec - start.tv_nsec) / 1e3;
}

static const char *figure(double value)
{
	return isnan(value) ? "-" : text_printf("%.2f", value);
}

static void row(const char *what, double driver, double plain, const char *target, bool met)
{
	printf(COLUMNS "%s\n", what, figure(driver), figure(plain), target, met ? "" : ": MISSED");
	missed |= !met;
}

/* Scattered hanzi, each once, so that no lookup helps another. */
static void choose_glyphs(void)
{
	uint32_t font = rom_font_named(rom, "gb2312-15x16").index;

	for (uint32_t i = 0; i < GLYPHS; i++) {
		uint32_t slot = i * 2579 % HANZI;

		glyphs[i].query = (struct auxtext_fontrom_query){
			.code = (0xb0 + slot / 94) << 8 | (0xa1 + slot % 94),
			.font = font,
			.flags = AUXTEXT_FONTROM_QUERY_OWN_CODE,
		};
	}
	memset(plain_rows, 0, sizeof(plain_rows));
}

static double bus_bytes(const char *chip_select, void (*work)(void))
{
	long long before = model_number(model_at(chip_select), "bytes");

	work();
	return (double)(model_number(model_at(chip_select), "bytes") - before);
}

int main(void)
{
	double plain, bytes_only, cold, repeated, batch, share;
	struct auxtext_fontrom_info info;

	rom = rom_open("/dev/fontrom");
	spidev = rom_open("/dev/spidev0.1");
	info = rom_info(rom);
	speed_hz = info.speed_hz;
	choose_glyphs();

	bytes_only = microseconds(plain_bytes) / GLYPHS;
	plain = microseconds(plain_dots) / GLYPHS;
	cold = microseconds(single_lookups) / GLYPHS;
	batch = microseconds(one_batch) / GLYPHS;
	repeated = bus_bytes("fontrom@0", single_lookups) / GLYPHS;
	share = 100.0 * info.size * 8 * 1e6 / speed_hz / microseconds(dump);
	for (int i = 0; i < GLYPHS; i++)
		if (memcmp(glyphs[i].rows, plain_rows[i], sizeof(plain_rows[i])) != 0)
			errx(EXIT_FAILURE, "the two disagree on %x", glyphs[i].code);

	printf(COLUMNS "\n", text_printf("Font ROM at %u MHz", speed_hz / 1000000), "auxtext",
	       "spidev", "target");
	row("cold lookup, us", cold, plain, "no slower", cold <= plain);
	row("  the bytes alone, not decoded, us", NAN, bytes_only, "-", true);
	row("repeated lookup, bus bytes", repeated, bus_bytes("spidev@1", plain_bytes) / GLYPHS,
	    "0", repeated == 0);
	row("cached batch, us a glyph", batch, plain, "10 times as fast", batch * 10 <= plain);
	row("dump, % of the bus rate", share, NAN, "at least 90", share >= 90);
	return missed;
}
