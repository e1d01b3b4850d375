# No source gives these tests as the 2015 edition has them. Each figure here is the 2001 draft's.
chapter: Wind and waves

inputs:
  conditions[].wind_heel:
    {unit: deg, min: 0, max: 90, clause: 6.4 (2001), title: "Heel in the wind of 6.4, if found elsewhere"}
  stability.required_area_ratio:
    {positive: true, clause: 6.3.2 (2001), title: "Least A2 / A1, read from the standard"}

tables:
  wind_speeds:
    clause: 6.3.2, 6.4 (2001)
    columns: [category, "speed [m/s]"]
    rows: [[A, 28], [B, 21], [C, 17], [D, 13]]
    totals: [{A: 1, B: 1, C: 1, D: 1}, 79]
  roll_bases:
    clause: 6.3.2 (2001)
    columns: [category, "angle [deg]"]
    rows: [[A, 25], [B, 20]]
    totals: [{A: 1, B: 1}, 45]

symbols:
  is_offshore:
    title: Category A or B
    formula: category in ["A", "B"]
  load_ratio:
    title: Maximum load over minimum operating mass
    formula: >-
      mass / min(c.displacement for c in conditions if c.loading == "minimum-operating")
  is_wind_condition:
    title: A condition to check in wind
    clause: 6.3.1 (2001)
    formula: item.loading == "minimum-operating" or (item.loading == "maximum-load" and load_ratio > 1.15)
    examples:
      - given:
          item.loading: maximum-load
          item.displacement: 11.51 t
          conditions: &light [{name: light, loading: minimum-operating, displacement: 10 t}]
        expect: {is_wind_condition: true}
      - given: {item.loading: maximum-load, item.displacement: 11.5 t, conditions: *light}
        expect: {is_wind_condition: false}
      - {given: {item.loading: loaded-arrival}, expect: {is_wind_condition: false}}
  ALV:
    title: Side area in the wind
    clause: 6.3.2 (2001)
    unit: m^2
    cases:
      - when: is_offshore
        formula: max(item.windage_area, 0.55 * LH * BH)
      - formula: item.windage_area
  MW:
    title: Heeling moment of the wind
    clause: 6.3.2 (2001)
    formula: 0.3 [kg/m^3] * ALV * (ALV / item.waterline_length + item.draught) * lookup(wind_speeds, category)^2
    unit: N*m
    examples:
      - for_each: conditions
        given:
          {category: A, LH: 10 m, BH: 3 m, item.windage_area: 40 m2, item.waterline_length: 8 m, item.draught: 0.6 m}
        expect: {MW: 52684.8 N*m}
        source: 0.3 x 40 x 5.6 x 784
      - for_each: conditions
        given:
          {category: B, LH: 10 m, BH: 3 m, item.windage_area: 10 m2, item.waterline_length: 8 m, item.draught: 0.6 m}
        expect: {ALV: 16.5 m2, MW: 5812.1 N*m}
        source: 0.3 x 16.5 x 2.6625 x 441
      - for_each: conditions
        given: {category: C, item.windage_area: 40 m2, item.waterline_length: 8 m, item.draught: 0.6 m}
        expect: {MW: 19420.8 N*m}
        source: 0.3 x 40 x 5.6 x 289
      - for_each: conditions
        given: {category: D, item.windage_area: 40 m2, item.waterline_length: 8 m, item.draught: 0.6 m}
        expect: {MW: 11356.8 N*m}
        source: 0.3 x 40 x 5.6 x 169
  wind_lever:
    title: Heeling lever of the wind
    formula: MW / (mass * g)
    unit: m
    note: Held constant with heel.
  holds_wind:
    title: GZ reaches the wind's lever
    formula: crosses(GZ, wind_lever, 1)
  phi_balance:
    title: Where GZ meets the wind's lever
    unit: deg
    cases:
      - when: holds_wind
        formula: crossing(GZ, wind_lever, 1)
      - out_of_scope: The GZ curve never reaches the wind's heeling lever
  is_scaled:
    title: There is no curve, but there is an offset-load test
    formula: not known(item.gz) and any(known(c.offset_load_heel) for c in conditions)
  phi_O_worst:
    title: Greatest heel under offset load
    formula: max(phi_O(c) for c in conditions if is_offset_condition(c))
    unit: deg
  phi_W:
    title: Heel in the wind
    clause: 6.4 (2001)
    stated: item.wind_heel
    unit: deg
    cases:
      - when: is_scaled
        title: Scaled from the offset-load test
        formula: MW / (Mc * cos(phi_O_worst)) * phi_O_worst
      - formula: phi_balance
  phi_W_max:
    title: Half the 2001 draft's offset-load limit
    clause: 6.4 (2001)
    formula: (10 + (24 - LH)^3 / 600) / 2
    unit: deg
    empirical: true
    confidence: unconfirmed
    note: Fitted to the limits on two filled worksheets. It is below half the 2015 limit at every length.
    examples:
      - {given: {LH: 6 m}, expect: {phi_W_max: 9.86 deg}, tolerance: 0.001 %, source: (10 + 5832 / 600) / 2}
      - {given: {LH: 24 m}, expect: {phi_W_max: 5 deg}}
  has_wind_heel:
    title: The heel is stated, scaled or given by the curve
    formula: known(item.wind_heel) or is_scaled or holds_wind
  needs_wind_heel:
    title: The wind heel test applies
    clause: 6.4 (2001)
    formula: not is_offshore and is_wind_condition and item.windage_area >= LH * BH

  roll_base: {formula: "lookup(roll_bases, category)", unit: deg, title: Roll of a very large boat}
  phi_R:
    title: Roll to windward
    clause: 6.3.2 (2001)
    formula: roll_base + 20 / VD
    unit: deg
    empirical: true
    examples:
      - {for_each: conditions, given: {category: A, mass: 4100 kg}, expect: {phi_R: 30 deg}, source: 25 + 20 / 4}
      - {for_each: conditions, given: {category: B, VD: 2 m3}, expect: {phi_R: 30 deg}, source: 20 + 20 / 2}
  phi_back:
    title: Heel at the end of the roll to windward
    formula: phi_balance - phi_R
    unit: deg
  GZ_both:
    title: Righting lever to both sides
    unit: m
    cases:
      - when: start(item.gz) >= 0 and at(GZ, 0 [deg]) != 0
        out_of_scope: The GZ table of a listed boat must include the angles to windward
      - formula: mirror(item.gz)
  A1:
    title: Area A1, the energy of the roll
    clause: 6.3.2 (2001)
    unit: m*deg
    cases:
      - when: peak(GZ_both, phi_back, phi_balance) > wind_lever + gz_noise
        out_of_scope: The roll to windward passes the angle of vanishing stability
      - formula: area(wind_lever - GZ_both, phi_back, phi_balance)
  phi_A2:
    title: End of area A2
    clause: 6.3.2 (2001)
    unit: deg
    cases:
      - when: crosses(GZ, wind_lever, 2)
        formula: min(phi_f, 50 [deg], crossing(GZ, wind_lever, 2))
      - formula: min(phi_f, 50 [deg])
    note: GZ falls to the wind's lever before it vanishes, and nothing lies above the lever after that.
  A2:
    title: Area A2, the reserve to leeward
    clause: 6.3.2 (2001)
    unit: m*deg
    cases:
      - when: phi_table < phi_A2
        out_of_scope: The GZ table ends before 50 deg, the flooding angle and its fall to the wind's lever
      - when: not holds_wind or phi_A2 <= phi_balance
        title: No reserve
        formula: 0 [m*deg]
      - formula: area(GZ - wind_lever, phi_balance, phi_A2)
  needs_roll:
    title: The rolling test applies
    formula: is_offshore and is_wind_condition

