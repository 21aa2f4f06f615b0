#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs every KUnit module, and passes on each case's result.
# sim: --kernel debug --no-load
. ./lib.sh

# Prints a module's cases, which KUnit indents once, and its notes.
# shellcheck disable=SC2317 # called through ktap
run_suites() {
	dmesg -c >/dev/null
	modprobe "$1" || return
	dmesg | sed 's/^\[[^]]*\] //' | awk '
		/^    # Subtest: / { suite = $3 }
		/^    (not )?ok / { sub(/^    /, ""); sub(/ok [0-9]+ /, "ok 0 " suite ": "); print; next }
		/^not ok / { failed = 1 }
		/^ +[^ ]/ && !/^ +(KTAP|ok |1\.\.|# (Subtest|module):)/ { print }
		END { exit failed }'
}

for module in /lib/modules/*/extra/*-test.ko; do
	ktap run_suites "$(basename "$module" .ko)"
done
finish
