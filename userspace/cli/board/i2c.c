// SPDX-License-Identifier: GPL-2.0-or-later
/* Finding out which addresses of an I2C bus answer, without sending any chip a byte. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"

/* The device's folder in sysfs, which need not exist. */
const char *i2c_folder(char path[PATH_MAX], unsigned int bus, unsigned int address)
{
	return make_path(path, I2C_DEVICES "/%u-%04x", bus, address);
}

/* The name of the driver that has the address, unless it is one of ours; or NULL. */
const char *foreign_driver(unsigned int bus, unsigned int address, char name[PATH_MAX])
{
	char folder[PATH_MAX];
	const char *driver = link_name(i2c_folder(folder, bus, address), "driver", name);

	return driver && !starts_with(driver, "auxtext-") ? driver : NULL;
}

/* Probe only the addresses of displays, and of the LED chips of coloured backlights. */
static bool is_worth_asking(unsigned int address)
{
	for (const struct part *part = parts; part->name; part++)
		if (can_be_at(part, address))
			return true;
	return address == 0x60 || address == 0x62;
}

/* An expander is read. The displays at 3Ch to 3Eh cannot be, so they get only their address. */
static bool is_answered(int adapter, unsigned int address)
{
	bool write_only = address >= 0x3c && address <= 0x3e;
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data request = {
		.read_write = write_only ? I2C_SMBUS_WRITE : I2C_SMBUS_READ,
		.size = write_only ? I2C_SMBUS_QUICK : I2C_SMBUS_BYTE,
		.data = &byte,
	};

	return !ioctl(adapter, I2C_SLAVE_FORCE, address) && !ioctl(adapter, I2C_SMBUS, &request);
}

/* An address that another driver has counts as answering. Returns false with errno set. */
bool scan_bus(unsigned int bus, bool answers[I2C_ADDRESSES])
{
	char path[PATH_MAX];
	int adapter;

	if (!geteuid() && !exists("/sys/class", "i2c-dev"))
		run_program("modprobe", "i2c-dev");
	adapter = open(make_path(path, "/dev/i2c-%u", bus), O_RDWR | O_CLOEXEC);
	if (adapter < 0)
		return false;

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++)
		answers[address] = is_worth_asking(address) &&
				   (foreign_driver(bus, address, path) ||
				    is_answered(adapter, address));
	close(adapter);
	return true;
}
