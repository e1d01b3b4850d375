chapter: Section 8 B.4 and B.5, inner bottom, tanks and sea chests

inputs:
  plates[].ceiling: {type: boolean, title: This inner bottom plating is covered by a ceiling}
  double_bottom_fuels[]: {title: Fuels carried in the double bottom}
  double_bottom_fuels[].flash_point: {unit: degC, title: Its closed-cup flash point}
  sea_chests.construction:
    choices: [none, unstiffened, stiffened]
    title: Whether there are sea chests and whether any has stiffeners
  sea_chests.valve_pressure: {unit: bar, min: 0, title: Highest setting of their safety valves; 0 if none}
  sea_chest_coolers[]: {title: Coolers in sea chests}
  sea_chest_coolers[].anodes: {choices: [zinc, aluminium, other, none], title: The anodes in its sea chest}
  sea_chest_coolers[].plating_current: {unit: mA/m^2, min: 0, title: Protective current on the coated plating}
  sea_chest_coolers[].cooler_current: {unit: mA/m^2, min: 0, title: Protective current on the cooling surface}

symbols:
  overflow_head:
    title: Height of the overflow above the inner bottom
    clause: 8 B.4.1
    unit: m
    cases:
      - {when: item.in_tank, formula: item.tank.overflow_top - hDB}
      - formula: 0
  p_inner_bottom_plating:
    title: Design pressure on the inner bottom plating
    clause: 8 B.4.1
    formula: max(10 * (T - hDB), 10 * overflow_head, p_hold)
    unit: kN/m^2
    empirical: true
    confidence: repaired
    note: Its unit is printed as kN; it is kN/m2.
    examples:
      - given: {T: 4 m, hDB: 0.8 m, item.in_tank: false, item.under_hold: false}
        expect: {p_inner_bottom_plating: 32 kN/m2}
        source: worked out separately
      - given: {T: 4 m, hDB: 0.8 m, item.in_tank: true, item.tank.overflow_top: 5.2 m, p_hold: 40 kN/m2}
        expect: {p_inner_bottom_plating: 44 kN/m2}
        source: worked out separately
      - given: {T: 4 m, hDB: 0.8 m, item.in_tank: false, p_hold: 40 kN/m2}
        expect: {p_inner_bottom_plating: 40 kN/m2}
        source: worked out separately
  t_inner_bottom:
    title: Rule thickness of the inner bottom
    clause: 8 B.4.1
    formula: 1.1 * a * sqrt(p_inner_bottom_plating * k) + tK
    unit: mm
    empirical: true
  p_sea_chest:
    title: Design pressure of a sea chest
    clause: 8 B.5.2.1
    formula: max(sea_chests.valve_pressure, 2 [bar])
    unit: bar

