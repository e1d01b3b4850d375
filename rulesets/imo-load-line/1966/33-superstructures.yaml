chapter: Regulations 33 to 37, superstructures and trunks

inputs:
  superstructures[].ship_breadth:
    {unit: m, min: 0, default: 0, title: "The ship's breadth at its mid-length, if less than B"}
  superstructures[].aft_end:
    {unit: m, min: 0, default: 0, title: "A bridge's aft end, forward of the aft end of L"}
  superstructures[].convex_extent:
    {unit: m, min: 0, default: 0, title: How far a convex end bulges beyond its length}
  superstructures[].intact_front: {type: boolean, title: A raised quarterdeck's front has no openings}
  superstructures[].efficient: {type: boolean, default: false, title: A trunk meets Regulation 36(1)}
  superstructures[].coaming_shortfall:
    {unit: m, min: 0, title: What a trunk's hatch coamings lack in height}

tables:
  standard_heights:
    title: Standard height of a superstructure
    clause: "33"
    outside: hold
    columns: ["length [m]", "quarterdeck [m]", "other [m]"]
    rows: [[30, 0.9, 1.8], [75, 1.2, 1.8], [125, 1.8, 2.3]]
    totals: [230, 3.9, 5.9]
  full_deductions:
    title: Deduction for a complete superstructure
    clause: 37(1)
    above: hold
    columns: ["length [m]", "deduction [mm]"]
    rows: [[24, 350], [85, 860], [122, 1070]]
    totals: [231, 2280]
  percentages:
    title: Percentage of the deduction, by E/L
    clause: 37(2)
    columns: [share, A, line I, line II, timber]
    rows:
      - [0, 0, 0, 0, 20]
      - [0.1, 7, 5, 6.3, 31]
      - [0.2, 14, 10, 12.7, 42]
      - [0.3, 21, 15, 19, 53]
      - [0.4, 31, 23.5, 27.5, 64]
      - [0.5, 41, 32, 36, 70]
      - [0.6, 52, 46, 46, 76]
      - [0.7, 63, 63, 63, 82]
      - [0.8, 75.3, 75.3, 75.3, 88]
      - [0.9, 87.7, 87.7, 87.7, 94]
      - [1, 100, 100, 100, 100]
    totals: [5.5, 492, 457.5, 473.5, 720]

symbols:
  hs:
    title: Standard height of a superstructure
    clause: "33"
    formula: interpolate(standard_heights, L, "other")
    unit: m
  hs_quarterdeck:
    title: Standard height of a raised quarterdeck
    clause: "33"
    formula: interpolate(standard_heights, L, "quarterdeck")
    unit: m
    examples:
      - {given: {L: 24 m}, expect: {hs_quarterdeck: 0.9 m, hs: 1.8 m, De: 350 mm}}
      - {given: {L: 60 m}, expect: {hs_quarterdeck: 1.1 m, hs: 1.8 m, De: 651 mm}, source: worked separately}
      - {given: {L: 100 m}, expect: {hs_quarterdeck: 1.5 m, hs: 2.05 m, De: 945.1 mm}, source: worked separately}
      - {given: {L: 200 m}, expect: {hs_quarterdeck: 1.8 m, hs: 2.3 m, De: 1070 mm}}

  Bs:
    title: The ship's breadth at the structure
    formula: if(item.ship_breadth > 0, item.ship_breadth, B)
    unit: m
  b:
    title: Breadth of the structure
    stated: item.breadth
    fallback: true
    formula: if(item.kind in ["trunk", "deckhouse"], item.breadth, Bs)
    unit: m
    note: A superstructure runs from side to side unless it states a breadth.
  is_superstructure:
    title: Its sides are at most 0.04 B inboard
    clause: "3"
    formula: item.kind not in ["trunk", "deckhouse"] and b >= Bs - 0.08 * B
    examples:
      - {for_each: superstructures, given: {B: 10 m, item.kind: poop, item.breadth: 9.2 m}, expect: {is_superstructure: true}}
      - {for_each: superstructures, given: {B: 10 m, item.kind: poop, item.breadth: 9.19 m}, expect: {is_superstructure: false}}
  is_enclosed:
    title: It is an enclosed superstructure
    formula: is_superstructure and item.enclosed
  is_complete:
    title: It runs the whole length
    formula: item.kind in ["forecastle", "bridge", "poop"] and item.length >= L
  at_bow:
    formula: item.kind == "forecastle" or is_complete
  at_stern:
    formula: item.kind == "poop" or is_complete
  is_quarterdeck:
    title: It counts as a raised quarterdeck
    formula: item.kind == "raised-quarterdeck" and item.intact_front
  is_trunk:
    title: It is an efficient trunk
    clause: "36"
    formula: >-
      item.kind == "trunk" and item.efficient and item.enclosed and b >= 0.6 * B
      and (item.length >= 0.6 * L or S1 > 0)
  height_ratio:
    title: Height as a share of the standard
    cases:
      - when: item.kind == "trunk"
        clause: "36"
        formula: clamp((item.height - item.coaming_shortfall) / hs, 0, 1)
      - when: is_quarterdeck
        formula: min(1, item.height / hs_quarterdeck)
      - formula: min(1, item.height / hs)
  poop_length:
    formula: sum(s.length for s in superstructures if s.kind == "poop")
    unit: m

  S:
    title: Length of an enclosed superstructure
    clause: "34"
    formula: if(is_enclosed, item.length + 2 / 3 * min(item.convex_extent, b / 2), 0)
    unit: m
  E:
    title: Effective length
    clause: "35"
    unit: m
    cases:
      - when: is_enclosed and is_quarterdeck
        formula: min(S, max(0.6 * L - poop_length, 0)) * min(1, b / Bs) * height_ratio
      - when: is_enclosed
        formula: S * min(1, b / Bs) * height_ratio
      - when: is_trunk
        clause: "36"
        formula: item.length * min(1, b / B) * height_ratio
      - formula: 0
    examples:
      - title: A trunk of 0.6 L needs no superstructure, and gains nothing by extra height or breadth
        for_each: superstructures
        given:
          {L: 100 m, B: 10 m, S1: 0 m, item.kind: trunk, item.length: 60 m, item.breadth: 10.5 m,
           item.height: 3 m, item.coaming_shortfall: 0 m, item.efficient: true, item.enclosed: true}
        expect: {E: 60 m}
      - title: A shorter trunk counts beside a superstructure
        for_each: superstructures
        given:
          {L: 100 m, B: 10 m, S1: 8 m, item.kind: trunk, item.length: 59 m, item.breadth: 6 m,
           height_ratio: 1, item.efficient: true, item.enclosed: true}
        expect: {E: 35.4 m}
        source: 59 x 6 / 10
      - title: Alone it does not
        for_each: superstructures
        given:
          {L: 100 m, B: 10 m, S1: 0 m, item.kind: trunk, item.length: 59 m, item.breadth: 6 m,
           item.efficient: true, item.enclosed: true}
        expect: {E: 0 m}
      - title: A raised quarterdeck gains nothing by extra height or breadth
        for_each: superstructures
        given:
          {L: 100 m, B: 10 m, poop_length: 0 m, item.kind: raised-quarterdeck, item.length: 30 m,
           item.breadth: 10 m, item.ship_breadth: 9 m, item.height: 2 m, item.intact_front: true,
           item.enclosed: true}
        expect: {E: 30 m}
      - title: Nor does a forecastle
        for_each: superstructures
        given:
          {L: 100 m, B: 10 m, item.kind: forecastle, item.length: 30 m, item.breadth: 10 m,
           item.ship_breadth: 9 m, item.height: 3 m, item.enclosed: true}
        expect: {E: 30 m, over_middle: 10 m}
  S1:
    title: Length of enclosed superstructures
    clause: "34"
    formula: min(sum(S(s) for s in superstructures), L)
    unit: m
  E_total:
    title: Effective length, trunks included
    clause: "35"
    formula: min(sum(E(s) for s in superstructures), L)
    unit: m
  E1:
    title: Effective length without trunks
    formula: sum(E(s) for s in superstructures if s.kind != "trunk")
    unit: m
  E_forecastle:
    formula: sum(E(s) for s in superstructures if s.kind != "deckhouse" and at_bow(s))
    unit: m

  is_placed:
    title: It is enclosed, and its place is known
    formula: is_enclosed and (item.kind != "bridge" or is_complete or item.aft_end > 0)
    note: A bridge that states no aft end is taken to lie clear of amidships.
  x_aft:
    title: Aft end of the superstructure
    unit: m
    cases:
      - when: at_stern
        formula: 0
      - when: item.kind == "forecastle"
        formula: L - item.length
      - when: item.kind == "raised-quarterdeck"
        formula: poop_length
      - formula: item.aft_end
  over_middle:
    title: Its length within 0.6 L amidships
    formula: if(is_placed, max(min(x_aft + item.length, 0.8 * L) - max(x_aft, 0.2 * L), 0), 0)
    unit: m
  over_midships:
    title: Its length within 0.2 L amidships
    formula: if(is_placed, max(min(x_aft + item.length, 0.6 * L) - max(x_aft, 0.4 * L), 0), 0)
    unit: m
    examples:
      - for_each: superstructures
        given:
          {L: 60 m, B: 10 m, poop_length: 10 m, item.kind: raised-quarterdeck, item.length: 20 m,
           item.enclosed: true}
        expect: {over_midships: 6 m, over_middle: 18 m}
        source: worked separately

  De:
    title: Deduction for a complete superstructure
    clause: 37(1)-(2)
    formula: interpolate(full_deductions, L)
    unit: mm
  p_A:
    formula: interpolate(percentages, E_total / L, "A")
  p_I:
    formula: interpolate(percentages, E_total / L, "line I")
  p_II:
    formula: interpolate(percentages, E_total / L, "line II")
    examples:
      - {given: {L: 100 m, E_total: 5 m}, expect: {p_A: 3.5, p_I: 2.5, p_II: 3.15, p_timber: 25.5}}
      - {given: {L: 100 m, E_total: 15 m}, expect: {p_A: 10.5, p_I: 7.5, p_II: 9.5, p_timber: 36.5}}
      - {given: {L: 100 m, E_total: 25 m}, expect: {p_A: 17.5, p_I: 12.5, p_II: 15.85, p_timber: 47.5}}
      - {given: {L: 100 m, E_total: 35 m}, expect: {p_A: 26, p_I: 19.25, p_II: 23.25, p_timber: 58.5}}
      - {given: {L: 100 m, E_total: 45 m}, expect: {p_A: 36, p_I: 27.75, p_II: 31.75, p_timber: 67}}
      - {given: {L: 100 m, E_total: 55 m}, expect: {p_A: 46.5, p_I: 39, p_II: 41, p_timber: 73}}
      - {given: {L: 100 m, E_total: 65 m}, expect: {p_A: 57.5, p_I: 54.5, p_II: 54.5, p_timber: 79}}
      - {given: {L: 100 m, E_total: 75 m}, expect: {p_A: 69.15, p_I: 69.15, p_II: 69.15, p_timber: 85}}
      - {given: {L: 100 m, E_total: 85 m}, expect: {p_A: 81.5, p_I: 81.5, p_II: 81.5, p_timber: 91}}
      - {given: {L: 100 m, E_total: 95 m}, expect: {p_A: 93.85, p_I: 93.85, p_II: 93.85, p_timber: 97}}
  line_share:
    title: How far from line I toward line II
    clause: 37(3), 1966
    formula: >-
      if(E_forecastle > 0.4 * L, 1,
      min(1, sum(E(s) for s in superstructures if s.kind == "bridge") / (0.2 * L)))
    examples:
      - {given: {L: 100 m, E_forecastle: 41 m, superstructures: []}, expect: {line_share: 1}}
      - {given: {L: 100 m, E_forecastle: 40 m, superstructures: []}, expect: {line_share: 0}}
  p:
    title: Percentage of the deduction
    clause: 37(1)-(2)
    cases:
      - when: load_line.type == "A"
        formula: p_A
      - when: E_forecastle >= 0.07 * L
        clause: 37(3), 1966
        formula: p_I + (p_II - p_I) * line_share
      - clause: 37(3), 1966
        title: Short forecastle
        formula: max(p_I + (p_II - p_I) * line_share - 5 * (0.07 * L - E_forecastle) / (0.07 * L), 0)
    examples:
      - given: {load_line.type: B, L: 100 m, E_forecastle: 7.2 m, E_total: 7.2 m, line_share: 0}
        expect: {p: 3.6}
        source: 5 x 7.2 / 10
  dF37:
    title: Deduction for superstructures and trunks
    clause: 37(1)-(2)
    formula: De * p / 100
    unit: mm

report: [hs, S1, E_total, p, dF37]
