# SPDX-License-Identifier: GPL-2.0-or-later
#
# Targets: all, check, install, uninstall, clean.

VERSION := 1.2.0
SONAME := libauxtext.so.1
LIBRARY := libauxtext.so.$(VERSION)

.DEFAULT_GOAL := all
O ?= $(abspath ../build/userspace)
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
WERROR ?= -Werror

LIB_PACKAGES := libutf8proc fribidi freetype2 libpng zlib
CLI_PACKAGES := libgpiod libpng

# Other projects' headers are not held to our warnings.
package_flags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(1)))
package_libs = $(shell $(PKG_CONFIG) --libs $(1))
objects = $(patsubst %.c,$(O)/obj/%.o,$(1))

COMMON_FLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Ilib -Wall -Wextra -Wshadow \
	-Wformat=2 -Wmissing-prototypes -Wstrict-prototypes $(WERROR)
LIB_FLAGS = -fPIC -I../kernel/include/uapi -DAUXTEXT_VERSION='"$(VERSION)"' \
	$(call package_flags,$(LIB_PACKAGES))
CLI_FLAGS = -I../kernel/include/uapi $(call package_flags,$(CLI_PACKAGES))
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
KTAP := ../tools/selftests/lib

# The virtual display has the drivers' own text pipeline and tables.
DRIVERS := ../kernel
include cli/virtual/kernel.mk
KERNEL_TABLES := $(addprefix $(DRIVERS)/,hd44780/rom.c st7032/rom.c vfd/model.c vfd/pages.c)

LIB_SOURCES := $(wildcard lib/*.c lib/*/*.c)
CLI_SOURCES := $(wildcard cli/*.c cli/*/*.c)
LIB_OBJECTS := $(call objects,$(LIB_SOURCES))
CLI_OBJECTS := $(call objects,$(CLI_SOURCES)) $(O)/obj/overlay-parts.o \
	$(patsubst ../%.c,$(O)/obj/%.o,$(KERNEL_TEXT) $(KERNEL_TABLES))
EXAMPLES := $(patsubst %.c,$(O)/%,$(wildcard examples/*.c))

COMPILE = $(CC) $(COMMON_FLAGS) $(PART_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^)
USE_LIBRARY := -L$(O) -lauxtext

all: $(O)/auxtext $(O)/dist/auxtext $(EXAMPLES)

$(O)/obj/lib/%.o: PART_FLAGS := $(LIB_FLAGS)
$(O)/obj/cli/%.o: PART_FLAGS := $(CLI_FLAGS)
$(O)/obj/tests/%.o: PART_FLAGS := $(LIB_FLAGS)
$(O)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(COMPILE)

PART_OBJECTS := $(call objects,$(wildcard cli/virtual/part*.c))
$(PART_OBJECTS): $(KERNEL_STUBS)
$(PART_OBJECTS): PART_FLAGS := $(KERNEL_FLAGS)
$(O)/obj/kernel/%.o: PART_FLAGS := $(KERNEL_FLAGS)
$(O)/obj/kernel/%.o: $(DRIVERS)/%.c $(KERNEL_STUBS) Makefile
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/$(LIBRARY): $(LIB_OBJECTS) lib/libauxtext.map
	$(LINK) -shared -Wl,-soname,$(SONAME),--version-script,lib/libauxtext.map,-z,defs \
		$(call package_libs,$(LIB_PACKAGES))
	ln -sf $(LIBRARY) $(O)/$(SONAME)
	ln -sf $(SONAME) $(O)/libauxtext.so

$(O)/overlay-parts.c: cli/board/overlay-parts.awk $(wildcard ../dt-overlays/*.dtso)
	@mkdir -p $(@D)
	awk -f $^ > $@

$(O)/obj/overlay-parts.o: PART_FLAGS := -Icli/board
$(O)/obj/overlay-parts.o: $(O)/overlay-parts.c
	@mkdir -p $(@D)
	$(COMPILE)

# The first runs where it is built. The second has no run path, and is the one to install.
$(O)/auxtext: RUN_PATH := -Wl,-rpath,'$$ORIGIN'
$(O)/auxtext $(O)/dist/auxtext: $(CLI_OBJECTS) $(O)/$(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(USE_LIBRARY) $(RUN_PATH) -pthread $(call package_libs,$(CLI_PACKAGES))

$(O)/examples/%: $(O)/obj/examples/%.o $(O)/$(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $(USE_LIBRARY) -Wl,-rpath,'$$ORIGIN/..'

# The same rules build everything again in a folder of its own, with the sanitizers.
check:
	@$(MAKE) -s O=$(O)/check CFLAGS='-O1 -g $(SANITIZE)' all $(O)/check/unit >&2
	@CC='$(CC) $(SANITIZE)' CXX='$(CXX) $(SANITIZE)' tests/run $(O)/check

$(O)/obj/ktap.o: $(KTAP)/ktap.c
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/unit: $(call objects,$(wildcard tests/*.c cli/pole/*.c)) $(LIB_OBJECTS) $(O)/obj/ktap.o
	$(LINK) $(call package_libs,$(LIB_PACKAGES))

# Pairs of a file and its installed path.
DATA := lib/auxtext.h:$(PREFIX)/include/auxtext.h \
	auxtext.1:$(PREFIX)/share/man/man1/auxtext.1 \
	auxtext.bash:$(PREFIX)/share/bash-completion/completions/auxtext \
	$(O)/$(LIBRARY):$(LIBDIR)/$(LIBRARY)
PC_FILE := $(DESTDIR)$(LIBDIR)/pkgconfig/libauxtext.pc

install: all
	install -D $(O)/dist/auxtext $(DESTDIR)$(PREFIX)/bin/auxtext
	for pair in $(DATA); do install -D -m 644 $${pair%:*} $(DESTDIR)$${pair#*:} || exit; done
	ln -sf $(LIBRARY) $(DESTDIR)$(LIBDIR)/$(SONAME)
	ln -sf $(SONAME) $(DESTDIR)$(LIBDIR)/libauxtext.so
	install -d $(dir $(PC_FILE))
	sed 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
		lib/libauxtext.pc.in > $(PC_FILE)
	chmod 644 $(PC_FILE)

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/auxtext $(PC_FILE)
	for pair in $(DATA); do rm -f $(DESTDIR)$${pair#*:}; done
	rm -f $(DESTDIR)$(LIBDIR)/$(SONAME) $(DESTDIR)$(LIBDIR)/libauxtext.so

clean:
	rm -rf $(addprefix $(O)/,obj dist examples auxtext libauxtext.* check include overlay-parts.c)

.PHONY: all check install uninstall clean
.SECONDARY:
.DELETE_ON_ERROR:

-include $(wildcard $(O)/obj/*/*.d $(O)/obj/*/*/*.d $(O)/obj/*/*/*/*.d)
