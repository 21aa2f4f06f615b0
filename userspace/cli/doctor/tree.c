// SPDX-License-Identifier: GPL-2.0-or-later
/* Following each part from its overlay, over its bus, to its driver. */
#include <fnmatch.h>
#include <glob.h>

#include "doctor.h"

#define PARTS_MAX	32

/* A part where the device tree has it. */
struct site {
	const struct part *part;
	const char *node;
	const char *parent;
	char subject[PATH_MAX];
};

/* The matches, for globfree(). A pattern that ends in a slash gives only folders. */
static glob_t find(const char *folder, const char *pattern)
{
	glob_t found = { 0 };
	char path[PATH_MAX];

	glob(make_path(path, "%s/%s", folder, pattern), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *last = strchr(found.gl_pathv[i], '\0') - 1;

		if (*last == '/')
			*last = '\0';
	}
	return found;
}

static bool declares(const struct part *part, const char *list)
{
	for (const struct overlay_part *known = overlay_parts; known->overlay; known++)
		if (!strcmp(known->overlay, part->overlay) &&
		    has_compatible(list, known->compatible))
			return true;
	return false;
}

/* The ST7032 has one compatible for both buses. */
static bool is_on_spi(const char *node, const char *parent)
{
	return !fnmatch("spi*", basename(parent), 0) || exists(node, "rs-gpios");
}

static const struct part *identify(const char *node, const char *parent)
{
	const struct part *found = NULL;
	char list[COMPATIBLES_MAX];

	read_compatibles(node, list);
	for (const struct part *part = parts; part->name; part++)
		if (declares(part, list) &&
		    (!found || (part->bus == &bus_spi && is_on_spi(node, parent))))
			found = part;
	return found;
}

/* Whether another node has the same address. On a UART none has one, so all clash. */
static bool check_rivals(const struct site *site)
{
	glob_t siblings = find(site->parent, "*/");
	char ours[8], theirs[8];
	bool alone = true;

	read_property(site->node, "reg", ours, sizeof(ours));
	for (size_t i = 0; alone && i < siblings.gl_pathc; i++) {
		const char *other = siblings.gl_pathv[i];

		read_property(other, "reg", theirs, sizeof(theirs));
		alone = !strcmp(other, site->node) || !exists(other, "compatible") ||
			!is_enabled(other) || memcmp(ours, theirs, sizeof(ours)) != 0;
		if (alone)
			continue;

		if (!fnmatch("bluetooth*", basename(other), 0)) {
			report_bluetooth(site->subject);
		} else {
			report(VERDICT_PROBLEM, site->subject, "%s has the same place on the %s",
			       basename(other), site->part->bus->title);
			advise("Remove its overlay from %s/config.txt, or move one of the two.",
			       boot_folder());
		}
	}
	globfree(&siblings);
	return alone;
}

static void check_driver(const struct site *site)
{
	const struct part *part = site->part;
	const char *device = NULL, *owner = NULL;
	char bus[PATH_MAX], driver[PATH_MAX];
	glob_t devices = find(make_path(bus, "/sys/bus/%s", part->bus->name), "devices/*");

	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (leads_to(devices.gl_pathv[i], "of_node", site->node))
			device = devices.gl_pathv[i];
	if (device)
		owner = link_name(device, "driver", driver);

	if (owner && strcmp(owner, part->driver) != 0) {
		report(VERDICT_PROBLEM, site->subject, "another driver has it: %s", owner);
		advise("Blacklist that driver's module in /etc/modprobe.d, and reboot.");
	} else if (!device) {
		report(VERDICT_PROBLEM, site->subject, "its %s is on, but has no working driver",
		       part->bus->title);
		advise("Look for the cause with: sudo dmesg | grep -i %s", part->bus->name);
	} else if (!exists(bus, make_path(driver, "drivers/%s", part->driver))) {
		explain_missing_module(site->subject, part->module);
	} else if (!owner) {
		explain_failed_probe(site->subject, bus, basename(device));
		if (part->bus == &bus_gpio)
			advise("Check that no other overlay has its pins. With an expander, check its\n"
			       "wires and addr=, and that the kernel has the module pinctrl-mcp23s08.");
	} else if (exists(site->node, "icore,backlight-trigger") &&
		   !exists("/sys/bus/i2c/drivers", "leds-pca963x")) {
		report(VERDICT_PROBLEM, site->subject, "its coloured backlight has no driver");
		advise("Run 'sudo modprobe leds-pca963x'. If the kernel lacks that module, the\n"
		       "backlight stays dark.");
	}
	globfree(&devices);
}

static void check_site(const struct part *part, const char *node, const char *parent)
{
	struct site site = { .part = part, .node = node, .parent = parent };

	make_path(site.subject, "%s at %s", part->title, node + strlen(TREE));
	if (part->bus == &bus_uart && !check_uart(site.subject, parent))
		return;
	if (!is_enabled(parent)) {
		report(VERDICT_PROBLEM, site.subject, "its %s is disabled", part->bus->title);
		advise("Add %s to the end of %s/config.txt, and reboot.", part->bus->setting,
		       boot_folder());
		return;
	}

	if (part->bus == &bus_gpio || check_rivals(&site))
		check_driver(&site);
}

static void walk(const char *parent, size_t counts[])
{
	glob_t children = find(parent, "*/");

	for (size_t i = 0; i < children.gl_pathc; i++) {
		const char *node = children.gl_pathv[i];
		const struct part *part = identify(node, parent);

		if (!part) {
			walk(node, counts);
		} else if (is_enabled(node)) {
			counts[part - parts]++;
			check_site(part, node, parent);
		}
	}
	globfree(&children);
}

/* Returns whether config.txt asks for the overlay, although the part is not there. */
static bool check_unapplied(const struct part *part)
{
	char text[PATH_MAX];
	const struct config_line *line;

	line = config_find(make_path(text, "dtoverlay=%s", part->overlay));
	if (!line || !line->certain)
		return false;

	report(VERDICT_PROBLEM, part->title, "config.txt has %s, but it is not applied", text);
	if (exists(boot_folder(), make_path(text, "overlays/%s.dtbo", part->overlay)))
		advise("Reboot. " FIRMWARE_LOG_ADVICE);
	else
		advise("%s/%s is missing. Install auxtext again, and reboot.", boot_folder(), text);
	return true;
}

/* Not having a part is no problem. */
static void mention_absent(const struct part *part)
{
	/* setup can start an LCD without an overlay. */
	if (part->most_rows && exists("/sys/class/auxtext", "lcd"))
		return;
	report(VERDICT_NOTE, part->title, "no overlay for one is loaded");
	if (part->most_rows)
		advise("If you have one, run 'sudo auxtext setup'.");
	else
		advise("If you have one, run 'sudo auxtext setup %s', which adds\ndtoverlay=%s.%s",
		       part->name, part->overlay,
		       part->bus == &bus_uart ?
		       " On a USB adapter, use 'sudo auxtext attach'." : "");
}

size_t check_tree(void)
{
	size_t counts[PARTS_MAX] = { 0 };
	size_t total = 0, alike = 0;
	const struct part *first = parts;

	walk(TREE, counts);
	for (const struct part *part = parts; part->module; part++) {
		size_t count = counts[part - parts];

		total += count;
		alike += count ? count : !part->flag && check_unapplied(part);
		if (!strcmp(part->title, part[1].title))
			continue;

		/* One LCD is reason enough not to mention the other kinds. */
		if (!alike)
			mention_absent(first);
		first = part + 1;
		alike = 0;
	}
	return total;
}
