format: 1
id: iso-12217-1
edition: "2015"
title: ISO 12217-1 stability of non-sailing boats of 6 to 24 m (partial)
source: >-
  The standard itself was not read. Downflooding height and offset load follow A. González Castellano,
  Diseño de una embarcación rápida monocasco escalonado para 40 nudos (master's thesis, Cartagena, 2020),
  and the public repository hookprobe/naval-ai. Wind, waves and recesses follow worksheets of the 2001 final draft.
notice: >-
  Partial. It can fail a boat but never pass one, and it awards no design category. Rules whose clause
  ends in (2001) are from the 2001 draft, with that draft's own limits; the 2015 edition changed them.
  Certification needs the standard itself.
confidence: second-source
not_covered:
  - which tests a boat must meet, by category, decking and flotation
  - the freeboard margin under offset load
  - wind, waves and recesses as the 2015 edition has them
  - the least righting moment and lever of categories A and B
  - motor sailers, and flotation when swamped
  - whether each loading condition is made up as the standard defines it

scope:
  - require: 6 [m] <= LH <= 24 [m]
    clause: "1"
    says: The standard is for hulls of 6 to 24 m
  - require: type != "sailing-craft"
    clause: "1"
    says: Sailing boats come under ISO 12217-2

inputs:
  conditions[].loading:
    type: text
    choices: [maximum-load, minimum-operating, loaded-arrival, crew-forward, crew-aft, other]
    clause: 3.4, B.3.2
    title: Which of the standard's conditions it is; crew-forward is LC1 and crew-aft LC2

symbols:
  LH: {read: particulars.hull_length, unit: m}
  BH: {read: particulars.breadth, unit: m}
  category: {read: particulars.design_category}
  mass: {read: item.displacement, unit: kg}
  phi_f: {read: item.flooding_angle, unit: deg}
  g: {formula: "9.80665 [m/s^2]", unit: m/s^2, title: Standard gravity}
  VD:
    title: Displaced volume
    formula: mass / item.water_density
    unit: m^3
  is_service_condition:
    title: One of the three conditions of 3.4
    formula: item.loading in ["maximum-load", "minimum-operating", "loaded-arrival"]
  is_offset_condition:
    title: A condition of the offset-load test
    formula: item.loading in ["crew-forward", "crew-aft"]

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
      - when: widest_step(item.gz, 0 [deg], min(20 [deg], end(item.gz))) > 10 [deg]
        out_of_scope: The GZ table has a step of over 10 deg that starts below 20 deg
      - when: >-
          known(item.gm)
          and (at(item.gz, 1 [deg]) - at(item.gz, 0 [deg])) / sin(1 [deg]) > 2 * abs(item.gm) + 1 [m]
        out_of_scope: GZ rises far faster than GM allows; check the table's units, and that it is not KN
      - when: >-
          not known(hull.file) and known(item.heel) and abs(item.heel) > 0.5 [deg]
          and at(item.gz, abs(item.heel) - 0.5 [deg]) > 0
        out_of_scope: The condition has more list than its GZ table shows; give the curve of the listed boat
      - formula: item.gz + line(0 [deg], 0 [m], 90 [deg], 0 [m])
    note: Adding the level line cuts the curve to that range. The checks on the table are rulekit's own.
    examples:
      - given: {item.gz: {columns: &heads ["heel [deg]", "lever [m]"], rows: [[10, 0.2], [20, 0.5]]}}
        expect: {GZ: out-of-scope}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0.01], [10, 0.5]]}}, expect: {GZ: out-of-scope}}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [10, 0.2], [19, 0.3], [29.5, 0.5]]}}, expect: {GZ: out-of-scope}}
      - given: {item.gz: &short {columns: *heads, rows: [[0, 0], [10, 0.35]]}, item.gm: 0.5 m}
        expect: {GZ: out-of-scope}
        source: the slope is 2.005 m, against 2 m
      - {given: {item.gz: *short, item.heel: -0.6 deg}, expect: {GZ: out-of-scope}}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0.0001], [10, 0.5]]}}, expect: {GZ: out-of-scope}}
      - {given: {item.gz: *short, item.heel: 0.51 deg}, expect: {GZ: out-of-scope}}
      - given: {item.gz: {columns: *heads, rows: [[0, -0.06], [10, 0.24]]}, item.heel: 2.51 deg}
        expect: {GZ: out-of-scope}
        source: the table rests at 2 deg
  phi_table:
    title: Last angle of the curve
    formula: end(GZ)
    unit: deg
    examples:
      - {given: {item.gz: *short, item.gm: 0.51 m, item.heel: 0.5 deg}, expect: {phi_table: 10 deg}}
      - given: {item.gz: {columns: *heads, rows: [[0, -0.06], [10, 0.24], [20, 0.5], [120, 0]]}, item.heel: 2.4 deg}
        expect: {phi_table: 90 deg}
      - {given: {item.gz: {columns: *heads, rows: [[0, 0], [1, 0.02]]}}, expect: {phi_table: 1 deg}}

rules:
  - id: tests-to-apply
    clause: "5.3"
    title: The tests that a design category needs
    out_of_scope: The table of options is not encoded, so no design category can be awarded
    note: This keeps the verdict from ever being a pass.
    examples:
      - {given: {LH: 15 m, type: motor-craft}, status: out-of-scope}
