# SPDX-License-Identifier: GPL-2.0
O ?= $(abspath ../../build/mkrom)
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

packages := freetype2 zlib
includes := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(packages)))
objects := $(patsubst %.c,$(O)/%.o,$(wildcard *.c))

$(O)/mkrom: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(packages))

$(O)/%.o: %.c Makefile
	@mkdir -p $(O)
	$(CC) -std=gnu11 -Wall -Wextra -Werror -MMD -MP $(includes) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(objects:.o=.d)
