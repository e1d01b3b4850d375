chapter: Part A 3.4 and the Grain Code

inputs:
  conditions[].grain: {type: boolean, default: false, title: Grain is carried in bulk}
  conditions[].grain_stowage_factor:
    {unit: m^3/t, min: 0, default: 0, title: "Stowage factor of the grain, 0 if there is none"}
  conditions[].grain_holds[]: {title: Compartments that hold grain}
  conditions[].grain_holds[].heeling_moment:
    {unit: m^4, min: 0, title: Volumetric heeling moment before any factor}
  conditions[].grain_holds[].filling:
    choices: [partly-filled, filled, filled-voids-allowed]
    title: "Filled: its weight is at the volume's centre. Voids allowed: trimmed, and at the centre less voids"

tables:
  grain_factors:
    title: Factor for the vertical shift of grain
    clause: Grain B 1
    columns: [filling, factor]
    rows: [[partly-filled, 1.12], [filled, 1], [filled-voids-allowed, 1.06]]
    totals: [{partly-filled: 1, filled: 1, filled-voids-allowed: 1}, 3.18]

symbols:
  grain_rules:
    title: The Grain Code applies
    formula: >-
      item.grain or item.grain_stowage_factor > 0
      or (known(count(item.grain_holds)) and count(item.grain_holds) > 0)
    note: A stowage factor or a hold is enough, so that a forgotten flag does not switch the checks off.
    examples:
      - {given: {item.grain_stowage_factor: 1.3 m3/t}, expect: {grain_rules: true}}
      - {given: {item.grain_holds: [{heeling_moment: 300 m4}]}, expect: {grain_rules: true}}
      - {given: {item.grain_holds: []}, expect: {grain_rules: false}}
  VHM:
    title: Volumetric heeling moment
    clause: Grain B 1
    formula: sum(c.heeling_moment * lookup(grain_factors, c.filling) for c in item.grain_holds)
    unit: m^4
  grain_lever:
    title: Heeling arm of the grain, upright
    clause: Grain A 7
    unit: m
    cases:
      - when: VHM > 0 and item.grain_stowage_factor > 0
        formula: VHM / (item.grain_stowage_factor * Disp)
      - out_of_scope: A grain condition needs a grain_stowage_factor and a heeling moment above zero
    examples:
      - given:
          Disp: 10000 t
          item.grain_stowage_factor: 1.25 m3/t
          item.grain_holds:
            - {name: one, heeling_moment: 1000 m4, filling: partly-filled}
            - {name: two, heeling_moment: 350 m4, filling: filled}
            - {name: three, heeling_moment: 500 m4, filling: filled-voids-allowed}
        expect: {VHM: 2000 m4, grain_lever: 0.16 m}
        source: worked separately
      - {given: {item.grain_holds: [], item.grain_stowage_factor: 1.25 m3/t}, expect: {grain_lever: out-of-scope}}
  GZ_grain:
    title: GZ less the heeling arm of the grain
    clause: Grain A 7
    formula: GZ - line(0 [deg], grain_lever, 40 [deg], 0.8 * grain_lever)
    unit: m
  holds_grain:
    title: GZ reaches the heeling arm by 40 deg
    formula: crosses(GZ_grain, 0 [m], 1)
  grain_heel:
    title: Heel from a shift of grain
    unit: deg
    cases:
      - when: holds_grain
        formula: crossing(GZ_grain, 0 [m], 1)
      - out_of_scope: The GZ curve does not reach the heeling arm of the grain
  grain_area:
    title: Residual area after a shift of grain
    clause: Grain A 7.1
    unit: m*rad
    cases:
      - when: phi_40 <= if(holds_grain, grain_heel, 40 [deg])
        title: No reserve
        formula: 0 [m*rad]
      - formula: area(GZ_grain, grain_heel, min(phi_40, peak_at(GZ_grain, grain_heel, end(GZ_grain))))

