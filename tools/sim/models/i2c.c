// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with an ST7032i on it. It fails with the BCM2835 driver's error codes. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SIM_I2C_ADDRESS		0x3e
#define SIM_I2C_BYTE_BITS	9	/* with the ACK */
#define SIM_I2C_TIMEOUT_MS	100

struct sim_i2c {
	struct i2c_adapter adapter;
	struct sim_signal signal;
	struct sim_chip *chip;
};

static u64 sim_i2c_ns(const struct sim_i2c *i2c, u64 bits)
{
	return div_u64(bits * NSEC_PER_SEC, i2c->signal.hz);
}

/* Plays one message from *@time on, and moves *@time to its end. */
static int sim_i2c_message(struct sim_i2c *i2c, const struct i2c_msg *msg, ktime_t *time)
{
	const unsigned int head_bits = 1 + SIM_I2C_BYTE_BITS;	/* START and the address */
	struct sim_chip *chip = i2c->chip;
	size_t len = 0;
	int ret = -EIO;
	u64 ns;

	if (msg->addr == SIM_I2C_ADDRESS) {
		spin_lock_irq(&chip->lock);
		sim_chip_begin(chip);
		if (msg->flags & I2C_M_RD) {
			sim_violation(chip, "a read from a write-only chip");
		} else if (!chip->faults.unplugged) {
			len = msg->len;
			ret = sim_fault_admit(chip, &len);
			sim_chip_send(chip, &i2c->signal, *time + sim_i2c_ns(i2c, head_bits),
				      msg->buf, NULL, len);
		}
		sim_chip_end(chip, ret);
		ns = sim_i2c_ns(i2c, head_bits + len * SIM_I2C_BYTE_BITS + 1);
		chip->bus_ns += ns;
		spin_unlock_irq(&chip->lock);
	} else {
		ns = sim_i2c_ns(i2c, head_bits + 1);
	}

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

int sim_i2c_probe(struct device *dev)
{
	struct sim_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	struct device_node *child;

	if (!i2c)
		return -ENOMEM;

	i2c->signal.bus = SIM_BUS_I2C;
	i2c->signal.hz = I2C_MAX_STANDARD_MODE_FREQ;
	of_property_read_u32(dev->of_node, "clock-frequency", &i2c->signal.hz);
	if (i2c->signal.hz < SIM_I2C_BYTE_BITS)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is too low\n");
	i2c->signal.byte_ns = sim_i2c_ns(i2c, SIM_I2C_BYTE_BITS);

	child = of_get_next_available_child(dev->of_node, NULL);
	i2c->chip = sim_lcd_create(dev, child);
	of_node_put(child);
	if (IS_ERR(i2c->chip))
		return PTR_ERR(i2c->chip);

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	strscpy(i2c->adapter.name, "auxtext-sim", sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
