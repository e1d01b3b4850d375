# A freezer tuna seiner, from Gastón Manuel Mercado Roasso, "Atunero congelador de 2000 m³" (thesis,
# A Coruña, 2021). Only its weight estimate is given: there are no lines, scantlings or conditions.
#
# The thesis finds a lightship of 1784.2 t. Its own inputs give 1850.7 t: its Watson steel is 999.45 t for
# 944.7 t, and its summary carries 202.6 t for an engine group of 268.5 t.
format: 1
name: Seiner 2000
type: fishing

particulars:
  length_overall: 85.75 m
  length_between_perpendiculars: 71 m
  breadth: 14.9 m
  depth: 7.16 m               # to the main deck
  draught: 7 m
  block_coefficient: 0.63     # gives 4782 t; the thesis's displacement of 5032 t does not match, and is left out
  speed: 14 kn

superstructures:
  - {name: upper tween deck, kind: bridge, length: 71 m, height: 2.66 m}
  - {name: long house, kind: deckhouse, length: 59.7 m, height: 2.6 m}
  - {name: short house, kind: deckhouse, length: 18 m, height: 2.6 m}

complement: {persons: 35}
machinery: {power: 4800 kW}
propeller: {diameter: 4.6 m}
rudder: {area: 15 m2}
resistance: {wetted_area: 1693 m2}

weight_estimate:
  kind: tuna-seiner
  hold_volume: 2000 m3
  upper_deck_depth: 9.82 m
  watson_constant: 0.035
  margin: 10 %
  centre_margin: 5 %

  service_power: 3223.4 kW
  engine_mass: 49.5 t
  gearbox_mass: 12 t
  generator_mass: 24.36 t     # two sets
  shaft_generator_rating: 1140 kVA
  engine_room_length: 14.4 m
  anode_factor: 1             # zinc
  anode_years: 3
  accommodation_area: 721.72 m2
  rooms:
    columns: [name, use, "area [m2]"]
    rows:
      - [officers' cabins, officer-cabin, 85.32]
      - [crew's cabins, crew-cabin, 107.84]
      - [messes, mess, 66.57]
      - [passages, passage, 115.83]
      - [private toilets, private-toilet, 21.95]
      - [shared toilets, shared-toilet, 50.56]
      - [galley, galley, 18.06]
      - [pantry, pantry, 57.65]
      - [dry stores, dry-store, 52.41]
      - [laundry, laundry, 7.57]
      - [cold stores, cold-store, 19.12]
  items:
    columns: [name, group, "mass [t]", "lcg [m]", "vcg [m]"]
    rows:
      - [bow thruster, machinery, 3.5, 63.5, 1.5]
      - [stern thruster, machinery, 3.5, 6, 2.6]
      - [emergency generator, machinery, 5.5, 21.6, 11]
      - [fishing gear, outfit, 94.3, 35, 14]
      - [fish conveyors, outfit, 30, 37.1, 8.5]
      - [navigation, outfit, 2, 43.4, 15.02]
      - [anchoring and mooring, outfit, 40, 72, 10.5]    # read from a chart, at equipment number 606
  centres:
    columns: [name, part, "lcg [m]", "vcg [m]"]
    rows:
      - [main engine, main-engine-group, 10.2, 3.5]
      - [generator sets, auxiliary-machinery, 10.2, 3.5]
      - [propeller, propeller, 2.4, 2.3]
      - [shaft generator, shaft-generator, 10.2, 3.5]
      - [fire system, fire-system, 12.4, 6.66]
      - [piping, piping, 34.1, 2.5]
      - [funnel, funnel, 15, 15]
      - [electrical plant, electrical, 34.1, 6.5]
      - [paint, paint, 34.1, 6.55]
      - [anodes, anodes, 34.1, 3.5]
      - [life-saving gear, life-saving, 20.4, 9.82]
      - [air conditioning, air-conditioning, 54, 11]
      - [steering gear, steering-gear, 0, 2.3]
      - [accommodation, accommodation, 45, 13.72]

  days: 37 day
  desalinator: true
  fuel_density: 0.85 t/m3
  engine_loads:               # it stands for 2.4 h a day, in port
    - {name: transit, power: 3223.4 kW, hours: 12 h, consumption: 178 g/kWh}
    - {name: fishing, power: 550 kW, hours: 7.2 h, consumption: 198.5 g/kWh}
    - {name: manoeuvring, power: 550 kW, hours: 2.4 h, consumption: 198.5 g/kWh}
  generator_consumption: 202.1 g/kWh
  generator_loads:
    - {name: manoeuvring, power: 1516.59 kW, share: 0.1}
    - {name: transit, power: 574.61 kW, share: 0.5}
    - {name: fishing, power: 2156.97 kW, share: 0.3}
    - {name: in port, power: 610.61 kW, share: 0.1}
  other_deadweight:
    - {name: stabiliser tanks, mass: 100 t, consumable: true}
    - {name: brine, mass: 650 t}
    - {name: "skiff, boats and net", mass: 136 t}

assumed:
  - field: superstructures["upper tween deck"].kind
    reason: the thesis counts it as a superstructure over the whole length, and names no kind
  - field: weight_estimate.items["bow thruster"].mass
    reason: one thruster, as in the thesis's text; its summary has two
  - field: weight_estimate.items["anchoring and mooring"].lcg
    reason: as in the thesis's summary; its text has 7.2 m
  - field: weight_estimate.centres["funnel"].vcg
    reason: as in the thesis's text; its summary has 41 m
