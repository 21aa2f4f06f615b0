// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between Unicode and a font's own codes. The kernel's NLS tables give each code's
 * character. To go from a character to its code, we build an index from those answers, because
 * NLS's own reverse tables are faulty: they lose the Latin-1 characters of KS C 5601, send eight
 * JIS symbols to a vendor's row, and give two letters of ISO 8859-14 the codes of others.
 */
#include <linux/bsearch.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/nls.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/sort.h>

#include <auxtext/compat.h>

#include "charmap.h"

/*
 * The codes @first to @last stand for consecutive characters, starting at @codepoint. If @codepoint
 * is 0, they are unassigned.
 */
struct fontrom_run {
	u16 first;
	u16 last;
	u16 codepoint;
};

/*
 * An encoding is its NLS table, with @runs as corrections that take priority. A single-byte
 * encoding without a table starts from Latin-1 instead.
 */
struct fontrom_charset {
	const char *name;
	const char *nls;
	const struct fontrom_run *runs;
	bool two_bytes;
};

struct fontrom_pair {
	u16 codepoint;
	u16 code;
};

struct fontrom_charmap {
	const struct fontrom_charset *charset;
	struct nls_table *nls;
	unsigned int count;
	struct fontrom_pair pairs[];	/* by code point */
};

/* NLS has the edition of 1987. */
static const struct fontrom_run iso8859_7[] = {
	{ 0xa1, 0xa2, 0x2018 }, { 0xa4, 0xa4, 0x20ac }, { 0xa5, 0xa5, 0x20af },
	{ 0xaa, 0xaa, 0x037a },
	{}
};

/* For parts 8 and 11 NLS has only Windows supersets, which would need more runs than these. */
static const struct fontrom_run iso8859_8[] = {
	{ 0xa1, 0xa1, 0 }, { 0xaa, 0xaa, 0x00d7 }, { 0xba, 0xba, 0x00f7 },
	{ 0xbf, 0xde, 0 }, { 0xdf, 0xdf, 0x2017 }, { 0xe0, 0xfa, 0x05d0 },
	{ 0xfb, 0xfc, 0 }, { 0xfd, 0xfe, 0x200e }, { 0xff, 0xff, 0 },
	{}
};

static const struct fontrom_run iso8859_10[] = {
	{ 0xa1, 0xa1, 0x0104 }, { 0xa2, 0xa2, 0x0112 }, { 0xa3, 0xa3, 0x0122 },
	{ 0xa4, 0xa4, 0x012a }, { 0xa5, 0xa5, 0x0128 }, { 0xa6, 0xa6, 0x0136 },
	{ 0xa8, 0xa8, 0x013b }, { 0xa9, 0xa9, 0x0110 }, { 0xaa, 0xaa, 0x0160 },
	{ 0xab, 0xab, 0x0166 }, { 0xac, 0xac, 0x017d }, { 0xae, 0xae, 0x016a },
	{ 0xaf, 0xaf, 0x014a }, { 0xb1, 0xb1, 0x0105 }, { 0xb2, 0xb2, 0x0113 },
	{ 0xb3, 0xb3, 0x0123 }, { 0xb4, 0xb4, 0x012b }, { 0xb5, 0xb5, 0x0129 },
	{ 0xb6, 0xb6, 0x0137 }, { 0xb8, 0xb8, 0x013c }, { 0xb9, 0xb9, 0x0111 },
	{ 0xba, 0xba, 0x0161 }, { 0xbb, 0xbb, 0x0167 }, { 0xbc, 0xbc, 0x017e },
	{ 0xbd, 0xbd, 0x2015 }, { 0xbe, 0xbe, 0x016b }, { 0xbf, 0xbf, 0x014b },
	{ 0xc0, 0xc0, 0x0100 }, { 0xc7, 0xc7, 0x012e }, { 0xc8, 0xc8, 0x010c },
	{ 0xca, 0xca, 0x0118 }, { 0xcc, 0xcc, 0x0116 }, { 0xd1, 0xd1, 0x0145 },
	{ 0xd2, 0xd2, 0x014c }, { 0xd7, 0xd7, 0x0168 }, { 0xd9, 0xd9, 0x0172 },
	{ 0xe0, 0xe0, 0x0101 }, { 0xe7, 0xe7, 0x012f }, { 0xe8, 0xe8, 0x010d },
	{ 0xea, 0xea, 0x0119 }, { 0xec, 0xec, 0x0117 }, { 0xf1, 0xf1, 0x0146 },
	{ 0xf2, 0xf2, 0x014d }, { 0xf7, 0xf7, 0x0169 }, { 0xf9, 0xf9, 0x0173 },
	{ 0xff, 0xff, 0x0138 },
	{}
};

