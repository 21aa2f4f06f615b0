// SPDX-License-Identifier: GPL-2.0-or-later
/* A part's line of config.txt: finding the one that it has, and composing the one that it needs. */
#include <ctype.h>

#include "setup.h"

/* What the overlays assume where a parameter is absent. The address depends on the part. */
static const struct parameters usual = {
	{ "columns=16", "rows=2", "rom=a00", "height=64", "width=128" }, 5,
};

static const struct parameters usual_pins = {
	{ "rs_pin=20", "e_pin=21", "d4_pin=6", "d5_pin=13", "d6_pin=19", "d7_pin=26" }, 6,
};

char *compose(const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = vformat(format, arguments);
	va_end(arguments);
	return text;
}

static size_t find_index(const struct parameters *parameters, const char *key)
{
	size_t length = strcspn(key, "="), i = 0;

	while (i < parameters->count && (strcspn(parameters->all[i], "=") != length ||
					 strncmp(parameters->all[i], key, length) != 0))
		i++;
	return i;
}

/* It replaces one of the same key. */
void add_parameter(struct parameters *parameters, const char *parameter)
{
	size_t index = find_index(parameters, parameter);

	if (index == PARAMETERS_MAX)
		die("an overlay can have at most %d parameters", PARAMETERS_MAX);
	parameters->all[index] = parameter;
	parameters->count += index == parameters->count;
}

/* The value, which is "on" for a key alone; or NULL. @key may have a value of its own. */
const char *find_parameter(const struct parameters *parameters, const char *key)
{
	size_t index = find_index(parameters, key);
	const char *equals = index < parameters->count ? strchr(parameters->all[index], '=') : NULL;

	return equals ? equals + 1 : index < parameters->count ? "on" : NULL;
}

static void parse_list(struct parameters *parameters, const char *list)
{
	for (char *rest = must(strdup(list)), *item; (item = strsep(&rest, ",: \t"));)
		if (*item)
			add_parameter(parameters, item);
}

/* Those on the overlay's own line, and if @continued, on the dtparam= lines after it. */
static struct parameters parse_line(const struct config_line *line, bool continued)
{
	size_t count;
	const struct config_line *end = config_lines(&count);
	struct parameters parameters = { 0 };

	parse_list(&parameters, line->text + strcspn(line->text, ",: \t"));
	for (end += count; continued && ++line < end && !starts_with(line->text, "dtoverlay=");)
		if (starts_with(line->text, "dtparam=") && parameters.count < PARAMETERS_MAX / 2)
			parse_list(&parameters, line->text + strlen("dtparam="));
	return parameters;
}

static bool has_flag(const struct parameters *parameters, const char *flag)
{
	const char *value = find_parameter(parameters, flag), *wanted = strchr(flag, '=');

	return value && (!wanted || !strcmp(value, wanted + 1));
}

static const struct part *identify(const struct config_line *line)
{
	const struct part *found = NULL;

	for (const struct part *part = parts; part->name; part++) {
		char start[PATH_MAX];
		struct parameters parameters;

		if (!starts_with(line->text, make_path(start, "dtoverlay=%s", part->overlay)) ||
		    !strchr(",: \t", line->text[strlen(start)]))
			continue;
		parameters = parse_line(line, true);
		if (!found || (part->flag && has_flag(&parameters, part->flag)))
			found = part;
	}
	return found;
}

/* What an overlay's bus= calls an I2C bus, or NULL if the device tree does not have the bus. */
const char *name_bus(unsigned int bus)
{
	char link[PATH_MAX], node[PATH_MAX];
	const char *alias = compose("i2c%u", bus);

	if (bus == USUAL_BUS || exists(TREE "/aliases", alias))
		return alias;
	if (!realpath(make_path(link, I2C_DEVICES "/i2c-%u/of_node", bus), node))
		return NULL;
	return compose("%s", node + strlen(TREE));
}

/* Ours say addr=, and Raspberry Pi's overlay for the OLED says address=. */
static const char *address_key(const struct part *part)
{
	return part->module ? "addr" : "address";
}

