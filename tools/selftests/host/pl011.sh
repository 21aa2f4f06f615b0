#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The VFD's bytes, as they leave a real UART driver. The codes are the datasheet's.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

cat >"$tmp/script" <<'EOF'
set -e
printf '\fHello\nVFD42' >/dev/vfd
echo 2 >/sys/class/auxtext/vfd/brightness
printf '\n\r\377\0\021\023' >/dev/vfd-raw
sleep 1
EOF
../sim/run --kernel "${AUXTEXT_KERNEL:?}" --log "$tmp/log" --real-uart "$tmp/script" >"$tmp/wire"
check "the script runs" 0 $?
wire=$(od -An -v -tx1 "$tmp/wire" | tr -d '\n')

# Each sequence must follow the one before.
sent() {
	if [[ $wire = *" $2"* ]]; then
		wire=${wire#*" $2"}
		result ok "$1"
	else
		result "not ok" "$1" "no '$2' in:$wire"
	fi
}

sent "ESC = 2 selects the display" "1b 3d 02"
sent "ESC @ initialises it" "1b 40"
sent "the first row's text" "48 65 6c 6c 6f"
sent "the second row's text" "56 46 44 34 32"
sent "US X 2 sets the brightness" "1f 58 02"
sent "raw bytes pass unchanged, line ends and XON/XOFF too" "0a 0d ff 00 11 13"
check "nothing follows" "" "$wire"
finish
