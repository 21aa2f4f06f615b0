// SPDX-License-Identifier: GPL-2.0
/* Binds a font ROM. */
#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi-mem.h>

#include "fontrom.h"

static int create_charmaps(struct device *dev, struct fontrom *rom)
{
	DECLARE_BITMAP(used, FONTROM_ENCODINGS) = {};
	unsigned int encoding;

	for (unsigned int i = 0; i < rom->chip->num_fonts; i++)
		__set_bit(rom->chip->fonts[i].encoding, used);

	for_each_set_bit(encoding, used, FONTROM_ENCODINGS) {
		struct fontrom_charmap *map = auxtext_rom_charmap_create(encoding);

		if (!IS_ERR(map))
			rom->charmaps[encoding] = map;
		else if (PTR_ERR(map) == -ENOENT)
			dev_warn(dev,
				 "without nls_%s, the %s fonts cannot be looked up by Unicode\n",
				 auxtext_rom_encoding_nls(encoding),
				 auxtext_rom_encoding_name(encoding));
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

	rom = devm_auxtext_rom_alloc(mem, chip);
	if (!rom)
		return -ENOMEM;

	err = auxtext_rom_setup_bus(rom);
	if (err)
		return dev_err_probe(dev, err, "cannot set up the bus\n");

	err = auxtext_rom_detect(dev, rom);
	if (err)
		return err;

	err = create_charmaps(dev, rom);
	if (err)
		return err;

	err = devm_auxtext_rom_register_file(dev, rom);
	if (err)
		return dev_err_probe(dev, err, "cannot register the device\n");

	return devm_auxtext_rom_lend(dev, rom);
}

static struct spi_mem_driver fontrom_driver = {
	.spidrv = {
		.driver = {
			.name = "auxtext-fontrom",
			.of_match_table = auxtext_rom_of_match,
		},
		.id_table = auxtext_rom_spi_ids,
	},
	.probe = fontrom_probe,
};

static int __init fontrom_init(void)
{
	int err;

	auxtext_rom_load_nls();
	err = spi_mem_driver_register(&fontrom_driver);
	if (err)
		auxtext_rom_unload_nls();
	return err;
}
module_init(fontrom_init);

static void __exit fontrom_exit(void)
{
	spi_mem_driver_unregister(&fontrom_driver);
	auxtext_rom_unload_nls();
}
module_exit(fontrom_exit);

MODULE_DESCRIPTION("SPI font ROMs");
MODULE_LICENSE("GPL");
