# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,20l203da12.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung 20L203DA12 vacuum fluorescent display

maintainers:
  - The auxtext developers <auxtext@example.org>

description:
  A pole display of two rows of 20 cells. It is the child of a UART, and only
  receives. Jumpers on the module set its speed and parity.

properties:
  compatible:
    const: samsung,20l203da12

  current-speed:
    description: The baud rate that the jumpers select.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2400, 4800, 9600, 19200]
    default: 9600

  samsung,parity:
    description: The parity that the jumpers select.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, odd, even]
    default: none

required:
  - compatible

additionalProperties: false

examples:
  - |
    serial {
        vfd {
            compatible = "samsung,20l203da12";
            current-speed = <19200>;
            samsung,parity = "even";
        };
    };
