chapter: II-2, carbon dioxide for machinery spaces

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  fire.machinery_system: {choices: [co2, other], title: The fixed system of the machinery spaces}
  co2.space_volume: {unit: m3, positive: true, title: "The largest protected space, without its upper casing"}
  co2.space_volume_with_casing: {unit: m3, positive: true, title: The same space with its casing}
  co2.cylinders: {type: integer, min: 0, title: Cylinders for that space}
  co2.cylinder_mass: {unit: kg, positive: true, title: Gas in one cylinder}
  co2.discharge_rate: {unit: kg/min, positive: true, title: Mean rate that the piping delivers}
  co2.pipes[]: {title: Sizes of steel pipe}
  co2.pipes[].nominal_size: {unit: mm, positive: true, title: Its nominal size (DN)}
  co2.pipes[].wall: {unit: mm, positive: true, title: Its wall thickness}
  co2.pipes[].column: {choices: [A, B], default: A, title: Its column of the table; A is the thicker}

tables:
  co2_walls:
    title: Least wall of steel pipe for carbon dioxide
    clause: ABS 4-7-3/Table 2
    note: >-
      The source gives no key to the columns. As recalled, A runs from the cylinders to the distribution
      valves, and B from there to the nozzles.
    columns: ["size [mm]", "A [mm]", "B [mm]"]
    rows: [[15, 2.8, 2.6], [20, 2.8, 2.6], [25, 4.0, 3.2], [32, 4.0, 3.2], [40, 4.0, 3.2], [50, 4.5, 3.6],
      [65, 5.0, 3.6], [80, 5.5, 4.0], [90, 6.3, 4.0], [100, 7.1, 4.5], [125, 8.0, 5.0], [150, 8.8, 5.6]]
    totals: [792, 62.8, 45.1]

symbols:
  has_co2: {formula: fire.machinery_system == "co2"}
  co2_gas_volume:
    title: Free gas required
    clause: ABS 4-7-3/3.3.2
    formula: max(0.4 * co2.space_volume, 0.35 * co2.space_volume_with_casing)
    unit: m^3
  co2_mass:
    title: Mass of gas required
    clause: ABS 4-7-3/3.3.3
    formula: co2_gas_volume / 0.56 [m^3/kg]
    unit: kg
  co2_cylinders:
    title: Cylinders required
    formula: ceil(co2_mass / co2.cylinder_mass)
  co2_discharge_rate:
    title: Least mean rate of discharge
    clause: ABS 4-7-3/3.3.4
    formula: 0.85 * co2_cylinders * co2.cylinder_mass / 2 [min]
    unit: kg/min
    note: On the gas in the required cylinders, which is a little more than the required mass.

rules:
  - id: other-fixed-system
    clause: II-2/10
    title: A fixed system that is not carbon dioxide
    when: not has_co2
    out_of_scope: Only carbon dioxide systems are encoded
    examples:
      - {given: {fire.machinery_system: other}, status: out-of-scope}
  - id: co2-quantity
    clause: ABS 4-7-3/3.3.2
    title: Carbon dioxide carried
    when: has_co2
    require: co2.cylinders * co2.cylinder_mass >= co2_mass
    examples:
      - given:
          fire.machinery_system: co2
          co2: {space_volume: 5401 m3, space_volume_with_casing: 5401 m3, cylinders: 86, cylinder_mass: 45 kg}
        expect: {required: 3857.86 kg, co2_cylinders: 86}
        status: pass
        source: Catalina
      - given:
          fire.machinery_system: co2
          co2: {space_volume: 1000 m3, space_volume_with_casing: 1600 m3, cylinders: 22, cylinder_mass: 45 kg}
        expect: {required: 1000 kg}
        status: fail
  - id: co2-discharge
    clause: ABS 4-7-3/3.3.4
    title: Rate of discharge
    when: has_co2
    require: co2.discharge_rate >= co2_discharge_rate
    examples:
      - given: {has_co2: true, co2_mass: 3857.86 kg, co2: {cylinder_mass: 45 kg, discharge_rate: 1600 kg/min}}
        expect: {required: 1644.75 kg/min}
        status: fail
  - id: co2-pipe-wall
    clause: ABS 4-7-3/Table 2
    title: Wall of a carbon dioxide pipe
    for_each: co2.pipes
    when: has_co2
    must_describe: a carbon dioxide pipe
    symbols:
      least_wall:
        formula: lookup(co2_walls, item.nominal_size, item.column)
        unit: mm
        doubt:
          says: The key to the table's columns is missing, so the thicker column may apply.
          formula: lookup(co2_walls, item.nominal_size, "A")
    require: item.wall >= least_wall
    examples:
      - {given: &thin {has_co2: true, item.nominal_size: 100 mm, item.wall: 5 mm, item.column: B}, status: pass}
      - {given: *thin, safer: true, expect: {required: 7.1 mm}, status: fail}
      - {given: {has_co2: true, item.nominal_size: 200 mm, item.wall: 9 mm}, status: out-of-scope}
  - id: co2-room
    clause: ABS 4-7-3/3.1.6(b), 3.1.9
    title: Carbon dioxide room and release stations
    when: has_co2
    survey: true
    note: >-
      Two release stations. The room lies outside the protected space and aft of the collision bulkhead, is
      rated as a control station, and has 6 air changes an hour unless it is entered from the open deck.

report:
  - {symbol: co2_gas_volume, when: has_co2}
  - {symbol: co2_mass, when: has_co2}
  - {symbol: co2_cylinders, when: has_co2}
  - {symbol: co2_discharge_rate, when: has_co2}
