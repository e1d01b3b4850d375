format: 1
chapter: Machinery and outfit of a tuna seiner

inputs:
  propeller.diameter: {unit: m, positive: true, title: Propeller diameter}
  weight_estimate.service_power: {unit: kW, positive: true, title: Brake power at the service speed}
  weight_estimate.gearbox_mass: {unit: t, min: 0, title: Mass of the gearbox}
  weight_estimate.generator_mass: {unit: t, min: 0, title: Mass of all the generator sets}
  weight_estimate.shaft_generator_rating: {unit: kVA, min: 0, title: Rating of the shaft generator}
  weight_estimate.engine_room_length: {unit: m, positive: true, title: Length of the engine room}
  resistance.wetted_area: {unit: m2, positive: true, title: Wetted area of the hull}
  weight_estimate.anode_factor: {positive: true, title: "Factor for the anodes' metal, 1 for zinc"}
  weight_estimate.anode_years: {min: 0, title: Years that the anodes are to last}
  weight_estimate.accommodation_area: {unit: m2, min: 0, title: Deck area of the accommodation}
  rudder.area: {unit: m2, positive: true, title: Area of the rudder}
  weight_estimate.rooms[]: {title: Accommodation spaces}
  weight_estimate.rooms[].area: {unit: m2, min: 0, title: Its floor area}
  weight_estimate.rooms[].use:
    title: What it is for
    choices:
      [officer-cabin, crew-cabin, mess, passage, private-toilet, shared-toilet, galley, pantry,
       dry-store, laundry, cold-store]
  weight_estimate.centres[]: {title: Where each estimated part lies}
  weight_estimate.centres[].part:
    title: The part
    choices:
      [main-engine-group, auxiliary-machinery, propeller, shaft-generator, fire-system, piping, funnel,
       electrical, paint, anodes, life-saving, air-conditioning, steering-gear, accommodation]
  weight_estimate.centres[].lcg: {unit: m, title: Its centre forward of the aft perpendicular}
  weight_estimate.centres[].vcg: {unit: m, title: Its centre above the baseline}

tables:
  room_weights:
    title: Mass of accommodation by floor area
    columns: [use, "mass [kg/m2]"]
    rows:
      - [officer-cabin, 135]
      - [crew-cabin, 160]
      - [mess, 120]
      - [passage, 80]
      - [private-toilet, 250]
      - [shared-toilet, 200]
      - [galley, 200]
      - [pantry, 200]
      - [dry-store, 60]
      - [laundry, 150]
      - [cold-store, 190]
    totals:
      - {officer-cabin: 1, crew-cabin: 1, mess: 1, passage: 1, private-toilet: 1, shared-toilet: 1,
         galley: 1, pantry: 1, dry-store: 1, laundry: 1, cold-store: 1}
      - 1745

