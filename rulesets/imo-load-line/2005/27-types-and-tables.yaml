# Only the numbers of the paragraphs change.
symbols:
  F_B60: {clause: 27(9)}
  F_B100: {clause: 27(10)}
  barge_factor: {clause: 27(14)}
  cover_increase:
    clause: 27(6)
    examples:
      - {given: {L: 60 m, load_line.type: B, load_line.hatch_covers: portable}, expect: {cover_increase: 50 mm}}
      - given: {L: 150.5 m, load_line.type: B, load_line.hatch_covers: other-securing}
        expect: {cover_increase: 230 mm}
      - {given: {L: 150 m, load_line.type: B, load_line.hatch_covers: pontoon}, expect: {cover_increase: 0 mm}}
      - given: {L: 201 m, load_line.type: B, load_line.hatch_covers: portable}
        expect: {cover_increase: out-of-scope}

rules:
  - id: reduced-freeboard
    clause: 27(9), (10)
    examples:
      - {given: {L: 101 m, load_line.type: B-60, load_line.hatch_covers: weathertight-steel}, status: pass}
      - given: {L: 100 m, load_line.type: B-60, load_line.hatch_covers: weathertight-steel}
        expect: {F0: 1271 mm}
        status: fail
      - given: {L: 150 m, load_line.type: B-100, load_line.hatch_covers: pontoon}
        expect: {F0: 2315 mm}
        status: fail
  - id: reduced-freeboard-conditions
    clause: 27(9), (10)
