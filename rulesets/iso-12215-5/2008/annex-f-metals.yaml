chapter: Annex F, metals

inputs:
  materials[].steel_grade: {choices: [A, AH32, AH36], clause: Annex F, title: Grade of a steel whose strengths are not stated}
  materials[].alloy:
    choices: [5052-H32, 5052-H34, 5754-H111, 5754-H24, 5154A-H111, 5154A-H24, 5086-H111, 5086-H34, 5083-H111,
      5083-H32, 5383-H111, 5383-H34, 5059-H111, 5059-H34, 6060-profile, 6063-T5, 6063-T6, 6061-profile,
      6005A-profile, 6082-profile]
    clause: Annex F
    title: Aluminium alloy and temper. H111 serves for O too, and the 6000 series is for open profiles
  materials[].welded: {type: boolean, default: true, clause: "10.3", title: The aluminium is welded}
  materials[].welded_tensile_strength: {unit: N/mm^2, positive: true, title: Tensile strength of aluminium after welding}
  materials[].welded_yield_strength: {unit: N/mm^2, positive: true, title: Yield strength of aluminium after welding}

tables:
  steels:
    clause: Annex F
    columns: [grade, "tensile [N/mm^2]", "yield [N/mm^2]"]
    rows: [[A, 400, 235], [AH32, 470, 315], [AH36, 490, 355]]
  alloys:
    clause: Annex F
    columns: ["alloy [text]", "tensile [N/mm^2]", "yield [N/mm^2]", "welded_tensile [N/mm^2]", "welded_yield [N/mm^2]"]
    rows:
      - [5052-H32, 210, 160, 170, 65]
      - [5052-H34, 235, 180, 170, 65]
      - [5754-H111, 225, 80, 190, 80]
      - [5754-H24, 240, 190, 190, 80]
      - [5154A-H111, 215, 85, 215, 85]
      - [5154A-H24, 240, 200, 215, 85]
      - [5086-H111, 240, 100, 240, 100]
      - [5086-H34, 275, 185, 240, 100]
      - [5083-H111, 275, 125, 270, 125]
      - [5083-H32, 305, 215, 270, 125]
      - [5383-H111, 290, 145, 290, 145]
      - [5383-H34, 305, 220, 290, 145]
      - [5059-H111, 330, 160, 300, 160]
      - [5059-H34, 370, 270, 300, 160]
      - [6060-profile, 190, 150, 95, 65]
      - [6063-T5, 150, 110, 100, 65]
      - [6063-T6, 205, 170, 100, 65]
      - [6061-profile, 260, 240, 165, 115]
      - [6005A-profile, 260, 215, 165, 115]
      - [6082-profile, 310, 260, 170, 115]

