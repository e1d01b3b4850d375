chapter: The righting lever curve

symbols:
  gz_noise:
    title: A lever too small to count
    formula: 0.1 [mm]
    unit: m
  GZ:
    title: Righting lever from upright to 90 deg at most
    unit: m
    cases:
      - when: start(item.gz) > 0 or end(item.gz) < 1 [deg]
        out_of_scope: The GZ table must start at 0 deg and run to positive angles
      - when: at(item.gz, 0 [deg]) >= gz_noise
        out_of_scope: GZ is positive when upright; give the curve toward the side of the list
      - formula: item.gz + line(0 [deg], 0 [m], 90 [deg], 0 [m])
    note: Adding the level line cuts the curve to that range.
    examples:
      - given: {item.gz: {columns: &heads ["heel [deg]", "lever [m]"], rows: [[10, 0.2], [40, 0.5]]}}
        expect: {GZ: out-of-scope}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0.1], [40, 0.5]]}}, expect: {GZ: out-of-scope}}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0.0001], [40, 0.5]]}}, expect: {GZ: out-of-scope}}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [1, 0.02]]}}, expect: {phi_table: 1 deg}}
  phi_table:
    title: Last angle of the curve
    formula: end(GZ)
    unit: deg
  vanishes:
    title: The curve shows GZ rise and return to zero
    formula: crosses(GZ, gz_noise, 2)
  phi_v:
    title: Angle of vanishing stability, or else 90 deg
    unit: deg
    cases:
      - when: vanishes
        formula: crossing(GZ, gz_noise, 2)
      - formula: 90 [deg]
    note: Nothing beyond it counts, neither a negative area nor a second hump.
  phi_stop:
    title: Where the ship floods or capsizes
    formula: min(phi_f, phi_v)
    unit: deg
  phi_shown:
    title: End of the range that the curve shows
    formula: min(phi_v, phi_table)
    unit: deg
  still_rising:
    title: The table ends early with GZ still rising
    formula: phi_table < phi_stop and at(GZ, phi_table) >= at(GZ, phi_table - 0.1 [deg])

  phi_max:
    title: Angle of the greatest GZ
    unit: deg
    cases:
      - when: peak_at(GZ, 0 [deg], phi_shown) <= phi_f
        formula: peak_at(GZ, 0 [deg], phi_shown)
      - title: Cut off by flooding
        formula: peak_at(GZ, 0 [deg], phi_f)
        confidence: unconfirmed
    note: That the curve ends at the flooding angle is from memory, and is the safe side.
  gz_max:
    title: Greatest GZ
    formula: at(GZ, phi_max)
    unit: m
  gz_from_30:
    title: Greatest GZ from 30 deg on
    unit: m
    cases:
      - when: phi_v < 30 [deg]
        title: Capsizes before 30 deg
        formula: 0 [m]
      - when: phi_f < 30 [deg]
        title: Floods before 30 deg
        formula: 0 [m]
        confidence: unconfirmed
      - when: phi_table < 30 [deg]
        out_of_scope: The GZ table ends before 30 deg
      - when: peak_at(GZ, 30 [deg], phi_shown) <= phi_f
        formula: peak(GZ, 30 [deg], phi_shown)
      - title: Cut off by flooding
        formula: peak(GZ, 30 [deg], phi_f)
        confidence: unconfirmed
    note: That the curve ends at the flooding angle is from memory, and is the safe side.
  area_0_30:
    title: Area under GZ to 30 deg
    unit: m*rad
    cases:
      - when: phi_table < min(30 [deg], phi_stop)
        out_of_scope: The GZ table ends before 30 deg
      - when: phi_f < min(30 [deg], phi_v)
        title: Cut off by flooding
        formula: area(GZ, 0 [deg], phi_f)
        confidence: unconfirmed
      - formula: area(GZ, 0 [deg], min(30 [deg], phi_v))
    note: Areas start upright, so the negative part under a list or loll is subtracted.
  phi_30:
    title: 30 deg, or where the ship floods or capsizes
    formula: min(30 [deg], phi_stop)
    unit: deg
  phi_40:
    title: 40 deg, or where the ship floods or capsizes
    unit: deg
    cases:
      - when: phi_table < min(40 [deg], phi_stop)
        out_of_scope: The GZ table ends before 40 deg and before the flooding angle
      - formula: min(40 [deg], phi_stop)
  area_0_40:
    title: Area under GZ to 40 deg or flooding
    formula: area(GZ, 0 [deg], phi_40)
    unit: m*rad
  area_30_40:
    title: Area under GZ from 30 to 40 deg or flooding
    unit: m*rad
    cases:
      - when: phi_stop <= 30 [deg]
        title: Floods or capsizes by 30 deg
        formula: 0 [m*rad]
      - formula: area(GZ, 30 [deg], phi_40)
    examples:
      - title: A sound curve
        given:
          item.gz: &sound
            columns: *heads
            rows: [[0, 0], [10, 0.155], [20, 0.3], [30, 0.37], [40, 0.38], [50, 0.31], [60, 0.17]]
          phi_f: 48 deg
        expect:
          {area_0_30: 6.4 m*deg, area_0_40: 10.15 m*deg, area_30_40: 3.75 m*deg, gz_from_30: 0.38 m,
           gz_max: 0.38 m, phi_max: 40 deg, still_rising: false}
        source: worked separately
      - title: Floods at 35 deg
        given: {item.gz: *sound, phi_f: 35 deg}
        expect: {area_0_40: 8.2625 m*deg, area_30_40: 1.8625 m*deg, gz_from_30: 0.375 m, phi_max: 35 deg}
        source: worked separately
      - title: Floods at 20 deg
        given: {item.gz: *sound, phi_f: 20 deg}
        expect: {area_0_30: 3.05 m*deg, area_30_40: 0 m*deg, gz_from_30: 0 m, gz_max: 0.3 m}
        source: worked separately
      - title: Ends at 20 deg, still rising
        given: {item.gz: {columns: *heads, rows: [[0, 0], [10, 0.1], [20, 0.18]]}, phi_f: 48 deg}
        expect:
          {area_0_30: out-of-scope, area_0_40: out-of-scope, area_30_40: out-of-scope,
           gz_from_30: out-of-scope, still_rising: true}
      - title: A second hump after capsizing does not count
        given:
          item.gz: {columns: *heads, rows: [[0, 0], [10, 0.2], [30, -0.2], [60, 0.5], [180, 0]]}
          phi_f: 180 deg
        expect: {phi_v: 20 deg, area_0_40: 2 m*deg, gz_from_30: 0 m, gz_max: 0.2 m, phi_max: 10 deg}
        source: worked separately
      - title: A list of 5 deg, with both sides given
        given:
          item.gz: &listed
            columns: *heads
            rows: [[-90, 0.9], [-35, -0.8], [0, -0.1], [40, 0.7], [180, 0]]
          phi_f: 180 deg
        expect: {area_0_30: 6 m*deg, gz_max: 0.7 m, phi_table: 90 deg}
        source: worked separately
      - title: Floods just past 30 deg
        given: {item.gz: &to32 {columns: *heads, rows: [[0, 0], [32, 0.64]]}, phi_f: 31 deg}
        expect: {area_0_30: 9 m*deg, area_30_40: 0.61 m*deg, gz_from_30: 0.62 m, phi_30: 30 deg, phi_v: 90 deg}
        source: GZ = 0.02 m a degree
      - title: Ends just past 30 deg, still rising
        given: {item.gz: *to32, phi_f: 50 deg}
        expect: {area_0_30: 9 m*deg, gz_from_30: 0.64 m, phi_m: 30 deg, area_0_40: out-of-scope}
      - title: Capsizes just past 30 deg
        given: {item.gz: {columns: *heads, rows: [[0, 0], [20, 0.6], [40, -0.4]]}, phi_f: 50 deg}
        expect: {phi_v: 32 deg, gz_from_30: 0.1 m, area_30_40: 0.1 m*deg}
        source: GZ falls by 0.05 m a degree from 20 deg

  phi_m:
    title: Angle of the greatest GZ, 30 deg at most
    unit: deg
    cases:
      - when: phi_max < 30 [deg] and still_rising
        out_of_scope: The GZ table ends while still rising, so it does not show the peak
      - formula: min(phi_max, 30 [deg])
  area_to_peak:
    title: Area under GZ to its peak, 30 deg at most
    formula: area(GZ, 0 [deg], phi_m)
    unit: m*rad
  area_to_peak_min:
    title: Least area to an early peak
    formula: 0.055 + 0.001 * (30 - phi_m)
    unit: m*rad
    empirical: true

  gz_slope:
    title: GM that the first degree of GZ implies
    formula: (at(GZ, 1 [deg]) - at(GZ, 0 [deg])) / sin(1 [deg])
    unit: m
  heel_of_curve:
    title: Angle of rest by the GZ curve
    unit: deg
    cases:
      - when: at(GZ, 0 [deg]) >= 0 and gz_slope > 0
        formula: 0 [deg]
      - when: not crosses(GZ, gz_noise, 1)
        out_of_scope: GZ is never positive, so the ship has no angle of rest
      - when: at(GZ, 0 [deg]) < 0 and gz_slope > 0
        title: List
        formula: crossing(GZ, 0 [m], 1)
      - title: Loll
        formula: crossing(GZ, gz_noise, 1)
    examples:
      - {given: {item.gz: *sound}, expect: {heel_of_curve: 0 deg}}
      - {given: {item.gz: *listed}, expect: {heel_of_curve: 5 deg}, tolerance: 0.01 %, source: worked separately}
      - given: {item.gz: &loll {columns: *heads, rows: [[0, 0], [10, -0.05], [20, 0.15], [40, 0.6]]}}
        expect: {heel_of_curve: 12.5 deg}
        source: worked separately
      - given: {item.gz: &capsizing {columns: *heads, rows: [[0, 0], [30, -0.1], [60, -0.5]]}}
        expect: {heel_of_curve: out-of-scope}
  gm_margin:
    title: How far GM and the slope of GZ may differ
    formula: 0.05 [m] + 0.1 * abs(GM)
    unit: m
  heel:
    title: Angle of list or loll
    stated: item.heel
    fallback: true
    formula: heel_of_curve
    unit: deg

