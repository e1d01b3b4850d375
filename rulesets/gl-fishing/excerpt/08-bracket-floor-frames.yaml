chapter: Section 8 B.6.4 and B.6.6, frames and struts of bracket floors

inputs:
  structure.reversed_frame_factor:
    {positive: true, title: Factor n of 8 B.6.4.3 for the head from inner bottom to waterline}
  stiffeners[].strutted: {type: boolean, default: false, title: A strut supports it at mid-span}
  struts[]: {title: Struts in bracket floors}
  struts[].bottom_frame: {of: stiffeners, title: The bottom frame at its foot}
  struts[].reversed_frame: {of: stiffeners, title: The reversed frame at its head}
  struts[].material: {of: materials, title: Its material}
  struts[].length: {unit: m, positive: true, title: Length}
  struts[].area: {unit: cm^2, positive: true, title: Area}
  struts[].inertia: {unit: cm^4, positive: true, title: Least inertia}

symbols:
  is_bottom_frame:
    formula: item.zone == "bottom" and item.role == "frame"
  is_reversed_frame:
    formula: item.role == "reversed-frame" or (item.zone == "inner-bottom" and item.role in ["frame", "beam"])
    examples:
      - given: {item.zone: inner-bottom, item.role: beam}
        expect: {is_reversed_frame: true}
        for_each: stiffeners
  has_bracket_floor_frames:
    formula: >-
      structure.bottom != "single"
      and (bracket_floors_fitted or any(is_bottom_frame(s) or is_reversed_frame(s) for s in stiffeners))
  c_strut:
    title: Relief for a strut at mid-span
    clause: 8 B.6.4.3 (a)
    cases:
      - when: item.strutted and any(s.bottom_frame == item or s.reversed_frame == item for s in struts)
        formula: 0.6
      - formula: 1
    note: The span ignores the strut, which must be listed in `struts`.
    examples:
      - for_each: stiffeners
        given: {item.name: frame, item.strutted: true, struts: [{name: strut, bottom_frame: frame}]}
        expect: {c_strut: 0.6}
      - {for_each: stiffeners, given: {item.strutted: true, struts: []}, expect: {c_strut: 1}}
      - given: {item.name: frame, item.strutted: true, stiffeners: [{name: below}], struts: [{name: strut,
                bottom_frame: below, reversed_frame: frame}]}
        expect: {c_strut: 0.6}
        for_each: stiffeners
  p_reversed_inside:
    title: Greatest cargo or tank load on a reversed frame
    formula: if(item.in_tank, max(p_hold, p1, p2), p_hold)
    unit: kN/m^2