symbols:
  P: {read: weight_estimate.service_power, unit: kW}
  service_hp: {read: weight_estimate.service_power, unit: hp}
  V: {read: particulars.speed, unit: m/s}
  V_knots: {read: particulars.speed, unit: kn}

  propulsion_remainder:
    title: Propulsion plant besides engine and gearbox
    formula: 0.59 * service_hp^0.7
    unit: t
    empirical: true
    note: The source states no range.
  main_engine_group:
    title: With engine and gearbox
    formula: weight_estimate.engine_mass + weight_estimate.gearbox_mass + propulsion_remainder
    unit: t
  auxiliary_machinery:
    title: Generator sets and services
    formula: 1.25 * weight_estimate.generator_mass
    unit: t
    note: The source states no range.
  propeller_mass:
    title: Propeller
    formula: 0.12 [t/m^3] * propeller.diameter^3
    unit: t
    note: The source states no range.
  shaft_generator:
    title: Shaft generator
    formula: >-
      (4.485 * weight_estimate.shaft_generator_rating + 0.000455 *
      weight_estimate.shaft_generator_rating^2) / 1000
    unit: t
    empirical: true
    note: The source states no range.
  fire_system:
    title: Fire fighting in the engine room
    formula: 0.125 * (0.0046 * P + 0.0088 * weight_estimate.engine_room_length * B)
    unit: t
    empirical: true
    note: The source states no range.

  piping:
    title: Piping and pumps
    formula: 0.0047 * L^1.5 * B
    unit: t
    empirical: true
    note: The source states no range.
  funnel:
    title: Funnel
    formula: 0.0034 * L * B
    unit: t
    empirical: true
    note: The source states no range.
  electrical_by_length:
    formula: L / 60 * (9.82 + 0.268 * L + 0.000597 * L^2)
    empirical: true
  electrical:
    title: Electrical plant; as printed, doubted
    formula: (electrical_by_length + P) / 1000
    unit: t
    empirical: true
    note: Probably only the power is to be divided by 1000. The source states no range.
  electrical_other:
    title: Other reading, only the power over 1000
    formula: electrical_by_length + P / 1000
    unit: t
    empirical: true
    confidence: unconfirmed
  paint:
    title: Paint; as printed, doubted
    formula: 0.08 * steel
    unit: t
    note: Probably 0.008 is meant. The source states no range.
  paint_other:
    title: Other reading, 0.8 % of the steel
    formula: 0.008 * steel
    unit: t
    confidence: unconfirmed
  anodes:
    title: Anodes
    formula: >-
      0.0004 [t/m^2] * resistance.wetted_area * weight_estimate.anode_factor *
      weight_estimate.anode_years
    unit: t
    note: The source states no range.
  life_saving:
    title: Life-saving gear
    cases:
      - when: persons <= 35
        formula: 9.5 [t]
      - formula: 9.5 [t] + 0.1 [t] * (persons - 35)
        confidence: unconfirmed
    unit: t
    note: The thesis prints "(n - 35) - 0.1", which is read as a product. It states no upper limit.
  air_conditioning:
    title: Air conditioning and ventilation
    formula: 0.02 [t/m^2] * weight_estimate.accommodation_area
    unit: t
    note: The source states no range.
  steering_gear:
    title: Steering gear; as printed, doubted
    formula: 0.0224 * rudder.area * V^(2 / 3) + 2
    unit: t
    empirical: true
    note: The thesis works the speed in m/s; knots are probably meant. It states no range.
  steering_gear_other:
    title: Other reading, the speed in knots
    formula: 0.0224 * rudder.area * V_knots^(2 / 3) + 2
    unit: t
    empirical: true
    confidence: unconfirmed
  accommodation:
    title: Accommodation
    formula: sum(r.area * lookup(room_weights, r.use) for r in weight_estimate.rooms)
    unit: t
    note: The source states no range.
  other_readings:
    title: What the other readings would add
    formula: electrical_other - electrical + paint_other - paint + steering_gear_other - steering_gear
    unit: t

  part_mass:
    title: Mass of an estimated part
    cases:
      - when: item.part == "main-engine-group"
        formula: main_engine_group
      - when: item.part == "auxiliary-machinery"
        formula: auxiliary_machinery
      - when: item.part == "propeller"
        formula: propeller_mass
      - when: item.part == "shaft-generator"
        formula: shaft_generator
      - when: item.part == "fire-system"
        formula: fire_system
      - when: item.part == "piping"
        formula: piping
      - when: item.part == "funnel"
        formula: funnel
      - when: item.part == "electrical"
        formula: electrical
      - when: item.part == "paint"
        formula: paint
      - when: item.part == "anodes"
        formula: anodes
      - when: item.part == "life-saving"
        formula: life_saving
      - when: item.part == "air-conditioning"
        formula: air_conditioning
      - when: item.part == "steering-gear"
        formula: steering_gear
      - when: item.part == "accommodation"
        formula: accommodation
    unit: t
  is_machinery:
    formula: >-
      item.part in ["main-engine-group", "auxiliary-machinery", "propeller", "shaft-generator",
      "fire-system"]
  is_named_once:
    formula: count(c for c in weight_estimate.centres if c.part == item.part) == 1
  has_every_centre:
    formula: >-
      count(c for c in weight_estimate.centres if is_named_once(c)) == count(weight_estimate.centres) ==
      14
  machinery:
    title: Machinery, with the items of known mass
    formula: >-
      main_engine_group + auxiliary_machinery + propeller_mass + shaft_generator + fire_system +
      sum(i.mass for i in weight_estimate.items if i.group == "machinery")
    unit: t
  machinery_lcg:
    title: Its LCG
    formula: >-
      (sum(part_mass(c) * c.lcg for c in weight_estimate.centres if is_machinery(c)) + sum(i.mass *
      i.lcg for i in weight_estimate.items if i.group == "machinery")) / machinery
    unit: m
    scope: &centres
      - require: has_every_centre
        says: weight_estimate.centres must name each of the 14 estimated parts once
  machinery_vcg:
    title: Its VCG
    formula: >-
      (sum(part_mass(c) * c.vcg for c in weight_estimate.centres if is_machinery(c)) + sum(i.mass *
      i.vcg for i in weight_estimate.items if i.group == "machinery")) / machinery
    unit: m
    scope: *centres
  outfit:
    title: Outfit, with the items of known mass
    formula: >-
      piping + funnel + electrical + paint + anodes + life_saving + air_conditioning + steering_gear +
      accommodation + sum(i.mass for i in weight_estimate.items if i.group == "outfit")
    unit: t
  outfit_lcg:
    title: Its LCG
    formula: >-
      (sum(part_mass(c) * c.lcg for c in weight_estimate.centres if not is_machinery(c)) + sum(i.mass *
      i.lcg for i in weight_estimate.items if i.group == "outfit")) / outfit
    unit: m
    scope: *centres
  outfit_vcg:
    title: Its VCG
    formula: >-
      (sum(part_mass(c) * c.vcg for c in weight_estimate.centres if not is_machinery(c)) + sum(i.mass *
      i.vcg for i in weight_estimate.items if i.group == "outfit")) / outfit
    unit: m
    scope: *centres
    examples:
      - title: A 100 m seiner for 40 persons
        given:
          type: fishing
          weight_estimate.kind: tuna-seiner
          L: 100 m
          B: 17 m
          particulars.speed: 15 kn
          persons: 40
          steel: 1500 t
          propeller.diameter: 4 m
          rudder.area: 12 m2
          resistance.wetted_area: 2000 m2
          weight_estimate.service_power: 2500 kW
          weight_estimate.engine_mass: 40 t
          weight_estimate.gearbox_mass: 10 t
          weight_estimate.generator_mass: 20 t
          weight_estimate.shaft_generator_rating: 900 kVA
          weight_estimate.engine_room_length: 15 m
          weight_estimate.anode_factor: 1.5
          weight_estimate.anode_years: 2
          weight_estimate.accommodation_area: 600 m2
          weight_estimate.rooms:
            - {name: galley, use: galley, area: 20 m2}
            - {name: cabins, use: crew-cabin, area: 100 m2}
          weight_estimate.items:
            - {name: thruster, group: machinery, mass: 4 t, lcg: 90 m, vcg: 2 m}
            - {name: winches, group: outfit, mass: 70 t, lcg: 40 m, vcg: 13 m}
          weight_estimate.centres:
            - {name: main-engine-group, part: main-engine-group, lcg: 5 m, vcg: 2 m}
            - {name: auxiliary-machinery, part: auxiliary-machinery, lcg: 8 m, vcg: 3 m}
            - {name: propeller, part: propeller, lcg: 11 m, vcg: 4 m}
            - {name: shaft-generator, part: shaft-generator, lcg: 14 m, vcg: 5 m}
            - {name: fire-system, part: fire-system, lcg: 17 m, vcg: 6 m}
            - {name: piping, part: piping, lcg: 20 m, vcg: 7 m}
            - {name: funnel, part: funnel, lcg: 23 m, vcg: 8 m}
            - {name: electrical, part: electrical, lcg: 26 m, vcg: 9 m}
            - {name: paint, part: paint, lcg: 29 m, vcg: 10 m}
            - {name: anodes, part: anodes, lcg: 32 m, vcg: 11 m}
            - {name: life-saving, part: life-saving, lcg: 35 m, vcg: 12 m}
            - {name: air-conditioning, part: air-conditioning, lcg: 38 m, vcg: 13 m}
            - {name: steering-gear, part: steering-gear, lcg: 41 m, vcg: 14 m}
            - {name: accommodation, part: accommodation, lcg: 44 m, vcg: 15 m}
        expect:
          main_engine_group: 223.2268 t
          auxiliary_machinery: 25 t
          propeller_mass: 7.68 t
          shaft_generator: 4.40505 t
          fire_system: 1.718 t
          piping: 79.9 t
          funnel: 5.78 t
          electrical: 2.570983 t
          paint: 120 t
          anodes: 2.4 t
          life_saving: 10 t
          air_conditioning: 12 t
          steering_gear: 3.049661 t
          accommodation: 20 t
          has_every_centre: true
          electrical_other: 73.48333 t
          steering_gear_other: 3.634896 t
          other_readings: -36.50242 t
          machinery: 266.0299 t
          machinery_lcg: 6.95971 m
          machinery_vcg: 2.227219 m
          outfit: 325.7006 t
          outfit_lcg: 30.59749 m
          outfit_vcg: 10.38922 m
        tolerance: 0.001 %
      - title: A small crew, and no centres
        given: {persons: 20, weight_estimate.centres: []}
        expect: {life_saving: 9.5 t, has_every_centre: false}
      - title: One person over 35
        given: {persons: 36}
        expect: {life_saving: 9.6 t}

