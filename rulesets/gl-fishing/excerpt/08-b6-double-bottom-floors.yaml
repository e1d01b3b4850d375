chapter: Section 8 B.6 and B.7, double bottom floors and brackets
# A double-bottom `floor` is a plate floor, and its `spacing` is the distance to the next plate floor.

inputs:
  girders[].tight: {type: boolean, title: This double-bottom floor or side girder is water- or oil-tight}
  girders[].tank_wall_thickness:
    unit: mm
    positive: true
    title: The thickness that Section 12 B requires of it as a tank wall
  girders[].tank_wall_stiffener_modulus:
    unit: cm^3
    positive: true
    title: The modulus that Section 12 B.3 requires of its stiffeners
  girders[].stiffener: {of: stiffeners, title: The stiffener on its web}
  girders[].longitudinal: {of: stiffeners, title: The inner bottom longitudinal that this floor carries}
  girders[].centre_brackets:
    type: integer
    min: 0
    title: Brackets on each side of the centre girder between this floor and the next
  bottom_brackets[]: {title: Brackets in the double bottom}
  bottom_brackets[].role:
    choices: [bracket-floor, girder-flat, side]
    title: The end of a bracket floor, its flat at a side girder, or a bracket under a side frame
  bottom_brackets[].material: {of: materials, title: Its material}
  bottom_brackets[].thickness: {unit: mm, positive: true, title: Its thickness}
  bottom_brackets[].width: {unit: mm, positive: true, title: Its width; at the side along the inner bottom}
  bottom_brackets[].flanged: {type: boolean, title: Its free edge is flanged}
  bottom_brackets[].frame: {of: stiffeners, title: Its bottom frame; for a flat the reversed frame}
  bottom_brackets[].plate_floor: {of: girders, title: The plate floor next to a side bracket}

symbols:
  double_floor:
    title: A plate floor in a double bottom
    formula: item.role == "floor" and item.bottom == "double"
  transverse_double_bottom:
    formula: structure.bottom != "single" and structure.bottom_framing == "transverse"
    examples:
      - {given: {structure.bottom: both, structure.bottom_framing: transverse},
         expect: {transverse_double_bottom: true, longitudinal_double_bottom: false}}
      - {given: {structure.bottom: single},
         expect: {transverse_double_bottom: false, longitudinal_double_bottom: false}}
  longitudinal_double_bottom:
    formula: structure.bottom != "single" and structure.bottom_framing == "longitudinal"
  bracket_floors_fitted:
    title: Some frames of a transversely framed double bottom have no plate floor
    formula: transverse_double_bottom and any(g.spacing > g.frame_spacing for g in girders if double_floor(g))
    examples:
      - given: {structure.bottom: double, structure.bottom_framing: transverse, girders: [{name: g,
                role: floor, bottom: double, spacing: 2 m, frame_spacing: 0.5 m}]}
        expect: {bracket_floors_fitted: true, has_bracket_floor_frames: true}
  frames_are_close:
    formula: item.frame_spacing <= 1 [m]
    note: A convention. 1 m is the greatest standard spacing of 9 A.1.1.1.
  tight_bottom_web:
    formula: (double_floor or double_side_girder) and item.tight
  t_plate_floor_basic:
    title: Plate floor thickness at the rule depth
    clause: 8 B.6.2.1 (a)
    unit: mm
    empirical: true
    confidence: repaired
    note: The unit of the centre girder's depth is printed once as m and twice as mm; it is mm.
    cases:
      - when: hg <= 1200 [mm]
        formula: (hg / 100 - 1.0) * sqrt(k)
      - formula: min((hg / 120 + 1.0) * sqrt(k), 16.0)
    examples:
      - {given: {hg: 800 mm, k: 0.81}, expect: {t_plate_floor_basic: 6.3 mm}, source: worked out separately}
      - {given: {hg: 1440 mm, k: 0.81}, expect: {t_plate_floor_basic: 11.7 mm}, source: worked out separately}
      - {given: {hg: 2000 mm, k: 1}, expect: {t_plate_floor_basic: 16 mm}, source: worked out separately}
  t_plate_floor:
    title: Plate floor thickness at the fitted depth
    clause: 8 B.6.2.1 (b)
    formula: min(t_plate_floor_basic * (1 + 0.3 * max(item.height / hg - 1, 0)), 16 [mm])
    unit: mm
    note: 3 % for each 10 % of extra depth is taken pro rata, and the cap of 16 mm after it.
    examples:
      - {given: {hg: 800 mm, k: 1, item.height: 1000 mm}, expect: {t_plate_floor: 7.525 mm},
         source: worked out separately}
      - {given: {hg: 800 mm, k: 1, item.height: 700 mm}, expect: {t_plate_floor: 7 mm},
         source: worked out separately}
      - {given: {hg: 1680 mm, k: 1, item.height: 2520 mm}, expect: {t_plate_floor: 16 mm},
         source: worked out separately}

