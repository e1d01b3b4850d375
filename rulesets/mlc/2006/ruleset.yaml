format: 1
id: mlc
edition: "2006"
title: Maritime Labour Convention, 2006, single cabins
source: >-
  As Martín Algorta quotes it in "Buque granelero 25000 DWT" (thesis, 2015), which gives the 7 m2. The other
  areas are from the treaty text in the Dutch treaty series (BWBV0006220).
notice: Not the whole Convention. It covers the floor area of single cabins, day rooms and offices on a cargo ship.
confidence: repaired
not_covered:
  - shared cabins, and reductions that a flag may allow
  - headroom, berths, mess rooms, sanitary and hospital spaces, and all else in the Convention
  - whether an older ship falls under earlier conventions

scope:
  - require: type not in ["passenger", "fishing"]
    says: Passenger ships have other areas, and fishing vessels are outside the Convention

inputs:
  tonnage.certified_gross: {type: integer, min: 0, title: Certified gross tonnage}
  cabins[]: {title: "Seafarers' cabins, or the smallest of each kind"}
  cabins[].floor_area: {unit: m2, positive: true, title: Its floor area}
  cabins[].berths: {type: integer, min: 1, title: Its berths}
  cabins[].officer_without_day_room:
    {type: boolean, default: true, title: It is for an officer who has no private day room}

tables:
  cabin_areas:
    title: Least floor area of a single cabin
    bands: from
    columns: [gross tonnage, "seafarer [m2]", "officer [m2]"]
    rows: [[0, 4.5, 7.5], [3000, 5.5, 8.5], [10000, 7, 10]]
    totals: [13000, 17, 26]

symbols:
  GT:
    title: Gross tonnage
    cases:
      - {when: tonnage.certified_gross > 0, formula: tonnage.certified_gross}
      - out_of_scope: The gross tonnage is given as 0
    examples:
      - {given: {tonnage.certified_gross: 500}, expect: {GT: 500}}
      - {given: {tonnage.certified_gross: 0}, expect: {GT: out-of-scope}}

rules:
  - id: cabin-area
    title: Floor area of a single cabin
    clause: MLC 2006
    for_each: cabins
    must_describe: a cabin
    scope:
      - {require: item.berths == 1, says: Only single cabins are encoded}
    require: item.floor_area >= lookup(cabin_areas, GT, if(item.officer_without_day_room, "officer", "seafarer"))
    examples:
      - {given: {GT: 10000, item.berths: 1, item.floor_area: 9 m2}, expect: {required: 10 m2}, status: fail}
      - given: {type: cargo, GT: 2999, item.berths: 1, item.floor_area: 5 m2, item.officer_without_day_room: false}
        expect: {required: 4.5 m2}
        status: pass
      - {given: {GT: 3000, item.berths: 2, item.floor_area: 9 m2}, status: out-of-scope}
  - id: day-rooms
    title: Day rooms for the master, chief engineer and chief officer, and offices
    clause: MLC 2006
    survey: true
    confidence: rule-text
    note: The flag may waive them under 3000 gross tonnage.
