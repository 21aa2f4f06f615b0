# SPDX-License-Identifier: GPL-2.0-or-later
#
# Targets: all, table (the default glyph table), check, install, uninstall, clean.

VERSION := 1.0.0
SONAME := libauxtext.so.1
LIBRARY := libauxtext.so.$(VERSION)

O ?= $(abspath ../build/userspace)
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
WERROR ?= -Werror
TABLE_FONT ?= /usr/share/fonts/X11/misc/5x7.pcf.gz

LIB_PACKAGES := libutf8proc fribidi freetype2 libpng zlib
CLI_PACKAGES := libgpiod

# Other projects' headers are not held to our warnings.
package_flags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(1)))
package_libs = $(shell $(PKG_CONFIG) --libs $(1))
objects = $(patsubst %.c,$(O)/obj/%.o,$(1))

COMMON_FLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Ilib -Wall -Wextra -Wshadow \
	-Wformat=2 -Wmissing-prototypes -Wstrict-prototypes $(WERROR)
LIB_FLAGS := -fPIC -I../kernel/include/uapi -DAUXTEXT_VERSION='"$(VERSION)"' \
	$(call package_flags,$(LIB_PACKAGES))
CLI_FLAGS := $(call package_flags,$(CLI_PACKAGES))

LIB_SOURCES := $(wildcard lib/*.c)
CLI_SOURCES := $(wildcard cli/*.c)
EXAMPLES := $(patsubst %.c,$(O)/%,$(wildcard examples/*.c))

LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^)
USE_LIBRARY := -L$(O) -lauxtext

all: $(O)/auxtext $(O)/install/auxtext $(EXAMPLES)

$(O)/obj/lib/%.o $(O)/obj/table/%.o: PART_FLAGS := $(LIB_FLAGS)
$(O)/obj/cli/%.o: PART_FLAGS := $(CLI_FLAGS)
$(O)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(COMMON_FLAGS) $(PART_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(O)/$(LIBRARY): $(call objects,$(LIB_SOURCES)) lib/libauxtext.map
	$(LINK) -shared -Wl,-soname,$(SONAME),--version-script,lib/libauxtext.map,-z,defs \
		$(call package_libs,$(LIB_PACKAGES))
	ln -sf $(LIBRARY) $(O)/$(SONAME)
	ln -sf $(SONAME) $(O)/libauxtext.so

# The first runs where it is built. The second has no run path, and is the one to install.
$(O)/auxtext: RUN_PATH := -Wl,-rpath,'$$ORIGIN'
$(O)/auxtext $(O)/install/auxtext: $(call objects,$(CLI_SOURCES)) $(O)/$(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(USE_LIBRARY) $(RUN_PATH) $(call package_libs,$(CLI_PACKAGES))

$(O)/examples/%: $(O)/obj/examples/%.o $(O)/$(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(USE_LIBRARY) -Wl,-rpath,'$$ORIGIN/..'

# It runs mktable, so it needs a native build.
table: $(O)/default.psf

$(O)/mktable: $(call objects,table/mktable.c lib/stream.c $(wildcard lib/cellfont*.c))
	$(LINK) $(call package_libs,libutf8proc freetype2 zlib)

$(O)/default.psf: $(O)/mktable $(TABLE_FONT)
	$^ > $@

$(TABLE_FONT):
	@echo "$@ is missing: install xfonts-base, or set TABLE_FONT" >&2; exit 1

clean:
	rm -rf $(addprefix $(O)/,obj install examples tests auxtext libauxtext.* mktable default.psf)

.PHONY: all table check install uninstall clean
.SECONDARY:
.DELETE_ON_ERROR:

-include $(wildcard $(O)/obj/*/*.d)
