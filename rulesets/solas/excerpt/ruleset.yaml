format: 1
id: solas
edition: excerpt
title: SOLAS for cargo ships, selected regulations
source: >-
  The 2004 edition, and the fire fighting rules of ABS Part 4 (2014) that carry II-2/10 and the FSS Code, as
  Martín Algorta quotes them in "Buque granelero 25000 DWT" (thesis, 2015). Gaps and amendments to July 2014
  are from the treaty text in the Dutch treaty series (BWBV0003264), the French order of 23 November 1987
  and IACS UI SC270.
notice: >-
  Not the whole Convention, and no ground for a certificate. It covers parts of II-1/9, 12, 41 and 43,
  II-2/3, 7, 9, 10 and 13, III/6 to 11, 31 and 32, and V/22, for a cargo ship on international voyages. A ship
  with no keel date is held to the newest requirement; an older ship's flag may hold it to others.
confidence: rule-text
not_covered:
  - passenger ships, and the added rules for tankers, bulk carriers (chapter XII) and dangerous goods
  - damage stability, watertight doors, peak and machinery bulkheads, and the extent of the double bottom
  - machinery, steering gear and bilge pumping
  - fire detection, ventilation, doors, penetrations, extinguishers and the protection of cargo spaces
  - the construction, stowage and launching of life-saving appliances
  - radio installations, navigation equipment, and the bridge's arcs of vision
  - most amendments after July 2014

scope:
  - require: type in ["cargo", "bulk-carrier", "container", "tanker", "supply", "tug", "workboat"]
    says: Only the regulations for self-propelled cargo ships are encoded
  - require: >-
      not known(tonnage.cabin_passengers + tonnage.other_passengers)
      or tonnage.cabin_passengers + tonnage.other_passengers <= 12
    says: A ship with over 12 passengers is a passenger ship
    clause: I/2

inputs:
  tonnage.certified_gross: {type: integer, min: 0, title: Certified gross tonnage}
  tonnage.cabin_passengers: {type: integer, min: 0, title: Passengers in cabins of up to 8 berths}
  tonnage.other_passengers: {type: integer, min: 0, title: Other passengers}
  complement.persons: {type: integer, min: 1, title: Everyone on board}

symbols:
  L: {read: load_line.length, unit: m}
  B: {read: particulars.breadth, unit: m}
  persons: {read: complement.persons}
  GT:
    title: Gross tonnage
    cases:
      - {when: tonnage.certified_gross > 0, formula: tonnage.certified_gross}
      - out_of_scope: The gross tonnage is given as 0
    examples:
      - {given: {tonnage.certified_gross: 500}, expect: {GT: 500}}
      - {given: {tonnage.certified_gross: 0}, expect: {GT: out-of-scope}}
  convention_size:
    title: Of 500 gross tonnage or more
    clause: I/3
    formula: GT >= 500
    examples:
      - {given: {GT: 500}, expect: {convention_size: true}}
      - {given: {GT: 499}, expect: {convention_size: false}}
