chapter: Section 4 A and B, sea loads
# These loads feed every other section (4 A.1.2). A member's x and z are its load centre (4 A.2.1).

inputs:
  plates[].flare: &flare {unit: deg, min: 0, max: 89, title: Flare of the side from the vertical}
  stiffeners[].flare: *flare
  girders[].flare: *flare
  plates[].house_breadth_ratio: &house
    positive: true
    max: 1
    default: 1
    title: A deckhouse's breadth over the ship's breadth there
  stiffeners[].house_breadth_ratio: *house
  girders[].house_breadth_ratio: *house

symbols:
  c0:
    title: Wave coefficient
    clause: 4 A.2.2
    empirical: true
    cases:
      - when: L < 90 [m]
        formula: L / 25 + 4.1
      - when: L <= 300 [m]
        formula: 10.75 - ((300 - L) / 100)^1.5
      - out_of_scope: The wave coefficient is not defined above 300 m
  n0:
    clause: 4 A.2.2
    empirical: true
    cases:
      - when: L < 90 [m]
        formula: 8.0 - 0.05 * L
      - formula: 3.5
  p0:
    title: Basic external load
    clause: 4 A.2.2
    formula: 10.5 * c0 / n0
    unit: kN/m^2
    empirical: true
    examples:
      - {given: {L: 41 m}, expect: {c0: 5.74, n0: 5.95, p0: 10.13 kN/m2}, source: thesis}
      - {given: {L: 200 m}, expect: {c0: 9.75, p0: 29.25 kN/m2}, source: worked out separately}
      - {given: {L: 100 m}, expect: {c0: 7.9216, p0: 23.765 kN/m2}, source: worked out separately}
      - {given: {L: 301 m}, expect: {p0: out-of-scope}}
      - {given: {L: 95 m}, expect: {c0: 7.8148, n0: 3.5}, source: worked out separately}

  ca:
    title: Distribution of the deck load
    clause: 4 B.1.2, Table 4.1
    empirical: true
    cases:
      - when: xL < 0 or xL > 1
        out_of_scope: Table 4.1 reaches only from the aft perpendicular to one rule length forward of it
      - when: xL <= 0.1
        formula: 1.1
      - when: xL <= 0.8
        formula: 1
      - formula: 2.5 * xL - 1 + clamp((L - 100) / 100, 0, 1) * (10 * xL - 7 - (2.5 * xL - 1))
    examples:
      - {given: {xL: 0.1}, expect: {ca: 1.1}, source: the table}
      - {given: {xL: 0.5}, expect: {ca: 1}, source: the table}
      - {given: {xL: 0.9, L: 40 m}, expect: {ca: 1.25}, source: worked out separately}
      - {given: {xL: 0.9, L: 150 m}, expect: {ca: 1.625}, source: worked out separately}
      - {given: {xL: 1, L: 250 m}, expect: {ca: 3}, source: worked out separately}
      - {given: {xL: 1.02}, expect: {ca: out-of-scope}}
      - {given: {xL: 0.105}, expect: {ca: 1}, source: worked out separately}
      - {given: {xL: 0.81, L: 40 m}, expect: {ca: 1.025}, source: worked out separately}
  pD_sea:
    title: Sea load on a deck
    clause: 4 B.1.2 (a)
    formula: p0 * 10 * T / ((10 + z - T) * H) * ca
    unit: kN/m^2
    empirical: true
    doubt:
      says: &twice >-
        The society's rules for seagoing ships, as recalled, give twice the deck load of 4 B.1.2.
      formula: p0 * 20 * T / ((10 + z - T) * H) * ca
  pD_floor:
    clause: 4 B.1.2 (b)
    unit: kN/m^2
    cases:
      - when: L <= 100 [m]
        formula: 8 [kN/m^2]
      - formula: 0.35 * p0
    doubt:
      says: *twice
      cases:
        - when: L <= 100 [m]
          formula: 16 [kN/m^2]
        - formula: 0.7 * p0
  pD:
    title: Load on the weather deck
    clause: 4 B.1.2
    formula: max(pD_sea, pD_floor)
    unit: kN/m^2
    examples:
      - given: {L: 41 m, T: 4.35 m, H: 4.88 m, x: 20.5 m, z: 4.9 m}
        expect: {pD: 8.56 kN/m2, pD_floor: 8 kN/m2}
        source: thesis
      - given: {L: 41 m, T: 4.35 m, H: 4.88 m, x: 20.5 m, z: 4.9 m}
        safer: true
        expect: {pD: 17.118 kN/m2, pD_floor: 16 kN/m2}
        source: worked out separately
      - {given: {L: 200 m, pD_sea: 9 kN/m2}, expect: {pD: 10.2375 kN/m2}, source: worked out separately}
      - given: {L: 200 m, pD_sea: 9 kN/m2}
        safer: true
        expect: {pD: 20.475 kN/m2}
        source: worked out separately
      - {given: {L: 105 m}, expect: {pD_floor: 8.4283 kN/m2}, source: worked out separately}
      - {given: {L: 105 m}, expect: {pD_floor: 16.857 kN/m2}, safer: true, source: worked out separately}
  n_height:
    title: Reduction for the height of a superstructure deck
    clause: 4 B.4.1
    formula: clamp(1 - (z - H) / 10 [m], 0.5, 1)
  n_house:
    title: Reduction for a narrow deckhouse
    clause: 4 B.4.1
    formula: 0.7 * item.house_breadth_ratio + 0.3
  pDA:
    title: Load on a superstructure or deckhouse deck
    clause: 4 B.4.1
    unit: kN/m^2
    cases:
      - when: item.zone == "forecastle-deck"
        formula: pD
      - when: item.zone == "superstructure-deck"
        formula: max(pD_sea * n_height, 4 [kN/m^2])
      - when: item.zone == "deckhouse-top"
        formula: max(pD_sea * n_height * n_house, 4 [kN/m^2])
      - when: item.zone == "wheelhouse-top"
        clause: 4 B.4.2
        formula: max(pD_sea * n_height * n_house, 2.5 [kN/m^2])
    note: >-
      The floor of 4 B.1.2 (b) is taken for the forecastle alone. A wheelhouse top is taken as a deckhouse
      top, with 2.5 in place of the floor of 4.
    examples:
      - given: {item.zone: forecastle-deck, L: 40 m, pD_sea: 7 kN/m2}
        expect: {pDA: 8 kN/m2}
        source: worked out separately
      - given: {item.zone: superstructure-deck, pD_sea: 10 kN/m2, z: 7.5 m, H: 5 m}
        expect: {pDA: 7.5 kN/m2}
        source: worked out separately
      - given: {item.zone: superstructure-deck, pD_sea: 7 kN/m2, z: 11 m, H: 5 m}
        expect: {n_height: 0.5, pDA: 4 kN/m2}
        source: worked out separately
      - given: {item.zone: deckhouse-top, pD_sea: 10 kN/m2, n_height: 0.75, item.house_breadth_ratio: 0.6}
        expect: {pDA: 5.4 kN/m2}
        source: worked out separately
      - given: {item.zone: deckhouse-top, pD_sea: 6 kN/m2, n_height: 0.5}
        expect: {pDA: 4 kN/m2}
        source: worked out separately
      - given: {item.zone: wheelhouse-top, pD_sea: 6 kN/m2, n_height: 0.5, n_house: 0.72}
        expect: {pDA: 2.5 kN/m2}
        source: worked out separately
      - given: {item.zone: wheelhouse-top, pD_sea: 10 kN/m2, n_height: 0.5, n_house: 0.72}
        expect: {pDA: 3.6 kN/m2}
        source: worked out separately
      - {given: {z: 4 m, H: 5 m}, expect: {n_height: 1}, source: worked out separately}

  b:
    title: Addition at the ends
    clause: 4 B.2.2 (b)
    cases:
      - when: xL <= 0.2
        formula: min(1 - 5 * xL, 0.5)
      - when: xL < 0.8
        formula: 0
      - formula: min(10 * (xL - 0.8), 1.5)
    examples:
      - {given: {xL: 0.05}, expect: {b: 0.5}, source: worked out separately}
      - {given: {xL: 0.15}, expect: {b: 0.25}, source: worked out separately}
      - {given: {xL: 0.5}, expect: {b: 0}, source: thesis}
      - {given: {xL: 0.9}, expect: {b: 1}, source: worked out separately}
      - {given: {xL: 1}, expect: {b: 1.5}, source: worked out separately}
      - {given: {xL: 0.21}, expect: {b: 0, m_av: 1}, source: worked out separately}
      - {given: {xL: 0.81}, expect: {b: 0.1}, source: worked out separately}
  alpha: {read: item.flare, unit: deg}
  kappa:
    title: Flare factor
    clause: 4 B.2.2 (c)
    cases:
      - when: xL < 0.8 or alpha <= 18 [deg]
        formula: 1
      - when: alpha <= 30 [deg]
        formula: 0.9 + tan(alpha)^2
      - formula: 0.73 + 1.5 * tan(alpha)^2
    examples:
      - {given: {xL: 0.5}, expect: {kappa: 1}, source: thesis}
      - {given: {xL: 0.9, alpha: 18 deg}, expect: {kappa: 1}, source: worked out separately}
      - {given: {xL: 0.8, alpha: 25 deg}, expect: {kappa: 1.1174}, source: worked out separately}
      - {given: {xL: 0.9, alpha: 45 deg}, expect: {kappa: 2.23}, source: worked out separately}
      - {given: {xL: 0.9, alpha: 19 deg}, expect: {kappa: 1.0186}, source: worked out separately}
      - {given: {xL: 0.9, alpha: 31 deg}, expect: {kappa: 1.2716}, source: worked out separately}
  ps_wet:
    title: Side load from the head of water
    clause: 4 B.2.1
    formula: 10 * (T - z) + p0 * (0.5 - z / (2 * T) + b)
    unit: kN/m^2
    empirical: true
    doubt:
      says: >-
        4 B.2.1 prints a minus before z/(2T). It is probably a plus, which alone joins the load at the
        keel to that at the waterline.
      formula: 10 * (T - z) + p0 * (0.5 + z / (2 * T) + b)
  ps:
    title: Load on the side
    clause: 4 B.2
    unit: kN/m^2
    empirical: true
    cases:
      - when: z <= T
        clause: 4 B.2.1
        formula: max(ps_wet, p0 * (1 + b) * kappa)
      - clause: 4 B.2.2 (a)
        formula: p0 * (1 + b) * 10 / (10 + z - T) * kappa
    examples:
      - given: {L: 41 m, T: 4.35 m, x: 20.5 m, z: 3.2 m}
        expect: {ps: 12.839 kN/m2}
        source: thesis, which rounds to 12.83
      - given: {L: 41 m, T: 4.35 m, x: 20.5 m, z: 3.2 m}
        safer: true
        expect: {ps: 20.29 kN/m2}
        source: worked out separately
      - given: {p0: 10 kN/m2, T: 4 m, z: 3 m, b: 1, kappa: 1.2}
        expect: {ps_wet: 21.25 kN/m2, ps: 24 kN/m2}
        source: worked out separately
      - given: {p0: 10 kN/m2, T: 4 m, z: 6 m, b: 0.5, kappa: 1.2}
        expect: {ps: 15 kN/m2}
        source: worked out separately
  pB:
    title: Load on the bottom
    clause: 4 B.3
    formula: 10 * T + p0 * (0.5 + b)
    unit: kN/m^2
    empirical: true
    examples:
      - {given: {L: 41 m, T: 4.35 m, x: 20.5 m}, expect: {pB: 48.57 kN/m2}, source: thesis}
      - {given: {p0: 10 kN/m2, T: 4 m, b: 1}, expect: {pB: 55 kN/m2}, source: worked out separately}

rules:
  - id: load-centres
    clause: 4 A.2.1
    title: Each member's x and z are at its load centre
    survey: true
    note: >-
      That is mid-span for a stiffener or girder, and the panel's middle for a longitudinally stiffened
      plate. For a vertically stiffened plate it is one spacing above the lower support, or the plate's
      lower edge if the thickness changes within the panel.

report:
  - p0
  - {symbol: pB, for_each: plates, when: item.zone == "bottom"}
  - {symbol: ps, for_each: plates, when: item.zone == "side"}
  - {symbol: pD, for_each: plates, when: item.zone == "deck"}
