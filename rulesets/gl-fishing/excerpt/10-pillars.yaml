chapter: Section 10 C, pillars

inputs:
  pillars[].deck: {of: plates, title: The deck that it carries}
  pillars[].load_area: {unit: m^2, min: 0, title: "Area of that deck, from mid-span to mid-span both ways"}
  pillars[].point_load: {unit: kN, min: 0, title: Point loads and the loads of pillars above; 0 if none}
  pillars[].connection_area: {unit: cm^2, positive: true, title: Area of the smaller of its end connections}
  pillars[].connection_area_required:
    {unit: cm^2, positive: true, title: Connection area that the society requires under 10 C.1.1}

symbols:
  lam_pillar:
    title: Slenderness
    clause: 10 C.2.1~, 10 C.2.2
    formula: item.length / sqrt(item.inertia / item.area)
    note: For a round bar or tube, this radius of gyration is that of 10 C.2.2.
    examples:
      - for_each: pillars
        given: {item.length: 2 m, item.diameter: 80 mm, item.wall_thickness: 40 mm}
        expect: {lam_pillar: 100}
        source: worked out separately
      - for_each: pillars
        given: {item.length: 2 m, item.diameter: 100 mm, item.wall_thickness: 10 mm}
        expect: {lam_pillar: 62.47}
        source: worked out separately
  sigma_pillar:
    title: Load that each cm2 of a pillar may carry
    clause: 10 C.2.1~
    unit: kN/cm^2
    empirical: true
    cases:
      - when: lam_pillar <= 100
        formula: (117 - 0.0056 * lam_pillar^2) / 10
      - formula: 61000 / lam_pillar^2
    examples:
      - {given: {lam_pillar: 108}, expect: {sigma_pillar: 5.2298 kN/cm2}, source: worked out separately}

rules:
  - id: pillar-ends
    clause: 10 C.1.1 (a)
    title: Pillar heads and heels carry their forces
    when: count(pillars) > 0
    survey: true
    note: As a rule, tubes have end plates.
    examples:
      - {given: {pillars: [{name: pillar}]}, status: survey}
  - id: pillar-connection
    clause: 10 C.1.1 (b)
    title: Area of a pillar's end connections
    for_each: pillars
    require: item.connection_area >= item.connection_area_required
    confidence: unconfirmed
    note: The printed 10 cm2 for each 10 kN is many times the pillar's own area, so the area is an input.
    examples:
      - {given: {item.connection_area: 12 cm2, item.connection_area_required: 15 cm2}, status: fail}
      - {given: {item.connection_area: 12 cm2}, status: missing-data}
  - id: pillars-in-tanks
    clause: 10 C.1.2~
    title: Pillars in tanks are checked in tension
    when: any(s.in_tank for s in pillars)
    survey: true
    note: No tube may stand in a tank for flammable liquid.
  - id: pillar-area
    clause: 10 C.2.1~
    title: Pillar area
    for_each: pillars
    scope: [{require: ordinary_steel_or_better, says: The rule is for steel of 235 N/mm2 or more}]
    require: item.area >= f_min
    symbols:
      p:
        title: Greatest load on the deck plate that it carries
        unit: kN/m^2
        cases:
          - when: item.deck.zone == "lower-deck"
            formula: max(max(pD(d), p_inner_deck(d)) for d in item.deck)
          - formula: max(p_deck_member(d) for d in item.deck)
        note: This clause cites the whole of Section 4, so an inner deck's own load counts.
      Pp: {title: Load on the pillar, formula: p * item.load_area + item.point_load, unit: kN}
      f_min: {formula: Pp / sigma_pillar, unit: cm^2}
    examples:
      - given: {item.deck.zone: deck, pD: 10 kN/m2, item.load_area: 12 m2, item.point_load: 30 kN,
                item.length: 2.4 m, item.area: 20 cm2, item.inertia: 180 cm4}
        expect: {lam_pillar: 80, required: 18.482 cm2}
        status: pass
        source: worked out separately
      - given: {Pp: 150 kN, item.length: 3.6 m, item.area: 20 cm2, item.inertia: 180 cm4}
        expect: {required: 35.41 cm2}
        status: fail
        source: worked out separately
      - given: {Pp: 10 kN, lam_pillar: 80, item.area: 20 cm2, item.material.kind: steel, ReH: 200 N/mm2}
        status: out-of-scope
      - given: {item.deck.zone: lower-deck, pD: 10 kN/m2, p_inner_deck: 20 kN/m2}
        expect: {p: 20 kN/m2}
