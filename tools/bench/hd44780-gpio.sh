# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# sim: --lcd hd44780-gpio --dt ../selftests/lcd/mainline-gpio.dtso
for module in charlcd hd44780_common hd44780; do
	insmod mainline-lcd/$module.ko || exit
done
# Its own node would be /dev/lcd too.
mknod /dev/charlcd c 10 156
./hd44780 "$@"
