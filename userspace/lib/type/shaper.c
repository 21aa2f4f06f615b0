// SPDX-License-Identifier: LGPL-2.1-or-later
/* Shaping a run of one script with HarfBuzz, and fitting it into the height of a row. */
#include <harfbuzz/hb-ot.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "fonts.h"

/* HarfBuzz is asked for 64ths of a dot. */
#define DOTS(value)	((long)(((value) + 32) >> 6))

#define FUNCTIONS(X) \
	X(hb_blob_create_from_file) X(hb_blob_destroy) X(hb_buffer_add_utf32) X(hb_buffer_create) \
	X(hb_buffer_destroy) X(hb_buffer_get_glyph_infos) X(hb_buffer_get_glyph_positions) \
	X(hb_buffer_get_script) X(hb_buffer_guess_segment_properties) X(hb_buffer_set_direction) \
	X(hb_face_create) X(hb_face_destroy) X(hb_font_create) X(hb_font_destroy) \
	X(hb_font_get_face) X(hb_font_get_nominal_glyph) X(hb_font_set_scale) \
	X(hb_ot_layout_table_select_script) X(hb_ot_tags_from_script_and_language) X(hb_shape)

static struct {
	FUNCTIONS(AX_POINTER_TO)
} hb;

static bool loaded;

/**
 * struct ax_shaper - a font file at one size
 * @font: HarfBuzz's view of the file, which chooses and places the glyphs
 * @face: FreeType's view, which draws them
 * @em: the font's size, in 64ths of a dot; whole dots, and at least one
 * @baseline: the dots above the baseline, unless a run has to move to fit the row
 */
struct ax_shaper {
	hb_font_t *font;
	struct ax_face *face;
	unsigned int em;
	long baseline;
};

/**
 * struct run - a shaped text, from left to right
 * @infos: each glyph's index and cluster
 * @positions: and its place
 * @count: the glyphs
 * @placed: their dots, with x counted from the start of the run, and y from the baseline
 * @pens: where the pen is before each, and after the last
 */
struct run {
	const hb_glyph_info_t *infos;
	const hb_glyph_position_t *positions;
	unsigned int count;
	struct ax_placed *placed;
	long *pens;
};

static void load(void)
{
	static const char *const names[] = { FUNCTIONS(AX_NAME_OF) NULL };

	loaded = ax_load_library("libharfbuzz.so.0", names, &hb);
}

/*
 * With @own_size the font has the size that its unshaped letters have. Otherwise its em is three
 * quarters of the row, since the fonts of tall scripts declare far more room than most words take.
 */
struct ax_shaper *ax_shaper_open(const char *path, int index, unsigned int height, bool own_size)
{
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	struct ax_shaper *shaper = calloc(1, sizeof(*shaper));
	hb_blob_t *blob;
	hb_face_t *face;
	unsigned int em;

	pthread_once(&once, load);
	if (shaper && loaded && !ax_is_bitmap_font(path))
		shaper->face = ax_face_open(path, index, height);
	if (!shaper || !shaper->face || !ax_face_get_em(shaper->face)) {
		ax_shaper_close(shaper);
		return NULL;
	}

	em = own_size ? ax_face_get_em(shaper->face) : height * 64 * 3 / 4;
	shaper->em = 64 * MAX(DOTS(em), 1);
	shaper->baseline = own_size ? ax_face_get_baseline(shaper->face) : DOTS(em);
	blob = hb.hb_blob_create_from_file(path);
	face = hb.hb_face_create(blob, index);
	shaper->font = hb.hb_font_create(face);
	hb.hb_font_set_scale(shaper->font, (int)shaper->em, (int)shaper->em);
	hb.hb_face_destroy(face);
	hb.hb_blob_destroy(blob);
	return shaper;
}

void ax_shaper_close(struct ax_shaper *shaper)
{
	if (!shaper)
		return;
	if (shaper->font)
		hb.hb_font_destroy(shaper->font);
	ax_face_close(shaper->face);
	free(shaper);
}

static hb_buffer_t *make_buffer(const uint32_t *chars, size_t count)
{
	hb_buffer_t *buffer = hb.hb_buffer_create();

	hb.hb_buffer_add_utf32(buffer, chars, (int)count, 0, (int)count);
	hb.hb_buffer_guess_segment_properties(buffer);
	return buffer;
}

/* Whether the font has all of the characters, and rules for their script. */
bool ax_shaper_can(const struct ax_shaper *shaper, const uint32_t *chars, size_t count)
{
	hb_face_t *face = hb.hb_font_get_face(shaper->font);
	unsigned int tag_count = HB_OT_MAX_TAGS_PER_SCRIPT;
	hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
	hb_codepoint_t glyph;
	hb_buffer_t *buffer;

	for (size_t i = 0; i < count; i++)
		if (ax_needs_glyph(chars[i]) &&
		    !hb.hb_font_get_nominal_glyph(shaper->font, chars[i], &glyph))
			return false;

	buffer = make_buffer(chars, count);
	hb.hb_ot_tags_from_script_and_language(hb.hb_buffer_get_script(buffer), HB_LANGUAGE_INVALID,
					       &tag_count, tags, NULL, NULL);
	hb.hb_buffer_destroy(buffer);
	return hb.hb_ot_layout_table_select_script(face, HB_OT_TAG_GSUB, tag_count, tags, NULL,
						   NULL) ||
	       hb.hb_ot_layout_table_select_script(face, HB_OT_TAG_GPOS, tag_count, tags, NULL,
						   NULL);
}