rules:
  - id: wind-and-waves
    clause: 6.3, 6.4
    title: Wind and waves by the 2015 edition
    for_each: conditions
    when: item.loading == "minimum-operating"
    must_describe: the minimum operating condition
    out_of_scope: The 2015 edition revised the wind moment, and its text was not read
    examples:
      - {given: {item.loading: minimum-operating}, status: out-of-scope}
      - {given: {item.loading: other}, status: not-applicable}

  - id: rolling
    clause: 6.3.2 (2001)
    title: Reserve against rolling in wind and waves, by the 2001 draft
    for_each: conditions
    when: needs_roll
    require:
      - {title: A2 against A1, when: A2 > 0, require: A2 >= stability.required_area_ratio * A1}
      - {title: No reserve, when: not A2 > 0, require: A2 > 0}
    note: The areas are of levers, which have the same ratio as those of moments.
    examples:
      - title: Ends at 50 deg
        given:
          {category: A, item.loading: minimum-operating, wind_lever: 0.1 m, phi_R: 25 deg, phi_f: 60 deg,
           stability.required_area_ratio: 1.5,
           item.gz: &plain {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [10, 0.2], [20, 0.4], [30, 0.6], [60, 0]]}}
        expect: {A1: 6.25 m*deg, actual: 12.25 m*deg, required: 9.375 m*deg}
        status: pass
        source: A1 = 25 x 0.5 / 2; A2 = 6.25 + 20 x (0.5 + 0.1) / 2
      - title: Ends at flooding
        given:
          {category: B, item.loading: minimum-operating, wind_lever: 0.1 m, phi_R: 25 deg, phi_f: 25 deg,
           stability.required_area_ratio: 1, item.gz: *plain}
        expect: {actual: 4 m*deg, required: 6.25 m*deg}
        status: fail
        source: A2 = 20 x 0.4 / 2
      - title: Ends where GZ falls to the lever, and the limit is not stated
        given: {needs_roll: true, wind_lever: 0.3 m, phi_R: 25 deg, phi_f: 60 deg, item.gz: *plain}
        expect: {A2: 4.5 m*deg, phi_A2: 45 deg}
        status: missing-data
        source: A2 = 30 x 0.3 / 2
      - title: Still above the lever at 50 deg
        given:
          {needs_roll: true, wind_lever: 0.1 m, phi_f: 60 deg,
           item.gz: {columns: *heads, rows: [[0, 0], [10, 0.2], [20, 0.4], [60, 0.4]]}}
        expect: {A2: 11.25 m*deg}
        source: 15 x 0.3 / 2 + 30 x 0.3
      - {given: {needs_roll: true, wind_lever: 0.7 m, phi_f: 60 deg, item.gz: *plain}, expect: {phi_balance: out-of-scope}, status: fail}
      - {given: {needs_roll: true, wind_lever: 0.1 m, phi_f: 4 deg, item.gz: *plain}, status: fail}
      - title: The table is too short
        given:
          {needs_roll: true, wind_lever: 0.1 m, phi_R: 25 deg, phi_f: 60 deg, stability.required_area_ratio: 1,
           item.gz: &short {columns: *heads, rows: [[0, 0], [10, 0.2]]}}
        status: out-of-scope
      - title: A list, with one side given
        given: {wind_lever: 0.1 m, phi_R: 25 deg, item.gz: {columns: *heads, rows: [[0, -0.1], [10, 0.2]]}}
        expect: {A1: out-of-scope}
      - title: Capsizes to windward
        given:
          {wind_lever: 0.02 m, phi_R: 28 deg,
           item.gz: {columns: *heads, rows: [[0, 0], [10, 0.4], [20, 0], [30, -0.4]]}}
        expect: {A1: out-of-scope}
      - {given: {category: C, item.loading: minimum-operating}, status: not-applicable}
      - title: A list, with both sides given
        given:
          {wind_lever: 0.1 m, phi_R: 25 deg,
           item.gz: {columns: *heads, rows: [[-30, -0.7], [0, -0.1], [10, 0.1], [20, 0.3]]}}
        expect: {phi_balance: 10 deg, A1: 6.25 m*deg}
        source: A1 = 25 x 0.5 / 2

  - id: righting-moment
    clause: 6.3.3
    title: Least righting moment and lever
    when: is_offshore
    out_of_scope: The limits are in no source that was read
    examples:
      - {given: {category: B}, status: out-of-scope}
      - {given: {category: C}, status: not-applicable}

  - id: wind-heel
    clause: 6.4 (2001)
    title: Heel in a steady wind, by the 2001 draft
    for_each: conditions
    when: needs_wind_heel
    require:
      - {title: Heel, when: has_wind_heel, require: phi_W < phi_W_max}
      - title: GZ reaches the wind's lever by the limit
        when: not has_wind_heel
        require: at(GZ, phi_W_max) > wind_lever
    examples:
      - given:
          {category: D, LH: 10 m, BH: 4 m, item.loading: minimum-operating, item.displacement: 10 t,
           item.windage_area: 40 m2, item.waterline_length: 8 m, item.draught: 0.6 m, item.gz: *plain}
        expect: {actual: 5.79036 deg, required: 7.28667 deg}
        status: pass
        source: 11356.8 / 98066.5 / 0.02, against (10 + 2744 / 600) / 2
      - {given: {needs_wind_heel: true, LH: 24 m, item.wind_heel: 5 deg}, status: fail}
      - title: Scaled from the worse offset-load test
        given:
          needs_wind_heel: true
          LH: 10 m
          MW: 10000 N*m
          Mc: 12000 N*m
          item.loading: minimum-operating
          conditions:
            - {name: LC1, loading: crew-forward, offset_load_heel: 9 deg}
            - {name: LC2, loading: crew-aft, offset_load_heel: 8 deg}
        expect: {actual: 7.59349 deg}
        status: fail
        source: 7.5 / cos 9 deg
      - given: {needs_wind_heel: true, LH: 24 m, wind_lever: 0.7 m, item.gz: *plain}
        expect: {actual: 0.1 m}
        status: fail
      - given: {category: C, LH: 10 m, BH: 4 m, item.loading: minimum-operating, item.windage_area: 39.9 m2}
        status: not-applicable
      - {given: {category: B, item.loading: minimum-operating}, status: not-applicable}

report:
  - {symbol: MW, for_each: conditions, when: needs_wind_heel or needs_roll}
  - {symbol: wind_lever, for_each: conditions, when: needs_wind_heel or needs_roll,
     draw: {kind: lever, label: wind (2001 draft)}}
  - {symbol: phi_W, for_each: conditions, when: needs_wind_heel, draw: {kind: angle, label: heel in the wind}}
  - {symbol: phi_balance, for_each: conditions, when: needs_roll}
  - {symbol: phi_back, for_each: conditions, when: needs_roll}
  - {symbol: phi_A2, for_each: conditions, when: needs_roll}
  - {symbol: A1, for_each: conditions, when: needs_roll,
     draw: {kind: area, label: area A1, start: phi_back, end: phi_balance, base: wind_lever}}
  - {symbol: A2, for_each: conditions, when: needs_roll,
     draw: {kind: area, label: area A2, start: phi_balance, end: phi_A2, base: wind_lever}}
