# A 25,000 DWT bulk carrier, as published by Martín Algorta in "Buque granelero 25000 DWT" (thesis, 2015).
#
# The figures are the thesis's own, slips included. What it does not give is left out, or is listed under
# `assumed`. She was a design, and has no keel date, so each ruleset's newest edition is used.
# Her scantlings are checked here at the design draught, as in the thesis; scantling.yaml takes 11.76 m.
format: 1
name: Catalina
type: bulk-carrier
service: unrestricted

particulars:
  length_overall: 171 m
  length_between_perpendiculars: 160.5 m
  rule_length: 160.5 m
  waterline_length: 163.79 m
  breadth: 25.7 m
  depth: 13.7 m
  draught: 9.7 m
  block_coefficient: 0.825
  displacement: 33995 t
  speed: 13 kn
  frame_spacing: 750 mm
  bilge: round
  bilge_keel_area: 41.25 m2

materials:
  - {name: grade A, kind: steel, yield_strength: 235 N/mm2}
  - {name: stock steel, kind: steel, yield_strength: 450 N/mm2, tensile_strength: 650 N/mm2}

# The thesis enters the deck ten times too wide, and finds a deck modulus of 288,221 cm2*m. With the deck
# mended it is 76,625, against the 94,847 required. The hatch coamings and bilge keels count, as in the
# thesis, though they are not continuous; without them it is 68,567.
sections:
  - {name: midship, x: 80.25 m, material: grade A, longitudinal_bulkheads: 0, parts: midship.csv}

# There are no lines, so the conditions rest on the thesis's tables. It gives no free surface moments,
# flooding angle, deck edge angle or centre of windage. Its KN values imply a KM from 0.4 to 1 m above the
# printed one, so GM and the slope of GZ disagree.
booklet:
  hydrostatics:
    columns: ["displacement [t]", "draught [m]", "kb [m]", "km [m]", "waterline_length [m]", block_coefficient]
    rows:
      - [20186.73, 6.031, 3.18, 12.09, null, null]
      - [33251.43, 9.7, 5.03, 10.65, 163.79, 0.825]
      - [43331.27, 11.76, 6.12, 10.87, null, null]
  cross_curves: cross-curves.csv    # the timber curve ends at 25 deg, and seems to ignore the stow's buoyancy

lightship: lightship.csv
conditions:
  - {name: design, weights: design.csv}
  - name: timber
    weights: timber.csv
    timber: true
    timber_load_line: true
    timber_height: 8.6 m
    timber_side_gap: 1.028 m
    upright_spacing: 2.9 m
    # As printed, for a weight of 41,993 t. Integrated afresh, the thesis's loads give peaks of -2089 t
    # and -68,172 t*m, and do not close.
    shear_curve: timber-shear.csv
    moment_curve: timber-moment.csv
  # She trims by 1.5 % of her length here, which is too much for tables on level keel.
  - {name: ballast, weights: ballast.csv, heavy_ballast: true, draught_aft: 7.2225 m, draught_fore: 4.815 m}

# On the thesis's own L, D and Cb the least summer freeboard is 3871 mm, not 2386 mm. The thesis leaves out
# the corrections for depth (796 mm) and for the flat deck (562 mm), and takes a deduction (127 mm) that a
# ship with so short a forecastle may not have. With L, D and Cb mended too, it is about 4150 mm.
load_line:
  type: B
  length: 157.757 m           # 96 % of the 164.33 m waterline; stem to rudder stock is probably more
  depth: 13.7 m               # without the 16 mm deck plate
  block_coefficient: 0.70063  # from 33079 m3, the volume at 9.7 m; at 85 % of the depth it is near 0.85
  forward_waterplane_area: 1930 m2
  hatch_covers: weathertight-steel
  deck_line_offset: 0 mm
  recesses: []
  sheer_aft: [0 mm, 0 mm, 0 mm]
  sheer_fore: [0 mm, 0 mm, 0 mm]
  freeboard: 2386 mm          # a draught of 11.314 m
  timber: true
  timber_freeboard: 1934 mm   # printed with a draught of 11.76 m
  # The thesis's 40507.2 t and 39.36 t/cm hold at 11.314 m, a draught that she may not have. They are left
  # out, so the fresh water allowance is 1/48 of the draught.

