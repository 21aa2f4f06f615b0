# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --timeout 200 --kernel debug --rom nhd-multifont --dt tools.dtso
# The font ROM's commands, attach, and page with gpio-sim.
. ./lib.sh
. ./cli-lib.sh

image=/lib/firmware/auxtext-sim/nhd-multifont.bin

# bytes ADDRESS COUNT: from the image, in hex.
bytes() {
	hexdump -v -s "$1" -n "$2" -e '1/1 "%02x"' $image
}

# columns ADDRESS COUNT: the dots of a glyph of 16 rows that the image stores as columns.
columns() {
	hexdump -v -s "$1" -n "$2" -e '1/1 "%u "' $image | awk '{
		for (y = 0; y < 16; y++) {
			bit = y % 8 ? 2 * bit : 1
			for (x = 1; x <= NF / 2; x++)
				printf int($(int(y / 8) * NF / 2 + x) / bit) % 2 ? "#" : "."
			print ""
		}
	}'
}

# fonts, glyph and dump. The datasheet puts the 5x7 "A" at 264, and GB C5A6 at 0271A0h.

check "list has the ROM" "fontrom font-rom nhd-multifont 1024 KiB, 37 fonts" \
	"$(auxtext list | grep ^fontrom | xargs)"
check "fonts" "37 ascii-5x7 5x7 95 unicode" "$(auxtext fonts | awk 'NR == 1 { $1 = $1; first = $0 }
	END { print NR, first }')"
niu=$(columns $((0x271a0)) 32 | cut -c 1-15)
json="{\"char\": \"纽\", \"code\": $((0xc5a6)), \"font\": \"gb2312-15x16\""
json="$json, \"address\": $((0x271a0)), \"width\": 15, \"height\": 16"
json="$json, \"raw\": \"$(bytes $((0x271a0)) 32)\""
json="$json, \"rows\": [$(echo "$niu" | sed 's/.*/"&"/; $!s/$/, /' | tr -d '\n')]}"
check "glyph --json" "$json" "$(auxtext glyph --json 纽)"
check "by the font's own code" "$json
{\"code\": 65535, \"missing\": true}" \
	"$(auxtext glyph --json --font gb2312-15x16 --code C5A6,ffff 2>/dev/null)"
check "from a file in GB2312" "$json" \
	"$(printf '\305\246\r\n' | auxtext glyph --json --encoding GB2312 --file -)"
check "by size" "'A' ascii-5x7, code 0041, address 0x000108, 5x7" \
	"$(auxtext glyph --size 7 A | head -n 1)"
check "JSON is escaped, and in the order asked" '"\"", "\u001b", "😀", "\\",' \
	"$(auxtext glyph --json "$(printf '"\033😀\134')" 2>/dev/null |
		cut -d ' ' -f 2 | paste -sd ' ')"
check "more than one batch" 1100 \
	"$(printf %01100d 0 | auxtext glyph --size 7 --json --file - | grep -c '"code": 48,')"
fails "a missing glyph" 1 "1 of 2 glyphs missing" auxtext glyph A😀
fails "an unknown font" 1 "no font 'comic'" auxtext glyph --font comic A
fails "an unknown size" 1 "no font is 13 dots high" auxtext glyph --size 13 A
check "the glyph lookup example" "纽: gb2312-15x16
$niu" "$(example-glyph-lookup 纽)"

fails "dump shows progress" 0 "1024 of 1024 KiB" auxtext dump --progress rom.bin
succeeds "and copies the chip" cmp rom.bin $image
echo "fail-at 3" >"$SIM/rom/fault"
fails "a bus error ends it" 1 "fontrom: " auxtext dump rom.bin
succeeds "and the old file stays" cmp rom.bin $image
fails "a full disk" 1 "/dev/full: cannot write it: No space" auxtext dump /dev/full

# render

# side_by_side TEXT: the glyphs of its characters, from left to right.
side_by_side() {
	auxtext glyph "$1" | awk '/^[#.]+$/ { y = n++ % 16; rows[y] = rows[y] $0 }
		END { for (y = 0; y < 16; y++) print rows[y] }'
}

text="纽黑文显示 한국어 日本語 Привет"
succeeds "render has every glyph of a mixed text" auxtext render --size 16 -o text.png "$text"
check "and draws each in its place" "$(side_by_side "$text")" "$(auxtext render "$text")"
check "the PNG has those dots" "$(side_by_side "$text")" "$(cli-png text.png)"
check "Arabic is joined and reversed" "$(side_by_side ﻡﻼﺳ)" "$(auxtext render سلام)"
check "each line is a band" "$niu
$niu" "$(printf '纽\n纽\n' | auxtext render --file -)"
# The 5x7 font has an odd number of rows, so its last line has upper halves only.
check "a terminal gets two rows of dots to a line" "$(auxtext render --size 7 Ag)
.........." "$(cli-terminal auxtext render --size 7 Ag |
	sed 'h; s/█\|▀/#/g; s/▄\| /./g; p; g; s/█\|▄/#/g; s/▀\| /./g')"
