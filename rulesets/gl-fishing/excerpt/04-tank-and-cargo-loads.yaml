chapter: Section 4 C and D, cargo and tank loads

inputs:
  plates[].deck_use: &use
    choices: [cargo, accommodation, machinery]
    title: What an inner deck carries
  stiffeners[].deck_use: *use
  girders[].deck_use: *use
  plates[].cargo_load: &cargo
    unit: kN/m^2
    min: 0
    title: Declared cargo load, with the higher stack under hatchways; 0 if none is declared
  stiffeners[].cargo_load: *cargo
  girders[].cargo_load: *cargo
  plates[].tween_deck_height: &tween {unit: m, positive: true, title: Mean height of the tween deck}
  stiffeners[].tween_deck_height: *tween
  girders[].tween_deck_height: *tween

  holds[]: {title: Holds over an inner bottom}
  holds[].x: {type: position, title: Centre of gravity of the hold}
  holds[].cargo_mass: {unit: t, positive: true, title: Mass of its cargo}
  holds[].volume: {unit: m^3, positive: true, title: Its volume without hatchways}
  holds[].cargo_height: {unit: m, positive: true, title: Height of a full cargo over the inner bottom}
  plates[].under_hold: &under {type: boolean, title: It carries the cargo of a hold}
  stiffeners[].under_hold: *under
  plates[].hold: &hold {of: holds, title: The hold above it}
  stiffeners[].hold: *hold

  tanks[]: {title: Tanks}
  tanks[].top: {unit: m, title: Top of the tank above the baseline}
  tanks[].overflow_top: {unit: m, title: Top of its overflow above the baseline}
  tanks[].top_breadth: {unit: m, positive: true, title: Breadth of its upper part}
  tanks[].y: {unit: m, title: Its centre plane to port of the centreline}
  plates[].tank: &tank {of: tanks, title: The tank that it bounds}
  stiffeners[].tank: *tank
  girders[].tank: *tank

