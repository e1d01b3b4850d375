chapter: Part B 2.1 and 6.3, fishing vessels

inputs:
  stability.approved_gm:
    {unit: m, positive: true, default: 0.35, title: Least GM that the flag has set for this fishing vessel}
  stability.complete_superstructure:
    {type: boolean, default: false, title: A superstructure or second deck runs the whole length}
  stability.no_curves: {type: boolean, default: false, title: No GZ curves can be had for this fishing vessel}
  stability.standard_sheer: {type: boolean, title: Both ends have at least the standard load line sheer}
  conditions[].least_freeboard: {unit: m, title: Least height of the deck at side above the water}

  stability.icing: {type: boolean, title: The fishing vessel works in icing areas}
  conditions[].ice_mass: {unit: t, min: 0, default: 0, title: Ice that the displacement and KG include}
  conditions[].weights[].ice: {type: boolean, default: false, title: This weight is that ice}
  conditions[].ice_vcg: {unit: m, positive: true, title: Centre of that ice above the baseline}
  conditions[].exposed_deck_area: {unit: m^2, positive: true, title: Area of exposed decks and gangways}
  conditions[].exposed_deck_height: {unit: m, positive: true, title: Centre of that area above the baseline}

symbols:
  fishing_gm_min:
    title: Least GM of a fishing vessel
    clause: B 2.1.3
    unit: m
    cases:
      - when: stability.approved_gm >= 0.35 [m]
        formula: stability.approved_gm
      - when: stability.complete_superstructure or L >= 70 [m]
        title: Lowered by the flag
        formula: max(stability.approved_gm, 0.15 [m])
      - formula: 0.35 [m]
    note: The figure is for a single deck. It is kept for any other vessel until the flag lowers it.

  simplified_rules:
    title: The simplified GM applies
    formula: stability.no_curves and type == "fishing" and L < 30 [m]
  deepest_draught:
    formula: max(c.draught for c in conditions)
    unit: m
  L_deep:
    title: Length of the deepest waterline
    stated: particulars.waterline_length
    fallback: true
    formula: max(c.waterline_length for c in conditions if c.draught >= deepest_draught)
    unit: m
  B_deep:
    title: Breadth of the deepest waterline
    stated: particulars.waterline_breadth
    fallback: true
    formula: max(c.waterline_breadth for c in conditions if c.draught >= deepest_draught)
    unit: m
  ls:
    title: Length of full-width enclosed superstructure
    formula: sum(e.length for e in superstructures if counts_in_ls(e))
    unit: m
  superstructure_breadth:
    stated: item.breadth
    fallback: true
    formula: B
    unit: m
  counts_in_ls:
    title: Enclosed, side to side and at least 1.8 m high
    formula: >-
      item.enclosed and item.height >= 1.8 [m] and item.kind not in ["trunk", "deckhouse"]
      and superstructure_breadth >= B
  fB:
    title: Least freeboard over breadth
    formula: item.least_freeboard / B_deep
  simplified_gm_min:
    title: Least GM by the simplified formula
    clause: B 2.1.5
    formula: 0.53 [m] + 2 * B_deep * (0.075 - 0.37 * fB + 0.82 * fB^2 - 0.014 * B_deep / D - 0.032 * ls / L_deep)
    unit: m
    confidence: unconfirmed
    note: The coefficients are from memory.

  iced:
    title: An iced condition of a fishing vessel
    formula: type == "fishing" and item.ice_mass > 0
  deck_ice:
    title: Ice on decks and gangways
    clause: B 6.3.1
    formula: 30 [kg/m^2] * item.exposed_deck_area
    unit: t
  side_ice:
    title: Ice on both sides, without rails and rigging
    clause: B 6.3.1
    formula: 2 * 7.5 [kg/m^2] * A
    unit: t
  ice_allowance:
    title: Ice to allow for
    clause: B 6.3.1
    formula: deck_ice + 1.05 * side_ice
    unit: t
    note: The 5 % for rails and rigging is added even if the windage area has them already.
  ice_allowance_vcg:
    title: Centre of that ice above the baseline
    clause: B 6.3.1
    formula: (deck_ice * item.exposed_deck_height + 1.1 * side_ice * (d + h)) / ice_allowance
    unit: m
    note: The 10 % is added to the moment about the baseline, which gives more than about the waterline.

