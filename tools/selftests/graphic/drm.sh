# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --kernel stock --oled-driver ssd130x --lcd-hz 400000 --append fbcon=map:9
# What is special about DRM, on a panel that the console has never switched on.
. ./lib.sh
# shellcheck source=tools/selftests/cli/cli-lib.sh
. ./cli-lib.sh

# lit_rows PRINT-ARGUMENT...: the rows of 16 lines in which the glass then has a lit dot.
lit_rows() {
	auxtext print -d panel "$@"
	sleep 1
	awk '/#/ { print int((NR + 15) / 16) }' "$SIM/oled/dots" | uniq | xargs
}

check "the first print leaves no noise" 2 "$(lit_rows --row 2 12:00:00)"
bytes=$(state oled bytes)
check "a second one" 2 "$(lit_rows --row 2 12:00:01)"
succeeds "sends far less than a frame" test $(($(state oled bytes) - bytes)) -le 300

# The first program to open the card is its master, as a desktop is.
exec 5<>/dev/dri/card0
fails "print notices a desktop" 1 "fb0: it is busy" auxtext print -d panel held
diagnoses "and so does doctor" 1 "PROBLEM  fb0: a desktop"
exec 5>&-
check "text shows again when the desktop has gone" 1 "$(lit_rows free)"

finish
