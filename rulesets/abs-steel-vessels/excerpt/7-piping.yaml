chapter: Bilge system and piping

inputs:
  pipes[]: {title: Steel pipes}
  pipes[].service:
    choices:
      [superheated-steam, hydraulic-oil, lubricating-oil, refrigerant, closed-feed-water, saturated-steam, fresh-water,
       compressed-air, fuel-oil, open-feed-water, blowdown, cargo-oil, cargo-heating-coil, sea-water]
    title: What it carries; bilge and ballast lines carry sea water
  pipes[].nominal_size: {type: integer, positive: true, title: Its DN}
  pipes[].outside_diameter: {unit: mm, positive: true}
  pipes[].wall_thickness: {unit: mm, positive: true}
  pipes[].pressure: {unit: bar, min: 0, title: Design pressure}
  pipes[].allowable_stress: {unit: N/mm^2, positive: true}
  pipes[].joint_factor: {positive: true, max: 1, title: "Joint efficiency, 1 for seamless pipe"}
  pipes[].straight: {type: boolean, default: false, title: It has no bends}
  pipes[].bend_radius: {unit: mm, positive: true, title: Radius of its tightest bend}
  pipes[].mill_tolerance: {unit: "%", min: 0, max: 50, title: How much thinner than nominal its wall may be made}
  pipes[].wall_column: {choices: [A, B, C, D, E], clause: 4-6-2 Table 4, title: "Its column, from the rules"}
  bilge_system.main: {of: pipes, title: The bilge main}
  bilge_spaces[]: {title: Compartments with bilge suctions}
  bilge_spaces[].length: {unit: m, positive: true}
  bilge_spaces[].suctions: {type: integer, min: 1, title: Number of equal branch suctions}
  bilge_spaces[].pipe: {of: pipes, title: The pipe of each branch}
  bilge_pumps[]: {title: Bilge pumps}
  bilge_pumps[].capacity: {unit: m^3/h, positive: true}
  machinery.ballast_pumps: {type: integer, min: 0, title: "Number of ballast pumps, which may also serve the bilge"}
  machinery.power: {unit: kW, positive: true, title: Installed propulsion power}
  service_fuels[]: {title: Each type of fuel that propulsion and vital systems need}
  service_fuels[].density: {unit: t/m^3, positive: true}
  service_fuels[].engine_consumption: {unit: g/(kW*h), min: 0, title: "Of the main engines at MCR, or 0 if they do not burn it"}
  service_fuels[].generator_consumption: {unit: g/(kW*h), min: 0, title: "Of the generators, or 0 if they do not burn it"}
  service_fuels[].generator_power: {unit: kW, min: 0, title: Power of the generators' engines at sea}
  service_fuels[].service_tanks: {type: integer, min: 0, title: Number of its service tanks}
  service_fuels[].service_tank_volume: {unit: m^3, positive: true, title: Volume of the smallest of them}

tables:
  corrosion_allowances:
    title: Corrosion allowance of steel pipe
    clause: 4-6-2 Table 3
    columns: [service, "c [mm]"]
    rows:
      - [superheated-steam, 0.3]
      - [hydraulic-oil, 0.3]
      - [lubricating-oil, 0.3]
      - [refrigerant, 0.3]
      - [closed-feed-water, 0.5]
      - [saturated-steam, 0.8]
      - [fresh-water, 0.8]
      - [compressed-air, 1.0]
      - [fuel-oil, 1.0]
      - [open-feed-water, 1.5]
      - [blowdown, 1.5]
      - [cargo-oil, 2.0]
      - [cargo-heating-coil, 2.0]
      - [sea-water, 3.0]
    totals:
      - {superheated-steam: 1, hydraulic-oil: 1, lubricating-oil: 1, refrigerant: 1, closed-feed-water: 1,
         saturated-steam: 1, fresh-water: 1, compressed-air: 1, fuel-oil: 1, open-feed-water: 1, blowdown: 1,
         cargo-oil: 1, cargo-heating-coil: 1, sea-water: 1}
      - 15.3
  least_walls:
    title: Least wall of steel pipe
    clause: 4-6-2 Table 4
    note: The source lacks the key to the columns.
    columns: [DN, "outside [mm]", "A [mm]", "B [mm]", "C [mm]", "D [mm]", "E [mm]"]
    rows:
      - [6, 10.2, 1.6, "-", "-", "-", "-"]
      - [8, 13.5, 1.8, "-", "-", "-", "-"]
      - [10, 17.2, 1.8, "-", "-", "-", "-"]
      - [15, 21.3, 2.0, 2.8, "-", "-", "-"]
      - [20, 26.9, 2.0, 2.8, "-", "-", "-"]
      - [25, 33.7, 2.0, 3.2, 4.2, 6.3, 6.3]
      - [32, 42.4, 2.3, 3.5, 4.2, 6.3, 6.3]
      - [40, 48.3, 2.3, 3.5, 4.2, 6.3, 6.3]
      - [50, 60.3, 2.3, 3.8, 4.2, 6.3, 6.3]
      - [65, 76.1, 2.6, 4.2, 4.2, 6.3, 7.0]
      - [80, 88.9, 2.9, 4.2, 4.2, 7.1, 7.6]
      - [90, 101.6, 2.9, 4.5, 4.5, 7.1, 8.1]
      - [100, 114.3, 3.2, 4.5, 4.5, 8.0, 8.6]
      - [125, 139.7, 3.6, 4.5, 4.5, 8.0, 9.5]
      - [150, 168.3, 4.0, 4.5, 4.5, 8.8, 11.0]
    totals: [816, 962.7, 37.3, 46, 43.2, 70.5, 77]

symbols:
  Do: {read: item.outside_diameter, unit: mm}
  wall: {read: item.wall_thickness, unit: mm}
  bore: {title: Inside diameter, formula: Do - 2 * wall, unit: mm}
  main_bore: {title: Bore of the bilge main, formula: bore(bilge_system.main), unit: mm}
  d_main:
    title: Required bore of the bilge main
    clause: 4-6-4/5.3.1
    formula: 25 + 1.68 * sqrt(L * (B + D))
    unit: mm
    empirical: true
  d_branch:
    title: Required bore of a single branch
    clause: 4-6-4/5.3.1(d)
    formula: 25 + 2.16 * sqrt(item.length * (B + D))
    unit: mm
    empirical: true
    note: The rule is recalled as needing no more than 100 mm; that relief is not taken.
  V_engine:
    title: Fuel for 8 h of the main engines
    clause: 4-6-4/13.5.1(d)
    formula: 8 [h] * machinery.power * item.engine_consumption / item.density
    unit: m^3

rules:
  - id: bilge-main
    clause: 4-6-4/5.3.1
    title: Bore of the bilge main
    scope:
      - {require: bilge_system.main.service == "sea-water", says: A bilge line's service must be sea-water}
    require: main_bore >= d_least
    symbols:
      d_least:
        formula: d_main
        unit: mm
        doubt:
          says: The rule is recalled as asking for at least 63 mm.
          formula: max(d_main, 63 [mm])
    examples:
      - given: {main_bore: 200 mm, d_main: 150 mm, bilge_system.main: a, pipes: [{name: a, service: fresh-water}]}
        status: out-of-scope
      - given:
          {L: 100 m, B: 16 m, D: 9 m, bilge_system.main: a, pipes: [{name: a, outside_diameter: 120 mm, wall_thickness: 6 mm}]}
        expect: {actual: 108 mm, required: 109 mm}
        status: fail
      - {given: {d_main: 50 mm, main_bore: 70 mm}, safer: true, expect: {required: 63 mm}, status: pass}

  - id: bilge-branches
    clause: 4-6-4/5.3.1(d)
    title: Bore of each bilge branch
    for_each: bilge_spaces
    must_describe: a compartment with a bilge suction
    scope:
      - {require: item.pipe.service == "sea-water", says: A bilge line's service must be sea-water}
    require: bore(item.pipe) >= max(d_branch / sqrt(item.suctions), 50 [mm])
    note: The least bore of 50 mm is asked of each suction.
    examples:
      - given:
          {d_branch: 60 mm, item.suctions: 1, item.pipe: a,
           pipes: [{name: a, service: fresh-water, outside_diameter: 88.9 mm, wall_thickness: 5 mm}]}
        status: out-of-scope
      - given: {B: 16 m, D: 9 m, item.length: 25 m, item.suctions: 2, bore: 60 mm, item.pipe: a, pipes: [{name: a}]}
        expect: {required: 55.8614 mm}
        status: pass
      - given: {d_branch: 60 mm, item.suctions: 4, bore: 40 mm, item.pipe: a, pipes: [{name: a}]}
        expect: {required: 50 mm}

  - id: bilge-pumps
    clause: 4-6-4/5.3.2
    title: Capacity of each bilge pump
    for_each: bilge_pumps
    must_describe: a bilge pump
    require: item.capacity >= max(Q_rule, Q_fitted)
    note: The second flow is the thesis's. The rule is recalled as looking only at the required bore.
    symbols:
      Q_rule: {formula: 5.66 * d_main^2 / 1000, unit: m^3/h, empirical: true}
      Q_fitted: {title: Flow at 2 m/s in the fitted main, formula: "2 [m/s] * pi / 4 * main_bore^2", unit: m^3/h}
    examples:
      - given: {d_main: 100 mm, main_bore: 120 mm, item.capacity: 70 m3/h}
        expect: {Q_rule: 56.6 m3/h, required: 81.4301 m3/h}
        status: fail

  - id: ballast-pumps
    clause: 4-6-4/7
    title: Number of ballast pumps
    require: machinery.ballast_pumps >= 2
    examples:
      - {given: {machinery.ballast_pumps: 1}, expect: {required: 2}, status: fail}

  - id: pipe-wall
    clause: 4-6-2/5.1
    title: Pipe wall for the pressure
    for_each: pipes
    must_describe: a pipe
    require: wall >= (t0 + bending + lookup(corrosion_allowances, item.service)) / (1 - item.mill_tolerance)
    symbols:
      t0:
        title: Wall for the pressure alone
        formula: item.pressure * Do / (20 * item.allowable_stress * item.joint_factor + item.pressure)
        unit: mm
        empirical: true
      bending: {title: Allowance for bends, formula: "if(item.straight, 0, 0.4 * Do / item.bend_radius * t0)", unit: mm}
    examples:
      - given:
          {item.service: fuel-oil, item.pressure: 40 bar, Do: 100 mm, item.allowable_stress: 100 N/mm2,
           item.joint_factor: 0.8, item.bend_radius: 200 mm, item.mill_tolerance: 10 %, wall: 4 mm}
        expect: {required: 4.36314 mm}
        status: fail

  - id: pipe-least-wall
    clause: 4-6-2 Table 4
    title: Least pipe wall
    for_each: pipes
    scope:
      - require: Do <= 1.05 * lookup(least_walls, item.nominal_size, "outside")
        says: The pipe is over 5 % wider than the table's pipe of its nominal size
    require: wall >= lookup(least_walls, item.nominal_size, column)
    symbols:
      column:
        formula: item.wall_column
        doubt:
          says: The key is recalled as putting bilge, ballast and sea water lines in column B at least.
          formula: if(item.service == "sea-water" and item.wall_column == "A", "B", item.wall_column)
    examples:
      - {given: {item.nominal_size: 50, Do: 64 mm, wall: 4 mm, item.wall_column: B}, status: out-of-scope}
      - given: &pipe {item.nominal_size: 50, item.wall_column: A, item.service: sea-water, wall: 3 mm}
        expect: {required: 2.3 mm}
        status: pass
      - {given: *pipe, safer: true, expect: {required: 3.8 mm}, status: fail}
      - {given: {item.nominal_size: 10, item.wall_column: D, wall: 9 mm}, status: out-of-scope}
      - {given: {item.nominal_size: 200, item.wall_column: A, wall: 9 mm}, status: out-of-scope}

  - id: service-tanks
    clause: 4-6-4/13.5.1(d)
    title: Fuel service tanks
    for_each: service_fuels
    must_describe: [{what: a fuel that the main engines burn, matching: item.engine_consumption > 0}]
    require:
      - {title: Volume of each, require: item.service_tank_volume >= V_engine + V_generators}
      - {title: Number, require: item.service_tanks >= 2}
    symbols:
      V_generators:
        formula: 8 [h] * item.generator_power * item.generator_consumption / item.density
        unit: m^3
    examples:
      - {given: {item.engine_consumption: 0 g/(kW*h)}, expect: {undescribed: 1}}
      - {given: {item.engine_consumption: 180 g/(kW*h)}, expect: {undescribed: 0}}
      - given:
          {machinery.power: 5000 kW, item.engine_consumption: 180 g/(kW*h), item.generator_power: 500 kW,
           item.generator_consumption: 200 g/(kW*h), item.density: 0.8 t/m3, item.service_tanks: 2,
           item.service_tank_volume: 11 m3}
        expect: {V_engine: 9 m3, V_generators: 1 m3}
        status: pass
      - {given: {V_engine: 9 m3, V_generators: 1 m3, item.service_tanks: 1, item.service_tank_volume: 11 m3}, status: fail}

report:
  - d_main
  - {symbol: d_branch, for_each: bilge_spaces}
  - {symbol: V_engine, for_each: service_fuels}
