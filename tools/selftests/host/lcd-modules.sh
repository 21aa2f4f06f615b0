#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The modules that also need a driver of the kernel's: Adafruit's expanders, and an LED chip.
set -euo pipefail
# shellcheck source=tools/sim/common.sh
. "$(dirname "$0")/../../sim/common.sh"

cd "$top/tools/selftests"
"$top/tools/sim/run" --lcd aip31068 --dt lcd/modules.dtso --append suspend.pm_test_delay=0 \
	--add lib.sh --add cli/cli-lib.sh --add "$("$top/tools/sim/mainline-lcd")" \
	--log /dev/null <<'END'
. ./lib.sh
. ./cli-lib.sh

diagnoses "doctor misses the LED chip's driver" 1 "backlight has no driver*leds-pca963x"
insmod mainline-lcd/leds-pca963x.ko
sleep 1
check "a coloured backlight lights when its driver binds" ffffff "$(state rgb colour)"
auxtext set -d lcd backlight 0 && sleep 1
check "and follows the setting" 000000 "$(state rgb colour)"
auxtext set -d lcd backlight 1 && sleep 1
echo 0 >/sys/class/leds/pca963x:blue:backlight/brightness
echo 128 >/sys/class/leds/pca963x:green:backlight/brightness
auxtext print -d lcd orange && sleep 1
check "its colour is set through the LED class, and lasts" ff8000 "$(state rgb colour)"

modprobe auxtext-hd44780-gpio
diagnoses "doctor names a missing expander" 1 "lcd-mcp23008*pinctrl-mcp23s08"
insmod mainline-lcd/pinctrl-mcp23s08.ko
insmod mainline-lcd/pinctrl-mcp23s08_i2c.ko
sleep 2
for node in lcd-mcp23008 lcd-mcp23017; do
	ktap display-updates $node 20
	ktap display-faults $node 331
done
ktap display-soak 120 lcd-mcp23008 lcd-mcp23017

# These suites want a display to have the name of its model, so the drivers bind in that order.
driver=/sys/bus/platform/drivers/auxtext-hd44780-gpio
rmmod auxtext_st7032_i2c
for node in lcd-mcp23008 lcd-mcp23017; do
	echo $node >$driver/unbind
done
for device in lcd lcd1; do
	grep -o 'lcd-mcp230..' "$SIM/$device/state" | tr -d '\n' >$driver/bind
	ktap display-text $device
	ktap display-streams $device
done

mkdir -p /boot/firmware
: >/boot/firmware/config.txt
bus=$(cd /sys/bus/i2c/devices && echo *-0021)
auxtext setup mcp23017 --bus "${bus%-*}" --address 0x21 --yes >said 2>&1
check "setup writes the plate's line" \
	dtoverlay=auxtext-hd44780-gpio,mcp23017,bus=/adafruit-i2c,addr=0x21,columns=16,rows=2 \
	"$(cat /boot/firmware/config.txt)"
finish
END
