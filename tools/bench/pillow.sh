# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# sim: --debian --oled-driver ssd1307fb --lcd-hz 400000 --rom none --add pillow.py
set -e
cp -a pillow-root/. /
mount -t cgroup2 cgroup2 /sys/fs/cgroup
echo +memory >/sys/fs/cgroup/cgroup.subtree_control
./pillow
