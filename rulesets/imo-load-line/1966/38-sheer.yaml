chapter: Regulation 38, sheer

inputs:
  superstructures[].end_height:
    {unit: m, min: 0, default: 0, title: "Its height at the perpendicular, if not `height`"}

symbols:
  u:
    title: Unit of the standard sheer
    clause: 38(8)
    formula: L / 3 + 10
    unit: mm
    empirical: true
    confidence: second-source
  standard_aft:
    title: Mean standard sheer of the after half
    clause: 38(8)
    formula: (25 + 3 * 11.1 + 3 * 2.8) * u / 8
    unit: mm
  standard_fore:
    title: Mean standard sheer of the forward half
    clause: 38(8)
    formula: (50 + 3 * 22.2 + 3 * 5.6) * u / 8
    unit: mm
  has_ordinates:
    title: Each half has three ordinates
    cases:
      - when: count(load_line.sheer_aft) == 3 and count(load_line.sheer_fore) == 3
        formula: true
      - out_of_scope: Sheer needs three ordinates a half, at the perpendicular and L/6 and L/3 from it
    examples:
      - given: {load_line.sheer_aft: [0 mm, 0 mm, 0 mm], load_line.sheer_fore: [900 mm, 400 mm, 100 mm, 0 mm]}
        expect: {has_ordinates: out-of-scope}
  Z:
    title: Extra height of a complete superstructure
    clause: 38(5)
    formula: sum(max(s.height - hs, 0) for s in superstructures if is_enclosed(s) and is_complete(s))
    unit: mm
  h_end:
    title: Height at the perpendicular
    formula: if(item.end_height > 0, item.end_height, item.height)
    unit: m
  sheer_credit:
    title: Sheer credit of a high poop or forecastle
    clause: 38(12)-(13)
    unit: mm
    confidence: second-source
    cases:
      - when: is_enclosed and not is_complete and item.height >= hs
        formula: max(h_end - hs, 0) * min(item.length, 0.5 * L) / (3 * L)
      - formula: 0
  credit_aft:
    title: Sheer credit aft
    clause: 38(12)-(13)
    formula: >-
      sum(sheer_credit(s) for s in superstructures
      if s.kind == "poop" or (s.kind == "raised-quarterdeck" and poop_length == 0))
    unit: mm
    examples:
      - title: A raised quarterdeck with no poop, counted to 0.5 L
        given:
          {L: 100 m, B: 16 m,
           superstructures: [{name: q, kind: raised-quarterdeck, length: 60 m, height: 2.65 m, enclosed: true}]}
        expect: {credit_aft: 100 mm}
        source: (2650 - 2050) x 50 / 300
  credit_fore:
    title: Sheer credit forward
    clause: 38(12)-(13)
    formula: sum(sheer_credit(s) for s in superstructures if s.kind == "forecastle")
    unit: mm
  sheer_aft:
    title: Mean sheer of the after half
    clause: 38(9)
    formula: >-
      (at(load_line.sheer_aft, 1) + Z + 3 * (at(load_line.sheer_aft, 2) + 0.444 * Z)
      + 3 * (at(load_line.sheer_aft, 3) + 0.111 * Z)) / 8 + 2 * credit_aft
    unit: mm
    note: A credit to the ship is worth twice as much to its own half.
  sheer_fore:
    title: Mean sheer of the forward half
    clause: 38(9)
    formula: >-
      (at(load_line.sheer_fore, 1) + Z + 3 * (at(load_line.sheer_fore, 2) + 0.444 * Z)
      + 3 * (at(load_line.sheer_fore, 3) + 0.111 * Z)) / 8 + 2 * credit_fore
    unit: mm
  lack_aft: {formula: standard_aft - sheer_aft, unit: mm, title: Deficiency of the after half}
  lack_fore: {formula: standard_fore - sheer_fore, unit: mm, title: Deficiency of the forward half}
  sheer_deficiency:
    title: Deficiency of sheer; negative is excess
    unit: mm
    cases:
      - when: has_ordinates and lack_aft < 0 and lack_fore > 0
        clause: 38(10)
        formula: lack_fore / 2
      - when: has_ordinates and lack_aft > 0 and lack_fore < 0
        clause: 38(11)
        formula: (lack_aft + lack_fore * clamp((sheer_aft / standard_aft - 0.5) / 0.25, 0, 1)) / 2
      - when: has_ordinates
        clause: 38(9)
        formula: (lack_aft + lack_fore) / 2
    examples:
      - title: Over 75 % of the standard aft, the excess forward counts in full
        given: {has_ordinates: true, standard_aft: 400 mm, sheer_aft: 360 mm, lack_fore: -100 mm}
        expect: {sheer_deficiency: -30 mm}
        source: (40 - 100) / 2
  sheer_factor:
    title: Factor on the deficiency
    clause: 38(14)-(15)
    formula: 0.75 - S1 / (2 * L)
    confidence: second-source
  midship_share:
    title: Share of 0.2 L amidships that is covered
    clause: 38(16)
    formula: min(sum(over_midships(s) for s in superstructures) / (0.2 * L), 1)
    examples:
      - title: Entries that overlap cover no more than the whole
        given:
          L: 100 m
          B: 16 m
          superstructures:
            - {name: p, kind: poop, length: 50 m, height: 2.3 m, enclosed: true}
            - {name: b, kind: bridge, aft_end: 45 m, length: 20 m, height: 2.3 m, enclosed: true}
        expect: {midship_share: 1}
  covers_amidships:
    title: An enclosed superstructure lies over amidships
    clause: 38(16)
    formula: any(is_placed(s) and x_aft(s) <= L / 2 <= x_aft(s) + s.length for s in superstructures)
  dF38:
    title: Correction for sheer
    unit: mm
    cases:
      - when: sheer_deficiency >= 0
        clause: 38(14)-(15)
        formula: sheer_deficiency * sheer_factor
      - when: not covers_amidships
        clause: 38(16)
        title: Excess sheer earns nothing with amidships open
        formula: 0
      - clause: 38(16)
        formula: max(sheer_deficiency * sheer_factor * midship_share, -1.25 [mm/m] * L)
    examples:
      - title: A poop that stops short of amidships
        given:
          {L: 100 m, B: 16 m, sheer_deficiency: -200 mm,
           superstructures: [{name: p, kind: poop, length: 49 m, height: 2.3 m, enclosed: true}]}
        expect: {dF38: 0 mm}
      - title: A forecastle that stops short of amidships
        given:
          {L: 100 m, B: 16 m, sheer_deficiency: -200 mm,
           superstructures: [{name: f, kind: forecastle, length: 49 m, height: 2.3 m, enclosed: true}]}
        expect: {dF38: 0 mm}
      - title: A bridge over amidships
        given:
          {L: 100 m, B: 16 m, sheer_deficiency: -200 mm,
           superstructures: [{name: b, kind: bridge, aft_end: 48 m, length: 4 m, height: 2.3 m, enclosed: true}]}
        expect: {dF38: -29.2 mm}
        source: 200 x 0.73 x 4 / 20

report: [sheer_deficiency, dF38]
