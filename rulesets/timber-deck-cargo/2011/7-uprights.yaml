chapter: Uprights and hog lashings (TDC Code chapter 7)

inputs:
  timber.stows[].uprights_per_side: {type: integer, min: 0, title: Uprights on each side}
  timber.stows[].top_over_lashings: {type: boolean, default: false, title: Top-over lashings are fitted}
  timber.stows[].hog_lashings: {type: integer, min: 0, title: Hog lashings on each upright}
  timber.stows[].hog_lashing_height: {unit: m, positive: true, title: Their mean height above the deck}
  timber.stows[].hog_lashing_msl: {unit: kN, positive: true, title: Maximum securing load of each}
  timber.uprights[]: {title: Kinds of upright}
  timber.uprights[].tensile_strength: {unit: N/mm2, positive: true, title: Ultimate strength of its material}
  timber.uprights[].section_modulus: {unit: cm3, positive: true, title: Its elastic section modulus}
  timber.uprights[].diameter: {unit: mm, positive: true, title: Outside diameter of a tube}
  timber.uprights[].wall_thickness: {unit: mm, positive: true, title: Wall of a tube}

symbols:
  N: {read: item.uprights_per_side}
  held_by_uprights:
    title: Logs or loose sawn wood, with uprights
    formula: item.cargo != "packages" and N > 0
  hog_lashed: {formula: held_by_uprights and item.hog_lashings > 0}
  k:
    title: Factor for hog lashings
    clause: TDC 7.3
    formula: if(item.hog_lashings > 0, 1.8, 1)
    confidence: repaired
  M1:
    title: Moment from the stow's weight
    clause: TDC 7.3
    formula: 0.1 * H^2 * item.mass * g / (k * item.width * N)
    unit: kN*m
    confidence: repaired
    note: On the width of the stow, where the thesis shows the ship's breadth.
  M2:
    title: Moment from rolling, wind and sea
    clause: TDC 7.3
    formula: >-
      H * (item.mass * (transverse_acceleration - 0.6 * lookup(friction, item.contact) * g) + PW + PS)
      / (3 * k * N)
    unit: kN*m
  M:
    title: Design moment of an upright
    clause: TDC 7.3
    formula: 1.35 * max(M1, M2) * if(item.top_over_lashings, 0.88, 1)
    unit: kN*m
    examples:
      - given:
          {H: 8.6 m, item.mass: 10300 t, item.width: 23.64 m, N: 45, item.hog_lashings: 2, stow_length: 127.5 m,
           item.contact: steel-timber, transverse_acceleration: 5.02528 m/s2, item.top_over_lashings: true}
        expect: {M1: 390.275 kN*m, M2: 1236 kN*m, M: 1468.37 kN*m}
        source: Catalina
      - given: {H: 5 m, item.mass: 1000 t, item.width: 10 m, N: 25, item.hog_lashings: 0, M2: 50 kN*m}
        expect: {M1: 98.1 kN*m, M: 132.435 kN*m}
  end_factor:
    title: Growth of the moment if the accelerations go on rising beyond the table
    formula: >-
      max(M1, M2 + H * item.mass * (extended_acceleration - transverse_acceleration) / (3 * k * N))
      / max(M1, M2)
    examples:
      - given:
          {M1: 50 kN*m, M2: 100 kN*m, H: 5 m, item.mass: 900 t, k: 1, N: 30, extended_acceleration: 7.7 m/s2,
           transverse_acceleration: 7.4 m/s2}
        expect: {end_factor: 1.15}
  hog_lashing_load:
    title: Least securing load of a hog lashing
    clause: TDC 7.5
    formula: M / (2 * item.hog_lashing_height * item.hog_lashings)
    unit: kN
    doubt:
      says: As recalled, 7.5 does not share the load among the lashings; only the Code's worked example does.
      formula: M / (2 * item.hog_lashing_height)

