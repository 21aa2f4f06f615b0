#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Our drivers on the Pi's own i2c-bcm2835 and spi-bcm2835. QEMU records the I2C bytes, and a second
# boot plays them to the LCD's model. It does not record their times, so a pause follows each transfer.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# Turns QEMU's trace into a script.
replay() {
	echo 'set -e; modprobe i2c-dev; sleep 1'
	awk 'match($0, /addr:0x../) { address = substr($0, RSTART + 5, 4) }
	/^i2c_send / { sub(/.*data:/, ""); bytes = bytes " " $0; count++ }
	/^i2c_event finish/ && count {
		print "i2ctransfer -y 1 w" count "@" address bytes "; sleep 0.25"
		bytes = ""; count = 0
	}' "$tmp/trace"
	echo "sed 's/ *\$//' /sys/kernel/debug/auxtext-sim/lcd/text"
}

cat >"$tmp/script" <<'END'
set -e
for bus in i2c spi; do
	ls -d /sys/bus/platform/drivers/$bus-bcm2835/*.$bus >/dev/null
done
auxtext print -d lcd 'Kettle 97' 'Grün'
auxtext print -d lcd --row 1 'Kettle 98'
auxtext get -d lcd status
END

while IFS=: read -r lcd rows; do
	check "$lcd: the Pi's I2C driver takes every update" ok \
		"$(../sim/run --lcd "$lcd" --real-buses "$tmp/trace" --log /dev/null "$tmp/script")"
	replay >"$tmp/replay"
	check "$lcd: its bytes give the right screen, and break no rule" "$rows" \
		"$({ ../sim/run --lcd "$lcd" --no-load --log /dev/null "$tmp/replay" || echo failed; } | paste -sd '|')"
done <<-'END'
	st7032:Kettle 98|Grün
	hd44780=20x4:Kettle 98|Grün||
END

# QEMU does not pass the chip select on, so its flash goes on with the first read for ever. The
# trace tells from which address it answered.
seq 1 200000 | head -c 1M >"$tmp/image"
raw=$(echo 'auxtext glyph --font ascii-8x16 --json F' |
	../sim/run --rom "lm6063n=$tmp/image" --real-buses "$tmp/trace" --log /dev/null |
	sed 's/.*"raw": *"\([^"]*\)".*/\1/')
# The datasheet has 8x16 ASCII at C00h, from the space, so READ (03h) finds F at E60h.
answered=$(awk '/^m25p80/ {
	if (sent ~ / 0x3 0x0 0xe 0x60$/) print $(NF - 2)
	sent = substr(sent, length(sent) - 20) " " $NF
}' "$tmp/trace" | tail -n 1)
check "the Pi's SPI driver sends a glyph's address, and brings the answer back" \
	"$(od -An -tx1 -j "${answered:-no READ}" -N 16 "$tmp/image" | tr -d ' ')" "${raw:-nothing}"
finish
