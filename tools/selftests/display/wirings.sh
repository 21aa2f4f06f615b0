# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Several displays at once, on each bus, speed and supply; and bad descriptions of them.
# sim: --dt wirings.dtso
. ./lib.sh
. ./lcd-lib.sh

modprobe gpio_backlight
sleep 1

check "seven LCDs and four VFDs, numbered" \
	"lcd lcd1 lcd2 lcd3 lcd4 lcd5 lcd6 vfd vfd-raw vfd1 vfd1-raw vfd2 vfd2-raw vfd3 vfd3-raw" \
	"$(cd /dev && echo lcd* vfd*)"

nodes="i2c@7e804000 i2c-400k-lit aqm0802a one-row-5v other-glass spi-lit spi-fast"
uarts="sim-uart0 uart-2400 uart-4800 uart-19200"
for name in /sys/class/auxtext/*; do
	printf '\f%s' "${name##*/}" >"/dev/${name##*/}"
done
for node in $nodes $uarts; do
	check "$node shows its own text" "$(display "$node")" "$(first_row "$node")"
done
for line in 2400:odd 4800:even 19200:none; do
	check "the line runs at $line" "clock_hz=${line%:*} parity=${line#*:}" \
		"$(grep -e ^clock_hz -e ^parity "$(model "uart-${line%:*}")/state" | xargs)"
done

# shellcheck disable=SC2086 # a list of names
ktap lcd-st7032 $nodes
for node in i2c@7e804000 spi-fast; do
	succeeds "$node was reset through its GPIO" grep '^resets=[1-9]' "$(model $node)/state"
done

printf '\fĉa€' >"/dev/$(display other-glass)"
check "a glass without slots shows fallbacks" ca "$(first_row other-glass | cut -c1-2)"

refused bad-width display-width-chars
refused bad-height display-height-chars
refused bad-slots sitronix,cgram-slots
refused bad-supply sitronix,supply-microvolt
refused bad-bias sitronix,bias
refused bad-ratio sitronix,follower-ratio
refused no-rs rs-gpios
refused bad-speed current-speed
refused bad-parity samsung,parity
refused uart-mini parity

# On serdev a driver cannot learn that its rate was refused, but on a tty the library can.
fails "a UART that is too slow is refused" 1 "cannot do that baud rate" \
	auxtext attach --baud 19200 "/dev/$(ls /sys/devices/platform/uart-slow/tty)"

path=$(device aqm0802a)
echo "${path##*/}" >/sys/bus/i2c/drivers/auxtext-st7032/unbind
echo unplug >"$(model aqm0802a)/fault"
echo "${path##*/}" 2>/dev/null >/sys/bus/i2c/drivers/auxtext-st7032/bind
check "without an ACK, the log names the pull-ups" 1 "$(dmesg | grep -c " ${path##*/}: .*pull-up")"

tty=$(ls /sys/devices/platform/uart-bare/tty)
ktap vfd-ldisc uart-bare "$tty"

auxtext attach "/dev/$tty" >/dev/null &
sleep 2
printf '\fattached' >/dev/vfd4
check "auxtext attach makes a display" attached "$(first_row uart-bare)"
kill $!
finish
