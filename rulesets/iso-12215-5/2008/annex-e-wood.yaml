chapter: Annex E, wood and plywood

inputs:
  materials[].veneers: {type: integer, min: 1, clause: Table E.2, title: Number of plies in plywood or moulded veneer}
  materials[].wood: {choices: [softwood, hardwood], clause: Table E.1, title: Kind of wood}
  materials[].construction:
    choices: [solid, laminated, veneer-diagonal, veneer-across, strip-sheathed, strip-skinned, strip-veneered]
    default: solid
    clause: Table E.2
    title: How the wood is built up

tables:
  wood:
    title: Properties in N/mm2 for each kg/m3
    clause: Table E.1
    columns: [wood, flexural, compressive, modulus]
    rows: [[softwood, 0.137, 0.075, 19.5], [hardwood, 0.130, 0.071, 17.5]]
  strip_planking:
    clause: Table E.2
    columns: [construction, k]
    rows: [[strip-sheathed, 0.07], [strip-skinned, 0.14], [strip-veneered, 0.20]]

symbols:
  rho:
    title: Density
    unit: kg/m^3
    cases:
      - when: 100 [kg/m^3] < item.density <= 1300 [kg/m^3]
        formula: item.density
      - out_of_scope: The default properties are not for wood of this density; check it
    note: The bounds catch a slip, and are rulekit's own.
    examples:
      - {for_each: materials, given: {item.density: 1300 kg/m3}, expect: {rho: 1300 kg/m3}}
      - {for_each: materials, given: {item.density: 1301 kg/m3}, expect: {rho: out-of-scope}}
      - {for_each: materials, given: {item.density: 100 kg/m3}, expect: {rho: out-of-scope}}
  N:
    title: Number of plies
    clause: Table E.2
    cases:
      - when: 5 <= item.veneers <= 15 and floor(item.veneers, 2) != item.veneers
        formula: item.veneers
      - out_of_scope: The default properties are for an odd number of plies from 5 to 15
    examples:
      - {given: {item.veneers: 3}, expect: {N: out-of-scope}, for_each: materials}
      - {given: {item.veneers: 4}, expect: {N: out-of-scope}, for_each: materials}
      - {given: {item.veneers: 5}, expect: {N: 5}, for_each: materials, tolerance: 0.001 %}
      - {given: {item.veneers: 6}, expect: {N: out-of-scope}, for_each: materials}
      - {given: {item.veneers: 15}, expect: {N: 15}, for_each: materials, tolerance: 0.001 %}
      - {given: {item.veneers: 17}, expect: {N: out-of-scope}, for_each: materials}
  k_wood:
    title: Flexural strength over that of the parent wood
    clause: Table E.2
    cases:
      - when: item.construction in ["solid", "laminated"]
        formula: "1"
      - when: item.construction == "veneer-diagonal"
        formula: "0.3"
      - when: item.construction == "veneer-across"
        formula: 0.17 + 0.01 * item.veneers
      - formula: 1.6 * sqrt(lookup(strip_planking, item.construction))
    examples:
      - given: {item.kind: wood, item.wood: softwood, rho: 520 kg/m3}
        expect: {sigma_uf: 71.24 N/mm2, sigma_uc: 39 N/mm2, tau_u: 9.36 N/mm2, E: 10140 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: wood, item.wood: hardwood, rho: 520 kg/m3}
        expect: {sigma_uf: 67.6 N/mm2, sigma_uc: 36.92 N/mm2, tau_u: 9.36 N/mm2, E: 9100 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.construction: veneer-diagonal, item.veneers: 4}
        expect: {k_wood: 0.3}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.construction: veneer-across, item.veneers: 4}
        expect: {k_wood: 0.21}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.construction: strip-sheathed, item.veneers: 4}
        expect: {k_wood: 0.4233202}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.construction: strip-skinned, item.veneers: 4}
        expect: {k_wood: 0.5986652}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.construction: strip-veneered, item.veneers: 4}
        expect: {k_wood: 0.7155418}
        for_each: materials
        tolerance: 0.001 %
  kN:
    title: Share of the plies that lie with the face grain
    clause: Table E.3
    formula: 0.5 * (1 + 1 / N)
  E_edge_across:
    title: Modulus of plywood on edge, across the face grain
    clause: Table E.3
    stated: item.modulus
    fallback: true
    formula: 17.5 * (1 - 0.9 * kN) * (rho - 100)
    unit: N/mm^2
    empirical: true
  E_on_edge:
    title: Modulus of plywood on edge
    clause: Table E.3
    stated: item.modulus
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: item.grain == "along"
        formula: 17.5 * (0.1 + 0.9 * kN) * (rho - 100)
      - formula: E_edge_across
  sigma_on_edge:
    title: Strength of plywood on edge
    clause: Table E.3
    stated: item.flexural_strength
    fallback: true
    unit: N/mm^2
    cases:
      - title: Tests show it to be weaker
        when: is_tested and any(x.property == "flexural" for x in item.tests) and sigma_uf < 0.0075 * E_on_edge
        formula: sigma_uf
      - formula: 0.0075 * E_on_edge
    examples:
      - given: {item.kind: plywood, rho: 550 kg/m3, item.veneers: 7, item.grain: along}
        expect: {sigma_uf: 41.13765 N/mm2, E: 5188.501 N/mm2, E_on_edge: 4837.5 N/mm2,
          sigma_on_edge: 36.28125 N/mm2, G: 660 N/mm2, tau_u: 11 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, rho: 550 kg/m3, item.veneers: 7, item.grain: across}
        expect: {sigma_uf: 31.7265 N/mm2, E: 3413.656 N/mm2, E_on_edge: 3825 N/mm2, sigma_on_edge: 28.6875 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, E_on_edge: 4000 N/mm2,
          item.tests: [{name: a, property: flexural, mean: 33 N/mm2, deviation: 1 N/mm2}]}
        expect: {sigma_on_edge: 29.7 N/mm2}
        for_each: materials
      - given: {item.kind: plywood, E_on_edge: 4000 N/mm2,
          item.tests: [{name: a, property: flexural, mean: 34 N/mm2, deviation: 1 N/mm2}]}
        expect: {sigma_on_edge: 30 N/mm2}
        for_each: materials
