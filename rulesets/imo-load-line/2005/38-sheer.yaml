symbols:
  midship_share:
    formula: >-
      min(sum(over_midships(s) * height_ratio(s) for s in superstructures if over_midships(s) > 0)
      / (0.2 * L), 1)
    note: A low superstructure counts in the ratio of its height to the standard.
    examples:
      - title: Entries that overlap cover no more than the whole
        given:
          L: 100 m
          B: 16 m
          superstructures:
            - {name: p, kind: poop, length: 50 m, height: 2.3 m, enclosed: true}
            - {name: b, kind: bridge, aft_end: 45 m, length: 20 m, height: 2.3 m, enclosed: true}
        expect: {midship_share: 1}
  dF38:
    examples:
      - title: A poop that stops short of amidships
        given:
          {L: 100 m, B: 16 m, sheer_deficiency: -200 mm,
           superstructures: [{name: p, kind: poop, length: 49 m, height: 2.3 m, enclosed: true}]}
        expect: {dF38: 0 mm}
      - title: A bridge of half the standard height over amidships
        given:
          {L: 100 m, B: 16 m, sheer_deficiency: -200 mm,
           superstructures: [{name: b, kind: bridge, aft_end: 48 m, length: 4 m, height: 1.025 m, enclosed: true}]}
        expect: {dF38: -14.6 mm}
        source: 200 x 0.73 x 4 / 20 / 2