static unsigned int find_address(const struct part *part, const struct parameters *parameters)
{
	const char *address = find_parameter(parameters, address_key(part));

	return (address ? strtoul(address, NULL, 0) : part->address) % I2C_ADDRESSES;
}

static bool is_same(const char *one, const char *other)
{
	if (!one || !other)
		return one == other;
	if (isdigit((unsigned char)*one) && !one[strspn(one, "0123456789abcdefABCDEFx")])
		return strtoul(one, NULL, 0) == strtoul(other, NULL, 0);
	return !strcmp(one, other);
}

static const char *value_or(const struct parameters *parameters, const char *key,
			    const char *otherwise)
{
	const char *value = find_parameter(parameters, key);

	return value ? value : otherwise;
}

static const char *usual_value(const struct part *part, const char *key)
{
	const char *pin = part->bus == &bus_gpio ? find_parameter(&usual_pins, key) : NULL;

	return value_or(&usual, key, pin);
}

/* Parts that differ only in their overlay's chip= are wired alike, so they share a line. */
static bool are_alike(const struct part *one, const struct part *other)
{
	return one && other && !strcmp(one->overlay, other->overlay) &&
	       (one == other || one->bus == &bus_i2c);
}

static bool keeps_old_line(const struct plan *plan)
{
	return plan->old && are_alike(identify(plan->old), plan->part);
}

static bool agree(const struct parameters *one, const struct parameters *other, const char *key,
		  const char *otherwise)
{
	return is_same(value_or(one, key, otherwise), value_or(other, key, otherwise));
}

static bool is_on_same_bus(const struct plan *plan, const struct part *part,
			   const struct parameters *theirs)
{
	const struct parameters *ours = &plan->others;

	if (plan->address)
		return part->address && !find_parameter(theirs, "sda_pin") &&
		       !find_parameter(theirs, "scl_pin") &&
		       is_same(value_or(theirs, "bus", "i2c1"), name_bus(plan->bus));
	return part == plan->part && agree(theirs, ours, "bus", "spi0") &&
	       agree(theirs, ours, "cs", part->most_rows ? "1" : "0") &&
	       agree(theirs, ours, "uart", "serial0");
}

/* The part that config.txt has at the plan's address, or NULL. */
const struct part *find_configured_part(const struct plan *plan)
{
	struct plan search = *plan;

	find_old_line(&search);
	return search.old ? identify(search.old) : NULL;
}

/* The value that @key has on the part's old line, or else in its overlay. */
const char *find_old_value(const struct plan *plan, const char *key)
{
	struct parameters old = { 0 };

	if (keeps_old_line(plan))
		old = parse_line(plan->old, true);
	return value_or(&old, key, usual_value(plan->part, key));
}

/*
 * Finds the line for a part in the same place, or else for the same part at an address that
 * is silent.
 */
void find_old_line(struct plan *plan)
{
	size_t count;
	const struct config_line *lines = config_lines(&count);

	for (const struct config_line *line = lines; line < lines + count; line++) {
		const struct part *part = line->certain ? identify(line) : NULL;
		struct parameters old;
		unsigned int address;
		bool is_silent;

		if (!part)
			continue;
		old = parse_line(line, true);
		address = find_address(part, &old);
		is_silent = are_alike(part, plan->part) && plan->scanned && !plan->answers[address];

		/* The overlay for GPIO lines has one node, whatever its pins are. */
		if ((plan->part && part->bus == &bus_gpio && plan->part->bus == &bus_gpio) ||
		    (is_on_same_bus(plan, part, &old) &&
		     (address == plan->address || (is_silent && !plan->old)))) {
			plan->old = line;
			plan->old_address = address;
		}
	}
}

/* Whether the part's line will say more than its place, its size and its ROM. */
bool has_further_parameters(const struct plan *plan)
{
	static const struct parameters basic = {
		{ "addr", "bus", "chip", "columns", "rgb", "rom", "rows" }, 7,
	};
	struct parameters old = { 0 };

	for (size_t i = 0; i < plan->others.count; i++)
		if (!find_parameter(&basic, plan->others.all[i]))
			return true;

	/* A dtparam= line may also have the board's own parameters, and those do not count. */
	if (keeps_old_line(plan))
		old = parse_line(plan->old, true);
	for (size_t i = 0; i < old.count; i++)
		if (!find_parameter(&basic, old.all[i]) && overlay_takes(plan->part, old.all[i]))
			return true;
	return false;
}

