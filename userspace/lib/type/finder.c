// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finding the system's font files, through fontconfig. */
#include <fontconfig/fontconfig.h>
#include <pthread.h>
#include <string.h>
#include <utf8proc.h>

#include "fonts.h"

#define FUNCTIONS(X) \
	X(FcCharSetAddChar) X(FcCharSetCreate) X(FcCharSetDestroy) X(FcCharSetIsSubset) \
	X(FcConfigSubstitute) X(FcDefaultSubstitute) X(FcFontMatch) X(FcFontSetDestroy) \
	X(FcFontSort) X(FcNameParse) X(FcPatternDestroy) X(FcPatternGetCharSet) \
	X(FcPatternGetInteger) X(FcPatternGetString)

static struct {
	FUNCTIONS(AX_POINTER_TO)
} fc;

static bool loaded;

static void load(void)
{
	static const char *const names[] = { FUNCTIONS(AX_NAME_OF) NULL };

	loaded = ax_load_library("libfontconfig.so.1", names, &fc);
}

/* A pattern that is ready for matching, or NULL. */
static FcPattern *make_pattern(const char *name)
{
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	FcPattern *pattern;

	pthread_once(&once, load);
	pattern = loaded ? fc.FcNameParse((const FcChar8 *)name) : NULL;
	if (pattern) {
		fc.FcConfigSubstitute(NULL, pattern, FcMatchPattern);
		fc.FcDefaultSubstitute(pattern);
	}
	return pattern;
}

static const char *get_string(const FcPattern *font, const char *key, int nth)
{
	FcChar8 *value;

	if (fc.FcPatternGetString(font, key, nth, &value) != FcResultMatch)
		return NULL;
	return (char *)value;
}

/* fontconfig answers any name with some font, so check that it is the one that was meant. */
static bool is_meant(const FcPattern *font, const char *name)
{
	static const char *const kinds[] = { "monospace", "sans-serif", "sans", "serif" };
	size_t length = strcspn(name, ":");
	const char *family;

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (strlen(kinds[i]) == length && !strncasecmp(name, kinds[i], length))
			return true;
	for (int i = 0; (family = get_string(font, FC_FAMILY, i)); i++)
		if (strlen(family) == length && !strncasecmp(name, family, length))
			return true;
	return false;
}

/* The file of a family such as "DejaVu Sans" or "DejaVu Sans:bold", to free(); or ENOENT. */
char *ax_find_family(const char *name, int *index)
{
	FcPattern *pattern = make_pattern(name), *font;
	char *path = NULL;
	FcResult result;

	font = pattern ? fc.FcFontMatch(NULL, pattern, &result) : NULL;
	if (font && is_meant(font, name) && get_string(font, FC_FILE, 0)) {
		path = strdup(get_string(font, FC_FILE, 0));
		fc.FcPatternGetInteger(font, FC_INDEX, 0, index);
	}
	if (font)
		fc.FcPatternDestroy(font);
	if (pattern)
		fc.FcPatternDestroy(pattern);
	return path ? path : ax_fail_null(ENOENT);
}

/* A font can shape a text without having its joiners and variation selectors, which never show. */
bool ax_needs_glyph(uint32_t c)
{
	return !ax_is_invisible(c) && !utf8proc_get_property((utf8proc_int32_t)c)->ignorable;
}

/* Calls @take for each font that has all of @chars, sans-serif ones first, until it gives true. */
void ax_visit_fonts_with(const uint32_t *chars, size_t count,
			 bool (*take)(void *data, const char *path, int index), void *data)
{
	FcPattern *pattern = make_pattern("sans-serif:scalable=true");
	FcCharSet *wanted = pattern ? fc.FcCharSetCreate() : NULL;
	FcResult result;
	FcFontSet *fonts = wanted ? fc.FcFontSort(NULL, pattern, FcFalse, NULL, &result) : NULL;

	for (size_t i = 0; fonts && i < count; i++)
		if (chars[i] != ' ' && ax_needs_glyph(chars[i]))
			fc.FcCharSetAddChar(wanted, chars[i]);

	/* fontconfig ranks families that it has no rule for by chance, so look for "Sans" first. */
	for (int i = 0; fonts && i < 2 * fonts->nfont; i++) {
		const FcPattern *font = fonts->fonts[i % fonts->nfont];
		const char *family = get_string(font, FC_FAMILY, 0);
		const char *path = get_string(font, FC_FILE, 0);
		FcCharSet *has;
		int index = 0;

		if (!path || (family && strstr(family, "Sans")) != (i < fonts->nfont) ||
		    fc.FcPatternGetCharSet(font, FC_CHARSET, 0, &has) != FcResultMatch ||
		    !fc.FcCharSetIsSubset(wanted, has))
			continue;
		fc.FcPatternGetInteger(font, FC_INDEX, 0, &index);
		if (take(data, path, index))
			break;
	}

	if (fonts)
		fc.FcFontSetDestroy(fonts);
	if (wanted)
		fc.FcCharSetDestroy(wanted);
	if (pattern)
		fc.FcPatternDestroy(pattern);
}