symbols:
  is_metal:
    formula: item.kind in ["steel", "aluminium"]
  parent_tensile:
    stated: item.tensile_strength
    fallback: true
    formula: if(item.kind == "steel", lookup(steels, item.steel_grade, "tensile"), lookup(alloys, item.alloy, "tensile"))
    unit: N/mm^2
  welded_tensile:
    stated: item.welded_tensile_strength
    fallback: true
    formula: lookup(alloys, item.alloy, "welded_tensile")
    unit: N/mm^2
  sigma_u:
    title: Tensile strength of the metal as built
    clause: Annex F
    unit: N/mm^2
    cases:
      - title: Welded aluminium
        when: item.kind == "aluminium" and item.welded
        formula: welded_tensile
      - formula: parent_tensile
  parent_yield:
    stated: item.yield_strength
    fallback: true
    formula: if(item.kind == "steel", lookup(steels, item.steel_grade, "yield"), lookup(alloys, item.alloy, "yield"))
    unit: N/mm^2
  welded_yield:
    stated: item.welded_yield_strength
    fallback: true
    formula: lookup(alloys, item.alloy, "welded_yield")
    unit: N/mm^2
  sigma_y:
    title: Yield strength of the metal as built
    clause: Annex F
    unit: N/mm^2
    cases:
      - title: Welded aluminium
        when: item.kind == "aluminium" and item.welded
        formula: welded_yield
      - formula: parent_yield
    examples:
      - given: {item.kind: steel, item.steel_grade: A}
        expect: {sigma_u: 400 N/mm2, sigma_y: 235 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: steel, item.steel_grade: AH32}
        expect: {sigma_u: 470 N/mm2, sigma_y: 315 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: steel, item.steel_grade: AH36}
        expect: {sigma_u: 490 N/mm2, sigma_y: 355 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5052-H32}
        expect: {parent_tensile: 210 N/mm2, parent_yield: 160 N/mm2, sigma_u: 170 N/mm2, sigma_y: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5052-H34}
        expect: {parent_tensile: 235 N/mm2, parent_yield: 180 N/mm2, sigma_u: 170 N/mm2, sigma_y: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5754-H111}
        expect: {parent_tensile: 225 N/mm2, parent_yield: 80 N/mm2, sigma_u: 190 N/mm2, sigma_y: 80 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5754-H24}
        expect: {parent_tensile: 240 N/mm2, parent_yield: 190 N/mm2, sigma_u: 190 N/mm2, sigma_y: 80 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5154A-H111}
        expect: {parent_tensile: 215 N/mm2, parent_yield: 85 N/mm2, sigma_u: 215 N/mm2, sigma_y: 85 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5154A-H24}
        expect: {parent_tensile: 240 N/mm2, parent_yield: 200 N/mm2, sigma_u: 215 N/mm2, sigma_y: 85 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5086-H111}
        expect: {parent_tensile: 240 N/mm2, parent_yield: 100 N/mm2, sigma_u: 240 N/mm2, sigma_y: 100 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5086-H34}
        expect: {parent_tensile: 275 N/mm2, parent_yield: 185 N/mm2, sigma_u: 240 N/mm2, sigma_y: 100 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5083-H111}
        expect: {parent_tensile: 275 N/mm2, parent_yield: 125 N/mm2, sigma_u: 270 N/mm2, sigma_y: 125 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5083-H32}
        expect: {parent_tensile: 305 N/mm2, parent_yield: 215 N/mm2, sigma_u: 270 N/mm2, sigma_y: 125 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5383-H111}
        expect: {parent_tensile: 290 N/mm2, parent_yield: 145 N/mm2, sigma_u: 290 N/mm2, sigma_y: 145 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5383-H34}
        expect: {parent_tensile: 305 N/mm2, parent_yield: 220 N/mm2, sigma_u: 290 N/mm2, sigma_y: 145 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5059-H111}
        expect: {parent_tensile: 330 N/mm2, parent_yield: 160 N/mm2, sigma_u: 300 N/mm2, sigma_y: 160 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5059-H34}
        expect: {parent_tensile: 370 N/mm2, parent_yield: 270 N/mm2, sigma_u: 300 N/mm2, sigma_y: 160 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6060-profile}
        expect: {parent_tensile: 190 N/mm2, parent_yield: 150 N/mm2, sigma_u: 95 N/mm2, sigma_y: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6063-T5}
        expect: {parent_tensile: 150 N/mm2, parent_yield: 110 N/mm2, sigma_u: 100 N/mm2, sigma_y: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6063-T6}
        expect: {parent_tensile: 205 N/mm2, parent_yield: 170 N/mm2, sigma_u: 100 N/mm2, sigma_y: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6061-profile}
        expect: {parent_tensile: 260 N/mm2, parent_yield: 240 N/mm2, sigma_u: 165 N/mm2, sigma_y: 115 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6005A-profile}
        expect: {parent_tensile: 260 N/mm2, parent_yield: 215 N/mm2, sigma_u: 165 N/mm2, sigma_y: 115 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 6082-profile}
        expect: {parent_tensile: 310 N/mm2, parent_yield: 260 N/mm2, sigma_u: 170 N/mm2, sigma_y: 115 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.alloy: 5083-H32, item.welded: false}
        expect: {sigma_u: 305 N/mm2, sigma_y: 215 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: aluminium, item.yield_strength: 215 N/mm2}
        expect: {sigma_y: missing-data}
        for_each: materials

rules:
  - id: plausible-metal
    clause: Annex F
    title: Strengths of a metal that contradict each other
    for_each: materials
    when: >-
      is_metal and known(sigma_y)
      and ((known(sigma_u) and sigma_y > sigma_u) or (known(parent_yield) and sigma_y > parent_yield))
    out_of_scope: It yields above its tensile strength, or is stronger welded than unwelded
    examples:
      - {given: {item.kind: steel, item.steel_grade: A, item.yield_strength: 401 N/mm2}, status: out-of-scope}
      - {given: {item.kind: aluminium, item.alloy: 5083-H111, item.yield_strength: 124 N/mm2}, status: out-of-scope}
      - {given: {item.kind: aluminium, item.alloy: 5083-H111}, status: not-applicable}
