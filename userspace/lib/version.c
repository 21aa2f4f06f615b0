// SPDX-License-Identifier: LGPL-2.1-or-later
#include "auxtext.h"

const char *auxtext_version(void)
{
	return AUXTEXT_VERSION;
}