superstructures:
  - {name: accommodation, kind: bridge, length: 10 m, height: 3 m, enclosed: true}    # near the stern
  # Only 6 m of it lie inside L. That is under 0.07 L, so it gives no bow height and no timber freeboard.
  - {name: forecastle, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: false}
  # The thesis counts 1.4 m of superstructure for it, but it is far too narrow.
  - {name: funnel casing, kind: deckhouse, length: 6 m, breadth: 6 m}

structure:
  double_bottom_height: 1.285 m    # the engine room drawings show 1.135 m, which would fail
  bottom: double
  bottom_framing: longitudinal
  transverse_bulkheads: 7     # at frames 9, 35, 69, 103, 137, 171 and 205

# The thesis sizes most plating with the overall length, and the bottom with the 750 mm frame spacing, though
# its longitudinals are 983 mm apart.
plates: plates.csv
stiffeners: stiffeners.csv
girders: girders.csv
spaces_above_deck: []

anchoring:
  height: 23 m
  side_area: 948 m2
  anchors: 3
  anchor_mass: 7800 kg
  chain_length: 605 m
  chain_diameter: 76 mm
  chain_grade: 2
  windlass_pull: 274 kN

ropes:
  hawser_breaking_load: 50 tf
  towline_breaking_load: 138 tf    # the thesis reads this rope's mean strength, 152 tf

deck_fittings:
  - {name: mooring fittings, use: mooring, design_load: 600 kN, safe_working_load: 480 kN}
  - {name: towing fittings, use: towing, design_load: 1816.25 kN, safe_working_load: 1453 kN}

# The thesis's stock is far too thin: it takes a material factor of 0.02 for 0.614.
rudder:
  spade: true
  profile: naca-00            # NACA 0021
  position: in-jet
  behind_structure: false
  cutouts: false
  area: 29.48 m2
  total_area: 30.28 m2
  forward_area: 6.7 m2
  mean_height: 6.7 m
  mean_breadth: 4.4 m
  astern_speed: 6.5 kn
  stock_material: stock steel
  stock_moment: 4492.67 kN*m
  upper_stock_diameter: 180 mm
  lower_stock_diameter: 200 mm
  gear_torque: 413 kN*m

# The bores that the thesis asks for do not follow from its formulas, and it takes only one wall off the main.
pipes:
  - {name: bilge main, nominal_size: 125, outside_diameter: 141.3 mm, wall_thickness: 6.55 mm,
     bend_radius: 211.95 mm, service: sea-water, wall_column: B, pressure: 8.6 bar,
     allowable_stress: 96.67 N/mm2, joint_factor: 1, mill_tolerance: 12.5 %}
  - {name: bilge branch, nominal_size: 50, outside_diameter: 60.3 mm, wall_thickness: 3.91 mm,
     bend_radius: 90.45 mm, service: sea-water, wall_column: B, pressure: 8.6 bar,
     allowable_stress: 96.67 N/mm2, joint_factor: 1, mill_tolerance: 12.5 %}
bilge_system:
  main: bilge main
bilge_spaces:
  - {name: hold 1, length: 25.5 m, suctions: 2, pipe: bilge branch}
  - {name: hold 2, length: 25.5 m, suctions: 2, pipe: bilge branch}
  - {name: hold 3, length: 25.5 m, suctions: 2, pipe: bilge branch}
  - {name: hold 4, length: 25.5 m, suctions: 2, pipe: bilge branch}
  - {name: hold 5, length: 25.5 m, suctions: 2, pipe: bilge branch}
  - {name: engine room, length: 19.5 m, suctions: 2, pipe: bilge branch}
bilge_pumps:
  - {name: bilge pump 1, capacity: 102.62 m3/h}
  - {name: bilge pump 2, capacity: 102.62 m3/h}

service_fuels:
  - {name: heavy fuel, density: 1.010 t/m3, engine_consumption: 175 g/kWh, generator_consumption: 191 g/kWh,
     generator_power: 500 kW, service_tanks: 2, service_tank_volume: 10 m3}
  - {name: diesel oil, density: 0.900 t/m3, engine_consumption: 0 g/kWh, generator_consumption: 191 g/kWh,
     generator_power: 500 kW, service_tanks: 2, service_tank_volume: 2.5 m3}

