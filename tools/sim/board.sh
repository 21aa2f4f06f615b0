# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Composes the device tree of the emulated Pi in the file $dtb.

# compatibles ARRAY OVERLAY: fills ARRAY from the names that the overlay's parameter takes.
compatibles() {
	local -n array=$1
	local name compatible

	while IFS="='" read -r name _ compatible; do
		array+=(["$name"]=$compatible)
	done < <(grep -o "[[:alnum:]-]*='[^']*'" "${top:?}/dt-overlays/$2.dtso")
}

declare -A rom_compatibles vfd_compatibles
compatibles rom_compatibles auxtext-fontrom
compatibles vfd_compatibles auxtext-vfd

node() {
	fdtget "${dtb:?}" /__symbols__ "$1"
}

# label NAME PATH
label() {
	fdtput -t s "${dtb:?}" /__symbols__ "$1" "$2"
}

apply_overlay() {
	fdtoverlay -i "${dtb:?}" -o "$dtb" "$1" || die "cannot apply ${2:-$1}"
}

apply_source() {
	dtc -q -@ -I dts -O dtb -o "${dtb:?}o" "$1" || die "cannot compile $1"
	apply_overlay "${dtb}o" "$1"
}

# start_board MAINLINE-TREE REAL-UART
start_board() {
	cp "$1" "${dtb:?}"
	apply_source "${top:?}/tools/sim/board.dtso"
	# Its driver only slows the boot. A Pi Zero has no such node.
	! node expgpio &>/dev/null || fdtput -t s "$dtb" "$(node expgpio)" status disabled
	label spi0 "$(node spi)"
	label i2c_arm "$(node i2c1)"
	label gpio /sim-gpio
	label uart1 /sim-uart1
	# An overlay can refer only to a node that has a phandle.
	fdtput -t u "$dtb" /sim-uart0 phandle 1000
	fdtput -t u "$dtb" /sim-uart1 phandle 1001
	if ! "$2"; then
		label uart0 /sim-uart0
		fdtput -t s "$dtb" /aliases serial0 /sim-uart0
	else
		fdtput -t s "$dtb" /sim-uart0 status disabled
	fi
	# QEMU has no pins, and a model must not wait for their controller.
	fdtput -d "$dtb" "$(node i2c1)" pinctrl-0 pinctrl-names
}

# add_lcd OVERLAY-FOLDER CHIP [COLUMNSxROWS] HZ [ROM] [ADDRESS]
add_lcd() {
	local lcd

	apply_overlay "$1/auxtext-${2/ws0010/hd44780}.dtbo"
	lcd=$(node auxtext_lcd)
	fdtput -t u "${dtb:?}" "$(node i2c1)" clock-frequency "$4"
	case $2 in
	ws0010) fdtput -t s "$dtb" "$lcd" compatible winstar,ws0010-pcf8574 ;;
	hd44780-gpio)
		# A backlight's switch, as on the other HD44780. An empty bus would get an ST7032.
		fdtput -t u "$dtb" "$lcd" backlight-gpios "$(fdtget "$dtb" /sim-gpio phandle)" 12 0
		fdtput -t s "$dtb" "$(node i2c1)" status disabled
		;;
	esac
	if [ -n "$3" ]; then
		fdtput -t u "$dtb" "$lcd" display-width-chars "${3%x*}"
		fdtput -t u "$dtb" "$lcd" display-height-chars "${3#*x}"
	fi
	[ -z "$5" ] || fdtput -t s "$dtb" "$lcd" hit,rom-code "$5"
	[ -z "$6" ] || fdtput -t x "$dtb" "$lcd" reg "$6"
}

# Moves the LCD's description to a node that only the models read.
unlist_lcd() {
	local lcd bare name

	lcd=$(node auxtext_lcd) bare=$(node i2c1)/sim-bare
	fdtput -p -t s "${dtb:?}" "$bare" status disabled
	for name in $(fdtget -p "$dtb" "$lcd" | grep -vx phandle); do
		# shellcheck disable=SC2046 # a list of bytes
		fdtput -t bx "$dtb" "$bare" "${name/compatible/auxtext,bare}" \
			$(fdtget -t bx "$dtb" "$lcd" "$name")
	done
	fdtput -r "$dtb" "$(node i2c1)/${lcd##*/}"
	fdtput -d "$dtb" /__symbols__ auxtext_lcd
}

# add_parts OVERLAY-FOLDER ROM VFD: what dtoverlay= lines do on a Pi.
add_parts() {
	apply_overlay "$1/auxtext-vfd.dtbo"
	fdtput -t s "$dtb" "$(node auxtext_vfd)" compatible "${vfd_compatibles[$3]}"
	if [ "$2" != none ]; then
		apply_overlay "$1/auxtext-fontrom.dtbo"
		fdtput -t s "$dtb" "$(node auxtext_fontrom)" compatible "${rom_compatibles[$2]}"
	fi
}

# QEMU has neither the pins nor the DMA that the Pi's own SPI driver would wait for.
prepare_real_buses() {
	fdtput -d "${dtb:?}" "$(node spi)" dmas dma-names
	fdtput -d "$dtb" "$(node spi)" pinctrl-0 pinctrl-names 2>/dev/null || true
}
