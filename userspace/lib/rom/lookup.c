// SPDX-License-Identifier: LGPL-2.1-or-later
/* Looking glyphs up. */
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <utf8proc.h>

#include "text/line.h"
#include "rom.h"

/* The glyphs of one ioctl. More would save little, and each takes 360 bytes of stack. */
#define BATCH_GLYPHS	32

/* auxtext_rom_visit_text() takes about this many bytes of a text at a time. */
#define PIECE_BYTES	256

/* Answers the query in @glyph. Fails with ENOENT if the chip lacks it. */
int ax_rom_get_glyph(const struct auxtext_rom *rom, struct auxtext_fontrom_glyph *glyph)
{
	int result;

	do
		result = ioctl(rom->fd, AUXTEXT_FONTROM_GET_GLYPH_IOCTL, glyph);
	while (result && errno == EINTR);
	return result;
}

static int compare(const void *a, const void *b)
{
	const struct auxtext_glyph *first = a, *second = b;

	return (first->asked > second->asked) - (first->asked < second->asked);
}

static const struct auxtext_glyph *find(const struct auxtext_glyphs *glyphs, uint32_t asked)
{
	const struct auxtext_glyph key = { .asked = asked };
	struct auxtext_glyph *const *node = tfind(&key, &glyphs->tree, compare);

	return node ? *node : NULL;
}

static int add(const struct auxtext_rom *rom, struct auxtext_glyphs *glyphs,
	       const struct auxtext_fontrom_glyph *answer)
{
	bool by_code = answer->query.flags & AUXTEXT_FONTROM_QUERY_OWN_CODE;
	bool missing = answer->flags & AUXTEXT_FONTROM_GLYPH_MISSING;
	uint32_t c = by_code ? answer->codepoint : answer->query.code;
	struct auxtext_glyph *glyph;

	if (find(glyphs, answer->query.code))
		return 0;

	glyph = calloc(1, sizeof(*glyph) + (missing ? 0 : sizeof(*answer)));
	if (!glyph)
		return -1;

	glyph->asked = answer->query.code;
	utf8proc_encode_char((utf8proc_int32_t)c, (utf8proc_uint8_t *)glyph->character);
	if (!missing) {
		glyph->font = &rom->fonts[answer->font];
		glyph->answer[0] = *answer;
	}

	if (!tsearch(glyph, &glyphs->tree, compare)) {
		free(glyph);
		return ax_fail(ENOMEM);
	}
	return 0;
}

/* Fetches a batch of the glyphs that are not yet known, from *@next on. */
static int fetch(const struct auxtext_rom *rom, struct auxtext_glyphs *glyphs, uint32_t flags,
		 size_t *next)
{
	struct auxtext_fontrom_glyph answers[BATCH_GLYPHS] = { 0 };
	struct auxtext_fontrom_batch batch = { .glyphs = (uintptr_t)answers };
	int result;

	for (; *next < glyphs->count && batch.count < BATCH_GLYPHS; ++*next) {
		struct auxtext_fontrom_query *query = &answers[batch.count].query;

		if (find(glyphs, glyphs->asked[*next]))
			continue;
		*query = rom->selection;
		query->code = glyphs->asked[*next];
		query->flags = flags;
		batch.count++;
	}

	do
		result = ioctl(rom->fd, AUXTEXT_FONTROM_GET_GLYPHS_IOCTL, &batch);
	while (result && errno == EINTR);

	for (size_t i = 0; !result && i < batch.count; i++)
		result = add(rom, glyphs, &answers[i]);
	return result;
}

/* Takes @asked over, even if it fails. */
static struct auxtext_glyphs *look_up(const struct auxtext_rom *rom, uint32_t *asked, size_t count,
				      uint32_t flags)
{
	struct auxtext_glyphs *glyphs = calloc(1, sizeof(*glyphs));

	if (!glyphs) {
		free(asked);
		return NULL;
	}

	glyphs->asked = asked;
	glyphs->count = count;
	for (size_t next = 0; next < count;) {
		if (fetch(rom, glyphs, flags, &next)) {
			auxtext_glyphs_free(glyphs);
			return NULL;
		}
	}
	return glyphs;
}

struct auxtext_glyphs *auxtext_rom_lookup_codes(struct auxtext_rom *rom, const uint32_t *codes,
						size_t count)
{
	uint32_t *copy;

	if (count > AUXTEXT_INPUT_MAX)
		return ax_fail_null(E2BIG);

	copy = calloc(count + 1, sizeof(*copy));
	if (!copy)
		return NULL;

	for (size_t i = 0; i < count; i++)
		copy[i] = codes[i];
	return look_up(rom, copy, count, AUXTEXT_FONTROM_QUERY_OWN_CODE);
}

struct auxtext_glyphs *auxtext_rom_lookup_text(struct auxtext_rom *rom, const char *text)
{
	size_t count;
	uint32_t *chars = ax_compose(text, &count);

	return chars ? look_up(rom, chars, count, 0) : NULL;
}

void auxtext_glyphs_free(struct auxtext_glyphs *glyphs)
{
	if (!glyphs)
		return;

	tdestroy(glyphs->tree, free);
	free(glyphs->asked);
	free(glyphs);
}

size_t auxtext_glyphs_get_count(const struct auxtext_glyphs *glyphs)
{
	return glyphs->count;
}

const struct auxtext_glyph *auxtext_glyphs_get(const struct auxtext_glyphs *glyphs, size_t index)
{
	return index < glyphs->count ? find(glyphs, glyphs->asked[index]) : ax_fail_null(ERANGE);
}

/*
 * The bytes of the next piece of a text. It ends where a user-perceived character
 * does, so that no letter loses its marks, unless that is very far.
 */
static ssize_t measure_piece(const char *text)
{
	utf8proc_int32_t before = 0, c;
	ssize_t size = 0;

	while (text[size] && size < 2 * PIECE_BYTES) {
		ssize_t length = utf8proc_iterate((const uint8_t *)text + size, -1, &c);

		if (length < 0)
			return ax_fail(EILSEQ);
		if (size >= PIECE_BYTES && utf8proc_grapheme_break(before, c))
			break;
		size += length;
		before = c;
	}
	return size;
}

int auxtext_rom_visit_text(struct auxtext_rom *rom, const char *text,
			   int (*visit)(const struct auxtext_glyph *glyph, void *data), void *data)
{
	int result = 0;

	while (*text && !result) {
		ssize_t size = measure_piece(text);
		char *piece = size < 0 ? NULL : strndup(text, size);
		struct auxtext_glyphs *glyphs = piece ? auxtext_rom_lookup_text(rom, piece) : NULL;

		free(piece);
		if (!glyphs)
			return -1;

		for (size_t i = 0; i < glyphs->count && !result; i++)
			result = visit(auxtext_glyphs_get(glyphs, i), data);
		auxtext_glyphs_free(glyphs);
		text += size;
	}
	return result;
}
