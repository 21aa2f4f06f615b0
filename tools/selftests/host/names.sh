#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: names.sh [STEP]
#
# Shows the country and currency names of Debian's iso-codes on both displays, in the
# left-to-right languages that the LM6063N's datasheet lists, but English. The tests
# take every 40th screen; a STEP of 1 takes all, and lists the languages that show "?".
set -euo pipefail
# shellcheck source=tools/sim/common.sh
. "$(dirname "$0")/../../sim/common.sh"

languages=(af az bg ca cs da de el es et 'fi' fo fr hr hu id is it kk kl ky lt lv mk mn ms mt nb nl
	pl pt ro ru sk sl sq sr sv sw tg th tk tl tr uk uz vi)

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# Small systems install packages without their translations, so unpack a copy.
(
	lock iso-codes
	if [ ! -d "$cache/iso-codes" ]; then
		apt_state=$tmp/apt
		# shellcheck source=tools/sim/apt.sh
		. "$top/tools/sim/apt.sh"
		unpack arm64 "$cache/iso-codes.new" iso-codes
		mv "$cache/iso-codes.new" "$cache/iso-codes"
	fi
)

mkdir "$tmp/names"
for language in "${languages[@]}"; do
	for domain in iso_3166-1 iso_4217; do
		file=$cache/iso-codes/usr/share/locale/$language/LC_MESSAGES/$domain.mo
		[ ! -e "$file" ] || cp "$file" "$tmp/names/$language.$domain.mo"
	done
done

cat >"$tmp/script" <<EOF
. ./lib.sh
cd names
ktap display-names rom ${1:-40} *.mo
rmmod auxtext_fontrom
ktap display-names none ${1:-40} *.mo
auxtext load-font -d lcd >/dev/null && auxtext load-font -d vfd >/dev/null
ktap display-names table ${1:-40} *.mo
finish
EOF
"$top/tools/sim/run" --kernel "${AUXTEXT_KERNEL:-stock}" --timeout 3000 --log "$tmp/log" \
	--add "$top/tools/selftests/lib.sh" --add "$tmp/names" "$tmp/script"
