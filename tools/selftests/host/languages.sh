#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: languages.sh [STEP]
#
# Checks CLDR's alphabets on the displays, with nothing but the modules and with the
# LM6063N. Then shows the country and currency names of Debian's iso-codes, and prints the
# share of exact screens. The tests take every 40th screen; a STEP of 1 takes all.
set -euo pipefail
# shellcheck source=tools/sim/common.sh
. "$(dirname "$0")/../../sim/common.sh"

unicode=/usr/share/unicode
# Those that the LM6063N's datasheet lists, but English and Pashto.
languages=(af ar az bg ca cs da de el es et fa 'fi' fo fr he hr hu id is it kk kl ky lt lv mk mn ms
	mt nb nl pl pt ro ru sk sl sq sr sv sw tg th tk tl tr uk ur uz vi)
more_alphabets=(az_Cyrl be bs cy en eu ga gd gl lb rm se sr_Latn tt uz_Cyrl)
declare -A cldr_names=([nb]=no [tl]=fil)

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
data=$tmp/languages
mkdir "$data"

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

for language in "${languages[@]}"; do
	for domain in iso_3166-1 iso_4217; do
		file=$cache/iso-codes/usr/share/locale/$language/LC_MESSAGES/$domain.mo
		[ ! -e "$file" ] || cp "$file" "$data/$language.$domain.mo"
	done
done

# CLDR writes combining marks as escapes, and puts digraphs in braces.
for language in "${languages[@]}" "${more_alphabets[@]}"; do
	letters=$(sed -En 's/.*<exemplarCharacters( draft="[a-z]*")?>\[(.*)\]<.*/\2/p' \
		"$unicode/cldr/common/main/${cldr_names[$language]:-$language}.xml" |
		sed -E 's/\\u[0-9A-F]{4}|[{} ]//g')
	echo "$language $letters"
done >"$data/alphabets"

# signs NAME PATTERN: the characters whose lines of UnicodeData.txt match, as one more alphabet.
signs() {
	local code

	printf '%s ' "$1"
	grep -E "$2" "$unicode/UnicodeData.txt" | while IFS=';' read -r code _; do
		LC_ALL=C.UTF-8 printf '%b' "\\u$code"
	done
	echo
}

{
	signs arabic_digits '^066.;ARABIC-INDIC DIGIT'
	signs persian_digits '^06F.;EXTENDED ARABIC-INDIC DIGIT'
	signs currencies '^(00|05|06|0E|17|20)..;[^;]*;Sc;'
} >>"$data/alphabets"

sed -En 's/^(F[BE]..);.*;<(isolated|final|initial|medial)> (....);.*/\1 \3/p' \
	"$unicode/UnicodeData.txt" >"$data/forms"

cat >"$tmp/script" <<EOF
. ./lib.sh
cd languages
measure() {
	for node; do
		echo "# \$node"
		ktap font-alphabets \$node
		ktap font-names \$node ${1:-40} *.mo
	done
}
echo "# With the LM6063N"
measure lcd@3e sim-uart0
rmmod auxtext_fontrom
modprobe auxtext-hd44780
echo "# With nothing but the modules"
measure lcd@3e sim-uart0 lcd@27 russian-lcd uart-epson uart-generic
for node in lcd@3e sim-uart0 lcd@27; do
	ktap font-cells \$node
done
finish
EOF
"$top/tools/sim/run" --kernel "${AUXTEXT_KERNEL:-stock}" --timeout 3000 --log "$tmp/log" \
	--dt "$top/tools/selftests/lcd/backpack.dtso" --dt "$top/tools/selftests/font/epson.dtso" \
	--dt "$top/tools/selftests/lcd/cyrillic.dtso" \
	--add "$top/tools/selftests/lib.sh" --add "$data" "$tmp/script"