tonnage:
  enclosed_volume: 51605 m3
  cargo_volume: 33002 m3      # the five holds
  cabin_passengers: 0
  other_passengers: 0
  draught: 9.7 m              # the design draught; her printed summer draught would give a net tonnage of 9582
  certified_gross: 15184
  certified_net: 8540

# The thesis ran a modified version of Holtrop's method, and has 406.6 kN at 13 kn against 410.9 kN here.
resistance:
  volume: 33079 m3
  lcb: 1.938 %
  midship_coefficient: 0.9989
  waterplane_coefficient: 0.9034
  wetted_area: 6540.51 m2
  bulb_area: 38.7 m2
  bulb_height: 4.36 m
  transom_area: 4.88 m2
  appendage_area: 49.77 m2    # the rudder and the bilge keels
  appendage_factor: 1.4
  stern_coefficient: 0
  water_density: 1025 kg/m3
  water_viscosity: 1.1883e-6 m2/s
  speeds:
    - {name: 10 kn, speed: 10 kn}
    - {name: 12 kn, speed: 12 kn}
    - {name: 13 kn, speed: 13 kn}
    - {name: 14 kn, speed: 14 kn}
    - {name: 16 kn, speed: 16 kn}

powering:
  sea_margin: 15 %
  engine_margin: 10 %
  estimates:
    # The thesis's effective power is by Gertler's method, which gave more than Holtrop's.
    - {name: first, effective_power: 2995.6 kW, hull_efficiency: 1.45, open_water_efficiency: 0.535,
       rotative_efficiency: 1.017, mechanical_efficiency: 0.985}
    # Its efficiencies give 4409 kW, not the 4325 kW on which the thesis chose the engine.
    - {name: final with stated brake power, effective_power: 2995.6 kW, hull_efficiency: 1.4163,
       open_water_efficiency: 0.476, rotative_efficiency: 1.0232, mechanical_efficiency: 0.985,
       brake_power: 4325 kW}
    - {name: Holtrop-Mennen, speed: 13 kn, open_water_efficiency: 0.476, mechanical_efficiency: 0.985}

pipe_runs:
  - name: bilge suction of hold 1
    static_head: 2.145 m
    velocity: 2 m/s
    fittings:
      - {name: DN 50 globe valve, count: 1, loss_coefficient: 8.5}
      - {name: DN 125 globe valve, count: 7, loss_coefficient: 5.45}
      - {name: check valve, count: 1, loss_coefficient: 1.6}
      - {name: butterfly valve, count: 1, loss_coefficient: 0.78}
      - {name: bend, count: 7, loss_coefficient: 0.48}
    pipes:
      - {name: DN 50, friction_factor: 0.022, length: 5.9 m, bore: 52.48 mm}
      - {name: DN 125, friction_factor: 0.015, length: 148.3 m, bore: 134.75 mm}    # as printed; truly 128.2

cost:
  currency: EUR of 2015
  price_index: 1.53011        # Spanish consumer prices since 1996
  exchange_rate: 166.38       # pesetas to the euro
  rates:                      # in pesetas of 1996
    steel_per_tonne: 85000
    labour_per_hour: 4500
    machinery_per_kilowatt: 55000
    accommodation_per_person: 6250000
    crew_per_person_year: 5500000
    fuel_per_kilowatt_year: 13500
  steel_mass: 6027 t          # the thesis's, with its margin
  remaining_equipment_mass: 324 t
  grade_factor: 1.075
  scrap_factor: 1.1
  fittings_factor: 1.05
  steel_labour: 50 h/t
  accommodation_factor: 1.1
  equipment_factor: 1.3
  cargo_gear: 3700000         # four cranes
  yard_expenses: 7.5 %
  profit: 12 %
  owner_expenses: 22 %
  upkeep: 1.75 %
  insurance: 1.25 %
  stores: 1.25 %
  ports:
    - {name: Quequén, calls_per_year: 9, dues_per_call: 7057.5}
    - {name: Gijón, calls_per_year: 9, dues_per_call: 18466.5}    # the cargo due is taken on the net tonnage

propeller:
  count: 1
  diameter: 5.402 m
  area_ratio: 0.438
  shaft_height: 3.62 m