static struct parameters list_wanted(const struct plan *plan)
{
	const struct part *part = plan->part;
	struct parameters wanted = { 0 };

	/* The OLED's flag sets which way up the picture is, so an old line keeps its own choice. */
	if (part->flag && (part->module || !keeps_old_line(plan)))
		add_parameter(&wanted, part->flag);
	if (part->most_rows && find_old_value(plan, "chip"))
		add_parameter(&wanted, compose("chip=%s", part->name));
	if (plan->chip && *plan->chip->key)
		add_parameter(&wanted, compose("%s=%s", plan->chip->key, plan->chip->value));
	if (plan->address && plan->bus != USUAL_BUS)
		add_parameter(&wanted, compose("bus=%s", name_bus(plan->bus)));
	if (plan->address && part->addresses[1])
		add_parameter(&wanted, compose("%s=%#x", address_key(part), plan->address));
	if (plan->columns) {
		add_parameter(&wanted, compose(part->module ? "columns=%u" : "width=%u",
					       plan->columns));
		add_parameter(&wanted, compose(part->module ? "rows=%u" : "height=%u", plan->rows));
	}
	if (plan->rom)
		add_parameter(&wanted, compose("rom=%s", plan->rom));
	for (size_t i = 0; i < plan->others.count; i++)
		add_parameter(&wanted, plan->others.all[i]);
	return wanted;
}

/* What does not fit the overlay's line goes on dtparam= lines. */
static char *format_lines(const char *overlay, const struct parameters *parameters)
{
	char *text = compose("dtoverlay=%s", overlay);
	size_t width = strlen(text);

	for (size_t i = 0; i < parameters->count; i++) {
		const char *parameter = parameters->all[i];
		bool fits = width + 1 + strlen(parameter) <= CONFIG_LINE_MAX;

		width = (fits ? width + 1 : strlen("dtparam=")) + strlen(parameter);
		if (width > CONFIG_LINE_MAX)
			die("the parameter '%s' is too long for a line of config.txt", parameter);
		text = compose("%s%s%s", text, fits ? "," : "\ndtparam=", parameter);
	}
	return text;
}

/* A dtparam= line applies to the overlay before it, so the new overlay would get the old one's. */
static void refuse_leftovers(const struct plan *plan)
{
	struct parameters own = parse_line(plan->old, false), all = parse_line(plan->old, true);

	for (size_t i = 0; i < all.count; i++)
		if (!agree(&own, &all, all.all[i], NULL) && overlay_takes(plan->part, all.all[i]))
			die("a dtparam= line after line %u of %s gives %s to the old part; remove it",
			    plan->old->number, plan->old->file, all.all[i]);
}

/* Returns the lines that replace the old one, or NULL if that one is right as it is. */
char *compose_lines(const struct plan *plan)
{
	struct parameters wanted = list_wanted(plan), line = { 0 }, all = { 0 };
	bool same_part = keeps_old_line(plan);
	bool differs = !same_part;

	if (same_part) {
		line = parse_line(plan->old, false);
		all = parse_line(plan->old, true);
	} else if (plan->old) {
		refuse_leftovers(plan);
	}

	for (size_t i = 0; i < wanted.count; i++) {
		const char *key = wanted.all[i], *value = find_parameter(&wanted, key);
		const char *now = value_or(&all, key, usual_value(plan->part, key));

		if (starts_with(key, "addr"))
			now = compose("%#x", find_address(plan->part, &all));
		if (is_same(value, now) && (same_part || starts_with(key, "rom=") ||
					    strstr(key, "_pin=")))
			continue;
		if (find_parameter(&all, key) != NULL &&
		    !is_same(find_parameter(&all, key), find_parameter(&line, key)))
			die("a dtparam= line after line %u of %s gives another value than %s; "
			    "change or remove it", plan->old->number, plan->old->file, key);
		add_parameter(&line, key);
		differs = true;
	}
	return differs ? format_lines(plan->part->overlay, &line) : NULL;
}
