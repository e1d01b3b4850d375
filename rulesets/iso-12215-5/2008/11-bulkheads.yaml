chapter: Clause 11.8, structural bulkheads

inputs:
  plates[].bulkhead_depth: {unit: m, positive: true, clause: 11.8.1, title: Depth of a bulkhead from the hull bottom to the deck at side}
  plates[].stiffened: {type: boolean, default: false, clause: 11.8.1, title: This plywood bulkhead has stiffeners}

symbols:
  tb:
    title: Thickness of an unstiffened plywood bulkhead
    clause: 11.8.1
    formula: 7 * item.bulkhead_depth
    unit: mm
    empirical: true
  ts_bulkhead:
    title: Thickness of one skin of a bulkhead
    clause: 11.8.2
    formula: min(to(item.material), ti(item.material))
    unit: mm
    note: >-
      The clause also calls this the distance between the skins, which asks for far less. Only the thickness makes
      its formulas the section modulus and second moment of the sandwich.
  skins:
    cases:
      - when: has_frp_skins
        formula: '"frp"'
      - when: item.outer_skin.kind == "plywood" and item.inner_skin.kind == "plywood"
        formula: '"plywood"'
      - out_of_scope: The clause is for two laminated skins or two plywood skins
    examples:
      - given: {item.outer_skin.kind: plywood, item.inner_skin.kind: steel}
        expect: {skins: out-of-scope}
        for_each: materials
  strength_ratio:
    title: Design stress of plywood over that of the skins
    clause: 11.8.2
    note: The clause names no direction, so the lesser design stress is taken.
    formula: if(skins == "frp", 25 [N/mm^2] / min(sigma_dto, sigma_dci), 1)
  stiffness_ratio:
    title: Modulus of plywood over that of the skins
    clause: 11.8.2
    formula: if(skins == "frp", 4000 [N/mm^2] / Eio, 1)

rules:
  - id: plywood-bulkhead
    clause: 11.8.1
    title: Thickness of an unstiffened plywood bulkhead
    for_each: plates
    when: item.zone == "bulkhead" and family == "plywood" and not item.stiffened
    require: t >= tb
    examples:
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}
      - given: {item.zone: bulkhead, item.material.kind: plywood, item.bulkhead_depth: 1.8 m, item.thickness: 12 mm}
        expect: {actual: 12 mm, required: 12.6 mm}
        status: fail
        tolerance: 0.001 %

  - id: bulkhead-core
    clause: 11.8.2.1
    title: Core thickness of a sandwich bulkhead
    for_each: plates
    when: item.zone == "bulkhead" and family == "sandwich"
    require: tc(item.material) >= 5 * min(to(item.material), ti(item.material))
    examples:
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 3 mm, ti: 2 mm, tc: 12 mm}
        expect: {actual: 12 mm, required: 10 mm}
        status: pass
        tolerance: 0.001 %

  - id: bulkhead-strength
    clause: 11.8.2.2, 11.8.2.3
    title: A sandwich bulkhead is as strong as a plywood one
    for_each: plates
    when: item.zone == "bulkhead" and family == "sandwich"
    scope: &equal_skins
      - require: to(item.material) == ti(item.material)
        says: The formula is for equal skins
      - require: not has_frp_skins(item.material) or has_like_skins(item.material)
        says: The formula is for laminated skins that are within 25 % of each other, and both ways
    require: ts_bulkhead * tc(item.material) >= tb^2 / 6 * strength_ratio(item.material)
    examples:
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 2 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          has_frp_skins: true, sigma_dto: 45 N/mm2, sigma_dci: 50 N/mm2, Eio: 7000 N/mm2}
        expect: {actual: 30 mm2, required: 18.14815 mm2}
        status: pass
        tolerance: 0.001 %
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 2 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          item.material.outer_skin.kind: plywood, item.material.inner_skin.kind: plywood}
        expect: {actual: 30 mm2, required: 32.66667 mm2}
        status: fail
        tolerance: 0.001 %
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 3 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          has_frp_skins: true, sigma_dto: 45 N/mm2, sigma_dci: 50 N/mm2, Eio: 7000 N/mm2}
        status: out-of-scope
      - title: The skins are unidirectional
        given: {item.zone: bulkhead, item.material.kind: sandwich, to: 2 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          item.material.outer_skin.kind: frp, item.material.inner_skin.kind: frp, is_balanced: false,
          sigma_dto: 45 N/mm2, sigma_dci: 50 N/mm2}
        status: out-of-scope

  - id: bulkhead-stiffness
    clause: 11.8.2.2, 11.8.2.3
    title: A sandwich bulkhead is as stiff as a plywood one
    for_each: plates
    when: item.zone == "bulkhead" and family == "sandwich"
    scope: *equal_skins
    require: ts_bulkhead * tc(item.material)^2 / 2 >= tb^3 / 12 * stiffness_ratio(item.material)
    examples:
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 2 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          has_frp_skins: true, sigma_dto: 45 N/mm2, sigma_dci: 50 N/mm2, Eio: 7000 N/mm2}
        expect: {actual: 225 mm3, required: 130.6667 mm3}
        status: pass
        tolerance: 0.001 %
      - given: {item.zone: bulkhead, item.material.kind: sandwich, to: 2 mm, ti: 2 mm, tc: 15 mm, tb: 14 mm,
          item.material.outer_skin.kind: plywood, item.material.inner_skin.kind: plywood}
        expect: {actual: 225 mm3, required: 228.6667 mm3}
        status: fail
        tolerance: 0.001 %
