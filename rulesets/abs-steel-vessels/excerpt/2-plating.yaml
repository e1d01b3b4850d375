chapter: Plating

scope:
  - require: L >= 90 [m]
    says: The plating formulas are recalled as being for lengths of 90 m and more

inputs:
  plates[].adjacent_plate: {of: plates, title: The side plating next to this sheer strake}
  plates[].within_openings: {type: boolean, title: This deck plating lies within the line of the hatch openings}
  plates[].hatch_coaming: {type: boolean, default: false, title: It is a hatch coaming}

symbols:
  t: {read: item.thickness, unit: mm, title: Thickness}
  s_plate: {read: item.spacing, unit: mm, title: Spacing of the plate's stiffeners}
  is_bottom_shell:
    title: Shell up to the top of the bilge, even if its zone is given as the side
    formula: item.zone == "bottom" or (item.zone == "side" and item.role in ["keel", "garboard", "bilge"])
    examples:
      - {given: {item.zone: side, item.role: bilge}, expect: {is_bottom_shell: true}}
      - {given: {item.zone: side, item.role: plating}, expect: {is_bottom_shell: false}}
  S_frame:
    title: Standard frame spacing
    clause: 3-2-5/1.7
    unit: mm
    empirical: true
    cases:
      - when: L <= 270
        formula: 2.08 * L + 438
      - when: L <= 427
        formula: 1000
      - out_of_scope: The standard frame spacing is given up to a length of 427 m
    examples:
      - {given: {L: 270 m}, expect: {S_frame: 999.6 mm}, tolerance: 0.001 %}
      - {given: {L: 271 m}, expect: {S_frame: 1000 mm}}
      - {given: {L: 428 m}, expect: {S_frame: out-of-scope}}
  draught_ratio:
    title: Draught over depth
    formula: d / D
    doubt:
      says: The rule is recalled as taking d/D as at least 0.0433 L/D.
      formula: max(d, 0.0433 * L) / D
    examples:
      - {given: {L: 200 m, d: 8 m, D: 16 m}, safer: true, expect: {draught_ratio: 0.54125}}
  t_side:
    title: Side shell thickness
    clause: 3-2-2/3.9
    formula: s_plate / 645 * sqrt((L - 15.2) * draught_ratio) + 2.5
    unit: mm
    empirical: true
    scope:
      - require: L <= 305 [m]
        says: The shell formulas end at a length of 305 m
    examples:
      - {given: {L: 306 m, s_plate: 800 mm, draught_ratio: 0.7}, expect: {t_side: out-of-scope}}
  t_bottom:
    title: Bottom shell thickness
    clause: 3-2-2/3.13.2(b)
    unit: mm
    empirical: true
    cases:
      - when: item.framing != "longitudinal"
        out_of_scope: The source gives the bottom shell only for longitudinal framing
      - when: L <= 122
        formula: s_plate / 671 * sqrt((L - 18.3) * draught_ratio) + 2.5
      - when: L <= 305
        formula: s_plate / 508 * sqrt((L - 62.5) * draught_ratio) + 2.5
      - out_of_scope: The shell formulas end at a length of 305 m
    scope:
      - {require: structure.bottom_framing == "longitudinal", says: The vessel gives its bottom as transversely framed}
    examples:
      - given: {structure.bottom_framing: transverse, item.framing: longitudinal, L: 121 m, s_plate: 800 mm, draught_ratio: 0.7}
        expect: {t_bottom: out-of-scope}
      - given: {item.framing: longitudinal, L: 121 m, s_plate: 800 mm, draught_ratio: 0.7}
        expect: {t_bottom: 12.6088 mm}
      - {given: {item.framing: longitudinal, L: 306 m}, expect: {t_bottom: out-of-scope}}
      - {given: {item.framing: transverse}, expect: {t_bottom: out-of-scope}}
  s_least:
    title: Spacing for the least shell thickness
    formula: s_plate
    unit: mm
    doubt:
      says: The rule is recalled as taking at least 88 % of the standard frame spacing, or 813 mm if that is less.
      formula: max(s_plate, min(0.88 * S_frame, 813 [mm]))
    examples:
      - {given: {s_plate: 600 mm, S_frame: 800 mm}, safer: true, expect: {s_least: 704 mm}}
      - {given: {s_plate: 600 mm, S_frame: 1000 mm}, safer: true, expect: {s_least: 813 mm}}
  t_bottom_least:
    title: Least shell thickness below the bilge
    clause: 3-2-2/3.17
    formula: s_least * (L - 18.3) / (42 * L + 1070)
    unit: mm
    empirical: true
    scope:
      - &up_to_427
        require: L <= 427 [m]
        says: The formula ends at a length of 427 m
      - {require: item.framing == "longitudinal", says: The source gives it only for longitudinal framing}
    examples:
      - {given: {L: 428 m, s_plate: 800 mm, item.framing: longitudinal}, expect: {t_bottom_least: out-of-scope}}

rules:
  - id: frame-spacing
    clause: 3-2-5/1.7
    title: Spacing of transverse frames amidships
    for_each: stiffeners
    when: item.role == "frame" and mid_04
    require: item.spacing <= S_frame
    examples:
      - {given: {L: 90 m, item.role: frame, mid_04: true, item.spacing: 700 mm}, status: fail}

  - id: cant-frames
    clause: 3-2-5/1.7
    title: Cant frames are no further apart than the standard frame spacing
    survey: true

  - id: plate-spacing
    title: A plate's spacing against that of the stiffeners in its zone
    for_each: plates
    when: >-
      item.zone in ["side", "bottom", "inner-bottom"] and item.role == "plating"
      and any(m.zone == item.zone for m in stiffeners)
    require: s_plate >= min(m.spacing for m in stiffeners if m.zone == item.zone)
    confidence: unconfirmed
    note: rulekit's own check of the description. A spacing that is stated too small would let thin plating pass.
    examples:
      - given:
          {item.zone: bottom, s_plate: 750 mm,
           stiffeners: [{name: a, zone: bottom, spacing: 983 mm}, {name: b, zone: side, spacing: 750 mm}]}
        expect: {required: 983 mm}
        status: fail
      - given: {item.zone: bottom, s_plate: 750 mm, stiffeners: [{name: b, zone: side, spacing: 800 mm}]}
        status: not-applicable

  - id: side-shell
    clause: 3-2-2/3.9
    title: Side shell
    topic: side shell
    for_each: plates
    when: item.zone == "side" and item.role != "sheer-strake"
    must_describe: [{what: side shell plating, matching: not is_bottom_shell}]
    scope: &amidships
      - &steel {require: is_steel, says: The formulas are for hull steel}
      - &mid {require: mid_04, says: The formula is taken to hold only within 0.4 L amidships}
    require: t >= t_side
    examples:
      - given: {L: 123 m, d: 7 m, D: 10 m, item.zone: side, s_plate: 800 mm, t: 14 mm}
        expect: {required: 13.2743 mm}
        status: pass
      - {given: {item.zone: side, item.role: bilge}, expect: {undescribed: 1}}

  - id: sheer-strake
    clause: 3-2-2/3.11
    title: Sheer strake thickness
    for_each: plates
    when: item.role == "sheer-strake"
    must_describe: a sheer strake
    scope:
      - *steel
      - *mid
      - require: item.adjacent_plate.zone == "side" and item.adjacent_plate.role != "sheer-strake"
        says: Its adjacent plate must be side shell plating
    require: t >= max(1.25 * item.adjacent_plate.thickness, if(known(s_plate), t_side, t_side(item.adjacent_plate)))
    note: >-
      As the thesis words it. The rule is recalled as asking for less: the increase, of at most 6.5 mm, only at
      the breaks of superstructures. It is side shell too, at its own spacing or, if it states none, its neighbour's.
    examples:
      - given:
          {item.role: sheer-strake, t: 19 mm, t_side: 15 mm, item.adjacent_plate: side,
           plates: [{name: side, zone: side, thickness: 16 mm}]}
        expect: {required: 20 mm}
        status: fail
      - title: A wide panel above closely framed plating
        given:
          {item.role: sheer-strake, t: 13 mm, L: 123 m, d: 7 m, D: 10 m, s_plate: 800 mm, item.adjacent_plate: side,
           plates: [{name: side, zone: side, thickness: 10 mm}]}
        expect: {required: 13.2743 mm}
        status: fail

  - id: sheer-strake-width
    clause: 3-2-2/3.11
    title: Sheer strake width
    for_each: plates
    when: item.role == "sheer-strake"
    scope:
      - require: L < 200 [m]
        says: The source gives the width only for lengths under 200 m
    require: item.width >= b_sheer
    symbols:
      b_sheer: {formula: 5 * L + 800, unit: mm, empirical: true}
    examples:
      - {given: {item.role: sheer-strake, L: 199 m, item.width: 1800 mm}, expect: {required: 1795 mm}, status: pass}
      - {given: {item.role: sheer-strake, L: 200 m, item.width: 1800 mm}, status: out-of-scope}

  - id: bottom-shell
    clause: 3-2-2/3.13.2(b)
    title: Bottom shell
    topic: bottom shell
    for_each: plates
    when: is_bottom_shell and item.role != "keel"
    must_describe: [{what: bottom shell plating, matching: item.role != "bilge"}]
    scope: *amidships
    require: t >= t_bottom
    examples:
      - given:
          {L: 130 m, draught_ratio: 0.7, item.zone: bottom, item.framing: longitudinal, s_plate: 800 mm, t: 13 mm,
           structure.bottom_framing: longitudinal}
        expect: {required: 13.325 mm}
        status: fail
      - given: {item.zone: side, item.role: bilge, t_bottom: 18 mm, t: 15 mm}
        expect: {undescribed: 1}
        status: fail

  - id: bottom-shell-least
    clause: 3-2-2/3.17
    title: Least shell thickness below the bilge
    for_each: plates
    when: is_bottom_shell and item.role != "keel"
    scope: *amidships
    require: t >= t_bottom_least
    examples:
      - given: {L: 130 m, item.zone: bottom, item.framing: longitudinal, s_plate: 800 mm, t: 14 mm}
        expect: {required: 13.6845 mm}
        status: pass

  - id: flat-keel
    clause: 3-2-2/3.15
    title: Flat keel thickness
    for_each: plates
    when: item.role == "keel"
    must_describe: a flat keel
    scope: *amidships
    require: >-
      t >= max(max(t_bottom(p), t_bottom_least(p)) for p in plates if is_bottom_shell(p) and mid_04(p)) + 1.5 [mm]
    note: The thickest bottom shell that is required amidships governs.
    examples:
      - given: {item.role: keel, item.zone: bottom, mid_04: true, t_bottom: 14 mm, t_bottom_least: 15 mm, t: 16 mm}
        expect: {required: 16.5 mm}
        status: fail

  - id: keel-width
    clause: 5B-3-6/6.2.1
    title: Keel width of a bulk carrier
    for_each: plates
    when: type == "bulk-carrier" and item.role == "keel"
    require: item.width >= 0.8 [m] + L / 200
    examples:
      - {given: {type: bulk-carrier, item.role: keel, L: 180 m, item.width: 2 m}, expect: {required: 1.7 m}, status: pass}

  - id: strength-deck
    clause: 3-2-3 Table 2
    title: Exposed strength deck
    for_each: plates
    when: item.zone == "deck"
    must_describe:
      - what: strength deck plating outside the line of openings
        matching: not item.within_openings
    scope: [*steel]
    require: t >= t_deck
    symbols:
      t_deck:
        unit: mm
        empirical: true
        cases:
          - when: not item.within_openings or item.role == "stringer"
            out_of_scope: Outside the line of openings equations 1a to 2b apply, which the source does not give
          - when: s_plate <= 760
            formula: 0.01 * s_plate + 0.9
          - formula: 0.0067 * s_plate + 3.4
    examples:
      - {given: {item.zone: deck, item.within_openings: true, s_plate: 700 mm, t: 8 mm}, expect: {required: 7.9 mm}, status: pass}
      - {given: {item.zone: deck, item.within_openings: true, s_plate: 800 mm, t: 8 mm}, expect: {required: 8.76 mm}}
      - {given: {item.zone: deck, item.within_openings: false, t: 30 mm}, expect: {undescribed: 0}, status: out-of-scope}
      - given: {item.zone: deck, item.role: stringer, item.within_openings: true, s_plate: 700 mm, t: 30 mm}
        expect: {undescribed: 1}
        status: out-of-scope

  - id: centre-girder
    clause: 3-2-4/3.1.1(a)
    title: Centre girder thickness
    for_each: girders
    when: structure.bottom != "single" and item.role == "centre-girder"
    must_describe: a centre girder
    scope: [*steel, *up_to_427]
    require: item.web_thickness >= t_girder
    note: The midship thickness is asked for all along.
    symbols:
      t_girder: {formula: 0.056 * L + 5.5, unit: mm, empirical: true}
    examples:
      - given: {structure.bottom: double, item.role: centre-girder, L: 200 m, item.web_thickness: 16 mm}
        expect: {required: 16.7 mm}
        status: fail

  - id: side-girder-spacing
    clause: 3-2-4/3.7
    title: Spacing of side girders
    for_each: girders
    when: structure.bottom != "single" and item.role == "side-girder"
    must_describe:
      - what: a side girder
        when: B / 2 > 4.57 [m]
    require: item.spacing <= 4.57 [m]
    examples:
      - {given: {structure.bottom: double, item.role: side-girder, item.spacing: 4.6 m}, status: fail}
      - {given: {structure.bottom: double, item.role: floor, B: 9.2 m}, expect: {undescribed: 1}}

  - id: solid-floors
    clause: 3-2-4/5.1
    title: Thickness of solid floors
    for_each: girders
    when: structure.bottom != "single" and item.role == "floor"
    must_describe: a solid floor
    scope: [*steel, *up_to_427]
    require: item.web_thickness >= t_floor
    symbols:
      has_longitudinals:
        formula: >-
          structure.bottom_framing == "longitudinal"
          or any(m.zone == "inner-bottom" and m.role == "longitudinal" for m in stiffeners)
      t_floor:
        formula: 0.036 * L + 4.7 + if(has_longitudinals, 1.5, 0)
        unit: mm
        empirical: true
    examples:
      - given:
          {structure.bottom: double, structure.bottom_framing: longitudinal, item.role: floor, L: 200 m,
           item.web_thickness: 14 mm}
        expect: {required: 13.4 mm}
        status: pass
      - title: Longitudinals in a bottom that is given as transversely framed
        given: {structure.bottom_framing: transverse, L: 200 m, stiffeners: [{name: a, zone: inner-bottom, role: longitudinal}]}
        expect: {t_floor: 13.4 mm}
      - {given: {structure.bottom_framing: transverse, L: 200 m, stiffeners: []}, expect: {t_floor: 11.9 mm}}

  - id: inner-bottom
    clause: 3-2-4/9.1
    title: Inner bottom plating
    for_each: plates
    when: item.zone == "inner-bottom"
    must_describe: [{what: inner bottom plating, when: structure.bottom != "single"}]
    scope: [*steel, *up_to_427]
    require: t >= t_inner
    symbols:
      t_inner:
        formula: 0.037 * L + 0.009 * s_plate - if(item.framing == "longitudinal", 1.5, 0.5)
        unit: mm
        empirical: true
    examples:
      - given: {item.zone: inner-bottom, item.framing: longitudinal, L: 200 m, s_plate: 800 mm, t: 13 mm}
        expect: {required: 13.1 mm}
        status: fail
      - given: {item.zone: inner-bottom, item.framing: transverse, L: 200 m, s_plate: 800 mm, t: 15 mm}
        expect: {required: 14.1 mm}
      - {given: {item.zone: side, structure.bottom: double}, expect: {undescribed: 1}}

  - id: hatch-coaming
    clause: 3-2-15/5.3
    title: Hatch coaming thickness
    for_each: plates
    when: item.hatch_coaming
    must_describe:
      - what: a hatch coaming
        when: type == "bulk-carrier" or any(p.zone == "deck" and p.within_openings for p in plates)
    scope: [*steel]
    require: t >= 11 [mm]
    examples:
      - {given: {item.hatch_coaming: true, t: 11 mm}, expect: {required: 11 mm}, status: pass}
      - {given: {type: bulk-carrier}, expect: {undescribed: 1}}
      - {given: {type: cargo, item.zone: deck, item.within_openings: true}, expect: {undescribed: 1}}
      - {given: {type: tanker, item.zone: deck, item.within_openings: false}, expect: {undescribed: 0}}
      - {given: {item.hatch_coaming: true, t: 10 mm}, status: fail}

  - id: other-plates
    title: Plating that this excerpt does not size
    for_each: plates
    when: >-
      item.zone not in ["side", "bottom", "deck", "inner-bottom", "bulkhead"] and not (item.hatch_coaming and item.zone == "other")
    out_of_scope: The source quotes no formula for plating in this zone
    examples:
      - {given: {item.zone: tank, item.hatch_coaming: true}, status: out-of-scope}

report:
  - S_frame
