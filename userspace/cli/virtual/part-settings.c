// SPDX-License-Identifier: GPL-2.0
/* The attributes that the drivers have in sysfs. A test compares the two. */
#include "../../../kernel/text/names.h"
#include "part-state.h"

#define CHOICE(names)	0, ARRAY_SIZE(names) - 1, names

enum { MODE = NUMBERS, ENCODING, BACKLIGHT, TALL, SELF_TEST, ICONS, MODEL, COLUMNS, ROWS, STATUS,
       BLINK_MAX };

/**
 * struct setting - one attribute
 * @name: its name
 * @key: an &enum number, or one of the above. From %MODEL on, they cannot be set.
 * @least: its smallest value
 * @most: its largest
 * @words: the name of each value, if they have names
 */
static const struct setting {
	const char *name;
	unsigned int key;
	unsigned int least;
	unsigned int most;
	const char *const *words;
} settings[] = {
	{ "annunciators", ANNUNCIATORS, 0, GENMASK(VFD_COLUMNS - 1, 0) },
	{ "at_shutdown", AT_SHUTDOWN, CHOICE(at_shutdown_names) },
	{ "backlight", BACKLIGHT, 0, 1 },
	{ "blink_max_ms", BLINK_MAX },
	{ "blink_ms", BLINK, 0, UINT_MAX },
	{ "brightness", BRIGHTNESS, 1, VFD_BRIGHTNESS_MAX },
	{ "columns", COLUMNS },
	{ "contrast", CONTRAST, 0, ST7032_CONTRAST_MAX },
	{ "double_height", TALL, 0, 1 },
	{ "encoding", ENCODING, CHOICE(encoding_names) },
	{ "hardware_scroll", HARDWARE_SCROLL, VFD_SCROLL_NEVER, VFD_SCROLL_ONE_BYTE },
	{ "icons", ICONS },
	{ "idle_ms", IDLE_MS, 0, ONE_DAY_MS },
	{ "mode", MODE, CHOICE(mode_names) },
	{ "model", MODEL },
	{ "refresh_ms", REFRESH_MS, 0, ONE_DAY_MS },
	{ "rows", ROWS },
	{ "self_test", SELF_TEST, 1, 1 },
	{ "status", STATUS },
};

void part_reset_settings(struct part *part)
{
	part->numbers[REFRESH_MS] = AUXTEXT_REFRESH_MS;
	part->numbers[CONTRAST] = 32;
	part->numbers[BRIGHTNESS] = VFD_BRIGHTNESS_MAX;
	part->numbers[HARDWARE_SCROLL] = VFD_SCROLL_SAFE;
}

static bool has_setting(const struct part *part, unsigned int key)
{
	u32 features = part->vfd ? part->vfd->features : 0;

	switch (key) {
	case BACKLIGHT:
		return part->panel.capabilities & AUXTEXT_CAP_BACKLIGHT;
	case TALL:
		return part->panel.capabilities & AUXTEXT_CAP_DOUBLE_HEIGHT;
	case CONTRAST:
	case ICONS:
		return part->family == FAMILY_ST7032;
	case BRIGHTNESS:
	case HARDWARE_SCROLL:
		return part->vfd;
	case BLINK:
	case BLINK_MAX:
		return part->vfd && part->vfd->blink_step_ms;
	case ANNUNCIATORS:
		return features & VFD_ANNUNCIATORS;
	case SELF_TEST:
		return features & VFD_SELF_TEST;
	default:
		return true;
	}
}

static const struct setting *find_setting(const struct part *part, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(settings[i].name, name) && has_setting(part, settings[i].key))
			return &settings[i];
	return NULL;
}

ssize_t part_list_settings(const struct part *part, char *names)
{
	char *end = names;

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (settings[i].key < MODEL && has_setting(part, settings[i].key))
			end = stpcpy(end, settings[i].name) + 1;
	return end - names;
}

