#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Usage: till.py [DISPLAY]. Shows a sale; test_till.py tests it with no hardware."""
import sys
from decimal import Decimal

import auxtext


def show_sale(display: auxtext.Display, item: str, price: Decimal, total: Decimal) -> None:
    """Each amount keeps its cells, and a long name is cut."""
    with display.update() as update:
        for row, (label, amount) in enumerate([(item, price), ("Total", total)]):
            figure = f" {amount:.2f} €"
            left = display.columns - display.measure(figure)
            update.text(row, label, width=left)
            update.text(row, figure, column=left)


if __name__ == "__main__":
    with auxtext.Display(*sys.argv[1:2]) as pole:
        show_sale(pole, "Crème brûlée, petite", Decimal("4.5"), Decimal("12.8"))
