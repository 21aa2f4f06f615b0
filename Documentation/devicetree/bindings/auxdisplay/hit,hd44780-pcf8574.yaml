# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780 character LCD behind a PCF8574

maintainers:
  - The auxtext developers <auxtext@example.org>

description:
  A module with an HD44780 or a compatible controller, whose 4-bit interface and
  backlight take up all pins of a PCF8574 or PCF8574A. The pins P0 to P7 are
  numbered 0 to 7, and the one that no property names is RW. The defaults are
  those of the usual I2C backpack.

properties:
  compatible:
    enum:
      - hit,hd44780-pcf8574
      - winstar,ws0010-pcf8574 # a character OLED

  reg:
    maxItems: 1

  display-width-chars:
    description: The cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    default: 16

  display-height-chars:
    description: The rows. The third and fourth continue the first two in DDRAM.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]
    default: 2

  internal-buffer-width:
    description:
      With four rows, the DDRAM address at which the third row starts. By
      default it is display-width-chars.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  hit,one-line:
    description:
      A 16x1 glass is one line of the controller. Without this, it is two lines
      of eight cells side by side.
    type: boolean

  hit,rom-code:
    description: The character ROM. A WS0010 has no a02.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    default: a00

  hit,rs-pin:
    description: The pin of RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  hit,enable-pin:
    description: The pin of E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  hit,backlight-pin:
    description: The pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  hit,backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

  hit,data-pins:
    description: The pins of D4 to D7. By default they are 4 to 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

required:
  - compatible
  - reg

allOf:
  - if:
      properties:
        display-height-chars:
          const: 4
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      properties:
        compatible:
          const: winstar,ws0010-pcf8574
    then:
      properties:
        hit,rom-code:
          enum: [a00, cyrillic]

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        lcd@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            hit,rom-code = "a02";
            hit,data-pins = <0 1 2 3>;
            hit,enable-pin = <4>;
            hit,rs-pin = <6>;
            hit,backlight-pin = <7>;
            hit,backlight-active-low;
        };
    };
