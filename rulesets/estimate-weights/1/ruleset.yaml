format: 1
id: estimate-weights
edition: "1"
title: First estimates of lightship and deadweight
source: >-
  The methods as Martín Algorta quotes them in "Buque granelero 25000 DWT" (thesis, 2015), and Gastón
  Manuel Mercado Roasso in "Atunero congelador de 2000 m³" (thesis, 2021). The books that they cite were
  not read.
notice: >-
  Estimates for a first design, never a basis for a stability booklet. A method is listed only for the
  vessels that it suits; most come with no range of sizes. Totals use each doubted formula as printed,
  and the other reading follows it.
confidence: second-source
not_covered:
  - machinery, outfit and deadweight of other ships than bulk carriers and tuna seiners
  - the centre of the deadweight, and of a bulk carrier's whole lightship
  - anchoring and mooring gear by equipment number, which is stated as an item
  - still-water shear and bending, which the strength command works out

inputs:
  weight_estimate.kind:
    choices: [tuna-seiner, reefer, other]
    default: other
    title: Which kind of fishing vessel or cargo ship it is
  weight_estimate.items[]: {title: "Lightship items of known mass, besides those that the sheet estimates or asks for"}
  weight_estimate.items[].group: {choices: [machinery, outfit], title: The group that it counts in}
  weight_estimate.items[].mass: {unit: t, min: 0, title: Its mass}
  weight_estimate.items[].lcg: {unit: m, title: Its centre forward of the aft perpendicular}
  weight_estimate.items[].vcg: {unit: m, title: Its centre above the baseline}
  machinery.power: {unit: kW, positive: true, title: Installed propulsion power}
  complement.persons: {type: integer, min: 0, title: Everyone on board}

symbols:
  L: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  T: {read: particulars.draught, unit: m}
  Cb: {read: particulars.block_coefficient}
  persons: {read: complement.persons}
  kind: {title: "Kind of ship: tuna-seiner, reefer or other", read: weight_estimate.kind}
  is_ship:
    title: It is not a small craft
    formula: type not in ["motor-craft", "sailing-craft"]
  is_bulk_carrier:
    formula: type == "bulk-carrier"
  is_seiner:
    formula: type == "fishing" and kind == "tuna-seiner"
  is_refrigerated:
    title: It is a reefer, or a tuna seiner, which the thesis treats as one
    formula: is_seiner or (type == "cargo" and kind == "reefer")
  is_itemised:
    formula: is_bulk_carrier or is_seiner
  has_kinds:
    formula: type in ["fishing", "cargo"]
    examples:
      - title: A reefer
        given: {type: cargo, weight_estimate.kind: reefer}
        expect:
          is_ship: true
          is_bulk_carrier: false
          is_refrigerated: true
          is_itemised: false
          has_kinds: true
      - title: A tuna seiner
        given: {type: fishing, weight_estimate.kind: tuna-seiner}
        expect: {is_seiner: true}

report:
  - {symbol: kind, when: has_kinds}
