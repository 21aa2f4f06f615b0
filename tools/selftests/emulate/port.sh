# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# auxtext emulate: what till programs send, the printer, the link, and unplugging.
# The debug kernel lacks inotify, which two of the checks need.
# sim: --kernel stock
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh
. ./emulate-lib.sh

# screen DISPLAY: the characters that the driver has, as "first|second".
screen() {
	awk '{ sub(/ +$/, ""); printf "%s%s", (NR > 1 ? "|" : ""), $0 }' "/dev/$1"
}

# program NAME STREAM VFD-ROWS LCD-ROWS: on the glass a euro sign is a user glyph.
program() {
	local rows=$3

	[ "$display" = vfd ] || rows=$4
	send "$2"
	check "$display: $1" "$rows $(echo "$rows" | sed 's/€/�/g')" \
		"$(screen "$display") $(glass "$display")"
}

# ask FORMAT: the first byte of the answer, in hex.
ask() {
	send "$1"
	timeout 1 dd if=$port bs=1 count=1 2>/dev/null | od -An -tx1 | xargs
}

echo dialout:x:20: >>/etc/group
for display in lcd vfd; do
	start -d $display
	send '\033@\033=\2\033t\23\037C\0\f\v'
	program uniCenta '\033=\2\f\vCaf\202 cr\212me   x2     Total         7,00 \325' \
		"Café crème   x2|Total         7,00 €" "Café crème   x2|Total     7,00 €"
	program Odoo '\037C\0\f\033l\1\1Whiteboard Pen      \033l\1\2            1.20 EUR' \
		"Whiteboard Pen|            1.20 EUR" "Whiteboard Pen|        1.20 EUR"
	program pyposdisplay '\037C\0\fStrawberries  12.50\325\037$\1\2Thank you' \
		"Strawberries  12.50€|Thank you" "Strawberr 12.50€|Thank you"
	program python-escpos '\033=\2\033@\033t\0To pay: 9 \033t\17\244\033=\1\033@receipt\n' \
		"To pay: 9 €|" "To pay: 9 €|"
	check "$display: a printer's status is answered" 12 "$(ask '\20\4\1')"

	send '\033=\2\033@\033&\1##\5\177\110\110\110\100\033%%\1#'
	check "$display: a user glyph" "#####|#....|#....|####.|#....|#....|#...." "$(cell $display 0)"
	send '\033@\033_\1\033l\3\2\037X\2\037E\12\037#\1\1'
	[ $display = vfd ] || check "lcd: the cursor shows in its place" "1 66" \
		"$(state lcd cursor) $(state lcd address)"
	check "$display: none of this is logged" "" "$(cat log)"
	[ $display = vfd ] || stop
done

settings() {
	(cd /sys/class/auxtext/vfd && cat brightness blink_ms annunciators | xargs)
}

# The VFD blinks in steps of 13 ms, so 500 ms become 38 steps.
check "brightness, blinking and an annunciator" "2 494 00001" "$(settings)"
send 'text\037E\377'
check "the longest blink is darkness" "|" "$(glass vfd)"
send '\037E\0'
check "and the text comes back" "|  text" "$(glass vfd)"
send '\033@'
check "a reset undoes them" "4 0 00000" "$(settings)"

send '\233\033t\1\266\336\033t\2\233\033t\3\204\033t\4\204\033t\5\257\033t\20\200\033t\21\206'
send '\033t\22\210\033t\23\325\033t\61\340\341\033t\2\360\033R\2{'
check "the code pages" "¢ｶﾞøãÂ¤€Жł€אב ä|" "$(screen vfd)"
send '\033@'
for page in $(seq 255); do
	printf '\033t%b\340' "\\0$(printf %o "$page")"
done >$port
send '\033@\033~\033~ok'
check "unknown pages and commands are named once, and iconv lacks none" \
	"ok| 1B 74 1B 7E" "$(glass vfd) $(sed 's/.*skipping the command //' log | xargs)"

printf '\033QDnews\r' >$port
sleep 2
first=$(glass vfd)
sleep 1
second=$(glass vfd)
check "a marquee moves to the left" "news| news| 1" \
	"${first##* } ${second##* } $((${#second} < ${#first}))"

send '\033@\033*\1before'
rmmod auxtext_vfd_serdev
send '\fmeanwhile'
modprobe auxtext-vfd-serdev
sleep 1
check "a display that comes back gets the screen and its settings" "meanwhile| 1 0 00000" \
	"$(glass vfd) $(settings)"