static void free_glyphs(struct run *run)
{
	for (unsigned int i = 0; run->placed && i < run->count; i++) {
		free((void *)run->placed[i].glyph);
		run->placed[i].glyph = NULL;
	}
}

/* Draws the glyphs with an em that is @em_down high, and gives the lines that their dots span. */
static int draw_glyphs(struct ax_shaper *shaper, struct run *run, unsigned int em_down, long *top,
		       long *bottom)
{
	int64_t pen = 0;

	free_glyphs(run);
	*top = *bottom = 0;
	for (unsigned int i = 0; i < run->count; pen += run->positions[i++].x_advance) {
		struct ax_dots *glyph = ax_face_load_shaped(shaper->face, run->infos[i].codepoint,
							    shaper->em, em_down);
		long x = DOTS(pen + run->positions[i].x_offset);
		long y = -DOTS((int64_t)run->positions[i].y_offset * em_down / shaper->em);

		if (!glyph && errno == ENOENT)
			glyph = ax_dots_new(0, 0, NULL, 0);
		if (!glyph)
			return -1;
		run->pens[i] = DOTS(pen);
		run->placed[i] = (struct ax_placed){ glyph, x, y };
		*top = MIN(*top, y + glyph->top);
		*bottom = MAX(*bottom, y + glyph->top + (long)glyph->height);
	}
	run->pens[run->count] = DOTS(pen);
	return 0;
}

/* A run that is too tall for the row is squashed, to about half at most. Its width stays. */
static int fit_glyphs(struct ax_shaper *shaper, struct run *run)
{
	long height = ax_face_get_height(shaper->face), top, bottom, baseline;
	long em = shaper->em / 64, least = MAX(em / 2, 1);

	for (;;) {
		if (draw_glyphs(shaper, run, 64 * em, &top, &bottom))
			return -1;
		if (bottom - top <= height || em <= least)
			break;
		em = MAX(MIN(em * (height + 1) / (bottom - top), em - 1), 1);
	}

	baseline = MAX(MIN(shaper->baseline, height - bottom), -top);
	for (unsigned int i = 0; i < run->count; i++)
		run->placed[i].y += baseline;
	return 0;
}

/* Adds one cell: the glyphs from glyphs[0] up to glyphs[1], for the source from @start to @end. */
static int add_cluster(const struct ax_shaper *shaper, struct ax_line *line, struct run *run,
		       const unsigned int glyphs[2], size_t start, size_t end)
{
	unsigned int first = glyphs[0], last = glyphs[1];
	struct ax_picture *picture;

	for (unsigned int i = first; i < last; i++)
		run->placed[i].x -= run->pens[first];
	picture = ax_picture_new(line, run->placed + first, last - first,
				 ax_face_get_height(shaper->face), 0);
	if (!picture)
		return -1;

	memcpy(picture->text, line->source + start,
	       MIN(end - start, AX_NOTED_CHARS) * sizeof(*picture->text));
	line->cells[line->length++] = (struct ax_cell){
		.c = line->source[start],
		.end = end,
		.width = MAX(run->pens[last] - run->pens[first], 0),
		.picture = picture,
	};
	return 0;
}

/* HarfBuzz gives the glyphs from left to right, but a line has its cells in reading order. */
static int add_clusters(const struct ax_shaper *shaper, struct ax_line *line, struct run *run,
			size_t start, size_t end, int8_t level)
{
	bool rtl = level % 2;

	for (unsigned int done = 0, next; done < run->count; done = next) {
		uint32_t cluster = run->infos[rtl ? run->count - 1 - done : done].cluster;
		size_t cluster_end = end;

		for (next = done + 1; next < run->count; next++) {
			uint32_t other = run->infos[rtl ? run->count - 1 - next : next].cluster;

			if (other != cluster) {
				cluster_end = start + other;
				break;
			}
		}
		if (add_cluster(shaper, line, run, (const unsigned int[]){
				rtl ? run->count - next : done, rtl ? run->count - done : next },
				start + cluster, cluster_end))
			return -1;
		line->cells[line->length - 1].level = level;
	}
	return 0;
}

/* Adds the line's source from @start up to @end, as at most one cell for each character. */
int ax_shaper_add(struct ax_shaper *shaper, struct ax_line *line, size_t start, size_t end,
		  int8_t level)
{
	hb_buffer_t *buffer = make_buffer(line->source + start, end - start);
	struct run run;
	int result = -1;

	hb.hb_buffer_set_direction(buffer, level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
	hb.hb_shape(shaper->font, buffer, NULL, 0);
	run.infos = hb.hb_buffer_get_glyph_infos(buffer, &run.count);
	run.positions = hb.hb_buffer_get_glyph_positions(buffer, NULL);
	run.placed = calloc(run.count + 1, sizeof(*run.placed));
	run.pens = calloc(run.count + 1, sizeof(*run.pens));
	if (run.placed && run.pens && !fit_glyphs(shaper, &run))
		result = add_clusters(shaper, line, &run, start, end, level);

	line->off_grid = true;
	free_glyphs(&run);
	free(run.placed);
	free(run.pens);
	hb.hb_buffer_destroy(buffer);
	return result;
}
