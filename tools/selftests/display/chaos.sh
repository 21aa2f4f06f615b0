# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Text, raw bytes, receipts, idling, faults, kills and unbinding at once, on four cores.
# sim: --kernel debug --smp
. ./lib.sh

ktap display-chaos 12
finish
