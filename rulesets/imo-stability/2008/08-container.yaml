chapter: Part B 2.3, container ships over 100 m

inputs:
  stability.coaming_length: {unit: m, min: 0, title: Total length of hatch coamings within L/4 of amidships}
  stability.coaming_width: {unit: m, min: 0, title: Their mean width}
  stability.coaming_height: {unit: m, min: 0, title: Their mean height}
  conditions[].half_draught_breadth: {unit: m, positive: true, title: Moulded breadth at half the draught}

symbols:
  Bm:
    title: Breadth at half the draught
    stated: item.half_draught_breadth
    fallback: true
    formula: B
    unit: m
    note: The full breadth is the safe side.
  Dp:
    title: Depth with the hatch coamings
    clause: B 2.3.2.6
    formula: >-
      D + stability.coaming_height * (2 * stability.coaming_width - B) / B
      * 2 * min(stability.coaming_length, L / 2) / L
    unit: m
    confidence: unconfirmed
    note: The formula is from memory. No more than L/2 of coaming can lie within L/4 of amidships.
  form_factor:
    title: Form factor C
    clause: B 2.3.2.6
    formula: d * Dp / Bm^2 * sqrt(d / max(KG, d)) * (Cb / item.waterplane_coefficient)^2 * sqrt(100 [m] / L)
    confidence: unconfirmed
    note: The formula is from memory.
    examples:
      - given:
          {L: 156.25 m, B: 25 m, D: 14 m, d: 9 m, KG: 11.1111 m, Cb: 0.64, item.waterplane_coefficient: 0.8,
           stability: {coaming_length: 62.5 m, coaming_width: 20 m, coaming_height: 1.5 m}}
        expect: {Dp: 14.72 m, form_factor: 0.097675}
        source: worked separately
      - given:
          {L: 156.25 m, B: 25 m, D: 14 m, d: 9 m, KG: 8 m, Cb: 0.64, item.waterplane_coefficient: 0.8,
           item.half_draught_breadth: 24 m,
           stability: {coaming_length: 100 m, coaming_width: 20 m, coaming_height: 1.5 m}}
        expect: {Dp: 14.9 m, form_factor: 0.1192}
        source: worked separately
  area_to_flooding:
    title: Area under GZ to flooding
    unit: m*rad
    cases:
      - when: phi_table < phi_stop
        out_of_scope: The GZ table ends before the flooding angle and before GZ returns to zero
      - formula: area(GZ, 0 [deg], phi_stop)

rules:
  - id: container-area-30
    clause: B 2.3.2.1
    title: Container ship, area to 30 deg
    for_each: conditions
    when: container_rules
    require: area_0_30 >= 0.009 [m*rad] / form_factor
    confidence: rule-text
    examples:
      - {given: {type: container, L: 150 m, form_factor: 0.1, area_0_30: 0.09 m*rad}, status: pass}
      - {given: {container_rules: true, form_factor: 0.1, area_0_30: 0.089 m*rad}, status: fail}

  - id: container-area-40
    clause: B 2.3.2.1
    title: Container ship, area to 40 deg or flooding
    for_each: conditions
    when: container_rules
    require: area_0_40 >= 0.016 [m*rad] / form_factor
    confidence: rule-text
    examples:
      - {given: {container_rules: true, form_factor: 0.1, area_0_40: 0.16 m*rad}, status: pass}
      - {given: {container_rules: true, form_factor: 0.1, area_0_40: 0.159 m*rad}, status: fail}

  - id: container-area-30-40
    clause: B 2.3.2.2
    title: Container ship, area from 30 to 40 deg
    for_each: conditions
    when: container_rules
    require: area_30_40 >= 0.006 [m*rad] / form_factor
    confidence: rule-text
    examples:
      - {given: {container_rules: true, form_factor: 0.1, area_30_40: 0.06 m*rad}, status: pass}
      - {given: {container_rules: true, form_factor: 0.1, area_30_40: 0.059 m*rad}, status: fail}

  - id: container-lever-30
    clause: B 2.3.2.3
    title: Container ship, GZ at 30 deg or more
    for_each: conditions
    when: container_rules
    symbols:
      least: {formula: "0.033 [m] / form_factor", unit: m}
    scope:
      - require: gz_from_30 >= least or phi_stop < 30 [deg] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: gz_from_30 >= least
    confidence: rule-text
    examples:
      - {given: {container_rules: true, form_factor: 0.1, gz_from_30: 0.33 m}, status: pass}
      - {given: {container_rules: true, form_factor: 0.1, gz_from_30: 0.329 m}, status: fail}
      - given: {container_rules: true, form_factor: 0.1, gz_from_30: 0.3 m, phi_stop: 31 deg, still_rising: true}
        status: out-of-scope

  - id: container-lever
    clause: B 2.3.2.4
    title: Container ship, greatest GZ
    for_each: conditions
    when: container_rules
    symbols:
      least: {formula: "0.042 [m] / form_factor", unit: m}
    scope:
      - require: gz_max >= least or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require: gz_max >= least
    confidence: rule-text
    examples:
      - {given: {container_rules: true, form_factor: 0.1, gz_max: 0.42 m}, status: pass}
      - {given: {container_rules: true, form_factor: 0.1, gz_max: 0.419 m}, status: fail}
      - {given: {container_rules: true, form_factor: 0.1, gz_max: 0.4 m, still_rising: true}, status: out-of-scope}

  - id: container-area-total
    clause: B 2.3.2.5
    title: Container ship, area to flooding
    for_each: conditions
    when: container_rules
    require: area_to_flooding >= 0.029 [m*rad] / form_factor
    confidence: rule-text
    examples:
      - given:
          container_rules: true
          form_factor: 0.1
          item.gz: &plain {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [30, 0.6], [90, -0.6]]}
          phi_f: 180 deg
        expect: {actual: 18 m*deg, required: 0.29 m*rad}
        status: pass
        source: worked separately
      - given: {container_rules: true, form_factor: 0.1, item.gz: *plain, phi_f: 45 deg}
        expect: {actual: 15.75 m*deg}
        status: fail
        source: worked separately
      - given: {container_rules: true, form_factor: 0.1, item.gz: {columns: *heads, rows: [[0, 0], [40, 1]]}, phi_f: 45 deg}
        status: out-of-scope

report:
  - {symbol: form_factor, for_each: conditions, when: container_rules}
