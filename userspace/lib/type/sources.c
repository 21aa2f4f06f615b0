// SPDX-License-Identifier: LGPL-2.1-or-later
/* Listing the fonts of one height: the named one, the font ROMs', then Debian's. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

#include "rom/rom.h"
#include "sources.h"

#define UNIFONT	"/usr/share/fonts/opentype/unifont/"
#define X11	"/usr/share/fonts/X11/misc/"

/* The alphabets from Greek to those of Indonesia. */
#define OTHER_ALPHABETS_FIRST	0x0370
#define OTHER_ALPHABETS_LAST	0x1cff

/* Unifont is drawn for 16 dots. Below that X11's fonts read better, where they have the letter. */
static const struct {
	unsigned int least;
	unsigned int most;
	const char *path;
} default_files[] = {
	{ 6, 6, X11 "4x6.pcf.gz" },
	{ 7, 7, X11 "5x7.pcf.gz" },
	{ 8, 9, X11 "5x8.pcf.gz" },
	{ 10, 11, X11 "6x10.pcf.gz" },
	{ 12, 12, X11 "6x12.pcf.gz" },
	{ 13, 15, X11 "6x13.pcf.gz" },
	{ 12, UINT_MAX, UNIFONT "unifont.otf" },
	{ 12, UINT_MAX, UNIFONT "unifont_upper.otf" },
};

/* A ROM that this user cannot open is passed over, and so is one that would give garbage. */
static int open_roms(struct ax_sources *sources)
{
	char **names = auxtext_rom_list();
	size_t count = 0, opened = 0;

	if (!names)
		return -1;

	while (names[count])
		count++;
	sources->roms = calloc(count + 1, sizeof(struct auxtext_rom *));
	for (size_t i = 0; sources->roms && i < count; i++) {
		struct auxtext_rom *rom = auxtext_rom_open(names[i]);

		if (rom && !auxtext_rom_is_mismatched(rom))
			sources->roms[opened++] = rom;
		else
			auxtext_rom_close(rom);
	}

	free(names);
	return sources->roms ? 0 : -1;
}

static int make_room(struct ax_sources *sources)
{
	size_t room = 1 + ARRAY_SIZE(default_files);

	for (struct auxtext_rom **rom = sources->roms; *rom; rom++)
		room += (*rom)->info.fonts;

	sources->list = calloc(room, sizeof(*sources->list));
	return sources->list ? 0 : -1;
}

static bool find_rom_font(const struct ax_sources *sources, const char *name,
			  struct ax_source *source)
{
	for (struct auxtext_rom **rom = sources->roms; *rom; rom++) {
		for (size_t i = 0; i < (*rom)->info.fonts; i++) {
			if (!strcmp((*rom)->fonts[i].info.name, name)) {
				source->rom = *rom;
				source->font = &(*rom)->fonts[i];
				return true;
			}
		}
	}
	return false;
}

/* Whether the font has @c at another width than *@width. The first glyph found sets that. */
static bool differs(struct ax_face *face, uint32_t c, unsigned int *width)
{
	struct ax_dots *glyph = ax_face_load(face, c);
	unsigned int advance = glyph ? glyph->advance : 0;

	free(glyph);
	if (!*width)
		*width = advance;
	return advance && advance != *width;
}

/* Fonts do not say so reliably, so compare some narrow and some wide characters. */
static bool is_proportional(struct ax_face *face)
{
	unsigned int latin = 0, other = 0;

	for (const uint32_t *c = U"0iW.1mI"; *c; c++)
		if (differs(face, *c, &latin))
			return true;

	/* A font for one script, such as Noto Sans Hebrew, may have none of those. */
	for (uint32_t c = OTHER_ALPHABETS_FIRST; !latin && c <= OTHER_ALPHABETS_LAST; c++)
		if (utf8proc_category((utf8proc_int32_t)c) <= UTF8PROC_CATEGORY_LO &&
		    differs(face, c, &other))
			return true;
	return false;
}

/* A name without a slash is a family, unless there is such a file. */
static struct ax_face *open_named(struct ax_sources *sources, const char *name)
{
	bool is_file = strchr(name, '/') || !access(name, F_OK);

	sources->named_path = is_file ? strdup(name) : ax_find_family(name, &sources->named_index);
	if (!sources->named_path)
		return NULL;
	return ax_face_open(sources->named_path, sources->named_index, sources->height);
}

