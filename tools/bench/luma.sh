# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# sim: --debian --oled-driver ssd130x --lcd-hz 400000 --rom none --add luma-clock.py
# The bus bytes of a minute of a clock: one "auxtext print --row" a second, beside luma.oled.
set -e
cp -a pillow-root/. /
modprobe i2c-dev

bytes() {
	sleep 0.2
	sed -n 's/^bytes=//p' /sys/kernel/debug/auxtext-sim/oled/state
}

auxtext print -d panel --row 2 12:00:00
start=$(bytes) most=0
last=$start
for second in {1..60}; do
	auxtext print -d panel --row 2 "$(printf 12:%02d:%02d $((second / 60)) $((second % 60)))"
	now=$(bytes)
	most=$((now - last > most ? now - last : most)) last=$now
done

echo 1-003c >/sys/bus/i2c/devices/1-003c/driver/unbind
luma=$(python3 luma-clock.py)

echo "Bus bytes a second, SSD1306 under ssd130x"
echo "auxtext    $(((last - start) / 60)), and at most $most"
echo "luma.oled  $luma"
[ $most -le 300 ]
