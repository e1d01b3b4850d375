format: 1
id: imo-load-line
edition: "1966"
title: International Convention on Load Lines, 1966, freeboards
source: >-
  Annex I, Regulations 27 to 45, as US 46 CFR 42.20 and 42.25 carry them, read beside the later treaty
  text. The treaty's own text of 1966 was not read. Paragraphs have their numbers of 2005, except in
  Regulation 27.
notice: A calculation of freeboard, not an assignment. Only the flag State or its society assigns a load line.
in_force_from: 1968-07-21
dated_by: keel_laid
confidence: second-source
not_covered:
  - the conditions of assignment (Regulations 10 to 26), strength and intact stability
  - damage stability, which is a survey item
  - subdivision load lines of passenger ships, and all-seasons load lines
  - which zone or season a voyage lies in
  - recessed or sloping ends of superstructures, and sheer credit for a second tier

scope:
  - require: type != "fishing"
    says: Fishing vessels are outside the Convention
  - require: L >= 24 [m]
    says: Ships under 24 m are outside the Convention
  - require: sum(s.length for s in superstructures if s.kind != "deckhouse") <= L
    says: Superstructures and trunks are longer than the ship; give only the first tier, inside L
  - require: >-
      count(s for s in superstructures if s.kind == "forecastle") <= 1
      and count(s for s in superstructures if s.kind == "poop") <= 1
      and count(s for s in superstructures if s.kind == "raised-quarterdeck") <= 1
    says: A ship has at most one forecastle, one poop and one raised quarterdeck
  - require: >-
      not known(particulars.length_between_perpendiculars)
      or 0.9 <= L / particulars.length_between_perpendiculars <= 1.15
    says: The load line length is far from that between perpendiculars; check both

inputs:
  load_line.waterline_length:
    {unit: m, min: 0, default: 0, title: "Waterline at 85 % of the depth, in place of `length`"}
  load_line.stem_to_rudder_stock:
    {unit: m, min: 0, title: "Stem to rudder stock on that waterline; 0 with no stock"}
  load_line.deck_thickness:
    {unit: mm, min: 0, default: 0, title: "Freeboard deck plating at side, in place of `depth`"}
  load_line.sheathing_thickness: {unit: mm, min: 0, title: Mean thickness of exposed deck sheathing}
  load_line.least_depth:
    {unit: m, min: 0, default: 0, title: "Least moulded depth, if less than amidships"}
  load_line.unmanned: {type: boolean, default: false, title: It is an unmanned barge}

symbols:
  B: {read: particulars.breadth, unit: m}
  assigned_freeboard: {read: load_line.freeboard, unit: mm, title: Assigned summer freeboard}
  L:
    title: Load line length
    clause: "3"
    stated: load_line.length
    unit: m
    formula: >-
      if(load_line.waterline_length > 0,
      max(0.96 * load_line.waterline_length, load_line.stem_to_rudder_stock), load_line.length)
    examples:
      - given: {load_line.waterline_length: 164.33 m, load_line.stem_to_rudder_stock: 0 m}
        expect: {L: 157.757 m}
        tolerance: 0.001 %
        source: Catalina
      - given: {load_line.waterline_length: 164.33 m, load_line.stem_to_rudder_stock: 160.5 m}
        expect: {L: 160.5 m}
      - {given: {load_line.waterline_length: 164.33 m}, expect: {L: missing-data}}
  sheathing:
    title: Allowance for deck sheathing
    clause: 3(6)
    formula: load_line.sheathing_thickness * (L - S1) / L
    unit: mm
    confidence: unconfirmed
    note: Recalled; no source for it was read.
  D:
    title: Depth for freeboard
    clause: 3(6)
    stated: load_line.depth
    unit: m
    formula: >-
      if(load_line.deck_thickness > 0,
      particulars.depth + load_line.deck_thickness + sheathing, load_line.depth)
    examples:
      - given:
          {particulars.depth: 5 m, load_line.deck_thickness: 10 mm, load_line.sheathing_thickness: 60 mm,
           L: 60 m, S1: 15 m}
        expect: {D: 5.055 m}
        tolerance: 0.001 %
        source: worked separately
  d1:
    title: Draught at 85 % of the least depth
    clause: "3"
    formula: 0.85 * if(load_line.least_depth > 0, load_line.least_depth, particulars.depth)
    unit: m
    examples:
      - {given: {particulars.depth: 13.7 m}, expect: {d1: 11.645 m}, source: Catalina}
      - {given: {particulars.depth: 6 m, load_line.least_depth: 5.8 m}, expect: {d1: 4.93 m}, source: worked separately}
  Cb:
    title: Block coefficient at d1
    clause: "3"
    stated: load_line.block_coefficient
    cases:
      # The first half is there so that a ship with neither is asked for the plain field too.
      - when: load_line.block_coefficient > 0 or end(hull.volume_curve) > 0
        formula: at(hull.volume_curve, d1) / (L * B * d1)
    examples:
      - given:
          L: 100 m
          B: 20 m
          d1: 8.5 m
          hull.volume_curve: {columns: ["draught [m]", "volume [m3]"], rows: [[0, 0], [8, 12000], [10, 16000]]}
        expect: {Cb: 0.76471}
        source: worked separately
      - {given: {L: 100 m, B: 20 m, d1: 8.5 m}, expect: {Cb: missing-data}}
  covers:
    title: Hatch covers in position 1
    cases:
      - when: >-
          load_line.hatch_covers in
          ["weathertight-steel", "small-watertight", "none", "pontoon", "portable", "other-securing"]
        formula: load_line.hatch_covers
      - out_of_scope: >-
          Hatch covers must be weathertight-steel, small-watertight, none, pontoon, portable or
          other-securing
    examples:
      - {given: {load_line.hatch_covers: canvas}, expect: {covers: out-of-scope}}
  tight_covers:
    title: The covers meet Regulation 16 or 26
    formula: covers in ["weathertight-steel", "small-watertight", "none"]
  small_openings:
    title: The deck has only small gasketed openings
    formula: covers in ["small-watertight", "none"]
  unmanned_barge:
    formula: load_line.unmanned and type == "barge"

report: [L, D, Cb]
