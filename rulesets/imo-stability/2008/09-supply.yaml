chapter: Part B 2.4, offshore supply vessels

inputs:
  stability.stern_deck_height: {unit: m, positive: true, title: Deck at side at the stern above the baseline}
  stability.stern_overhang: {unit: m, min: 0, title: The stern aft of the aft perpendicular}
  conditions[].stern_freeboard: {unit: m, title: Freeboard at the stern}

symbols:
  stern_freeboard:
    title: Freeboard at the stern
    stated: item.stern_freeboard
    fallback: true
    formula: >-
      stability.stern_deck_height - item.draught_aft
      - (item.draught_aft - item.draught_fore) * stability.stern_overhang / particulars.length_between_perpendiculars
    unit: m

rules:
  - id: supply-area
    clause: B 2.4.5
    title: Supply vessel, area to the peak
    for_each: conditions
    when: supply_rules
    require: area_to_peak >= area_to_peak_min
    examples:
      - given:
          supply_rules: true
          item.gz: {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [15, 0.5], [50, 0]]}
          phi_f: 45 deg
        expect: {actual: 3.75 m*deg, required: 0.07 m*rad}
        status: fail
        source: worked separately
      - given: {supply_rules: true, item.gz: {columns: *heads, rows: [[0, 0], [40, 0.4]]}, phi_f: 45 deg}
        expect: {actual: 4.5 m*deg, required: 0.055 m*rad}
        status: pass
        source: worked separately

  - id: supply-area-30-40
    clause: B 2.4.5
    title: Supply vessel, area from 30 to 40 deg
    for_each: conditions
    when: supply_rules
    require: area_30_40 >= 0.03 [m*rad]
    examples:
      - {given: {supply_rules: true, area_30_40: 0.03 m*rad}, status: pass}
      - {given: {supply_rules: true, area_30_40: 0.029 m*rad}, status: fail}

  - id: supply-lever-30
    clause: B 2.4.5
    title: Supply vessel, GZ at 30 deg or more
    for_each: conditions
    when: supply_rules
    scope:
      - require: gz_from_30 >= 0.2 [m] or phi_stop < 30 [deg] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: gz_from_30 >= 0.2 [m]
    examples:
      - {given: {supply_rules: true, gz_from_30: 0.2 m}, status: pass}
      - {given: {supply_rules: true, gz_from_30: 0.19 m}, status: fail}
      - {given: {supply_rules: true, gz_from_30: 0.19 m, phi_stop: 31 deg, still_rising: true}, status: out-of-scope}
      - {given: {supply_rules: true, gz_from_30: 0.2 m, phi_stop: 50 deg, still_rising: true}, status: pass}

  - id: supply-peak-angle
    clause: B 2.4.5
    title: Supply vessel, angle of the greatest GZ
    for_each: conditions
    when: supply_rules
    scope:
      - require: phi_max >= 15 [deg] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: phi_max >= 15 [deg]
    examples:
      - {given: {supply_rules: true, phi_max: 15 deg}, status: pass}
      - {given: {supply_rules: true, phi_max: 14 deg}, status: fail}
      - {given: {supply_rules: true, phi_max: 14 deg, still_rising: true}, status: out-of-scope}
      - {given: {supply_rules: true, phi_max: 15 deg, still_rising: true}, status: pass}

  - id: supply-gm
    clause: B 2.4.5
    title: Supply vessel, metacentric height
    for_each: conditions
    when: supply_rules
    require: GM >= 0.15 [m]
    examples:
      - {given: {supply_rules: true, GM: 0.15 m}, status: pass}
      - {given: {supply_rules: true, GM: 0.14 m}, status: fail}

  - id: stern-freeboard
    clause: B 2.4
    title: Freeboard at the stern of a supply vessel
    for_each: conditions
    when: type == "supply"
    require: stern_freeboard >= 0.005 * L
    examples:
      - given:
          {type: supply, particulars.length_between_perpendiculars: 60 m, item.draught_aft: 5.68 m,
           item.draught_fore: 4.68 m, stability: {stern_deck_height: 6 m, stern_overhang: 3 m}}
        expect: {actual: 0.27 m, required: 0.3 m}
        status: fail
        source: worked separately
      - {given: {type: supply, L: 60 m, item.stern_freeboard: 0.3 m}, status: pass}

report:
  - {symbol: stern_freeboard, for_each: conditions, when: type == "supply"}
