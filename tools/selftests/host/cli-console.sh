#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# auxtext doctor, with the kernel's console and the VFD on one real UART.
. ./lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

echo 'auxtext doctor' >"$tmp/script"
fails "doctor finds the serial console" 1 "the serial console is on its UART, ttyAMA0" \
	../sim/run --kernel "${AUXTEXT_KERNEL:?}" --log "$tmp/log" --real-uart \
	--append console=ttyAMA0 "$tmp/script"
finish
