# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Many users of one display on four cores, and hostile arguments.
# sim: --smp --append kmemleak=on
. ./lib.sh

for node in lcd@3e sim-uart0; do
	ktap display-rivals $node
	ktap display-abuse $node
done
check_leaks
finish
