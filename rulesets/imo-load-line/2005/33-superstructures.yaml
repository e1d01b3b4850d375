symbols:
  p:
    cases:
      - when: load_line.type != "A" and E_forecastle < 0.07 * L
        clause: 37(3), 2005
        title: Short forecastle
        formula: 0
      - formula: p_A
    examples:
      - {given: {load_line.type: B, L: 100 m, E_forecastle: 7 m, E_total: 7 m}, expect: {p: 4.9}, source: 7 x 7 / 10}
      - {given: {load_line.type: B, L: 100 m, E_forecastle: 6.9 m, E_total: 50 m}, expect: {p: 0}}
