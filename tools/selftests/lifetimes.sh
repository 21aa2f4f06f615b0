# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Drivers that go away while they are in use, or cannot get memory.
# sim: --kernel debug --dt lifetimes.dtso --append kmemleak=on
. ./lib.sh

rmmod auxtext_st7032_spi
ktap display-lifetimes "$(ls /sys/devices/platform/uart-bare/tty)"

succeeds "every module unloads" rmmod auxtext_fontrom auxtext_st7032_i2c auxtext_st7032 \
	auxtext_vfd_serdev auxtext_vfd_ldisc auxtext_vfd auxtext
check_leaks
finish
