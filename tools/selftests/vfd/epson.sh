# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Epson's dialect on serdev and through "auxtext attach", with and without flow control.
# sim: --vfd dm-d110 --dt epson.dtso
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh
. ./lcd-lib.sh

# The model at the node $1, and those of its settings that not all VFDs have.
settings() {
	cd "/sys/class/auxtext/$(display "$1")" &&
		echo "$(cat model):" annunc* blink_ms* self_test* | sed 's/ [a-z_]*\*//g'
}

# attaches DESCRIPTION NODE OPTION...
attaches() {
	title=$1 node=$2
	shift 2
	auxtext attach "$@" "/dev/$(ls "/sys/devices/platform/$node/tty")" >name &
	sleep 2
	printf '\f4,99 € ĉ' >"/dev/$(cat name)"
	check "$title" "$wanted" "$(first_row "$node")"
	kill $!
	wait $!
}

epson=/dev/$(ls /sys/devices/platform/bare-epson/tty)
clone=/dev/$(ls /sys/devices/platform/bare-clone/tty)
ktap vfd-epson-model bare-epson "${epson#/dev/}" bare-clone

ktap vfd-epson sim-uart0 95
ktap vfd-epson uart-paced 95
ktap vfd-epson uart-flow 95
ktap vfd-epson uart-clone 0
ktap vfd-epson uart-slots 3
succeeds "the busy line has held the UART" [ "$(state "$(basename "$(model uart-flow)")" waits)" -gt 100 ]

check "the DM-D110's settings" "dm-d110: blink_ms self_test" "$(settings uart-paced)"
check "the generic model's" "generic:" "$(settings uart-clone)"

refused uart-no-dtr CTS
refused bad-slots epson,glyph-slots
refused bad-flow epson,flow-control
diagnoses "doctor knows the models, and a missing busy line" 1 \
	"ok *vfd*dm-d110*uart-no-dtr/vfd: the display never signalled on CTS*DTR"

wanted="4,99 € $(printf '\357\277\275')"
attaches "attach --model dm-d110" bare-epson --model dm-d110 --baud 115200
attaches "with --flow-control" bare-epson --model dm-d110 --baud 115200 --flow-control
attaches "--model generic --slots 3" bare-clone --model generic --slots 3
wanted="4,99 € c"
attaches "--model generic" bare-clone --model generic

fails "an unknown model" 1 "no such model" auxtext attach --model dm-d999 "$epson"
fails "a rate that the model lacks" 1 "lacks that baud" \
	auxtext attach --model 20l203da12 --baud 38400 "$epson"
fails "slots for a model that has its own" 1 "no --slots" \
	auxtext attach --model dm-d110 --slots 3 "$epson"
fails "flow control without a model" 2 "need --model" auxtext attach --flow-control "$epson"
fails "flow control without the wire" 1 "wire its DTR" \
	auxtext attach --model generic --flow-control "$clone"
finish
