# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# sim: --dt ../selftests/buses.dtso
./displays "$@"
