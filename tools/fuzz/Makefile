# SPDX-License-Identifier: GPL-2.0
# make O=DIR builds the fuzzers from the drivers' and the library's own sources.

O ?= $(abspath ../../build/fuzz)
DRIVERS := ../../kernel
library := ../../userspace/lib
packages := libutf8proc fribidi freetype2 libpng zlib

.DEFAULT_GOAL := all
include ../../userspace/cli/virtual/kernel.mk

headers := $(KERNEL_H) $(KERNEL_STUBS) $(wildcard $(DRIVERS)/*/*.h $(DRIVERS)/include/*/*.h \
	$(library)/*.h $(library)/*/*.h)

flags := -std=gnu11 -O1 -g -D_GNU_SOURCE -DAUXTEXT_VERSION='"0"' -Wall -Werror \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	$(KERNEL_FLAGS) -I$(library)

.PHONY: all stubs
.SECONDARY:
all: $(O)/text $(O)/table $(O)/font $(O)/pole
stubs: $(KERNEL_STUBS)

$(O)/text: $(KERNEL_TEXT) $(wildcard $(DRIVERS)/text/parse/*.h)
$(O)/text: text-vfd.c $(addprefix $(DRIVERS)/vfd/,encode.c model.c plan.c watch.c)
$(O)/text: text.h text-lcd.c $(addprefix $(DRIVERS)/,lcd/encode.c hd44780/encode.c hd44780/rom.c \
	st7032/encode.c st7032/rom.c)
$(O)/table: $(DRIVERS)/text/table.c
$(O)/font: $(DRIVERS)/text/table.c $(wildcard $(library)/*.c $(library)/cellfont/*.c)
$(O)/pole: $(wildcard ../../userspace/cli/pole/*)

$(O)/%: %.c $(headers) Makefile
	clang $(flags) -o $@ $(filter %.c,$^) $$(pkg-config --cflags --libs $(packages))
