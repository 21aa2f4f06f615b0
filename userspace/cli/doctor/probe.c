// SPDX-License-Identifier: GPL-2.0-or-later
/* Why a part that the device tree declares has no driver. */
#include <fcntl.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor.h"

/* A read of /dev/kmsg gives one record, and fails if that does not fit. */
#define RECORD_MAX	8192

static const struct {
	const char *logged;
	const char *cause;
	const char *advice;
} failures[] = {
	{ "reads all", "the ROM is blank or absent", BLANK_ROM_ADVICE },
	{ "cannot do", "its UART cannot do the baud rate or parity",
	  "Set the VFD's jumpers and the overlay to no parity, or give it the full UART\n"
	  "with dtoverlay=disable-bt, before the VFD's line." },
	{ "CTS never came", "the display never signalled on CTS that it is ready",
	  "Switch the display on, and wire its DTR to the UART's CTS through the RS-232\n"
	  "converter. Or take flow_control off its line in config.txt, and reboot." },
};

static bool is_installed(const char *release, const char *module)
{
	char line[PATH_MAX], name[PATH_MAX];
	FILE *index = fopen(make_path(line, "/lib/modules/%s/modules.dep", release), "re");
	bool found = false;

	if (!index)
		return false;

	make_path(name, "/%s.ko", module);
	while (!found && fgets(line, sizeof(line), index))
		found = strstr(line, name);
	fclose(index);
	return found;
}

void explain_missing_module(const char *subject, const char *module)
{
	struct utsname system;

	uname(&system);
	if (is_installed(system.release, module)) {
		report(VERDICT_PROBLEM, subject, "the module %s is not loaded", module);
		advise("Run: sudo modprobe %s", module);
		return;
	}

	report(VERDICT_PROBLEM, subject, "the module %s is not installed for kernel %s", module,
	       system.release);
	if (sizeof(long) == 4 && !strcmp(system.machine, "aarch64"))
		advise("A 32-bit system cannot build it for this 64-bit kernel. Install the 64-bit\n"
		       "Raspberry Pi OS.");
	else
		advise("Install this kernel's headers. Then run 'sudo dkms autoinstall', or in\n"
		       "auxtext's source 'make && sudo make install', and reboot.");
}

static void name_answering(const char *device)
{
	char target[PATH_MAX], list[5 * I2C_ADDRESSES + 1] = "";
	const char *client = link_name(device, ".", target);
	bool answers[I2C_ADDRESSES];

	if (!client || !leads_to(device, "subsystem", "/sys/bus/i2c"))
		return;
	if (!scan_bus(strtoul(client, NULL, 10), answers)) {
		advise("'sudo auxtext doctor' names the addresses that answer.");
		return;
	}

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++)
		if (answers[address])
			sprintf(strchr(list, '\0'), " %#x", address);
	if (*list)
		advise("These addresses of its bus answer:%s. To use one: sudo auxtext setup",
		       list);
	else
		advise("No other address that a display can have answers either.");
}

/* @device is the I2C client's folder in sysfs. */
void report_no_ack(const char *subject, const char *device)
{
	char name[32];

	read_property(device, "name", name, sizeof(name));
	report(VERDICT_PROBLEM, subject, "no ACK from the chip");
	if (!strcmp(name, "st7032\n"))
		advise("Check SDA, SCL, the supply, and that the reset pin is high. If they are\n"
		       "right, the Pi's 1.8 kOhm pull-ups are too strong for this chip: use a PCA9515\n"
		       "repeater, sda_pin= and scl_pin= with 10 kOhm, or the chip's SPI mode.");
	else
		advise("Check SDA, SCL and the supply. A backpack's address is mostly 0x27 or 0x3f.");
	name_answering(device);
}

/* Finds what the driver last said about @device. Returns false if the log is closed to us. */
static bool read_last_words(const char *device, char words[RECORD_MAX])
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[RECORD_MAX], prefix[PATH_MAX];
	ssize_t size;

	*words = '\0';
	if (log < 0)
		return false;

	make_path(prefix, " %s: ", device);
	while ((size = read(log, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		const char *text;

		record[size > 0 ? size : 0] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);

		/* The driver core's own line comes last, and gives only a number. */
		if (text && !strstr(text, "probe with driver"))
			snprintf(words, RECORD_MAX, "%s", text + strlen(prefix));
	}
	close(log);
	return true;
}

static void report_cause(const char *subject, const char *words)
{
	for (size_t i = 0; i < ARRAY_SIZE(failures); i++) {
		if (strstr(words, failures[i].logged)) {
			report(VERDICT_PROBLEM, subject, "%s", failures[i].cause);
			advise("%s", failures[i].advice);
			return;
		}
	}
	report(VERDICT_PROBLEM, subject, "its driver is loaded, but did not take it");
}

void explain_failed_probe(const char *subject, const char *bus, const char *device)
{
	char words[RECORD_MAX];
	bool readable = read_last_words(device, words);

	report_cause(subject, words);
	if (*words)
		advise("The kernel said: %s", words);
	if (readable)
		advise("To try again: echo %s | sudo tee %s/drivers_probe", device, bus);
	else
		advise("The reason is in the kernel's log. Run: sudo auxtext doctor");
}
