chapter: Section 6 A and B, bottom shell and keel

inputs:
  structure.n1_transverse: {positive: true, title: Factor n1 of Section 6 A for transverse framing}
  structure.bar_keel_height: {unit: mm, positive: true, title: Height of the bar keel}
  structure.bar_keel_thickness: {unit: mm, positive: true, title: Thickness of the bar keel}
  plates[].bottom_end_thickness:
    {unit: mm, min: 0, title: What the full 6 B.3.1 asks of this bottom plate; 0 if it is clear of the ends}
  plates[].adjacent_plate: {of: plates, title: The thickest bottom plate beside this keel strake}

symbols:
  n1:
    title: Factor for bottom plating
    cases:
      - when: item.framing == "longitudinal"
        clause: 6 A~ (a)
        confidence: repaired
        formula: 1.6
      - {clause: 6 A~ (b), confidence: unconfirmed, formula: structure.n1_transverse}
    note: The page of definitions is lost. The thesis uses 1.6 for longitudinal framing.
  t_bottom:
    title: Bottom thickness t1
    clause: 6 B.1.1
    unit: mm
    empirical: true
    cases:
      - when: L <= 100 [m]
        formula: n1 * a * sqrt(pB * k) + tK
      - out_of_scope: No bottom thickness is given for a length over 100 m
    examples:
      - given: {L: 100 m, item.framing: transverse, structure.n1_transverse: 2, a: 0.6 m, pB: 64 kN/m2,
                k: 0.81, tK: 1 mm}
        expect: {t_bottom: 9.64 mm}
        source: worked out separately
      - {given: {L: 40 m, item.framing: transverse, a: 0.6 m, pB: 64 kN/m2, k: 1, tK: 1 mm},
         expect: {t_bottom: missing-data}}
      - {given: {L: 101 m}, expect: {t_bottom: out-of-scope}}
  L_shell:
    title: Length for the least shell thickness
    clause: 6 B.3.1~ (a)
    formula: min(L, 12 * H)
    unit: m
  t_shell_min:
    title: Least shell thickness t2
    clause: 6 B.3.1~ (a)
    unit: mm
    empirical: true
    cases:
      - when: L_shell < 50 [m]
        confidence: second-source
        formula: (1.5 - 0.01 * L_shell) * sqrt(L_shell * k)
      - formula: sqrt(L_shell * k)
    note: The formula below 50 m is lost and comes from a second source. The two meet at 50 m.
    examples:
      - {given: {L: 36 m, H: 4 m, k: 0.81}, expect: {t_shell_min: 6.156 mm}, source: worked out separately}
      - {given: {L: 55 m, H: 3 m, k: 1}, expect: {t_shell_min: 6.84 mm}, source: worked out separately}
      - {given: {L: 64 m, H: 6 m, k: 0.81}, expect: {t_shell_min: 7.2 mm}, source: worked out separately}
      - {given: {L: 52 m, H: 6 m, k: 1}, expect: {t_shell_min: 7.2111 mm}, source: worked out separately}
  t_bottom_mid:
    title: Greatest rule thickness of the bottom amidships
    formula: >-
      max(max(t_bottom(p), t_shell_min(p)) for p in plates
      if p.zone == "bottom" and p.role == "plating" and mid_04(p))
    unit: mm
    examples:
      - given:
          L: 36 m
          H: 4 m
          pB: 49 kN/m2
          n1: 1.6
          k: 1
          tK: 1.5 mm
          plates:
            - {name: a, zone: bottom, x: 18 m, spacing: 0.5 m}
            - {name: b, zone: bottom, aft: 0 m, fore: 12 m, spacing: 0.6 m}
            - {name: c, zone: bottom, x: 30 m, spacing: 0.7 m}
        expect: {t_bottom_mid: 8.22 mm}
        source: worked out separately
  strake_width:
    title: Least width of keel, bilge and sheer strakes
    formula: min(800 + 5 * L, 1800)
    unit: mm
    empirical: true
    examples:
      - {given: {L: 40 m}, expect: {strake_width: 1000 mm}, source: worked out separately}
      - {given: {L: 220 m}, expect: {strake_width: 1800 mm}, source: worked out separately}
  is_keel_strake:
    title: A flat keel, or the garboard of a bar keel
    formula: >-
      item.zone == "bottom" and (item.role == "keel" or (item.role == "garboard" and structure.keel == "bar"))
  keel_share:
    title: Share of the flat keel's thickness needed here
    cases:
      - when: mid_07 or in_engine_room
        formula: 1
      - {clause: 6 B.5.1 (c), formula: 0.9}
    note: The whole engine room is taken as the way of the engine seating.
  t_by_keel:
    title: Rule thickness of the bottom beside the keel
    formula: max(t_bottom_mid, t_bottom, t_shell_min)
    unit: mm
    note: The greater of the plain bottom amidships and the keel strake's own panel.
  t_keel:
    title: Flat keel thickness
    clause: 6 B.5.1 (b)
    formula: max(keel_share * (t_by_keel + 2 [mm]), t_by_keel)
    unit: mm
    confidence: repaired
    note: The adjacent thickness is printed in m. It is taken as the rule thickness, not the fitted one.

