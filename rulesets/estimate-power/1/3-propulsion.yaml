chapter: From effective power to the engine

inputs:
  propeller.count: {type: integer, min: 1, title: Number of propellers}
  propeller.diameter: {unit: m, positive: true, title: Diameter of the propeller}
  propeller.area_ratio: {positive: true, title: "Expanded blade area over disc area, AE/A0"}
  powering.sea_margin: {unit: "%", min: 0, max: 100, title: Power added for weather and fouling}
  powering.engine_margin: {unit: "%", min: 0, max: 100, title: Power added to that as the engine's reserve}
  powering.estimates[]: {title: Estimates of the engine's power}
  powering.estimates[].speed: {unit: kn, positive: true, title: Speed for Holtrop and Mennen's figures}
  powering.estimates[].open_water_efficiency: {positive: true, max: 1, title: Efficiency of the propeller alone}
  powering.estimates[].mechanical_efficiency: {positive: true, max: 1, title: Efficiency of shafting and gears}
  powering.estimates[].effective_power: {unit: kW, positive: true, title: "Effective power, if known"}
  powering.estimates[].hull_efficiency: {positive: true, title: "Hull efficiency, if known"}
  powering.estimates[].rotative_efficiency: {positive: true, title: "Relative rotative efficiency, if known"}
  powering.estimates[].brake_power: {unit: kW, positive: true, title: "Brake power, if known"}

symbols:
  Dp: {read: propeller.diameter, unit: m}
  Cp1:
    formula: 1.45 * Cp - 0.315 - 0.0225 * lcb
    scope:
      - require: propeller.count == 1
        says: The wake and thrust deduction are for a single screw
    examples:
      - {given: {Cp: 0.6, lcb: 0, propeller.count: 1}, expect: {Cp1: computed}}
      - {given: {Cp: 0.6, lcb: 0, propeller.count: 2}, expect: {Cp1: out-of-scope, eta_R: out-of-scope}}
  CV:
    title: Viscous resistance coefficient
    formula: (form_factor * S + weighted_appendages) / (S + Sapp) * CF + CA
  c8:
    cases:
      - {when: B / T < 5, formula: B * S / (L * Dp * T)}
      - formula: S * (7 * B / T - 25) / (L * Dp * (B / T - 3))
    examples:
      - given: {L: 100 m, B: 21 m, T: 4 m, S: 2000 m2, Dp: 1.9 m}
        expect: {c8: 54.97076, c11: 2.110897}
  c9:
    cases:
      - {when: c8 < 28, formula: c8}
      - formula: 32 - 16 / (c8 - 24)
    examples:
      - {given: {c8: 30}, expect: {c9: 29.33333}}
  c11:
    cases:
      - {when: T / Dp < 2, formula: T / Dp}
      - formula: 0.0833333 * (T / Dp)^3 + 1.33333
  wake:
    title: Wake fraction
    formula: >-
      c9 * CV * L / T * (0.0661875 + 1.21756 * c11 * CV / (1 - Cp1)) + 0.24558 * sqrt(B / (L * (1 - Cp1)))
      - 0.09726 / (0.95 - Cp) + 0.11434 / (0.95 - Cb) + 0.75 * Cst * CV + 0.002 * Cst
  c10:
    cases:
      - {when: L / B > 5.2, formula: B / L}
      - formula: 0.25 - 0.003328402 / (B / L - 0.134615385)
    examples:
      - {given: {L: 100 m, B: 20 m}, expect: {c10: 0.199095}}
      - {given: {L: 110 m, B: 20 m}, expect: {c10: 0.1818182}}
  thrust_deduction:
    title: Thrust deduction
    formula: 0.001979 * L / (B - B * Cp1) + 1.0585 * c10 - 0.00524 - 0.1418 * Dp^2 / (B * T) + 0.0015 * Cst
  eta_H: {title: Hull efficiency, formula: (1 - thrust_deduction) / (1 - wake)}
  eta_R:
    title: Relative rotative efficiency
    formula: 0.9922 - 0.05908 * propeller.area_ratio + 0.07424 * (Cp - 0.0225 * lcb)
    scope:
      - require: propeller.count == 1
        says: The relative rotative efficiency is for a single screw
    examples:
      - {given: {Cp: 0.6, lcb: 0, propeller.area_ratio: 0.5, propeller.count: 1}, expect: {eta_R: computed}}

  effective_power:
    title: Effective power of each estimate
    stated: item.effective_power
    fallback: true
    formula: PE
    unit: kW
  hull_efficiency: {stated: item.hull_efficiency, fallback: true, formula: eta_H}
  rotative_efficiency: {stated: item.rotative_efficiency, fallback: true, formula: eta_R}
  total_efficiency:
    title: Effective over brake power
    formula: hull_efficiency * item.open_water_efficiency * rotative_efficiency * item.mechanical_efficiency
    note: The thesis takes 0.985 for a diesel engine that drives the shaft directly, and gives no range for it.
    scope:
      - require: 1 <= hull_efficiency <= 1.5
        says: The hull efficiency is outside the 1 to 1.5 that is usual for a single screw
      - require: 0.35 <= item.open_water_efficiency <= 0.75
        says: The open water efficiency is outside the usual 0.35 to 0.75
      - require: 1 <= rotative_efficiency <= 1.07
        says: The relative rotative efficiency is outside the usual 1 to 1.07
    examples:
      - for_each: powering.estimates
        given: {eta_H: 1, item.open_water_efficiency: 0.35, eta_R: 1, item.mechanical_efficiency: 1, PE: 350 kW}
        expect: {total_efficiency: computed, brake_power: 1000 kW}
      - for_each: powering.estimates
        given: {eta_H: 1.51, item.open_water_efficiency: 0.5, eta_R: 1, item.mechanical_efficiency: 1}
        expect: {total_efficiency: out-of-scope}
      - for_each: powering.estimates
        given: {eta_H: 1, item.open_water_efficiency: 0.76, eta_R: 1, item.mechanical_efficiency: 1}
        expect: {total_efficiency: out-of-scope}
      - for_each: powering.estimates
        given: {eta_H: 1, item.open_water_efficiency: 0.5, eta_R: 1.08, item.mechanical_efficiency: 1}
        expect: {total_efficiency: out-of-scope}
  brake_power:
    title: Brake power in calm water
    stated: item.brake_power
    formula: effective_power / total_efficiency
    unit: kW
    note: The thesis prints a product, but works the quotient.
  mcr:
    title: Maximum continuous rating, with both margins
    formula: brake_power * (1 + powering.sea_margin) * (1 + powering.engine_margin)
    unit: kW
    examples:
      - for_each: powering.estimates
        given:
          {item.effective_power: 2995.6 kW, item.hull_efficiency: 1.45, item.open_water_efficiency: 0.535,
           item.rotative_efficiency: 1.017, item.mechanical_efficiency: 0.985, powering.sea_margin: 15 %,
           powering.engine_margin: 10 %}
        expect: {total_efficiency: 0.777104, brake_power: computed, mcr: 4876.36 kW}
        source: Catalina's first estimate
