#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What each display shows once the kernel has shut its devices down, or its driver has gone.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

cat >"$tmp/script" <<'EOF'
set -e
at() { basename "$(ls -d /sys/class/auxtext/* | while read -r d; do
	case $(readlink "$d") in *$1*) echo "$d" ;; esac; done)"; }
model() { dirname "$(grep -l "^node=.*$1" /sys/kernel/debug/auxtext-sim/*/state)"; }

spi=$(at spi0.1)
for value in keep clear off; do
	echo $value >/sys/class/auxtext/$spi/at_shutdown
	printf '\fstale' >/dev/$spi
	echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/unbind
	echo "$value $(xargs <"$(model serial-lcd)/text") $(grep ^display= "$(model serial-lcd)/state")"
	echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/bind
done

printf '\fstale' >/dev/$spi
echo clear >/sys/class/auxtext/$spi/at_shutdown
echo 100 >/sys/class/auxtext/$spi/idle_ms
sleep 1
echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/unbind
echo "idle $(grep ^display= "$(model serial-lcd)/state")"
echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/bind

echo clear >/sys/class/auxtext/$spi/at_shutdown
for word in one two three; do
	while printf '\f%s' $word; do :; done >/dev/$spi 2>/dev/null &
done
for setting in contrast double_height idle_ms; do
	while echo 1 && echo 0; do :; done >/sys/class/auxtext/$spi/$setting 2>/dev/null &
done
sleep 0.1
echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/unbind
wait
echo "busy [$(xargs <"$(model serial-lcd)/text")]"
echo spi0.1 >/sys/bus/spi/drivers/auxtext-st7032/bind

echo clear >/sys/class/auxtext/$spi/at_shutdown
echo off >/sys/class/auxtext/$(at fast-i2c)/at_shutdown
for name in $spi $(at fast-i2c); do printf '\f12:00' >/dev/$name; done
lcd=$(at 1-003e)
display-post $lcd 'Safe to unplug'
display-post vfd 'Safe to unplug'
EOF
../sim/run --kernel "${AUXTEXT_KERNEL:?}" --log "$tmp/log" --dt display/buses.dtso "$tmp/script" \
	>"$tmp/output"
check "the script runs" 0 $?
check "a driver that is unbound obeys at_shutdown, and lights no idle display" \
	"keep stale display=1|clear  display=1|off  display=0|idle display=0" \
	"$(grep -v ^busy "$tmp/output" | paste -sd '|')"
check "programs that go on writing do not undo it" "busy []" "$(grep ^busy "$tmp/output")"

last_glass() {
	sed -n "s|.*sim: last glass of [^:]*$1[^:]*: ||p" "$tmp/log" | sed 's/ *|/|/g'
}

check "a shutdown sends the LCD's pending text" "Safe to unplug||" "$(last_glass lcd@3e)"
check "and the VFD's" "Safe to unplug||" "$(last_glass sim-uart0)"
check "at_shutdown clear" "||" "$(last_glass serial-lcd)"
check "at_shutdown off" "||" "$(last_glass fast-i2c)"
finish
