chapter: Part A 2.3, severe wind and rolling

tables:
  x1_factors:
    title: Factor X1 by breadth over draught
    clause: A 2.3.4
    outside: hold
    columns: [ratio, X1]
    rows:
      [[2.4, 1], [2.5, 0.98], [2.6, 0.96], [2.7, 0.95], [2.8, 0.93], [2.9, 0.91], [3, 0.9], [3.1, 0.88],
       [3.2, 0.86], [3.4, 0.82], [3.5, 0.8]]
    totals: [32.1, 9.99]
  x2_factors:
    title: Factor X2 by block coefficient
    clause: A 2.3.4
    outside: hold
    columns: [Cb, X2]
    rows: [[0.45, 0.75], [0.5, 0.82], [0.55, 0.89], [0.6, 0.95], [0.65, 0.97], [0.7, 1]]
    totals: [3.45, 5.38]
  keel_factors:
    title: Factor k by keel area, in per cent of Lwl B
    clause: A 2.3.4
    outside: hold
    columns: [share, k]
    rows: [[0, 1], [1, 0.98], [1.5, 0.95], [2, 0.88], [2.5, 0.79], [3, 0.74], [3.5, 0.72], [4, 0.7]]
    totals: [17.5, 6.76]
  steepness_factors:
    title: Factor s by roll period
    clause: A 2.3.4
    outside: hold
    columns: ["period [s]", s]
    rows: [[6, 0.1], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]]
    totals: [101, 0.526]
  fishing_wind:
    title: Wind pressure on a fishing vessel under 45 m
    clause: B 2.1.4
    note: Nothing is given below 1 m, so the first value is held.
    outside: hold
    columns: ["height [m]", "pressure [Pa]"]
    rows: [[1, 316], [2, 386], [3, 429], [4, 460], [5, 485], [6, 504]]
    totals: [21, 2580]

