chapter: Recesses, multihulls, flotation and bilge water

inputs:
  stability.recess_area: {unit: m2, min: 0, title: "Plan area of all recesses, such as cockpits"}
  stability.forward_recess_area: {unit: m2, min: 0, title: Plan area of the recesses in the forward half of the hull}
  stability.habitable_multihull: {type: boolean, clause: "6.6", title: The boat is a multihull with living space}

tables:
  recess_shares:
    title: Plan area of recesses over LH BH
    clause: 6.3.1 (2001)
    columns: [category, whole, forward]
    rows: [[A, 0.2, 0.1], [B, 0.3, 0.15]]
    totals: [{A: 1, B: 1}, 0.5, 0.25]

symbols:
  windage_ratio:
    title: Height of the centre of windage over the beam
    formula: item.windage_height / BH
  windage_ratio_max:
    title: The ratio above which a multihull is liable to invert
    clause: 6.6.3
    formula: min(0.22 * VD^(1/3), 0.572)
    empirical: true

rules:
  - id: recess-area
    clause: 6.3.1 (2001)
    title: Plan area of all recesses, by the 2001 draft
    when: is_offshore
    require: stability.recess_area < lookup(recess_shares, category, "whole") * LH * BH
    examples:
      - {given: {category: A, LH: 10 m, BH: 4 m, stability.recess_area: 8 m2}, expect: {required: 8 m2}, status: fail}
      - {given: {category: B, LH: 10 m, BH: 4 m, stability.recess_area: 8 m2}, expect: {required: 12 m2}, status: pass}
      - {given: {category: C}, status: not-applicable}

  - id: forward-recess-area
    clause: 6.3.1 (2001)
    title: Plan area of the forward recesses, by the 2001 draft
    when: is_offshore
    require: stability.forward_recess_area < lookup(recess_shares, category, "forward") * LH * BH
    examples:
      - given: {category: A, LH: 10 m, BH: 4 m, stability.forward_recess_area: 4 m2}
        expect: {required: 4 m2}
        status: fail
      - given: {category: B, LH: 10 m, BH: 4 m, stability.forward_recess_area: 4 m2}
        expect: {required: 6 m2}
        status: pass
      - {given: {category: D}, status: not-applicable}

  - id: recess-size
    clause: "6.5"
    title: Size of recesses by the 2015 edition
    when: stability.recess_area > 0
    out_of_scope: The clause is in no source that was read
    examples:
      - {given: {stability.recess_area: 0.1 m2}, status: out-of-scope}
      - {given: {stability.recess_area: 0 m2}, status: not-applicable}

  - id: multihull-inversion
    clause: 6.6.3
    title: A habitable multihull is not liable to invert
    for_each: conditions
    when: stability.habitable_multihull and category == "C" and is_service_condition
    scope:
      - require: windage_ratio <= windage_ratio_max
        says: The boat is liable to invert, so it must meet ISO 12217-2 on inversion
    require: windage_ratio <= windage_ratio_max
    note: The source names no loading condition, so all three are checked.
    examples:
      - given:
          {stability.habitable_multihull: true, category: C, item.loading: maximum-load, VD: 8 m3, BH: 5 m,
           item.windage_height: 2 m}
        expect: {actual: 0.4, required: 0.44}
        status: pass
        source: 0.22 x 2
      - given:
          {stability.habitable_multihull: true, category: C, item.loading: maximum-load, VD: 27 m3, BH: 5 m,
           item.windage_height: 2.9 m}
        expect: {windage_ratio_max: 0.572}
        status: out-of-scope
      - {given: {stability.habitable_multihull: false}, status: not-applicable}
      - {given: {category: B}, status: not-applicable}

  - id: multihull
    clause: "6.6"
    title: Other requirements for a habitable multihull
    when: stability.habitable_multihull
    out_of_scope: Of this clause, only the test of category C for inversion is encoded
    examples:
      - {given: {stability.habitable_multihull: true}, status: out-of-scope}
      - {given: {stability.habitable_multihull: false}, status: not-applicable}

  - id: sails-and-flotation
    clause: 6.7, 6.8
    title: Motor sailers, and flotation when swamped
    out_of_scope: These tests, and the boats that they apply to, are in no source that was read
    examples:
      - {given: {LH: 15 m}, status: out-of-scope}

  - id: water-removal
    clause: "6.9"
    title: Bilge pumping to ISO 15083
    survey: true
    examples:
      - {given: {LH: 15 m}, status: survey}

  - id: water-detection
    clause: "6.9"
    title: Bilge water can be noticed from the helm, by sight, an alarm or a pump's indicator
    when: category == "C"
    survey: true
    examples:
      - {given: {category: C}, status: survey}
      - {given: {category: B}, status: not-applicable}
