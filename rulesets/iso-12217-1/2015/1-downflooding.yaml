chapter: Downflooding

inputs:
  stability.fully_decked: {type: boolean, title: The boat is fully decked}
  stability.required_flooding_height:
    {unit: m, positive: true, clause: 6.1.2, title: "Least downflooding height, read from the standard"}
  stability.opening_position_factor: {min: 0.5, max: 1, clause: Annex A, title: "F1, the greatest of any opening"}
  stability.opening_size_factor: {min: 0.6, max: 1, clause: Annex A, title: "F2, the greatest of any opening"}
  stability.recess_factor: {positive: true, clause: Annex A, title: "F3, the greatest of any opening"}
  stability.displacement_factor: {positive: true, clause: Annex A, title: F4}
  stability.flotation_factor: {positive: true, clause: Annex A, title: F5}
  stability.required_flooding_angle:
    {unit: deg, positive: true, max: 90, clause: 6.1.3, title: "Least downflooding angle, read from the standard"}

tables:
  height_bounds:
    title: Bounds of the required downflooding height
    clause: Annex A
    columns: [category, "least [m]", "greatest [m]"]
    rows: [[A, 0.5, 1.41], [B, 0.4, 1.41], [C, 0.3, 0.75], [D, 0.2, 0.4]]
    totals: [{A: 1, B: 1, C: 1, D: 1}, 1.4, 3.97]

symbols:
  h_open: {read: item.flooding_height, unit: m}
  hD_low: {title: Lower bound, formula: 'lookup(height_bounds, category, "least")', unit: m}
  hD_high: {title: Upper bound, formula: 'lookup(height_bounds, category, "greatest")', unit: m}
  F:
    title: Product of the factors F1 to F5
    clause: Annex A
    formula: >-
      stability.opening_position_factor * stability.opening_size_factor * stability.recess_factor
      * stability.displacement_factor * stability.flotation_factor
  hD:
    title: Required downflooding height
    clause: 6.1.2
    unit: m
    cases:
      - when: known(stability.required_flooding_height)
        title: As read from the standard
        formula: max(stability.required_flooding_height, hD_low)
      - when: not known(F) and h_open < hD_low
        title: The lower bound, which no factors can relieve
        clause: Annex A
        formula: hD_low
      - when: not stability.fully_decked
        out_of_scope: The bounds of Annex A may differ for this boat; state stability.required_flooding_height
      - when: not known(F) and h_open >= hD_high
        title: The upper bound, which no factors can exceed
        clause: Annex A
        formula: hD_high
      - title: Full method
        clause: Annex A
        formula: clamp(LH / 15 * F, hD_low, hD_high)
    note: >-
      The source gives the bounds for the usual options without naming them. Keeping them to fully decked
      boats is rulekit's own caution.
    examples:
      - {for_each: conditions, given: {category: C, stability.required_flooding_height: 0.9 m}, expect: {hD: 0.9 m}}
      - {for_each: conditions, given: {category: C, stability.required_flooding_height: 0.1 m}, expect: {hD: 0.3 m}}
      - {given: {category: D, stability.fully_decked: false, h_open: 2 m}, expect: {hD: out-of-scope}}
      - given:
          category: B
          LH: 18 m
          h_open: 2 m
          stability:
            {fully_decked: true, opening_position_factor: 0.9, opening_size_factor: 0.8, recess_factor: 0.7,
             displacement_factor: 1.1, flotation_factor: 0.95}
        expect: {hD: 0.632016 m}
        source: 1.2 x 0.9 x 0.8 x 0.7 x 1.1 x 0.95
      - {given: {category: A, LH: 6 m, F: 1, stability.fully_decked: true}, expect: {hD: 0.5 m}}
      - {given: {category: B, LH: 6 m, F: 0.4, stability.fully_decked: true}, expect: {hD: 0.4 m}}
      - {given: {category: D, LH: 6 m, F: 0.4, stability.fully_decked: true}, expect: {hD: 0.2 m}}
      - {given: {category: A, LH: 24 m, F: 1, stability.fully_decked: true}, expect: {hD: 1.41 m}}
      - {given: {category: B, LH: 24 m, F: 1, stability.fully_decked: true}, expect: {hD: 1.41 m}}
      - {given: {category: D, LH: 24 m, F: 1, stability.fully_decked: true}, expect: {hD: 0.4 m}}

rules:
  - id: openings
    clause: 6.1.1
    title: Hatches, and seacocks to ISO 9093 on pipes that are under water upright or heeled
    survey: true
    examples:
      - {given: {LH: 15 m}, status: survey}

  - id: downflooding-height
    clause: 6.1.2
    title: Height of the lowest opening
    for_each: conditions
    when: item.loading == "maximum-load"
    must_describe: the maximum load condition
    require: h_open >= hD
    examples:
      - given:
          {item.loading: maximum-load, category: C, LH: 15 m, stability.fully_decked: true, h_open: 1.417 m}
        expect: {actual: 1.417 m, required: 0.75 m}
        status: pass
        source: González Castellano, table 165
      - title: Below the upper bound, the factors are needed
        given: {item.loading: maximum-load, category: C, LH: 15 m, stability.fully_decked: true, h_open: 0.74 m}
        status: missing-data
      - given: {item.loading: maximum-load, category: C, LH: 9 m, F: 1, stability.fully_decked: true, h_open: 0.59 m}
        expect: {required: 0.6 m}
        status: fail
      - given: {item.loading: maximum-load, category: C, h_open: 0.29 m}
        expect: {required: 0.3 m}
        status: fail
      - {given: {item.loading: loaded-arrival}, status: not-applicable}

  - id: downflooding-angle
    clause: 6.1.3
    title: Heel at which an opening floods
    for_each: conditions
    when: is_service_condition
    require: phi_f >= stability.required_flooding_angle
    confidence: unconfirmed
    note: The limit, and the options and conditions that it applies to, are in no source that was read.
    examples:
      - {given: {item.loading: maximum-load, phi_f: 30 deg, stability.required_flooding_angle: 30 deg}, status: pass}
      - {given: {item.loading: loaded-arrival, phi_f: 29 deg, stability.required_flooding_angle: 30 deg}, status: fail}
      - {given: {item.loading: minimum-operating, phi_f: 90 deg}, status: missing-data}
      - {given: {item.loading: other}, status: not-applicable}

report:
  - {symbol: hD, for_each: conditions, when: item.loading == "maximum-load"}