machinery:
  power: 5500 kW
  engine_aft: true
  ballast_pumps: 2            # the bilge pumps

complement:
  persons: 23

electrical:
  main_sets:                  # 500 kW engines at 97 %
    - {name: set 1, output: 485 kW}
    - {name: set 2, output: 485 kW}
    - {name: set 3, output: 485 kW}
  essential_load: 378.84 kW   # the balance at sea
  emergency_output: 175 kW
  emergency_fire_pump: false  # it has its own engine
  emergency_consumers: emergency-consumers.csv
  consumers: consumers.csv
  balance:
    - {name: at sea, duty: sea}
    - {name: manoeuvring, duty: manoeuvring}
    - {name: handling cargo, duty: cargo-handling}
    - {name: in port, duty: port}
    - {name: emergency, duty: emergency}

mooring:
  wetted_area: 5197 m2        # in ballast
  lateral_area: 940 m2
  safety_factor: 3.8
  cases:
    - {name: moored, manoeuvre: moored, wind_area: 1576 m2, wind_speed: 10 m/s, current_speed: 1.03 m/s,
       lines: 7, line_angle: 60 deg}
    - {name: berthing, manoeuvre: berthing, wind_area: 591 m2, wind_speed: 15 m/s, current_speed: 1.03 m/s,
       sideways_speed: 0.167 m/s, lines: 4, line_angle: 45 deg}

ballast:
  largest_tank: 288.47 m3

dimension_estimate:
  alexander_constant: 1.10

# The thesis has a lightship of 8991.62 t, against 8150 t here. Its numeral E has B + D for B + T, and its
# superstructure takes the margin twice. The `lightship` list above keeps the thesis's masses.
weight_estimate:
  watson_constant: 0.03
  erection_numeral: 429 m2    # as printed; it does not follow from the lengths and heights beside it
  form: full
  margin: 14 %
  engine_mass: 121 t
  engine_room_top: 13.7 m
  shaft_length: 8.25 m
  folding_hatches:
    - {name: hatch 1, length: 19.5 m, breadth: 8 m}
    - {name: hatch 2, length: 19.5 m, breadth: 12.85 m}
    - {name: hatch 3, length: 19.5 m, breadth: 12.85 m}
    - {name: hatch 4, length: 19.5 m, breadth: 12.85 m}
    - {name: hatch 5, length: 19.5 m, breadth: 12.85 m}
  items:
    - {name: four cranes, group: outfit, mass: 304 t}
  range: 12000 nmi
  days: 30 day                # for food and water, though the range takes 38 days
  fuel: 1078.62 t             # full tanks
  daily_water: 180 l
  stores: 50 t
  cargo:                      # the deadweight table's; the design condition has other masses
    - {name: hold 1, mass: 2983.30 t}
    - {name: hold 2, mass: 4583.30 t}
    - {name: hold 3, mass: 4681.08 t}
    - {name: hold 4, mass: 4681.08 t}
    - {name: hold 5, mass: 4672.31 t}
    - {name: deck timber, mass: 2096.65 t}
  other_deadweight: []

oil:
  specific_consumption: 175 g/(kW*h)
  fuel_density: 1.01 t/m3
  purified_heavy_fuel: true
  sludge_period: 30 day
  sludge_tank_volume: 12 m3
  separator_capacity: 5 m3/h
  ballast_in_fuel_tanks: false
  fuel_tanks: fuel-tanks.csv  # FO1 to FO4 lie in the double bottom

subdivision: {collision_bulkhead_distance: 6 m, bulb_extension: 5.8 m}

sightlines:
  - {name: over the timber at 9.7 m, eye_height: 20.1 m, obstruction_height: 12.57 m,
     eye_to_obstruction: 133.5 m, obstruction_to_bow: 8.2 m}

cabins:
  - {name: smallest cabin, floor_area: 11 m2, berths: 1}

