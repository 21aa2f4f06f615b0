# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The HD44780 on each glass, ROM, pin order and clock; and bad descriptions of it.
# sim: --lcd hd44780 --dt backpacks.dtso
. ./lib.sh
. ./lcd-lib.sh

ktap lcd-hd44780 i2c@7e804000 at-400k g8x2 g40x2 g16x1 one-line g16x4 other-pins european
check "the driver uses every instruction" unused= "$(grep ^unused= "$(model i2c@7e804000)/state")"
ktap display-updates european 60

printf '\fЖЮЯ àéÿß \\~' >"/dev/$(display european)"
check "ROM A02 has these without a slot" "ЖЮЯ àéÿß \\~" "$(first_row european)"
ktap display-rom i2c@7e804000 european

refused bad-height display-height-chars
refused bad-width display-width-chars
refused bad-rom hit,rom-code
refused bad-twice "different pins"
refused bad-pin "different pins"
refused bad-data hit,data-pins

path=$(device g8x2)
echo "${path##*/}" >/sys/bus/i2c/drivers/auxtext-hd44780/unbind
echo unplug >"$(model g8x2)/fault"
echo "${path##*/}" >/sys/bus/i2c/drivers/auxtext-hd44780/bind
name=$(display g8x2)
check "an LCD that is silent at its probe gets a node, and the log says why" "error 1" \
	"$(cat "/sys/class/auxtext/$name/status") $(dmesg | grep -c " ${path##*/}: no ACK.*0x3f")"
fails "a write reports the error" 1 "I/O error" sh -c "echo late >/dev/$name"
echo plug >"$(model g8x2)/fault"
sleep 6
check "it comes up by itself, with the text" "ok late" \
	"$(cat "/sys/class/auxtext/$name/status") $(first_row g8x2)"
finish
