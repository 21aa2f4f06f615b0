#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Checks the model of an HD44780 on GPIO lines with mainline's driver.
exec bash host/mainline-hd44780.sh gpio
