chapter: The hull, for Holtrop and Mennen's method

inputs:
  resistance.family:
    choices: [tanker, trawler, container, cargo-liner, ro-ro]
    title: The family whose range of validity applies, if not that of the vessel's type
  resistance.volume: {unit: m3, positive: true, title: "Displaced volume, if not displacement over density"}
  resistance.lcb:
    {unit: "%", min: -10, max: 10, title: "Centre of buoyancy forward of the waterline's middle, over its length"}
  resistance.midship_coefficient: {positive: true, max: 1, title: Midship section coefficient}
  resistance.waterplane_coefficient: {positive: true, max: 1, title: Waterplane coefficient}
  resistance.wetted_area: {unit: m2, positive: true, title: "Wetted area of the bare hull, if known"}
  resistance.bulb_area: {unit: m2, min: 0, title: Section of the bulb at the stem; 0 without one}
  resistance.bulb_height: {unit: m, min: 0, title: Height of that section's centre above the keel}
  resistance.transom_area: {unit: m2, min: 0, title: Immersed area of the transom at rest}
  resistance.stern_coefficient: {min: -25, max: 10, title: "0 for a normal stern, 10 for U-shaped sections"}
  resistance.water_density: {unit: kg/m3, min: 950, max: 1300, title: Density of the water}
  resistance.water_viscosity: {unit: m2/s, positive: true, title: Kinematic viscosity of the water}

tables:
  ranges:
    title: The ships on which the regression rests
    confidence: unconfirmed
    note: As open implementations of the method quote them. No paper by its authors was read.
    columns: [family, Fn_max, Cp_min, Cp_max, LB_min, LB_max, BT_min, BT_max]
    rows:
      - [tanker, 0.24, 0.73, 0.85, 5.1, 7.1, 2.4, 3.2]
      - [trawler, 0.38, 0.55, 0.65, 3.9, 6.3, 2.1, 3.0]
      - [container, 0.45, 0.55, 0.67, 6.0, 9.5, 3.0, 4.0]
      - [cargo-liner, 0.30, 0.56, 0.75, 5.3, 8.0, 2.4, 4.0]
      - [ro-ro, 0.35, 0.55, 0.67, 5.3, 8.0, 3.2, 4.0]
    totals:
      [{tanker: 1, trawler: 1, container: 1, cargo-liner: 1, ro-ro: 1}, 1.72, 2.94, 3.59, 25.6, 38.9, 13.1, 18.2]

symbols:
  L: {read: particulars.waterline_length, unit: m}
  B: {read: particulars.breadth, unit: m}
  T: {read: particulars.draught, unit: m}
  Cm: {read: resistance.midship_coefficient}
  Cwp: {read: resistance.waterplane_coefficient}
  ABT: {read: resistance.bulb_area, unit: m^2}
  hB: {read: resistance.bulb_height, unit: m}
  AT: {read: resistance.transom_area, unit: m^2}
  Cst: {read: resistance.stern_coefficient}
  rho: {read: resistance.water_density, unit: kg/m^3}
  nu: {read: resistance.water_viscosity, unit: m^2/s}
  g: {title: Standard gravity, formula: "9.80665 [m/s^2]", unit: m/s^2}
  lcb: {title: "Centre of buoyancy, as a number of per cent", formula: 100 * resistance.lcb}
  vol:
    title: Displaced volume
    stated: resistance.volume
    formula: particulars.displacement / rho
    unit: m^3
    examples:
      - {given: {particulars.displacement: 1025 t, rho: 1025 kg/m3}, expect: {vol: 1000 m3}}
  family:
    title: Family of ships
    cases:
      - when: >-
          known(resistance.family)
          or type not in ["tanker", "bulk-carrier", "fishing", "tug", "container", "cargo"]
        formula: resistance.family
      - {when: 'type in ["tanker", "bulk-carrier"]', formula: '"tanker"'}
      - {when: 'type in ["fishing", "tug"]', formula: '"trawler"'}
      - {when: type == "container", formula: '"container"'}
      - formula: '"cargo-liner"'
    examples:
      - {given: {type: bulk-carrier}, expect: {family: tanker}}
      - {given: {type: tug}, expect: {family: trawler}}
      - {given: {type: container}, expect: {family: container}}
      - {given: {type: cargo}, expect: {family: cargo-liner}}
      - {given: {type: cargo, resistance.family: ro-ro}, expect: {family: ro-ro}}
      - {given: {type: passenger}, expect: {family: missing-data}}
  Cb:
    title: Block coefficient on the waterline length
    formula: vol / (L * B * T)
  Cp:
    title: Prismatic coefficient
    formula: Cb / Cm
    scope:
      - require: lookup(ranges, family, "Cp_min") <= Cb / Cm <= lookup(ranges, family, "Cp_max")
        says: The prismatic coefficient is outside Holtrop and Mennen's range for this family of ships
      - require: lookup(ranges, family, "LB_min") <= L / B <= lookup(ranges, family, "LB_max")
        says: L/B is outside Holtrop and Mennen's range for this family of ships
      - require: lookup(ranges, family, "BT_min") <= B / T <= lookup(ranges, family, "BT_max")
        says: B/T is outside Holtrop and Mennen's range for this family of ships
    examples:
      - {given: {type: tanker, Cb: 0.8, Cm: 1, L: 180 m, B: 30 m, T: 10 m}, expect: {Cp: 0.8}}
      - {given: {type: tanker, Cb: 0.86, Cm: 1, L: 180 m, B: 30 m, T: 10 m}, expect: {Cp: out-of-scope}}
      - {given: {type: tanker, Cb: 0.8, Cm: 1, L: 150 m, B: 30 m, T: 10 m}, expect: {Cp: out-of-scope}}
      - {given: {type: tanker, Cb: 0.8, Cm: 1, L: 180 m, B: 30 m, T: 9 m}, expect: {Cp: out-of-scope}}
  S:
    title: Wetted area
    stated: resistance.wetted_area
    fallback: true
    formula: >-
      L * (2 * T + B) * sqrt(Cm) * (0.453 + 0.4425 * Cb - 0.2862 * Cm - 0.003467 * B / T + 0.3696 * Cwp)
      + 2.38 * ABT / Cb
    unit: m^2
  LR:
    title: Length of the run
    formula: L * (1 - Cp + 0.06 * Cp * lcb / (4 * Cp - 1))
    unit: m
  c12:
    cases:
      - {when: T / L > 0.05, formula: (T / L)^0.2228446}
      - {when: T / L > 0.02, formula: 48.20 * (T / L - 0.02)^2.078 + 0.479948}
      - formula: 0.479948
    examples:
      - {given: {L: 100 m, T: 5.4 m}, expect: {c12: 0.5218201}, tolerance: 0.001 %}
      - {given: {L: 100 m, T: 2.19 m}, expect: {c12: 0.4800547}, tolerance: 0.001 %}
      - {given: {L: 100 m, T: 1.9 m}, expect: {c12: 0.479948}}
  form_factor:
    title: Form factor, 1 + k1
    formula: >-
      (1 + 0.003 * Cst)
      * (0.93 + c12 * (B / LR)^0.92497 * (0.95 - Cp)^(-0.521448) * (1 - Cp + 0.0225 * lcb)^0.6906)