static const struct fontrom_run iso8859_11[] = {
	{ 0xa1, 0xda, 0x0e01 }, { 0xdb, 0xde, 0 }, { 0xdf, 0xfb, 0x0e3f },
	{ 0xfc, 0xff, 0 },
	{}
};

static const struct fontrom_run iso8859_16[] = {
	{ 0xa1, 0xa2, 0x0104 }, { 0xa3, 0xa3, 0x0141 }, { 0xa4, 0xa4, 0x20ac },
	{ 0xa5, 0xa5, 0x201e }, { 0xa6, 0xa6, 0x0160 }, { 0xa8, 0xa8, 0x0161 },
	{ 0xaa, 0xaa, 0x0218 }, { 0xac, 0xac, 0x0179 }, { 0xae, 0xaf, 0x017a },
	{ 0xb2, 0xb2, 0x010c }, { 0xb3, 0xb3, 0x0142 }, { 0xb4, 0xb4, 0x017d },
	{ 0xb5, 0xb5, 0x201d }, { 0xb8, 0xb8, 0x017e }, { 0xb9, 0xb9, 0x010d },
	{ 0xba, 0xba, 0x0219 }, { 0xbc, 0xbd, 0x0152 }, { 0xbe, 0xbe, 0x0178 },
	{ 0xbf, 0xbf, 0x017c }, { 0xc3, 0xc3, 0x0102 }, { 0xc5, 0xc5, 0x0106 },
	{ 0xd0, 0xd0, 0x0110 }, { 0xd1, 0xd1, 0x0143 }, { 0xd5, 0xd5, 0x0150 },
	{ 0xd7, 0xd7, 0x015a }, { 0xd8, 0xd8, 0x0170 }, { 0xdd, 0xdd, 0x0118 },
	{ 0xde, 0xde, 0x021a }, { 0xe3, 0xe3, 0x0103 }, { 0xe5, 0xe5, 0x0107 },
	{ 0xf0, 0xf0, 0x0111 }, { 0xf1, 0xf1, 0x0144 }, { 0xf5, 0xf5, 0x0151 },
	{ 0xf7, 0xf7, 0x015b }, { 0xf8, 0xf8, 0x0171 }, { 0xfd, 0xfd, 0x0119 },
	{ 0xfe, 0xfe, 0x021b },
	{}
};

/* Code page 936 reads two marks differently, and fills gaps with GBK's additions. */
static const struct fontrom_run gb2312[] = {
	{ 0xa1a4, 0xa1a4, 0x30fb }, { 0xa1aa, 0xa1aa, 0x2015 }, { 0xa2a1, 0xa2aa, 0 },
	{ 0xa6e0, 0xa6f5, 0 }, { 0xa8bb, 0xa8c0, 0 },
	{}
};

/* Code page 949 lacks the postal mark. */
static const struct fontrom_run euc_kr[] = {
	{ 0xa2e8, 0xa2e8, 0x327e },
	{}
};

/* NLS goes through code page 932, which reads six marks differently and adds NEC's row. */
static const struct fontrom_run euc_jp[] = {
	{ 0xa1c1, 0xa1c1, 0x301c }, { 0xa1c2, 0xa1c2, 0x2016 }, { 0xa1dd, 0xa1dd, 0x2212 },
	{ 0xa1f1, 0xa1f2, 0x00a2 }, { 0xa2cc, 0xa2cc, 0x00ac }, { 0xada1, 0xadfe, 0 },
	{}
};