rules:
  - id: bottom-frame-modulus
    clause: 8 B.6.4.3 (a)
    title: Bottom frame modulus in a bracket floor
    for_each: stiffeners
    when: is_bottom_frame
    must_describe: {what: bottom frames of the bracket floors, when: has_bracket_floor_frames}
    scope: &double
      - {require: structure.bottom != "single", says: A single bottom has a floor at every frame (8 A.1.1)}
    require: W >= W_min
    confidence: repaired
    note: The braces are displaced, and the cargo load is put with the reversed frame.
    symbols:
      W_min: {formula: k * 0.7 * c_strut * a * l^2 * pB, unit: cm^3, empirical: true}
    examples:
      - given: {item.zone: bottom, item.role: frame, k: 0.78, c_strut: 0.6, a: 0.5 m, l: 2 m, pB: 50 kN/m2,
                W: 32 cm3}
        expect: {required: 32.76 cm3}
        status: fail
        source: worked out separately
      - given: {is_bottom_frame: true, structure.bottom: single, W_min: 30 cm3, W: 32 cm3}
        status: out-of-scope
  - id: reversed-frame-modulus
    clause: 8 B.6.4.3 (a)
    title: Reversed frame modulus in a bracket floor
    for_each: stiffeners
    when: is_reversed_frame
    must_describe: {what: reversed frames of the bracket floors, when: has_bracket_floor_frames}
    scope: *double
    require: W >= W_min
    symbols:
      np_inside:
        title: Greatest cargo or tank load, times its factor n
        formula: if(item.in_tank, max(0.55 * p_hold, 0.55 * p1, 0.44 * p2), 0.55 * p_hold)
        unit: kN/m^2
        confidence: repaired
        note: The braces are displaced, and the cargo load is put with the reversed frame.
      np:
        title: Load times its factor n
        unit: kN/m^2
        cases:
          - when: p_inner_bottom_head > p_reversed_inside
            clause: 8 B.6.4.3 (b)
            confidence: unconfirmed
            formula: max(structure.reversed_frame_factor * p_inner_bottom_head, np_inside)
          - formula: np_inside
        note: The greatest product governs. No factor is printed for the head of sea, so it is an input.
      W_min: {formula: k * c_strut * a * l^2 * np, unit: cm^3, empirical: true}
    examples:
      - given: {item.role: reversed-frame, item.in_tank: false, p_hold: 40 kN/m2, T: 4 m, hDB: 1 m, k: 0.78,
                c_strut: 0.6, a: 0.5 m, l: 2 m, W: 21 cm3}
        expect: {required: 20.592 cm3}
        status: pass
        source: worked out separately
      - given: {item.in_tank: true, p_hold: 20 kN/m2, p1: 10 kN/m2, p2: 40 kN/m2, T: 4 m, hDB: 1 m}
        expect: {np: 17.6 kN/m2}
        source: worked out separately
      - given: {item.in_tank: true, p_hold: 20 kN/m2, p1: 36 kN/m2, p2: 40 kN/m2, T: 4 m, hDB: 1 m}
        expect: {np: 19.8 kN/m2}
        source: worked out separately
      - given: {item.in_tank: false, p_hold: 20 kN/m2, T: 4 m, hDB: 1 m, structure.reversed_frame_factor: 0.7}
        expect: {np: 21 kN/m2}
        source: worked out separately
      - {given: {item.in_tank: false, p_hold: 20 kN/m2, T: 4 m, hDB: 1 m}, expect: {np: missing-data}}
      - given: {item.in_tank: true, p_hold: 50 kN/m2, p1: 36 kN/m2, p2: 40 kN/m2, T: 4 m, hDB: 1 m}
        expect: {np: 27.5 kN/m2}
        source: worked out separately
  - id: strut
    clause: 8 B.6.6
    title: Strut area and slenderness
    for_each: struts
    when: has_bracket_floor_frames
    scope: [{require: ordinary_steel_or_better, says: The rule is for steel of 235 N/mm2 or more}]
    require:
      - {title: Area, require: item.area >= f_min}
      - {title: Slenderness, require: lam_pillar <= 60}
    symbols:
      P_below:
        formula: max(0.5 * pB(f) * a(f) * l(f) for f in item.bottom_frame)
        unit: kN
      P_above:
        formula: >-
          max(0.5 * max(p_reversed_inside(f), p_inner_bottom_head) * a(f) * l(f)
          for f in item.reversed_frame)
        unit: kN
      f_min:
        formula: max(P_below, P_above) / sigma_pillar
        unit: cm^2
    examples:
      - given: {has_bracket_floor_frames: true, pB: 50 kN/m2, p_reversed_inside: 60 kN/m2, T: 4 m, hDB: 1 m,
                item.bottom_frame.spacing: 0.5 m, item.bottom_frame.span: 3 m, item.length: 0.6 m,
                item.reversed_frame.spacing: 0.5 m, item.reversed_frame.span: 3 m, item.area: 4 cm2,
                item.inertia: 9 cm4}
        expect: {P_below: 37.5 kN, P_above: 45 kN, required: 4.1651 cm2}
        status: fail
        source: worked out separately
      - given: {has_bracket_floor_frames: true, P_below: 30 kN, P_above: 20 kN, lam_pillar: 61,
                item.area: 8 cm2}
        expect: {f_min: 3.1197 cm2, required: 60}
        status: fail
        source: worked out separately
      - title: The worst place along the frames' extent
        given: {L: 40 m, T: 4 m, p0: 10 kN/m2, item.bottom_frame.aft: 20 m, item.bottom_frame.fore: 36 m,
                item.bottom_frame.spacing: 0.5 m, item.bottom_frame.span: 2 m}
        expect: {P_below: 27.5 kN}
        source: worked out separately
