// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a chip for each child. It fails with the BCM2835 driver's error codes. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SIM_I2C_ADDRESSES	0x80
#define SIM_I2C_ST7032		0x3e
#define SIM_I2C_BYTE_BITS	9	/* with the ACK */
#define SIM_I2C_TIMEOUT_MS	100

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 max_write;
	struct sim_signal signal;
	struct sim_chip *chips[SIM_I2C_ADDRESSES];
};

static const struct sim_i2c_kind {
	const char *compatible;
	struct sim_chip *(*create)(struct device *dev, struct device_node *node);
} sim_i2c_kinds[] = {
	{ "hit,hd44780-pcf8574", sim_hd44780_create },
	{ "microchip,mcp23008", sim_adafruit_create },
	{ "microchip,mcp23017", sim_adafruit_create },
	{ "nxp,pca9633", sim_pca9633_create },
	{ "nxp,pcf8574", sim_hd44780_create },
	{ "solomon,ssd1306", sim_ssd1306_create },
	{ "solomon,ssd1306fb-i2c", sim_ssd1306_create },
	{ "winstar,ws0010-pcf8574", sim_hd44780_create },
};

/* The child "sim-bare" has "auxtext,bare" in place of "compatible", so it gets no device. */
bool sim_is(const struct device_node *node, const char *compatible)
{
	return of_property_match_string(node, "compatible", compatible) >= 0 ||
	       of_property_match_string(node, "auxtext,bare", compatible) >= 0;
}

static const struct sim_i2c_kind *sim_i2c_kind(const struct device_node *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(sim_i2c_kinds); i++)
		if (sim_is(node, sim_i2c_kinds[i].compatible))
			return &sim_i2c_kinds[i];
	return NULL;
}

static u64 sim_i2c_ns(const struct sim_i2c *i2c, u64 bits)
{
	return div_u64(bits * NSEC_PER_SEC, i2c->signal.hz);
}

/* Gives a chip a message whose bytes start at @time. Cuts *@len to those that are clocked. */
static int sim_i2c_deliver(struct sim_i2c *i2c, struct sim_chip *chip, const struct i2c_msg *msg,
			   ktime_t time, size_t *len)
{
	int ret;

	if (msg->flags & I2C_M_RD && !chip->model->transmit) {
		sim_violation(chip, "a read from a write-only chip");
		return -EIO;
	}
	if (chip->faults.unplugged)
		return -EIO;
	if (chip->faults.lost_arbitrations) {
		chip->faults.lost_arbitrations--;
		return -EAGAIN;
	}

	*len = msg->len;
	ret = sim_fault_admit(chip, len);
	if (msg->flags & I2C_M_RD)
		for (size_t i = 0; i < *len; i++)
			msg->buf[i] = chip->model->transmit(chip);
	else
		sim_chip_send(chip, &i2c->signal, time, msg->buf, NULL, *len);
	return ret;
}

/* Plays one message from *@time on, and moves *@time to its end. */
static int sim_i2c_message(struct sim_i2c *i2c, const struct i2c_msg *msg, ktime_t *time)
{
	const unsigned int head_bits = 1 + SIM_I2C_BYTE_BITS;	/* START and the address */
	struct sim_chip *chip = msg->addr < SIM_I2C_ADDRESSES ? i2c->chips[msg->addr] : NULL;
	size_t len = 0;
	int ret;
	u64 ns;

	/* As the CP2112's driver refuses what does not fit a USB report. */
	if (i2c->max_write && msg->len > i2c->max_write)
		return -EINVAL;
	if (!chip) {
		*time = ktime_add_ns(*time, sim_i2c_ns(i2c, head_bits + 1));
		return -EREMOTEIO;
	}

	spin_lock_irq(&chip->lock);
	sim_chip_begin(chip);
	ret = sim_i2c_deliver(i2c, chip, msg, *time + sim_i2c_ns(i2c, head_bits), &len);
	sim_chip_end(chip, ret);
	ns = sim_i2c_ns(i2c, head_bits + len * SIM_I2C_BYTE_BITS + 1);
	chip->bus_ns += ns;
	spin_unlock_irq(&chip->lock);

	*time = ktime_add_ns(*time, ns);
	return ret == -EIO ? -EREMOTEIO : ret;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	ktime_t time = ktime_get();
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = sim_i2c_message(i2c, &msgs[i], &time);

	sim_wait_until(time);
	if (ret == -ETIMEDOUT)
		msleep(SIM_I2C_TIMEOUT_MS);
	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

/* A child of no known kind is an ST7032i, and so is the lack of any child. */
struct sim_chip *sim_i2c_create(struct device *dev, struct device_node *node)
{
	const struct sim_i2c_kind *kind = sim_i2c_kind(node);

	return kind ? kind->create(dev, node) : sim_st7032_create(dev, node);
}

u32 sim_i2c_address(const struct device_node *node)
{
	u32 address = SIM_I2C_ST7032;

	if (sim_i2c_kind(node))
		of_property_read_u32(node, "reg", &address);
	return address;
}

static int sim_i2c_add_chip(struct device *dev, struct sim_i2c *i2c, struct device_node *node)
{
	u32 address = sim_i2c_address(node);

	if (address >= SIM_I2C_ADDRESSES || i2c->chips[address])
		return 0;

	i2c->chips[address] = sim_i2c_create(dev, node);
	return PTR_ERR_OR_ZERO(i2c->chips[address]);
}

static int sim_i2c_add_chips(struct device *dev, struct sim_i2c *i2c)
{
	struct device_node *child = of_get_child_by_name(dev->of_node, "sim-bare");
	int ret = 0;

	if (child || !of_get_available_child_count(dev->of_node))
		ret = sim_i2c_add_chip(dev, i2c, child);
	of_node_put(child);

	for_each_available_child_of_node(dev->of_node, child)
		ret = ret ?: sim_i2c_add_chip(dev, i2c, child);
	return ret;
}

int sim_i2c_probe(struct device *dev)
{
	struct sim_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	int ret;

	if (!i2c)
		return -ENOMEM;

	i2c->signal.bus = SIM_BUS_I2C;
	i2c->signal.hz = I2C_MAX_STANDARD_MODE_FREQ;
	of_property_read_u32(dev->of_node, "clock-frequency", &i2c->signal.hz);
	if (i2c->signal.hz < SIM_I2C_BYTE_BITS)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is too low\n");
	i2c->signal.byte_ns = sim_i2c_ns(i2c, SIM_I2C_BYTE_BITS);

	ret = sim_i2c_add_chips(dev, i2c);
	if (ret)
		return ret;

	of_property_read_u32(dev->of_node, "auxtext,max-transfer", &i2c->max_write);
	if (!of_property_read_bool(dev->of_node, "auxtext,no-quirks")) {
		i2c->quirks.max_write_len = i2c->max_write;
		i2c->adapter.quirks = &i2c->quirks;
	}

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	strscpy(i2c->adapter.name, "auxtext-sim", sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
