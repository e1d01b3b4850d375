chapter: Section 6 C, E and F, side shell and local strengthening

inputs:
  structure.n2_transverse: {positive: true, title: Factor n2 of Section 6 A for transverse framing}
  structure.gunwale_radius: {unit: mm, min: 0, title: Radius of a rounded gunwale; 0 if it is square}
  shaft_supports[]: {title: Shell plates at shaft brackets and bossings}
  shaft_supports[].plate: {of: plates, title: The shell plate}
  shaft_supports[].kind: {choices: [bracket, bossing], title: Whether a bracket lands on it or it is near one}

symbols:
  n2:
    title: Factor for side plating
    cases:
      - when: item.framing == "longitudinal"
        clause: 6 A~ (a)
        confidence: repaired
        formula: 4.8
      - {clause: 6 A~ (b), confidence: unconfirmed, formula: structure.n2_transverse}
    note: The page of definitions is lost. The thesis uses 4.8 for longitudinal framing.
  t_side:
    title: Side thickness amidships
    clause: 6 C.1 (a)
    unit: mm
    empirical: true
    cases:
      - when: L <= 100 [m]
        formula: n2 * a * sqrt(T * k) + tK + 0.5
      - out_of_scope: No side thickness is given for a length over 100 m
    examples:
      - given: {L: 100 m, item.framing: transverse, structure.n2_transverse: 6, a: 0.6 m, T: 4 m, k: 0.81,
                tK: 1 mm}
        expect: {t_side: 7.98 mm}
        source: worked out separately
      - {given: {L: 101 m}, expect: {t_side: out-of-scope}}
  at_side_ends:
    title: Within 0.1 L of the stern or 0.05 L of the bow
    clause: 6 C.2.1
    formula: xL <= 0.1 or xL >= 0.95
  t_side_end:
    title: Side thickness at the ends
    clause: 6 C.2.1
    formula: max(1.26 * a * sqrt(ps * k) + tK, t_shell_min)
    unit: mm
    empirical: true
  t_side_mid:
    title: Greatest rule thickness of the side amidships
    formula: >-
      max(max(t_side(p), t_shell_min(p)) for p in plates
      if p.zone == "side" and p.role == "plating" and mid_04(p))
    unit: mm
  t_side_rule:
    title: Rule thickness of the side, without taper
    unit: mm
    cases:
      - when: mid_04
        formula: max(t_side, t_shell_min)
      - when: at_side_ends
        formula: t_side_end
      - formula: max(t_side, t_side_end)
    examples:
      - {given: {xL: 0.5, t_side: 6 mm, t_shell_min: 6.5 mm}, expect: {t_side_rule: 6.5 mm},
         source: worked out separately}
      - {given: {xL: 0.05, t_side_end: 7 mm}, expect: {t_side_rule: 7 mm}, source: worked out separately}
      - {given: {xL: 0.2, t_side: 8 mm, t_side_end: 7 mm}, expect: {t_side_rule: 8 mm},
         source: worked out separately}
  t_sheer:
    title: Rule thickness of the sheer strake, without taper
    clause: 6 C.3.2
    unit: mm
    cases:
      - when: at_side_ends
        formula: t_side_end
      - formula: >-
          max(t_side_rule, t_side_mid, max(t_deck(p) for p in plates if p.zone == "deck" and mid_04(p)))
    note: The strake's own panel counts as side plating. The deck's relief for sheathing is not passed on.
    examples:
      - {given: {xL: 0.97, t_side_end: 7 mm}, expect: {t_sheer: 7 mm}, source: worked out separately}
      - given: {xL: 0.5, L: 75 m, t_side_rule: 6 mm, t_side_mid: 6 mm, item.zone: side,
                item.material.kind: steel, item.material.material_factor: 0.72, plates: [{name: deck,
                zone: deck, material: A}], materials: [{name: A, kind: steel, material_factor: 1}]}
        expect: {t_sheer: 7 mm}
        source: worked out separately

