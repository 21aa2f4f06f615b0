# SPDX-License-Identifier: GPL-2.0
# 'make help' lists the targets and the variables. All output goes under build/.

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
GROUP ?= video
PYTHON ?= /usr/bin/python3

MAKEFLAGS += --no-print-directory
out := $(CURDIR)/build

cross := $(if $(CROSS_COMPILE),CC=$(CROSS_COMPILE)gcc PKG_CONFIG=$(CROSS_COMPILE)pkg-config)
# A newer compiler's warning must not stop a user's build. It does fail the tests.
userspace = $(MAKE) -C userspace O=$(out)/userspace PREFIX=$(PREFIX) WERROR=

version := $(shell sed -n 's/^VERSION := //p' userspace/Makefile)
srcdir = /usr/src/auxtext-$(version)
release = $(shell cut -d'"' -f2 $(KDIR)/include/generated/utsrelease.h)
moddir = /lib/modules/$(release)/updates/auxtext
datadir = $(PREFIX)/share/auxtext
drivers = $(filter-out %-test,$(shell cd kernel && grep '^obj-.*\.o$$' */Kbuild | \
	  sed 's|Kbuild:.* ||; s|\.o$$||'))
uapi = $(wildcard kernel/include/uapi/linux/*.h)
rules = $(PREFIX)/lib/udev/rules.d/60-auxtext.rules
# The first folder below PREFIX in which Python looks for packages.
PYTHONDIR ?= $(firstword $(filter $(PREFIX)/lib/%,$(shell $(PYTHON) -c \
	'import site; print(*site.getsitepackages())' 2>/dev/null)) $(PREFIX)/lib/python3/dist-packages)
unitdir = $(PREFIX)/lib/systemd/system

# $(call configure,TEMPLATE,TARGET)
configure = sed -e 's|@PREFIX@|$(PREFIX)|; s|@GROUP@|$(GROUP)|; s|@VERSION@|$(version)|' \
	    -e 's|@MODULES@|$(drivers)|' \
	    tools/packaging/$(1).in | install -D -m 644 /dev/stdin $(DESTDIR)$(2)

# Steps that change the running system, and so are left out under DESTDIR.
live = $(if $(DESTDIR),@:,)

.PHONY: all modules userspace overlays install install-dkms install-source install-modules \
	install-userspace install-rules install-overlays uninstall deb virtual demo test kunit lint \
	abi bench fuzz soak kernels test-packages clean help

all: modules userspace overlays ## build the modules, the library, the CLI and the overlays

modules: ## build the modules alone, in build/modules
	+tools/kbuild $(KDIR) kernel $(out)/modules

userspace: ## build the library and the CLI alone, in build/userspace
	+$(cross) $(userspace) all

overlays: ## build the overlays alone, in build/overlays
	$(MAKE) -C dt-overlays O=$(out)/overlays

install: install-modules install-userspace install-overlays ## install all, for the kernel of KDIR

install-dkms: install-source install-userspace install-overlays ## install all, with DKMS for later kernels
	$(live) dkms remove auxtext/$(version) --all >/dev/null 2>&1 || true
	$(live) dkms install auxtext/$(version) -k $(release)

install-source:
	rm -rf $(DESTDIR)$(srcdir)
	cd kernel && find . -name Kbuild -o -name '*.[ch]' | \
		xargs -I{} install -D -m 644 {} $(DESTDIR)$(srcdir)/{}
	$(call configure,dkms.conf,$(srcdir)/dkms.conf)

install-modules: modules
	install -d $(DESTDIR)$(moddir)
	install -m 644 $$(find $(out)/modules -name '*.ko' ! -name '*-test.ko') $(DESTDIR)$(moddir)
	$(live) depmod $(release)

install-userspace: userspace install-rules
	+$(cross) $(userspace) install
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/include/linux $(uapi)
	install -D -m 644 -t $(DESTDIR)$(PYTHONDIR)/auxtext userspace/python/auxtext/*.py \
		userspace/python/auxtext/py.typed
	$(live) ldconfig

install-rules:
	$(call configure,auxtext.rules,$(rules))
	$(call configure,auxtext-attach@.service,$(unitdir)/auxtext-attach@.service)
	$(call configure,auxtext-emulate@.service,$(unitdir)/auxtext-emulate@.service)

install-overlays: overlays
	install -D -m 644 -t $(DESTDIR)$(datadir)/overlays $(out)/overlays/*.dtbo
	install -m 755 tools/packaging/boot-overlays $(DESTDIR)$(datadir)
	$(live) $(datadir)/boot-overlays install

uninstall: ## remove what install put in place, for every kernel
	$(live) [ ! -d /var/lib/dkms/auxtext/$(version) ] || dkms remove auxtext/$(version) --all
	rm -rf $(DESTDIR)$(srcdir)
	$(live) [ ! -e $(datadir)/boot-overlays ] || $(datadir)/boot-overlays remove
	rm -rf $(DESTDIR)$(datadir)/overlays $(DESTDIR)$(datadir)/boot-overlays $(DESTDIR)$(rules)
	[ ! -d $(DESTDIR)$(datadir) ] || rmdir --ignore-fail-on-non-empty $(DESTDIR)$(datadir)
	rm -f $(patsubst %,$(DESTDIR)$(unitdir)/auxtext-%@.service,attach emulate)
	rm -f $(uapi:kernel/include/uapi/%=$(DESTDIR)$(PREFIX)/include/%)
	rm -rf $(DESTDIR)$(PYTHONDIR)/auxtext
	+$(userspace) uninstall
	$(live) ldconfig
	for folder in $(DESTDIR)/lib/modules/*/updates/auxtext; do \
		[ -d $$folder ] || continue; \
		rm -r $$folder && rmdir --ignore-fail-on-non-empty $${folder%/*} || exit; \
		$(if $(DESTDIR),,depmod $$(basename $${folder%/updates/*});) \
	done

deb: ## build the Debian packages, in build/deb
	@tools/deps deb
	@tools/packaging/build $(version) $(DEB_ARCH)

virtual: ## show a virtual display, and give a shell to write to it
	@! command -v dpkg >/dev/null || tools/deps build
	@$(userspace) -s -j$$(nproc) all
	@tools/virtual $(OPTIONS)

demo: ## show the displays on an emulated Raspberry Pi
	@tools/deps demo
	@tools/sim/demo $(OPTIONS)

test: ## run the quick checks, KUnit and the end-to-end tests
	@tools/deps test
	@tools/selftests/run $(KERNEL:%=--kernel %) $(TESTS)

kunit: ## run the KUnit suites alone, with the kernel's kunit.py
	@tools/deps test
	@tools/kunit $(OPTIONS)

lint: ## run the static checks
	@tools/deps lint
	@tools/lint

abi: ## check that what is released still holds
	@tools/deps abi
	@tools/abi/check

bench: ## measure bytes and time, beside plain programs
	@tools/deps test
	@tools/bench/run

fuzz: ## fuzz the parsers in userspace, for 10 minutes each
	@tools/deps fuzz
	@tools/fuzz/run

soak: ## make 100,000 updates with random faults
	@tools/deps test
	@tools/selftests/soak

kernels: ## build the modules for 6.1, 6.12 and Debian's newest backport
	@tools/deps test
	@tools/kernels

test-packages: ## install from packages and from a clone in a fresh Debian, and run the result
	@tools/deps packages
	@tools/packaging/prove

clean: ## remove build/; the cached kernels stay
	rm -rf $(out)

help: ## show this list
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 16
	@echo
	@echo 'KDIR, ARCH, CROSS_COMPILE  the kernel to build for; by default the running one'
	@echo 'PREFIX, LIBDIR, DESTDIR    where to install; by default under /usr/local'
	@echo 'PYTHONDIR                  where the Python package goes; by default below PREFIX'
	@echo 'GROUP                      who may use the devices; by default video'
	@echo 'DEB_ARCH                   what make deb builds for; by default this machine'
	@echo 'OPTIONS                    for make virtual, make demo and make kunit'
	@echo 'KERNEL, TESTS              what make test runs; KERNEL=debug adds the sanitizers'
