chapter: Annex C, laminates, and the strengths of all but metals and cores
# In this chapter and the next, `item` is a material.

inputs:
  materials[].moulding:
    choices: [open-simple, open-complex, vacuum-bag]
    clause: Table C.2
    title: How it is laid up. Needed unless its fibre content is stated
  materials[].evaluation_level:
    choices: [EL-b, EL-c]
    default: EL-c
    clause: Table C.1
    title: EL-b if the fibre content is measured and spot checks are made
  materials[].balanced: {type: boolean, default: false, clause: "10.2", title: It is within 25 % both ways despite its unidirectional plies}
  materials[].grain:
    choices: [along, across]
    title: How face grain or unidirectional fibre lies to a panel's short side or a stiffener's length
  materials[].tests[]: {title: Results of strength tests, clause: Table C.1}
  materials[].tests[].property: {choices: [tensile, compressive, flexural, shear], title: The strength that was tested}
  materials[].tests[].mean: {unit: N/mm^2, positive: true, title: Mean of the results}
  materials[].tests[].deviation: {unit: N/mm^2, min: 0, title: Their standard deviation}

tables:
  glass_content:
    clause: Table C.2
    columns: [form, open-simple, open-complex, vacuum-bag]
    rows:
      - [mat, 0.30, 0.25, 0.36]
      - [sprayed-mat, 0.30, 0.25, 0.36]
      - [woven-roving, 0.48, 0.36, 0.58]
      - [roving-mat, 0.46, 0.35, 0.56]
      - [multidirectional, 0.50, 0.38, 0.60]
      - [unidirectional, 0.55, 0.41, 0.66]
  mat_slope:
    title: What a roving-mat's glass content loses for its share of mat
    clause: Table C.2
    columns: [moulding, slope]
    rows: [[open-simple, 0.18], [open-complex, 0.11], [vacuum-bag, 0.22]]
  fibres:
    title: Fibre content from that of glass, and thickness from fibre mass
    clause: Table C.2, equations (C.1), (C.3) and (C.5)
    columns: [fibre, slope, offset, c1, c2, c3]
    rows:
      - [glass, 1, 0, 2.56, 1.36, 3.072]
      - [carbon, 0.99, 0.08, 1.8, 0.6, 2.16]
      - [aramid, 0.95, 0.11, 1.45, 0.25, 1.74]

