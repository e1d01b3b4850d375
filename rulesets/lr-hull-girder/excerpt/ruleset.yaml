format: 1
id: lr-hull-girder
edition: excerpt
title: Lloyd's Register, longitudinal strength (Part 3, Chapter 4, Sections 4 to 7)
source: >-
  The excerpt appended to R. Galdo Rivarola, "Análisis de la resistencia longitudinal de una embarcación
  pesquera de 46 m de eslora" (thesis, Lima, 2003), which does not name its edition. It is badly damaged, and
  every repair rests on the thesis alone. A clause marked ~ has lost its number, which is inferred from its place.
notice: A damaged historical excerpt of an unnamed edition, not current class rules.
confidence: rule-text
not_covered:
  - which ships the chapter applies to (Sections 1 to 3)
  - shear with longitudinal bulkheads
  - buckling and torsion
  - local scantlings
  - the chapters for each ship type (Part 4)

inputs:
  structure.service_factor: {positive: true, default: 1, title: Service factor f agreed for a restricted service}
  structure.non_uniform_loading: {type: boolean, title: The ship is to sail with non-homogeneous loading}
  structure.loading_instrument: {type: boolean, title: An approved loading instrument is carried}
  conditions[].voyage:
    choices: [sea, short, sheltered]
    default: sea
    title: The voyage to which the loading manual limits it

tables:
  material_factors:
    title: Material factor by yield strength; a strength between two grades takes the lower grade
    confidence: unconfirmed
    note: The excerpt gives no factor for higher tensile steel. These are the factors of IACS UR S4.
    bands: from
    columns: ["yield strength [N/mm2]", k]
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68]]
    totals: [1295, 3.18]

symbols:
  L: {read: particulars.rule_length, unit: m}
  Lpp: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  Cb: {read: particulars.block_coefficient}
  V: {read: particulars.speed, unit: kn}

  ReH: {read: item.material.yield_strength, unit: N/mm^2}
  k_grade:
    title: Material factor of the grade
    cases:
      - when: 235 [N/mm^2] <= ReH < 315 [N/mm^2]
        formula: 1
      - title: Ordinary steel in inch units
        when: 34 [ksi] <= ReH < 235 [N/mm^2]
        formula: 1
      - formula: lookup(material_factors, ReH)
  k_steel:
    title: Material factor of a steel
    stated: item.material.material_factor
    formula: k_grade
  kL:
    title: Material factor
    cases:
      - when: item.material.kind != "steel"
        out_of_scope: The rules are for steel
      - when: k_steel >= k_grade
        formula: k_steel
      - out_of_scope: The stated material factor is less than the grade earns
    examples:
      - {given: {item.material.kind: steel, ReH: 235 N/mm2}, expect: {kL: 1}, source: grade A in the thesis}
      - {given: {item.material.kind: steel, ReH: 34 ksi}, expect: {kL: 1}}
      - {given: {item.material.kind: steel, ReH: 315 N/mm2}, expect: {kL: 0.78}, source: IACS UR S4}
      - {given: {item.material.kind: steel, ReH: 355 N/mm2}, expect: {kL: 0.72}, source: IACS UR S4}
      - {given: {item.material.kind: steel, ReH: 390 N/mm2}, expect: {kL: 0.68}, source: IACS UR S4}
      - {given: {item.material.kind: steel, ReH: 200 N/mm2}, expect: {kL: out-of-scope}}
      - given: {item.material.kind: steel, ReH: 235 N/mm2, item.material.material_factor: 0.78}
        expect: {kL: out-of-scope}
      - given: {item.material.kind: steel, ReH: 355 N/mm2, item.material.material_factor: 0.67}
        expect: {kL: out-of-scope}
      - {given: {item.material.kind: steel, ReH: 355 N/mm2, item.material.material_factor: 0.78}, expect: {kL: 0.78}}
      - {given: {item.material.kind: aluminium}, expect: {kL: out-of-scope}}

  x: {read: item.x, unit: m}
  step: {title: Distance between stations, formula: Lpp / 20, unit: m}
  station:
    title: Station, from 0 at the aft perpendicular to 20
    formula: clamp(x / step, 0, 20)
    examples:
      - {given: {Lpp: 100 m, x: 103 m}, expect: {station: 20}}
  off_midships: {title: Distance from amidships, formula: abs(x - Lpp / 2), unit: m}
  mid_04:
    title: Within 0.4 L amidships
    formula: 0.4 <= x / L <= 0.6 or off_midships <= 0.2 * L
    note: The first test spares a section near amidships the need for Lpp.
    examples:
      - {given: {x: 71 m, L: 100 m, Lpp: 102 m}, expect: {mid_04: true}}
      - {given: {x: 30.9 m, L: 100 m, Lpp: 102 m}, expect: {mid_04: false}}
      - {given: {L: 100 m, x: 40 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 60 m}, expect: {mid_04: true}}
      - {given: {L: 100 m, x: 61 m}, expect: {mid_04: missing-data}}
  x_aft:
    title: The next described place aft, or the end
    formula: clamp(max(if(x(s) < x, x(s), 0) for s in sections), 0, Lpp)
    unit: m
  x_fore:
    title: The next described place forward, or the end
    formula: clamp(min(if(x(s) > x, x(s), Lpp) for s in sections), 0, Lpp)
    unit: m
  voyage_factor:
    title: Share of the wave load on the condition's voyage
    cases:
      - {when: item.voyage == "sheltered", formula: 0.5}
      - {when: item.voyage == "short", formula: 0.8}
      - formula: 1
    examples:
      - {for_each: conditions, given: {item.voyage: sheltered}, expect: {voyage_factor: 0.5}}
      - {for_each: conditions, given: {item.voyage: short}, expect: {voyage_factor: 0.8}}
      - {for_each: conditions, given: {item.voyage: sea}, expect: {voyage_factor: 1}}

  ZD: {read: item.modulus_deck, unit: cm^3, title: Modulus at the strength deck}
  ZB: {read: item.modulus_keel, unit: cm^3, title: Modulus at the keel}
  I: {read: item.inertia, unit: cm^4, title: Moment of inertia of the section}

rules:
  - id: rule-length
    title: Rule length against the hull
    when: L < 0.95 * max(Lpp, Lwl)
    out_of_scope: The rule length is under 95 % of the waterline or of the length between perpendiculars. Check it
    confidence: unconfirmed
    note: A guard of rulekit's own, and no clause. The excerpt does not define L, and a short one lowers every limit.
    symbols:
      Lwl:
        title: Waterline length, or else that between perpendiculars
        stated: particulars.waterline_length
        fallback: true
        formula: Lpp
        unit: m
    examples:
      - {given: {L: 38 m, Lpp: 40 m}, status: not-applicable}
      - {given: {L: 37.9 m, Lpp: 40 m}, status: out-of-scope}
      - {given: {L: 40 m, Lpp: 40 m, particulars.waterline_length: 43 m}, status: out-of-scope}
      - {given: {L: 40 m}, status: missing-data}

  - id: documents
    clause: 4.1.1-2
    title: Documents for the strength assessment
    survey: true
    note: >-
      General arrangement; capacities and their centres; Bonjean data at 21 or more stations; lightweight
      distribution; loading manual; deadweight, still water moments and shear forces of each main condition.