# The thesis sizes the pumps on a bilge pump that is too small. It gives no hydrant pressure, and no class
# for any fire division.
fire:
  method: IC
  machinery_system: co2
  five_container_tiers: false
  main_capacity: 140 m3/h     # in a bore of 155 mm
  pumps:
    - {name: fire pump 1, duty: required, capacity: 70 m3/h, independent: true}
    - {name: fire pump 2, duty: required, capacity: 70 m3/h, independent: true}
    - {name: emergency pump, duty: emergency, capacity: 56 m3/h, independent: true}
  hoses:
    - {name: machinery spaces, place: machinery, length: 15 m, nozzle: 12 mm}
    - {name: main deck, place: open-deck, length: 25 m, nozzle: 12 mm}
    - {name: elsewhere, place: other, length: 20 m, nozzle: 12 mm}
  shore_connection:
    {outside_diameter: 178 mm, bore: 64 mm, bolt_circle: 132 mm, slots: 4, slot_width: 19 mm,
     flange_thickness: 14.5 mm, bolts: 4, bolt_diameter: 16 mm, bolt_length: 50 mm}

co2:
  space_volume: 5401 m3
  space_volume_with_casing: 5401 m3
  cylinders: 86
  cylinder_mass: 45 kg
  pipes:
    - {name: main line, nominal_size: 100 mm, wall: 7.1 mm}

escape_routes:
  - {name: accommodation stairs, kind: stair, clear_width: 1000 mm}

life_saving:
  arrangement: free-fall
  lifeboats:
    - {name: free-fall boat, launch: free-fall, persons: 26}
  rafts:
    - {name: aft to port, station: port, persons: 12, launching_appliance: true}
    - {name: aft to starboard, station: starboard, persons: 12, launching_appliance: true}
    - {name: forward to port, station: bow, persons: 12}
    - {name: forward to starboard, station: bow, persons: 12}
  stem_distance: 155 m
  stern_distance: 0 m
  rescue_boats: 1
  lifebuoys: 12
  lifebuoys_with_light: 10
  lifebuoys_with_smoke: 2
  lifebuoys_with_line: 1
  lifeline_length: 30 m
  lifeline_height: 10 m
  lifejackets: 29
  lifejackets_with_light: 29
  persons_on_watch: 6
  immersion_suits: 2          # for the rescue boat's crew, as the 2004 edition asked
  transponders: 1
  vhf_sets: 3
  parachute_flares: 12

timber:
  stows:
    - name: deck timber
      condition: timber
      cargo: logs
      mass: 10300 t           # as for the uprights; the loading condition has 10654.44 t
      width: 23.64 m
      aft_end: Fr 35
      fore_end: Fr 205
      contact: steel-timber
      uprights_per_side: 45
      top_over_lashings: true
      hog_lashings: 2
      hog_lashing_height: 6.8 m    # at 5 and 8.6 m
  uprights:
    - {name: HEB 800, section_modulus: 8977 cm3, tensile_strength: 360 N/mm2}
    # The thesis credits the tube with its plastic modulus, 8782 cm3.
    - {name: tubular post, diameter: 508 mm, wall_thickness: 40 mm, tensile_strength: 360 N/mm2}
  lashings:
    {breaking_load: 133 kN, stretch: 5 %, permanent_set: false, horizontal_tension: 27 kN, vertical_tension: 16 kN}

