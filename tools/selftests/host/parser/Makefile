# SPDX-License-Identifier: GPL-2.0
# make O=DIR builds these tests with the kernel's own sources.

DRIVERS := ../../../../kernel
.DEFAULT_GOAL := all
include ../../../../userspace/cli/virtual/kernel.mk

sources := grid.c ../../lib/ktap.c $(KERNEL_TEXT)
headers := grid.h $(KERNEL_H) $(KERNEL_STUBS) $(wildcard $(DRIVERS)/text/*.h \
	$(DRIVERS)/text/parse/*.h $(DRIVERS)/include/*/*.h)
flags := -std=gnu11 -D_GNU_SOURCE -Wall -Werror -fsanitize=address,undefined \
	-fno-sanitize-recover=all $(KERNEL_FLAGS)

.PHONY: all
all: $(O)/vterm $(O)/clusters

$(O)/%: %.c $(sources) $(headers) Makefile
	$(CC) $(flags) -o $@ $< $(sources) -lutf8proc -lvterm