symbols:
  F:
    clause: 4 C.1.1 (b)
    formula: 0.11 * max(v0, sqrt(L)) / sqrt(L)
    empirical: true
  m_av:
    title: Distribution of the acceleration
    clause: 4 C.1.1 (b)
    cases:
      - when: xL <= 0.2
        formula: 1.5 + F - (1.5 + F - 1) * 5 * xL
      - when: xL < 0.7
        formula: 1
      - formula: 1 + (3.5 + F - 1) / 0.3 * (xL - 0.7)
        confidence: repaired
    note: The excerpt prints this clause twice, differently forward; a second source confirms this one.
  av:
    title: Acceleration factor
    clause: 4 C.1.1 (b)
    formula: F * m_av
    examples:
      - {given: {L: 36 m, v0: 12 kn, xL: 0.5}, expect: {av: 0.22}, source: worked out separately}
      - {given: {L: 36 m, v0: 5 kn, xL: 0.1}, expect: {F: 0.11, av: 0.14355}, source: worked out separately}
      - {given: {L: 36 m, v0: 12 kn, xL: 0.85}, expect: {av: 0.5192}, source: worked out separately}
      - {given: {L: 36 m, v0: 12 kn, xL: 0.73}, expect: {av: 0.27984}, source: worked out separately}

  pc:
    title: Static cargo load
    clause: 4 C.1.1 (a)
    unit: kN/m^2
    cases:
      - when: item.cargo_load > 0
        formula: item.cargo_load
      - formula: max(7 * item.tween_deck_height, 15)
        empirical: true
  pL:
    title: Load on a cargo deck
    clause: 4 C.1.1 (a)
    formula: pc * (1 + av)
    unit: kN/m^2
    examples:
      - {given: {item.cargo_load: 12 kN/m2, av: 0.25}, expect: {pL: 15 kN/m2}, source: worked out separately}
      - given: {item.cargo_load: 0 kN/m2, item.tween_deck_height: 2.5 m, av: 0.2}
        expect: {pL: 21 kN/m2}
        source: worked out separately
      - given: {item.cargo_load: 0 kN/m2, item.tween_deck_height: 2 m, av: 0.2}
        expect: {pL: 18 kN/m2}
        source: worked out separately
  p_inner_deck:
    title: Load on an inner deck, by its use
    unit: kN/m^2
    cases:
      - when: item.deck_use == "cargo"
        clause: 4 C.1.1 (a)
        formula: pL
      - when: item.deck_use == "accommodation"
        clause: 4 C.3.1
        formula: 3.5 [kN/m^2] * (1 + av)
      - clause: 4 C.3.2
        formula: 8 [kN/m^2] * (1 + av)
    examples:
      - {given: {item.deck_use: cargo, pL: 21 kN/m2}, expect: {p_inner_deck: 21 kN/m2}}
      - {given: {item.deck_use: accommodation, av: 0.2}, expect: {p_inner_deck: 4.2 kN/m2},
         source: worked out separately}
      - {given: {item.deck_use: machinery, av: 0.2}, expect: {p_inner_deck: 9.6 kN/m2},
         source: worked out separately}
  p_hold:
    title: Cargo load on the inner bottom, pi
    clause: 4 C.2
    unit: kN/m^2
    cases:
      - when: item.under_hold
        confidence: second-source
        formula: >-
          9.81 [m/s^2] * item.hold.cargo_mass / item.hold.volume * item.hold.cargo_height
          * (1 + av(item.hold))
      - formula: 0
    note: >-
      Only its symbols survive in the excerpt; the formula is from a second source. This edition may have
      had 10 for 9.81, as in 4 D.
    examples:
      - given:
          {item.under_hold: true, item.hold.cargo_mass: 160 t, item.hold.volume: 200 m3,
           item.hold.cargo_height: 3 m, item.hold.x: 18 m, L: 36 m, v0: 12 kn}
        expect: {p_hold: 28.724 kN/m2}
        source: worked out separately
      - {given: {item.under_hold: false}, expect: {p_hold: 0 kN/m2}}

  h1:
    title: Depth of the load centre below the tank top
    clause: 4 D.1
    unit: m
    cases:
      - {when: z <= item.tank.top, formula: item.tank.top - z}
      - out_of_scope: The load centre lies above the top of its tank
    examples:
      - {given: {item.tank.top: 1 m, z: 1.2 m}, expect: {h1: out-of-scope}}
  y_tank:
    title: Load centre from the tank's centre plane
    clause: 4 D.1
    formula: abs(item.y - item.tank.y)
    unit: m
  bt: {read: item.tank.top_breadth, unit: m}
  p1:
    title: Service pressure in a tank
    clause: 4 D.1
    formula: max(10 * h1 * (1 + av), 10 * (h1 * cos(20 [deg]) + (bt / 2 + y_tank) * sin(20 [deg])))
    unit: kN/m^2
    empirical: true
    examples:
      - given: {item.tank.top: 4 m, z: 1 m, bt: 2 m, item.y: -3.5 m, item.tank.y: -3 m, av: 0.2}
        expect: {p1: 36 kN/m2, y_tank: 0.5 m}
        source: worked out separately
      - {given: {h1: 1 m, bt: 4 m, y_tank: 2 m, av: 0.2}, expect: {p1: 23.078 kN/m2},
         source: worked out separately}
  p2:
    title: Greatest pressure in a tank
    clause: 4 D.2
    formula: 10 [kN/m^3] * (max(item.tank.overflow_top, item.tank.top + 2.5 [m]) - z)
    unit: kN/m^2
    examples:
      - given: {item.tank.top: 1 m, item.tank.overflow_top: 5 m, z: 0.8 m}
        expect: {p2: 42 kN/m2}
        source: worked out separately
      - given: {item.tank.top: 4 m, item.tank.overflow_top: 5 m, z: 1 m}
        expect: {p2: 55 kN/m2}
        source: worked out separately

rules:
  - id: cargo-under-hatchways
    clause: 4 C.1.1 (a)
    title: Cargo loads allow for the higher stack under hatchways
    when: any(p.deck_use == "cargo" for p in plates if p.zone == "lower-deck")
    survey: true
    note: The load that follows from the tween deck's height does not, so declare a `cargo_load` there.
    examples:
      - {given: {plates: [{name: p, zone: lower-deck, deck_use: cargo}]}, status: survey}
  - id: point-loads
    clause: 4 C.3.3
    title: Heavy point loads on decks are allowed for
    survey: true