rules:
  - id: inner-bottom-plating
    clause: 8 B.4.1
    title: Inner bottom plating
    for_each: plates
    when: item.zone == "inner-bottom"
    must_describe: {what: inner bottom plating, when: structure.bottom != "single"}
    require: t >= t_inner_bottom
    examples:
      - given: {item.zone: inner-bottom, a: 0.6 m, p_inner_bottom_plating: 49 kN/m2, k: 0.81, tK: 1.5 mm,
                t: 6 mm}
        expect: {required: 5.658 mm}
        status: pass
        source: worked out separately
      - {given: {item.zone: inner-bottom, t_inner_bottom: 6.1 mm, t: 6 mm}, status: fail}
      - {given: {structure.bottom: double, item.zone: bottom}, expect: {undescribed: 1}}

  - id: inner-bottom-without-ceiling
    clause: 8 B.4.2
    title: Inner bottom plating without a ceiling
    for_each: plates
    when: item.zone == "inner-bottom" and not item.ceiling
    require: t >= t_inner_bottom + 2 [mm]
    examples:
      - given: {item.zone: inner-bottom, item.ceiling: false, t_inner_bottom: 5.5 mm, t: 7 mm}
        expect: {required: 7.5 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: inner-bottom, item.ceiling: true}, status: not-applicable}

  - id: fuel-flash-point
    clause: 8 B.5.1.1
    title: Flash point of fuel in the double bottom
    for_each: double_bottom_fuels
    when: structure.bottom != "single"
    require: item.flash_point > 60 [degC]
    examples:
      - {given: {structure.bottom: double, item.flash_point: 60 degC}, status: fail}
      - {given: {structure.bottom: both, item.flash_point: 61 degC}, status: pass}

  - id: oil-tank-arrangement
    clause: 8 B.5.1.2-4
    title: Oil tanks in the double bottom are well arranged
    when: structure.bottom != "single"
    survey: true
    note: >-
      Lubricating oil circulating tanks are kept off the shell where practicable. Fuel tanks are separated
      from others by 12 A.5, and their pipes follow 21 D; neither is in the excerpt.
    examples:
      - {given: {structure.bottom: double}, status: survey}

  - id: sea-chest-plating
    clause: 8 B.5.2.1
    title: Sea chest plating
    for_each: plates
    when: item.zone == "sea-chest"
    must_describe: {what: sea chest plating, when: sea_chests.construction != "none"}
    symbols:
      t_min: {formula: 12 * a * sqrt(p_sea_chest * k) + tK, unit: mm, empirical: true}
    require: t >= t_min
    examples:
      - given: {item.zone: sea-chest, a: 0.5 m, sea_chests.valve_pressure: 4 bar, k: 0.81, tK: 1.5 mm,
                t: 12 mm}
        expect: {required: 12.3 mm}
        status: fail
        source: worked out separately
      - given: {item.zone: sea-chest, a: 0.5 m, sea_chests.valve_pressure: 0 bar, k: 1, tK: 1.5 mm, t: 10 mm}
        expect: {required: 9.985 mm}
        status: pass
        source: worked out separately
      - {given: {sea_chests.construction: unstiffened, item.zone: bottom}, expect: {undescribed: 1}}

  - id: sea-chest-stiffeners
    clause: 8 B.5.2.2
    title: Sea chest stiffeners
    for_each: stiffeners
    when: item.zone == "sea-chest"
    must_describe: {what: sea chest stiffeners, when: sea_chests.construction == "stiffened"}
    symbols:
      W_min: {formula: k * 56 * a * p_sea_chest * l^2, unit: cm^3, empirical: true}
    require: W >= W_min
    examples:
      - given: {item.zone: sea-chest, a: 0.4 m, l: 0.8 m, sea_chests.valve_pressure: 3 bar, k: 0.78,
                W: 33 cm3}
        expect: {required: 33.546 cm3}
        status: fail
        source: worked out separately
      - {given: {sea_chests.construction: stiffened, item.zone: bottom}, expect: {undescribed: 1}}

  - id: sea-inlet-gratings
    clause: 8 B.5.2.3
    title: Sea inlets have gratings
    survey: true

  - id: sea-chest-anodes
    clause: 8 B.5.2.4
    title: Anodes in a sea chest with a cooler
    for_each: sea_chest_coolers
    when: &chests sea_chests.construction != "none"
    require: item.anodes in ["zinc", "aluminium"]
    examples:
      - {given: {sea_chests.construction: stiffened, item.anodes: zinc}, status: pass}
      - {given: {sea_chests.construction: stiffened, item.anodes: aluminium}, status: pass}
      - {given: {sea_chests.construction: unstiffened, item.anodes: none}, status: fail}

  - id: sea-chest-current
    clause: 8 B.5.2.4
    title: Protective current in a sea chest with a cooler
    for_each: sea_chest_coolers
    when: *chests
    symbols:
      current_unit:
        title: The unit of the required current densities
        formula: 1 [uA/m^2]
        unit: mA/m^2
        doubt:
          says: 8 B.5.2.4 prints microamperes. Such protection usually takes milliamperes, 1000 times as much.
          formula: 1 [mA/m^2]
    require:
      - {title: Coated plating, require: item.plating_current >= 30 * current_unit}
      - {title: Cooling surface, require: item.cooler_current >= 180 * current_unit}
    examples:
      - given: &cooler {sea_chests.construction: stiffened, item.plating_current: 40 mA/m2,
                        item.cooler_current: 100 mA/m2}
        expect: {required: 0.18 mA/m2}
        status: pass
      - {given: *cooler, safer: true, expect: {required: 180 mA/m2}, status: fail}
      - {given: {<<: *cooler, item.plating_current: 0.02 mA/m2}, expect: {required: 0.03 mA/m2}, status: fail}
