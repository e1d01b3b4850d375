format: 1
id: estimate-dimensions
edition: "1"
title: First estimates of dimensions and form
source: >-
  The methods as Martín Algorta quotes them in "Buque granelero 25000 DWT" (thesis, 2015), and Álvaro
  González Castellano in "Diseño de una embarcación rápida monocasco escalonado para 40 nudos" (master's
  thesis, 2020). The books that they cite were not read.
notice: >-
  Estimates for a first design, not limits or measurements. A method is listed only for the vessels that
  it suits. Most come with no range of validity, and nothing then warns of an unusual hull.
confidence: second-source
not_covered:
  - hull lines, and the midship coefficient of a hull with rise of floor
  - regressions that are not straight lines

symbols:
  L: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  T: {read: particulars.draught, unit: m}
  V: {read: particulars.speed, unit: kn}
  Cb: {read: particulars.block_coefficient}
  is_ship:
    title: It is not a small craft
    formula: type not in ["motor-craft", "sailing-craft"]
    examples:
      - title: A bulk carrier
        given: {type: bulk-carrier}
        expect: {is_ship: true, is_bulk_carrier: true, is_dry_cargo_ship: true, is_full_ship: true}
  is_bulk_carrier:
    formula: type == "bulk-carrier"
  is_dry_cargo_ship:
    formula: type in ["cargo", "bulk-carrier"]
  is_full_ship:
    title: It is a bulk carrier or a tanker
    formula: type in ["bulk-carrier", "tanker"]