assumed:
  - field: service
    reason: a range of 12000 nmi, and no restriction is named
  - field: particulars.bilge
    reason: the midship section has a bilge strake and a bilge keel
  - field: particulars.bilge_keel_area
    reason: two keels of 0.514 m by 40.125 m; the thesis's 20.62 m2 is one of them
  - field: sections["midship"].parts["deck"].area
    reason: 6425 mm by 15 mm; the thesis takes the width in centimetres
  - field: sections["midship"].parts[].inertia
    reason: area times height squared over 12; the thesis divides by 2
  - field: booklet.hydrostatics[].displacement
    reason: >-
      the sum of each condition's items, at the draught printed for it; the thesis's totals are 20586.74,
      33851.45 and 42731.27 t, and its hull displaces 33995 t at 9.7 m and 42350.7 t at 11.76 m
  - field: booklet.cross_curves[].displacement
    reason: the same sums; the thesis gives one curve for each condition
  - field: lightship["main engine"].vcg
    reason: as in two of the three conditions; the ballast table repeats the outfit's 15.31 m
  - field: conditions["timber"].timber
    reason: the thesis applies the least GM for deck timber, though its stow fills only 92 % of the beam
  - field: conditions["timber"].shear_curve
    reason: frame 0 is taken as the aft perpendicular
  - field: conditions["timber"].moment_curve
    reason: frame 0 is taken as the aft perpendicular
  - field: load_line.hatch_covers
    reason: the thesis fits hydraulic folding covers and uses plain table B
  - field: load_line.deck_line_offset
    reason: the thesis's freeboard and draught add up to its depth
  - field: load_line.recesses
    reason: the thesis names none
  - field: superstructures["accommodation"].enclosed
    reason: the thesis counts its whole length
  - field: superstructures["forecastle"].enclosed
    reason: the thesis's freeboard does not count it; enclosed, it would give 3856 mm
  - field: tonnage.certified_gross
    reason: there is no certificate; the thesis's 15184.93, rounded down
  - field: tonnage.certified_net
    reason: there is no certificate; the thesis's 8540.20, rounded down
  - field: resistance.lcb
    reason: the thesis gives it on the length between perpendiculars; it is taken unchanged on the waterline
  - field: resistance.appendage_factor
    reason: the thesis gives none
  - field: resistance.stern_coefficient
    reason: the thesis gives none, so the stern is taken as normal
  - field: resistance.water_density
    reason: sea water; the thesis's resistance calculation names none
  - field: resistance.water_viscosity
    reason: sea water at 15 degC; the thesis gives none
  - field: powering.estimates["Holtrop-Mennen"].open_water_efficiency
    reason: that of the thesis's propeller, which was chosen for another resistance and wake
  - field: materials["stock steel"].tensile_strength
    reason: the thesis gives none; it is enough for the whole yield strength to count
  - field: rudder.astern_speed
    reason: the thesis gives none, and works with half the service speed
  - field: plates[].x
    reason: the thesis sizes only the midship section
  - field: stiffeners[].x
    reason: the thesis sizes only the midship section
  - field: girders[].x
    reason: the thesis sizes only the midship section
  - field: plates["hold bulkheads"].corrosion_addition
    reason: the thesis gives none, and takes the gross thickness as net
  - field: plates["hold bulkheads"].span
    reason: from the inner bottom to the deck; like the thesis's panel, it gives k = 1
  - field: stiffeners["side longitudinals"].z
    reason: the thesis's head is 0.75 of 13.5 m below the deck
  - field: stiffeners["deck longitudinals"].spacing
    reason: the thesis takes the frame spacing, for the span too
  - field: girders["web frames"].spacing
    reason: it gives the thesis's modulus, though the text says 0.75 m
  - field: girders["web frames"].attached_width
    reason: one frame space; the thesis counts no plating
  - field: bilge_spaces[].length
    reason: from the bulkheads' frames; the thesis's bilge table has 25.7 m for a hold
  - field: service_fuels[].generator_power
    reason: one generator at full power, as in the thesis's estimate of diesel oil
  - field: service_fuels["diesel oil"].engine_consumption
    reason: the thesis carries it only for the generators
  - field: conditions["timber"].upright_spacing
    reason: 45 uprights spread evenly over 127.5 m; the thesis says only under 3 m
  - field: subdivision.collision_bulkhead_distance
    reason: the thesis's forward perpendicular is taken as that of the load line
  - field: oil.ballast_in_fuel_tanks
    reason: she has separate ballast tanks, and the thesis uses the separator table for such ships
  - field: fire.five_container_tiers
    reason: the thesis names no containers
  - field: fire.pumps[].independent
    reason: the thesis quotes the requirement, and names no pump on the main engine
  - field: co2.space_volume_with_casing
    reason: the thesis gives one volume; a casing would govern only if it were over 771 m3
  - field: life_saving.stem_distance
    reason: from the rafts at frame 7 to the forward perpendicular; the thesis implies only over 100 m
  - field: life_saving.stern_distance
    reason: the free-fall boat is at the stern
  - field: life_saving.lifeline_height
    reason: about a rail above the main deck, which is 8.9 m above the lightest draught; any height to 15 m passes
  - field: life_saving.persons_on_watch
    reason: not given; six lifejackets are carried beyond one for each person
  - field: timber.stows["deck timber"].cargo
    reason: the thesis uses the formulas for logs and loose sawn wood
  - field: timber.lashings
    reason: the thesis specifies the Code's least figures, and names no product
