// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>

#include "alphabet.h"
#include "model.h"

#define ALPHABETS_MAX	80
#define FORMS_MAX	512
#define FEWEST_SLOTS	3

static struct {
	wchar_t form;
	wchar_t letter;
} forms[FORMS_MAX];

static struct sighting sightings[0x10000];

/* A line has an Arabic presentation form and its letter, in hex. */
static void read_forms(void)
{
	char *text = text_from_file("forms");

	for (size_t i = 0; text[strspn(text, "\n")]; i++) {
		if (i == FORMS_MAX)
			errx(1, "too many forms");
		forms[i].form = (wchar_t)strtoul(text, &text, 16);
		forms[i].letter = (wchar_t)strtoul(text, &text, 16);
	}
}

static void add_char(struct alphabet *alphabet, wchar_t ch, wchar_t letter)
{
	size_t count = wcslen(alphabet->chars);

	if (wcschr(alphabet->chars, ch))
		return;
	if (count == ALPHABET_MAX)
		errx(1, "%s: too many letters", alphabet->language);
	alphabet->chars[count] = ch;
	alphabet->letters[count] = letter;
}

static void add_letter(struct alphabet *alphabet, wchar_t letter, bool turkic)
{
	size_t count = wcslen(alphabet->chars);

	for (size_t i = 0; i < FORMS_MAX; i++)
		if (forms[i].letter == letter)
			add_char(alphabet, forms[i].form, letter);
	if (alphabet->chars[count])
		return;

	add_char(alphabet, letter, letter);
	if (letter == L'ß')
		add_char(alphabet, L'ẞ', letter);
	else if (letter == L'i' && turkic)
		add_char(alphabet, L'İ', letter);
	else
		add_char(alphabet, (wchar_t)towupper(letter), letter);
}

/* A line has a language, a space and its letters. */
static void parse_alphabet(struct alphabet *alphabet, char *line)
{
	wchar_t letters[2 * ALPHABET_MAX];

	snprintf(alphabet->language, sizeof(alphabet->language), "%s", strsep(&line, " "));
	if (!line || !*line || mbstowcs(letters, line, ARRAY_SIZE(letters)) >= ARRAY_SIZE(letters))
		errx(1, "%s: bad letters", alphabet->language);
	for (const wchar_t *letter = letters; *letter; letter++)
		if (wcwidth(*letter) == 1)
			add_letter(alphabet, *letter, wcschr(letters, L'ı'));
}

const struct alphabet *alphabets_read(void)
{
	static struct alphabet alphabets[ALPHABETS_MAX + 1];
	char *text;

	read_forms();
	text = text_from_file("alphabets");
	for (size_t i = 0; text && *text; i++) {
		if (i == ALPHABETS_MAX)
			errx(1, "too many alphabets");
		parse_alphabet(&alphabets[i], strsep(&text, "\n"));
	}
	return alphabets;
}

wchar_t alphabet_letter(const struct alphabet *alphabet, wchar_t ch)
{
	const wchar_t *found = wcschr(alphabet->chars, ch);

	return found ? alphabet->letters[found - alphabet->chars] : 0;
}

const struct sighting *sighting_of(wchar_t ch)
{
	if ((size_t)ch >= ARRAY_SIZE(sightings))
		errx(1, "U+%04X is out of range", (unsigned int)ch);
	return &sightings[ch];
}

static bool is_from_rom(const struct judge *judge, wchar_t ch, uint64_t dots)
{
	struct screen screen = screen_of((const wchar_t[]){ ch, 0 }, L"");
	struct glass glass = { .cells[0][0] = dots };

	return judge_glass(judge, &screen, &glass).exact;
}

static void look_at(const struct judge *judge, const wchar_t *chars)
{
	struct screen screen = screen_of(chars, L"");
	wchar_t text[FEWEST_SLOTS];
	struct glass glass;

	if (screen_write(judge, &screen))
		errx(1, "%s: cannot write", judge->name);
	glass_read(judge, &glass);
	if (mbstowcs(text, model_read(judge->model, "text"), FEWEST_SLOTS) != FEWEST_SLOTS)
		errx(1, "%s: short text", judge->model);

	for (size_t i = 0; chars[i]; i++) {
		struct sighting *sighting = &sightings[chars[i]];

		/* The Cyrillic ROM has one glyph for both, as LiquidCrystalRus confirms. */
		if (chars[i] == L'Ь' && text[i] == L'b')
			text[i] = L'Ь';
		sighting->dots = glass.cells[0][i];
		if (text[i] == L'\uFFFD')
			sighting->source = IN_SLOT;
		else if (text[i] == chars[i] || is_from_rom(judge, chars[i], sighting->dots))
			sighting->source = IN_ROM;
		else
			sighting->source = AS_ANOTHER;
	}
}

void sightings_add(const struct judge *judge, const wchar_t *chars)
{
	while (*chars) {
		wchar_t batch[FEWEST_SLOTS + 1] = { 0 };
		size_t count = 0;

		for (; *chars && count < FEWEST_SLOTS; chars++)
			if (sighting_of(*chars)->source == UNSEEN)
				batch[count++] = *chars;
		if (count)
			look_at(judge, batch);
	}
}

wchar_t alphabet_lookalike(const struct alphabet *alphabet, wchar_t ch)
{
	wchar_t letter = alphabet_letter(alphabet, ch);

	for (size_t i = 0; letter && alphabet->chars[i]; i++)
		if (alphabet->letters[i] != letter &&
		    sighting_of(alphabet->chars[i])->dots == sighting_of(ch)->dots)
			return alphabet->chars[i];
	return 0;
}
