format: 1
id: marpol-annex-i
edition: excerpt
title: MARPOL Annex I, sludge, oil filtering and fuel tank protection
source: >-
  The sludge formula of ABS 4-6-4/5.7.3, as Martín Algorta quotes it in "Buque granelero 25000 DWT" (thesis,
  2015). Regulations 12A and 14 are from the treaty text in the Dutch treaty series (BWBV0003241) and the
  French order of 23 November 1987 (213-1.12.A).
notice: >-
  Not the whole Annex, and no ground for a certificate. It covers the size of the sludge tank, and parts of
  Regulations 12A and 14. A ship with no delivery date is held to Regulation 12A.
confidence: repaired
not_covered:
  - the cargo area of oil tankers
  - the outflow calculation that may replace the fuel tank clearances
  - suction wells, fuel piping and the turn of the bilge
  - discharge limits, special areas, connections, record books and emergency plans

inputs:
  tonnage.certified_gross: {type: integer, min: 0, title: Certified gross tonnage}

symbols:
  B: {read: particulars.breadth, unit: m}
  GT:
    title: Gross tonnage
    cases:
      - {when: tonnage.certified_gross > 0, formula: tonnage.certified_gross}
      - out_of_scope: The gross tonnage is given as 0
    examples:
      - {given: {tonnage.certified_gross: 500}, expect: {GT: 500}}
      - {given: {tonnage.certified_gross: 0}, expect: {GT: out-of-scope}}