/* Genitop's rows after GB 2312's symbols, as far as the GT21L16S1W's charts identify them. */
static const struct fontrom_run genitop[] = {
	/* Pinyin */
	{ 0xaba1, 0xaba1, 0x0101 }, { 0xaba2, 0xaba2, 0x00e1 }, { 0xaba3, 0xaba3, 0x01ce },
	{ 0xaba4, 0xaba4, 0x00e0 }, { 0xaba5, 0xaba5, 0x0113 }, { 0xaba6, 0xaba6, 0x00e9 },
	{ 0xaba7, 0xaba7, 0x011b }, { 0xaba8, 0xaba8, 0x00e8 }, { 0xaba9, 0xaba9, 0x012b },
	{ 0xabaa, 0xabaa, 0x00ed }, { 0xabab, 0xabab, 0x01d0 }, { 0xabac, 0xabac, 0x00ec },
	{ 0xabad, 0xabad, 0x014d }, { 0xabae, 0xabae, 0x00f3 }, { 0xabaf, 0xabaf, 0x01d2 },
	{ 0xabb0, 0xabb0, 0x00f2 }, { 0xabb1, 0xabb1, 0x016b }, { 0xabb2, 0xabb2, 0x00fa },
	{ 0xabb3, 0xabb3, 0x01d4 }, { 0xabb4, 0xabb4, 0x00f9 }, { 0xabb5, 0xabb5, 0x01d6 },
	{ 0xabb6, 0xabb6, 0x01d8 }, { 0xabb7, 0xabb7, 0x01da }, { 0xabb8, 0xabb8, 0x01dc },
	{ 0xabb9, 0xabb9, 0x00fc }, { 0xabba, 0xabba, 0x00ea }, { 0xabbb, 0xabbb, 0x0251 },
	{ 0xabbc, 0xabbc, 0x1e3f }, { 0xabbd, 0xabbd, 0x0144 }, { 0xabbe, 0xabbe, 0x0148 },
	{ 0xabbf, 0xabbf, 0x01f9 }, { 0xabc0, 0xabc0, 0x0261 },
	/* Special signs */
	{ 0xaca1, 0xaca1, 0x263a }, { 0xaca3, 0xaca3, 0x2665 }, { 0xaca9, 0xaca9, 0x25cb },
	{ 0xacb0, 0xacb0, 0x25b6 }, { 0xacb1, 0xacb1, 0x25c0 }, { 0xacb2, 0xacb2, 0x2195 },
	{ 0xacb3, 0xacb3, 0x203c }, { 0xacb5, 0xacb5, 0x00a7 }, { 0xacb8, 0xacb8, 0x2191 },
	{ 0xacb9, 0xacb9, 0x2193 }, { 0xacba, 0xacba, 0x2192 }, { 0xacbb, 0xacbb, 0x2190 },
	{ 0xacbc, 0xacbc, 0x221f }, { 0xacbd, 0xacbd, 0x2194 }, { 0xacbe, 0xacbe, 0x25b2 },
	{ 0xacbf, 0xacbf, 0x25bc }, { 0xacd0, 0xacd0, 0x00b0 }, { 0xacd1, 0xacd1, 0x221e },
	{ 0xacd2, 0xacd2, 0x2205 }, { 0xacd3, 0xacd3, 0x2208 }, { 0xacd4, 0xacd4, 0x2229 },
	{ 0xacd5, 0xacd5, 0x2261 }, { 0xacd6, 0xacd6, 0x2265 }, { 0xacd7, 0xacd7, 0x2264 },
	{ 0xacd8, 0xacd8, 0x2248 }, { 0xacd9, 0xacd9, 0x221a }, { 0xacda, 0xacda, 0x207f },
	{ 0xacdb, 0xacdb, 0x20ac }, { 0xacdc, 0xacdc, 0x0024 }, { 0xacdf, 0xacdf, 0x00f7 },
	/* Greek */
	{ 0xace0, 0xace1, 0x0393 }, { 0xace2, 0xace2, 0x03bb }, { 0xace3, 0xace3, 0x039c },
	{ 0xace4, 0xace4, 0x03a0 }, { 0xace5, 0xace5, 0x03a3 }, { 0xace6, 0xace6, 0x03a6 },
	{ 0xace7, 0xace7, 0x03a9 }, { 0xace8, 0xace9, 0x03b1 }, { 0xacea, 0xacea, 0x03c3 },
	{ 0xaceb, 0xaceb, 0x03b8 }, { 0xacec, 0xacec, 0x03b5 }, { 0xaced, 0xaced, 0x03c4 },
	{ 0xacee, 0xacef, 0x03c8 },
	{}
};

static const struct fontrom_charset charsets[FONTROM_ENCODINGS] = {
	[FONTROM_UNICODE] = { "unicode" },
	[FONTROM_CHIP] = { "chip" },
	[FONTROM_GENITOP] = { "chip", NULL, genitop, .two_bytes = true },
	[FONTROM_ISO8859_1] = { "iso8859-1" },
	[FONTROM_ISO8859_2] = { "iso8859-2", "iso8859-2" },
	[FONTROM_ISO8859_3] = { "iso8859-3", "iso8859-3" },
	[FONTROM_ISO8859_4] = { "iso8859-4", "iso8859-4" },
	[FONTROM_ISO8859_5] = { "iso8859-5", "iso8859-5" },
	[FONTROM_ISO8859_7] = { "iso8859-7", "iso8859-7", iso8859_7 },
	[FONTROM_ISO8859_8] = { "iso8859-8", NULL, iso8859_8 },
	[FONTROM_ISO8859_9] = { "iso8859-9", "iso8859-9" },
	[FONTROM_ISO8859_10] = { "iso8859-10", NULL, iso8859_10 },
	[FONTROM_ISO8859_11] = { "iso8859-11", NULL, iso8859_11 },
	[FONTROM_ISO8859_13] = { "iso8859-13", "iso8859-13" },
	[FONTROM_ISO8859_14] = { "iso8859-14", "iso8859-14" },
	[FONTROM_ISO8859_15] = { "iso8859-15", "iso8859-15" },
	[FONTROM_ISO8859_16] = { "iso8859-16", NULL, iso8859_16 },
	[FONTROM_GB2312] = { "gb2312", "cp936", gb2312, .two_bytes = true },
	[FONTROM_EUC_KR] = { "euc-kr", "cp949", euc_kr, .two_bytes = true },
	[FONTROM_EUC_JP] = { "euc-jp", "euc-jp", euc_jp, .two_bytes = true },
};

/* So that an initramfs has the tables too. nls_euc-jp needs nls_cp932, and does not declare it. */
MODULE_SOFTDEP("pre: nls_cp932 nls_cp936 nls_cp949 nls_euc-jp nls_iso8859-2 nls_iso8859-3 nls_iso8859-4 nls_iso8859-5 nls_iso8859-7 nls_iso8859-9 nls_iso8859-13 nls_iso8859-14 nls_iso8859-15");

/* By encoding. They do not change between the module's init and its exit. */
static struct nls_table *nls_tables[FONTROM_ENCODINGS];

/*
 * Do not call this from a probe. It may wait for modprobe, which in turn waits for every
 * asynchronous probe.
 */
void __init auxtext_rom_load_nls(void)
{
	for (unsigned int i = 0; i < FONTROM_ENCODINGS; i++)
		if (charsets[i].nls)
			nls_tables[i] = load_nls(charsets[i].nls);
}

void auxtext_rom_unload_nls(void)
{
	for (unsigned int i = 0; i < FONTROM_ENCODINGS; i++)
		unload_nls(nls_tables[i]);
}

const char *auxtext_rom_encoding_name(enum fontrom_encoding encoding)
{
	return charsets[encoding].name;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_encoding_name);

/* The NLS table that an encoding needs, or NULL. */
const char *auxtext_rom_encoding_nls(enum fontrom_encoding encoding)
{
	return charsets[encoding].nls;
}

