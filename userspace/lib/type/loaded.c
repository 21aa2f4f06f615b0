// SPDX-License-Identifier: LGPL-2.1-or-later
/* HarfBuzz and fontconfig take longer to load than a whole command, so load them on demand. */
#include <dlfcn.h>
#include <string.h>

#include "fonts.h"

/* Fills the structure @functions with a pointer for each of @names, which ends with NULL. */
bool ax_load_library(const char *file, const char *const *names, void *functions)
{
	void *library = dlopen(file, RTLD_NOW | RTLD_LOCAL);

	for (size_t i = 0; library && names[i]; i++) {
		void *function = dlsym(library, names[i]);

		if (!function)
			return false;
		memcpy((char *)functions + i * sizeof(function), &function, sizeof(function));
	}
	return library;
}
