// SPDX-License-Identifier: GPL-2.0
/* Binds a font ROM. The chips have no ID, so only their contents tell what is there. */
#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi-mem.h>

#include "fontrom.h"

/* Places across the chip that must all be empty before the bus counts as dead. */
#define BUS_SAMPLES 32

static void fontrom_free(struct kref *ref)
{
	struct fontrom *rom = container_of(ref, struct fontrom, ref);

	for (unsigned int i = 0; i < FONTROM_ENCODINGS; i++)
		fontrom_charmap_destroy(rom->charmaps[i]);
	mutex_destroy(&rom->lock);
	kfree(rom->buffer);
	kvfree(rom);
}

void fontrom_put(struct fontrom *rom)
{
	kref_put(&rom->ref, fontrom_free);
}

/* Waits for a read that is under way. Files that stay open get -ENODEV from here on. */
static void fontrom_detach(void *data)
{
	struct fontrom *rom = data;

	mutex_lock(&rom->lock);
	WRITE_ONCE(rom->mem, NULL);
	mutex_unlock(&rom->lock);
	fontrom_put(rom);
}

static struct fontrom *devm_fontrom_alloc(struct spi_mem *mem, const struct fontrom_chip *chip)
{
	struct fontrom *rom = kvzalloc(sizeof(*rom), GFP_KERNEL);

	if (!rom)
		return NULL;

	kref_init(&rom->ref);
	mutex_init(&rom->lock);
	fontrom_cache_init(&rom->cache);
	rom->mem = mem;
	rom->chip = chip;
	rom->info.size = chip->size;
	rom->info.fonts = chip->num_fonts;
	strscpy(rom->info.model, chip->name, sizeof(rom->info.model));
	if (devm_add_action_or_reset(&mem->spi->dev, fontrom_detach, rom))
		return NULL;

	rom->buffer = kmalloc(FONTROM_STRIDE_MAX, GFP_KERNEL);
	return rom->buffer ? rom : NULL;
}

static int check_bus(struct device *dev, struct fontrom *rom)
{
	u8 level = 0;

	for (u32 address = 0; address < rom->chip->size; address += rom->chip->size / BUS_SAMPLES) {
		int err = fontrom_read(rom, address, rom->buffer, FONTROM_STRIDE_MAX);

		if (err)
			return err;
		if (!address && rom->buffer[0])
			level = 0xff;
		if (memchr_inv(rom->buffer, level, FONTROM_STRIDE_MAX))
			return 0;
	}

	return dev_err_probe(dev, -EIO,
			     "the bus reads all %02Xh: no chip, no power, a wrong chip select, HOLD# not tied high, or an empty flash\n",
			     level);
}

/* Returns 0 if the font has the character but its glyph cannot be right, else 1 or an error. */
static int is_plausible(struct fontrom *rom, unsigned int font, u32 code)
{
	struct auxtext_fontrom_glyph glyph = { .query = { .code = code, .font = font } };
	int err = fontrom_lookup(rom, &glyph);

	if (err)
		return err == -ENOENT ? 1 : err;
	return !glyph.flags && fontrom_glyph_is_blank(&glyph) == (code == ' ');
}

/* Under another chip's map some space has dots, some letter has none, or a width is absurd. */
static int check_contents(struct device *dev, struct fontrom *rom)
{
	for (unsigned int i = 0; i < rom->chip->num_fonts; i++) {
		const struct fontrom_font *font = &rom->chip->fonts[i];
		int ret;

		if (font->encoding != FONTROM_UNICODE)
			continue;

		ret = is_plausible(rom, i, ' ');
		if (ret > 0)
			ret = is_plausible(rom, i, 'A');
		if (ret < 0)
			return ret;
		if (!ret) {
			dev_warn(dev, "the contents do not look like %s (font %s); check the compatible\n",
				 rom->chip->name, font->name);
			rom->info.flags |= AUXTEXT_FONTROM_CHIP_MISMATCH;
			break;
		}
	}
	return 0;
}

static int create_charmaps(struct device *dev, struct fontrom *rom)
{
	DECLARE_BITMAP(used, FONTROM_ENCODINGS) = {};
	unsigned int encoding;

	for (unsigned int i = 0; i < rom->chip->num_fonts; i++)
		__set_bit(rom->chip->fonts[i].encoding, used);

	for_each_set_bit(encoding, used, FONTROM_ENCODINGS) {
		struct fontrom_charmap *map = fontrom_charmap_create(encoding);

		if (!IS_ERR(map))
			rom->charmaps[encoding] = map;
		else if (PTR_ERR(map) == -ENOENT)
			dev_warn(dev, "without nls_%s, Unicode does not reach the %s fonts\n",
				 fontrom_encoding_nls(encoding), fontrom_encoding_name(encoding));
		else
			return PTR_ERR(map);
	}
	return 0;
}

static int fontrom_probe(struct spi_mem *mem)
{
	const struct fontrom_chip *chip = device_get_match_data(&mem->spi->dev);
	struct device *dev = &mem->spi->dev;
	struct fontrom *rom;
	int err;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "unknown chip\n");

	rom = devm_fontrom_alloc(mem, chip);
	if (!rom)
		return -ENOMEM;

	err = fontrom_setup_bus(rom);
	if (err)
		return dev_err_probe(dev, err, "cannot set up the bus\n");

	err = check_bus(dev, rom);
	if (err)
		return err;

	err = create_charmaps(dev, rom);
	if (err)
		return err;

	err = check_contents(dev, rom);
	if (err)
		return err;

	err = devm_fontrom_register_file(dev, rom);
	if (err)
		return dev_err_probe(dev, err, "cannot register the device\n");

	return devm_fontrom_lend(dev, rom);
}

static const struct of_device_id fontrom_of_match[] = {
	{ .compatible = "topway,lm6063n-fontrom", .data = &fontrom_lm6063n },
	{ .compatible = "genitop,gt21l16s1w", .data = &fontrom_gt21l16s1w },
	{ .compatible = "newhaven,multifont", .data = &fontrom_nhd_multifont },
	{}
};
MODULE_DEVICE_TABLE(of, fontrom_of_match);

/* An SPI device's modalias is its compatible without the vendor, so autoloading needs these. */
static const struct spi_device_id fontrom_spi_ids[] = {
	{ "lm6063n-fontrom" },
	{ "gt21l16s1w" },
	{ "multifont" },
	{}
};
MODULE_DEVICE_TABLE(spi, fontrom_spi_ids);

static struct spi_mem_driver fontrom_driver = {
	.spidrv = {
		.driver = {
			.name = "auxtext-fontrom",
			.of_match_table = fontrom_of_match,
		},
		.id_table = fontrom_spi_ids,
	},
	.probe = fontrom_probe,
};
module_spi_mem_driver(fontrom_driver);

MODULE_DESCRIPTION("SPI font ROMs");
MODULE_LICENSE("GPL");