symbols:
  w:
    title: Dry fibre mass
    unit: kg/m^2
    cases:
      - when: sum(p.count for p in item.plies) > 0
        formula: sum(p.count * p.mass for p in item.plies)
      - out_of_scope: The laminate has no plies
    examples:
      - {given: {item.plies: []}, expect: {w: out-of-scope}, for_each: materials}
      - {given: {item.plies: [{mass: 450 g/m2}]}, expect: {w: 0.45 kg/m2}, for_each: materials, tolerance: 0.001 %}
  psi:
    title: Fibre content by mass
    clause: C.3.2
    stated: item.fibre_content
    fallback: true
    formula: >-
      w / sum(p.count * p.mass / if(known(p.fibre_content), p.fibre_content,
      lookup(fibres, p.fibre, "slope") * (lookup(glass_content, p.form, item.moulding)
      - if(p.form == "roving-mat", lookup(mat_slope, item.moulding) * p.mat_share, 0))
      - lookup(fibres, p.fibre, "offset")) for p in item.plies)
    examples:
      - given: {item.moulding: open-simple, item.plies: [{form: mat, mass: 300 g/m2},
          {form: sprayed-mat, mass: 450 g/m2}, {form: woven-roving, mass: 800 g/m2},
          {form: roving-mat, mass: 900 g/m2, mat_share: 0.4}, {form: multidirectional, mass: 600 g/m2},
          {form: unidirectional, mass: 500 g/m2}]}
        expect: {psi: 0.4130142, t_laminate: 5.591173 mm}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.moulding: open-complex, item.plies: [{form: mat, mass: 300 g/m2},
          {form: sprayed-mat, mass: 450 g/m2}, {form: woven-roving, mass: 800 g/m2},
          {form: roving-mat, mass: 900 g/m2, mat_share: 0.4}, {form: multidirectional, mass: 600 g/m2},
          {form: unidirectional, mass: 500 g/m2}]}
        expect: {psi: 0.3238502, t_laminate: 7.563267 mm}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.moulding: vacuum-bag, item.plies: [{form: mat, mass: 300 g/m2},
          {form: sprayed-mat, mass: 450 g/m2}, {form: woven-roving, mass: 800 g/m2},
          {form: roving-mat, mass: 900 g/m2, mat_share: 0.4}, {form: multidirectional, mass: 600 g/m2},
          {form: unidirectional, mass: 500 g/m2}]}
        expect: {psi: 0.4981059, t_laminate: 4.367551 mm}
        for_each: materials
        tolerance: 0.001 %
  t_laminate:
    title: Thickness of the laminate
    clause: (C.1), (C.3), (C.5)
    formula: >-
      1 [mm*m^2/kg] * sum(p.count * p.mass * (lookup(fibres, p.fibre, "c1") / psi - lookup(fibres, p.fibre, "c2"))
      / lookup(fibres, p.fibre, "c3") for p in item.plies)
    unit: mm
    examples:
      - given: {item.moulding: vacuum-bag,
          item.plies: [{form: woven-roving, fibre: carbon, mass: 400 g/m2, count: 3},
          {form: woven-roving, fibre: aramid, mass: 300 g/m2, count: 2}, {mass: 200 g/m2, fibre_content: 0.45}]}
        expect: {t_laminate: 3.019548 mm}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.fibre_content: 0.42, item.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}]}
        expect: {t_laminate: 6.473958 mm}
        for_each: materials
        tolerance: 0.001 %
  sprayed_share:
    title: Share of the fibre that is sprayed
    formula: sum(p.count * p.mass for p in item.plies if p.form == "sprayed-mat") / w
  is_balanced:
    title: Its properties are within 25 % both ways
    formula: item.balanced or not any(p.form == "unidirectional" for p in item.plies)
  weave:
    title: The row of default properties that suits it
    clause: Tables C.4 to C.6
    cases:
      - when: item.kind != "frp"
        formula: '"none"'
      - when: all(p.fibre == "glass" and p.form != "unidirectional" for p in item.plies)
        formula: '"glass"'
      - when: all(p.fibre == "glass" and p.form == "unidirectional" for p in item.plies) and not item.balanced
        formula: if(item.grain == "along", "glass-along", "glass-across")
      - when: all(p.fibre == "carbon" and p.form in ["woven-roving", "multidirectional"] for p in item.plies)
        formula: '"carbon"'
      - when: all(p.fibre == "aramid" and p.form in ["woven-roving", "multidirectional"] for p in item.plies)
        formula: '"aramid"'
      - formula: '"none"'
    examples:
      - {given: {item.kind: steel}, expect: {weave: none}, for_each: materials}
  k_EL:
    title: Factor on default properties
    clause: Table C.1
    formula: if(item.evaluation_level == "EL-c", 0.8, 1)
  is_tested:
    formula: known(count(item.tests))

  sigma_ut:
    title: Tensile strength
    clause: Tables C.4 to C.6
    stated: item.tensile_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - title: From tests (EL-a)
        when: is_tested and any(x.property == "tensile" for x in item.tests)
        formula: min(min(0.9 * x.mean, x.mean - 2 * x.deviation) for x in item.tests if x.property == "tensile")
        empirical: false
      - title: Glass, sprayed in whole or in part
        when: weave == "glass" and sprayed_share > 0
        formula: k_EL * (150 * psi + 25)
      - when: weave == "glass"
        formula: k_EL * (800 * psi^2 - 80 * psi + 37)
      - when: weave == "glass-along"
        formula: k_EL * (880 * psi^2 + 140 * psi + 140)
      - when: weave == "glass-across"
        formula: k_EL * 42
      - when: weave == "carbon"
        formula: k_EL * (990 * psi - 90)
      - when: weave == "aramid"
        formula: k_EL * (720 * psi - 10)
      - out_of_scope: No default is encoded for this material. State its tested `tensile_strength`
    examples:
      - given: {item.tests: [{property: tensile, mean: 120 N/mm2, deviation: 4 N/mm2}]}
        expect: {sigma_ut: 108 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.tests: [{property: tensile, mean: 120 N/mm2, deviation: 9 N/mm2}]}
        expect: {sigma_ut: 102 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  sigma_uc:
    title: Compressive strength
    clause: Tables C.4 to C.6, E.1 to E.3
    stated: item.compressive_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - title: From tests (EL-a)
        when: is_tested and any(x.property == "compressive" for x in item.tests)
        formula: min(min(0.9 * x.mean, x.mean - 2 * x.deviation) for x in item.tests if x.property == "compressive")
        empirical: false
      - when: item.kind == "wood"
        formula: lookup(wood, item.wood, "compressive") * rho
      - when: weave == "glass"
        formula: k_EL * (150 * psi + 72)
      - when: weave == "glass-along"
        formula: k_EL * (250 * psi + 190)
      - when: weave == "glass-across"
        formula: k_EL * 105
      - when: weave == "carbon"
        formula: k_EL * (610 * psi - 55)
      - when: weave == "aramid"
        formula: k_EL * 250 * psi
      - out_of_scope: No default is encoded for this material. State its tested `compressive_strength`
    examples:
      - given: {item.tests: [{property: compressive, mean: 120 N/mm2, deviation: 4 N/mm2}]}
        expect: {sigma_uc: 108 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.tests: [{property: compressive, mean: 120 N/mm2, deviation: 9 N/mm2}]}
        expect: {sigma_uc: 102 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  sigma_uf:
    title: Flexural strength
    clause: Tables C.4 to C.6, E.1 to E.3, C.3.4, C.3.5
    stated: item.flexural_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - title: From tests (EL-a)
        when: is_tested and any(x.property == "flexural" for x in item.tests)
        formula: min(min(0.9 * x.mean, x.mean - 2 * x.deviation) for x in item.tests if x.property == "flexural")
        empirical: false
      - when: item.kind == "wood"
        formula: k_wood * lookup(wood, item.wood, "flexural") * rho
      - when: item.kind == "plywood" and item.grain == "along"
        formula: sqrt(rho / 1000) * (68 - 2 * N + 0.03 * N^2)
      - when: item.kind == "plywood"
        formula: sqrt(rho / 1000) * (11 + 6.5 * N - 0.28 * N^2)
      - when: weave == "glass"
        formula: k_EL * ((502 - 202 * sprayed_share) * psi^2 + 107)
      - when: weave in ["carbon", "aramid"]
        formula: 2.5 * sigma_ut / (1 + sigma_ut / sigma_uc)
      - out_of_scope: No default is encoded for this material. State its tested `flexural_strength`
    examples:
      - given: {item.tests: [{property: flexural, mean: 120 N/mm2, deviation: 4 N/mm2}]}
        expect: {sigma_uf: 108 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.tests: [{property: flexural, mean: 120 N/mm2, deviation: 9 N/mm2}]}
        expect: {sigma_uf: 102 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.flexural_strength: 210 N/mm2}
        expect: {sigma_uf: 210 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  tau_u:
    title: Shear strength
    clause: Tables C.4 to C.6, E.1 to E.3
    stated: item.shear_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - title: From tests (EL-a)
        when: is_tested and any(x.property == "shear" for x in item.tests)
        formula: min(min(0.9 * x.mean, x.mean - 2 * x.deviation) for x in item.tests if x.property == "shear")
        empirical: false
      - when: item.kind == "wood"
        formula: 0.018 * rho
      - when: item.kind == "plywood"
        formula: 0.02 * rho
      - when: weave == "glass"
        formula: k_EL * (80 * psi + 38)
      - when: weave in ["glass-along", "glass-across"]
        formula: k_EL * 50
      - when: weave == "carbon"
        formula: k_EL * (40 * psi + 31)
      - when: weave == "aramid"
        formula: k_EL * 45
      - out_of_scope: No default is encoded for this material. State its tested `shear_strength`
    examples:
      - given: {item.tests: [{property: shear, mean: 120 N/mm2, deviation: 4 N/mm2}]}
        expect: {tau_u: 108 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.tests: [{property: shear, mean: 120 N/mm2, deviation: 9 N/mm2}]}
        expect: {tau_u: 102 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  E:
    title: Modulus of elasticity
    clause: Tables C.4 to C.6, E.1 to E.3
    stated: item.modulus
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: item.kind == "wood" and item.construction in ["solid", "laminated"]
        formula: lookup(wood, item.wood, "modulus") * rho
      - when: item.kind == "plywood" and item.grain == "along"
        formula: (rho / 1000)^0.75 * (11400 - 580 * N + 16 * N^2)
      - when: item.kind == "plywood"
        formula: (rho / 1000)^0.75 * (1320 * N - 55 * N^2 - 1200)
      - when: weave == "glass"
        formula: k_EL * (38000 * psi - 5000)
      - when: weave == "glass-along"
        formula: k_EL * (46600 * psi^2 + 7200 * psi + 7250)
      - when: weave == "glass-across"
        formula: k_EL * (48600 * psi^2 - 39000 * psi + 12500)
      - when: weave == "carbon"
        formula: k_EL * (100000 * psi - 9000)
      - when: weave == "aramid"
        formula: k_EL * (50000 * psi + 750)
      - out_of_scope: No default is encoded for this material. State its tested `modulus`
  G:
    title: Shear modulus
    clause: Tables C.4 to C.6, E.3
    stated: item.shear_modulus
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: item.kind == "plywood"
        formula: 1.2 * rho
      - when: weave == "glass"
        formula: k_EL * (1700 * psi + 2240)
      - when: weave in ["glass-along", "glass-across"]
        formula: k_EL * (14380 * psi^2 - 10560 * psi + 3840)
      - when: weave == "carbon"
        formula: k_EL * 5100
      - when: weave == "aramid"
        formula: k_EL * 3400
      - out_of_scope: No default is encoded for this material. State its tested `shear_modulus`
    examples:
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}]}
        expect: {sigma_ut: 115.616 N/mm2, sigma_uc: 108 N/mm2, sigma_uf: 156.4422 N/mm2, tau_u: 57.28 N/mm2,
          E: 8768 N/mm2, G: 2363.2 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}], item.evaluation_level: EL-b}
        expect: {sigma_ut: 144.52 N/mm2, sigma_uc: 135 N/mm2, sigma_uf: 195.5528 N/mm2, tau_u: 71.6 N/mm2,
          E: 10960 N/mm2, G: 2954 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42,
          item.plies: [{form: sprayed-mat, mass: 300 g/m2, count: 2}, {form: mat, mass: 900 g/m2}]}
        expect: {sigma_ut: 70.4 N/mm2, sigma_uc: 108 N/mm2, sigma_uf: 145.0397 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: unidirectional}], item.grain: along}
        expect: {sigma_ut: 283.2256 N/mm2, sigma_uc: 236 N/mm2, sigma_uf: out-of-scope, tau_u: 40 N/mm2,
          E: 14795.39 N/mm2, G: 1553.146 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: unidirectional}], item.grain: across}
        expect: {sigma_ut: 33.6 N/mm2, sigma_uc: 84 N/mm2, sigma_uf: out-of-scope, tau_u: 40 N/mm2,
          E: 3754.432 N/mm2, G: 1553.146 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: woven-roving, fibre: carbon}]}
        expect: {sigma_ut: 260.64 N/mm2, sigma_uc: 160.96 N/mm2, sigma_uf: 248.7702 N/mm2, tau_u: 38.24 N/mm2,
          E: 26400 N/mm2, G: 4080 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: woven-roving, fibre: aramid}]}
        expect: {sigma_ut: 233.92 N/mm2, sigma_uc: 84 N/mm2, sigma_uf: 154.5143 N/mm2, tau_u: 36 N/mm2,
          E: 17400 N/mm2, G: 2720 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.fibre_content: 0.42, item.plies: [{form: woven-roving, fibre: carbon},
          {form: mat}], item.evaluation_level: EL-b}
        expect: {sigma_ut: out-of-scope, sigma_uc: out-of-scope, sigma_uf: out-of-scope, tau_u: out-of-scope,
          E: out-of-scope, G: out-of-scope}
        for_each: materials
  tau_interlaminar:
    title: Interlaminar shear strength of a glass laminate
    clause: Table C.4
    formula: k_EL * (22.5 - 17.5 * psi)
    unit: N/mm^2
    empirical: true
    examples:
      - {given: {psi: 0.42}, expect: {tau_interlaminar: 12.12 N/mm2}, for_each: materials, tolerance: 0.001 %}

