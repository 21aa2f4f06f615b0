# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The demo inside the emulated Pi. Its first argument is shell, once, tour or png.
set -e

mv glass /usr/bin

# fill DEVICE ROW...: as many of the rows as the display has.
fill() {
	device=$1
	shift
	rows=$(printf '%s\n' "$@" | head -n "$(cat "/sys/class/auxtext/$device/rows")")
	printf '\f%s' "$rows" >"/dev/$device"
}

# screen LCD-ROW LCD-ROW VFD-ROW VFD-ROW [LCD-ROW LCD-ROW]
screen() {
	fill lcd "$1" "$2" "${5:-}" "${6:-}"
	fill vfd "$3" "$4"
}

first_screen() {
	screen "Grüße, Привет" "21.5 °C  4,99 €" "2 ΚΑΦΕΣ       7,00 €" "ΣΥΝΟΛΟ       12,40 €" \
		"Smørrebrød, crème" "Buenos días, señor"
}

first_panel() {
	[ ! -e /dev/fb0 ] || auxtext print -d fb0 "你好 温度 21°C" "こんにちは、世界" "안녕하세요 สวัสดี" "Việt Nam  שלום"
}

# stop CAPTION text|graphic COMMAND...: one stop of the tour.
stop() {
	printf '\n%s\n' "$1"
	kind=$2
	shift 2
	"$@"
	glass "$kind"
}

tour() {
	stop "printf '\\fGrüße, Привет\\n21.5 °C  4,99 €' > /dev/lcd, and a Greek till:" text \
		first_screen
	stop "The LCD's own katakana, and several code pages on one VFD screen:" text \
		screen "コンニチハ" "Ångström ½ √2" "Łódź  Rīga  Київ" "Αθήνα  São Paulo"
	stop "What a display lacks becomes a glyph in its memory:" text \
		screen "Dvořák, Erdős" "İstanbul ğ ş" "Teşekkürler!" "Ħamrun       0,99 €"
	stop "auxtext print --align center, at double height where the LCD has it:" text centred
	stop "auxtext print -d fb0, in Chinese, Japanese, Korean and more:" graphic first_panel
	printf '\n%s\n' "On a terminal, 'make demo' gives a shell below these pictures."
}

centred() {
	double=/sys/class/auxtext/lcd/double_height
	[ ! -e $double ] || echo 1 >$double
	auxtext print -d lcd --align center "auxtext"
	auxtext print -d vfd --align center "Merci, Danke," "Спасибо!"
}

# The user's own program, with its arguments.
start() {
	program=./$1
	shift
	case $program in
	*.py) python3 "$program" "$@" ;;
	*) sh "$program" "$@" ;;
	esac
}

shell() {
	if [ $# -gt 0 ]; then
		glass frame
		glass watch &
		trap : INT
		start "$@" || echo "$1 ended with the status $?."
		PS1='pi# ' sh -i || true
		return
	fi

	first_screen
	first_panel
	# The cursors go home, so that a plain echo replaces a row.
	printf '\033[H' | tee /dev/lcd >/dev/vfd
	# The shell runs this after its banner, which would push the hints off a small
	# terminal. BusyBox's clear would take the picture with it.
	cat >/tmp/shrc <<-'EOF'
		alias clear='glass frame'
		glass frame
		(glass watch &)
		printf '%s\n' 'This is an emulated Raspberry Pi 3. Try these, and "exit" to leave:' \
			'  echo hi > /dev/lcd' "  printf '\\fŁódź\\nΑθήνα' > /dev/vfd" \
			'  auxtext print -d fb0 你好 안녕' '  auxtext --help'
	EOF
	ENV=/tmp/shrc PS1='pi# ' sh -i || true
}

mode=$1
shift
case $mode in
shell) shell "$@" ;;
once)
	start "$@"
	glass text
	glass graphic
	;;
tour) tour ;;
png)
	if [ $# = 0 ]; then first_screen; else screen "$@"; fi
	first_panel
	glass png
	;;
esac
