# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# How characters find their dots.
. ./lib.sh

ktap display-glyphs
finish