rules:
  - id: cargoes-declared
    clause: A 3.4
    title: Every grain or timber condition says so
    when: type != "fishing"
    survey: true
    note: >-
      A condition without `grain` is taken to have no grain in bulk. One without `timber` is held to the
      general criteria, and any timber on its deck must still allow for absorbed water and ice.
    examples:
      - {given: {type: fishing}, status: not-applicable}

  - id: grain-heel
    clause: A 3.4; Grain A 7.1
    title: Heel from a shift of grain
    for_each: conditions
    when: grain_rules
    require:
      - {title: Heel, when: holds_grain, require: "grain_heel <= 12 [deg]"}
      - title: GZ reaches the arm by 12 deg
        when: not holds_grain
        require: peak(GZ_grain, 0 [deg], 12 [deg]) >= 0
    examples:
      - given:
          item.grain: true
          item.gz: &plain {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [30, 0.6], [60, 0]]}
          grain_lever: 0.2 m
        expect: {actual: 9.5238 deg, required: 12 deg}
        status: pass
        source: worked separately
      - {given: {item.grain: true, item.gz: *plain, grain_lever: 0.26 m}, expect: {actual: 12.207 deg}, status: fail}
      - given: {item.grain: true, item.gz: *plain, grain_lever: 1 m}
        expect: {grain_heel: out-of-scope, actual: -0.7 m}
        status: fail
      - {given: {item.grain: true, item.gz: *plain, Disp: 5000 t}, status: out-of-scope}

  - id: grain-deck-edge
    clause: Grain A 7.1
    title: Deck edge stays dry after a shift of grain
    for_each: conditions
    when: grain_rules and deck_edge_applies
    symbols:
      deck_edge_applies:
        title: Built from 1994
        formula: keel_laid >= "1994-01-01"
        confidence: unconfirmed
        note: The date is from memory.
    require: grain_heel <= phi_deck
    examples:
      - {given: {item.grain: true, keel_laid: 1994-01-01, grain_heel: 9 deg, phi_deck: 8 deg}, status: fail}
      - {given: {item.grain: true, keel_laid: 2010-01-01, grain_heel: 8 deg, phi_deck: 9 deg}, status: pass}
      - {given: {item.grain: true, keel_laid: 1993-12-31}, status: not-applicable}

  - id: grain-area
    clause: Grain A 7.1
    title: Residual area after a shift of grain
    for_each: conditions
    when: grain_rules
    require: grain_area >= 0.075 [m*rad]
    examples:
      - title: To the greatest gap
        given: {item.grain: true, item.gz: *plain, grain_lever: 0.2 m, phi_f: 50 deg}
        expect: {actual: 4.4024 m*deg, required: 0.075 m*rad}
        status: pass
        source: worked separately
      - title: To flooding
        given: {item.grain: true, item.gz: *plain, grain_lever: 0.2 m, phi_f: 25 deg}
        expect: {actual: 2.5149 m*deg}
        status: fail
        source: worked separately
      - title: To 40 deg
        given: {item.grain: true, item.gz: {columns: *heads, rows: [[0, 0], [50, 1]]}, grain_lever: 0.2 m, phi_f: 50 deg}
        expect: {actual: 9.7524 m*deg}
        status: pass
        source: worked separately
      - {given: {item.grain: true, item.gz: *plain, grain_lever: 1 m, phi_f: 50 deg}, status: fail}
      - given: {item.grain: true, item.gz: {columns: *heads, rows: [[0, 0], [20, 0.1]]}, grain_lever: 0.2 m, phi_f: 50 deg}
        status: out-of-scope

  - id: grain-gm
    clause: Grain A 7.1
    title: Metacentric height with grain
    for_each: conditions
    when: grain_rules
    require: GM >= 0.3 [m]
    examples:
      - {given: {item.grain: true, GM: 0.3 m}, expect: {required: 0.3 m}, status: pass}
      - {given: {item.grain: true, GM: 0.29 m}, status: fail}

report:
  - {symbol: grain_lever, for_each: conditions, when: grain_rules}
  - {symbol: grain_heel, for_each: conditions, when: grain_rules}
  - {symbol: grain_area, for_each: conditions, when: grain_rules}