rules:
  - id: stable-upright
    clause: A 2.2.4
    title: No loll
    for_each: conditions
    must_describe: a loading condition
    require:
      - {title: GM, require: GM > 0}
      - {title: Slope of GZ, require: gz_slope > 0}
    note: >-
      Not a figure of the Code's own. Each least GM implies it, and so does the roll period where the
      criteria set no least GM.
    examples:
      - {given: {GM: 0.85 m, item.gz: *sound}, status: pass}
      - {given: {GM: -0.01 m, item.gz: *sound}, status: fail}
      - {title: A loll that the stated GM hides, given: {GM: 0.5 m, item.gz: *loll}, status: fail}
      - {given: {GM: 0.5 m, item.gz: *capsizing}, status: fail}

  - id: list-in-curve
    clause: A 2.2
    title: A list that the GZ curve leaves out
    for_each: conditions
    when: gz_slope > 0 and crosses(GZ, gz_noise, 1) and abs(heel) > heel_of_curve + 0.5 [deg]
    out_of_scope: The condition states more heel than its GZ curve shows; give the curve of the listed ship
    note: The half degree allows for a coarse table, and is not from the Code.
    examples:
      - {given: {item.heel: 3 deg, item.gz: *sound}, status: out-of-scope}
      - {given: {item.heel: 5 deg, item.gz: *listed}, status: not-applicable}
      - {given: {item.gz: *sound}, status: not-applicable}
      - {given: {item.heel: -0.51 deg, item.gz: *sound}, status: out-of-scope}
      - {given: {item.heel: 0.5 deg, item.gz: *sound}, status: not-applicable}

  - id: offset-in-curve
    clause: A 2.2
    title: A centre of gravity off the centreline that the GZ curve leaves out
    for_each: conditions
    when: >-
      is_stated(item.gz) and is_stated(item.heel) and known(item.tcg)
      and abs(item.tcg) + at(GZ, 0 [deg]) > 5 [mm] + abs(gz_slope) * sin(0.5 [deg])
    out_of_scope: Its `tcg` lists the ship more than its GZ curve shows; give the curve of the listed ship
    note: Where no `heel` is stated, the rule above finds this. The margin is rulekit's own.
    examples:
      - {given: {item.heel: 0 deg, item.tcg: -14 mm, item.gz: *sound, gz_slope: 1 m}, status: out-of-scope}
      - {given: {item.heel: 0 deg, item.tcg: 13.6 mm, item.gz: *sound, gz_slope: 1 m}, status: not-applicable}
      - {given: {item.heel: 0 deg, item.tcg: 13.9 mm, item.gz: *sound, gz_slope: 1 m}, status: out-of-scope}

  - id: gm-not-in-curve
    clause: A 2.2
    title: A stated GM that the derived GZ curve does not follow
    for_each: conditions
    when: is_stated(item.gm) and not is_stated(item.gz) and gz_slope - GM > gm_margin
    out_of_scope: GZ follows from KG, and shows more than the stated `gm`; state the `kg` that gives it
    note: A check on the data. The margin is rulekit's own.
    examples:
      - {given: {item.gm: 0.5 m, gz_slope: 0.602 m}, status: out-of-scope}
      - {given: {item.gm: 0.5 m, gz_slope: 0.598 m}, status: not-applicable}

  - id: trim-beyond-booklet
    clause: A 2.2
    title: A trimmed condition that is read from tables for level keel
    for_each: conditions
    when: >-
      known(count(booklet.hydrostatics)) and not known(hull.file)
      and ((known(item.gz) and not is_stated(item.gz)) or (known(phi_f) and not is_stated(item.flooding_angle)))
      and known(item.draught_aft - item.draught_fore) and abs(item.draught_aft - item.draught_fore) > 0.01 * L
    out_of_scope: It trims by over 1 % of the length; state its `gz` and `flooding_angle` for that trim, or give a hull
    note: A check on the data. The margin is rulekit's own.
    examples:
      - given: &trimmed
          {L: 100 m, item.draught_aft: 4 m, item.draught_fore: 5.05 m, phi_f: 40 deg,
           booklet.hydrostatics: [{displacement: 900 t}]}
        status: out-of-scope
      - {given: {<<: *trimmed, item.draught_fore: 4.95 m}, status: not-applicable}
      - {given: {<<: *trimmed, item.flooding_angle: 40 deg}, status: not-applicable}

  - id: coarse-curve
    clause: A 2.2
    title: A GZ table too coarse to judge
    for_each: conditions
    when: widest_step(GZ, 0 [deg], min(40 [deg], phi_table)) > 20 [deg]
    out_of_scope: The GZ table has a step of over 20 deg that starts below 40 deg; give it by 10 deg or less
    note: A check on the data. The 20 deg is rulekit's own.
    examples:
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [21, 0.3], [40, 0.5]]}}, status: out-of-scope}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [20, 0.3], [39, 0.5], [60, 0.5]]}}, status: out-of-scope}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [20, 0.3], [40, 0.5], [90, 0]]}}, status: not-applicable}

  - id: curve-of-another-ship
    clause: A 2.2
    title: A GZ curve far steeper than GM
    for_each: conditions
    when: gz_slope > 2 * abs(GM) + 1 [m]
    out_of_scope: GZ rises far faster than GM allows; check the table's units, and that it is not KN
    note: A check on the data. The margin is rulekit's own.
    examples:
      - {given: {GM: 0.5 m, gz_slope: 2.01 m}, status: out-of-scope}
      - {given: {GM: 0.5 m, gz_slope: 2 m}, status: not-applicable}

  - id: within-draught
    clause: A 2.2
    title: The condition is no deeper than the ship is built for
    for_each: conditions
    advisory: true
    require: d <= particulars.scantling_draught
    tolerance: 1 %
    note: A check on the data, since a fishing vessel has no load line to catch an overload.
    examples:
      - {given: {d: 4.04 m, particulars.draught: 4 m}, status: pass}
      - {given: {d: 4.05 m, particulars.draught: 4 m}, status: fail}

  - id: gm-matches-gz
    clause: A 2.2.4
    title: GM agrees with the initial slope of GZ
    for_each: conditions
    advisory: true
    symbols:
      mismatch: {formula: abs(gz_slope - GM), unit: m, title: Difference between the slope and GM}
    require: mismatch <= gm_margin
    note: >-
      A check on the data, not a criterion. The margin is rulekit's own, and allows for rounding and for a
      table in steps of 10 deg.
    examples:
      - {given: {GM: 0.85 m, item.gz: *sound}, expect: {actual: 0.03813 m, required: 0.135 m}, status: pass}
      - given: {GM: 1.889 m, item.gz: {columns: *heads, rows: [[0, 0], [1, 0.041], [2, 0.081]]}}
        expect: {gz_slope: 2.3492 m}
        status: fail
        source: Catalina's design condition
      - {given: {GM: 1.1 m, item.gz: *sound}, status: fail}

report:
  - {symbol: area_0_30, for_each: conditions,
     draw: {kind: area, label: to 30°, start: 0 deg, end: phi_30}}
  - {symbol: area_0_40, for_each: conditions}
  - {symbol: area_30_40, for_each: conditions,
     draw: {kind: area, label: 30° to 40°, start: 30 deg, end: phi_40}}
  - {symbol: phi_30, for_each: conditions}
  - {symbol: phi_40, for_each: conditions}
  - {symbol: gz_from_30, for_each: conditions}
  - {symbol: gz_max, for_each: conditions, when: not still_rising}
  - {symbol: phi_max, for_each: conditions, when: not still_rising}
  - {symbol: phi_v, for_each: conditions, when: vanishes}
