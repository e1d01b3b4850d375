format: 1
chapter: Spanish tonnage of a pleasure craft

inputs:
  spanish_tonnage.length: {unit: m, positive: true, title: "Length on deck, from the aft end of the transom"}
  spanish_tonnage.breadth: {unit: m, positive: true, title: Breadth outside the shell at the largest section}
  spanish_tonnage.girth: {unit: m, positive: true, title: Girth at the largest section}
  spanish_tonnage.glass_fibre: {type: boolean, title: The hull is of glass fibre}
  spanish_tonnage.spaces[]: {title: "Closed spaces above deck, but for galleys, toilets and wheelhouses"}
  spanish_tonnage.spaces[].length: {unit: m, positive: true, title: Its mean length}
  spanish_tonnage.spaces[].height: {unit: m, positive: true, title: Its mean height}
  spanish_tonnage.spaces[].aft_breadth: {unit: m, min: 0, title: Its breadth at the aft end}
  spanish_tonnage.spaces[].mid_breadth: {unit: m, positive: true, title: Its breadth at half its length}
  spanish_tonnage.spaces[].fore_breadth: {unit: m, min: 0, title: Its breadth at the forward end}

symbols:
  is_measured:
    formula: known(spanish_tonnage.length) or known(spanish_tonnage.breadth) or known(spanish_tonnage.girth)
  suits_circular:
    formula: not is_ship and spanish_tonnage.length <= 15 [m]
  register_ton:
    formula: 2.83 [m^3]
    unit: m^3
  tonnage_under_deck:
    title: Register tons under deck
    clause: Circular 7-95
    formula: 0.18 * spanish_tonnage.length * ((spanish_tonnage.breadth + spanish_tonnage.girth) / 2)^2 / register_ton
    scope:
      - &circular {require: suits_circular, says: Circular 7-95 measures pleasure craft of up to 15 m in this way}
      - {require: spanish_tonnage.glass_fibre, says: The factor 0.18 is for a hull of glass fibre}
  tonnage_above_deck:
    title: Register tons above deck
    clause: Circular 7-95
    formula: >-
      sum(s.length * s.height * (s.aft_breadth + 4 * s.mid_breadth + s.fore_breadth) / 6
      for s in spanish_tonnage.spaces) / register_ton
    confidence: repaired
    note: The thesis takes three breadths and gives no formula. Simpson's rule is within 0.1 % of its figure.
    scope: [*circular]
  tonnage_total:
    title: Gross register tons
    clause: Circular 7-95
    formula: tonnage_under_deck + tonnage_above_deck
    examples:
      - title: A 10 m boat with a cabin
        given:
          type: motor-craft
          spanish_tonnage.length: 10 m
          spanish_tonnage.breadth: 3 m
          spanish_tonnage.girth: 7 m
          spanish_tonnage.glass_fibre: true
          spanish_tonnage.spaces:
            - {name: cabin, length: 3 m, height: 2 m, aft_breadth: 2.4 m, mid_breadth: 2.2 m, fore_breadth: 1.4 m}
        expect:
          is_measured: true
          suits_circular: true
          tonnage_under_deck: 15.90106
          tonnage_above_deck: 4.452297
          tonnage_total: 20.35336
      - title: Too long
        given: {type: motor-craft, spanish_tonnage.length: 15.1 m, spanish_tonnage.spaces: []}
        expect: {suits_circular: false, tonnage_above_deck: out-of-scope}

report:
  - {symbol: tonnage_under_deck, when: is_measured}
  - {symbol: tonnage_above_deck, when: is_measured}
  - {symbol: tonnage_total, when: is_measured}