rules:
  - id: bottom-plating
    clause: 6 B.1.1
    title: Bottom plating amidships
    for_each: plates
    when: item.zone == "bottom" and item.role == "plating" and mid_04
    must_describe: bottom plating amidships
    require: t >= t_bottom
    examples:
      - given: {item.zone: bottom, item.framing: longitudinal, L: 41 m, T: 4.35 m, x: 20.5 m, a: 0.5 m, k: 1,
                tK: 1.5 mm, t: 7.9375 mm}
        expect: {required: 7.075 mm}
        status: pass
        source: thesis
      - {given: {item.zone: bottom, xL: 0.3, t_bottom: 7.1 mm, t: 7 mm}, status: fail,
         source: worked out separately}

  - id: bottom-plating-taper
    clause: 6 B.3.2
    title: Bottom plating outside 0.4 L amidships
    for_each: plates
    when: item.zone == "bottom" and item.role == "plating" and not mid_04
    must_describe:
      - {what: bottom plating in the aft 0.3 L, matching: xL < 0.3}
      - {what: bottom plating in the forward 0.3 L, matching: xL > 0.7}
    require: t >= t_bottom
    note: Its t1 is taken as that of 6 B.1.1, with the local spacing and load, right to the ends.
    examples:
      - given: {item.zone: bottom, xL: 0.9, L: 40 m, T: 4.9 m, p0: 10 kN/m2, n1: 1.6, a: 0.5 m, k: 1,
                tK: 1.5 mm, t: 7.5 mm}
        expect: {required: 7.9 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: bottom, xL: 0.29, t_bottom: 7 mm, t: 7 mm}, status: pass,
         source: worked out separately}
      - {given: {item.zone: bottom, xL: 0.29}, expect: {undescribed: 1}}
      - {given: {item.zone: bottom, xL: 0.71}, expect: {undescribed: 1}}

  - id: bottom-minimum
    clause: 6 B.1.2
    title: Least thickness of the bottom
    for_each: plates
    when: item.zone == "bottom"
    require: t >= t_shell_min
    note: It holds amidships and at the ends, and so along the taper between them.
    examples:
      - given: {item.zone: bottom, L: 41 m, H: 4.88 m, k: 1, t: 6.9 mm}
        expect: {required: 6.979 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: bottom, item.role: bilge, t_shell_min: 7 mm, t: 7 mm}, status: pass}

  - id: bottom-plating-ends
    clause: 6 B.3.1~ (b)
    title: Bottom plating at the ends
    for_each: plates
    when: item.zone == "bottom" and not mid_04
    scope:
      - require: item.bottom_end_thickness > 0 or not at_side_ends
        says: A plate in the aft 0.1 L or the forward 0.05 L is not clear of the ends
    require: t >= item.bottom_end_thickness
    confidence: unconfirmed
    note: >-
      The clause's extent and any pressure formula are lost, so each plate outside 0.4 L is asked. The ends
      are taken to reach at least as far as those of the side.
    examples:
      - {given: {item.zone: bottom, xL: 0.05, t: 7 mm, item.bottom_end_thickness: 7.5 mm}, status: fail}
      - {given: {item.zone: bottom, xL: 0.75, t: 7 mm, item.bottom_end_thickness: 0 mm}, status: pass}
      - {given: {item.zone: bottom, xL: 0.05, t: 7 mm}, status: missing-data}
      - {given: {item.zone: bottom, xL: 0.05, t: 7 mm, item.bottom_end_thickness: 0 mm}, status: out-of-scope}

  - id: bottom-buckling
    clause: 6 B.2
    title: Buckling thickness of the bottom
    when: L >= 90 [m]
    out_of_scope: The excerpt has lost the buckling formulas that apply from 90 m
    examples:
      - {given: {L: 90 m}, status: out-of-scope}
      - {given: {L: 89 m}, status: not-applicable}

  - id: strake-zone
    clause: 6 B.1.1
    title: A named strake lies in its own zone
    for_each: plates
    when: >-
      (item.role in ["keel", "garboard", "bilge"] and item.zone != "bottom")
      or (item.role == "sheer-strake" and item.zone != "side")
      or (item.role == "stringer" and item.zone in ["bottom", "side"])
    out_of_scope: >-
      Keel, garboard and bilge strakes are judged in the zone bottom, a sheer strake in side, and a stringer
      plate in a deck
    examples:
      - {given: {item.zone: side, item.role: bilge}, status: out-of-scope}
      - {given: {item.zone: bottom, item.role: stringer}, status: out-of-scope}
      - {given: {item.zone: side, item.role: sheer-strake}, status: not-applicable}
      - {given: {item.zone: deck, item.role: sheer-strake}, status: out-of-scope}

  - id: bilge-strake
    clause: 6 B.4 (a)
    title: Bilge strake thickness
    for_each: plates
    when: item.zone == "bottom" and item.role == "bilge"
    must_describe: {what: a bilge strake amidships, when: particulars.bilge == "round", matching: mid_04}
    symbols:
      all_longitudinal:
        formula: >-
          structure.bottom_framing == "longitudinal" and structure.side_framing == "longitudinal"
          and item.framing == "longitudinal"
      t_transverse:
        title: Thickness of a transversely framed side amidships
        clause: 6 C.1 (a)
        unit: mm
        empirical: true
        cases:
          - when: L <= 100 [m]
            confidence: unconfirmed
            formula: structure.n2_transverse * a * sqrt(T * k) + tK + 0.5
          - out_of_scope: No side thickness is given for a length over 100 m
      t_bilge:
        unit: mm
        cases:
          - when: all_longitudinal and mid_04
            formula: max(t_bottom, t_bottom_mid)
          - when: all_longitudinal
            formula: t_bottom
          - when: mid_04
            formula: t_transverse
          - when: at_side_ends
            formula: t_side_end
          - formula: max(t_transverse, t_side_end)
    require: t >= t_bilge
    note: Where it follows the side, no taper is credited between 0.4 L amidships and the ends.
    examples:
      - given: {<<: &bilge {item.zone: bottom, item.role: bilge, t: 8 mm}, xL: 0.5, t_bottom: 7 mm,
                t_bottom_mid: 8.2 mm, structure.bottom_framing: longitudinal,
                structure.side_framing: longitudinal, item.framing: longitudinal}
        expect: {required: 8.2 mm}
        status: fail
        source: worked out separately
      - {given: {<<: *bilge, xL: 0.2, all_longitudinal: true, t_bottom: 7 mm}, expect: {required: 7 mm}}
      - given: {<<: *bilge, xL: 0.5, structure.side_framing: transverse, structure.n2_transverse: 6, L: 40 m,
                a: 0.5 m, T: 4 m, k: 0.81, tK: 1.5 mm}
        expect: {required: 7.4 mm}
        status: pass
        source: worked out separately
      - {given: {<<: *bilge, xL: 0.1, all_longitudinal: false, t_side_end: 7 mm}, expect: {required: 7 mm}}
      - given: {<<: *bilge, xL: 0.2, all_longitudinal: false, t_side_end: 7 mm, t_transverse: 9 mm}
        expect: {required: 9 mm}
      - {given: {<<: *bilge, xL: 0.5, all_longitudinal: false, L: 101 m}, status: out-of-scope}
      - {given: {<<: *bilge, particulars.bilge: round, xL: 0.2}, expect: {undescribed: 1}}

  - id: bilge-strake-width
    clause: 6 B.4 (b)
    title: Bilge strake width
    for_each: plates
    when: item.zone == "bottom" and item.role == "bilge"
    require: item.width >= strake_width
    confidence: repaired
    note: The label of 1800 mm is lost. It is read as a cap, as for the keel and the sheer strake.
    examples:
      - {given: {<<: *bilge, L: 40 m, item.width: 990 mm}, status: fail, source: worked out separately}
      - {given: {<<: *bilge, L: 40 m, item.width: 1000 mm}, status: pass, source: worked out separately}

  - id: flat-keel
    clause: 6 B.5.1 (b)
    title: Flat keel thickness
    for_each: plates
    when: item.zone == "bottom" and item.role == "keel" and mid_07
    must_describe: {what: a flat keel plate amidships, when: structure.keel == "flat", matching: mid_04}
    require: t >= t_keel
    examples:
      - given: {<<: &keel {item.zone: bottom, item.role: keel, t: 9 mm}, xL: 0.5, t_bottom_mid: 7.2 mm,
                t_bottom: 6 mm, t_shell_min: 6.5 mm}
        expect: {required: 9.2 mm}
        status: fail
        source: worked out separately
      - given: {<<: *keel, xL: 0.85, t_bottom_mid: 6.6 mm, t_bottom: 7 mm, t_shell_min: 6.5 mm}
        expect: {required: 9 mm}
        status: pass
        source: worked out separately
      - {given: {<<: *keel, structure.keel: flat, xL: 0.2}, expect: {undescribed: 1}}

  - id: flat-keel-ends
    clause: 6 B.5.1 (c)
    title: Flat keel thickness at the ends
    for_each: plates
    when: item.zone == "bottom" and item.role == "keel" and not mid_07
    must_describe:
      - {what: a flat keel plate in the aft 0.15 L, when: structure.keel == "flat", matching: xL < 0.15}
      - {what: a flat keel plate in the forward 0.15 L, when: structure.keel == "flat", matching: xL > 0.85}
    require: t >= t_keel
    examples:
      - given: {<<: *keel, xL: 0.9, in_engine_room: false, t_by_keel: 8 mm}
        expect: {required: 9 mm}
        status: pass
        source: worked out separately
      - given: {<<: *keel, xL: 0.1, in_engine_room: true, t_by_keel: 8 mm}
        expect: {required: 10 mm}
        status: fail
        source: worked out separately
      - {given: {<<: *keel, xL: 0.9, in_engine_room: false, t_by_keel: 20 mm}, expect: {required: 20 mm}}
      - {given: {<<: *keel, structure.keel: flat, xL: 0.14}, expect: {undescribed: 1}}
      - {given: {<<: *keel, structure.keel: flat, xL: 0.86}, expect: {undescribed: 1}}

  - id: flat-keel-adjacent
    clause: 6 B.5.1 (c)
    title: Keel no thinner than the plating beside it
    for_each: plates
    when: is_keel_strake
    scope:
      - require: item.adjacent_plate.zone == "bottom" and not is_keel_strake(item.adjacent_plate)
        says: The adjacent plate must be bottom plating, and no keel strake
    require: t >= item.adjacent_plate.thickness
    note: Here the adjacent plating is taken as fitted, which is the stricter reading.
    examples:
      - {given: {<<: *keel, item.adjacent_plate.thickness: 10 mm}, status: fail}
      - {given: {<<: *keel, item.adjacent_plate.thickness: 9 mm}, status: pass}
      - given: {<<: *keel, item.adjacent_plate.thickness: 9 mm, item.adjacent_plate.zone: bottom,
                item.adjacent_plate.role: keel}
        status: out-of-scope
      - given: {<<: *keel, item.adjacent_plate.thickness: 8 mm, item.adjacent_plate.zone: bottom}
        status: pass

  - id: flat-keel-over-adjacent
    clause: 6 B.5.1 (b)
    title: Keel thicker than the rule plating beside it
    for_each: plates
    when: is_keel_strake and not mid_04
    symbols:
      n1_beside: {formula: n1(item.adjacent_plate)}
      a_beside: {formula: a(item.adjacent_plate), unit: m}
      k_beside: {formula: k(item.adjacent_plate)}
      tK_beside: {formula: tK(item.adjacent_plate), unit: mm}
      t1_beside:
        clause: 6 B.3.2
        formula: n1_beside * a_beside * sqrt(pB * k_beside) + tK_beside
        unit: mm
        empirical: true
    require:
      - {title: Bottom load, require: 't >= keel_share * (t1_beside + 2 [mm])'}
      - title: Strengthening forward
        when: forward_bottom and item.adjacent_plate.flat_of_bottom
        require: t >= keel_share * (t_slamming(item.adjacent_plate) + 2 [mm])
    confidence: repaired
    note: The adjacent plate's panel, which may be wider than the keel's own, is taken at the keel's place.
    examples:
      - given: {<<: *keel, xL: 0.2, n1: 1.6, k: 1, tK: 1.5 mm, pB: 49 kN/m2,
                item.adjacent_plate.spacing: 0.6 m}
        expect: {required: 10.22 mm}
        status: fail
        source: worked out separately
      - given: {<<: *keel, xL: 0.9, in_engine_room: false, t1_beside: 7 mm, L: 36 m, v0: 10 kn, k: 1,
                item.adjacent_plate.spacing: 0.5 m, item.adjacent_plate.aspect_factor: 1}
        expect: {required: 8.82 mm}
        status: pass
        source: worked out separately

  - id: flat-keel-width
    clause: 6 B.5.1 (a)
    title: Width of the flat keel or its garboard
    for_each: plates
    when: is_keel_strake
    require: item.width >= strake_width
    examples:
      - {given: {<<: *keel, L: 32 m, item.width: 960 mm}, status: pass, source: worked out separately}
      - given: {item.zone: bottom, item.role: garboard, structure.keel: bar, L: 32 m, item.width: 950 mm}
        status: fail
        source: worked out separately

  - id: garboard
    clause: 6 B.5.3~
    title: Garboard strake thickness
    for_each: plates
    when: item.zone == "bottom" and item.role == "garboard"
    must_describe:
      - {what: a garboard strake amidships, when: structure.keel == "bar", matching: mid_04}
      - {what: a garboard strake in the aft 0.3 L, when: structure.keel == "bar", matching: xL < 0.3}
      - {what: a garboard strake in the forward 0.3 L, when: structure.keel == "bar", matching: xL > 0.7}
    symbols:
      t_garboard:
        unit: mm
        cases:
          - {when: structure.keel == "bar", formula: t_keel}
          - {clause: 6 B.1.1, formula: t_bottom}
    require: t >= t_garboard
    note: Beside a bar keel it is sized as a flat keel; beside a flat keel, as bottom plating.
    examples:
      - given: {item.zone: bottom, item.role: garboard, structure.keel: bar, xL: 0.5, t_by_keel: 7 mm,
                t: 8 mm}
        expect: {required: 9 mm}
        status: fail
        source: worked out separately
      - given: {item.zone: bottom, item.role: garboard, structure.keel: flat, t_bottom: 7 mm, t: 8 mm}
        status: pass
      - given: {item.zone: bottom, item.role: garboard, structure.keel: bar, xL: 0.29}
        expect: {undescribed: 2}
      - given: {item.zone: bottom, item.role: garboard, structure.keel: bar, xL: 0.71}
        expect: {undescribed: 2}
      - given: {item.zone: bottom, item.role: garboard, structure.keel: bar, xL: 0.31}
        expect: {undescribed: 2}

  - id: bar-keel
    clause: 6 B.6
    title: Bar keel
    when: structure.keel == "bar"
    symbols:
      h_bar: {formula: 1.1 * L + 110, unit: mm, empirical: true}
      t_bar: {formula: 0.6 * L + 12, unit: mm, empirical: true}
    require:
      - {title: Height, require: structure.bar_keel_height >= h_bar}
      - {title: Thickness, require: structure.bar_keel_thickness >= t_bar}
    note: Small departures at equal area are allowed but not quantified, so they need a written acceptance.
    examples:
      - given: {structure.keel: bar, L: 40 m, structure.bar_keel_height: 160 mm,
                structure.bar_keel_thickness: 36 mm}
        expect: {h_bar: 154 mm, t_bar: 36 mm}
        status: pass
        source: worked out separately
      - {given: {structure.keel: bar, L: 40 m, structure.bar_keel_height: 150 mm}, status: fail}
      - {given: {structure.keel: bar, L: 40 m, structure.bar_keel_thickness: 35 mm}, status: fail}
      - {given: {structure.keel: bar, L: 40 m}, status: missing-data}

  - id: bottom-taper-gradual
    clause: 6 B.3.2
    title: The bottom plating tapers gradually
    survey: true
  - id: keel-in-engine-room
    clause: 6 B.5.2~
    title: Keel and garboard are thicker in the engine room
    when: structure.bottom != "double"
    survey: true
    note: This applies where the engine room has a single bottom.
    examples:
      - {given: {structure.bottom: single}, status: survey}
