// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with a font ROM, an ST7032 or an SSD1306 on each chip select in use. */
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define SIM_SPI_CHIP_SELECTS	4
#define SIM_SPI_MIN_HZ		4000
#define SIM_SPI_MAX_HZ		125000000
#define SIM_SPI_MODE_BITS	(SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST)
#define SIM_SPI_TIMEOUT_MS	100

struct sim_spi {
	struct sim_chip *chips[SIM_SPI_CHIP_SELECTS];
	u32 max_transfer;
};

static size_t sim_spi_max_transfer(struct spi_device *spi)
{
	const struct sim_spi *bus = spi_controller_get_devdata(spi->controller);

	return bus->max_transfer;
}

static int sim_spi_setup(struct spi_device *spi)
{
	const struct sim_spi *bus = spi_controller_get_devdata(spi->controller);
	u32 select;

	if (of_property_read_u32(spi->dev.of_node, "reg", &select) ||
	    select >= SIM_SPI_CHIP_SELECTS || !bus->chips[select])
		return -ENODEV;

	spi_set_ctldata(spi, bus->chips[select]);
	return 0;
}

/* Returns the bytes of a message that the controller can carry, or an error. */
static ssize_t sim_spi_check(struct sim_chip *chip, const struct spi_message *msg)
{
	u32 mode = msg->spi->mode & SIM_SPI_MODE_BITS;
	const struct spi_transfer *xfer;
	size_t total = 0;

	/* All the chips sample on the rising edge, high bit first, while selected low. */
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		sim_violation(chip, "SPI mode %#x", mode);

	list_for_each_entry(xfer, &msg->transfers, transfer_list) {
		if (xfer->len > sim_spi_max_transfer(msg->spi)) {
			sim_violation(chip, "%u bytes are over the controller's limit", xfer->len);
			return -EMSGSIZE;
		}
		total += xfer->len;
	}
	return total;
}

/* Clocks the first @left bytes of a message from @time on, and returns when that ends. */
static ktime_t sim_spi_clock(struct sim_chip *chip, struct spi_message *msg, size_t left,
			     ktime_t time)
{
	struct spi_transfer *xfer;

	list_for_each_entry(xfer, &msg->transfers, transfer_list) {
		const struct sim_signal signal = {
			.bus = SIM_BUS_SPI,
			.hz = xfer->speed_hz,
			.byte_ns = div_u64((u64)BITS_PER_BYTE * NSEC_PER_SEC, xfer->speed_hz),
		};
		size_t len = min_t(size_t, xfer->len, left);
		u64 ns = div_u64((u64)len * BITS_PER_BYTE * NSEC_PER_SEC, xfer->speed_hz);

		sim_chip_send(chip, &signal, time, xfer->tx_buf, xfer->rx_buf, len);
		chip->bus_ns += ns;
		time += ns;
		left -= len;
		msg->actual_length += len;
		if (len < xfer->len)
			break;

		/* Like the BCM2835's driver, this one knows nothing of word_delay. */
		xfer->effective_speed_hz = xfer->speed_hz;
		time += max(spi_delay_to_ns(&xfer->delay, xfer), 0);
		if (xfer->cs_change && !list_is_last(&xfer->transfer_list, &msg->transfers)) {
			time += max(spi_delay_to_ns(&xfer->cs_change_delay, xfer), 0);
			sim_chip_end(chip, false);
			sim_chip_begin(chip);
		}
	}
	return time;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_message *msg)
{
	struct sim_chip *chip = spi_get_ctldata(msg->spi);
	ktime_t time = ktime_get();
	ssize_t total;

	spin_lock_irq(&chip->lock);
	sim_chip_begin(chip);
	total = sim_spi_check(chip, msg);
	if (total < 0) {
		msg->status = total;
	} else {
		size_t len = total;

		msg->status = sim_fault_admit(chip, &len);
		time = sim_spi_clock(chip, msg, len, time);
	}
	sim_chip_end(chip, msg->status);
	spin_unlock_irq(&chip->lock);

	sim_wait_until(time);
	if (msg->status == -ETIMEDOUT)
		msleep(SIM_SPI_TIMEOUT_MS);
	spi_finalize_current_message(controller);
	return 0;
}

static int sim_spi_add_chips(struct device *dev, struct sim_spi *bus)
{
	struct device_node *child;
	struct sim_chip *chip;
	u32 select;

	for_each_available_child_of_node(dev->of_node, child) {
		if (of_property_read_u32(child, "reg", &select) ||
		    select >= SIM_SPI_CHIP_SELECTS || bus->chips[select])
			continue;

		if (of_device_is_compatible(child, "sitronix,st7032"))
			chip = sim_st7032_create(dev, child);
		else if (of_device_is_compatible(child, "solomon,ssd1306"))
			chip = sim_ssd1306_create(dev, child);
		else
			chip = sim_rom_create(dev, child);
		if (IS_ERR(chip)) {
			of_node_put(child);
			return PTR_ERR(chip);
		}
		bus->chips[select] = chip;
	}
	return 0;
}

int sim_spi_probe(struct device *dev)
{
	struct spi_controller *controller;
	struct sim_spi *bus;
	int ret;

	/* The wrapper is devm_spi_alloc_master() in 6.1 and devm_spi_alloc_host() later. */
	controller = __devm_spi_alloc_controller(dev, sizeof(*bus), false);
	if (!controller)
		return -ENOMEM;

	bus = spi_controller_get_devdata(controller);
	bus->max_transfer = U32_MAX;
	of_property_read_u32(dev->of_node, "auxtext,max-transfer", &bus->max_transfer);
	ret = sim_spi_add_chips(dev, bus);
	if (ret)
		return ret;

	controller->dev.of_node = dev->of_node;
	controller->num_chipselect = SIM_SPI_CHIP_SELECTS;
	controller->mode_bits = SIM_SPI_MODE_BITS;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->min_speed_hz = SIM_SPI_MIN_HZ;
	controller->max_speed_hz = SIM_SPI_MAX_HZ;
	controller->max_transfer_size = sim_spi_max_transfer;
	controller->setup = sim_spi_setup;
	controller->transfer_one_message = sim_spi_transfer;
	return devm_spi_register_controller(dev, controller);
}
