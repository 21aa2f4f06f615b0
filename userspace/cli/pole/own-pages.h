/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The codes from 80h on of the pages of Epson's printers that iconv lacks. */
#ifndef AUXTEXT_POLE_OWN_PAGES_H
#define AUXTEXT_POLE_OWN_PAGES_H

#include <uchar.h>

static const char32_t *const own_pages[] = {
	/* PC853: Turkish, Maltese and Esperanto */
	[12] =
		U"ÇüéâäàĉçêëèïîìÄĈ"
		U"ÉċĊôöòûùİÖÜĝ£Ĝ×ĵ"
		U"áíóúñÑĞğĤĥ?½Ĵş«»"
		U"░▒▓│┤ÁÂÀŞ╣║╗╝Żż┐"
		U"└┴┬├─┼Ŝŝ╚╔╩╦╠═╬¤"
		U"??ÊËÈıÍÎÏ┘┌█▄?Ì▀"
		U"ÓßÔÒĠġµĦħÚÛÙŬŭ?´"
		U"\u00ad?ℓŉ˘§÷¸°¨˙?³²■\u00a0",
	/* PC720: Arabic */
	[32] =
		U"??éâ?à?ç"
		U"êëèïî???"
		U"?\u0651\u0652ô¤\u0640ûù"
		U"\u0621\u0622\u0623\u0624£\u0625\u0626\u0627"
		U"\u0628\u0629\u062a\u062b\u062c\u062d\u062e\u062f"
		U"\u0630\u0631\u0632\u0633\u0634\u0635«»"
		U"░▒▓│┤╡╢╖"
		U"╕╣║╗╝╜╛┐"
		U"└┴┬├─┼╞╟"
		U"╚╔╩╦╠═╬╧"
		U"╨╤╥╙╘╒╓╫"
		U"╪┘┌█▄▌▐▀"
		U"\u0636\u0637\u0638\u0639\u063a\u0641µ\u0642"
		U"\u0643\u0644\u0645\u0646\u0647\u0648\u0649\u064a"
		U"≡\u064b\u064c\u064d\u064e\u064f\u0650≈"
		U"°∙·√ⁿ²■\u00a0",
	/* PC1098: Persian */
	[41] =
		U"??\u060c\u061b\u061f\u064b\ufe81\ufe82"
		U"?\ufe8d\ufe8e?\ufe80\ufe83\ufe84?"
		U"\ufe85\ufe8b\ufe8f\ufe91\ufb56\ufb58\ufe95\ufe97"
		U"\ufe99\ufe9b\ufe9d\ufe9f\ufb7a\ufb7c×\ufea1"
		U"\ufea3\ufea5\ufea7\ufea9\ufeab\ufead\ufeaf\ufb8a"
		U"\ufeb1\ufeb3\ufeb5\ufeb7\ufeb9\ufebb«»"
		U"░▒▓│┤\ufebd\ufebf\ufec1"
		U"\ufec3╣║╗╝¤\ufec5┐"
		U"└┴┬├─┼\ufec7\ufec9"
		U"╚╔╩╦╠═╬?"
		U"\ufeca\ufecb\ufecc\ufecd\ufece\ufecf\ufed0\ufed1"
		U"\ufed3┘┌█▄\ufed5\ufed7▀"
		U"\ufb8e\ufedb\ufb92\ufb94\ufedd\ufedf\ufee1\ufee3"
		U"\ufee5\ufee7\ufeed\ufee9\ufeeb\ufeec\ufba4\ufbfc"
		U"\u00ad\ufbfd\ufbfe\u0640\u06f0\u06f1\u06f2\u06f3"
		U"\u06f4\u06f5\u06f6\u06f7\u06f8\u06f9■\u00a0",
};

#endif
