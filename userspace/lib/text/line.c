// SPDX-License-Identifier: LGPL-2.1-or-later
/* Shaping and ordering a line, through FriBidi. */
#include <fribidi.h>
#include <stdlib.h>
#include <string.h>

#include "line.h"

/* FriBidi wants each property in an array of its own. */
struct scratch {
	FriBidiChar *chars;
	FriBidiCharType *types;
	FriBidiBracketType *brackets;
	FriBidiArabicProp *joining;
	FriBidiLevel *levels;
	FriBidiStrIndex *order;
};

static void scratch_release(struct scratch *s)
{
	free(s->chars);
	free(s->types);
	free(s->brackets);
	free(s->joining);
	free(s->levels);
	free(s->order);
}

static int scratch_init(struct scratch *s, size_t count)
{
	s->chars = calloc(count, sizeof(*s->chars));
	s->types = calloc(count, sizeof(*s->types));
	s->brackets = calloc(count, sizeof(*s->brackets));
	s->joining = calloc(count, sizeof(*s->joining));
	s->levels = calloc(count, sizeof(*s->levels));
	s->order = calloc(count, sizeof(*s->order));
	if (s->chars && s->types && s->brackets && s->joining && s->levels && s->order)
		return 0;

	scratch_release(s);
	return ax_fail(ENOMEM);
}

/*
 * Drops the marks that will not show. This comes before shaping, because a mark between lam and
 * alef would keep them from joining.
 */
static size_t drop_marks(uint32_t *chars, size_t count, unsigned int flags)
{
	size_t kept = 0;

	for (size_t i = 0; i < count; i++)
		if ((flags & AX_LINE_MARKS) || !ax_is_mark(chars[i]) ||
		    ((flags & AX_LINE_KANA) && ax_is_voiced_mark(chars[i])))
			chars[kept++] = chars[i];
	return kept;
}

static int shape(struct ax_line *line, FriBidiStrIndex count)
{
	FriBidiParType direction = FRIBIDI_PAR_ON;
	struct scratch s;

	if (scratch_init(&s, count))
		return -1;

	memcpy(s.chars, line->source, count * sizeof(*s.chars));
	fribidi_get_bidi_types(s.chars, count, s.types);
	fribidi_get_bracket_types(s.chars, count, s.types, s.brackets);
	if (!fribidi_get_par_embedding_levels_ex(s.types, s.brackets, count, &direction,
						 s.levels)) {
		scratch_release(&s);
		return ax_fail(ENOMEM);
	}
	line->rtl = FRIBIDI_IS_RTL(direction);

	fribidi_get_joining_types(s.chars, count, s.joining);
	fribidi_join_arabic(s.types, count, s.levels, s.joining);
	fribidi_shape(FRIBIDI_FLAG_SHAPE_MIRRORING | FRIBIDI_FLAGS_ARABIC, s.levels, count,
		      s.joining, s.chars);

	/* The filler that a ligature leaves is invisible too. */
	for (FriBidiStrIndex i = 0; i < count; i++)
		if (!ax_is_invisible(s.chars[i]))
			line->cells[line->length++] = (struct ax_cell){
				.c = s.chars[i], .end = i + 1, .width = 1, .level = s.levels[i],
			};

	scratch_release(&s);
	return 0;
}

/* Frees @old, and passes on what was made from it. */
static uint32_t *replace(uint32_t *old, uint32_t *new)
{
	free(old);
	return new;
}

static uint32_t *prepare(const char *text, unsigned int flags, struct ax_repertoire *repertoire,
			 size_t *count)
{
	uint32_t *chars = ax_normalize(text, count);

	if (chars)
		ax_join_emoji(chars, *count);
	if (chars && repertoire)
		chars = replace(chars, ax_spell_out(chars, count, repertoire));
	if (chars && repertoire)
		chars = replace(chars, ax_romanize(chars, count, repertoire));
	if (chars && (flags & AX_LINE_KANA))
		chars = replace(chars, ax_split_kana(chars, count));
	return chars;
}

/* Without a @repertoire, no character gets a fallback. */
int ax_line_init(struct ax_line *line, const char *text, unsigned int flags,
		 struct ax_repertoire *repertoire)
{
	size_t count = 0;

	*line = (struct ax_line){ .source = prepare(text, flags, repertoire, &count), .unit = 1 };
	if (!line->source)
		return -1;

	count = drop_marks(line->source, count, flags);
	line->source[count] = 0;
	line->cells = calloc(count + 1, sizeof(*line->cells));
	if (!line->cells || (count && shape(line, (FriBidiStrIndex)count))) {
		ax_line_release(line);
		return -1;
	}
	return 0;
}

void ax_line_release(struct ax_line *line)
{
	while (line->pictures) {
		struct ax_picture *picture = line->pictures;

		line->pictures = picture->next;
		free(picture);
	}
	free(line->source);
	free(line->cells);
}

/* In the line's units. */
size_t ax_line_width(const struct ax_line *line)
{
	size_t width = 0;

	for (size_t i = 0; i < line->length; i++)
		width += line->cells[i].width;
	return width;
}

/* The display's cells that it needs. */
size_t ax_line_count_cells(const struct ax_line *line)
{
	return (ax_line_width(line) + line->unit - 1) / line->unit;
}

/* How many of the line's cells from @first fit in @width cells of the display. */
size_t ax_line_fit(const struct ax_line *line, size_t first, size_t width)
{
	size_t room = width * line->unit, end = first;

	for (; end < line->length && line->cells[end].width <= room; end++)
		room -= line->cells[end].width;

	/* Without its mark a kana is another letter. */
	if (end < line->length && end - first > 1 && ax_is_voiced_mark(line->cells[end].c))
		end--;
	return end - first;
}

/* Puts the cells in order from left to right. To cut the line, lower its length first. */
int ax_line_reorder(struct ax_line *line)
{
	FriBidiStrIndex count = (FriBidiStrIndex)line->length;
	struct ax_cell *ordered;
	struct scratch s;

	if (!count)
		return 0;
	if (scratch_init(&s, count))
		return -1;

	for (FriBidiStrIndex i = 0; i < count; i++) {
		s.types[i] = fribidi_get_bidi_type(line->cells[i].c);
		s.levels[i] = line->cells[i].level;
		s.order[i] = i;
	}

	ordered = calloc(count, sizeof(*ordered));
	if (!ordered ||
	    !fribidi_reorder_line(FRIBIDI_FLAG_REORDER_NSM, s.types, count, 0,
				  line->rtl ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR, s.levels, NULL,
				  s.order)) {
		free(ordered);
		scratch_release(&s);
		return ax_fail(ENOMEM);
	}

	for (FriBidiStrIndex i = 0; i < count; i++)
		ordered[i] = line->cells[s.order[i]];
	free(line->cells);
	line->cells = ordered;
	scratch_release(&s);
	return 0;
}
