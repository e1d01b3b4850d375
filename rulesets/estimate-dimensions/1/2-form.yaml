format: 1
chapter: Form coefficients

inputs:
  dimension_estimate.alexander_constant: {positive: true, title: "Alexander's K, from 1.03 for a fast ship to 1.12 for a slow one"}
  resistance.volume: {unit: m3, positive: true, title: Displaced volume at the design draught}

symbols:
  Fn:
    title: Froude number
    formula: V / sqrt(9.80665 [m/s^2] * L)
    examples:
      - title: A 120 m ship at 15 kn
        given:
          L: 120 m
          B: 20 m
          D: 10.5 m
          T: 7.5 m
          V: 15 kn
          Cb: 0.72
          L_feet: 393.7008 ft
          dimension_estimate.alexander_constant: 1.07
          resistance.volume: 13000 m3
        expect:
          Fn: 0.2249463
          cb_from_volume: 0.7222222
          cb_watson_gilfillan: 0.7157097
          cb_jensen: 0.7001471
          cb_alexander: 0.6920119
          cb_ayre: 0.6820903
          cb_schneekluth_1: 0.6223709
          cb_schneekluth_2: 0.6218352
          cm_kerlen: 0.9879663
          cm_schneekluth_1: 0.972
          cm_schneekluth_2: 0.9885175
          cp_troost: 0.7231139
          cwp_schneekluth: 0.7977607
        tolerance: 0.001 %
      - title: Just inside the lower bounds
        given:
          Fn: 0.151
          schneekluth_1: 0.49
          schneekluth_2: 0.49
          dimension_estimate.alexander_constant: 1.04
        expect:
          suits_jensen: true
          suits_alexander: true
          suits_schneekluth_1: true
          suits_schneekluth_2: true
      - title: Too fast
        given:
          Fn: 0.33
          schneekluth_1: 0.5
          schneekluth_2: 0.5
          Cb: 0.6
          dimension_estimate.alexander_constant: 1.13
          particulars.deadrise: 5 deg
        expect:
          cb_jensen: out-of-scope
          suits_alexander: false
          cb_schneekluth_1: out-of-scope
          cb_schneekluth_2: out-of-scope
          cm_kerlen: out-of-scope
      - title: Too full
        given: {Fn: 0.15, schneekluth_1: 0.86, schneekluth_2: 0.86}
        expect: {cb_schneekluth_1: out-of-scope, cb_schneekluth_2: out-of-scope}
      - title: Cp would be over 1
        given: {Fn: 0.09}
        expect: {cp_troost: out-of-scope, cwp_schneekluth: out-of-scope}
      - title: Cp is just under 1
        given: {Fn: 0.1}
        expect: {suits_troost: true}
  L_feet: {read: particulars.length_between_perpendiculars, unit: ft}

  cb_stated: {title: "Block coefficient, as stated", read: particulars.block_coefficient}
  cb_from_volume:
    title: Block coefficient, from the volume
    formula: resistance.volume / (L * B * T)
  cb_watson_gilfillan:
    title: Block coefficient
    clause: Watson and Gilfillan
    formula: 0.70 + atan((23 - 100 * Fn) / 4) / 8 [rad]
    note: The source states no range.
  suits_jensen:
    formula: 0.15 < Fn < 0.32
  cb_jensen:
    title: Block coefficient
    clause: Jensen
    formula: -4.22 + 27.8 * sqrt(Fn) - 39.1 * Fn + 46.6 * Fn^3
    scope:
      - {require: suits_jensen, says: Jensen's formula holds for Froude numbers between 0.15 and 0.32}
  suits_alexander:
    formula: 1.03 <= dimension_estimate.alexander_constant <= 1.12
  alexander:
    formula: dimension_estimate.alexander_constant - 0.5 * V / sqrt(L_feet)
    empirical: true
  cb_alexander:
    title: Block coefficient
    clause: Alexander
    formula: alexander
    scope:
      - {require: suits_alexander, says: Alexander's K runs from 1.03 to 1.12}
      - {require: 0 < alexander < 1, says: At this speed Alexander's formula gives no possible coefficient}
    examples:
      - title: So slow that Cb would be 1.02
        given: {dimension_estimate.alexander_constant: 1.12, V: 5 kn, L_feet: 625 ft}
        expect: {alexander: 1.02, cb_alexander: out-of-scope}
      - given: {dimension_estimate.alexander_constant: 1.12, V: 13 kn, L_feet: 625 ft}
        expect: {cb_alexander: computed}
  ayre:
    formula: 1.06 - 1.68 * Fn
  cb_ayre:
    title: Block coefficient
    clause: Ayre
    formula: ayre
    note: The source states no range.
    scope:
      - {require: 0 < ayre < 1, says: At this Froude number Ayre's formula gives no possible coefficient}
    examples:
      - {given: {Fn: 0.03}, expect: {cb_ayre: out-of-scope}}
      - {given: {Fn: 0.63}, expect: {cb_ayre: computed}}
      - {given: {Fn: 0.64}, expect: {cb_ayre: out-of-scope}}
  schneekluth_1:
    formula: 0.14 / Fn * (L / B + 20) / 26
  schneekluth_2:
    formula: 0.23 / Fn^(2 / 3) * (L / B + 20) / 26
  suits_schneekluth_1:
    formula: 0.14 <= Fn <= 0.32 and 0.48 <= schneekluth_1 <= 0.85
  suits_schneekluth_2:
    formula: 0.14 <= Fn <= 0.32 and 0.48 <= schneekluth_2 <= 0.85
  cb_schneekluth_1:
    title: Block coefficient, first form
    clause: Schneekluth
    formula: schneekluth_1
    scope:
      - require: suits_schneekluth_1
        says: &range Schneekluth's formulas hold for Froude numbers of 0.14 to 0.32 and Cb of 0.48 to 0.85
  cb_schneekluth_2:
    title: Block coefficient, second form
    clause: Schneekluth
    formula: schneekluth_2
    scope:
      - {require: suits_schneekluth_2, says: *range}

  has_rise_of_floor:
    title: A deadrise is stated
    formula: known(particulars.deadrise) and particulars.deadrise > 0
  cm_kerlen:
    title: Midship coefficient, flat floor
    clause: Kerlen
    formula: 1.006 - 0.0056 * Cb^(-3.56)
    scope: &flat
      - {require: not has_rise_of_floor, says: The midship coefficients are for a hull without rise of floor}
  cm_schneekluth_1:
    title: Midship coefficient, flat floor
    clause: Schneekluth
    formula: 0.9 + 0.1 * Cb
    scope: *flat
  cm_schneekluth_2:
    title: Midship coefficient, flat floor
    clause: Schneekluth
    formula: 1 / (1 + (1 - Cb)^3.5)
    scope: *flat
  cp_troost:
    title: Prismatic coefficient
    clause: Troost
    formula: 1.2 - 2.12 * Fn
    note: The source states no range.
    scope:
      - {require: suits_troost, says: At this Froude number Troost's formula gives no possible coefficient}
  suits_troost:
    title: The result lies between 0 and 1
    formula: 0 < 1.2 - 2.12 * Fn < 1
  cwp_schneekluth:
    title: Waterplane coefficient, U sections
    clause: Schneekluth
    cases:
      - when: suits_troost
        formula: 0.95 * cp_troost + 0.17 * (1 - cp_troost)^(1 / 3)
      - out_of_scope: At this Froude number Troost's formula gives no possible coefficient
    note: For U sections and a stem that does not project. The source states no range of figures.

report:
  - {symbol: Fn, when: is_ship}
  - {symbol: cb_stated, when: is_ship}
  - {symbol: cb_from_volume, when: is_ship and known(resistance.volume)}
  - {symbol: cb_watson_gilfillan, when: is_ship}
  - {symbol: cb_jensen, when: is_ship}
  - {symbol: cb_alexander, when: is_ship and known(dimension_estimate.alexander_constant)}
  - {symbol: cb_ayre, when: is_ship}
  - {symbol: cb_schneekluth_1, when: is_ship}
  - {symbol: cb_schneekluth_2, when: is_ship}
  - {symbol: cm_kerlen, when: is_ship}
  - {symbol: cm_schneekluth_1, when: is_ship}
  - {symbol: cm_schneekluth_2, when: is_ship}
  - {symbol: cp_troost, when: is_ship}
  - {symbol: cwp_schneekluth, when: is_ship}