rules:
  - id: plausible-laminate
    clause: Annex C
    title: Laminate with too little fibre for the default properties
    for_each: materials
    when: weave != "none" and min(sigma_ut, sigma_uc, E) <= 0
    out_of_scope: The formulas give it no strength or stiffness. Check its fibre content
    examples:
      - given: {item.kind: frp, item.fibre_content: 0.13, item.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}]}
        status: out-of-scope
      - given: {item.kind: frp, item.fibre_content: 0.135, item.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}]}
        status: not-applicable

  - id: plausible-tests
    clause: Table C.1
    title: Test results that cannot be used
    for_each: materials
    when: is_tested and any(is_metal or x.mean <= 2 * x.deviation for x in item.tests)
    out_of_scope: The tests scatter too much to give a strength, or are of a metal, whose strengths must be stated
    examples:
      - given: {item.kind: wood, item.tests: [{property: shear, mean: 10 N/mm2, deviation: 5 N/mm2}]}
        status: out-of-scope
      - given: {item.kind: wood, item.tests: [{property: shear, mean: 10 N/mm2, deviation: 4.99 N/mm2}]}
        status: not-applicable
      - given: {item.kind: steel, item.tests: [{property: tensile, mean: 300 N/mm2, deviation: 5 N/mm2}]}
        status: out-of-scope

report:
  - {symbol: w, for_each: materials, when: item.kind == "frp"}
  - {symbol: psi, for_each: materials, when: item.kind == "frp"}
  - {symbol: t_laminate, for_each: materials, when: item.kind == "frp"}
  - {symbol: sigma_ut, for_each: materials, when: weave != "none"}
  - {symbol: sigma_uc, for_each: materials, when: weave != "none"}
  - {symbol: tau_u, for_each: materials, when: weave != "none"}
  - {symbol: E, for_each: materials, when: weave != "none"}
  - {symbol: G, for_each: materials, when: weave != "none"}
  - {symbol: sigma_uf, for_each: materials, when: weave != "none" and is_balanced}
  - {symbol: tau_interlaminar, for_each: materials, when: weave == "glass"}
