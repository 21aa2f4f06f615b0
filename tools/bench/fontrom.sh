# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# sim: --rom nhd-multifont --dt fontrom.dtso
modprobe spidev && ./fontrom
