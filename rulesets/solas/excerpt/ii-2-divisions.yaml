chapter: II-2, fire divisions

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}
  - {require: type != "tanker", says: Tankers have tables of their own, clause: II-2/9.2}

inputs:
  fire.method: {choices: [IC, IIC, IIIC], title: Method of protection in the accommodation}
  fire.spaces[]: {title: Spaces that the divisions bound}
  fire.spaces[].category:
    choices: [control-station, corridor, accommodation, stairway, low-risk-service, machinery-a,
      other-machinery, cargo, high-risk-service, open-deck, ro-ro]
    title: "Its category, (1) to (11) in this order"
  fire.spaces[].several_decks: {type: boolean, default: true, title: A stairway passes more than one deck}
  fire.spaces[].propulsion_engines: {type: boolean, title: It holds combustion engines for propulsion}
  fire.spaces[].engine_power: {unit: kW, min: 0, title: Total power of its other combustion engines}
  fire.spaces[].oil_fired: {type: boolean, title: It holds oil-fired plant or an oil fuel unit}
  fire.divisions[]: {title: Bulkheads and decks between spaces}
  fire.divisions[].kind: {choices: [bulkhead, deck], title: What it is}
  fire.divisions[].space: {of: fire.spaces, title: The space on one side; for a deck the one below}
  fire.divisions[].adjoins: {of: fire.spaces, title: The space on the other side}
  fire.divisions[].rating: {choices: [none, C, B-0, B-15, steel, A-0, A-15, A-30, A-60], title: Its class}
  fire.divisions[].large_areas: {type: boolean, default: true, title: It parts areas of 50 m2 or more (note a)}
  fire.divisions[].same_purpose: {type: boolean, default: false, title: Both spaces have one purpose (note d)}
  fire.divisions[].within_bridge:
    {type: boolean, default: false, title: "It parts wheelhouse, chartroom or radio room (note e)"}
  fire.divisions[].dangerous_goods:
    {type: boolean, default: true, title: Dangerous goods may be stowed within 3 m (notes f and g)}
  fire.divisions[].slight_fire_risk:
    {type: boolean, default: false, title: The flag waives insulation for a slight fire risk (note i)}