symbols:
  weather_rules:
    title: The weather criterion applies
    formula: type != "fishing" or of_code_length
  A: {read: item.windage_area, unit: m^2}
  Z: {read: item.windage_lever, unit: m}
  h:
    title: Centre of the windage above the waterline
    stated: item.windage_height
    fallback: true
    formula: Z - d / 2
    unit: m
    note: The Code lets Z be measured from half the draught.
  wind_pressure:
    title: Wind pressure
    clause: A 2.3.2
    unit: Pa
    cases:
      - when: type != "fishing"
        formula: 504 [Pa]
      - when: L >= 45 [m]
        clause: B 2.1.4
        formula: 504 [Pa]
        confidence: unconfirmed
      - clause: B 2.1.4
        formula: interpolate(fishing_wind, h)
    note: That a fishing vessel from 45 m takes A 2.3 as it stands is from memory.
    examples:
      - {given: {type: fishing, L: 45 m, h: 2 m}, expect: {wind_pressure: 504 Pa}}
      - {given: {type: fishing, L: 44.9 m, h: 0.5 m}, expect: {wind_pressure: 316 Pa}}
      - {given: {type: fishing, L: 32 m, Z: 4.3 m, d: 3.6 m}, expect: {wind_pressure: 407.5 Pa}}
      - {given: {type: fishing, L: 32 m, item.windage_height: 4.5 m}, expect: {wind_pressure: 472.5 Pa}}
      - {given: {type: fishing, L: 32 m, h: 7 m}, expect: {wind_pressure: 504 Pa}}
  lw1:
    title: Steady wind lever
    clause: A 2.3.2
    unit: m
    cases:
      - when: A > 0 and Z > 0
        formula: wind_pressure * A * Z / (g * Disp)
      - out_of_scope: The windage area and its lever must be above zero
    examples:
      - given: {type: cargo, A: 310 m2, Z: 5.2 m, Disp: 4650 t}
        expect: {lw1: 0.01781 m, lw2: 0.026716 m}
        source: worked separately
      - {given: {A: 0 m2, Z: 5 m}, expect: {lw1: out-of-scope}}
  lw2:
    title: Gust lever
    clause: A 2.3.2
    formula: 1.5 * lw1
    unit: m

  X1:
    clause: A 2.3.4
    formula: interpolate(x1_factors, B / d)
    examples:
      - {for_each: conditions, given: {B: 2 m, d: 1 m}, expect: {X1: 1}}
      - {for_each: conditions, given: {B: 2.55 m, d: 1 m}, expect: {X1: 0.97}}
      - {for_each: conditions, given: {B: 2.85 m, d: 1 m}, expect: {X1: 0.92}}
      - {for_each: conditions, given: {B: 3.05 m, d: 1 m}, expect: {X1: 0.89}}
      - {for_each: conditions, given: {B: 3.3 m, d: 1 m}, expect: {X1: 0.84}}
      - {for_each: conditions, given: {B: 4 m, d: 1 m}, expect: {X1: 0.8}}
  X2:
    clause: A 2.3.4
    formula: interpolate(x2_factors, Cb)
    examples:
      - {for_each: conditions, given: {Cb: 0.4}, expect: {X2: 0.75}}
      - {for_each: conditions, given: {Cb: 0.525}, expect: {X2: 0.855}}
      - {for_each: conditions, given: {Cb: 0.625}, expect: {X2: 0.96}}
  k:
    title: Damping by the bilges and keels
    clause: A 2.3.4
    cases:
      - when: particulars.bilge == "sharp"
        formula: 0.7
      - formula: interpolate(keel_factors, 100 * particulars.bilge_keel_area / (Lwl * B))
    examples:
      - {for_each: conditions, given: {particulars.bilge: sharp}, expect: {k: 0.7}}
      - for_each: conditions
        given: {particulars: {bilge: round, bilge_keel_area: 0 m2}, Lwl: 50 m, B: 8 m}
        expect: {k: 1}
      - for_each: conditions
        given: {particulars: {bilge: round, bilge_keel_area: 7 m2}, Lwl: 50 m, B: 8 m}
        expect: {k: 0.915}
      - for_each: conditions
        given: {particulars: {bilge: round, bilge_keel_area: 11 m2}, Lwl: 50 m, B: 8 m}
        expect: {k: 0.765}
      - for_each: conditions
        given: {particulars: {bilge: round, bilge_keel_area: 15 m2}, Lwl: 50 m, B: 8 m}
        expect: {k: 0.71}
  r:
    title: Effective wave slope factor
    clause: A 2.3.4
    formula: 0.73 + 0.6 * (KG - d) / d
    note: KG includes the rise for free surface, which is the cautious reading.
  roll_period:
    title: Roll period
    clause: A 2.3.4
    unit: s
    empirical: true
    cases:
      - when: GM > 0
        formula: 2 * (0.373 + 0.023 * B / d - 0.043 * Lwl / 100) * B / sqrt(GM)
      - out_of_scope: GM is not positive, so the ship has no roll period
    examples:
      - {given: {GM: 0 m}, expect: {roll_period: out-of-scope}}
  s:
    title: Wave steepness
    clause: A 2.3.4
    formula: interpolate(steepness_factors, roll_period)
    examples:
      - {given: {roll_period: 5 s}, expect: {s: 0.1}}
      - {given: {roll_period: 7.5 s}, expect: {s: 0.0955}}
      - {given: {roll_period: 17 s}, expect: {s: 0.041}}
      - {given: {roll_period: 25 s}, expect: {s: 0.035}}
  roll_angle:
    title: Roll to windward
    clause: A 2.3.4
    unit: deg
    cases:
      - when: r > 0
        formula: 109 [deg] * k * X1 * X2 * sqrt(r * s)
      - out_of_scope: G is too far below the baseline for the roll formula
    note: Stabilisers are taken as idle.
    examples:
      - given:
          {Lwl: 163.79 m, B: 25.7 m, d: 9.7 m, Cb: 0.825, KG: 8.6 m, GM: 2.05 m,
           particulars: {bilge: round, bilge_keel_area: 20.62 m2}}
        expect: {X1: 0.9551, X2: 1, k: 0.9902, r: 0.662, roll_period: 13.05 s, s: 0.0587, roll_angle: 20.32 deg}
        source: worked separately, from Catalina's particulars
      - given: {k: 0.7, X1: 0.9, X2: 0.8, r: 0.9, s: 0.1}
        expect: {roll_angle: 16.481 deg}
        source: worked separately
      - {given: {KG: -2 m, d: 4 m}, expect: {roll_angle: out-of-scope}}

  holds_wind:
    title: GZ reaches the steady wind lever
    formula: crosses(GZ, lw1, 1) and crossing(GZ, lw1, 1) <= phi_v
  holds_gust:
    title: GZ reaches the gust lever
    formula: crosses(GZ, lw2, 1) and crossing(GZ, lw2, 1) <= phi_v
  wind_heel:
    title: Heel in the steady wind
    clause: A 2.3.1.2
    unit: deg
    cases:
      - when: holds_wind
        formula: crossing(GZ, lw1, 1)
      - out_of_scope: The GZ curve never reaches the steady wind lever
  wind_heel_max:
    title: Greatest heel in the steady wind
    clause: A 2.3.1.2
    unit: deg
    cases:
      - when: timber_rules
        clause: A 3.3.2
        formula: 16 [deg]
      - formula: min(16 [deg], 0.8 * phi_deck)
  gust_heel:
    title: Where GZ first meets the gust lever
    unit: deg
    cases:
      - when: holds_gust
        formula: crossing(GZ, lw2, 1)
      - out_of_scope: The GZ curve never reaches the gust lever
  phi_back:
    title: Heel at the end of the roll to windward
    formula: wind_heel - roll_angle
    unit: deg
  GZ_both:
    title: Righting lever to both sides
    unit: m
    cases:
      - when: phi_back >= 0
        formula: GZ
      - when: start(item.gz) >= 0 and at(GZ, 0 [deg]) != 0
        out_of_scope: The GZ table of a listed ship must include the angles to windward
      - formula: mirror(item.gz)
  phi2:
    title: End of area b
    clause: A 2.3.1
    unit: deg
    cases:
      - when: crosses(GZ, lw2, 2)
        formula: min(phi_stop, 50 [deg], crossing(GZ, lw2, 2))
      - formula: min(phi_stop, 50 [deg])
  area_a:
    title: Area a, the energy of roll and gust
    clause: A 2.3.1
    unit: m*rad
    cases:
      - when: phi_back < start(GZ_both)
        out_of_scope: The GZ table ends before the roll to windward does
      - when: peak(GZ_both, phi_back, gust_heel) > lw2 + gz_noise
        out_of_scope: The roll to windward passes the angle of vanishing stability
      - formula: area(lw2 - GZ_both, phi_back, gust_heel)
  area_b:
    title: Area b, the reserve to leeward
    clause: A 2.3.1
    unit: m*rad
    cases:
      - when: phi_table < phi2
        out_of_scope: The GZ table ends before 50 deg, the flooding angle and its fall to the gust lever
      - when: not holds_gust or phi2 <= gust_heel
        title: No reserve
        formula: 0 [m*rad]
      - formula: area(GZ - lw2, gust_heel, phi2)

