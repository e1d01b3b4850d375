chapter: Section 6 D, strengthening of the bottom forward

inputs:
  plates[].aspect_factor: {positive: true, title: Factor f2 of Section 3 A.3 for its panel}
  plates[].flat_of_bottom:
    {type: boolean, default: true, title: It lies wholly or partly in the flat of the bottom}

symbols:
  v_slamming:
    title: Speed above which the forward bottom is thicker
    clause: 6 D.4.1-2
    formula: max(1.2 * sqrt(L), 10)
    unit: kn
    empirical: true
  dt_slamming:
    title: Addition for speed
    clause: 6 D.4.1-2
    unit: mm
    empirical: true
    cases:
      - when: v0 <= v_slamming
        formula: 0
      - formula: clamp(0.5 * (v0 - v_slamming), 0.5, 2)
    examples:
      - {given: {L: 36 m, v0: 10 kn}, expect: {dt_slamming: 0 mm}, source: worked out separately}
      - {given: {L: 36 m, v0: 10.2 kn}, expect: {dt_slamming: 0.5 mm}, source: worked out separately}
      - {given: {L: 100 m, v0: 15 kn}, expect: {dt_slamming: 1.5 mm}, source: worked out separately}
      - {given: {L: 36 m, v0: 16 kn}, expect: {dt_slamming: 2 mm}, source: worked out separately}
  t_slamming:
    title: Thickness of the flat of the bottom forward
    clause: 6 D.4.1-2
    formula: 2.6 * a * sqrt(L * k) * item.aspect_factor + dt_slamming
    unit: mm
    empirical: true
  forward_transverse:
    title: The bottom forward is transversely framed
    formula: >-
      structure.bottom_framing == "transverse" or any(p.framing == "transverse" for p in plates
      if p.zone == "bottom" and forward_bottom(p) and not in_fore_peak(p))
    note: One transversely framed plate abaft the collision bulkhead makes the whole zone count as such.
    examples:
      - given: {structure.bottom_framing: longitudinal, L: 40 m, particulars.collision_bulkhead: 37 m,
                plates: [{name: p, zone: bottom, framing: transverse, x: 30 m}]}
        expect: {forward_transverse: true}
      - given: {structure.bottom_framing: longitudinal, L: 40 m, particulars.collision_bulkhead: 37 m,
                plates: [{name: p, zone: bottom, framing: transverse, x: 38 m}]}
        expect: {forward_transverse: false}