check "but only in UTF-8" "$niu" "$(LC_ALL=C cli-terminal auxtext render 纽)"
auxtext render -o niu.pbm 纽
check "PBM" "P4 15 16 $(echo "$niu" | awk '{
	for (x = n = 0; x < 16; x++) n = 2 * n + (substr($0, x + 1, 1) == "#")
	printf "%04x", n }')" \
	"$(head -n 2 niu.pbm | xargs) $(hexdump -v -s 9 -e '1/1 "%02x"' niu.pbm)"
fails "a missing glyph is named" 1 "missing '😀'" auxtext render A😀

# attach

model=$(basename "$(dirname "$(grep -l sim-uart1 "$SIM"/vfd*/state)")")
tty=$(ls /dev/ttySIM*)
fails "parity on a mini UART" 1 "cannot do that baud rate or parity" \
	auxtext attach --parity even "$tty"
chmod 666 "$tty"
fails "attach needs root" 1 CAP_SYS_ADMIN as_nobody attach "$tty"
auxtext attach "$tty" >name &
sleep 2
check "attach names the display" vfd1 "$(cat name)"
shows "which shows text" "$model" "on a|tty" auxtext print -d vfd1 "on a" tty
fails "a second attach" 1 "in use" auxtext attach "$tty"
diagnoses "doctor is content with all parts" 0 "ok *lcd*ok *vfd*ok *vfd1*ok *fontrom"
kill $!
ends "a signal detaches" 0 $!
fails "and the display is gone" 1 "no such display" auxtext show -d vfd1
auxtext attach "$tty" >name 2>error &
sleep 2
cli-hangup "$tty"
ends "unplugging the port ends it" 1 $!
succeeds "and it says so" grep "the port is gone" error

# page

modprobe gpio-sim
mount -t configfs configfs /sys/kernel/config
keys=/sys/kernel/config/gpio-sim/keys
mkdir -p $keys/bank/line1 $keys/bank/line2
echo 4 >$keys/bank/num_lines
echo NEXT >$keys/bank/line1/name
echo PREV >$keys/bank/line2/name
echo 1 >$keys/live
chip=$(cat $keys/bank/chip_name)

# hold OFFSET SECONDS [LEVEL OTHER-LEVEL]
hold() {
	echo "pull-${3:-down}" >"/sys/bus/gpio/devices/$chip/sim_gpio$1/pull"
	sleep "$2"
	echo "pull-${4:-up}" >"/sys/bus/gpio/devices/$chip/sim_gpio$1/pull"
}

press() {
	hold "$@"
	sleep 1
}

printf '\033[1mMenu\033[m\r\nCrème brûlée with fresh berries\r\nTea\r\nBye\0' >menu.txt
auxtext page -d lcd --next NEXT --prev PREV --debounce 200 menu.txt &
sleep 2
check "page starts at the top" "Menu|Crème brûlée" "$(glass lcd)"
shows "nothing is before the first page" lcd "Menu|Crème brûlée" press 2 0.5
shows "a glitch is no press" lcd "Menu|Crème brûlée" press 1 0.001
for seconds in 0.001 0.001 0.5 0.001; do
	hold 1 $seconds
done
shows "a bouncing press is one press" lcd "with fresh|berries" sleep 1
shows "the last page" lcd "Tea|Bye" press 1 0.5
shows "nothing is after it" lcd "Tea|Bye" press 1 0.5
shows "the previous page" lcd "with fresh|berries" press 2 0.5
kill -STOP $!
press 1 0.5
shows "a press while it is busy is not lost" lcd "Tea|Bye" eval "kill -CONT $!; sleep 1"
fails "a line in use" 1 "GPIO line NEXT: it is in use" auxtext page -d lcd --next NEXT menu.txt
kill $!
ends "a signal ends it" 0 $!

auxtext page -d lcd --next NEXT menu.txt 2>log &
sleep 2
echo unplug >"$SIM/lcd/fault"
press 1 0.5
echo plug >"$SIM/lcd/fault"
shows "it outlasts a bus error" lcd "Tea|Bye" press 1 0.5
kill $!
ends "and reports it at the end" 1 $!

printf '1\n2\n3' | auxtext page -d lcd --chip "$chip" --next 0 --quit 3 --active-high - &
sleep 2
shows "a line by its offset, active high" lcd "3|" press 0 0.1 up down
shows "with one button it comes round" lcd "1|2" press 0 0.1 up down
press 3 0.1 up down
ends "the quit button" 0 $!
fails "an unknown name" 1 "no GPIO line 'UP'" auxtext page -d lcd --next UP menu.txt
fails "an unknown offset" 1 "no such line" auxtext page -d lcd --chip "$chip" --next 4 menu.txt

finish
