format: 1
id: estimate-systems
edition: "1"
title: Estimates for mooring, the chain locker and piping
source: >-
  The formulas that Martín Algorta works in "Buque granelero 25000 DWT" (thesis, 2015). He credits the chain
  locker to Lloyd's Register and the ballast pipe to NKK; neither text was read.
notice: >-
  Estimates for early design, not requirements. The source states no range of validity for any of them.
  Doubt: the smaller wind coefficient, printed for berthing, is probably for a head wind, so the line load
  is also given with the larger one.
confidence: repaired
not_covered:
  - waves, passing ships, shallow water and a current from abeam
  - the uneven share of the load among mooring lines
  - a pump's suction head, and pipes that flow at different speeds

inputs:
  propeller.diameter: {unit: m, positive: true, title: Diameter of the propeller}
  mooring.wetted_area: {unit: m2, positive: true, title: Wetted area at the draught in question}
  mooring.lateral_area: {unit: m2, positive: true, title: Side area under water at that draught}
  mooring.safety_factor: {min: 1, title: Factor on the load in a line}
  mooring.cases[]: {title: The cases to work out}
  mooring.cases[].manoeuvre: {choices: [moored, berthing], title: Whether she lies at the quay or comes alongside}
  mooring.cases[].wind_area: {unit: m2, min: 0, title: Area that the wind meets}
  mooring.cases[].wind_speed: {unit: m/s, min: 0, title: Speed of the wind}
  mooring.cases[].current_speed: {unit: m/s, min: 0, title: Speed of the current along the ship}
  mooring.cases[].sideways_speed: {unit: m/s, min: 0, title: "Her own speed sideways, when berthing"}
  mooring.cases[].lines: {type: integer, min: 1, title: Lines that share the load}
  mooring.cases[].line_angle: {unit: deg, min: 0, max: 89, title: Their angle to the quay}
  anchoring.chain_diameter: {unit: mm, positive: true, title: Diameter of the chain}
  anchoring.chain_length: {unit: m, positive: true, title: Length of all the chain}
  ballast.largest_tank: {unit: m3, positive: true, title: Volume of the largest ballast tank}
  pipe_runs[]: {title: Runs of pipe whose pump head is wanted}
  pipe_runs[].static_head: {unit: m, title: Height of the outlet above the suction}
  pipe_runs[].velocity: {unit: m/s, positive: true, title: Speed of the flow}
  pipe_runs[].fittings[]: {title: Its valves and bends}
  pipe_runs[].fittings[].loss_coefficient: {min: 0, title: K of one}
  pipe_runs[].fittings[].count: {type: integer, min: 0, title: How many}
  pipe_runs[].pipes[]: {title: Its straight pipes}
  pipe_runs[].pipes[].friction_factor: {positive: true, title: Darcy's friction factor}
  pipe_runs[].pipes[].length: {unit: m, positive: true, title: Length}
  pipe_runs[].pipes[].bore: {unit: mm, positive: true, title: Inside diameter}

symbols:
  A: {read: item.wind_area, unit: m^2}
  Va: {read: item.wind_speed, unit: m/s}
  Vw: {read: item.current_speed, unit: m/s}
  Vs: {read: item.sideways_speed, unit: m/s}
  Aw: {read: mooring.wetted_area, unit: m^2}
  As: {read: mooring.lateral_area, unit: m^2}
  Dp: {read: propeller.diameter, unit: m}
  Ka_moored: {title: Wind coefficient when moored, formula: 0.0735}
  Ka:
    title: Wind coefficient
    formula: if(item.manoeuvre == "moored", Ka_moored, 0.0429)
    doubt:
      says: >-
        As recalled, 0.0735 is for a beam wind on the side area and 0.0429 for a head wind on the front area,
        whatever the manoeuvre. The force is taken as acting from abeam, so the first is safer.
      formula: Ka_moored
  wind_force:
    title: Wind, from abeam
    formula: Ka * A * Va^2
    unit: kgf
    empirical: true
    note: The source states no range.
  friction_force:
    title: Current on the hull, lengthwise
    formula: 0.1212 * Aw * (Vw^2 + 0.33 * Vw)
    unit: kgf
    empirical: true
    note: The source states no range. It prints a product in the bracket, but works the sum.
  propeller_force:
    title: Current on the propeller, lengthwise
    formula: 26.4 * Dp^2 * Vw^2
    unit: kgf
    empirical: true
    note: The source states no range.
  form_force:
    title: Water against her side, as she moves sideways
    unit: kgf
    empirical: true
    note: The source states no range.
    cases:
      - {when: item.manoeuvre == "berthing", formula: 73.2 * As * Vs^2}
      - {title: moored, formula: 0}
  lengthwise_force: {formula: friction_force + propeller_force, unit: kgf}
  resultant:
    title: Resultant on the ship
    formula: sqrt(lengthwise_force^2 + (wind_force + form_force)^2)
    unit: tf
  line_share:
    title: Load in a line over the resultant
    formula: mooring.safety_factor / (item.lines * cos(item.line_angle))
    scope:
      - require: item.line_angle >= 45 [deg]
        says: Under 45° to the quay, the cosine understates the load from abeam; the source works only 45° and 60°
    examples:
      - for_each: mooring.cases
        given: {mooring.safety_factor: 3, item.lines: 4, item.line_angle: 44 deg, resultant: 10 tf}
        expect: {line_share: 1.042623, line_load: out-of-scope}
      - for_each: mooring.cases
        given: {mooring.safety_factor: 3, item.lines: 4, item.line_angle: 46 deg, resultant: 10 tf}
        expect: {line_load: computed}
  line_load:
    title: Load in one line, with its safety factor
    formula: line_share * resultant
    unit: tf
    note: The source states no range. The formula is inferred from its worked values.
    examples:
      - for_each: mooring.cases
        source: Catalina berthing, by a separate script
        given:
          {item.manoeuvre: berthing, A: 591 m2, Va: 15 m/s, Vw: 1.03 m/s, Vs: 0.167 m/s, Aw: 5197 m2, As: 940 m2,
           Dp: 5.402 m, mooring.safety_factor: 3.8, item.lines: 4, item.line_angle: 45 deg}
        expect:
          {wind_force: 5704.63 kgf, friction_force: 882.331 kgf, form_force: 1918.99 kgf,
           propeller_force: 817.311 kgf, line_load: 10.4938 tf, line_load_safer: 15.87421 tf}
      - for_each: mooring.cases
        source: Catalina moored, by a separate script
        given:
          {item.manoeuvre: moored, A: 1576 m2, Va: 10 m/s, Vw: 1.03 m/s, Aw: 5197 m2, Dp: 5.402 m,
           mooring.safety_factor: 3.8, item.lines: 7, item.line_angle: 60 deg}
        expect: {wind_force: 11583.6 kgf, line_load: 12.7111 tf}
      - for_each: mooring.cases
        safer: true
        given: {item.manoeuvre: berthing, A: 100 m2, Va: 10 m/s}
        expect: {wind_force: 735 kgf}
  line_load_safer:
    title: The same, with the larger wind coefficient
    formula: line_share * sqrt(lengthwise_force^2 + (wind_force * Ka_moored / Ka + form_force)^2)
    unit: tf
    confidence: unconfirmed
    note: The safer reading of the doubt on Ka. It keeps the stated area, which for a beam wind must be the side area.

  dc: {read: anchoring.chain_diameter, unit: mm}
  chain_length: {read: anchoring.chain_length, unit: m}
  locker_volume:
    title: Volume to stow all the chain
    formula: 0.082 * (dc / 100)^2 * chain_length
    unit: m^3
    empirical: true
    note: The source states no range. It calls dc / 100 metres; the scale is inferred from its worked value.
    examples:
      - {given: {dc: 73 mm, chain_length: 605 m}, expect: {locker_volume: 26.43 m3}, source: the thesis}
  largest_tank: {read: ballast.largest_tank, unit: m^3}
  ballast_bore:
    title: Bore of the ballast main
    formula: 4.3 * sqrt(largest_tank) + 47
    unit: mm
    empirical: true
    confidence: second-source
    note: The source states no range.
    examples:
      - {given: {largest_tank: 400 m3}, expect: {ballast_bore: 133 mm}}

  loss_coefficient:
    title: Sum of the loss coefficients
    confidence: second-source
    formula: >-
      sum(f.count * f.loss_coefficient for f in item.fittings)
      + sum(p.friction_factor * p.length / p.bore for p in item.pipes)
  pump_head:
    title: Head that the pump must give
    formula: item.static_head + loss_coefficient * item.velocity^2 / (2 * 9.80665 [m/s^2])
    unit: m
    confidence: second-source
    note: The source states no range. One speed is taken throughout, whatever the bore.
    examples:
      - for_each: pipe_runs
        given:
          item.static_head: 3 m
          item.velocity: 3 m/s
          item.fittings: [{count: 2, loss_coefficient: 1.5}, {count: 1, loss_coefficient: 2}]
          item.pipes: [{friction_factor: 0.02, length: 50 m, bore: 100 mm}]
        expect: {loss_coefficient: 15, pump_head: 9.883084 m}

report:
  - {symbol: wind_force, for_each: mooring.cases}
  - {symbol: form_force, for_each: mooring.cases}
  - {symbol: friction_force, for_each: mooring.cases}
  - {symbol: propeller_force, for_each: mooring.cases}
  - {symbol: resultant, for_each: mooring.cases}
  - {symbol: line_load, for_each: mooring.cases}
  - {symbol: line_load_safer, for_each: mooring.cases, when: item.manoeuvre == "berthing"}
  - locker_volume
  - ballast_bore
  - {symbol: loss_coefficient, for_each: pipe_runs}
  - {symbol: pump_head, for_each: pipe_runs}
