format: 1
id: imo-stability
edition: "2008"
title: IMO intact stability (2008 IS Code and Grain Code)
source: >-
  Resolutions MSC.267(85) and MSC.23(59), mostly as restated in the French ship safety rules (division
  211), the rules of the Russian Maritime Register of Shipping and the Dutch fishing vessel decree of
  2002. Of the Code itself only parts of B 2.1.5, B 2.3 and B 3.1 were read; other sub-clause numbers are
  unconfirmed.
notice: >-
  Not the Code's text, and not an approval of a stability booklet. The Code applies from 2010-07-01 to
  ships of 24 m and over: part A is mandatory and part B recommended. An older ship is checked by the same
  figures, though its flag may hold it to others. Only the loading conditions that are listed are checked.
confidence: second-source
not_covered:
  - whether the listed loading conditions include the standard and the worst ones
  - damage stability
  - towing, anchor handling, lifting and the pull of fishing gear
  - the criteria for oil tankers, high-speed craft, pontoons, special purpose ships and offshore units
  - icing of ships other than fishing vessels
  - wind or cargo shift toward the high side of a listed ship
  - the calculation of grain heeling moments
  - the inclining test, and the contents of the booklet

inputs:
  stability.alternative_criteria:
    type: boolean
    default: false
    title: The flag accepts the criteria for a wide, supply or container ship in place of A 2.2
  conditions[].timber:
    type: boolean
    default: false
    clause: A 3.3.2
    title: Secured deck timber fills the length between superstructures, and the beam less 4 %

symbols:
  L:
    title: Length
    stated: load_line.length
    fallback: true
    formula: particulars.length_between_perpendiculars
    unit: m
  B: {read: particulars.breadth, unit: m}
  D: {read: particulars.depth, unit: m}
  Disp: {read: item.displacement, unit: t}
  d: {read: item.draught, unit: m}
  Lwl: {read: item.waterline_length, unit: m}
  Cb: {read: item.block_coefficient}
  KG: {read: item.kg, unit: m}
  GM: {read: item.gm, unit: m}
  phi_f: {read: item.flooding_angle, unit: deg}
  phi_deck: {read: item.deck_immersion_angle, unit: deg}
  g: {formula: "9.81 [m/s^2]", unit: m/s^2, title: Gravity as the Code takes it}

  of_code_length:
    title: It is 24 m long or more
    formula: >-
      L >= 24 [m]
      or (known(particulars.length_between_perpendiculars) and particulars.length_between_perpendiculars >= 25 [m])
  timber_rules:
    title: The timber criteria replace A 2.2
    clause: A 3.3.2
    formula: item.timber and type in ["cargo", "bulk-carrier"]
    examples:
      - {given: {item.timber: true, type: bulk-carrier}, expect: {timber_rules: true}}
      - {given: {item.timber: true, type: fishing}, expect: {timber_rules: false}}
  supply_length:
    title: Within the lengths of the supply vessel criteria
    formula: 24 [m] <= L <= 100 [m]
    confidence: unconfirmed
    note: The range is from memory.
  supply_rules:
    title: The supply vessel criteria replace A 2.2
    clause: B 2.4.5
    formula: stability.alternative_criteria and type == "supply" and supply_length
    examples:
      - {given: {type: supply, L: 100 m, stability.alternative_criteria: true}, expect: {supply_rules: true}}
      - {given: {type: supply, L: 101 m, stability.alternative_criteria: true}, expect: {supply_rules: false}}
      - {given: {type: supply, L: 23 m, stability.alternative_criteria: true}, expect: {supply_rules: false}}
      - {given: {type: supply, L: 60 m}, expect: {supply_rules: false}}
      - {given: {type: supply, L: 24 m, stability.alternative_criteria: true}, expect: {supply_rules: true}}
  container_rules:
    title: The container ship criteria apply
    clause: B 2.3.1
    formula: type == "container" and L > 100 [m]
  general_rules:
    title: The general criteria apply
    clause: A 2.2
    formula: not (timber_rules or supply_rules or (stability.alternative_criteria and container_rules))
    examples:
      - {given: {type: container, L: 150 m}, expect: {general_rules: true}}
      - {given: {type: container, L: 101 m, stability.alternative_criteria: true}, expect: {general_rules: false}}
      - {given: {type: container, L: 100 m, stability.alternative_criteria: true}, expect: {general_rules: true}}
      - {given: {type: cargo, item.timber: true}, expect: {general_rules: false}}

rules:
  - id: application
    clause: Introduction
    title: A vessel that the Code does not cover
    when: >-
      type in ["motor-craft", "sailing-craft", "other"] or not of_code_length
    out_of_scope: The criteria are for cargo, passenger and fishing vessels of 24 m and over
    note: >-
      A rule of its own, so that a small vessel still gets its figures and its failures. From 25 m between
      perpendiculars, the load line length is not consulted.
    examples:
      - {given: {type: cargo, particulars.length_between_perpendiculars: 23.9 m}, status: out-of-scope}
      - {given: {type: sailing-craft, particulars.length_between_perpendiculars: 30 m}, status: out-of-scope}
      - {given: {type: fishing, load_line.length: 24 m}, status: not-applicable}
      - {given: {particulars.length_between_perpendiculars: 30 m}, status: missing-data}
      - {given: {type: cargo, particulars.length_between_perpendiculars: 25 m, L: 23.9 m}, status: not-applicable}

  - id: passengers-on-another-type
    clause: A 3.1
    title: Passengers on a ship that is not described as a passenger ship
    when: known(stability.passengers) and stability.passengers > 12 and type != "passenger"
    out_of_scope: "A ship with over 12 passengers needs the passenger criteria; give it `type: passenger`"
    note: A check on the data. The 12 is SOLAS's definition of a passenger ship.
    examples:
      - {given: {type: cargo, stability.passengers: 13}, status: out-of-scope}
      - {given: {type: cargo, stability.passengers: 12}, status: not-applicable}
      - {given: {type: passenger, stability.passengers: 13}, status: not-applicable}
