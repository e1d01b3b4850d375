format: 1
chapter: Ratios

symbols:
  length_to_breadth:
    title: This vessel's L/B
    formula: L / B
  length_to_breadth_usual:
    title: Usual L/B of a bulk carrier
    clause: Watson
    formula: 6.25
    scope: &bulk
      - {require: is_bulk_carrier, says: Watson's ratios are for bulk carriers}
  breadth_to_depth:
    title: This vessel's B/D
    formula: B / D
  breadth_to_depth_usual:
    title: Usual B/D of a bulk carrier
    clause: Watson
    formula: 1.88
    scope: *bulk
  length_to_depth:
    title: This vessel's L/D
    formula: L / D
  length_to_depth_usual:
    title: Usual L/D of a bulk carrier
    clause: Watson
    formula: 11.75
    scope: *bulk
  draught_to_depth:
    title: This vessel's T/D
    formula: T / D
  draught_to_depth_usual:
    title: Usual T/D of a bulk carrier
    clause: Watson
    formula: 0.71
    scope: *bulk
    examples:
      - title: A bulk carrier
        given: {type: bulk-carrier, L: 120 m, B: 20 m, D: 10.5 m, T: 7.5 m, V: 15 kn, Cb: 0.72}
        expect:
          length_to_breadth: 6
          breadth_to_depth: 1.904762
          length_to_depth: 11.42857
          draught_to_depth: 0.7142857
          length_to_breadth_usual: 6.25
          breadth_to_depth_usual: 1.88
          length_to_depth_usual: 11.75
          draught_to_depth_usual: 0.71

report:
  - {symbol: length_to_breadth, when: is_ship}
  - {symbol: length_to_breadth_usual, when: is_bulk_carrier}
  - {symbol: breadth_to_depth, when: is_ship}
  - {symbol: breadth_to_depth_usual, when: is_bulk_carrier}
  - {symbol: length_to_depth, when: is_ship}
  - {symbol: length_to_depth_usual, when: is_bulk_carrier}
  - {symbol: draught_to_depth, when: is_ship}
  - {symbol: draught_to_depth_usual, when: is_bulk_carrier}
