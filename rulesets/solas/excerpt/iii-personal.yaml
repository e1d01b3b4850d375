chapter: III, flares and personal appliances

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  life_saving.parachute_flares: {type: integer, min: 0, title: Rocket parachute flares at the bridge}
  life_saving.lifebuoys: {type: integer, min: 0, title: All lifebuoys}
  life_saving.lifebuoys_with_light: {type: integer, min: 0, title: Those with a light}
  life_saving.lifebuoys_with_smoke: {type: integer, min: 0, title: Those at the bridge with a light and smoke}
  life_saving.lifebuoys_with_line: {type: integer, min: 0, title: Those with a line on the side that has fewer}
  life_saving.lifeline_length: {unit: m, min: 0, title: Length of the lines}
  life_saving.lifeline_height: {unit: m, min: 0, title: Their stowage above the lightest seagoing waterline}
  life_saving.lifejackets: {type: integer, min: 0, title: All lifejackets}
  life_saving.lifejackets_with_light: {type: integer, min: 0, title: Those with a light}
  life_saving.persons_on_watch: {type: integer, min: 1, title: People on watch at one time}
  life_saving.immersion_suits: {type: integer, min: 0, title: Immersion suits}
  life_saving.rescue_boat_crew: {type: integer, min: 1, title: Crew of the rescue boat}
  life_saving.warm_climate_waiver: {type: boolean, default: false, title: The flag waives suits for warm voyages}

tables:
  lifebuoy_numbers:
    title: Lifebuoys by length
    clause: III/32.1
    bands: from
    columns: ["length [m]", lifebuoys]
    rows: [[0, 8], [100, 10], [150, 12], [200, 14]]
    totals: [450, 44]

rules:
  - id: parachute-flares
    clause: III/6.3
    title: Rocket parachute flares
    require: life_saving.parachute_flares >= 12
    examples:
      - {given: {life_saving.parachute_flares: 11}, expect: {required: 12}, status: fail}
  - id: lifebuoys
    clause: III/32.1
    title: Number of lifebuoys
    require: life_saving.lifebuoys >= lookup(lifebuoy_numbers, L)
    examples:
      - {given: {L: 100 m, life_saving.lifebuoys: 8}, expect: {required: 10}, status: fail}
      - {given: {L: 300 m, life_saving.lifebuoys: 14}, expect: {required: 14}, status: pass}
  - id: lifebuoy-lights
    clause: III/7.1
    title: Lifebuoys with lights
    confidence: repaired
    require: life_saving.lifebuoys_with_light >= ceil(life_saving.lifebuoys / 2)
    examples:
      - {given: {life_saving: {lifebuoys: 13, lifebuoys_with_light: 6}}, expect: {required: 7}, status: fail}
  - id: lifebuoy-fittings
    clause: III/7.1
    title: Lifebuoys with smoke signals and lines
    confidence: repaired
    symbols:
      least_line:
        formula: max(30 [m], 2 * life_saving.lifeline_height)
        unit: m
    require:
      - {title: With smoke, require: life_saving.lifebuoys_with_smoke >= 2}
      - {title: With a line on each side, require: life_saving.lifebuoys_with_line >= 1}
      - {title: Two without a light for the lines, require: life_saving.lifebuoys - life_saving.lifebuoys_with_light >= 2}
      - {title: Length of the line, require: life_saving.lifeline_length >= least_line}
    examples:
      - given:
          life_saving: {lifebuoys: 12, lifebuoys_with_light: 10, lifebuoys_with_smoke: 2, lifebuoys_with_line: 1,
            lifeline_length: 31 m, lifeline_height: 9 m}
        expect: {least_line: 30 m}
        status: pass
      - given:
          life_saving: {lifebuoys: 12, lifebuoys_with_light: 6, lifebuoys_with_smoke: 3, lifebuoys_with_line: 2,
            lifeline_length: 40 m, lifeline_height: 18 m}
        expect: {required: 36 m}
        status: pass
  - id: lifejackets
    clause: III/7.2, 32.2
    title: Lifejackets
    require:
      - title: For everyone and for the watch
        require: life_saving.lifejackets >= persons + life_saving.persons_on_watch
      - {title: With lights, require: life_saving.lifejackets_with_light >= life_saving.lifejackets}
    examples:
      - given: {persons: 23, life_saving: {persons_on_watch: 2, lifejackets: 24, lifejackets_with_light: 24}}
        expect: {required: 25}
        status: fail
      - given: {persons: 23, life_saving: {persons_on_watch: 2, lifejackets: 29, lifejackets_with_light: 28}}
        status: fail
  - id: immersion-suits
    clause: III/7.3, 32.3
    title: Immersion suits
    symbols:
      least:
        cases:
          - when: life_saving.warm_climate_waiver and type != "bulk-carrier"
            formula: life_saving.rescue_boat_crew
            clause: III/7.3
          - {formula: persons, clause: III/32.3, confidence: repaired}
    require: life_saving.immersion_suits >= least
    note: One for each person since July 2006. It is asked of every ship, whatever its keel date.
    examples:
      - given: {type: bulk-carrier, persons: 23, life_saving: {immersion_suits: 2, warm_climate_waiver: true}}
        expect: {required: 23}
        status: fail
      - given: {type: cargo, life_saving: {immersion_suits: 3, warm_climate_waiver: true, rescue_boat_crew: 2}}
        expect: {required: 2}
        status: pass
  - id: muster-list
    clause: III/8, 9, 11
    title: Muster list, launching instructions and signs are posted
    survey: true
