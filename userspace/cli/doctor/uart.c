// SPDX-License-Identifier: GPL-2.0-or-later
/* Who else uses a VFD's UART, and what config.txt has to say for it. */
#include <ctype.h>

#include "doctor.h"

#define MINI_UART	"brcm,bcm2835-aux-uart"
#define MINIUART_BT	"dtoverlay=miniuart-bt"
#define VFD_OVERLAY	"dtoverlay=auxtext-vfd"

/* Gives the sysfs folder of the next serial console in /proc/consoles. */
static bool next_console(FILE *consoles, char tty[PATH_MAX])
{
	char name[32];

	while (consoles && fscanf(consoles, "%31s%*[^\n]", name) == 1) {
		if (!strncmp(name, "tty", 3) && isalpha((unsigned char)name[3])) {
			make_path(tty, "/sys/class/tty/%s", name);
			return true;
		}
	}
	return false;
}

/* Reports each serial console for which @is_on(tty, @place) holds. */
static void check_consoles(const char *subject, bool (*is_on)(const char *, const char *),
			   const char *place)
{
	FILE *consoles = fopen("/proc/consoles", "re");
	char tty[PATH_MAX];

	while (next_console(consoles, tty)) {
		if (!is_on(tty, place))
			continue;

		report(VERDICT_PROBLEM, subject, "the serial console is on its UART, %s",
		       basename(tty));
		advise("Take console=serial0,115200 or console=%s out of %s/cmdline.txt,\n"
		       "or turn the serial login shell off in raspi-config. Then reboot.",
		       basename(tty), boot_folder());
	}
	if (consoles)
		fclose(consoles);
}

static bool is_parent_of(const char *tty, const char *display)
{
	return leads_to(display, "device", tty);
}

/* A VFD from 'auxtext attach' has a tty as its parent. @folder is the display's in sysfs. */
void check_attached_port(const char *subject, const char *folder)
{
	check_consoles(subject, is_parent_of, folder);
}

/* A UART that has a device under it loses its tty, but stays a console. */
static bool is_tty_of(const char *tty, const char *node)
{
	return !exists(tty, ".") || leads_to(tty, "device/of_node", node);
}

/* The line that takes Bluetooth off the full UART, and makes that one serial0. */
static const struct config_line *find_swap(void)
{
	const struct config_line *line = config_find("dtoverlay=disable-bt");

	return line ? line : config_find(MINIUART_BT);
}

void report_bluetooth(const char *subject)
{
	const struct config_line *swap = find_swap();

	report(VERDICT_PROBLEM, subject, "Bluetooth has its UART");
	if (swap)
		advise("%s has %s, but it is not applied. Reboot.\n" FIRMWARE_LOG_ADVICE,
		       swap->file, swap->text);
	else
		advise("Add dtoverlay=disable-bt to %s/config.txt, before the VFD's line,\n"
		       "and reboot. To keep Bluetooth, add " MINIUART_BT " there instead,\n"
		       "and core_freq=250.", boot_folder());
}

/* The VFD's overlay takes the UART that is serial0 when its line is read. */
static void report_swap(const char *subject, const struct config_line *swap)
{
	const struct config_line *vfd = config_find(VFD_OVERLAY);

	if (vfd && vfd < swap) {
		report(VERDICT_PROBLEM, subject, "%s comes after its line in config.txt",
		       swap->text);
		advise("Move line %u of %s above " VFD_OVERLAY ", and reboot.", swap->number,
		       swap->file);
	} else {
		report(VERDICT_PROBLEM, subject, "it is on the mini UART, in spite of %s",
		       swap->text);
		advise("Take any uart= off the VFD's line, and reboot.\n" FIRMWARE_LOG_ADVICE);
	}
}

static bool check_mini_uart(const char *subject)
{
	const struct config_line *swap = find_swap();

	if (swap && swap->certain) {
		report_swap(subject, swap);
		return false;
	}
	if (config_is_set("enable_uart"))
		return true;

	report(VERDICT_PROBLEM, subject, "without enable_uart=1 the mini UART is off, or drifts");
	advise("Add enable_uart=1 to %s/config.txt, under [all], and reboot.", boot_folder());
	return false;
}

static void check_core_clock(const char *subject)
{
	if (!config_find(MINIUART_BT) || config_is_set("core_freq") || config_is_set("force_turbo"))
		return;

	report(VERDICT_PROBLEM, subject, "miniuart-bt freed its UART, but core_freq is not set");
	advise("Bluetooth's baud rate then drifts. Add core_freq=250 to %s/config.txt,\n"
	       "under [all], and reboot.", boot_folder());
}

/* Returns false after a finding that explains whatever else is wrong with the UART at @node. */
bool check_uart(const char *subject, const char *node)
{
	char list[COMPATIBLES_MAX];

	if (is_enabled(node))
		check_consoles(subject, is_tty_of, node);
	if (has_compatible(read_compatibles(node, list), MINI_UART))
		return check_mini_uart(subject);

	check_core_clock(subject);
	return true;
}
