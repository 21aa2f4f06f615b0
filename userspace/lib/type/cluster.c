// SPDX-License-Identifier: LGPL-2.1-or-later
/* A line as pictures: each letter with its marks, and each syllable of a script that is shaped. */
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "fonts.h"

/* The most combining marks that are drawn over a letter without a shaper. */
#define MARKS_MAX	3

#define ZERO_WIDTH_JOINER	0x200d
#define ARABIC			0x0600
#define HAMZA			0x0621
#define DEVANAGARI		0x0900
#define DANDA			0x0964
#define DOUBLE_DANDA		0x0965
#define SINHALA			0x0d80

/*
 * The scripts that HarfBuzz is used for. A range is divided into scripts of @block characters each.
 * With @need, a script is wrong unless it is shaped. The others can also be drawn glyph by glyph.
 */
static const struct script {
	uint32_t first;
	uint32_t last;
	uint32_t block;
	bool need;
} scripts[] = {
	{ 0x0590, 0x05ff, 0x80, false },	/* Hebrew */
	{ ARABIC, 0x06ff, 0x100, false },
	{ 0x0700, 0x074f, 0x80, true },		/* Syriac */
	{ 0x07c0, 0x085f, 0x40, true },		/* N'Ko, Samaritan, Mandaic */
	{ 0x0900, 0x0dff, 0x80, true },		/* those of India and Sri Lanka */
	{ 0x0e00, 0x0eff, 0x80, false },	/* Thai, Lao */
	{ 0x0f00, 0x109f, 0x100, true },	/* Tibetan, Myanmar */
	{ 0x1780, 0x17ff, 0x80, true },		/* Khmer */
	{ 0x1800, 0x18af, 0x100, true },	/* Mongolian */
	{ 0x1900, 0x1c4f, 0x400, true },	/* from Limbu to Lepcha, with Balinese */
	{ 0xa800, 0xaaff, 0x400, true },	/* from Syloti Nagri to Tai Viet, with Javanese */
	{ 0xabc0, 0xabff, 0x40, true },		/* Meetei Mayek */
	{ 0x10d00, 0x10d3f, 0x40, true },	/* Hanifi Rohingya */
	{ 0x11000, 0x11fff, 0x1000, true },	/* more relatives of Brahmi, such as Chakma */
	{ 0x1e900, 0x1e95f, 0x80, true },	/* Adlam */
};

/* Returns a number that is the same for two characters of one script, or 0. */
static uint32_t script_of(uint32_t c, bool *need)
{
	bool extends_arabic = (c >= 0x0750 && c <= 0x077f) || (c >= 0x0870 && c <= 0x08ff);

	*need = false;
	for (const struct script *s = scripts; s < scripts + ARRAY_SIZE(scripts); s++) {
		if (c >= s->first && c <= s->last) {
			*need = s->need;
			return c - (c - s->first) % s->block;
		}
	}
	return extends_arabic ? ARABIC : 0;
}

/**
 * struct run - the cells of one script and one direction, with the spaces between them
 * @first: the first of them
 * @last: the one after the last
 * @start: where it starts in the source
 * @end: where it ends there
 * @needs_shaper: it is wrong if it is drawn glyph by glyph
 */
struct run {
	size_t first;
	size_t last;
	size_t start;
	size_t end;
	bool needs_shaper;
};

/* Many letters of Pashto, Kurdish and Sindhi have no presentation forms for FriBidi to choose. */
static bool is_unjoined(uint32_t script, uint32_t c, uint32_t form)
{
	return script == ARABIC && form == c && c != HAMZA &&
	       utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_LO;
}

/* All scripts of India end a sentence with the dandas, which Unicode has only in Devanagari. */
static bool is_shared(uint32_t script, uint32_t c)
{
	if (c == DANDA || c == DOUBLE_DANDA)
		return script >= DEVANAGARI && script < SINHALA;
	return c == ' ' || ax_is_mark(c);
}

/* Fills in @run from its first cell on. Returns whether it has a letter that could be shaped. */
static bool find_run(const struct ax_line *line, const struct ax_cell *cells, size_t count,
		     struct run *run)
{
	bool need, has_letter = false;
	uint32_t script = script_of(line->source[cells[run->first].end - 1], &need);

	run->last = run->first + 1;
	for (size_t i = run->first; script && i < count; i++) {
		uint32_t c = line->source[cells[i].end - 1];
		bool is_letter = utf8proc_category((utf8proc_int32_t)c) <= UTF8PROC_CATEGORY_LO;

		if (cells[i].level != cells[run->first].level ||
		    (!is_shared(script, c) && script_of(c, &need) != script))
			break;
		if (c != ' ')
			run->last = i + 1;
		has_letter |= is_letter;
		run->needs_shaper |= is_letter && (need || is_unjoined(script, c, cells[i].c));
	}

	run->start = run->first ? cells[run->first - 1].end : 0;
	/* A direction mark, such as the one that starts each wrapped row, is no part of a word. */
	while (ax_is_invisible(line->source[run->start]) &&
	       line->source[run->start] != ZERO_WIDTH_JOINER)
		run->start++;
	run->end = cells[run->last - 1].end;
	run->end += line->source[run->end] == ZERO_WIDTH_JOINER;
	return has_letter;
}

/* Some fonts draw a mark backwards from the end of its letter, and others from the start. */
static bool follows_letter(const struct ax_dots *mark)
{
	return !mark->advance && mark->left < 0;
}

/* Whether @c is a mark, or a vowel sign without a width, as Unifont has for India's scripts. */
static bool is_drawn_over(struct ax_fonts *fonts, uint32_t c)
{
	struct ax_found found;

	return ax_is_mark(c) || (utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_MC &&
				 !ax_fonts_find(fonts, c, &found) && !found.glyph->advance);
}