rules:
  - id: wind-heel
    clause: A 2.3.1.2
    title: Heel in a steady wind
    for_each: conditions
    when: weather_rules
    require:
      - {title: Heel, when: holds_wind, require: wind_heel <= wind_heel_max}
      - title: GZ reaches the lever by 16 deg
        when: not holds_wind
        require: peak(GZ, 0 [deg], min(16 [deg], phi_v)) >= lw1
    examples:
      - given:
          type: cargo
          item.gz: &plain {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [30, 0.6], [60, 0]]}
          lw1: 0.1 m
          phi_deck: 30 deg
        expect: {actual: 5 deg, required: 16 deg}
        status: pass
        source: worked separately
      - given: {type: cargo, item.gz: *plain, lw1: 0.2 m, phi_deck: 12 deg}
        expect: {actual: 10 deg, required: 9.6 deg}
        status: fail
        source: worked separately
      - given: {type: cargo, item.timber: true, item.gz: *plain, lw1: 0.2 m, phi_deck: 12 deg}
        expect: {required: 16 deg}
        status: pass
      - title: The lever is never reached
        given: {type: cargo, item.gz: *plain, lw1: 0.7 m}
        expect: {actual: 0.32 m, wind_heel: out-of-scope}
        status: fail
      - {given: {type: fishing, L: 23 m}, status: not-applicable}

  - id: gust-lever
    clause: A 2.3.1.4
    title: GZ exceeds the gust lever
    for_each: conditions
    when: weather_rules
    symbols:
      gz_to_50:
        title: Greatest GZ to 50 deg or flooding
        formula: peak(GZ, 0 [deg], min(50 [deg], phi_stop, phi_table))
        unit: m
    scope:
      - require: gz_to_50 > lw2 or phi_table >= 50 [deg] or not still_rising
        says: The GZ table ends while still rising, below the gust lever
    require: gz_to_50 > lw2
    note: Otherwise there is no area b, so this fails whatever the roll, even outside the range of A 2.3.5.
    examples:
      - {given: {type: cargo, item.gz: *plain, lw1: 0.1 m, phi_f: 60 deg}, expect: {actual: 0.6 m}, status: pass}
      - {given: {type: cargo, item.gz: *plain, lw1: 0.41 m, phi_f: 60 deg}, status: fail}
      - {given: {type: cargo, item.gz: *plain, lw1: 0.1 m, phi_f: 7 deg}, status: fail}
      - given: {type: cargo, item.gz: &short {columns: *heads, rows: [[0, 0], [10, 0.2]]}, lw1: 0.2 m, phi_f: 60 deg}
        status: out-of-scope
      - title: Nothing past 50 deg counts
        given: {type: fishing, L: 24 m, item.gz: {columns: *heads, rows: [[0, 0], [60, 0.6]]}, lw1: 0.1 m, phi_f: 60 deg}
        expect: {actual: 0.5 m, phi2: 50 deg, area_b: 6.125 m*deg}
        status: pass
        source: area b = 35 x 0.35 / 2
      - title: A table to 50 deg is long enough to fail
        given: {type: cargo, item.gz: {columns: *heads, rows: [[0, 0], [50, 0.5]]}, lw1: 0.4 m, phi_f: 60 deg}
        status: fail

  - id: weather-areas
    clause: A 2.3.1.4
    title: Reserve against roll and gust
    for_each: conditions
    when: weather_rules
    scope:
      - require: B / d < 3.5
        clause: A 2.3.5
        says: The roll formula needs B/d under 3.5 (an unconfirmed limit); find the roll by test
      - require: -0.3 <= KG / d - 1 <= 0.5
        clause: A 2.3.5
        says: The roll formula needs KG/d - 1 from -0.3 to 0.5; find the roll by test
      - require: roll_period < 20 [s]
        clause: A 2.3.5
        says: The roll formula needs a period under 20 s; find the roll by test
    note: The limit of 3.5 on B/d is from memory.
    require:
      - {title: Area b against area a, when: holds_gust, require: area_b >= area_a}
      - {title: GZ never reaches the gust lever, when: not holds_gust, require: area_b > 0}
    examples:
      - title: Ends at 50 deg
        given: {type: cargo, item.gz: *plain, lw1: 0.1 m, roll_angle: 20 deg, phi_f: 60 deg, B: 10 m, d: 4 m}
        expect: {area_a: 5.0625 m*deg, area_b: 10.0625 m*deg, phi2: 50 deg}
        status: pass
        source: worked separately
      - title: Ends at flooding
        given: {type: cargo, item.gz: *plain, lw1: 0.1 m, roll_angle: 20 deg, phi_f: 27.5 deg}
        expect: {actual: 4 m*deg, required: 5.0625 m*deg}
        status: fail
        source: worked separately
      - title: Ends at the second crossing
        given: {type: cargo, item.gz: *plain, lw1: 0.2 m, roll_angle: 8 deg, phi_f: 60 deg}
        expect: {area_a: 1.69 m*deg, area_b: 4.5 m*deg, phi2: 45 deg}
        status: pass
        source: worked separately
      - title: A list, with both sides given
        given:
          {type: cargo, lw1: 0.1 m, roll_angle: 20 deg, phi_f: 40 deg,
           item.gz: {columns: *heads, rows: [[-35, -0.8], [0, -0.1], [40, 0.7]]}}
        expect: {wind_heel: 10 deg, area_a: 5.0625 m*deg, area_b: 7.5625 m*deg}
        status: pass
        source: worked separately
      - title: A list, with one side given
        given:
          {type: cargo, lw1: 0.1 m, roll_angle: 20 deg, phi_f: 40 deg,
           item.gz: {columns: *heads, rows: [[0, -0.1], [40, 0.7]]}}
        status: out-of-scope
      - title: The gust lever is never reached
        given: {type: cargo, item.gz: *plain, lw1: 0.5 m, roll_angle: 20 deg, phi_f: 60 deg}
        expect: {gust_heel: out-of-scope}
        status: fail
      - title: The table is too short
        given: {type: cargo, item.gz: *short, lw1: 0.02 m, roll_angle: 20 deg, phi_f: 60 deg}
        expect: {area_a: out-of-scope, area_b: out-of-scope}
        status: out-of-scope
      - title: Capsizes to windward
        given:
          {type: cargo, lw1: 0.02 m, roll_angle: 28 deg, phi_f: 60 deg,
           item.gz: {columns: *heads, rows: [[0, 0], [10, 0.4], [30, -0.4]]}}
        expect: {area_a: out-of-scope}
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, B: 14 m, d: 4 m}
        status: out-of-scope
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, KG: 2.79 m, d: 4 m}
        status: out-of-scope
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, KG: 2.8 m, d: 4 m, roll_period: 19.9 s}
        status: pass
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, KG: 6 m, d: 4 m}
        status: pass
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, KG: 6.01 m, d: 4 m}
        status: out-of-scope
      - given: {type: cargo, holds_gust: true, area_a: 1 m*deg, area_b: 2 m*deg, roll_period: 20 s}
        status: out-of-scope

report:
  - {symbol: wind_pressure, for_each: conditions, when: weather_rules}
  - {symbol: lw1, for_each: conditions, when: weather_rules,
     draw: {kind: lever, label: steady wind}}
  - {symbol: lw2, for_each: conditions, when: weather_rules,
     draw: {kind: lever, label: gust}}
  - {symbol: wind_heel, for_each: conditions, when: weather_rules,
     draw: {kind: angle, label: heel in the wind}}
  - {symbol: roll_period, for_each: conditions}
  - {symbol: roll_angle, for_each: conditions}
  - {symbol: phi_back, for_each: conditions, when: weather_rules}
  - {symbol: gust_heel, for_each: conditions, when: weather_rules}
  - {symbol: phi2, for_each: conditions, when: weather_rules}
  - {symbol: area_a, for_each: conditions, when: weather_rules,
     draw: {kind: area, label: area a, start: phi_back, end: gust_heel, base: lw2}}
  - {symbol: area_b, for_each: conditions, when: weather_rules,
     draw: {kind: area, label: area b, start: gust_heel, end: phi2, base: lw2}}
