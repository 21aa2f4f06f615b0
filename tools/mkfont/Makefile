# SPDX-License-Identifier: GPL-2.0
# "make -C tools/mkfont" rewrites the font tables and the manual's sheet from art/.
# They are committed, so that the modules build with kernel headers alone.

O ?= $(abspath ../../build/mkfont)
PKG_CONFIG ?= pkg-config

packages := libutf8proc fribidi libpng
art := $(patsubst %,art/%.txt,ascii latin vietnamese greek cyrillic hebrew arabic signs symbols \
	blocks)

.PHONY: update
.DELETE_ON_ERROR:
update: $(O)/font-data.h $(O)/rom-font.h $(O)/font-sheet.png
	cp $(O)/rom-font.h ../../userspace/cli/virtual
	cp $(O)/font-data.h ../../kernel/text
	cp $(O)/font-sheet.png ../../Documentation/images

$(O)/font-data.h: $(O)/mkfont $(art)
	$< table $(art) >$@

$(O)/rom-font.h: $(O)/mkfont art/rom.txt
	$< table art/rom.txt >$@

$(O)/font-sheet.png: $(O)/mkfont samples.txt $(art)
	$< sheet $(art) <samples.txt >$@

$(O)/mkfont: $(wildcard *.[ch]) Makefile
	mkdir -p $(O)
	$(CC) -O1 -D_GNU_SOURCE -Wall -Wextra -Werror $(CFLAGS) -o $@ $(filter %.c,$^) \
		$$($(PKG_CONFIG) --cflags --libs $(packages))
