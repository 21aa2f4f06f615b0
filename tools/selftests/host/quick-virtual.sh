#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# auxtext virtual itself: its files, its pictures, and each kind of command on it.
# shellcheck source=tools/selftests/host/virtual-lib.sh
. ./host/virtual-lib.sh

start_virtual lcd --size 20x4 --png lcd.png
lcd=$!
export AUXTEXT_DISPLAY=$tmp/lcd

same=0
for i in $(seq 200); do
	printf '\fGrüße %d' "$i" >lcd
	[ "$(glass lcd)" != "Grüße $i|||" ] || same=$((same + 1))
done
check "show sees the text of each echo before it" 200 $same
check "its name finds it, since /dev has none like it" 20 "$(cd / && auxtext get -d lcd columns)"
shows "AUXTEXT_DISPLAY names the display" lcd "Grüße 200|              4,99 €||" \
	auxtext print --row 2 --align right '4,99 €'
check "list has it" "virtual hd44780 20x4" "$(auxtext list | awk '{ print $2, $3, $4 }')"
printf '\fx\303' >lcd
check "the end of a writer ends its half character" "x�|||" "$(glass lcd)"
check "nobody may read the pipe" 0 "$(stat -c %A lcd | tr -cd r | wc -c)"
auxtext print ĀĂĄĆĈĊČĎĐ
check "the ninth letter finds no slot" 1 "$(inexact ./lcd | grep -c 'no slot')"
shows "a bar" lcd "ĀĂĄĆĈĊČĎĐ|||##########" auxtext bar 50
auxtext print --big 8
check "big digits" "█▀█" "$(glass lcd | cut -d '|' -f 1)"
auxtext print ☃ 2>/dev/null
check "a character that no font has" "1:1 lost U+2603 '☃' (no font)" "$(inexact ./lcd)"
auxtext load-font "$top/tools/fuzz/font.bdf"
check "a font loads" 0 $?
fails "a setting that the model lacks" 1 "no setting 'contrast'; it has: at_shutdown, backlight" \
	auxtext get contrast

auxtext emulate port &
waits_for test -L port
printf '\fCoffee\037$\021\0023,50' >port
comes_to "emulate in front of it" lcd "Coffee|                3,50||"
kill $!

# Pictures. Python's zlib and the PNG specification read them, not libpng.

# dots FILE COLUMN: the top row's cell, by the middle of each dot.
dots() {
	python3 "$top/tools/selftests/host/png-dots.py" "$@"
}

printf '\f\033[LG0001f101e10101000;\0' >lcd
auxtext show >/dev/null
check "--png is current" ".....|#####|#....|####.|#....|#....|#....|....." "$(dots lcd.png 0)"
auxtext set idle_ms 1
sleep 0.1
auxtext show >/dev/null
check "an idle display is dark" "$(printf '.....|%.0s' {1..7})....." "$(dots lcd.png 0)"
auxtext set idle_ms 0

wakeups() {
	awk '/ctxt_switches/ { n += $2 } END { print n }' "/proc/$lcd/status"
}

sleep 0.2
before=$(wakeups)
sleep 1
check "it never runs while nothing happens" "$before" "$(wakeups)"
check "and says nothing without a terminal" "" "$(cat lcd.log)"

# on_terminal COLUMNS ROWS: the last picture of an H, without its escapes.
on_terminal() {
	script -qec "stty cols $1 rows $2; auxtext virtual --size 8x1 tty &
		until [ -p tty ]; do sleep 0.01; done; auxtext print -d ./tty H; kill \$!; wait" /dev/null |
		sed 's/\x1b\[[0-9;?]*[a-zA-Z]//g; s/\x1b[78]//g; s/\r//' | tac | sed '/╭/q' | tac
}

check "a large terminal gets blocks" "│ █   █ " "$(on_terminal 80 24 | sed -n 2p | cut -c 1-14)"
check "a narrow one braille" 4 "$(on_terminal 40 24 | grep -c .)"
check "a tiny one the text" "│ H        │" "$(on_terminal 20 24 | sed -n 2p)"

# A graphic panel

start_virtual oled --model graphic --size 64x32
shows "a graphic panel takes any script" oled "温度 21|안녕" auxtext print -d ./oled "温度 21" 안녕
check "in the size that was asked for" 8x2 \
	"$(AUXTEXT_DISPLAY=./oled auxtext list | awk '{ print $4 }')"
echo lost >oled
auxtext show -d ./oled >/dev/null
succeeds "but says that it takes no echo" grep "use 'auxtext print'" oled.log

# Its files

fails "it cannot change the saved settings of the real lcd" 1 "has no saved settings" \
	auxtext set --forget mode
fails "a second run leaves the first one's path" 1 "lcd: it exists" auxtext virtual lcd
auxtext scroll --interval 1000 long 2>log &
scroll=$!
waits_for sh -c "auxtext show | grep -q ng"
kill -9 $lcd
ends "a command ends when the display is killed" 1 $scroll
wait $lcd 2>/dev/null
fails "which is then gone" 1 "the device is gone" auxtext show
auxtext virtual lcd &
lcd=$!
waits_for auxtext show >/dev/null 2>&1
shows "a killed run's files are replaced" lcd "again|" auxtext print again
kill $lcd
ends "a signal ends it" 0 $lcd
check "and removes them" "" "$(ls -d lcd lcd.virtual 2>/dev/null)"
echo mine >lcd
fails "a file in the way stays" 1 "it exists" auxtext virtual lcd
long=$(printf 'folder%.0s' {1..30})
mkdir "$long"
start_virtual "$long/lcd"
shows "a path may be longer than a socket's address" "$long/lcd" "long|" \
	auxtext print -d "$long/lcd" long

while IFS='|' read -r message arguments; do
	read -ra arguments <<<"$arguments"
	fails "virtual ${arguments[*]}" 2 "$message" auxtext virtual "${arguments[@]}" new
done <<-'EOF'
	as in 20x4|--size 20
	4 rows of up to 20|--size 40x4
	up to 40 columns|--size 41x1
	1 or 2 rows|--model st7032 --size 20x4
	is 20x2|--model generic --size 16x2
	up to 1024x1024|--model graphic --size 2000x8
	--model takes hd44780|--model oled
	--rom takes a00|--rom a01
EOF
finish
