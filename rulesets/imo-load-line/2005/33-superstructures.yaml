symbols:
  p:
    cases:
      - when: load_line.type != "A" and E_forecastle < 0.07 * L
        clause: 37(3), 2005
        title: Short forecastle
        formula: 0
      - formula: p_A
