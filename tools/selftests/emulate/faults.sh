# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# auxtext emulate outlasts stalls, dead clients and printers that are not ready.
# sim: --kernel stock
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh
. ./emulate-lib.sh

# picture SIZE: the head of a raster picture of 64 x 256 bytes, and SIZE bytes of it.
picture() {
	printf '\033=\1\035v0\0\100\0\0\1'
	head -c "$1" /dev/zero | tr '\0' p
}

seconds() {
	cut -d. -f1 /proc/uptime
}

# ends_within DESCRIPTION SECONDS SIGNALS
ends_within() {
	local start

	start=$(seconds)
	for _ in $(seq "$3"); do
		kill $pid
		sleep 0.2
	done
	wait $pid
	check "$1" "0 1" "$? $(($(seconds) - start <= $2))"
}

start -d lcd
printf '\f%s' '10 x 12.50    125.00-10% 125.00   -12.50' >$port
sleep 1
check "no number is cut" "x 12.50 125.00|125.00 -12.50" "$(glass lcd)"
stop

# A printer behind the VFD

start -d vfd --printer /dev/vfd-raw
send '\fTotal 3.50'
echo fail-at 500 >"$SIM/vfd/fault"
{ printf '\033=\1' && yes 'Coffee 3.50' | head -n 100 && printf '\033=\2'; } >$port
printf '\fNext customer' >$port
sleep 5
check "text goes on after a stall in a receipt, which is logged" "Next customer| 1" \
	"$(glass vfd) $(grep -c 'part of a receipt is lost' log)"

for i in $(seq 20); do
	printf '\033=\1\20\4\1\033=\2'
	[ "$i" != 10 ] || printf '\fPolled'
	sleep 0.1
done >$port &
sleep 1.5
check "and while the printer's status is polled" "Polled|" "$(glass vfd)"
wait $!
for i in $(seq 200); do
	printf '\033=\1\0\033=\2'
	[ "$i" != 10 ] || printf '\fTrickle'
	sleep 0.1
done >$port &
sleep 13
check "or other bytes trickle to it" "Trickle|" "$(glass vfd)"
wait $!

picture 1000 >$port
auxtext print -d vfd 'From elsewhere'
sleep 12
check "a client that dies in a picture gives the wire back" "From elsewhere| 1" \
	"$(glass vfd) $(grep -c 'stopped inside a command' log)"

send '\033=\2\fSlow'
cat "$SIM/vfd/wire" >/dev/null
{
	picture 0
	for _ in $(seq 16); do
		head -c 1024 /dev/zero | tr '\0' p
		auxtext print -d vfd Waiting
		sleep 5
	done
	printf '\033=\2'
} >$port
sleep 1
check "a slow picture arrives in one piece, and then the text" "16384 Waiting|" \
	"$(tr '\n' ' ' <"$SIM/vfd/wire" | grep -o '\(70 \)\{200,\}' | wc -w) $(glass vfd)"

send '\033=\1\035v0\0\10\0\1\0\033=\2XXXXX\033=\2'
sleep 2
check "a picture that selects the VFD leaves nothing on it" "Waiting|" "$(glass vfd)"

{ printf '\033=\1' && yes 'Coffee 3.50' | head -c 10000; } >$port
before=$(state vfd printer_bytes)
stop
sleep 5
check "a signal lets a receipt finish" 1 $(($(state vfd printer_bytes) - before > 9000))
start -d vfd --printer /dev/vfd-raw
{ printf '\033=\1' && yes 'Coffee 3.50' | head -c 40000; } >$port
ends_within "a second signal does not" 2 2
succeeds "and the rest is logged" grep 'bytes were not printed' log
sleep 5
auxtext set -d vfd self_test 1
start -d vfd
send '\fwaits'
ends_within "a signal ends it in a self-test" 2 1
sleep 25

# Clients that die

start -d lcd --printer paper
picture 1000 >$port
sleep 1
send '\033=\2\033@Restarted'
check "a till that restarts in its picture gets the display" "Restarted| 0" \
	"$(glass lcd) $(grep -c Restarted paper)"
picture 1000 >$port
for i in $(seq 12); do
	for byte in '\020' '\04' '\01' '\033' '=' '\02' '\f' "$i"; do
		printf %b "$byte"
		sleep 0.15
	done >$port
done
check "also one that polls first, and writes a byte at a time" "12|" "$(glass lcd)"
printf '\035v0\0\100\0\0\1' >$port
for i in $(seq 12); do
	send "\fclock $i"
done
check "also one that selects nothing" "clock 12|" "$(glass lcd)"
send '\033=\1receipt\n'
send '\fFor the display'
send '\fAgain'
check "text for a printer that was left selected is logged once" 1 "$(grep -c 'left selected' log)"
emulate-suspend $port
timeout 2 printf '\033=\2\fFlows' >$port
sleep 1
check "one client's TCOOFF does not block the next" "Flows|" "$(glass lcd)"
stop

# Printers that are not ready

mkfifo spool
start -d lcd --printer spool
send '\033=\1kept\033=\2\fNot ready'
check "a pipe with no reader is logged, and waited for" "Not ready| 1 kept" \
	"$(glass lcd) $(grep -c 'until the printer is ready' log) $(timeout 2 head -c 4 spool)"
# shellcheck disable=SC2217 # it holds the pipe open, and reads nothing
sleep 100 <spool &
{ printf '\033=\1' && yes 'Coffee 3.50' | head -c 1300000 && printf '\033=\2\fPast it'; } >$port &
sleep 20
check "a printer that takes nothing does not stop the text" "Past it| 1" \
	"$(glass lcd) $(grep -c 'bytes were not printed' log)"
ends_within "nor the end" 2 1

sleep 3 >/dev/vfd-raw &
sleep 1
start -d lcd --printer /dev/vfd-raw
cat "$SIM/vfd/wire" >/dev/null
send '\033=\1WW\033=\2'
sleep 2
check "a raw node that is busy gets the receipt later" 1 \
	"$(xargs <"$SIM/vfd/wire" | grep -c '1b 3d 01 57 57 1b 3d 02')"
stop

auxtext emulate -d vfd /tmp/serial &
serial=$!
sleep 1
stty -F /tmp/serial opost echo
start -d lcd --printer /tmp/serial
during=$(stty -F /tmp/serial -a | grep -ow -e '-\?opost')
stop
check "a serial printer gets its settings back" "-opost opost" \
	"$during $(stty -F /tmp/serial -a | grep -ow -e '-\?opost')"

# Restarts

start -d lcd
kill -9 $serial $pid
wait $serial $pid 2>/dev/null
auxtext emulate -d vfd /tmp/other &
auxtext emulate -d vfd /tmp/another &
sleep 1
start -d lcd
send '\ffor the lcd'
check "a killed run's link is replaced though its terminal is in use" "for the lcd|" "$(glass lcd)"
chmod 666 $port
sleep 1
fails "a live one is not, even after a chmod" 1 "it exists" auxtext emulate -d vfd $port
killall auxtext
sleep 1

settings() {
	(cd /sys/class/auxtext/vfd && cat brightness blink_ms | xargs)
}

auxtext set -d vfd brightness 1
auxtext set -d vfd blink_ms 520
start -d vfd
send '\fHello'
check "text leaves the display's settings" "1 520" "$(settings)"
send '\033@'
check "and a reset undoes them" "4 0" "$(settings)"
stop
finish
