format: 1
id: argentina-oily-water
edition: "1997"
title: Argentine Maritime Ordinance 4/97, flow of the oily water separator
source: >-
  Prefectura Naval Argentina, Ordenanza Marítima 4/97, article 2, as Martín Algorta quotes it in "Buque
  granelero 25000 DWT" (thesis, 2015).
notice: Not the whole Ordinance. It covers article 2 for ships that carry no ballast in their fuel tanks.
confidence: rule-text
not_covered:
  - which ships article 1 reaches
  - ships under 400 gross tonnage, or with ballast in their fuel tanks

scope:
  - require: not oil.ballast_in_fuel_tanks
    says: The flows for ships with ballast in their fuel tanks are not quoted

inputs:
  tonnage.certified_gross: {type: integer, min: 0, title: Certified gross tonnage}
  oil.ballast_in_fuel_tanks: {type: boolean, title: Fuel tanks carry ballast}
  oil.separator_capacity: {unit: m3/h, min: 0, title: Flow of the oily water separator}

tables:
  separator_flows:
    title: Least flow by gross tonnage
    clause: Art. 2
    bands: from
    columns: [gross tonnage, "flow [m3/h]"]
    rows: [[400, 0.5], [1000, 1], [1600, 2.5], [6000, 5], [30000, 10]]
    totals: [39000, 19]

rules:
  - id: separator-flow
    clause: Art. 2
    title: Flow of the oily water separator
    require: oil.separator_capacity >= lookup(separator_flows, tonnage.certified_gross)
    examples:
      - given: {tonnage.certified_gross: 30000, oil: {ballast_in_fuel_tanks: false, separator_capacity: 5 m3/h}}
        expect: {required: 10 m3/h}
        status: fail
      - {given: {tonnage.certified_gross: 399, oil.separator_capacity: 5 m3/h}, status: out-of-scope}