rules:
  - id: forward-bottom-plating
    clause: 6 D.4.1-2
    title: Bottom plating forward
    for_each: plates
    when: item.zone == "bottom" and forward_bottom
    must_describe: {what: bottom plating between 0.7 L and the fore peak, matching: not in_fore_peak}
    symbols:
      t_forward:
        unit: mm
        cases:
          - {when: item.flat_of_bottom, formula: t_slamming}
          - {title: Clear of the flat, clause: 6 B.3.1~ (a), formula: t_shell_min}
    require: t >= t_forward
    examples:
      - given: {item.zone: bottom, xL: 0.7, L: 36 m, v0: 12 kn, a: 0.5 m, k: 0.81, item.aspect_factor: 0.9,
                t: 7 mm}
        expect: {required: 7.318 mm}
        status: fail
        source: worked out separately
      - given: {item.zone: bottom, xL: 0.8, item.flat_of_bottom: false, t_shell_min: 6.8 mm, t: 7 mm}
        status: pass

  - id: flat-keel-forward
    clause: 6 B.5.1 (b)
    title: Flat keel in the strengthened bottom forward
    for_each: plates
    when: is_keel_strake and forward_bottom and item.flat_of_bottom
    require: t >= keel_share * (t_slamming + 2 [mm])
    confidence: repaired
    note: The adjacent rule thickness is here that of 6 D.4.1-2, worked out for the keel strake's own panel.
    examples:
      - given: {is_keel_strake: true, xL: 0.8, t_slamming: 8 mm, t: 9.5 mm}
        expect: {required: 10 mm}
        status: fail
        source: worked out separately
      - given: {is_keel_strake: true, xL: 0.9, in_engine_room: false, t_slamming: 8 mm, t: 9.5 mm}
        expect: {required: 9 mm}
        status: pass
        source: worked out separately

  - id: forward-floor-spacing
    clause: 6 D.2~
    title: Spacing of floors forward
    for_each: girders
    when: (item.role == "floor" or (item.role == "transverse" and item.zone == "bottom")) and forward_bottom
    must_describe: {what: floors between 0.7 L and the fore peak, matching: not in_fore_peak}
    scope: [{require: frames_are_close, says: Frames over 1 m apart are taken to be webs and not frames}]
    require: item.spacing <= if(forward_transverse, 1, 2) * item.frame_spacing
    examples:
      - given: {item.role: floor, xL: 0.8, structure.bottom_framing: transverse, item.spacing: 1 m,
                item.frame_spacing: 500 mm}
        expect: {required: 500 mm}
        status: fail
        source: worked out separately
      - given: {item.role: floor, xL: 0.8, forward_transverse: false, item.spacing: 1 m,
                item.frame_spacing: 500 mm}
        expect: {required: 1000 mm}
        status: pass
        source: worked out separately
      - given: {item.role: transverse, item.zone: bottom, xL: 0.8, forward_transverse: false,
                item.spacing: 4 m, item.frame_spacing: 2 m}
        status: out-of-scope

  - id: forward-girder-spacing
    clause: 6 D.3
    title: Spacing of side girders forward
    for_each: girders
    when: item.role == "side-girder" and forward_bottom
    must_describe: side girders in the forward 0.3 L
    symbols:
      e_max:
        unit: m
        cases:
          - when: forward_transverse
            formula: min(L / 250 + 0.9, 1.4)
            empirical: true
          - formula: >-
              2 * min(s.spacing for s in stiffeners
              if s.zone == "bottom" and s.role == "longitudinal" and forward_bottom(s))
    require: e <= e_max
    note: With longitudinals, their closest spacing in the zone is taken.
    examples:
      - given: {item.role: side-girder, xL: 0.8, forward_transverse: true, L: 50 m, e: 1.2 m}
        expect: {required: 1.1 m}
        status: fail
        source: worked out separately
      - given: {item.role: side-girder, xL: 0.8, forward_transverse: true, L: 150 m, e: 1.2 m}
        expect: {required: 1.4 m}
        source: worked out separately
      - given:
          {item.role: side-girder, item.x: 32 m, L: 40 m, forward_transverse: false, e: 1.2 m,
           stiffeners: [{name: a, zone: bottom, role: longitudinal, x: 30 m, spacing: 0.6 m},
                        {name: b, zone: bottom, role: longitudinal, x: 20 m, spacing: 0.5 m}]}
        expect: {required: 1.2 m}
        status: pass
        source: worked out separately

  - id: forward-intercostals
    clause: 6 D.4.3 (a)
    title: Intercostal stiffeners forward
    for_each: stiffeners
    when: forward_transverse and item.role == "intercostal" and item.zone == "bottom" and forward_bottom
    must_describe: bottom intercostals in the forward 0.3 L
    scope: [{require: item.material.kind == "steel", says: The rules are for steel}]
    symbols:
      W_intercostal:
        formula: max(3 * L - 80, 0)
        unit: cm^3
        empirical: true
        confidence: repaired
        note: No unit is printed; cm3 is taken, as for every other stiffener.
    require: W >= W_intercostal
    examples:
      - given: {forward_transverse: true, item.role: intercostal, item.zone: bottom, xL: 0.8, L: 40 m,
                W: 38 cm3}
        expect: {required: 40 cm3}
        status: fail
        source: worked out separately
      - given: {forward_transverse: true, item.role: intercostal, item.zone: bottom, xL: 0.8, L: 24 m,
                W: 9 cm3}
        expect: {required: 0 cm3}
        status: pass
        source: worked out separately
      - given: {forward_transverse: true, item.role: intercostal, item.zone: bottom, xL: 0.8, L: 40 m,
                W: 40 cm3, item.material.kind: aluminium}
        status: out-of-scope

  - id: forward-bottom-arrangement
    clause: 6 D.4.3 (b)
    title: Bottom stiffening runs well forward
    survey: true
    note: >-
      Longitudinals, or intercostals between the girders, go as far forward as they can. They are cut only
      for welding and drainage.
