# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-Core AiP31068 character LCD controller

maintainers:
  - The auxtext developers <auxtext@example.org>

description:
  An HD44780 with ROM A00 and a write-only I2C interface, at address 0x3e.

properties:
  compatible:
    const: icore,aip31068

  reg:
    maxItems: 1

  backlight:
    description: The backlight device.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: A line that switches the backlight.
    maxItems: 1

  display-width-chars:
    description: The visible cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    default: 16

  display-height-chars:
    description: The rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]
    default: 2

  icore,backlight-trigger:
    description:
      The name of an LED trigger that is on while the backlight is to be. The
      LEDs of a coloured backlight name it as their linux,default-trigger.
    $ref: /schemas/types.yaml#/definitions/string

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            icore,backlight-trigger = "auxtext-backlight";
        };
    };
