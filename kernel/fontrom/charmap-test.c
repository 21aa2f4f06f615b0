// SPDX-License-Identifier: GPL-2.0
/* A selftest compares each whole encoding with iconv; these are the cases that NLS gets wrong. */
#include <kunit/test.h>

#include "charmap.c"

struct example {
	enum fontrom_encoding encoding;
	u32 codepoint;
	u32 code;	/* 0 if the encoding lacks the character */
	bool variant;	/* the code's own character is another */
};

static const struct example examples[] = {
	{ FONTROM_ISO8859_1, 0x00fc, 0xfc },
	{ FONTROM_ISO8859_1, 0x100fc },		/* the same low 16 bits */
	{ FONTROM_ISO8859_7, 0x20ac, 0xa4 },	/* added in 2003 */
	{ FONTROM_ISO8859_8, 0x05d0, 0xe0 },
	{ FONTROM_ISO8859_8, 0x20aa },		/* only in code page 1255 */
	{ FONTROM_ISO8859_10, 0x014a, 0xaf },
	{ FONTROM_ISO8859_10, 0x00af },		/* Latin-1 has it there */
	{ FONTROM_ISO8859_11, 0x0e3f, 0xdf },
	{ FONTROM_ISO8859_11, 0x20ac },		/* only in code page 874 */
	{ FONTROM_ISO8859_14, 0x010a, 0xa4 },	/* NLS gives A6h */
	{ FONTROM_ISO8859_16, 0x021b, 0xfe },
	{ FONTROM_GB2312, 0x7f8e, 0xc3c0 },
	{ FONTROM_GB2312, 0x30fb, 0xa1a4 },
	{ FONTROM_GB2312, 0x00b7, 0xa1a4, .variant = true },
	{ FONTROM_GB2312, 0x4e02 },		/* GBK 8140h */
	{ FONTROM_GB2312, 0x2170 },		/* GBK A2A1h */
	{ FONTROM_EUC_KR, 0xac00, 0xb0a1 },
	{ FONTROM_EUC_KR, 0x00b0, 0xa1c6 },	/* NLS gives one byte */
	{ FONTROM_EUC_KR, 0xac02 },		/* only in code page 949 */
	{ FONTROM_EUC_JP, 0x4e9c, 0xb0a1 },
	{ FONTROM_EUC_JP, 0x221a, 0xa2e5 },	/* NLS gives NEC's ADF5h */
	{ FONTROM_EUC_JP, 0xff5e, 0xa1c1, .variant = true },
	{ FONTROM_EUC_JP, 0x2460 },		/* only in NEC's row */
	{ FONTROM_EUC_JP, 0xff71 },		/* JIS X 0201 */
	{ FONTROM_UNICODE, 0x1ea0, 0x1ea0 },
	{ FONTROM_CHIP, 'A' },
};

static void check_example(struct kunit *test, const struct fontrom_charmap *map,
			  const struct example *example)
{
	u32 code = 0;

	KUNIT_EXPECT_EQ(test, fontrom_charmap_to_code(map, example->codepoint, &code),
			example->code != 0);
	KUNIT_EXPECT_EQ_MSG(test, code, example->code, "U+%04X", example->codepoint);
	if (example->code && !example->variant)
		KUNIT_EXPECT_EQ(test, fontrom_charmap_to_unicode(map, example->code),
				example->codepoint);
}

static void check_encoding(struct kunit *test)
{
	const struct fontrom_charset *charset = test->param_value;
	enum fontrom_encoding encoding = charset - charsets;
	struct fontrom_charmap *map = fontrom_charmap_create(encoding);

	if (map == ERR_PTR(-ENOENT))
		kunit_skip(test, "needs nls_%s", charset->nls);
	KUNIT_ASSERT_FALSE(test, IS_ERR(map));

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++)
		if (examples[i].encoding == encoding)
			check_example(test, map, &examples[i]);

	/* A character with two codes would find either. */
	for (unsigned int i = 1; map && i < map->count; i++)
		KUNIT_EXPECT_LT(test, map->pairs[i - 1].codepoint, map->pairs[i].codepoint);
	fontrom_charmap_destroy(map);
}

static void describe_charset(const struct fontrom_charset *charset, char *description)
{
	strscpy(description, charset->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(charset, charsets, describe_charset);

static struct kunit_case charmap_cases[] = {
	KUNIT_CASE_PARAM(check_encoding, charset_gen_params),
	{}
};

static struct kunit_suite charmap_suite = {
	.name = "auxtext-fontrom-charmap",
	.test_cases = charmap_cases,
};

kunit_test_suite(charmap_suite);