static u16 nls_to_unicode(const struct fontrom_charmap *map, u16 code)
{
	const u8 bytes[] = { code >> 8, code & 0xff };
	int len = map->charset->two_bytes ? 2 : 1;
	wchar_t codepoint;

	if (map->nls->char2uni(bytes + sizeof(bytes) - len, len, &codepoint) != len)
		return 0;
	return codepoint;
}

/* Takes a code that a font of this encoding has. Returns 0 if it is no character. */
u32 auxtext_rom_charmap_to_unicode(const struct fontrom_charmap *map, u32 code)
{
	if (!map)
		return 0;

	for (const struct fontrom_run *run = map->charset->runs; run && run->last; run++)
		if (code >= run->first && code <= run->last)
			return run->codepoint ? run->codepoint + code - run->first : 0;

	if (map->nls)
		return nls_to_unicode(map, code);
	return map->charset->two_bytes ? 0 : code;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_charmap_to_unicode);

static int compare_pairs(const void *a, const void *b)
{
	const struct fontrom_pair *left = a, *right = b;

	return left->codepoint - right->codepoint;
}

bool auxtext_rom_charmap_to_code(const struct fontrom_charmap *map, u32 codepoint, u32 *code)
{
	const struct fontrom_pair key = { .codepoint = codepoint };
	const struct fontrom_pair *pair;

	if (!map)
		return false;
	if (map->charset == &charsets[FONTROM_UNICODE]) {
		*code = codepoint;
		return true;
	}
	if (codepoint > U16_MAX)
		return false;

	pair = __inline_bsearch(&key, map->pairs, map->count, sizeof(key), compare_pairs);
	if (pair)
		*code = pair->code;
	return pair;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_charmap_to_code);

/* Where a run corrects NLS, index both our character and NLS's, since real text uses both. */
static void index_code(struct fontrom_charmap *map, u16 code)
{
	u16 codepoint = auxtext_rom_charmap_to_unicode(map, code);
	u16 variant = map->nls ? nls_to_unicode(map, code) : 0;

	if (!codepoint)
		return;
	map->pairs[map->count++] = (struct fontrom_pair){ codepoint, code };
	if (variant && variant != codepoint)
		map->pairs[map->count++] = (struct fontrom_pair){ variant, code };
}

static unsigned int max_pairs(const struct fontrom_charset *charset)
{
	unsigned int count = charset->two_bytes ? 0 : 0x80;

	if (charset->two_bytes && charset->nls)
		count = FONTROM_ROW_CELLS * FONTROM_ROW_CELLS;
	for (const struct fontrom_run *run = charset->runs; run && run->last; run++)
		count += run->last - run->first + 1;
	return count;
}

/* Returns NULL for a numbering without a chart, and ERR_PTR(-ENOENT) if NLS lacks the table. */
struct fontrom_charmap *auxtext_rom_charmap_create(enum fontrom_encoding encoding)
{
	const struct fontrom_charset *charset = &charsets[encoding];
	struct fontrom_charmap *map;

	if (encoding == FONTROM_CHIP)
		return NULL;
	if (charset->nls && !nls_tables[encoding])
		return ERR_PTR(-ENOENT);

	map = kvzalloc(struct_size(map, pairs, max_pairs(charset)), GFP_KERNEL);
	if (!map)
		return ERR_PTR(-ENOMEM);
	map->charset = charset;
	map->nls = nls_tables[encoding];
	if (encoding == FONTROM_UNICODE)
		return map;

	if (charset->two_bytes) {
		for (u16 row = FONTROM_CELL_FIRST; row <= FONTROM_CELL_LAST; row++)
			for (u16 cell = FONTROM_CELL_FIRST; cell <= FONTROM_CELL_LAST; cell++)
				index_code(map, row << 8 | cell);
	} else {
		for (u16 code = 0x80; code <= 0xff; code++)
			index_code(map, code);
	}
	sort(map->pairs, map->count, sizeof(map->pairs[0]), compare_pairs, NULL);
	return map;
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_charmap_create);

void auxtext_rom_charmap_destroy(struct fontrom_charmap *map)
{
	kvfree(map);
}
EXPORT_SYMBOL_IF_KUNIT(auxtext_rom_charmap_destroy);