static unsigned int get_number(const struct part *part, unsigned int key)
{
	switch (key) {
	case MODE:
		return part->screen.mode;
	case ENCODING:
		return part->screen.encoding;
	case BACKLIGHT:
		return !!(part->screen.flags & SCREEN_BACKLIGHT);
	case TALL:
		return (part->screen.flags & SCREEN_TALL) == SCREEN_TALL;
	case COLUMNS:
		return part->panel.columns;
	case ROWS:
		return auxtext_screen_rows(&part->screen);
	case BLINK:
		return part->numbers[BLINK] * part->vfd->blink_step_ms;
	case BLINK_MAX:
		return VFD_BLINK_MAX * part->vfd->blink_step_ms;
	default:
		return part->numbers[key];
	}
}

/* Replaces the name in @text with its value. Returns the length, or an error. */
ssize_t part_get_setting(const struct part *part, char *text)
{
	const struct setting *setting = find_setting(part, text);
	char *end = text;

	if (!setting || setting->key == SELF_TEST)
		return setting ? -ENODATA : -ENOENT;
	if (setting->key == MODEL || setting->key == STATUS)
		return sprintf(text, "%s", setting->key == MODEL ? part->panel.model : "ok");
	if (setting->words)
		return sprintf(text, "%s", setting->words[get_number(part, setting->key)]);
	if (setting->key != ICONS)
		return sprintf(text, setting->key == ANNUNCIATORS ? "%05x" : "%u",
			       get_number(part, setting->key));

	for (size_t i = 0; i < ST7032_ICONS; i++)
		end += sprintf(end, i ? " %02x" : "%02x", part->icons[i]);
	return end - text;
}

static int set_icons(struct part *part, const char *text)
{
	u8 icons[ST7032_ICONS];

	for (size_t i = 0; i < ST7032_ICONS; i++) {
		if (hex2bin(&icons[i], text, 1) || icons[i] > ST7032_ICON_MAX)
			return -EINVAL;
		text += 2 + strspn(text + 2, " \t\n");
	}
	if (*text)
		return -EINVAL;
	memcpy(part->icons, icons, sizeof(icons));
	return 0;
}

static bool parse_value(const struct setting *setting, const char *text, unsigned int *value)
{
	unsigned long long number = 0;
	char *end;

	if (setting->words) {
		while (number <= setting->most && strcmp(text, setting->words[number]) != 0)
			number++;
	} else {
		number = strtoull(text, &end, setting->key == ANNUNCIATORS ? 16 : 10);
		if (!isxdigit((u8)text[*text == '+']) || *end)
			return false;
	}
	*value = number;
	return number >= setting->least && number <= setting->most;
}

int part_set_setting(struct part *part, const char *name, char *value)
{
	const struct setting *setting = find_setting(part, name);
	size_t length = strlen(value);
	unsigned int number, step;

	if (!setting || setting->key >= MODEL)
		return setting ? -EROFS : -ENOENT;
	if (length && value[length - 1] == '\n')
		value[length - 1] = '\0';
	if (setting->key == ICONS)
		return set_icons(part, value);
	if (!parse_value(setting, value, &number))
		return -EINVAL;

	if (setting->key == BLINK) {
		step = part->vfd->blink_step_ms;
		if (number > VFD_BLINK_MAX * step)
			return -EINVAL;
		number = number ? max((number + step / 2) / step, 1U) : 0;
	}

	if (setting->key == MODE) {
		auxtext_screen_set_mode(&part->screen, number);
	} else if (setting->key == ENCODING) {
		part->screen.encoding = number;
	} else if (setting->key == BACKLIGHT || setting->key == TALL) {
		auxtext_screen_set_flags(&part->screen,
					 setting->key == TALL ? SCREEN_TALL : SCREEN_BACKLIGHT,
					 number);
	} else if (setting->key < NUMBERS) {
		/* The settings from CONTRAST on are visible, so a change wakes an idle display. */
		part->touched |= setting->key == IDLE_MS ||
				 (setting->key >= CONTRAST &&
				  part->numbers[setting->key] != number);
		part->numbers[setting->key] = number;
	}
	return 0;
}
