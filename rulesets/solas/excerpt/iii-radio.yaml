chapter: III, radio life-saving appliances

inputs:
  life_saving.vhf_sets: {type: integer, min: 0, title: Portable two-way VHF sets}
  life_saving.transponders: {type: integer, min: 0, title: Radar transponders}

symbols:
  carries_radio: {formula: GT >= 300, clause: III/6.2}

rules:
  - id: vhf-sets
    clause: III/6.2.1
    title: Portable VHF sets
    when: carries_radio
    require: life_saving.vhf_sets >= if(convention_size, 3, 2)
    examples:
      - {given: {GT: 500, life_saving.vhf_sets: 2}, expect: {required: 3}, status: fail}
      - {given: {GT: 300, life_saving.vhf_sets: 2}, expect: {required: 2}, status: pass}
      - {given: {GT: 299}, status: not-applicable}
  - id: transponders
    clause: III/6.2.2
    title: Radar transponders
    when: carries_radio
    symbols:
      least:
        cases:
          - {when: convention_size, formula: 2, title: One on each side}
          - {formula: 1, confidence: repaired}
    require: life_saving.transponders >= least
    examples:
      - {given: {GT: 500, life_saving.transponders: 1}, expect: {required: 2}, status: fail}
      - {given: {GT: 499, life_saving.transponders: 1}, expect: {required: 1}, status: pass}