/*
 * Returns a picture of @letter with the mark @c. The letter's glyph ends at @end, and @clip is
 * ax_picture_new()'s. A glyph lasts only until the next search, so marks are added one at a time.
 */
static struct ax_picture *add_mark(struct ax_line *line, struct ax_fonts *fonts,
				   struct ax_picture *letter, uint32_t c, unsigned int end,
				   unsigned int clip)
{
	unsigned int height = ax_fonts_get_cell(fonts).height;
	struct ax_picture *both;
	struct ax_found mark;
	struct ax_dots *under;

	if (ax_fonts_find(fonts, c, &mark))
		return errno == ENOENT ? letter : NULL;

	under = ax_dots_new(letter->width, height, NULL, 0);
	if (!under)
		return NULL;
	under->left = letter->left;
	memcpy(under->dots, letter->dots, (size_t)letter->width * height);
	both = ax_picture_new(line, (const struct ax_placed[]){
		{ under, 0, 0 }, { mark.glyph, follows_letter(mark.glyph) ? end : 0, 0 },
	}, 2, height, clip);
	free(under);
	return both;
}

/* Adds one cell to @line. The first of @cells is its letter, and the others are its marks. */
static int add_letter(struct ax_line *line, struct ax_fonts *fonts, const struct ax_cell *cells,
		      size_t count, bool unshaped)
{
	struct ax_size cell = ax_fonts_get_cell(fonts);
	uint32_t text[AX_NOTED_CHARS] = { cells[0].c };
	struct ax_found found = { .width = cell.width, .in_cells = true };
	bool lost = ax_fonts_find(fonts, cells[0].c, &found), no_font = false;
	struct ax_picture *picture;
	unsigned int end, clip;

	if (lost && errno == ENOENT)
		no_font = ax_fonts_find_stand_in(fonts, &found);
	else if (lost)
		return -1;

	end = !no_font && found.glyph->advance ? found.glyph->advance : found.width;
	clip = found.in_cells ? found.width : 0;
	picture = ax_picture_new(line, &(struct ax_placed){ found.glyph, 0, 0 }, !no_font,
				 cell.height, clip);

	/* A variation selector is a mark too, but some fonts draw its name. */
	for (size_t i = 1, marks = 0; picture && i < count && marks < MARKS_MAX; i++) {
		if (utf8proc_get_property((utf8proc_int32_t)cells[i].c)->ignorable)
			continue;
		text[++marks] = cells[i].c;
		picture = add_mark(line, fonts, picture, cells[i].c, end, clip);
	}
	if (!picture)
		return -1;

	memcpy(picture->text, text, sizeof(text));
	picture->lost = lost;
	picture->no_font = no_font;
	picture->unshaped = unshaped && cells[0].c != ' ';
	line->off_grid |= !found.in_cells;
	line->cells[line->length++] = (struct ax_cell){
		.c = cells[0].c, .end = cells[count - 1].end, .width = found.width,
		.level = cells[0].level, .picture = picture,
	};
	return 0;
}

/* Adds the run unshaped, with any marks that follow it. A mark with no letter is dropped. */
static int add_letters(struct ax_line *line, struct ax_fonts *fonts, const struct ax_cell *cells,
		       size_t count, struct run *run)
{
	size_t i = run->first;

	while (i < run->last) {
		size_t first = i++;

		while (i < count && is_drawn_over(fonts, cells[i].c))
			i++;
		if (!is_drawn_over(fonts, cells[first].c) &&
		    add_letter(line, fonts, cells + first, i - first, run->needs_shaper))
			return -1;
	}
	run->last = i;
	return 0;
}

static int add_all(struct ax_line *line, struct ax_fonts *fonts, const struct ax_cell *cells,
		   size_t count)
{
	int result = 0;

	for (struct run run = { 0 }; !result && run.first < count;
	     run = (struct run){ .first = run.last }) {
		struct ax_shaper *shaper = NULL;

		if (find_run(line, cells, count, &run))
			shaper = ax_fonts_find_shaper(fonts, line->source + run.start,
						      run.end - run.start, run.needs_shaper);
		result = shaper ? ax_shaper_add(shaper, line, run.start, run.end,
						cells[run.first].level) :
				  add_letters(line, fonts, cells, count, &run);
	}
	return result;
}

/* As ax_line_init(), but the cells are clusters, each with its picture and its width in dots. */
int ax_line_draw(struct ax_line *line, const char *text, struct ax_fonts *fonts,
		 struct ax_repertoire *repertoire)
{
	struct ax_cell *characters;
	size_t count;
	int result;

	if (ax_line_init(line, text, AX_LINE_MARKS, repertoire))
		return -1;

	characters = line->cells;
	count = line->length;
	line->unit = ax_fonts_get_cell(fonts).width;
	line->length = 0;
	/* A zero-width joiner between two runs can become a cell in both. */
	line->cells = calloc(count ? 2 * characters[count - 1].end + 1 : 1, sizeof(*line->cells));
	result = line->cells ? add_all(line, fonts, characters, count) : -1;
	free(characters);
	if (result)
		ax_line_release(line);
	return result;
}

/* A line of one character, just as it is. Release it even if this fails. */
int ax_line_draw_char(struct ax_line *line, uint32_t c, struct ax_fonts *fonts)
{
	*line = (struct ax_line){
		.cells = malloc(sizeof(*line->cells)), .unit = ax_fonts_get_cell(fonts).width,
	};
	return line->cells ? add_letter(line, fonts, &(struct ax_cell){ .c = c }, 1, false) : -1;
}
