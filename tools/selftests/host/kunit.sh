#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites, built in and run by the kernel's own kunit.py.
. ./lib.sh

log=$(mktemp)
trap 'rm -f "$log"' EXIT

../kunit >"$log" 2>&1
status=$?
while read -r _ verdict name; do
	case $verdict in
	"[PASSED]") result ok "$name" ;;
	"[FAILED]" | "[SKIPPED]" | "[CRASHED]") result "not ok" "$verdict $name" ;;
	esac
done <"$log"
[ $status = 0 ] || sed 's/^/# /' "$log"
check "kunit.py accepts the configuration and the results" 0 $status
finish
