# SPDX-License-Identifier: GPL-2.0
# "make -C tools/mkunicode" rewrites the Unicode tables of the kernel and of the library. They are
# committed, so that users build without ICU, and get the same tables on every machine.

O ?= $(abspath ../../build/mkunicode)
PKG_CONFIG ?= pkg-config
text := ../../kernel/text
fallbacks := ../../userspace/lib/text/fallback-data.h
tables := $(text)/unicode-data.h $(text)/parse/compose-data.h $(fallbacks)

.PHONY: all
all: $(tables)

$(text)/unicode-data.h: $(O)/mkunicode
$(text)/parse/compose-data.h: $(O)/mkcompose
$(fallbacks): $(O)/mkfallbacks

$(tables):
	$< >$(O)/$(@F)
	cp $(O)/$(@F) $@

$(O)/%: packages := libutf8proc
$(O)/mkfallbacks: packages := icu-i18n icu-uc
$(O)/%: %.c
	mkdir -p $(O)
	$(CC) -O2 -D_GNU_SOURCE -Wall -Wextra -Werror $(CFLAGS) -o $@ $< \
		$$($(PKG_CONFIG) --cflags --libs $(packages))
