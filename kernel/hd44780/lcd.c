// SPDX-License-Identifier: GPL-2.0
/* The HD44780 on its 4-bit interface: all that does not depend on what sets the pins. */

#include <auxtext/compat.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "hd44780.h"

#define POWER_ON_MS	40
#define LONG_US		4200	/* over 4.1 ms when initialising; Home takes 2160 */
#define SHORT_US	110	/* over 100 us when initialising */
#define CLEAR_US	7000	/* an HD44780 takes 2160, and a WS0010 6200 */

/* The WS0010's instruction for text, not graphics, with the glass's supply on */
#define WS0010_TEXT_MODE	0x17
/* The bits of its Function Set that choose the Cyrillic one of its ROMs */
#define WS0010_CYRILLIC		0x02

/* A nibble that brings the controller into step, and the wait after it. */
struct sync_step {
	u8 nibble;
	u16 wait_us;
};

/*
 * Puts the interface in 4-bit mode, whether it was in 8-bit mode, in 4-bit mode, or halfway through
 * a byte. The last four nibbles are the datasheet's sequence. A healthy display would take the
 * first two of those as 33h, which switches off its second line for a moment. So 38h goes first: it
 * selects 8-bit mode and keeps both lines on.
 */
static const struct sync_step hd44780_sync[] = {
	{ 0x3, LONG_US },	/* it may complete a stray Home */
	{ 0x8, SHORT_US },
	{ 0x3, LONG_US },
	{ 0x3, SHORT_US },
	{ 0x3, SHORT_US },
	{ 0x2, SHORT_US },
	{ }
};

/* A WS0010 cannot be put back in 8-bit mode. Its datasheet resynchronises with five zeros. */
static const struct sync_step ws0010_sync[] = {
	{ 0x0, SHORT_US },
	{ 0x0, SHORT_US },
	{ 0x0, SHORT_US },
	{ 0x0, SHORT_US },
	{ 0x0, SHORT_US },
	{ 0x2, SHORT_US },
	{ }
};

static struct hd44780 *to_hd44780(struct auxtext_panel *panel)
{
	return container_of(panel, struct hd44780, panel);
}

/* The core then waits out a power-on reset, or whatever an unfinished pulse has started. */
static int hd44780_power(struct auxtext_panel *panel, bool reset)
{
	struct hd44780 *lcd = to_hd44780(panel);
	int ret;

	auxtext_hd44780_encode_rest(&lcd->encoder);
	ret = lcd->send(lcd);
	return !ret && lcd->restore ? lcd->restore(lcd) : ret;
}

static int hd44780_start(struct auxtext_panel *panel, bool reset)
{
	struct hd44780 *lcd = to_hd44780(panel);
	const struct sync_step *step = lcd->chip == CHIP_WS0010 ? ws0010_sync : hd44780_sync;
	int ret;

	for (; step->wait_us; step++) {
		auxtext_hd44780_encode_nibble(&lcd->encoder, step->nibble);
		ret = lcd->send(lcd);
		if (ret)
			return ret;
		fsleep(step->wait_us);
	}

	auxtext_hd44780_encode_start(&lcd->encoder, reset);
	ret = lcd->send(lcd);
	fsleep(reset ? CLEAR_US : LONG_US);
	return ret;
}

static int hd44780_define(struct auxtext_panel *panel, unsigned int slot,
			  const struct auxtext_dots *dots)
{
	struct hd44780 *lcd = to_hd44780(panel);

	auxtext_hd44780_encode_glyph(&lcd->encoder, slot, dots);
	return lcd->send(lcd);
}

static int hd44780_paint(struct auxtext_panel *panel, const struct auxtext_frame *frame)
{
	struct hd44780 *lcd = to_hd44780(panel);

	auxtext_hd44780_encode_frame(&lcd->encoder, frame);
	return lcd->send(lcd);
}

static const struct auxtext_ops hd44780_ops = {
	.power	= hd44780_power,
	.start	= hd44780_start,
	.define	= hd44780_define,
	.paint	= hd44780_paint,
};