rules:
  - id: plate-floor-positions
    clause: 8 B.6.1.1-3
    title: Plate floors stand where they are required
    when: transverse_double_bottom
    survey: true
    note: >-
      Under bulkheads, and at every frame in the strengthened bottom forward, in the engine room and under
      boiler bearers. They are advised at every frame.

  - id: plate-floor-spacing
    clause: 8 B.6.1.4
    title: Plate floor spacing, transverse framing
    for_each: girders
    when: structure.bottom_framing == "transverse" and double_floor
    note: About 3 m; taken as binding.
    require: e <= 3 [m]
    examples:
      - {given: {structure.bottom_framing: transverse, double_floor: true, e: 3 m}, status: pass}
      - {given: {structure.bottom_framing: transverse, double_floor: true, e: 3.05 m}, status: fail}

  - id: plate-floor-web
    clause: 8 B.6.2.1 (a)
    title: Plate floor web
    for_each: girders
    when: double_floor
    must_describe: {what: plate floors of the double bottom, when: structure.bottom != "single"}
    note: 8 B.7.3.4 applies it to longitudinal framing too.
    require: item.web_thickness >= t_plate_floor
    examples:
      - given: {double_floor: true, B: 10 m, k: 0.81, item.height: 960 mm, item.web_thickness: 6.5 mm}
        expect: {required: 6.678 mm}
        status: fail
        source: worked out separately
      - {given: {structure.bottom: double, double_floor: false}, expect: {undescribed: 1}}

  - id: deep-plate-floors
    clause: 8 B.6.2.1 (b)
    title: Floors much deeper than the rule's are stiffened
    when: structure.bottom != "single" and any(g.height > hg for g in girders if double_floor(g))
    survey: true
    examples:
      - given: {structure.bottom: double, B: 10 m, girders: [{name: g, role: floor, bottom: double,
                height: 900 mm}]}
        status: survey

  - id: plate-floor-stiffener
    clause: 8 B.6.2.2
    title: Floor stiffener in place of side girders
    for_each: girders
    when: double_floor and side_girders_needed == 0
    note: >-
      Each plate floor has at least one vertical stiffener. The centre girder's depth is taken as the greater
      of the rule's and the double bottom's height.
    require:
      - {title: Thickness, require: item.stiffener.web_thickness >= item.web_thickness}
      - title: Depth
        require: item.stiffener.height >= max(hg, hDB) / 15
    examples:
      - given: &flat {double_floor: true, side_girders_needed: 0, hg: 750 mm, hDB: 0.9 m,
                      item.web_thickness: 7 mm, item.stiffener.web_thickness: 8 mm,
                      item.stiffener.height: 60 mm}
        expect: {required: 60 mm}
        status: pass
        source: worked out separately
      - {given: {<<: *flat, item.stiffener.web_thickness: 6 mm}, expect: {required: 7 mm}, status: fail}
      - {given: {side_girders_needed: 1}, status: not-applicable}
      - given: {<<: *flat, item.stiffener.height: 55 mm}
        expect: {required: 60 mm}
        status: fail
        source: worked out separately

  - id: forward-floor-welding
    clause: 8 B.6.2.3
    title: Forward plate floors are welded continuously
    when: structure.bottom != "single"
    survey: true
    note: >-
      In the strengthened bottom forward, to both shell and inner bottom, with cut-outs only for welding and
      drainage.
    examples:
      - {given: {structure.bottom: double}, status: survey}

  - id: tight-floor-web
    clause: 8 B.6.3.1 (a)
    title: Tight floor or side girder web
    for_each: girders
    when: tight_bottom_web
    must_describe:
      what: tight floors of the double-bottom tanks
      when: structure.bottom != "single" and any(p.in_tank for p in plates if p.zone == "inner-bottom")
    note: 8 B.3.2.2 applies it to tight side girders.
    require: item.web_thickness >= t_plate_floor
    examples:
      - given: {item.role: side-girder, item.bottom: double, item.tight: true, B: 10 m, k: 1,
                item.height: 800 mm, item.web_thickness: 6.8 mm}
        expect: {required: 7 mm}
        status: fail
        source: worked out separately
      - {given: {item.tight: false}, status: not-applicable}
      - given: {structure.bottom: double, item.tight: false, plates: [{name: p, zone: inner-bottom,
                in_tank: true}]}
        expect: {undescribed: 1}

  - id: tight-floor-as-tank-wall
    clause: 8 B.6.3.1 (b), 6.3.2
    title: Tight floor or side girder as a tank wall
    for_each: girders
    when: tight_bottom_web
    confidence: unconfirmed
    note: Section 12 B is not in the excerpt, so the vessel states what it requires. See also 8 B.3.2.2.
    require:
      - {title: Plating, require: item.web_thickness >= item.tank_wall_thickness}
      - {title: Stiffeners, require: item.stiffener.section_modulus >= item.tank_wall_stiffener_modulus}
    examples:
      - given: &wall {tight_bottom_web: true, item.web_thickness: 8 mm, item.tank_wall_thickness: 7 mm,
                      item.stiffener.section_modulus: 30 cm3, item.tank_wall_stiffener_modulus: 20 cm3}
        status: pass
      - {given: {<<: *wall, item.tank_wall_thickness: 9 mm}, status: fail}
      - {given: {<<: *wall, item.tank_wall_stiffener_modulus: 31 cm3}, status: fail}
      - {given: {tight_bottom_web: true, item.web_thickness: 8 mm}, status: missing-data}

  - id: bracket-floor-arrangement
    clause: 8 B.6.4.1-2
    title: Bracket floors are tied to girders and side
    when: has_bracket_floor_frames
    survey: true
    note: >-
      They stand only where no plate floor is required. Their bottom and reversed frames are bracketed to the
      centre girder, the side girders and the side.

  - id: bracket-floor-brackets
    clause: 8 B.6.5.1
    title: Brackets of bracket floors
    for_each: bottom_brackets
    when: (transverse_double_bottom or has_bracket_floor_frames) and item.role == "bracket-floor"
    must_describe: {what: brackets of the bracket floors, when: has_bracket_floor_frames}
    note: The floors' depth is taken as the double bottom's height.
    require:
      - {title: Thickness, require: t >= t_plate_floor_basic}
      - {title: Width, require: item.width >= 0.75 * hg}
      - {title: Flange, when: "item.frame.span > 1 [m] or hDB > 750 [mm]", require: item.flanged}
    examples:
      - given: &bracket {transverse_double_bottom: true, item.role: bracket-floor, hg: 720 mm, k: 1, t: 7 mm,
                         item.width: 550 mm, hDB: 0.75 m, item.frame.span: 1 m, item.flanged: false}
        expect: {required: 540 mm}
        status: pass
        source: worked out separately
      - {given: {<<: *bracket, t: 6 mm}, expect: {required: 6.2 mm}, status: fail,
         source: worked out separately}
      - {given: {<<: *bracket, hDB: 0.76 m}, status: fail}
      - {given: {<<: *bracket, transverse_double_bottom: false, has_bracket_floor_frames: true, t: 6 mm},
         status: fail}
      - {given: {<<: *bracket, item.frame.span: 1.05 m}, status: fail}

  - id: bracket-floor-flats
    clause: 8 B.6.5.2
    title: Flats that carry the frames at side girders
    for_each: bottom_brackets
    when: (transverse_double_bottom or has_bracket_floor_frames) and item.role == "girder-flat"
    must_describe:
      what: flats of the bracket floors at the side girders
      when: has_bracket_floor_frames and any(double_side_girder(g) for g in girders)
    require: item.width >= item.frame.height
    examples:
      - given: {transverse_double_bottom: true, item.role: girder-flat, item.width: 90 mm,
                item.frame.height: 100 mm}
        status: fail

  - id: framing-change
    clause: 8 B.7.1
    title: Continuity where the framing system changes
    when: longitudinal_double_bottom
    survey: true
    note: The longitudinal structure carries on into the transverse, or overlaps it enough.

  - id: longitudinal-floor-spacing
    clause: 8 B.7.3.1
    title: Plate floor spacing, longitudinal framing
    for_each: girders
    when: &floor structure.bottom_framing == "longitudinal" and double_floor
    scope: [{require: frames_are_close, says: Frames over 1 m apart are taken to be webs and not frames}]
    note: As a rule; taken as binding. The spacing a is taken as that of the transverse frames.
    require: e <= 5 * item.frame_spacing
    examples:
      - given: {structure.bottom_framing: longitudinal, double_floor: true, e: 2.6 m,
                item.frame_spacing: 500 mm}
        expect: {required: 2.5 m}
        status: fail
        source: worked out separately
      - given: {structure.bottom_framing: longitudinal, double_floor: true, e: 8 m, item.frame_spacing: 2 m}
        status: out-of-scope

  - id: longitudinal-floor-positions
    clause: 8 B.7.3.2-3
    title: Plate floors under bulkheads and machinery
    when: longitudinal_double_bottom
    survey: true
    note: >-
      Under bulkheads, at every frame under the main engine, and at every second frame in the rest of the
      engine room. Forward, see 6 D.

  - id: longitudinal-floor-stiffeners
    clause: 8 B.7.3.5
    title: Floor stiffeners at the longitudinals
    for_each: girders
    when: *floor
    scope:
      - require: item.longitudinal.zone == "inner-bottom" and item.longitudinal.role == "longitudinal"
        says: The floor's `longitudinal` must be a longitudinal of the inner bottom
    note: One at each longitudinal, with the inner bottom longitudinal's scantlings.
    require:
      - {title: Spacing, require: item.stiffener.spacing <= item.longitudinal.spacing}
      - title: Depth
        require: item.stiffener.height >= min(item.longitudinal.height, 150 [mm])
      - {title: Thickness, require: item.stiffener.web_thickness >= item.longitudinal.web_thickness}
      - title: Flange
        when: item.longitudinal.flange_area > 0
        require: item.stiffener.flange_area >= item.longitudinal.flange_area
    examples:
      - given: &pair {structure.bottom_framing: longitudinal, double_floor: true,
                      item.stiffener.spacing: 500 mm, item.stiffener.height: 150 mm,
                      item.stiffener.web_thickness: 10 mm, item.stiffener.flange_area: 0 cm2,
                      item.longitudinal.spacing: 500 mm, item.longitudinal.height: 180 mm,
                      item.longitudinal.web_thickness: 10 mm, item.longitudinal.flange_area: 0 cm2}
        status: pass
      - {given: {<<: *pair, item.stiffener.height: 140 mm}, expect: {required: 150 mm}, status: fail}
      - {given: {<<: *pair, item.stiffener.height: 120 mm, item.longitudinal.height: 120 mm}, status: pass}
      - {given: {<<: *pair, item.stiffener.spacing: 1 m}, status: fail}
      - {given: {<<: *pair, item.longitudinal.zone: deck}, status: out-of-scope}
      - {given: {<<: *pair, item.stiffener.web_thickness: 9 mm}, status: fail}
      - {given: {<<: *pair, item.longitudinal.flange_area: 5 cm2}, status: fail}
      - given: {<<: *pair, item.longitudinal.zone: inner-bottom, item.longitudinal.role: frame}
        status: out-of-scope

  - id: double-bottom-side-brackets
    clause: 8 B.7.4.1
    title: Double-bottom brackets under side frames
    for_each: bottom_brackets
    when: longitudinal_double_bottom and structure.side_framing == "transverse" and item.role == "side"
    must_describe: double-bottom brackets under the side frames
    note: >-
      As thick as the fitted floors. The width of about 0.75 of the centre girder's depth is taken as binding,
      with the greater of the rule depth and the double bottom's height.
    require:
      - {title: Thickness, require: t >= item.plate_floor.web_thickness}
      - title: Width
        require: item.width >= 0.75 * max(hg, hDB)
      - {title: Flange, require: item.flanged}
    examples:
      - given: &side {longitudinal_double_bottom: true, structure.side_framing: transverse, item.role: side,
                      t: 8 mm, item.plate_floor.web_thickness: 7 mm, item.width: 600 mm, hg: 720 mm,
                      hDB: 0.8 m, item.flanged: true}
        status: pass
      - {given: {<<: *side, item.width: 590 mm}, expect: {required: 600 mm}, status: fail,
         source: worked out separately}
      - {given: {<<: *side, t: 6 mm}, status: fail}
      - {given: {<<: *side, item.flanged: false}, status: fail}

  - id: double-bottom-side-bracket-extent
    clause: 8 B.7.4.1
    title: Side brackets reach the outer longitudinals
    when: longitudinal_double_bottom and structure.side_framing == "transverse"
    survey: true
    note: There is one in line with every side frame.
    examples:
      - {given: {longitudinal_double_bottom: true, structure.side_framing: transverse}, status: survey}

  - id: centre-girder-brackets
    clause: 8 B.7.4.2
    title: Centre girder brackets between floors
    for_each: girders
    when: *floor
    note: The text is silent at exactly 2.5 m, where one is taken.
    require: item.centre_brackets >= if(e > 2.5 [m], 2, 1)
    examples:
      - given: {structure.bottom_framing: longitudinal, double_floor: true, e: 2.5 m, item.centre_brackets: 1}
        expect: {required: 1}
        status: pass
      - given: {structure.bottom_framing: longitudinal, double_floor: true, e: 2.6 m, item.centre_brackets: 1}
        expect: {required: 2}
        status: fail
