#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# tools/sim/run passes on a script's output and status, and fails on each fault.
# sim: --kernel debug
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# guest SCRIPT OPTION...: sets $status, and fills $tmp/out and $tmp/err.
guest() {
	echo "$1" >"$tmp/script"
	../sim/run --log "$tmp/log" "${@:2}" "$tmp/script" >"$tmp/out" 2>"$tmp/err"
	status=$?
}

printf %b "$(printf '\\x%02x' {0..255})" >"$tmp/bytes"
guest 'cat bytes; echo oops >&2; sleep 9999 & exit 7' --kernel debug --no-load --add "$tmp/bytes"
check "the status is the script's" 7 $status
succeeds "all 256 bytes pass through standard output" cmp "$tmp/bytes" "$tmp/out"
check "standard error is the script's" oops "$(cat "$tmp/err")"

# Function set 3Ch asks for two rows at double height, which the ST7032 forbids.
guest 'modprobe i2c-dev; i2ctransfer -y 1 w2@0x3e 0x00 0x3c; true' --kernel debug --no-load
check "a protocol violation fails the run" 125 $status
succeeds "the violation is shown" grep -q '^lcd/violations: ' "$tmp/err"

# The lock order goes first, since a KASAN report turns lockdep off.
# shellcheck disable=SC2016 # for the guest to expand
guest 'for bug in lock-order warn use-after-free bounds; do
	modprobe provoke bug=$bug && rmmod provoke || exit
done; dmesg -c >/dev/null' --kernel debug --no-load
check "kernel warnings fail the run, though the script cleared the log" 125 $status
for report in "WARNING: CPU" "KASAN: slab-use-after-free" "UBSAN: array-index-out-of-bounds" \
	"circular locking dependency"; do
	succeeds "the run shows '$report'" grep -q "$report" "$tmp/err"
done

guest 'while :; do :; done' --kernel debug --timeout 2
check "a hang fails the run" 125 $status
succeeds "the time-out is shown" grep -q 'timed out after 2 s' "$tmp/err"

guest 'reboot -f' --kernel debug --no-load
check "a guest that ends early fails the run" 125 $status
finish
