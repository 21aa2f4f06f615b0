// SPDX-License-Identifier: GPL-2.0
/* The expected steps are from the datasheet's instruction table and its timing of a write. */

#include <auxtext/compat.h>
#include <kunit/test.h>
#include <linux/module.h>

#include "encode.h"

struct bench {
	struct hd44780_encoder encoder;
	struct auxtext_frame frame;
	char hex[3 * 64];
};

static const char *hex(struct bench *b)
{
	snprintf(b->hex, sizeof(b->hex), "%*ph", b->encoder.count, b->encoder.steps);
	return b->encoder.count ? b->hex : "";
}

static const char *paint(struct bench *b)
{
	auxtext_hd44780_encode_frame(&b->encoder, &b->frame);
	return hex(b);
}

/* A 20x4 on the usual backpack: P0 is RS, P1 RW, P2 E, P3 the backlight, P4 to P7 the data. */
static int bench_init(struct kunit *test)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);

	if (!b)
		return -ENOMEM;
	b->encoder.wiring = (struct hd44780_wiring){
		.rs = 0x01, .enable = 0x04, .backlight = 0x08, .data = { 0x10, 0x20, 0x40, 0x80 },
	};
	b->encoder.lcd.layout = AUXTEXT_LCD_FOLDED;
	b->encoder.lcd.columns = 20;
	b->encoder.lcd.fold = 20;
	b->encoder.lcd.lines = 2;
	b->encoder.lcd.max_gap = 1;
	b->frame.on = true;
	b->frame.backlight = true;
	for (unsigned int y = 0; y < AUXTEXT_MAX_ROWS; y++)
		memset16(b->frame.cells[y], ' ', AUXTEXT_MAX_COLUMNS);
	auxtext_hd44780_encode_start(&b->encoder, true);
	paint(b);
	test->priv = b;
	return 0;
}

static void starts_up(struct kunit *test)
{
	struct bench *b = test->priv;

	auxtext_hd44780_encode_rest(&b->encoder);
	KUNIT_EXPECT_STREQ(test, hex(b), "fb");
	auxtext_hd44780_encode_nibble(&b->encoder, 3);
	KUNIT_EXPECT_STREQ(test, hex(b), "38 3c 38");
	auxtext_hd44780_encode_start(&b->encoder, true);
	KUNIT_EXPECT_STREQ(test, hex(b), "2c 28 8c 88 0c 08 6c 68 0c 08 1c 18");
}

static void settles_rs_before_a_pulse(struct kunit *test)
{
	struct bench *b = test->priv;

	b->frame.cells[0][0] = 'A';
	KUNIT_EXPECT_STREQ(test, paint(b), "49 4d 49 1d 19");
	b->frame.cells[0][1] = 'B';
	KUNIT_EXPECT_STREQ(test, paint(b), "4d 49 2d 29");
	KUNIT_EXPECT_STREQ(test, paint(b), "");
}

static void finds_the_fourth_row_at_54h(struct kunit *test)
{
	struct bench *b = test->priv;

	b->frame.cells[3][0] = 'A';
	KUNIT_EXPECT_STREQ(test, paint(b), "dc d8 4c 48 49 4d 49 1d 19");
}

static void finds_the_ninth_of_16x1_at_40h(struct kunit *test)
{
	struct bench *b = test->priv;

	b->encoder.lcd.layout = AUXTEXT_LCD_SPLIT;
	b->encoder.lcd.columns = 16;
	b->frame.cells[0][8] = 'A';
	KUNIT_EXPECT_STREQ(test, paint(b), "cc c8 0c 08 49 4d 49 1d 19");
}

static void hides_a_cursor_beyond_the_row(struct kunit *test)
{
	struct bench *b = test->priv;

	b->frame.cursor = true;
	b->frame.x = 20;
	KUNIT_EXPECT_STREQ(test, paint(b), "");
}

static void switches_the_backlight_in_one_step(struct kunit *test)
{
	struct bench *b = test->priv;

	b->frame.backlight = false;
	KUNIT_EXPECT_STREQ(test, paint(b), "c0");
}

static void pads_each_byte(struct kunit *test)
{
	struct bench *b = test->priv;

	b->encoder.padding = 2;
	b->frame.cells[0][0] = 'A';
	KUNIT_EXPECT_STREQ(test, paint(b), "49 4d 49 1d 19 19 19");
}

static struct kunit_case hd44780_cases[] = {
	KUNIT_CASE(starts_up),
	KUNIT_CASE(settles_rs_before_a_pulse),
	KUNIT_CASE(finds_the_fourth_row_at_54h),
	KUNIT_CASE(finds_the_ninth_of_16x1_at_40h),
	KUNIT_CASE(hides_a_cursor_beyond_the_row),
	KUNIT_CASE(switches_the_backlight_in_one_step),
	KUNIT_CASE(pads_each_byte),
	{}
};

static struct kunit_suite hd44780_suite = {
	.name = "auxtext-hd44780",
	.init = bench_init,
	.test_cases = hd44780_cases,
};

kunit_test_suite(hd44780_suite);

AUXTEXT_IMPORT_KUNIT_NS();
MODULE_DESCRIPTION("KUnit tests of the HD44780 encoder");
MODULE_LICENSE("GPL");