rules:
  - id: fishing-gm
    clause: B 2.1.3
    title: Metacentric height of a fishing vessel
    for_each: conditions
    when: type == "fishing"
    require: GM >= fishing_gm_min
    examples:
      - {given: {type: fishing, GM: 0.35 m}, expect: {required: 0.35 m}, status: pass}
      - {given: {type: fishing, GM: 0.34 m, L: 80 m}, status: fail}
      - {given: {type: fishing, GM: 0.3 m, L: 69 m, stability.approved_gm: 0.2 m}, expect: {required: 0.35 m},
         status: fail}
      - given: {type: fishing, GM: 0.3 m, L: 70 m, stability.approved_gm: 0.2 m}
        expect: {required: 0.2 m}
        status: pass
      - given: {type: fishing, GM: 0.14 m, stability: {approved_gm: 0.1 m, complete_superstructure: true}}
        expect: {required: 0.15 m}
        status: fail

  - id: simplified-gm
    clause: B 2.1.5
    title: GM of a small fishing vessel without curves
    for_each: conditions
    when: simplified_rules
    scope:
      - {require: 0.02 <= fB <= 0.2, says: The formula holds for f/B from 0.02 to 0.20}
      - {require: ls / L_deep < 0.6, says: The formula holds for ls/L under 0.60}
      - {require: 1.75 <= B_deep / D <= 2.15, says: The formula holds for B/D from 1.75 to 2.15}
      - {require: stability.standard_sheer, says: The formula needs standard sheer at both ends}
    require: GM >= simplified_gm_min
    note: The criteria on the GZ curve stay open, so this alone never makes a vessel pass.
    examples:
      - given:
          type: fishing
          L: 25 m
          B: 6 m
          D: 3 m
          GM: 0.7 m
          stability: {no_curves: true, standard_sheer: true}
          item.least_freeboard: 0.6 m
          item.draught: 2.4 m
          item.waterline_length: 25 m
          item.waterline_breadth: 6 m
          conditions: [{name: light, draught: 2 m, waterline_length: 24 m, waterline_breadth: 5.8 m}]
          superstructures:
            - {name: a, kind: forecastle, length: 5 m, height: 1.8 m, enclosed: true}
            - {name: b, kind: poop, length: 4 m, height: 1.7 m, enclosed: true}
            - {name: c, kind: bridge, length: 3 m, height: 2 m, enclosed: false}
            - {name: d, kind: bridge, length: 2 m, height: 2 m, enclosed: true, breadth: 5 m}
            - {name: e, kind: deckhouse, length: 6 m, height: 2 m, enclosed: true}
        expect: {ls: 5 m, required: 0.6716 m}
        status: pass
        source: worked separately
      - given: {simplified_rules: true, GM: 0.9 m, fB: 0.02, B_deep: 6 m, D: 3 m, ls: 0 m, L_deep: 25 m}
        expect: {required: 1.00914 m}
        status: fail
        source: worked separately
      - given: {simplified_rules: true, GM: 2 m, fB: 0.21, B_deep: 6 m, D: 3 m, ls: 0 m, L_deep: 25 m}
        status: out-of-scope
      - given: {simplified_rules: true, GM: 2 m, fB: 0.1, B_deep: 6 m, D: 3 m, ls: 15 m, L_deep: 25 m}
        status: out-of-scope
      - given: {simplified_rules: true, GM: 2 m, fB: 0.1, B_deep: 6.5 m, D: 3 m, ls: 0 m, L_deep: 25 m}
        status: out-of-scope
      - {given: {type: fishing, L: 30 m, stability.no_curves: true}, status: not-applicable}
      - title: The deepest waterline counts, though a lighter one is longer and wider
        given:
          {simplified_rules: true, GM: 0.8 m, fB: 0.2, D: 4 m, ls: 0 m, item.draught: 3 m,
           item.waterline_length: 25 m, item.waterline_breadth: 7 m,
           conditions: [{name: light, draught: 2 m, waterline_length: 26 m, waterline_breadth: 7.2 m}]}
        expect: {L_deep: 25 m, B_deep: 7 m, required: 0.6602 m}
        status: pass
        source: 0.53 + 14 x (0.075 - 0.074 + 0.0328 - 0.0245)

  - id: ice-mass
    clause: B 6.3.1
    title: Mass of ice allowed for
    for_each: conditions
    when: type == "fishing" and stability.icing and iced
    must_describe: a condition with an ice_mass
    require: item.ice_mass >= ice_allowance
    examples:
      - given: {type: fishing, stability.icing: true, item.ice_mass: 7.6 t, item.exposed_deck_area: 200 m2, A: 100 m2}
        expect: {required: 7.575 t}
        status: pass
        source: worked separately
      - {given: {type: fishing, stability.icing: true, item.ice_mass: 7.5 t, ice_allowance: 7.575 t}, status: fail}
      - {given: {type: fishing, stability.icing: false}, status: not-applicable}

  - id: ice-centre
    clause: B 6.3.1
    title: Height of the ice allowed for
    for_each: conditions
    when: type == "fishing" and stability.icing and iced
    require: item.ice_vcg >= ice_allowance_vcg
    examples:
      - given:
          {iced: true, type: fishing, stability.icing: true, item.ice_vcg: 5.3 m, item.exposed_deck_area: 200 m2,
           item.exposed_deck_height: 5 m, A: 100 m2, d: 3.5 m, h: 2.5 m}
        expect: {required: 5.2673 m}
        status: pass
        source: worked separately
      - given: {iced: true, type: fishing, stability.icing: true, item.ice_vcg: 5.2 m, ice_allowance_vcg: 5.27 m}
        status: fail

  - id: ice-in-weights
    clause: B 6.3.1
    title: The weights include the ice
    for_each: conditions
    when: iced and known(item.weights)
    symbols:
      carried:
        title: Weights marked `ice`
        formula: sum(w.mass for w in item.weights if w.ice)
        unit: t
      carried_moment:
        formula: sum(w.mass * w.vcg for w in item.weights if w.ice)
        unit: t*m
    require:
      - {title: Mass, require: carried >= item.ice_mass}
      - {title: Moment, require: carried_moment >= item.ice_mass * item.ice_vcg}
    examples:
      - given: {iced: true, item.ice_mass: 8 t, item.ice_vcg: 5 m, item.weights: [{mass: 8 t, vcg: 5 m, ice: true}]}
        status: pass
      - given: {iced: true, item.ice_mass: 8 t, item.ice_vcg: 5 m, item.weights: [{mass: 8 t, vcg: 4.9 m, ice: true}]}
        status: fail
      - given: {iced: true, item.ice_mass: 8 t, item.ice_vcg: 5 m, item.weights: [{mass: 8 t, vcg: 5 m}]}
        status: fail
      - {given: {iced: true}, status: not-applicable}
      - given: {iced: true, item.ice_mass: 8 t, item.ice_vcg: 5 m, item.weights: [{mass: 7 t, vcg: 6 m, ice: true}]}
        status: fail

  - id: ice-in-condition
    clause: B 6.3.1
    title: The iced condition carries its ice
    for_each: conditions
    when: iced
    survey: true
    note: Its displacement, KG and GZ include the ice that it states, and it is the worst loading to ice.

report:
  - {symbol: simplified_gm_min, for_each: conditions, when: simplified_rules}
  - {symbol: ice_allowance, for_each: conditions, when: iced}
  - {symbol: ice_allowance_vcg, for_each: conditions, when: iced}
