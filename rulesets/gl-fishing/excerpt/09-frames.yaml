chapter: Section 9 A.1 to A.5, frames

inputs:
  stiffeners[].curved: {type: boolean, default: false, title: The frame takes the relief for its crown}
  stiffeners[].tank_modulus: &W2 {unit: cm^3, positive: true, title: Modulus W2 that Section 12 B.3 requires}
  girders[].tank_modulus: *W2
  girders[].tank_web_area: {unit: cm^2, positive: true, title: Web area f2 that Section 12 B.3 requires}
  stiffeners[].stands_on:
    choices: [beam, transverse, longitudinals]
    title: What carries the deck at the foot of a tween deck frame
  stiffeners[].beam_length: {unit: m, positive: true, title: Length of the beam or transverse at its foot}
  stiffeners[].transverse_spacing: {unit: m, positive: true, title: Spacing of the transverses at its foot}
  stiffeners[].on_tank_top: {type: boolean, title: The tween deck frame stands on a tank}
  stiffeners[].tank_below: {of: tanks, title: The tank that it stands on}
  stiffeners[].capped: {type: boolean, default: false, title: It takes the cap set by the main frame below}
  stiffeners[].frame_below: {of: stiffeners, title: The main frame below a tween deck frame}

  bilge_brackets[]: {title: Brackets at the foot of main frames}
  bilge_brackets[].frame: {of: stiffeners, title: Its frame}
  bilge_brackets[].thickness: {unit: mm, positive: true, title: Thickness}
  bilge_brackets[].flange_width: {unit: mm, min: 0, title: Width of its flange; 0 if it has none}

symbols:
  a0:
    title: Standard frame spacing
    clause: 9 A.1.1.1~
    formula: min(L / 500 + 0.48, 1)
    unit: m
    empirical: true
    note: From the after peak bulkhead to 0.8 L. It is a standard value and not a limit.
    examples:
      - {given: {L: 40 m}, expect: {a0: 0.56 m}, source: worked out separately}
      - {given: {L: 280 m}, expect: {a0: 1 m}, source: worked out separately}
  in_either_peak:
    formula: in_fore_peak or in_aft_peak
  is_side_frame:
    formula: item.zone == "side" and item.role == "frame"
  is_main_frame:
    formula: is_side_frame and (mid_07 or not in_either_peak)
  is_tween_frame:
    formula: item.role == "tween-deck-frame" or (item.zone == "superstructure" and item.role == "frame")
    examples:
      - given: {item.zone: superstructure, item.role: frame}
        expect: {is_tween_frame: true}
        for_each: stiffeners
  has_main_frames:
    formula: structure.side_framing == "transverse" or any(is_main_frame(s) for s in stiffeners)
  f_curved:
    title: Relief for a curved frame
    clause: 9 A.1.3
    cases:
      - when: item.curved
        formula: max(1 - 2 * item.crown / l, 0.75)
      - formula: 1
    examples:
      - {given: {item.curved: true, item.crown: 150 mm, l: 3 m}, expect: {f_curved: 0.9},
         source: worked out separately}
      - {given: {item.curved: true, item.crown: 600 mm, l: 3 m}, expect: {f_curved: 0.75},
         source: worked out separately}
  W_frame:
    title: Modulus of a frame under the sea load
    formula: k * 0.8 * a * l^2 * ps * f_curved
    unit: cm^3
    empirical: true
  W_tween_sea:
    formula: W_frame
    unit: cm^3
    confidence: repaired
    note: The span is printed as lambda, which 9 A.6.1.1 defines.
  tween_capped:
    formula: item.capped and item.zone != "superstructure" and is_side_frame(item.frame_below)
    note: 9 A.5.1.2 names tween deck frames only.
  W_tween_cap:
    title: Modulus that matches the main frame below
    clause: 9 A.5.1.2
    formula: max(max(W(f), W_frame(f)) * (l / l(f))^2 for f in item.frame_below)
    unit: cm^3
    confidence: repaired
    note: Lambda is read as the span. The frame below counts as fitted or as required, whichever is more.

