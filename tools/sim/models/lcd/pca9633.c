// SPDX-License-Identifier: GPL-2.0
/* The PCA9633 that drives a coloured backlight: blue on output 0, green on 1 and red on 2. */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/seq_file.h>

#include "../sim.h"

#define MODE1		0x00
#define   MODE1_SLEEP	BIT(4)
#define PWM0		0x02
#define LEDOUT		0x08	/* two bits for each output: off, on, or two kinds of PWM */
#define REGISTERS	0x10

struct pca9633 {
	struct sim_chip chip;
	u8 registers[REGISTERS];
	u8 pointer;
	bool addressed;		/* this transfer has had its first byte */
};

static DEFINE_IDA(pca9633_ids);

static struct pca9633 *to_pca9633(struct sim_chip *chip)
{
	return container_of(chip, struct pca9633, chip);
}

static void pca9633_power_on(struct sim_chip *chip)
{
	struct pca9633 *pca = to_pca9633(chip);

	memset(pca->registers, 0, sizeof(pca->registers));
	pca->registers[MODE1] = MODE1_SLEEP;
}

static void pca9633_begin(struct sim_chip *chip)
{
	to_pca9633(chip)->addressed = false;
}

static void pca9633_receive(struct sim_chip *chip, u8 byte)
{
	struct pca9633 *pca = to_pca9633(chip);

	if (pca->addressed)
		pca->registers[pca->pointer] = byte;
	else
		pca->pointer = byte % REGISTERS;
	pca->addressed = true;
}

static u8 pca9633_transmit(struct sim_chip *chip)
{
	const struct pca9633 *pca = to_pca9633(chip);

	return pca->registers[pca->pointer];
}

static unsigned int pca9633_level(const struct pca9633 *pca, unsigned int output)
{
	unsigned int source = pca->registers[LEDOUT] >> 2 * output & 3;

	if (!source || pca->registers[MODE1] & MODE1_SLEEP)
		return 0;
	return source == 1 ? U8_MAX : pca->registers[PWM0 + output];
}

static void pca9633_show(struct sim_chip *chip, struct seq_file *file)
{
	const struct pca9633 *pca = to_pca9633(chip);

	seq_printf(file, "colour=%02x%02x%02x\n", pca9633_level(pca, 2), pca9633_level(pca, 1),
		   pca9633_level(pca, 0));
}

static const struct sim_model pca9633_model = {
	.name = "rgb",
	.ids = &pca9633_ids,
	.commands = (const struct sim_command[]){ { } },
	.power_on = pca9633_power_on,
	.begin = pca9633_begin,
	.receive = pca9633_receive,
	.transmit = pca9633_transmit,
	.show = pca9633_show,
};

struct sim_chip *sim_pca9633_create(struct device *dev, struct device_node *node)
{
	struct pca9633 *pca = devm_kzalloc(dev, sizeof(*pca), GFP_KERNEL);
	int ret;

	if (!pca)
		return ERR_PTR(-ENOMEM);

	pca->chip.model = &pca9633_model;
	ret = sim_chip_add(dev, &pca->chip, node);
	return ret ? ERR_PTR(ret) : &pca->chip;
}
