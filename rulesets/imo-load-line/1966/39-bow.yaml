chapter: Regulation 39, the bow

inputs:
  load_line.sheer_length:
    {unit: m, min: 0, default: 0, title: "How far aft the bow sheer runs, if under L/6"}
  load_line.bow_trim:
    {unit: mm, default: 0, title: "Draught at FP less that amidships, at design trim"}

symbols:
  Fb:
    title: Least bow height
    clause: 39(1), 1966
    unit: mm
    empirical: true
    cases:
      - when: L < 250 [m]
        formula: 56 * L * (1 - L / 500) * 1.36 / (max(Cb, 0.68) + 0.68)
      - formula: 7000 * 1.36 / (max(Cb, 0.68) + 0.68)
    examples:
      - {given: {L: 100 m, Cb: 0.6}, expect: {Fb: 4480 mm}, source: worked separately}
      - {given: {L: 300 m, Cb: 0.82}, expect: {Fb: 6346.7 mm}, source: worked separately}
      - {given: {L: 270 m, Cb: 0.6}, expect: {Fb: 7000 mm}}
  bow_sheer:
    title: Sheer that counts toward the bow height
    clause: 39(2)
    unit: mm
    cases:
      - when: at(load_line.sheer_fore, 2) > 0 or load_line.sheer_length >= 0.15 * L
        title: It runs over 0.15 L
        formula: at(load_line.sheer_fore, 1)
      - formula: min(at(load_line.sheer_fore, 1), 0)
    examples:
      - {given: {L: 100 m, load_line.sheer_fore: [900 mm, 0 mm, 0 mm]}, expect: {bow_sheer: 0 mm}}
      - given: {L: 100 m, load_line.sheer_fore: [900 mm, 0 mm, 0 mm], load_line.sheer_length: 15 m}
        expect: {bow_sheer: 900 mm}
      - {given: {L: 100 m, load_line.sheer_fore: [900 mm, 400 mm, 100 mm]}, expect: {bow_sheer: 900 mm}}
  gives_bow_height:
    title: It may give the bow height
    clause: 39(2)
    formula: is_superstructure and at_bow and item.length >= 0.07 * L and (item.enclosed or L > 100 [m])
    examples:
      - for_each: superstructures
        given: {L: 100 m, B: 16 m, item.kind: forecastle, item.length: 7 m, item.enclosed: true}
        expect: {gives_bow_height: true}
      - for_each: superstructures
        given: {L: 100 m, B: 16 m, item.kind: forecastle, item.length: 6.9 m, item.enclosed: true}
        expect: {gives_bow_height: false}
  bow_rise:
    title: Deck at the bow above the deck amidships
    clause: 39(2)
    formula: bow_sheer + sum(s.height for s in superstructures if gives_bow_height(s))
    unit: mm
  bow_height:
    title: Bow height at the assigned freeboard
    clause: 39(1)
    formula: assigned_freeboard - dF32 + bow_rise - load_line.bow_trim
    unit: mm
  bow_height_at_minimum:
    title: Bow height at the least summer freeboard
    clause: 39(1)
    formula: summer_freeboard - dF32 + bow_rise - load_line.bow_trim
    unit: mm
  freeboard_for_bow_height:
    title: Summer freeboard that gives the bow height
    clause: 39(1)
    formula: max(summer_freeboard, ceil(Fb - bow_rise + load_line.bow_trim + dF32, 1 [mm]))
    unit: mm

rules:
  - id: bow-height
    clause: 39(1)
    title: Bow height
    topic: bow height
    when: not unmanned_barge
    require: bow_height >= Fb
    note: It is taken from the summer waterline, never the timber one. freeboard_for_bow_height meets it.
    examples:
      - {given: {Fb: 4595 mm, assigned_freeboard: 2386 mm, dF32: 0 mm, bow_rise: 0 mm}, status: fail}
      - given: {Fb: 4000 mm, assigned_freeboard: 1550 mm, dF32: 50 mm, bow_rise: 2700 mm,
          load_line.bow_trim: 200 mm, summer_freeboard: 1400 mm}
        expect: {actual: 4000 mm, freeboard_for_bow_height: 1550 mm}
        status: pass
        tolerance: 0.001 %
      - {given: {type: barge, load_line.unmanned: true}, status: not-applicable}
      - title: Over 100 m an open forecastle counts
        given:
          {L: 101 m, B: 16 m, Fb: 4500 mm, assigned_freeboard: 2200 mm, dF32: 0 mm, bow_sheer: 0 mm,
           superstructures: [{name: f, kind: forecastle, length: 8 m, height: 2.3 m, enclosed: false}]}
        expect: {actual: 4500 mm}
        status: pass
  - id: open-forecastle
    clause: 39(2)
    title: An open forecastle is closed well enough
    when: not unmanned_barge and any(gives_bow_height(s) and not s.enclosed for s in superstructures)
    survey: true
    note: Over 100 m a forecastle that gives the bow height need not be fully enclosed. The flag State decides.

report:
  - {symbol: Fb, when: not unmanned_barge}
  - {symbol: bow_height_at_minimum, when: not unmanned_barge}
  - {symbol: freeboard_for_bow_height, when: not unmanned_barge}
