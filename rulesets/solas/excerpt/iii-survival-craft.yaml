chapter: III, survival craft

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  life_saving.arrangement: {choices: [side-launched, free-fall, rafts-only], title: Which of III/31.1 is followed}
  life_saving.lifeboats[]: {title: Totally enclosed lifeboats}
  life_saving.lifeboats[].launch: {choices: [port, starboard, free-fall], title: Where it is launched}
  life_saving.lifeboats[].persons: {type: integer, min: 1, title: Its seats}
  life_saving.rafts[]: {title: Liferafts}
  life_saving.rafts[].station:
    {choices: [port, starboard, bow, stern], title: "Its side; bow or stern for an extra raft of III/31.1.4"}
  life_saving.rafts[].persons: {type: integer, min: 1, title: Its seats}
  life_saving.rafts[].launching_appliance: {type: boolean, default: false, title: An appliance launches it}
  life_saving.rafts[].transferable: {type: boolean, default: false, title: It is easily moved across one open deck}
  life_saving.rafts[].mass: {unit: kg, positive: true, title: Mass of a transferable raft}
  life_saving.stem_distance: {unit: m, min: 0, title: "From the stem to the nearest craft, extra rafts aside"}
  life_saving.stern_distance: {unit: m, min: 0, title: "From the stern to the nearest craft, extra rafts aside"}
  life_saving.rescue_boats: {type: integer, min: 0, title: Rescue boats}

symbols:
  free_fall: {formula: life_saving.arrangement == "free-fall"}
  side_launched: {formula: life_saving.arrangement == "side-launched"}
  rafts_only: {formula: life_saving.arrangement == "rafts-only"}
  needs_free_fall:
    title: A bulk carrier built from July 2006, or undated
    clause: III/31.1
    formula: type == "bulk-carrier" and (not known(keel_laid) or keel_laid >= "2006-07-01")
    confidence: repaired
  raft_moves:
    title: The raft serves either side
    clause: III/31.1.1
    formula: side_launched and item.transferable and item.mass < 185 [kg]
    confidence: repaired

rules:
  - id: survival-arrangement
    clause: III/31.1
    title: The ship may have this arrangement of survival craft
    when: needs_free_fall or rafts_only
    confidence: repaired
    require:
      - {title: A free-fall lifeboat, when: needs_free_fall, require: free_fall}
      - {title: Length for rafts only, when: rafts_only, require: "L < 85 [m]"}
      - {title: Not a tanker, when: rafts_only, require: type != "tanker"}
    examples:
      - {given: {type: bulk-carrier, life_saving.arrangement: side-launched}, status: fail}
      - {given: {type: bulk-carrier, keel_laid: 2006-07-01, life_saving.arrangement: free-fall}, status: pass}
      - {given: {type: bulk-carrier, keel_laid: 2006-06-30, life_saving.arrangement: side-launched},
         status: not-applicable}
      - {given: {type: cargo, L: 84 m, life_saving.arrangement: rafts-only}, status: pass}
      - {given: {type: cargo, L: 85 m, life_saving.arrangement: rafts-only}, status: fail}
  - id: rafts-only
    clause: III/31.1.3
    title: Rafts of a ship without lifeboats
    when: rafts_only
    out_of_scope: The seats that this arrangement needs are not encoded
    examples:
      - {given: {life_saving.arrangement: rafts-only}, status: out-of-scope}
  - id: lifeboats
    clause: III/31.1.1, 31.1.2
    title: Lifeboat seats
    when: not rafts_only
    symbols:
      seats:
        cases:
          - when: free_fall
            formula: sum(b.persons for b in life_saving.lifeboats if b.launch == "free-fall")
          - title: On the side that has fewer
            confidence: repaired
            formula: >-
              min(sum(b.persons for b in life_saving.lifeboats if b.launch == "port"),
              sum(b.persons for b in life_saving.lifeboats if b.launch == "starboard"))
    require: seats >= persons
    examples:
      - given: {persons: 23, life_saving: {arrangement: free-fall, lifeboats: [{launch: free-fall, persons: 26}]}}
        expect: {actual: 26}
        status: pass
      - given:
          persons: 23
          life_saving:
            arrangement: side-launched
            lifeboats: [{launch: port, persons: 20}, {launch: starboard, persons: 30}, {launch: free-fall, persons: 9}]
        expect: {actual: 20}
        status: fail
  - id: liferafts
    clause: III/31.1.1, 31.1.2
    title: Liferaft seats on each side
    when: not rafts_only
    symbols:
      port:
        formula: >-
          sum(r.persons for r in life_saving.rafts
          if r.station == "port" or (r.station == "starboard" and raft_moves(r)))
      starboard:
        formula: >-
          sum(r.persons for r in life_saving.rafts
          if r.station == "starboard" or (r.station == "port" and raft_moves(r)))
    require:
      - {title: Port, require: port >= persons}
      - {title: Starboard, require: starboard >= persons}
    examples:
      - given:
          persons: 14
          life_saving.arrangement: side-launched
          life_saving.rafts: &rafts
            - {station: port, persons: 10, transferable: true, mass: 184 kg}
            - {station: starboard, persons: 6, transferable: true, mass: 100 kg}
            - {station: starboard, persons: 4, transferable: true, mass: 185 kg}
            - {station: bow, persons: 25, transferable: true, mass: 100 kg}
        expect: {port: 16, starboard: 20}
        status: pass
      - {given: {persons: 14, life_saving.arrangement: free-fall, life_saving.rafts: *rafts},
         expect: {port: 10, starboard: 10}, status: fail}
  - id: liferaft-launching
    clause: III/31.1.2
    title: Appliances launch the rafts of one side
    when: free_fall
    require: >-
      max(sum(r.persons for r in life_saving.rafts if r.station == "port" and r.launching_appliance),
      sum(r.persons for r in life_saving.rafts if r.station == "starboard" and r.launching_appliance))
      >= min(persons, max(1, min(sum(r.persons for r in life_saving.rafts if r.station == "port"),
      sum(r.persons for r in life_saving.rafts if r.station == "starboard"))))
    note: Too few raft seats fail the rule above, and are not counted again here.
    examples:
      - given:
          persons: 23
          free_fall: true
          life_saving.rafts:
            - {station: port, persons: 12, launching_appliance: true}
            - {station: port, persons: 8}
            - {station: starboard, persons: 25}
        expect: {actual: 12, required: 20}
        status: fail
      - given:
          persons: 23
          free_fall: true
          life_saving.rafts: [{station: starboard, persons: 25, launching_appliance: true}]
        expect: {actual: 25, required: 1}
        status: pass
  - id: extra-liferaft
    clause: III/31.1.4
    title: An extra raft at an end far from the survival craft
    symbols:
      far_stem: {formula: "life_saving.stem_distance > 100 [m]"}
      far_stern: {formula: "life_saving.stern_distance > 100 [m]"}
    when: far_stem or far_stern
    require:
      - {title: At the bow, when: far_stem, require: any(r.station == "bow" for r in life_saving.rafts)}
      - {title: At the stern, when: far_stern, require: any(r.station == "stern" for r in life_saving.rafts)}
    examples:
      - {given: {life_saving: {stem_distance: 101 m, stern_distance: 100 m, rafts: [{station: bow}]}}, status: pass}
      - {given: {life_saving: {stem_distance: 100 m, stern_distance: 101 m, rafts: [{station: bow}]}}, status: fail}
  - id: rescue-boat
    clause: III/31.2
    title: Rescue boat
    require: life_saving.rescue_boats >= 1
    examples:
      - {given: {life_saving.rescue_boats: 0}, expect: {required: 1}, status: fail}
