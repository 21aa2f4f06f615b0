// SPDX-License-Identifier: GPL-2.0
/* One user of /dev/lcd does not change what another has put there. */
#include <auxtext.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../lib/display.h"
#include "../lib/model.h"

/* In an update of its own. The picture is @bits in the top row. */
static int put_picture(struct auxtext_display *display, unsigned int column, uint8_t bits)
{
	const uint8_t dots[AUXTEXT_CELL_ROWS] = { bits };
	struct auxtext_update *update = auxtext_update_new(display);
	int error = 0;

	if (auxtext_update_put_dots(update, 0, column, dots) || auxtext_update_send(update))
		error = errno;
	auxtext_update_free(update);
	return error;
}

static void test_dots(void)
{
	struct auxtext_display *display = auxtext_display_open("lcd");
	struct auxtext_update *update;
	unsigned int right = 0;

	auxtext_display_print(display, NULL, 0, AUXTEXT_ALIGN_START);
	for (unsigned int x = 0; x < 8; x++)
		put_picture(display, x, x + 1);
	ktap_int(ENOSPC, put_picture(display, 8, 9), "a ninth picture on the screen is refused");
	ktap_int(0, put_picture(display, 8, 1), "but not one that is there already");
	ktap_int(0, put_picture(display, 7, 10), "nor one that replaces another");
	for (unsigned int x = 0; x < 9; x++)
		right += !strcmp(model_cell("lcd", 0, x),
				 text_printf("%02x00000000000000", x == 7 ? 10 : x % 8 + 1));
	ktap_int(9, right, "no update has changed a picture outside it");
	auxtext_display_close(display);

	display = auxtext_display_open("lcd");
	update = auxtext_update_new(display);
	for (uint8_t x = 0; x < 16; x++)
		auxtext_update_put_dots(update, 0, x, (const uint8_t[AUXTEXT_CELL_ROWS]){ 20 + x / 2 });
	ktap_int(0, auxtext_update_send(update), "an update may replace all eight at once");
	auxtext_update_free(update);
	auxtext_display_close(display);
}

static void test_fsync(void)
{
	int writer = display_open("lcd", O_WRONLY), reader = display_open("lcd", O_RDONLY);

	display_put(writer, "\fKettle\n97 C");
	display_put(writer, "\fMettle\n");
	fsync(reader);
	model_check("lcd", "Mettle|97 C", "", 0, "a reader's fsync() blanks no row that is held");
	fsync(writer);
	model_check("lcd", "Mettle|", "", 0, "a writer's does");
}

int main(void)
{
	test_dots();
	test_fsync();
	return ktap_finish();
}
