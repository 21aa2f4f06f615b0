# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Commands that keep running outlast a fault, and status and doctor tell of it.
. ./lib.sh
. ./cli-lib.sh

status() {
	auxtext get -d "$1" status
}

count_slowly() {
	for i in $(seq 10); do
		echo "${i}0"
		sleep 0.4
	done
}

# outlasts DESCRIPTION GLASS COMMAND...: the wire is loose for the second of four seconds.
outlasts() {
	local description=$1 wanted=$2 pid

	shift 2
	auxtext clear -d lcd
	count_slowly | "$@" 2>log &
	pid=$!
	sleep 1
	echo unplug >"$SIM/lcd/fault"
	sleep 1
	echo plug >"$SIM/lcd/fault"
	wait $pid
	check "$description outlasts a bus error, warns once and fails" "1 1 $wanted" \
		"$? $(wc -l <log) $(glass lcd | sed 's/�//g')"
}

outlasts "print --follow" "90|100" auxtext print -d lcd --follow
outlasts bar "|Vol " auxtext bar -d lcd --label Vol
outlasts scroll "Some long text t|" auxtext scroll -d lcd --interval 150 --count 1 Some long text too

auxtext set -d lcd refresh_ms 0
echo unplug >"$SIM/lcd/fault"
fails "a single print reports the error" 1 "does not answer" auxtext print -d lcd Later
check "and so does status" error "$(status lcd)"
echo plug >"$SIM/lcd/fault"
sleep 6
check "the driver tries again by itself" "ok Later|" "$(status lcd) $(glass lcd)"

auxtext scroll -d lcd Gone 2>log &
sleep 1
rmmod auxtext_st7032_i2c
ends "a display that is gone ends the command" 1 $!
modprobe auxtext-st7032-i2c

sleep 10 >/dev/vfd-raw &
auxtext set -d vfd self_test 1
check "a self-test makes status busy" busy "$(status vfd)"
diagnoses "doctor says why" 0 "vfd: text waits for a self-test"
auxtext scroll -d vfd abc &
sleep 1
kill $!
sleep 2
check "a signal ends a command that waits for it" "" "$(pidof auxtext)"
sleep 25

sh -c 'exec >/dev/vfd-raw; printf "\033=\1abc"; kill -STOP $$' &
sleep 1
diagnoses "doctor names a program that holds the wire" 1 \
	"vfd: text waits, since sh (process $!), which is stopped, has /dev/vfd-raw open"
kill -9 $!

# A user's text is no command to their terminal.

controls() {
	"$@" 2>&1 </dev/null | tr -d '\n' | od -An -tx1 -v | grep -Ec ' (0.|1.|7f|c2 9.)'
}

escape=$(printf '\033]0;x\007\302\233')
check "no message repeats a control" "0 0 0 0" "$(controls auxtext bar "$escape") \
$(controls auxtext "$escape") $(controls auxtext set -d lcd mode "$escape") \
$(controls auxtext print -d lcd "$(printf '\361\277\273\277')")"
fails "U+FFFE is only a character that no font has" 0 "(U+FFFE)" \
	auxtext print -d lcd "$(printf '\357\277\276')"

ktap cli-neighbours
finish