/* Without a height, the named font sets it. */
static int add_named(struct ax_sources *sources, const char *name)
{
	struct ax_source *source = &sources->list[sources->count++];
	unsigned int height;

	source->named = true;
	if (find_rom_font(sources, name, source)) {
		if (!auxtext_font_has_unicode(source->font))
			return ax_fail(EILSEQ);
		height = source->font->info.height;
		source->proportional = auxtext_font_is_proportional(source->font);
	} else {
		source->face = open_named(sources, name);
		if (!source->face)
			return -1;
		height = ax_face_get_height(source->face);
		source->proportional = is_proportional(source->face);
	}

	if (sources->height && sources->height != height)
		return ax_fail(ERANGE);
	sources->height = height;
	return 0;
}

static void add_rom(struct ax_sources *sources, struct auxtext_rom *rom)
{
	for (size_t i = 0; i < rom->info.fonts; i++) {
		const struct auxtext_font *font = &rom->fonts[i];

		if (font->info.height == sources->height && auxtext_font_has_unicode(font))
			sources->list[sources->count++] = (struct ax_source){
				.rom = rom, .font = font,
				.proportional = auxtext_font_is_proportional(font),
			};
	}
}

/* @name may be NULL, or else @height 0. Release the sources even if this fails. */
int ax_sources_init(struct ax_sources *sources, const char *name, unsigned int height)
{
	*sources = (struct ax_sources){ .height = height };
	if (open_roms(sources) || make_room(sources) || (name && add_named(sources, name)))
		return -1;

	for (struct auxtext_rom **rom = sources->roms; *rom; rom++)
		add_rom(sources, *rom);
	for (size_t i = 0; i < ARRAY_SIZE(default_files); i++)
		if (sources->height >= default_files[i].least &&
		    sources->height <= default_files[i].most)
			sources->list[sources->count++].path = default_files[i].path;
	return 0;
}

/* Only the font or the size that @rom has selected, at its own widths. The caller keeps @rom. */
int ax_sources_init_rom(struct ax_sources *sources, struct auxtext_rom *rom)
{
	*sources = (struct ax_sources){
		.height = rom->selection.size ? rom->selection.size :
						rom->fonts[rom->selection.font].info.height,
		.list = malloc(sizeof(*sources->list)),
	};
	if (!sources->list)
		return -1;
	sources->list[sources->count++] = (struct ax_source){
		.rom = rom, .named = true, .proportional = true,
	};
	return 0;
}

void ax_sources_release(struct ax_sources *sources)
{
	free(sources->named_path);
	for (size_t i = 0; i < sources->count; i++)
		ax_face_close(sources->list[i].face);
	for (struct auxtext_rom **rom = sources->roms; rom && *rom; rom++)
		auxtext_rom_close(*rom);
	free(sources->list);
	free(sources->roms);
}

static bool is_all(const uint8_t *bytes, size_t size, uint8_t value)
{
	while (size && bytes[size - 1] == value)
		size--;
	return !size;
}

/* On a panel, a failing or loose chip gives ENOENT, so that the next font is tried. */
static struct ax_dots *load_from_rom(const struct ax_source *source, uint32_t c)
{
	struct auxtext_fontrom_glyph answer = { .query = source->rom->selection };
	struct ax_dots *glyph;

	if (source->font)
		answer.query = (struct auxtext_fontrom_query){ .font = source->font->info.index };
	answer.query.code = c;
	if (ax_rom_get_glyph(source->rom, &answer))
		return ax_fail_null(source->font ? ENOENT : errno);
	if (source->font && is_all(answer.raw, answer.raw_size, 0xff))
		return ax_fail_null(ENOENT);

	glyph = ax_dots_new(answer.width, answer.height, NULL, 0);
	for (unsigned int y = 0; glyph && y < glyph->height; y++)
		for (unsigned int x = 0; x < glyph->width; x++)
			glyph->dots[y * glyph->width + x] = answer.rows[y] >> (31 - x) & 1;
	return glyph;
}

/* Fails with ENOENT if that font lacks the character, or is not installed. */
struct ax_dots *ax_sources_load(struct ax_sources *sources, size_t index, uint32_t c)
{
	struct ax_source *source = &sources->list[index];
	struct ax_dots *glyph;

	if (source->path)
		source->face = ax_face_open(source->path, 0, sources->height);
	source->path = NULL;
	if (!source->rom && !source->face)
		return ax_fail_null(ENOENT);

	glyph = source->rom ? load_from_rom(source, c) : ax_face_load(source->face, c);
	if (!glyph || !ax_is_blank_letter(c, glyph))
		return glyph;
	free(glyph);
	return ax_fail_null(ENOENT);
}
