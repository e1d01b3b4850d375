inputs:
  load_line.forward_waterplane_area:
    {unit: m2, positive: true, title: Waterplane forward of L/2 at 85 % of the depth}
  load_line.oil_chemical_or_gas: {type: boolean, title: "The tanker is for oil, chemicals or gas"}

symbols:
  Cwf:
    title: Waterplane coefficient of the forward half
    clause: 39(1), 2005
    formula: load_line.forward_waterplane_area / (B * L / 2)
  Fb:
    clause: 39(1), 2005
    formula: >-
      (6075 * (L / 100) - 1875 * (L / 100)^2 + 200 * (L / 100)^3)
      * (2.08 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * L / d1)
    examples:
      - given: {L: 157.757 m, B: 25.7 m, d1: 11.645 m, Cb: 0.70063, load_line.forward_waterplane_area: 1930 m2}
        expect: {Fb: 4594.98 mm}
        tolerance: 0.002 %
        source: Catalina, as printed
      - {given: {L: 100 m, d1: 5 m, Cb: 0.5, Cwf: 0.7}, expect: {Fb: 4419.36 mm}, tolerance: 0.001 %, source: worked separately}
  gives_bow_height:
    formula: is_enclosed and at_bow and item.length >= 0.07 * L
    examples:
      - for_each: superstructures
        given: {L: 100 m, B: 16 m, item.kind: forecastle, item.length: 7 m, item.enclosed: true}
        expect: {gives_bow_height: true}
      - for_each: superstructures
        given: {L: 100 m, B: 16 m, item.kind: forecastle, item.length: 6.9 m, item.enclosed: true}
        expect: {gives_bow_height: false}
  bow_rise:
    cases:
      - when: any(gives_bow_height(s) and s.height < hs / 2 for s in superstructures)
        clause: 39(4)
        title: A very low forecastle, of which the safe side is taken
        formula: max(bow_sheer, min(bow_sheer, 0) + sum(s.height for s in superstructures if gives_bow_height(s)))
      - formula: bow_sheer + sum(h_end(s) for s in superstructures if gives_bow_height(s))
    examples:
      - given:
          {L: 100 m, B: 16 m, bow_sheer: 700 mm,
           superstructures: [{name: f, kind: forecastle, length: 8 m, height: 1 m, enclosed: true}]}
        expect: {bow_rise: 1000 mm}
      - given:
          {L: 100 m, B: 16 m, bow_sheer: 700 mm,
           superstructures: [{name: f, kind: forecastle, length: 8 m, height: 2 m, end_height: 2.4 m, enclosed: true}]}
        expect: {bow_rise: 3100 mm}

  needs_reserve:
    title: Reserve buoyancy is asked of it
    clause: 39(5), 2005
    formula: >-
      load_line.type != "A" and not unmanned_barge and not (type == "tanker" and load_line.oil_chemical_or_gas)
  F_min:
    title: Freeboard on which the reserve is based
    clause: 39(5), 2005
    formula: F_type * f30 + dF31
    unit: mm
  reserve_required:
    title: Least side area over the forward 0.15 L
    clause: 39(5), 2005
    formula: (0.15 * F_min + 4 * (L / 3 + 10)) * L / 1000
    unit: m^2
    empirical: true
  y0: {formula: "at(load_line.sheer_fore, 1)", unit: mm, title: Sheer at FP}
  y1: {formula: "at(load_line.sheer_fore, 2)", unit: mm, title: Sheer L/6 from FP}
  fall: {formula: 1 - sqrt(y1 / y0), title: L/6 as a share of the sheer parabola's length}
  mean_bow_sheer:
    title: Mean sheer over the forward 0.15 L
    unit: mm
    cases:
      - when: y0 >= y1 and y1 > 0
        title: On the parabola through both ordinates that touches the line of no sheer
        formula: y0 * (1 - 0.9 * fall + 0.27 * fall^2)
      - when: y1 >= 0 and (y1 > 0 or load_line.sheer_length >= 0.15 * L)
        title: Short or reversed sheer
        formula: min(y0, y0 / 3 + 2 * y1 / 3)
      - title: Sheer of unknown length earns nothing
        formula: min(y0, y1, 0)
    examples:
      - given: {load_line.sheer_fore: [900 mm, 400 mm, 100 mm]}
        expect: {mean_bow_sheer: 657 mm}
        source: worked separately, as 900 (1 - 0.7³) / 0.9
      - {given: {L: 100 m, load_line.sheer_fore: [900 mm, 0 mm, 0 mm]}, expect: {mean_bow_sheer: 0 mm}}
      - given: {L: 100 m, load_line.sheer_fore: [900 mm, 0 mm, 0 mm], load_line.sheer_length: 15 m}
        expect: {mean_bow_sheer: 300 mm}
      - title: Sheer that falls toward the stem counts as at FP
        given: {L: 100 m, load_line.sheer_fore: [300 mm, 310 mm, 100 mm]}
        expect: {mean_bow_sheer: 300 mm}
  bow_area:
    title: Side area added by sheer, forecastle and trim
    formula: >-
      0.15 * L * (mean_bow_sheer - 0.85 * load_line.bow_trim)
      + sum(min(s.length, 0.15 * L) * s.height for s in superstructures if is_enclosed(s) and at_bow(s))
    unit: m^2
  reserve_area:
    title: Side area at the assigned freeboard
    clause: 39(5), 2005
    formula: 0.15 * L * (assigned_freeboard - dF32) + bow_area
    unit: m^2
  reserve_area_at_minimum:
    title: Side area at the least summer freeboard
    clause: 39(5), 2005
    formula: 0.15 * L * (summer_freeboard - dF32) + bow_area
    unit: m^2
  freeboard_for_reserve_buoyancy:
    title: Summer freeboard that gives the reserve
    clause: 39(5), 2005
    formula: max(summer_freeboard, ceil((reserve_required - bow_area) / (0.15 * L) + dF32, 1 [mm]))
    unit: mm

rules:
  - id: bow-height
    scope:
      - require: Cwf <= 1
        says: The forward waterplane is larger than the rectangle round it
    examples:
      - {given: {Fb: 4595 mm, assigned_freeboard: 2386 mm, dF32: 0 mm, bow_rise: 0 mm}, status: fail}
      - given: {Fb: 4000 mm, assigned_freeboard: 1550 mm, dF32: 50 mm, bow_rise: 2700 mm,
          load_line.bow_trim: 200 mm, summer_freeboard: 1400 mm}
        expect: {actual: 4000 mm, freeboard_for_bow_height: 1550 mm}
        status: pass
        tolerance: 0.001 %
      - {given: {type: barge, load_line.unmanned: true}, status: not-applicable}
      - title: An open forecastle does not count
        given:
          {L: 101 m, B: 16 m, Fb: 4500 mm, assigned_freeboard: 2200 mm, dF32: 0 mm, bow_sheer: 0 mm,
           superstructures: [{name: f, kind: forecastle, length: 8 m, height: 2.3 m, enclosed: false}]}
        expect: {actual: 2200 mm}
        status: fail
      - {given: {bow_height: 5 m, Fb: 4 m, Cwf: 1.01}, status: out-of-scope}
  - {id: open-forecastle, remove: true}
  - id: reserve-buoyancy
    clause: 39(5), 2005
    title: Reserve buoyancy forward
    when: needs_reserve
    require: reserve_area >= reserve_required
    note: freeboard_for_reserve_buoyancy meets it.
    examples:
      - given:
          {type: cargo, load_line.type: B, L: 120 m, B: 18 m, F_min: 2000 mm, assigned_freeboard: 1550 mm,
           dF32: 50 mm, load_line.sheer_fore: [0 mm, 0 mm, 0 mm],
           superstructures: [{name: f, kind: forecastle, length: 30 m, height: 2 m, enclosed: true}]}
        expect: {actual: 63 m2, required: 60 m2}
        status: pass
        source: worked separately
      - given:
          {type: cargo, load_line.type: B-60, L: 120 m, F_min: 2000 mm, assigned_freeboard: 3400 mm, dF32: 0 mm,
           load_line.bow_trim: 200 mm, load_line.sheer_fore: [0 mm, 0 mm, 0 mm], superstructures: []}
        expect: {actual: 58.14 m2}
        status: fail
        source: worked separately
      - {given: {type: tanker, load_line.type: B, load_line.oil_chemical_or_gas: true}, status: not-applicable}
      - {given: {type: tanker, load_line.type: A}, status: not-applicable}
      - {given: {type: barge, load_line.type: B, load_line.unmanned: true}, status: not-applicable}

report:
  - {symbol: reserve_required, when: needs_reserve}
  - {symbol: reserve_area_at_minimum, when: needs_reserve}
  - {symbol: freeboard_for_reserve_buoyancy, when: needs_reserve}