tables:
  fire_classes:
    title: What each class withstands
    clause: II-2/3
    note: >-
      Insulation holds while the cold side rises at most 140 K on average, and 180 K (A) or 225 K (B) at any
      point. "steel" is the tables' asterisk, steel with no class.
    columns: [class, "flame [min]", "insulation [min]", steel, noncombustible]
    rows:
      - [none, 0, 0, 0, 0]
      - [C, 0, 0, 0, 1]
      - [B-0, 30, 0, 0, 1]
      - [B-15, 30, 15, 0, 1]
      - [steel, 0, 0, 1, 1]
      - [A-0, 60, 0, 1, 1]
      - [A-15, 60, 15, 1, 1]
      - [A-30, 60, 30, 1, 1]
      - [A-60, 60, 60, 1, 1]
    totals: [{none: 1, C: 1, B-0: 1, B-15: 1, steel: 1, A-0: 1, A-15: 1, A-30: 1, A-60: 1}, 300, 120, 5, 8]
  bulkhead_classes:
    title: Least class of a bulkhead
    clause: II-2/Table 9.5
    columns: [space, control-station, corridor, accommodation, stairway, low-risk-service, machinery-a,
      other-machinery, cargo, high-risk-service, open-deck, ro-ro]
    rows:
      - [control-station,   A-0,   A-0,   A-60,  A-0,   A-15,  A-60,  A-15,  A-60,  A-60,  steel, A-60]
      - [corridor,          A-0,   C,     B-0,   B-0,   B-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [accommodation,     A-60,  B-0,   C,     B-0,   B-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [stairway,          A-0,   B-0,   B-0,   B-0,   B-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [low-risk-service,  A-15,  B-0,   B-0,   B-0,   C,     A-60,  A-0,   A-0,   A-0,   steel, A-0]
      - [machinery-a,       A-60,  A-60,  A-60,  A-60,  A-60,  steel, A-0,   A-0,   A-60,  steel, A-60]
      - [other-machinery,   A-15,  A-0,   A-0,   A-0,   A-0,   A-0,   A-0,   A-0,   A-0,   steel, A-0]
      - [cargo,             A-60,  A-0,   A-0,   A-0,   A-0,   A-0,   A-0,   steel, A-0,   steel, A-0]
      - [high-risk-service, A-60,  A-0,   A-0,   A-0,   A-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [open-deck,         steel, steel, steel, steel, steel, steel, steel, steel, steel, none,  A-0]
      - [ro-ro,             A-60,  A-30,  A-30,  A-30,  A-0,   A-60,  A-0,   A-0,   A-30,  A-0,   steel]
    totals:
      - {control-station: 1, corridor: 1, accommodation: 1, stairway: 1, low-risk-service: 1, machinery-a: 1,
         other-machinery: 1, cargo: 1, high-risk-service: 1, open-deck: 1, ro-ro: 1}
      - {A-0: 3, A-15: 2, A-60: 5, steel: 1}
      - {A-0: 4, A-30: 1, A-60: 1, B-0: 3, C: 1, steel: 1}
      - {A-0: 3, A-30: 1, A-60: 2, B-0: 3, C: 1, steel: 1}
      - {A-0: 4, A-30: 1, A-60: 1, B-0: 4, steel: 1}
      - {A-0: 4, A-15: 1, A-60: 1, B-0: 3, C: 1, steel: 1}
      - {A-0: 2, A-60: 7, steel: 2}
      - {A-0: 9, A-15: 1, steel: 1}
      - {A-0: 8, A-60: 1, steel: 2}
      - {A-0: 7, A-30: 1, A-60: 2, steel: 1}
      - {A-0: 1, none: 1, steel: 9}
      - {A-0: 4, A-30: 4, A-60: 2, steel: 1}
  deck_classes:
    title: Least class of a deck; a row is the space below
    clause: II-2/Table 9.6
    columns: [space, control-station, corridor, accommodation, stairway, low-risk-service, machinery-a,
      other-machinery, cargo, high-risk-service, open-deck, ro-ro]
    rows:
      - [control-station,   A-0,   A-0,   A-0,   A-0,   A-0,   A-60,  A-0,   A-0,   A-0,   steel, A-60]
      - [corridor,          A-0,   steel, steel, A-0,   steel, A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [accommodation,     A-60,  A-0,   steel, A-0,   steel, A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [stairway,          A-0,   A-0,   A-0,   steel, A-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [low-risk-service,  A-15,  A-0,   A-0,   A-0,   steel, A-60,  A-0,   A-0,   A-0,   steel, A-0]
      - [machinery-a,       A-60,  A-60,  A-60,  A-60,  A-60,  steel, A-60,  A-30,  A-60,  steel, A-60]
      - [other-machinery,   A-15,  A-0,   A-0,   A-0,   A-0,   A-0,   steel, A-0,   A-0,   steel, A-0]
      - [cargo,             A-60,  A-0,   A-0,   A-0,   A-0,   A-0,   A-0,   steel, A-0,   steel, A-0]
      - [high-risk-service, A-60,  A-0,   A-0,   A-0,   A-0,   A-60,  A-0,   A-0,   A-0,   steel, A-30]
      - [open-deck,         steel, steel, steel, steel, steel, steel, steel, steel, steel, none,  steel]
      - [ro-ro,             A-60,  A-30,  A-30,  A-30,  A-0,   A-60,  A-0,   A-0,   A-30,  steel, steel]
    totals:
      - {control-station: 1, corridor: 1, accommodation: 1, stairway: 1, low-risk-service: 1, machinery-a: 1,
         other-machinery: 1, cargo: 1, high-risk-service: 1, open-deck: 1, ro-ro: 1}
      - {A-0: 3, A-15: 2, A-60: 5, steel: 1}
      - {A-0: 7, A-30: 1, A-60: 1, steel: 2}
      - {A-0: 6, A-30: 1, A-60: 1, steel: 3}
      - {A-0: 7, A-30: 1, A-60: 1, steel: 2}
      - {A-0: 6, A-60: 1, steel: 4}
      - {A-0: 2, A-60: 7, steel: 2}
      - {A-0: 8, A-60: 1, steel: 2}
      - {A-0: 8, A-30: 1, steel: 2}
      - {A-0: 8, A-30: 1, A-60: 1, steel: 1}
      - {none: 1, steel: 10}
      - {A-0: 3, A-30: 4, A-60: 2, steel: 2}

symbols:
  one_side: {read: item.space.category}
  other_side: {read: item.adjoins.category}
  is_bulkhead: {formula: item.kind == "bulkhead"}
  alike: {title: Both spaces are of one category, formula: one_side == other_side}
  by_category_a: {formula: one_side == "machinery-a" or other_side == "machinery-a"}
  by_ro_ro: {formula: one_side == "ro-ro" or other_side == "ro-ro"}
  built_from_july_2014:
    title: Built from July 2014, or undated
    formula: not known(keel_laid) or keel_laid >= "2014-07-01"
  tabled_class:
    title: Class in the table, before its notes
    cases:
      - {when: is_bulkhead, formula: "lookup(bulkhead_classes, one_side, other_side)"}
      - formula: lookup(deck_classes, one_side, other_side)
  least_class:
    title: Least class of the division
    clause: II-2/Tables 9.5, 9.6
    cases:
      - title: Note a, between large areas
        when: is_bulkhead and alike and one_side == "accommodation" and fire.method == "IIIC" and item.large_areas
        formula: '"B-0"'
      - title: Note a
        when: is_bulkhead and alike and one_side == "accommodation" and fire.method != "IC"
        formula: '"none"'
      - title: Note c, a stairway through several decks
        clause: II-2/9.2.3.4.1
        when: >-
          tabled_class == "B-0" and ((one_side == "stairway" and item.space.several_decks)
          or (other_side == "stairway" and item.adjoins.several_decks))
        formula: '"A-0"'
      - title: Note d
        when: >-
          item.same_purpose and alike
          and (one_side == "high-risk-service" or (is_bulkhead and one_side == "other-machinery"))
        formula: '"none"'
      - title: Note e
        when: item.within_bridge and is_bulkhead and alike and one_side == "control-station"
        formula: '"B-0"'
      - title: Note f
        when: is_bulkhead and by_category_a and by_ro_ro and not item.dangerous_goods
        formula: '"A-0"'
      - title: Note g
        when: >-
          is_bulkhead and by_category_a and (one_side == "cargo" or other_side == "cargo")
          and item.dangerous_goods
        out_of_scope: With dangerous goods II-2/19.3.8 applies, and it is not encoded
      - title: Note i
        when: >-
          item.slight_fire_risk and not is_bulkhead and one_side == "machinery-a"
          and other_side == "other-machinery"
        formula: '"A-0"'
      - title: Note j, between ro-ro spaces
        when: alike and by_ro_ro and built_from_july_2014
        formula: '"A-30"'
        confidence: repaired
      - title: Note j, an open deck
        when: by_ro_ro and (one_side == "open-deck" or other_side == "open-deck") and built_from_july_2014
        formula: '"A-0"'
        confidence: repaired
      - formula: tabled_class
    examples:
      - given: {item.kind: bulkhead, item.space.category: accommodation, item.adjoins.category: accommodation,
          fire.method: IIIC}
        expect: {least_class: B-0}
      - given: {item.kind: bulkhead, item.space.category: accommodation, item.adjoins.category: accommodation,
          fire.method: IIC}
        expect: {least_class: none}
      - given: {item.kind: bulkhead, item.space.category: accommodation, item.adjoins.category: accommodation,
          fire.method: IC}
        expect: {least_class: C}
      - given: {item.kind: bulkhead, item.space.category: stairway, item.adjoins.category: corridor}
        expect: {least_class: A-0}
      - given: {item.kind: bulkhead, item.space.category: corridor, item.adjoins.category: stairway}
        expect: {least_class: A-0}
      - given: {item.kind: bulkhead, item.space.category: corridor, item.adjoins.category: stairway,
          item.adjoins.several_decks: false}
        expect: {least_class: B-0}
      - given: {item.kind: deck, item.space.category: high-risk-service, item.adjoins.category: high-risk-service,
          item.same_purpose: true}
        expect: {least_class: none}
      - given: {item.kind: bulkhead, item.space.category: other-machinery, item.adjoins.category: other-machinery,
          item.same_purpose: true}
        expect: {least_class: none}
      - given: {item.kind: bulkhead, item.space.category: control-station, item.adjoins.category: control-station,
          item.within_bridge: true}
        expect: {least_class: B-0}
      - given: {item.kind: bulkhead, item.space.category: ro-ro, item.adjoins.category: machinery-a,
          item.dangerous_goods: false}
        expect: {least_class: A-0}
      - given: {item.kind: bulkhead, item.space.category: machinery-a, item.adjoins.category: ro-ro}
        expect: {least_class: A-60}
      - given: {item.kind: bulkhead, item.space.category: machinery-a, item.adjoins.category: cargo}
        expect: {least_class: out-of-scope}
      - given: {item.kind: bulkhead, item.space.category: cargo, item.adjoins.category: machinery-a}
        expect: {least_class: out-of-scope}
      - given: {item.kind: deck, item.space.category: machinery-a, item.adjoins.category: other-machinery,
          item.slight_fire_risk: true}
        expect: {least_class: A-0}
      - given: {item.kind: deck, item.space.category: ro-ro, item.adjoins.category: ro-ro,
          keel_laid: 2014-07-01}
        expect: {least_class: A-30}
      - given: {item.kind: deck, item.space.category: ro-ro, item.adjoins.category: ro-ro,
          keel_laid: 2014-06-30}
        expect: {least_class: steel}
      - given: {item.kind: deck, item.space.category: ro-ro, item.adjoins.category: open-deck}
        expect: {least_class: A-0}
      - given: {item.kind: deck, item.space.category: open-deck, item.adjoins.category: ro-ro}
        expect: {least_class: A-0}
      - given: {item.kind: deck, item.space.category: accommodation, item.adjoins.category: control-station}
        expect: {least_class: A-60}
      - given: {item.kind: deck, item.space.category: control-station, item.adjoins.category: accommodation}
        expect: {least_class: A-0}

rules:
  - id: fire-division
    clause: II-2/9.2.3.3
    title: Class of a bulkhead or deck
    for_each: fire.divisions
    must_describe: a fire division
    require:
      - title: Flame-tight period
        require: lookup(fire_classes, item.rating, "flame") >= lookup(fire_classes, least_class, "flame")
      - title: Insulation period
        require: lookup(fire_classes, item.rating, "insulation") >= lookup(fire_classes, least_class, "insulation")
      - title: Of steel
        require: lookup(fire_classes, item.rating, "steel") >= lookup(fire_classes, least_class, "steel")
      - title: Non-combustible
        require: >-
          lookup(fire_classes, item.rating, "noncombustible") >= lookup(fire_classes, least_class, "noncombustible")
    examples:
      - {given: {item.rating: A-30, least_class: A-60}, expect: {actual: 30 min, required: 60 min}, status: fail}
      - {given: {item.rating: A-60, least_class: none}, status: pass}
      - {given: {item.rating: B-15, least_class: steel}, status: fail}
      - {given: {item.rating: steel, least_class: B-0}, status: fail}
      - {given: {item.rating: none, least_class: C}, status: fail}
      - {given: {type: tanker, item.rating: A-60, least_class: A-0}, status: out-of-scope}
  - id: ro-ro-gastight
    clause: II-2/Tables 9.5, 9.6, note h
    title: Divisions between ro-ro spaces close reasonably gastight
    when: not built_from_july_2014 and any(s.category == "ro-ro" for s in fire.spaces)
    survey: true
    examples:
      - {given: {keel_laid: 2010-01-01, fire.spaces: [{name: hold, category: cargo}]}, status: not-applicable}
  - id: machinery-category
    clause: II-2/3.31
    title: A space listed in a lesser category is not of category A
    note: Other machinery spaces must say what they hold. Any other space is checked if it says that it holds such plant.
    for_each: fire.spaces
    when: >-
      item.category == "other-machinery" or item.category not in ["machinery-a", "control-station", "open-deck"]
      and (known(item.propulsion_engines) and item.propulsion_engines or known(item.oil_fired) and item.oil_fired
      or known(item.engine_power) and item.engine_power >= 375 [kW])
    require:
      - {title: No propulsion engines, require: not item.propulsion_engines}
      - {title: Other engines, require: "item.engine_power < 375 [kW]"}
      - {title: No oil-fired plant, require: not item.oil_fired}
    examples:
      - given:
          {item.category: other-machinery, item.propulsion_engines: false, item.oil_fired: false,
           item.engine_power: 375 kW}
        status: fail
      - given:
          {item.category: other-machinery, item.propulsion_engines: false, item.oil_fired: false,
           item.engine_power: 374 kW}
        status: pass
      - {given: {item.category: high-risk-service, item.oil_fired: true}, status: fail, title: An incinerator room}
      - {given: {item.category: low-risk-service, item.engine_power: 375 kW}, status: fail}
      - {given: {item.category: low-risk-service, item.engine_power: 374 kW}, status: not-applicable}
      - {given: {item.category: machinery-a, item.propulsion_engines: true}, status: not-applicable}
  - id: method-ic
    clause: II-2/9.2.3.1, 7.5.5.1
    title: Bulkheads and smoke detection of method IC
    when: fire.method == "IC"
    survey: true
    note: Inner bulkheads are non-combustible B or C class. Corridors, stairs and escape routes have smoke detectors.
    examples:
      - {given: {fire.method: IIC}, status: not-applicable}
  - id: other-method
    clause: II-2/9.2.3.1, 7.5.5
    title: Sprinklers or detection of methods IIC and IIIC
    when: fire.method != "IC"
    out_of_scope: Only the protection of method IC is encoded
    examples:
      - {given: {fire.method: IIC}, status: out-of-scope}

report:
  - {symbol: least_class, for_each: fire.divisions}
