# SPDX-License-Identifier: GPL-2.0
# make O=DIR CC=CROSS-COMPILER builds DIR/glass, the demo's viewer in the guest.

O ?= $(abspath ../../../build/demo)
CFLAGS ?= -O2

$(O)/glass: $(wildcard *.[ch] ../../../userspace/cli/glass/*) Makefile
	@mkdir -p $(O)
	$(CC) -std=gnu11 -Wall -Wextra -Werror -D_GNU_SOURCE $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		-o $@ $(filter %.c,$^) -lpng -lz -lm
