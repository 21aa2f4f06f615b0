# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# sim: --kernel stock --oled-driver ssd130x --lcd-hz 400000 --rom none --dt roms.dtso
# sim: --add /usr/share/unifont/unifont.hex
model=ssd130xdrmfb
# shellcheck source=tools/selftests/graphic/panel-lib.sh
. ./panel-lib.sh
finish