rules:
  - id: upright-modulus
    clause: TDC 7.6
    title: Section modulus of an upright
    for_each: {upright: timber.uprights, stow: timber.stows}
    when: held_by_uprights(stow)
    must_describe: an upright
    symbols:
      W:
        title: Elastic section modulus
        stated: upright.section_modulus
        formula: >-
          pi * (upright.diameter^4 - max(upright.diameter - 2 * upright.wall_thickness, 0)^4)
          / (32 * upright.diameter)
        unit: cm^3
      W_min: {title: Least section modulus, formula: M(stow) / (0.5 * upright.tensile_strength), unit: cm^3}
    scope:
      - require: W < W_min or W >= W_min * end_factor(stow)
        says: &beyond >-
          The stow reaches beyond the table of accelerations, and this is enough only if they rise no further
    require: W >= W_min
    examples:
      - {given: {held_by_uprights: true, W_min: 1000 cm3, end_factor: 1.05, W: 990 cm3}, status: fail}
      - {given: {held_by_uprights: true, W_min: 1000 cm3, end_factor: 1.05, W: 1020 cm3}, status: out-of-scope}
      - {given: {held_by_uprights: true, W_min: 1000 cm3, end_factor: 1.05, W: 1060 cm3}, status: pass}
      - given:
          {held_by_uprights: true, M: 1468.37 kN*m, upright.tensile_strength: 360 N/mm2, upright.diameter: 508 mm,
           upright.wall_thickness: 40 mm}
        expect: {actual: 6385.35 cm3, required: 8157.6 cm3}
        status: fail
        source: Catalina
  - id: hog-lashing
    clause: TDC 7.5
    title: Securing load of a hog lashing
    for_each: timber.stows
    when: hog_lashed
    scope:
      - require: item.hog_lashing_msl < hog_lashing_load or item.hog_lashing_msl >= hog_lashing_load * end_factor
        says: *beyond
      - {require: item.hog_lashing_height <= H, says: The mean height of the hog lashings is above the stow}
    require: item.hog_lashing_msl >= hog_lashing_load
    examples:
      - {given: {hog_lashed: true, hog_lashing_load: 50 kN, end_factor: 1.05, item.hog_lashing_msl: 49 kN}, status: fail}
      - given: {hog_lashed: true, hog_lashing_load: 50 kN, end_factor: 1.05, item.hog_lashing_msl: 51 kN}
        status: out-of-scope
      - given: {hog_lashed: true, M: 100 kN*m, H: 4 m, item.hog_lashings: 1, item.hog_lashing_height: 5 m,
          item.hog_lashing_msl: 11 kN}
        status: out-of-scope
      - given: &hog
          {item.cargo: logs, N: 45, M: 1468.37 kN*m, item.hog_lashings: 2, item.hog_lashing_height: 6.8 m,
           item.hog_lashing_msl: 60 kN}
        expect: {required: 53.984 kN}
        status: pass
      - given:
          {hog_lashed: true, L: 50 m, v: 15 kn, B: 10 m, GM: 0.5 m, H: 3 m, N: 10, item.mass: 200 t, item.width: 9 m,
           item.aft_end: 10 m, item.fore_end: 40 m, item.contact: timber-timber, item.hog_lashings: 1,
           item.hog_lashing_height: 3 m, item.hog_lashing_msl: 30 kN}
        expect: {required: 22.445 kN}
        status: pass
        title: The shortest ship that the factor for length holds for
      - {given: *hog, safer: true, expect: {required: 107.968 kN}, status: fail}
  - id: other-securing
    clause: TDC
    title: Packaged timber, or a stow without uprights
    for_each: timber.stows
    when: not held_by_uprights
    out_of_scope: Only uprights for logs and loose sawn wood are encoded
    examples:
      - {given: {item.cargo: logs, N: 0}, status: out-of-scope}

report:
  - {symbol: M1, for_each: timber.stows, when: held_by_uprights}
  - {symbol: M2, for_each: timber.stows, when: held_by_uprights}
  - {symbol: M, for_each: timber.stows, when: held_by_uprights}
  - {symbol: hog_lashing_load, for_each: timber.stows, when: hog_lashed}
