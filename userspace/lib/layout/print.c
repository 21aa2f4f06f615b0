// SPDX-License-Identifier: LGPL-2.1-or-later
/* Sending an update, and the two updates that most programs need. */
#include "layout.h"

int auxtext_update_send(struct auxtext_update *update)
{
	if (!update->display->writable)
		return ax_fail(EACCES);
	if (ax_place_glyphs(update) || ax_spare_slots(update) ||
	    update->display->backend->send(update))
		return -1;

	ax_update_empty(update);
	return 0;
}

int auxtext_display_print(struct auxtext_display *display, const char *const *rows, size_t count,
			  enum auxtext_align align)
{
	struct auxtext_update *update = auxtext_update_new(display);
	int result;

	if (!update)
		return -1;

	update->home = true;
	result = count > update->rows ? ax_fail(ERANGE) : 0;
	for (unsigned int row = 0; !result && row < update->rows; row++)
		result = auxtext_update_put_text(update, row, 0, update->columns,
						 row < count ? rows[row] : "", align);
	if (!result)
		result = auxtext_update_send(update);

	auxtext_update_free(update);
	return result;
}

int auxtext_display_print_row(struct auxtext_display *display, unsigned int row, const char *text,
			      enum auxtext_align align)
{
	struct auxtext_update *update = auxtext_update_new(display);
	int result;

	if (!update)
		return -1;

	result = auxtext_update_put_text(update, row, 0, update->columns, text, align);
	if (!result)
		result = auxtext_update_send(update);

	auxtext_update_free(update);
	return result;
}
