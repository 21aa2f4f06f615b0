# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash
# Bash completion for auxtext. Commands and options come from its own help.

_auxtext_devices() {
	local kind='display|graphic'

	[[ ${COMP_WORDS[1]} != @(fonts|glyph|render|dump) ]] || kind=font-rom
	"$1" list | awk -v kind="$kind" '$2 ~ kind { print $1 }'
}

# _auxtext_choices COMMAND...: the values that COMMAND lists when it refuses an empty one.
_auxtext_choices() {
	"$@" '' 2>&1 | sed -n 's/.* takes \([^ ]*\), not .*/\1/p; s/.*choose from: //p' | tr '|' ' '
}

# Prints the words that may come next, or fails if that is a file name.
_auxtext_words() {
	local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} device=() i

	if [ "$COMP_CWORD" = 1 ]; then
		"$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p'
		echo --help --version
		return
	fi

	for ((i = 2; i < COMP_CWORD - 1; i++)); do
		[[ ${COMP_WORDS[i]} != @(-d|--device) ]] || device=(-d "${COMP_WORDS[i + 1]}")
	done

	case $command:$previous:$current in
	*:-d:* | *:--device:*) _auxtext_devices "$program" ;;
	*:--align:*) echo left center right ;;
	*:--baud:*) echo 2400 4800 9600 19200 38400 57600 115200 ;;
	virtual:--model:* | *:--dialect:*) _auxtext_choices "$program" "$command" "$previous" ;;
	virtual:--size:* | setup:--size:*) echo 16x2 20x4 128x64 ;;
	*:--rom:*) _auxtext_choices "$program" setup --rom ;;
	*:--model:*) echo 20l203da12 dm-d110 generic ;;
	*:--parity:*) echo none odd even ;;
	*:--encoding:*) echo auto && iconv -l | tr -d / ;;
	*:--code-page:*) iconv -l | tr -d / ;;
	glyph:--font:* | render:--font:*) "$program" fonts "${device[@]}" | cut -d ' ' -f 1 ;;
	glyph:--size:* | render:--size:*)
		"$program" fonts "${device[@]}" | awk '{ sub(/.*x/, "", $2); print $2 }'
		;;
	*:--font:*[./]*) return 1 ;;
	*:--font:*) "$program" fonts | cut -d ' ' -f 1 ;;
	*:--size:*) echo 8 12 16 24 32 48 ;;
	*:--chip:*) compgen -G '/dev/gpiochip*' | cut -d / -f 3 ;;
	*:--file:* | *:--output:* | *:-o:* | *:--printer:* | *:--png:*) return 1 ;;
	*:*:-*)
		"$program" "$command" --help | sed -n 's/^  \(-[a-z],\|   \) \(--[a-z-]*\).*/\2/p'
		echo --help
		;;
	setup:*) _auxtext_choices "$program" setup ;;
	set:mode:*) echo clip wrap scroll ticker ;;
	set:encoding:*) echo utf-8 latin-1 hd44780 raw ;;
	set:at_shutdown:*) echo keep clear off ;;
	set:backlight:* | set:double_height:*) echo 0 1 ;;
	set:hardware_scroll:*) echo 0 1 2 ;;
	get:*) "$program" get "${device[@]}" | cut -d = -f 1 && echo model columns rows status ;;
	set:*) "$program" get "${device[@]}" | cut -d = -f 1 ;;
	page:* | load-font:* | attach:* | emulate:* | virtual:* | dump:*) return 1 ;;
	esac
	return 0
}

_auxtext() {
	local words

	COMPREPLY=()
	if words=$(_auxtext_words "$@" 2>/dev/null); then
		mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
	else
		compopt -o default 2>/dev/null
	fi
}

complete -F _auxtext auxtext