rules:
  - id: side-plating
    clause: 6 C.1 (a)
    title: Side plating amidships
    for_each: plates
    when: item.zone == "side" and item.role == "plating" and mid_04
    must_describe: side plating amidships
    require: t >= t_side
    examples:
      - given: {item.zone: side, item.framing: longitudinal, L: 41 m, T: 4.35 m, x: 20.5 m, a: 0.5 m, k: 1,
                tK: 1.5 mm, t: 7.9375 mm}
        expect: {required: 7.006 mm}
        status: pass
        source: thesis
      - {given: {item.zone: side, xL: 0.7, t_side: 7.006 mm, t: 7 mm}, status: fail,
         source: worked out separately}

  - id: side-minimum
    clause: 6 C.1 (b)
    title: Least thickness of the side
    for_each: plates
    when: item.zone == "side"
    require: t >= t_shell_min
    note: It holds amidships and at the ends, and so along the taper between them.
    examples:
      - {given: {item.zone: side, L: 64 m, H: 6 m, k: 1, t: 7.9 mm}, status: fail,
         source: worked out separately}
      - {given: {item.zone: side, L: 64 m, H: 6 m, k: 1, t: 8 mm}, status: pass,
         source: worked out separately}

  - id: side-plating-ends
    clause: 6 C.2.1
    title: Side plating at the ends
    for_each: plates
    when: item.zone == "side" and at_side_ends
    must_describe:
      - {what: side plating in the aft 0.1 L, matching: item.role == "plating" and xL <= 0.1}
      - {what: side plating in the forward 0.05 L, matching: item.role == "plating" and xL >= 0.95}
    require: t >= t_side_end
    examples:
      - given: {item.zone: side, xL: 0.95, a: 0.8 m, ps: 49 kN/m2, k: 0.81, tK: 1.5 mm, t_shell_min: 6 mm,
                t: 7.5 mm}
        expect: {required: 7.8504 mm}
        status: fail
        source: worked out separately
      - given: {item.zone: side, xL: 0.1, a: 0.5 m, ps: 25 kN/m2, k: 1, tK: 1.5 mm, t_shell_min: 6 mm,
                t: 6 mm}
        expect: {required: 6 mm}
        status: pass
        source: worked out separately
      - {given: {item.zone: side, xL: 0.05}, expect: {undescribed: 1}}
      - {given: {item.zone: side, xL: 0.97}, expect: {undescribed: 1}}

  - id: side-plating-taper
    clause: 6 C.2.2
    title: Side plating between amidships and the ends
    for_each: plates
    when: item.zone == "side" and not mid_04 and not at_side_ends
    must_describe:
      - {what: side plating between 0.1 L and 0.3 L, matching: item.role == "plating" and xL < 0.3}
      - {what: side plating between 0.7 L and 0.95 L, matching: item.role == "plating" and xL > 0.7}
    require: t >= min(t_side, t_side_end)
    note: The clause gives no figure. No taper can go below both of the thicknesses that it joins.
    examples:
      - {given: {item.zone: side, xL: 0.11, t_side: 8 mm, t_side_end: 7 mm, t: 7 mm}, status: pass}
      - {given: {item.zone: side, xL: 0.94, t_side: 7.5 mm, t_side_end: 8 mm, t: 7 mm}, status: fail}
      - {given: {item.zone: side, xL: 0.29}, expect: {undescribed: 1}}
      - {given: {item.zone: side, xL: 0.71}, expect: {undescribed: 1}}

  - id: sheer-strake
    clause: 6 C.3.2
    title: Sheer strake thickness amidships
    for_each: plates
    when: item.zone == "side" and item.role == "sheer-strake" and mid_04
    must_describe: a sheer strake amidships
    require: t >= t_sheer
    note: The deck's thickness is asked for "in general", which is taken as binding.
    examples:
      - given:
          {<<: &sheer {item.zone: side, item.role: sheer-strake}, xL: 0.5, L: 40 m, T: 4 m, n2: 4.8, k: 1,
           tK: 1.5 mm, t_shell_min: 6 mm, item.spacing: 0.4 m, t: 7.5 mm,
           plates: [{name: side, zone: side, spacing: 0.6 m}, {name: deck, zone: deck}]}
        expect: {required: 7.76 mm}
        status: fail
        source: worked out separately
      - given: {<<: *sheer, xL: 0.5, L: 40 m, k: 1, t_side_rule: 6 mm, t_side_mid: 6.2 mm, t: 6.5 mm,
                plates: [{name: deck, zone: deck}]}
        expect: {required: 6.5 mm}
        status: pass
        source: worked out separately

  - id: sheer-strake-width
    clause: 6 C.3.1
    title: Sheer strake width
    for_each: plates
    when: item.zone == "side" and item.role == "sheer-strake"
    require: item.width >= strake_width
    examples:
      - {given: {<<: *sheer, L: 41 m, item.width: 1000 mm}, status: fail, source: worked out separately}
      - {given: {<<: *sheer, L: 41 m, item.width: 1005 mm}, status: pass, source: worked out separately}

  - id: gunwale-radius
    clause: 6 C.3.3
    title: Radius of a rounded gunwale
    for_each: plates
    when: structure.gunwale_radius > 0 and item.zone == "side" and item.role == "sheer-strake"
    require: structure.gunwale_radius >= 15 * t
    examples:
      - {given: {<<: *sheer, t: 10 mm, structure.gunwale_radius: 149 mm}, status: fail,
         source: worked out separately}
      - {given: {<<: *sheer, t: 10 mm, structure.gunwale_radius: 150 mm}, status: pass,
         source: worked out separately}
      - {given: {<<: *sheer, t: 10 mm, structure.gunwale_radius: 0 mm}, status: not-applicable}

  - id: shell-at-shafts
    clause: 6 E.1.1~
    title: Shell at shaft brackets and bossings
    for_each: shaft_supports
    scope:
      - require: item.plate.zone in ["bottom", "side"]
        says: The plate must be part of the bottom or the side
    symbols:
      t_midship:
        unit: mm
        cases:
          - {when: item.plate.zone == "side", formula: t_side_mid}
          - formula: t_bottom_mid
    require: item.plate.thickness >= if(item.kind == "bracket", 1.5, 1) * t_midship
    note: The midship thickness is the rule thickness of the side or the bottom, as the plate lies.
    examples:
      - given: {item.kind: bracket, item.plate.zone: bottom, item.plate.thickness: 10 mm, t_bottom_mid: 7 mm}
        expect: {required: 10.5 mm}
        status: fail
        source: worked out separately
      - given: {item.kind: bossing, item.plate.zone: side, item.plate.thickness: 8 mm, t_side_mid: 7.5 mm}
        expect: {required: 7.5 mm}
        status: pass
        source: worked out separately
      - given: {item.kind: bossing, item.plate.zone: other, item.plate.thickness: 8 mm, t_bottom_mid: 7 mm}
        status: out-of-scope

  - id: side-taper-gradual
    clause: 6 C.2.2
    title: The side plating and sheer strake taper gradually
    survey: true
  - id: sheer-strake-edge
    clause: 6 C.3.4
    title: The sheer strake's top edge is free of welds
    when: L > 60 [m]
    survey: true
    note: This holds within 0.6 L amidships. Scuppers and other holes are rounded and free of notches.
    examples:
      - {given: {L: 61 m}, status: survey}
      - {given: {L: 60 m}, status: not-applicable}
  - id: panels-near-propeller
    clause: 6 E.1.2~
    title: Intercostals stiffen the shell near the propeller
    when: machinery.propeller_speed > 300 [rpm]
    survey: true
    note: They go above and ahead of it, chiefly in a flat bottom. "About 300 rpm" is taken as 300.
    examples:
      - {given: {machinery.propeller_speed: 301 rpm}, status: survey}
      - {given: {machinery.propeller_speed: 300 rpm}, status: not-applicable}
  - id: bilge-keels
    clause: 6 E.2~
    title: Bilge keels are fitted, continuous and soft-ended
    survey: true
    note: >-
      They are welded continuously to a flat bar, itself welded watertight to the shell. They end over an
      inner member and have no scallops or cut-outs.
  - id: shell-opening-corners
    clause: 6 F.1.1
    title: Shell openings have well rounded corners
    survey: true
  - id: sheer-strake-openings
    clause: 6 F.1.2~
    title: Openings in the sheer strake are compensated
    survey: true
    note: Within 0.4 L amidships, by an insert or a continuous doubler.
  - id: hawse-and-sounding-pipes
    clause: 6 F.1.3-4
    title: Shell is reinforced at hawse and sounding pipes
    survey: true
  - id: shell-pipe-connections
    clause: 6 F.2
    title: Scuppers and valves join the shell by flanges
    survey: true
    note: The flanges are welded on, or carried by short thick stubs.
