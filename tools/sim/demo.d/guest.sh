# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The demo inside the emulated Pi. Its argument is shell, tour or png.
set -e

mv glass /usr/bin

# screen LCD-ROW LCD-ROW VFD-ROW VFD-ROW
screen() {
	printf '\f%s\n%s' "$1" "$2" >/dev/lcd
	printf '\f%s\n%s' "$3" "$4" >/dev/vfd
}

first_screen() {
	screen "Grüße, Привет" "21.5 °C  4,99 €" "2 Καφές       7,00 €" "Σύνολο       12,40 €"
}

# stop CAPTION COMMAND...: one stop of the tour.
stop() {
	printf '\n%s\n' "$1"
	shift
	"$@"
	glass show
}

tour() {
	stop "printf '\\fGrüße, Привет\\n21.5 °C  4,99 €' > /dev/lcd, and a Greek till:" \
		first_screen
	stop "The LCD's own katakana, and several code pages on one VFD screen:" \
		screen "コンニチハ" "Ångström ½ √2" "Łódź  Rīga  Київ" "Αθήνα  São Paulo"
	stop "What a display lacks comes from the font ROM:" \
		screen "Dvořák, Erdős" "İstanbul ğ ş" "Teşekkürler!" "Ħamrun       0,99 €"
	stop "auxtext print --align center, at double height on the LCD:" centred
	printf '\n%s\n' "On a terminal, 'make demo' gives a shell below this picture."
}

centred() {
	echo 1 >/sys/class/auxtext/lcd/double_height
	auxtext print -d lcd --align center "auxtext"
	auxtext print -d vfd --align center "Merci, Danke," "Спасибо!"
}

shell() {
	first_screen
	# The cursors go home, so that a plain echo replaces a row.
	printf '\033[H' | tee /dev/lcd >/dev/vfd
	glass frame
	glass watch &
	cat <<-'EOF'
		This is an emulated Raspberry Pi 3. Try these, and "exit" to leave:
		  echo hi > /dev/lcd
		  printf '\fŁódź\nΑθήνα' > /dev/vfd
		  auxtext --help
	EOF
	# BusyBox's clear would take the picture with it.
	echo "alias clear='glass frame'" >/tmp/shrc
	ENV=/tmp/shrc PS1='pi# ' sh -i || true
	kill $!
}

case $1 in
shell) shell ;;
tour) tour ;;
png)
	shift
	if [ $# = 0 ]; then first_screen; else screen "$@"; fi
	glass png
	;;
esac