report:
  - {symbol: propulsion_remainder, when: is_seiner}
  - {symbol: main_engine_group, when: is_seiner}
  - {symbol: auxiliary_machinery, when: is_seiner}
  - {symbol: propeller_mass, when: is_seiner}
  - {symbol: shaft_generator, when: is_seiner}
  - {symbol: fire_system, when: is_seiner}
  - {symbol: machinery, when: is_seiner}
  - {symbol: machinery_lcg, when: is_seiner}
  - {symbol: machinery_vcg, when: is_seiner}
  - {symbol: piping, when: is_seiner}
  - {symbol: funnel, when: is_seiner}
  - {symbol: electrical, when: is_seiner}
  - {symbol: electrical_other, when: is_seiner}
  - {symbol: paint, when: is_seiner}
  - {symbol: paint_other, when: is_seiner}
  - {symbol: anodes, when: is_seiner}
  - {symbol: life_saving, when: is_seiner}
  - {symbol: air_conditioning, when: is_seiner}
  - {symbol: steering_gear, when: is_seiner}
  - {symbol: steering_gear_other, when: is_seiner}
  - {symbol: accommodation, when: is_seiner}
  - {symbol: outfit, when: is_seiner}
  - {symbol: outfit_lcg, when: is_seiner}
  - {symbol: outfit_vcg, when: is_seiner}