static int hd44780_read_layout(struct device *dev, const struct auxtext_panel *panel,
			       struct auxtext_lcd *lcd)
{
	u32 fold = auxtext_property(dev, "internal-buffer-width", panel->columns);

	if (panel->rows != 1 && panel->rows != 2 && panel->rows != 4)
		return dev_err_probe(dev, -EINVAL, "display-height-chars must be 1, 2 or 4\n");
	if (panel->rows * panel->columns > AUXTEXT_LCD_LINES * AUXTEXT_LCD_LINE_LENGTH)
		return dev_err_probe(dev, -EINVAL,
				     "with 4 rows, display-width-chars must be at most 20\n");
	if (panel->rows == 4 &&
	    (fold < panel->columns || fold > AUXTEXT_LCD_LINE_LENGTH - panel->columns))
		return dev_err_probe(dev, -EINVAL,
				     "with this internal-buffer-width, two rows do not fit a line\n");

	if (panel->rows == 4)
		lcd->layout = AUXTEXT_LCD_FOLDED;
	else if (panel->rows == 1 && panel->columns == 16 &&
		 !device_property_read_bool(dev, "hit,one-line"))
		lcd->layout = AUXTEXT_LCD_SPLIT;
	else
		lcd->layout = AUXTEXT_LCD_PLAIN;
	lcd->lines = lcd->layout == AUXTEXT_LCD_PLAIN ? panel->rows : AUXTEXT_LCD_LINES;
	lcd->columns = panel->columns;
	lcd->fold = fold;
	return 0;
}

static int hd44780_read_rom(struct device *dev, struct hd44780 *lcd)
{
	const char *code = "a00";

	if (device_property_present(dev, "hit,rom-code") &&
	    device_property_read_string(dev, "hit,rom-code", &code))
		code = "";
	if (!auxtext_hd44780_choose_rom(&lcd->panel, code))
		return dev_err_probe(dev, -EINVAL, "hit,rom-code must be a00, a02 or cyrillic\n");
	if (lcd->chip != CHIP_WS0010)
		return 0;

	if (!strcmp(code, "a02"))
		return dev_err_probe(dev, -EINVAL, "hit,rom-code must be a00 or cyrillic\n");
	if (!strcmp(code, "cyrillic"))
		lcd->encoder.function_bits = WS0010_CYRILLIC;
	return 0;
}

/**
 * auxtext_hd44780_probe() - drive an HD44780 until its device is unbound
 * @dev: the device
 * @lcd: zeroed, but for what &struct hd44780 says that the caller sets
 *
 * Return: 0, or an error that has been logged.
 */
int auxtext_hd44780_probe(struct device *dev, struct hd44780 *lcd)
{
	int ret = auxtext_lcd_init_panel(dev, &lcd->panel);

	if (ret)
		return ret;
	lcd->panel.model = "hd44780";
	lcd->panel.ops = &hd44780_ops;
	lcd->panel.settle_ms = POWER_ON_MS;
	if (lcd->encoder.wiring.backlight)
		lcd->panel.capabilities |= AUXTEXT_CAP_BACKLIGHT;
	lcd->encoder.lit = true;

	if (lcd->chip == CHIP_WS0010) {
		lcd->panel.model = "ws0010";
		/* Its lines have 64 cells, so its hardware shift would not wrap at 40. */
		lcd->panel.capabilities &= ~AUXTEXT_CAP_SHIFT;
		lcd->encoder.extra_instruction = WS0010_TEXT_MODE;
	}

	ret = hd44780_read_layout(dev, &lcd->panel, &lcd->encoder.lcd);
	if (ret)
		return ret;
	ret = hd44780_read_rom(dev, lcd);
	if (ret)
		return ret;
	return devm_auxtext_register(dev, &lcd->panel);
}
EXPORT_SYMBOL_GPL(auxtext_hd44780_probe);

MODULE_DESCRIPTION("HD44780 character LCD, and its PCF8574 backpack");
MODULE_LICENSE("GPL");