rmmod auxtext_vfd_serdev
modprobe auxtext-vfd-serdev
sleep 1
check "also if the client has been silent" "meanwhile|" "$(glass vfd)"

check "the port is the group dialout's" "660 dialout" "$(stat -Lc '%a %G' $port)"
fails "a second run leaves the first one's link" 1 "$port: it exists" auxtext emulate -d lcd $port
printf '\flast' >$port
succeeds "a signal ends it" stop
check "with the last screen, and no link" "last| gone" "$(glass vfd) $(ls $port 2>/dev/null || echo gone)"

start -d vfd
kill -9 $pid
wait $pid 2>/dev/null
start -d vfd
send 'again'
check "the link of a killed run is replaced" "again|" "$(glass vfd)"
rm $port
echo mine >$port
stop
fails "a file is not" 1 "it exists" auxtext emulate -d vfd $port
check "nor removed" mine "$(cat $port)"
ln -sf /nowhere $port
fails "nor is another link" 1 "it exists" auxtext emulate -d vfd $port
rm $port
fails "a missing folder" 1 "cannot make the link" auxtext emulate -d vfd /nowhere/pole
fails "a printer's missing folder" 1 "cannot open the printer" \
	auxtext emulate -d vfd --printer /nowhere/paper $port
chmod 644 /dev/vfd
fails "a display that may only be read" 1 "permission denied" as_nobody emulate -d vfd $port

# udev opens up the node first, and then the settings.
chmod 666 /dev/vfd /dev/ptmx
chmod -t /tmp # or root may not follow the link
auxtext set -d vfd brightness 4
as_nobody emulate -d vfd $port 2>log &
sleep 1
send '\f\037X\2not root'
chmod 666 /sys/class/auxtext/vfd/brightness
send '!'
check "it needs no root, and tries a refused setting again" "not root!| 2 1" \
	"$(glass vfd) $(auxtext get -d vfd brightness) $(grep -c 'no permission' log)"
killall auxtext
wait

# A raster picture of 256 x 512 bytes, more than any buffer on the way.
{
	printf '\033@Receipt\n\035v0\0\0\1\0\2'
	yes "$(printf '\033=\2\f')" | head -c 131072
	printf '\035VB\033'
} >receipt
mkfifo paper
sh -c 'sleep 15; exec cat' <paper >printed &
sleep 1
start -d vfd --printer paper
{ printf 'one\033=\1' && cat receipt && printf '\033=\2 two'; } >$port
check "a printer that stalls holds up no status request, and no screen" "12 one two| 0" \
	"$(ask '\20\4\1') $(glass vfd) $(wc -c <printed)"
sleep 15
succeeds "and gets every byte in the end" cmp receipt printed
stop

# A pseudo-terminal is a device that can go and come back: another run's, here.
start -d vfd --printer /dev/paper
send '\033=\1lost\033=\2\fno printer'
check "an absent printer stops no display" "no printer| 1" "$(glass vfd) $(grep -c 'No such' log)"
for receipt in first second; do
	auxtext emulate -d lcd /dev/paper &
	sleep 1
	send "\033=\1\f$receipt"
	check "a printer that is switched on gets the $receipt receipt" "$receipt|" "$(glass lcd)"
	kill $!
	wait $!
done
stop

start -d vfd --printer /dev/full
send '\033=\1lost'
send 'too\033=\2\fstill here'
check "a printer that fails is named once" "still here| 1" "$(glass vfd) $(grep -c 'No space' log)"
stop

start -d vfd --printer /dev/vfd-raw
cat "$SIM/vfd/wire" "$SIM/vfd/trace" >/dev/null
send '\fPaid\033=\1WWWW\n'
check "a printer behind the VFD gets its receipt" 1 \
	"$(xargs <"$SIM/vfd/wire" | grep -c '1b 3d 01 57 57 57 57 0a 1b 3d 02')"
check "and the text shows" "Paid|" "$(glass vfd)"
rmmod auxtext_vfd_serdev
modprobe auxtext-vfd-serdev
sleep 1
cat "$SIM/vfd/wire" >/dev/null
send 'XXXX\n'
check "also after the VFD was unplugged" "1 Paid|" \
	"$(xargs <"$SIM/vfd/wire" | grep -c '1b 3d 01 58 58 58 58 0a 1b 3d 02') $(glass vfd)"
echo fail 1000 >"$SIM/vfd/fault"
send 'dropped'
sleep 5
echo none >"$SIM/vfd/fault"
send 'YYYY'
succeeds "what a stalled line has dropped is logged" grep 'part of a receipt is lost' log
stop

ktap emulate-traffic
finish
