# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780 character LCD on GPIO lines

maintainers:
  - The auxtext developers <auxtext@example.org>

description:
  An HD44780 on its 4-bit interface. The properties are those of hit,hd44780.
  The compatible differs, so that a node never has two drivers.

properties:
  compatible:
    const: hit,hd44780-gpio

  data-gpios:
    description: The lines of D4 to D7.
    minItems: 4
    maxItems: 4

  enable-gpios:
    description: The line of E.
    maxItems: 1

  rs-gpios:
    description: The line of RS.
    maxItems: 1

  rw-gpios:
    description: The line of RW, which stays low. Without it, RW must be grounded.
    maxItems: 1

  backlight-gpios:
    description: The lines that switch the backlight, one for each colour.
    minItems: 1
    maxItems: 3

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
    description: The character ROM.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    default: a00

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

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

additionalProperties: false

examples:
  - |
    lcd {
        compatible = "hit,hd44780-gpio";
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };
