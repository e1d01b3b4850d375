chapter: Section 9 A.6 and A.7, peaks and bow

inputs:
  structure.uniform_fore_peak:
    {type: boolean, default: false, title: The frames of a short fore peak are sized at its mid-length}
  structure.mid_peak_frame: {of: stiffeners, title: The frame at mid-length of the fore peak}
  structure.fore_peak_tier_spacing:
    {unit: m, positive: true, title: "Greatest height between floors, tiers or stringers, and deck, forward"}
  structure.aft_peak_tier_spacing:
    {unit: m, positive: true, title: "Greatest height between floors, tiers or stringers, and deck, aft"}
  structure.aft_peak_takes_tiers:
    {type: boolean, default: true, title: The form of the after peak leaves room for tiers of beams}
  structure.lowest_deck_height: {unit: m, positive: true, title: Depth to the lowest of several decks}
  structure.forecastle: {type: boolean, title: There is a superstructure forward of 0.8 L}
  structure.full_bow: {type: boolean, title: The bow is very full}
  structure.widest_waterline: {type: position, title: Where the deepest waterline is widest}
  girders[].support_area_required:
    {unit: cm^2, positive: true, title: Area at the supports that the society requires under 9 A.7.2.1}
  stiffeners[].tripping_spacing: &tripping
    {unit: m, positive: true, title: Greatest length without a tripping bracket; the span if it has none}
  girders[].tripping_spacing: *tripping
  stiffeners[].tripping_thickness: {unit: mm, min: 0, title: Thickness of its tripping brackets; 0 if none}

  panting_beams[]: {title: Tiers of beams in the peaks and cross ties between webs}
  panting_beams[].kind: {choices: [tier, cross-tie], title: What it is}
  panting_beams[].x: {type: position, title: Position}
  panting_beams[].z: {unit: m, title: Height above the baseline}
  panting_beams[].flare: {unit: deg, min: 0, max: 89, title: Flare of the side from the vertical}
  panting_beams[].material: {of: materials, title: Its material}
  panting_beams[].span: {unit: m, positive: true, title: Unsupported span}
  panting_beams[].area: {unit: cm^2, positive: true, title: Area of one beam}
  panting_beams[].inertia: {unit: cm^4, positive: true, title: Least inertia of one beam}
  panting_beams[].load_area: {unit: m^2, positive: true, title: Area of side that one beam carries}
  panting_beams[].sized_at_mid_peak:
    {type: boolean, default: false, title: It is sized for the load at mid-length of a short fore peak}
  panting_beams[].spacing: {unit: m, positive: true, title: Spacing of the beams in a tier}
  panting_beams[].frame: {of: stiffeners, title: The frames that the tier supports}
  panting_beams[].stringer_width: {unit: mm, min: 0, title: Width of the tier's stringer plate}
  panting_beams[].stringer_thickness: {unit: mm, min: 0, title: Thickness of the tier's stringer plate}

symbols:
  Hu:
    title: Depth to the lowest deck
    unit: m
    cases:
      - when: structure.decks == 1
        formula: H
      - formula: structure.lowest_deck_height
    examples:
      - {given: {structure.decks: 1, H: 5 m}, expect: {Hu: 5 m}}
      - {given: {structure.decks: 2, structure.lowest_deck_height: 3 m}, expect: {Hu: 3 m}}
  is_side_web:
    formula: item.zone in ["side", "superstructure"] and item.role in ["web-frame", "transverse"]
  is_side_stringer:
    formula: item.zone in ["side", "superstructure"] and item.role == "stringer"
  in_upper_bow:
    title: In a tween deck or superstructure forward of 0.8 L
    formula: xL > 0.8 and (item.zone == "superstructure" or z > Hu)
  fast_or_full_bow:
    clause: 9 A.7.3.1~
    formula: v0 > 1.6 * sqrt(L) or structure.full_bow
    empirical: true
    examples:
      - {given: {v0: 9.7 kn, L: 36 m}, expect: {fast_or_full_bow: true}, source: worked out separately}
      - {given: {v0: 9.6 kn, L: 36 m, structure.full_bow: false}, expect: {fast_or_full_bow: false}}
  is_panting_girder:
    formula: (is_side_web or is_side_stringer) and (in_either_peak or (in_upper_bow and fast_or_full_bow))
  W_peak_frame:
    title: Modulus of a peak frame
    formula: k * 0.8 * a * max(l, 2)^2 * ps * f_curved
    unit: cm^3
    empirical: true
    confidence: repaired
    note: The span is printed as lambda.
  t_panting:
    title: Thickness of stringer plates and tripping brackets
    clause: 9 A.7.1.1 (b)
    formula: 6 + L / 40
    unit: mm
    empirical: true
  in_fore_body:
    formula: structure.widest_waterline <= x <= particulars.collision_bulkhead

rules:
  - id: peak-frame-spacing
    clause: 9 A.1.1.2
    title: Frame spacing in the peaks
    for_each: stiffeners
    when: (is_side_frame or is_tween_frame) and in_either_peak
    require: a <= 600 [mm]
    confidence: repaired
    note: The after peak bulkhead is misprinted as the fore peak's. "As a rule" is taken as binding.
    examples:
      - {given: {is_side_frame: true, in_aft_peak: true, a: 610 mm}, status: fail,
         source: worked out separately}
      - {given: {is_side_frame: true, in_fore_peak: true, a: 600 mm}, status: pass,
         source: worked out separately}
  - id: peak-frame-modulus
    clause: 9 A.6.1.1
    title: Peak frame modulus
    for_each: stiffeners
    when: is_side_frame and in_either_peak
    must_describe:
      - what: frames or side longitudinals in the fore peak
        when: not any(s.zone == "side" and s.role == "longitudinal" and in_fore_peak(s) for s in stiffeners)
        matching: in_fore_peak
      - what: frames or side longitudinals in the after peak
        when: not any(s.zone == "side" and s.role == "longitudinal" and in_aft_peak(s) for s in stiffeners)
        matching: in_aft_peak
    require: W >= W_min
    symbols:
      peak_length: {formula: L - particulars.collision_bulkhead, unit: m}
      has_mid_frame:
        title: The named frame is at mid-length, and is neither closer spaced nor of a stronger steel
        formula: >-
          is_side_frame(structure.mid_peak_frame)
          and abs(L - peak_length / 2 - x(structure.mid_peak_frame)) <= a / 2
          and a <= a(structure.mid_peak_frame) and k <= k(structure.mid_peak_frame)
      W_min:
        unit: cm^3
        cases:
          - when: structure.uniform_fore_peak and in_fore_peak and peak_length <= 0.06 * L and has_mid_frame
            clause: 9 A.6.1.2
            formula: min(W_peak_frame, W_peak_frame(structure.mid_peak_frame))
          - formula: W_peak_frame
    examples:
      - given: {is_side_frame: true, in_aft_peak: true, k: 0.78, a: 0.5 m, l: 1.5 m, ps: 30 kN/m2, W: 35 cm3}
        expect: {required: 37.44 cm3}
        status: fail
        source: worked out separately
      - given:
          {item.zone: side, item.role: frame, item.x: 49.5 m, item.span: 3 m, L: 50 m, W: 60 cm3, k: 1,
           a: 0.5 m, ps: 30 kN/m2, f_curved: 0.9, structure.uniform_fore_peak: true,
           structure.mid_peak_frame: middle, particulars.collision_bulkhead: 47 m,
           stiffeners: [{name: middle, zone: side, role: frame, x: 48.5 m, span: 2.2 m}]}
        expect: {required: 52.272 cm3}
        status: pass
        source: worked out separately
      - given:
          {item.x: 49.5 m, item.span: 3 m, item.spacing: 0.6 m, L: 50 m, k: 1, ps: 30 kN/m2,
           structure.uniform_fore_peak: true, structure.mid_peak_frame: middle,
           particulars.collision_bulkhead: 47 m,
           stiffeners: [{name: middle, zone: side, role: frame, x: 48.5 m, span: 2.2 m, spacing: 0.4 m}]}
        expect: {W_min: 129.6 cm3}
        source: worked out separately
      - given: {structure.uniform_fore_peak: true, x: 49 m, L: 50 m, particulars.collision_bulkhead: 46.9 m,
                k: 1, a: 0.5 m, l: 3 m, ps: 30 kN/m2}
        expect: {W_min: 108 cm3}
        source: worked out separately
      - given: {item.zone: side, item.role: longitudinal, item.x: 2 m, particulars.aft_peak_bulkhead: 3 m,
                particulars.collision_bulkhead: 47 m}
        expect: {undescribed: 1}
      - given: {item.zone: side, item.role: longitudinal, item.x: 48 m, particulars.aft_peak_bulkhead: 3 m,
                particulars.collision_bulkhead: 47 m}
        expect: {undescribed: 1}
      - given: {L: 50 m, a: 0.5 m, particulars.collision_bulkhead: 47 m, item.material.kind: steel,
                item.material.material_factor: 1, structure.mid_peak_frame: middle,
                stiffeners: [{name: middle, zone: side, role: frame, x: 48.26 m, material: M}],
                materials: [{name: M, kind: steel, material_factor: 1}]}
        expect: {has_mid_frame: true}
        source: worked out separately
      - given: {L: 50 m, a: 0.5 m, particulars.collision_bulkhead: 47 m, item.material.kind: steel,
                item.material.material_factor: 1, structure.mid_peak_frame: middle,
                stiffeners: [{name: middle, zone: side, role: frame, x: 48.5 m, material: M}],
                materials: [{name: M, kind: steel, material_factor: 0.78}]}
        expect: {has_mid_frame: false}
  - id: peak-frame-joints
    clause: 9 A.6.1.3
    title: Peak frames join their stringers soundly in shear
    survey: true

  - id: fore-peak-tier-spacing
    clause: 9 A.7.1.1 (a), 9 A.7.2.1~ (a)
    title: Height between tiers or stringers, fore peak
    require: structure.fore_peak_tier_spacing <= 2.6 [m]
    note: '"As a rule" is taken as binding.'
    examples:
      - {given: {structure.fore_peak_tier_spacing: 2.7 m}, expect: {required: 2.6 m}, status: fail}
  - id: aft-peak-tier-spacing
    clause: 9 A.7.1.4~
    title: Height between tiers or stringers, after peak
    when: structure.aft_peak_takes_tiers
    require: structure.aft_peak_tier_spacing <= 2.6 [m]
    note: '"As a rule" is taken as binding.'
    examples:
      - {given: {structure.aft_peak_tier_spacing: 2.4 m}, expect: {required: 2.6 m}, status: pass}
  - id: tier-beam-spacing
    clause: 9 A.7.1.1 (a)
    title: Beams of a tier at every second frame
    for_each: panting_beams
    when: item.kind == "tier"
    require: item.spacing <= 2 * item.frame.spacing
    examples:
      - given: {item.kind: tier, item.spacing: 1.5 m, item.frame.spacing: 500 mm}
        expect: {required: 1 m}
        status: fail
        source: worked out separately
  - id: tier-stringer-plate
    clause: 9 A.7.1.1 (b)
    title: Stringer plate on a tier of beams
    for_each: panting_beams
    when: item.kind == "tier"
    require:
      - {title: Width, require: item.stringer_width >= b_min}
      - {title: Thickness, require: item.stringer_thickness >= t_panting}
    symbols:
      b_min: {formula: 75 * sqrt(L), unit: mm, empirical: true}
    examples:
      - given: {item.kind: tier, L: 36 m, item.stringer_width: 440 mm, item.stringer_thickness: 7 mm}
        expect: {b_min: 450 mm, t_panting: 6.9 mm}
        status: fail
        source: worked out separately
      - given: {item.kind: tier, L: 36 m, item.stringer_width: 500 mm, item.stringer_thickness: 7 mm}
        expect: {required: 6.9 mm}
        status: pass
        source: worked out separately
  - id: panting-beam-area
    clause: 9 A.7.1.2, 9 A.7.2.2~
    title: Area of a tier beam or cross tie
    for_each: panting_beams
    must_describe:
      - what: tiers of beams or side stringers in the fore peak
        when: >-
          any(g.role == "floor" and in_fore_peak(g) and Hu - g.height > 2.6 [m] for g in girders)
          and not any(g.zone == "side" and g.role == "stringer" and in_fore_peak(g) for g in girders)
        matching: item.kind == "tier" and in_fore_peak
      - what: cross ties between the webs in the peaks
        when: any(is_side_web(g) and g.zone == "side" and in_either_peak(g) for g in girders)
        matching: item.kind == "cross-tie"
    scope: [{require: ordinary_steel_or_better, says: The rule is for steel of 235 N/mm2 or more}]
    require: item.area >= f_min
    note: A tier is taken to be needed where the lowest deck's height exceeds a floor's depth by over 2.6 m.
    symbols:
      Pb:
        title: Load on the beam
        unit: kN
        cases:
          - when: item.sized_at_mid_peak
            clause: 9 A.7.1.3~
            confidence: unconfirmed
            out_of_scope: The length of fore peak that allows the load at mid-length is not legible
          - formula: item.load_area * ps
      lam: {title: Slenderness, formula: l / sqrt(item.inertia / item.area)}
      f_min:
        unit: cm^2
        empirical: true
        confidence: repaired
        note: Slenderness replaces the printed span above 100, and the radius is in cm, so the branches meet.
        cases:
          - when: lam <= 100
            formula: 10 * Pb / (95 - 0.0045 * lam^2)
          - formula: Pb * lam^2 / 50000
    examples:
      - given: {item.load_area: 2 m2, ps: 30 kN/m2, l: 1.6 m, item.area: 10 cm2, item.inertia: 40 cm4}
        expect: {lam: 80, required: 9.0634 cm2}
        status: pass
        source: worked out separately
      - given: {Pb: 60 kN, l: 2.4 m, item.area: 10 cm2, item.inertia: 40 cm4}
        expect: {required: 17.28 cm2}
        status: fail
        source: worked out separately
      - {given: {item.sized_at_mid_peak: true}, expect: {Pb: out-of-scope}}
      - given: {in_fore_peak: true, Hu: 3.7 m, item.kind: cross-tie, girders: [{name: floor, zone: bottom,
                role: floor, height: 1 m}]}
        expect: {undescribed: 1}
      - given: {in_fore_peak: true, Hu: 3.7 m, item.kind: tier, girders: [{name: web, zone: side,
                role: web-frame}]}
        expect: {undescribed: 1}
      - given: {in_fore_peak: true, Hu: 3.7 m, item.kind: cross-tie, girders: [{name: floor, zone: bottom,
                role: floor, height: 1 m}, {name: stringer, zone: side, role: stringer}]}
        expect: {undescribed: 0}
      - {given: {Pb: 60 kN, lam: 108}, expect: {f_min: 13.997 cm2}, source: worked out separately}
  - id: peak-stringer-details
    clause: 9 A.7.1.5-6~, 9 A.7.1.1 (a)
    title: Welds, brackets and flanges of peak stringers
    survey: true
    note: >-
      They are welded continuously to the shell and bracketed to the frames, with the fewest cut-outs aft.
      In a tank they have a flange or face bar, and form a ring with the collision bulkhead's stiffeners.

  - id: peak-web-modulus
    clause: 9 A.7.2.1~ (a)
    title: Modulus of a peak or bow web or stringer
    for_each: girders
    when: is_panting_girder
    require: W >= W_min
    symbols:
      W_min: {formula: k * 0.6 * e * l^2 * ps, unit: cm^3, empirical: true}
    examples:
      - given: {item.zone: side, item.role: stringer, in_aft_peak: true, k: 0.78, e: 2 m, l: 3 m,
                ps: 30 kN/m2, W: 250 cm3}
        expect: {required: 252.72 cm3}
        status: fail
        source: worked out separately
      - given: {item.zone: side, item.role: web-frame, in_either_peak: false, xL: 0.85, z: 6 m, Hu: 5 m,
                fast_or_full_bow: true, k: 1, e: 2 m, l: 2 m, ps: 20 kN/m2, W: 100 cm3}
        expect: {required: 96 cm3}
        status: pass
        source: worked out separately
  - id: peak-stringer-spacing
    clause: 9 A.7.2.1~ (a), 9 A.7.3.1~
    title: Spacing of peak or bow stringers
    for_each: girders
    when: is_side_stringer and is_panting_girder
    require: e <= 2.6 [m]
    note: '"As a rule" is taken as binding, and the width that a stringer carries as its spacing.'
    examples:
      - {given: {is_side_stringer: true, is_panting_girder: true, e: 2.6 m}, status: pass}
      - {given: {is_side_stringer: true, is_panting_girder: true, e: 2.7 m}, status: fail}
  - id: peak-web-area
    clause: 9 A.7.2.1~ (b)
    title: Web area of a peak or bow web or stringer
    for_each: girders
    when: is_panting_girder
    require: item.web_area >= item.support_area_required
    confidence: unconfirmed
    note: The printed coefficient is about 100 times those of like clauses, so the area is an input.
    examples:
      - given: {is_panting_girder: true, item.web_area: 16 cm2, item.support_area_required: 12 cm2}
        status: pass
      - {given: {is_panting_girder: true, item.web_area: 16 cm2}, status: missing-data}
  - id: bow-webs-fitted
    clause: 9 A.7.3.1~
    title: Webs and stringers high in a fast or full bow
    when: fast_or_full_bow and (structure.decks > 1 or structure.forecastle)
    require:
      - title: Webs
        require: count(g for g in girders if is_side_web(g) and in_upper_bow(g)) >= 1
      - title: Stringers
        require: count(g for g in girders if is_side_stringer(g) and in_upper_bow(g)) >= 1
    examples:
      - given: {fast_or_full_bow: true, structure.forecastle: true, L: 40 m,
                girders: [&web {name: web, zone: superstructure, role: web-frame, x: 36 m}]}
        status: fail
      - given: {fast_or_full_bow: true, structure.decks: 2, L: 40 m,
                girders: [*web, {name: stringer, zone: superstructure, role: stringer, x: 36 m}]}
        status: pass
      - given: {fast_or_full_bow: true, structure.decks: 2, L: 40 m, girders: [{name: stringer,
                zone: superstructure, role: stringer, x: 36 m}]}
        status: fail

  - id: frame-tripping-brackets
    clause: 9 A.7.4.1~
    title: Tripping brackets on fore body frames
    for_each: stiffeners
    when: is_side_frame and l > 2.6 [m] and in_fore_body
    require: &brackets
      - {title: Spacing, require: "item.tripping_spacing <= 2.6 [m]"}
      - {title: Thickness, require: item.tripping_thickness >= t_panting}
    note: A frame that spans 2.6 m or less needs none.
    examples:
      - given: {is_side_frame: true, l: 3 m, x: 25 m, structure.widest_waterline: 18 m,
                particulars.collision_bulkhead: 37 m, L: 40 m, item.tripping_spacing: 1.5 m,
                item.tripping_thickness: 6.5 mm}
        expect: {required: 7 mm}
        status: fail
        source: worked out separately
      - given: {is_side_frame: true, l: 2.7 m, in_fore_body: true, L: 40 m, item.tripping_spacing: 2.7 m,
                item.tripping_thickness: 7 mm}
        status: fail
  - id: tween-tripping-brackets
    clause: 9 A.7.4.2
    title: Tripping brackets in high tween decks
    for_each: stiffeners
    when: is_tween_frame and in_fore_body and (l >= 3 [m] or item.tween_deck_height >= 3 [m])
    require: *brackets
    note: They are spaced and sized as those of 9 A.7.4.1.
    examples:
      - given: {is_tween_frame: true, in_fore_body: true, item.tween_deck_height: 3 m, L: 40 m,
                item.tripping_spacing: 2.8 m, item.tripping_thickness: 7 mm}
        expect: {required: 2.6 m}
        status: fail
        source: worked out separately
      - given: {is_tween_frame: true, l: 3 m, item.tween_deck_height: 2.9 m, in_fore_body: true, L: 40 m,
                item.tripping_spacing: 2.7 m, item.tripping_thickness: 7 mm}
        status: fail
      - {given: {l: 2.9 m, item.tween_deck_height: 2.9 m}, status: not-applicable}
  - id: peak-tank-tripping-brackets
    clause: 9 A.7.4.3
    title: Fore peak tanks have brackets between the tiers
    survey: true
