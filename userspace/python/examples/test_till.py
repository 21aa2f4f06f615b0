# SPDX-License-Identifier: GPL-2.0-or-later
"""Run this with pytest. It needs no display and no root."""
from decimal import Decimal

import auxtext
from till import show_sale


def test_a_long_name_leaves_the_price_whole() -> None:
    with auxtext.virtual(columns=16, rows=2) as lcd:
        show_sale(lcd, "Crème brûlée, petite", Decimal("4.5"), Decimal("12.8"))
        assert lcd.read() == ["Crème brû 4.50 €", "Total    12.80 €"]


def test_the_pole_display_has_every_letter() -> None:
    with auxtext.virtual("20l203da12") as pole:
        show_sale(pole, "Καφές", Decimal("3.5"), Decimal("3.5"))
        assert all(cell.quality is auxtext.Quality.EXACT for row in pole.report() for cell in row)
