chapter: Part A 3.1, passenger ships

inputs:
  stability.passengers: {type: integer, min: 1, title: Greatest number of passengers}
  stability.passenger_mass: {unit: kg, positive: true, default: 75, title: Mass of a passenger}
  stability.crowd_offset:
    {unit: m, positive: true, title: Centre of all the passengers off the centreline when they crowd to one side}

symbols:
  crowding_lever:
    title: Heeling lever of the crowd
    clause: A 3.1.1
    formula: stability.passengers * max(stability.passenger_mass, 75 [kg]) * stability.crowd_offset / Disp
    unit: m
    note: Held constant with heel, which is the safe side.
    examples:
      - for_each: conditions
        given: {stability: {passengers: 400, passenger_mass: 60 kg, crowd_offset: 5 m}, Disp: 1000 t}
        expect: {crowding_lever: 0.15 m}
        source: worked separately
      - for_each: conditions
        given: {stability: {passengers: 400, passenger_mass: 90 kg, crowd_offset: 5 m}, Disp: 1000 t}
        expect: {crowding_lever: 0.18 m}
        source: worked separately
  turning_lever:
    title: Heeling lever in a turn
    clause: A 3.1.2
    formula: 0.2 * particulars.speed^2 / Lwl * abs(KG - d / 2) / g
    unit: m
    note: The moment over g times the displacement. With G below half the draught, the heel is inward.
    examples:
      - {given: {particulars.speed: 10 m/s, Lwl: 80 m, KG: 6 m, d: 4 m}, expect: {turning_lever: 0.10194 m}}
      - {given: {particulars.speed: 10 m/s, Lwl: 80 m, KG: 1 m, d: 4 m}, expect: {turning_lever: 0.025484 m}}
  gz_to_10:
    title: Greatest GZ to 10 deg
    formula: peak(GZ, 0 [deg], 10 [deg])
    unit: m
  crowding_heel:
    title: Heel from crowding
    formula: crossing(GZ, crowding_lever, 1)
    unit: deg
  turning_heel:
    title: Heel in a turn
    formula: crossing(GZ, turning_lever, 1)
    unit: deg

rules:
  - id: crowding-heel
    clause: A 3.1.1
    title: Heel from passengers crowding
    for_each: conditions
    when: type == "passenger"
    require:
      - title: Heel
        when: crosses(GZ, crowding_lever, 1)
        require: crowding_heel <= 10 [deg]
      - title: GZ reaches the lever by 10 deg
        when: not crosses(GZ, crowding_lever, 1)
        require: gz_to_10 >= crowding_lever
    examples:
      - given:
          type: passenger
          item.gz: &plain {columns: ["heel [deg]", "lever [m]"], rows: [[0, 0], [30, 0.6], [60, 0]]}
          Disp: 1000 t
          stability: {passengers: 400, crowd_offset: 5 m}
        expect: {actual: 7.5 deg, required: 10 deg}
        status: pass
        source: worked separately
      - {given: {type: passenger, item.gz: *plain, crowding_lever: 0.21 m}, status: fail}
      - {given: {type: passenger, item.gz: *plain, crowding_lever: 0.7 m}, expect: {actual: 0.2 m}, status: fail}
      - title: A table that ends above the lever
        given:
          type: passenger
          crowding_lever: 0.15 m
          item.gz: &knuckle {columns: ["heel [deg]", "lever [m]"], rows: [[0, 0], [5, 0.15], [10, 0.16], [30, 0.6]]}
        expect: {actual: 5 deg}
        status: pass

  - id: crowding-load
    clause: A 3.1.1
    title: How the passengers are placed
    when: type == "passenger"
    survey: true
    note: >-
      The crowd is at its worst, up to 4 to the square metre. KG has each person 1.0 m above the deck
      standing, or 0.3 m above the seat sitting.
    examples:
      - {given: {type: passenger}, status: survey}

  - id: turning-heel
    clause: A 3.1.2
    title: Heel in a turn
    for_each: conditions
    when: type == "passenger"
    scope:
      - {require: particulars.speed > 0, says: The service speed must be above zero}
    require:
      - title: Heel
        when: crosses(GZ, turning_lever, 1)
        require: turning_heel <= 10 [deg]
      - title: GZ reaches the lever by 10 deg
        when: not crosses(GZ, turning_lever, 1)
        require: gz_to_10 >= turning_lever
    examples:
      - given: {type: passenger, item.gz: *plain, turning_lever: 0.1 m}
        expect: {actual: 5 deg, required: 10 deg}
        status: pass
      - {given: {type: passenger, item.gz: *plain, turning_lever: 0.21 m}, status: fail}
      - {given: {type: passenger, item.gz: *plain, turning_lever: 0.7 m}, status: fail}
      - given: {type: passenger, item.gz: *knuckle, turning_lever: 0.15 m, particulars.speed: 10 m/s}
        expect: {actual: 5 deg}
        status: pass

report:
  - {symbol: crowding_heel, for_each: conditions, when: type == "passenger"}
  - {symbol: turning_heel, for_each: conditions, when: type == "passenger"}
