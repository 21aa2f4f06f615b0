// SPDX-License-Identifier: LGPL-2.1-or-later
/* Building strings with open_memstream(). */
#include <stdlib.h>
#include <utf8proc.h>

#include "internal.h"

void ax_put_char(FILE *stream, uint32_t c)
{
	utf8proc_uint8_t bytes[4];

	fwrite(bytes, 1, utf8proc_encode_char((utf8proc_int32_t)c, bytes), stream);
}

/* Closes the stream. Returns its string, or NULL if any write to it failed. */
char *ax_finish_string(FILE *stream, char **string)
{
	bool failed = ferror(stream);

	if (fclose(stream) || failed) {
		free(*string);
		return ax_fail_null(ENOMEM);
	}
	return *string;
}
