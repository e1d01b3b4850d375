chapter: Part A 2.2, general criteria

symbols:
  wide_rules:
    title: The equivalent for a wide ship replaces A 2.2.3
    clause: A 2.2.3, equivalent
    formula: stability.alternative_criteria and type != "fishing" and B / D >= 2.5 and phi_max < 25 [deg]

rules:
  - id: area-30
    clause: A 2.2.1
    title: Area under GZ to 30 deg
    for_each: conditions
    when: general_rules
    require: area_0_30 >= 0.055 [m*rad]
    note: B 2.1.3 applies A 2.2.1 to 2.2.3 to fishing vessels too.
    examples:
      - {given: {area_0_30: 0.055 m*rad}, expect: {required: 0.055 m*rad}, status: pass}
      - {given: {type: fishing, area_0_30: 0.054 m*rad}, status: fail}
      - title: Capsizing
        given:
          item.gz: &capsizing {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [30, -0.1], [60, -0.5]]}
          phi_f: 180 deg
        expect: {actual: -1.5 m*deg}
        status: fail
        source: worked separately

  - id: area-40
    clause: A 2.2.1
    title: Area under GZ to 40 deg or flooding
    for_each: conditions
    when: general_rules
    require: area_0_40 >= 0.09 [m*rad]
    examples:
      - {given: {area_0_40: 0.09 m*rad}, expect: {required: 0.09 m*rad}, status: pass}
      - {given: {area_0_40: 0.089 m*rad}, status: fail}
      - given: {item.gz: &rising {columns: *heads, rows: [[0, 0], [20, 0.1], [35, 0.19]]}, phi_f: 50 deg}
        status: out-of-scope

  - id: area-30-40
    clause: A 2.2.1
    title: Area under GZ from 30 to 40 deg or flooding
    for_each: conditions
    when: general_rules
    require: area_30_40 >= 0.03 [m*rad]
    examples:
      - {given: {area_30_40: 0.03 m*rad}, expect: {required: 0.03 m*rad}, status: pass}
      - title: Floods under 30 deg
        given: {item.gz: {columns: *heads, rows: [[0, 0], [40, 2]]}, phi_f: 29 deg}
        status: fail

  - id: lever-30
    clause: A 2.2.2
    title: GZ at 30 deg or more
    for_each: conditions
    when: general_rules
    scope:
      - require: gz_from_30 >= 0.2 [m] or phi_stop < 30 [deg] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: gz_from_30 >= 0.2 [m]
    examples:
      - title: Still rising, but already enough
        given: {item.gz: {columns: *heads, rows: [[0, 0], [30, 0.15], [40, 0.2]]}, phi_f: 50 deg}
        expect: {actual: 0.2 m, required: 0.2 m}
        status: pass
      - title: The peak before 30 deg does not count
        given: {item.gz: &early {columns: *heads, rows: [[0, 0], [20, 0.4], [30, 0.19], [40, 0.1]]}, phi_f: 50 deg}
        expect: {actual: 0.19 m}
        status: fail
      - {given: {item.gz: *rising, phi_f: 50 deg}, status: out-of-scope}
      - {given: {item.gz: *rising, phi_f: 35 deg}, status: fail}
      - {given: {gz_from_30: 0.19 m, phi_stop: 31 deg, still_rising: true}, status: out-of-scope}

  - id: peak-angle
    clause: A 2.2.3
    title: Angle of the greatest GZ
    for_each: conditions
    when: general_rules and not wide_rules
    scope:
      - require: phi_max >= 25 [deg] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: phi_max >= 25 [deg]
    examples:
      - {given: {item.gz: *rising, phi_f: 50 deg}, expect: {actual: 35 deg, required: 25 deg}, status: pass}
      - {given: {item.gz: *early, phi_f: 50 deg, type: cargo, B: 10 m, D: 4 m}, status: fail}
      - {given: {item.gz: *capsizing, phi_f: 180 deg}, status: fail}
      - {given: {item.gz: &short {columns: *heads, rows: [[0, 0], [20, 0.4]]}, phi_f: 50 deg}, status: out-of-scope}
      - given: {phi_max: 20 deg, type: cargo, B: 9.9 m, D: 4 m, stability.alternative_criteria: true}
        status: fail
      - title: A wide ship that peaks at 25 deg needs no equivalent
        given: {phi_max: 25 deg, still_rising: true, type: cargo, B: 10 m, D: 4 m, stability.alternative_criteria: true}
        status: pass

  - id: wide-ship-peak
    clause: A 2.2.3, equivalent
    title: Early peak of a wide ship
    for_each: conditions
    when: general_rules and wide_rules
    scope:
      - require: not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require:
      - {title: Angle, require: "phi_max >= 15 [deg]"}
      - {title: Area, require: area_to_peak >= area_to_peak_min}
    examples:
      - given: {item.gz: *early, phi_f: 50 deg, type: cargo, B: 10 m, D: 4 m, stability.alternative_criteria: true}
        expect: {actual: 4 m*deg, required: 0.065 m*rad}
        status: pass
        source: worked separately
      - given: {wide_rules: true, phi_max: 15 deg, still_rising: false, area_to_peak: 0.069 m*rad}
        expect: {required: 0.07 m*rad}
        status: fail
      - given: {wide_rules: true, phi_max: 14 deg, still_rising: false, area_to_peak: 0.1 m*rad}
        expect: {required: 15 deg}
        status: fail
      - given: {wide_rules: true, item.gz: *short, phi_f: 50 deg}
        expect: {phi_m: out-of-scope}
        status: out-of-scope

  - id: initial-gm
    clause: A 2.2.4
    title: Initial metacentric height
    for_each: conditions
    when: general_rules and type != "fishing"
    require: GM >= 0.15 [m]
    examples:
      - {given: {type: cargo, GM: 0.15 m}, expect: {required: 0.15 m}, status: pass}
      - {given: {type: passenger, GM: -0.2 m}, status: fail}