rules:
  - id: frame-modulus
    clause: 9 A.2.1.1
    title: Main frame modulus
    for_each: stiffeners
    when: is_main_frame
    must_describe: {what: main frames, when: structure.side_framing == "transverse"}
    require: W >= W_frame
    examples:
      - given: {is_main_frame: true, k: 0.78, a: 0.6 m, l: 3 m, ps: 20 kN/m2, W: 65 cm3}
        expect: {required: 67.392 cm3}
        status: fail
        source: worked out separately
      - given: {item.zone: side, item.role: frame, xL: 0.5, k: 0.78, a: 0.6 m, l: 3 m, ps: 20 kN/m2,
                f_curved: 0.9, W: 65 cm3}
        expect: {required: 60.653 cm3}
        status: pass
        source: worked out separately
      - {given: {is_side_frame: true, xL: 0.95, in_fore_peak: true}, status: not-applicable}
      - {given: {structure.side_framing: transverse, is_main_frame: false}, expect: {undescribed: 1}}
  - id: frame-extent
    clause: 9 A.2.1.2
    title: Main frames reach the lowest deck
    when: has_main_frames
    survey: true
    note: With more than three decks, they reach the next one.
    examples:
      - {given: {structure.side_framing: transverse, stiffeners: []}, status: survey}
  - id: frame-heads
    clause: 9 A.2.1.3
    title: Frame heads are bracketed to deck longitudinals
    when: has_main_frames
    survey: true
    note: This is for the frames between webs, under a longitudinally framed deck.

  - id: frame-in-tank
    clause: 9 A.3.1, A.6.1.4
    title: Frame modulus in a tank
    for_each: stiffeners
    when: >-
      ((is_side_frame or is_tween_frame) and item.in_tank) or (item.zone == "tank" and item.role == "frame")
    require: W >= item.tank_modulus
    confidence: unconfirmed
    note: Section 12 is not in the excerpt, so its W2 is an input.
    examples:
      - {given: {is_side_frame: true, item.in_tank: true, W: 50 cm3, item.tank_modulus: 60 cm3}, status: fail}
      - {given: {is_side_frame: true, item.in_tank: true, W: 50 cm3}, status: missing-data}
      - {given: {item.zone: tank, item.role: frame, W: 60 cm3, item.tank_modulus: 60 cm3}, status: pass}

  - id: bilge-bracket-thickness
    clause: 9 A.4.1
    title: Bilge bracket thickness
    for_each: bilge_brackets
    when: has_main_frames
    must_describe: brackets at the foot of the main frames
    require: t >= t_min
    symbols:
      t_min:
        unit: mm
        empirical: true
        cases:
          - when: structure.decks == 1
            formula: 1.1 * min(0.5 * H + 5, 15)
          - when: structure.decks == 2
            formula: min(0.5 * H + 5, 15)
          - formula: min(0.5 * min(H, L / 12) + 5, 15)
    note: The tenth for a single deck is added after the cap.
    examples:
      - given: {has_main_frames: true, structure.decks: 1, H: 5 m, t: 8 mm}
        expect: {required: 8.25 mm}
        status: fail
        source: worked out separately
      - {given: {structure.decks: 1, H: 22 m}, expect: {t_min: 16.5 mm}, source: worked out separately}
      - {given: {structure.decks: 2, H: 8 m}, expect: {t_min: 9 mm}, source: worked out separately}
      - {given: {structure.decks: 2, H: 22 m}, expect: {t_min: 15 mm}, source: worked out separately}
      - {given: {structure.decks: 3, H: 8 m, L: 72 m}, expect: {t_min: 8 mm}, source: worked out separately}
      - given: {structure.decks: 3, H: 22 m, L: 280 m}
        expect: {t_min: 15 mm}
        source: worked out separately
  - id: bilge-bracket-flange
    clause: 9 A.4.2
    title: Bilge bracket flange
    for_each: bilge_brackets
    when: has_main_frames and W(item.frame) > 30 [cm^3]
    require: item.flange_width >= 75 [mm]
    note: The frame's modulus is the fitted one.
    examples:
      - given: {has_main_frames: true, item.frame.section_modulus: 31 cm3, item.flange_width: 70 mm}
        expect: {required: 75 mm}
        status: fail
        source: worked out separately
      - {given: {has_main_frames: true, item.frame.section_modulus: 30 cm3}, status: not-applicable}
  - id: bilge-bracket-joint
    clause: 9 A.4.3
    title: Frames join their brackets as 19 B.4.2 asks
    when: has_main_frames
    survey: true

  - id: tween-frame-modulus
    clause: 9 A.5.1.1 (a)
    title: Tween deck or superstructure frame modulus
    for_each: stiffeners
    when: is_tween_frame
    must_describe:
      - what: tween deck frames
        when: structure.decks > 1 and structure.side_framing == "transverse"
        matching: item.zone != "superstructure"
      - what: frames or longitudinals of the forecastle's sides
        when: >-
          structure.forecastle and not any(s.role == "longitudinal" and in_upper_bow(s)
          for s in stiffeners if s.zone in ["side", "superstructure"])
        matching: in_upper_bow
    require: W >= W_min
    symbols:
      W_min:
        unit: cm^3
        cases:
          - when: tween_capped
            formula: min(W_tween_sea, W_tween_cap)
          - formula: W_tween_sea
    examples:
      - given: {item.role: tween-deck-frame, k: 0.78, a: 0.5 m, l: 2.5 m, ps: 20 kN/m2, W: 40 cm3}
        expect: {required: 39 cm3}
        status: pass
        source: worked out separately
      - given: &capped
          {item.zone: side, item.role: tween-deck-frame, item.capped: true, item.span: 2 m, W_frame: 40 cm3,
           item.section_modulus: 20 cm3, item.frame_below.zone: side, item.frame_below.role: frame,
           item.frame_below.span: 4 m, item.frame_below.section_modulus: 100 cm3}
        expect: {required: 25 cm3}
        status: fail
        source: worked out separately
      - {given: {<<: *capped, item.zone: superstructure}, expect: {required: 40 cm3}, status: fail}
      - given: {structure.decks: 2, structure.side_framing: transverse, structure.forecastle: false,
                item.zone: superstructure, item.role: frame}
        expect: {undescribed: 1}
      - given: {structure.decks: 1, structure.side_framing: transverse, structure.forecastle: false,
                item.zone: side, item.role: frame}
        expect: {undescribed: 0}
      - given: {structure.decks: 1, structure.forecastle: true, xL: 0.9, item.zone: superstructure,
                item.role: longitudinal}
        expect: {undescribed: 0}
  - id: tween-frame-deck-load
    clause: 9 A.5.1.1 (a), 9 A.5.1.1 (b)
    title: Tween deck frame under the least load
    for_each: stiffeners
    when: is_tween_frame and item.stands_on != "longitudinals"
    require: W >= W_min
    note: The frame's own `cargo_load` and `tween_deck_height` describe the deck that it stands on.
    symbols:
      p_below:
        title: Load on the deck at its foot
        unit: kN/m^2
        cases:
          - when: item.on_tank_top
            formula: >-
              max(10 [kN/m^3] * (item.tank_below.overflow_top - item.tank_below.top) / 2, 12.3 [kN/m^2])
          - formula: pL
      f1:
        clause: 9 A.5.1.1 (b)
        cases:
          - when: item.stands_on == "transverse"
            formula: 0.75 + 0.25 * item.transverse_spacing / a
          - formula: 1
      p_min:
        formula: 0.4 * p_below * (item.beam_length / l)^2 * f1
        unit: kN/m^2
        confidence: repaired
        note: The span is printed as lambda, which 9 A.6.1.1 defines.
      W_load:
        formula: k * 0.8 * a * l^2 * p_min * f_curved
        unit: cm^3
        empirical: true
      W_min:
        unit: cm^3
        cases:
          - when: tween_capped
            formula: min(W_load, W_tween_cap)
          - formula: W_load
    examples:
      - given: {is_tween_frame: true, item.stands_on: beam, item.on_tank_top: false, pL: 20 kN/m2,
                item.beam_length: 3 m, k: 0.78, a: 0.5 m, l: 2 m, f_curved: 0.9, W: 20 cm3}
        expect: {p_min: 18 kN/m2, required: 20.218 cm3}
        status: fail
        source: worked out separately
      - given: {item.stands_on: transverse, item.transverse_spacing: 2 m, a: 0.5 m, item.on_tank_top: true,
                item.tank_below.top: 3 m, item.tank_below.overflow_top: 6 m, item.beam_length: 3 m, l: 2 m}
        expect: {p_below: 15 kN/m2, f1: 1.75, p_min: 23.625 kN/m2}
        source: worked out separately
      - given: {item.on_tank_top: true, item.tank_below.top: 3 m, item.tank_below.overflow_top: 4 m}
        expect: {p_below: 12.3 kN/m2}
        source: worked out separately
      - given: {tween_capped: true, W_load: 40 cm3, W_tween_cap: 25 cm3}
        expect: {W_min: 25 cm3}
        source: worked out separately
      - {given: {is_tween_frame: true, item.stands_on: longitudinals}, status: not-applicable}
  - id: tween-frame-ends
    clause: 9 A.5.2
    title: Tween deck frames join a frame or the deck
    when: structure.decks > 1 or any(is_tween_frame(s) for s in stiffeners)
    survey: true
    examples:
      - {given: {structure.decks: 2, stiffeners: []}, status: survey}
      - {given: {structure.decks: 1, stiffeners: []}, status: not-applicable}

report:
  - a0
