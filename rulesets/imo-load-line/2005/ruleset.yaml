format: 1
id: imo-load-line
edition: "2005"
extends: imo-load-line@1966
title: International Convention on Load Lines, as amended for 2005, freeboards
source: >-
  Annex I, Regulations 27 to 45, of the 1988 Protocol as amended by MSC.143(77), in the consolidated
  English text of the Dutch treaty series (BWBV0003267). Formulas that this copy lacks are from the
  Russian Maritime Register's guidelines ND 2-030101-046-E.
in_force_from: 2005-01-01
dated_by: keel_laid
confidence: rule-text

symbols:
  sheathing:
    formula: 0
    confidence: null
    note: Sheathing no longer counts.
  D:
    examples:
      - given: {particulars.depth: 13.7 m, load_line.deck_thickness: 16 mm}
        expect: {D: 13.716 m}
        tolerance: 0.001 %
        source: Catalina
