chapter: Annex D, sandwich cores

inputs:
  materials[].sealed_balsa: {type: boolean, default: false, clause: 10.5.4, title: Its balsa core is uniform and sealed}
  materials[].skin_thickness: {unit: mm, positive: true, clause: 11.8.2.2, title: Thickness of this plywood as the skin of a sandwich}

tables:
  core_densities:
    clause: Table D.1
    columns: [kind, "least [kg/m^3]", "greatest [kg/m^3]"]
    rows:
      - [balsa, 90, 220]
      - [cross-linked-pvc-1, 36, 250]
      - [cross-linked-pvc-2, 33, 250]
      - [linear-pvc, 50, 140]
      - [san, 60, 210]

symbols:
  core: {read: item.core.kind}
  rho_core:
    title: Density of the core
    clause: Table D.1
    unit: kg/m^3
    cases:
      - when: core in ["honeycomb", "other"]
        out_of_scope: This core has no default properties. State its tested ones
      - when: lookup(core_densities, core, "least") <= item.core.density <= lookup(core_densities, core, "greatest")
        formula: item.core.density
      - out_of_scope: The default properties do not reach this density. State the core's tested ones
    examples:
      - {given: {core: balsa, item.core.density: 89.9 kg/m3}, expect: {rho_core: out-of-scope}, for_each: materials}
      - given: {core: balsa, item.core.density: 220 kg/m3}
        expect: {rho_core: 220 kg/m3}
        for_each: materials
        tolerance: 0.001 %
      - {given: {core: balsa, item.core.density: 220.1 kg/m3}, expect: {rho_core: out-of-scope}, for_each: materials}
      - given: {core: cross-linked-pvc-1, item.core.density: 35.9 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - given: {core: cross-linked-pvc-1, item.core.density: 250 kg/m3}
        expect: {rho_core: 250 kg/m3}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: cross-linked-pvc-1, item.core.density: 250.1 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - given: {core: cross-linked-pvc-2, item.core.density: 32.9 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - given: {core: cross-linked-pvc-2, item.core.density: 250 kg/m3}
        expect: {rho_core: 250 kg/m3}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: cross-linked-pvc-2, item.core.density: 250.1 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - given: {core: linear-pvc, item.core.density: 49.9 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - given: {core: linear-pvc, item.core.density: 140 kg/m3}
        expect: {rho_core: 140 kg/m3}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: linear-pvc, item.core.density: 140.1 kg/m3}
        expect: {rho_core: out-of-scope}
        for_each: materials
      - {given: {core: san, item.core.density: 59.9 kg/m3}, expect: {rho_core: out-of-scope}, for_each: materials}
      - given: {core: san, item.core.density: 210 kg/m3}
        expect: {rho_core: 210 kg/m3}
        for_each: materials
        tolerance: 0.001 %
      - {given: {core: san, item.core.density: 210.1 kg/m3}, expect: {rho_core: out-of-scope}, for_each: materials}
  tau_core:
    title: Shear strength of the core
    clause: Table D.1
    stated: item.core.shear_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: core == "balsa"
        formula: 0.0178 * rho_core - 0.34
      - when: core == "cross-linked-pvc-1"
        formula: 0.0024 * rho_core^1.334
      - when: core == "cross-linked-pvc-2"
        formula: 0.017 * rho_core - 0.29
      - when: core == "linear-pvc"
        formula: 0.014 * rho_core - 0.33
      - title: SAN
        formula: 0.017 * rho_core - 2e-5 * rho_core^2 - 0.613
    examples:
      - {given: {core: honeycomb}, expect: {tau_core: out-of-scope}, for_each: materials}
      - given: {core: honeycomb, item.core.shear_strength: 1.2 N/mm2}
        expect: {tau_core: 1.2 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  G_core:
    title: Shear modulus of the core
    clause: Table D.1
    stated: item.core.shear_modulus
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: core == "balsa"
        formula: 0.868 * rho_core - 1.43
      - when: core == "cross-linked-pvc-1"
        formula: 0.1633 * rho_core^1.136
      - when: core == "cross-linked-pvc-2"
        formula: 0.33 * rho_core - 1
      - when: core == "linear-pvc"
        formula: 0.29 * rho_core - 5.3
      - title: SAN
        formula: 0.46 * rho_core - 20
  sigma_core:
    title: Compressive strength of the core
    clause: Table D.1
    stated: item.core.compressive_strength
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: core == "balsa"
        formula: 0.102 * rho_core - 5
      - when: core == "cross-linked-pvc-1"
        formula: 0.0014 * rho_core^1.487
      - when: core == "cross-linked-pvc-2"
        formula: 0.025 * rho_core - 0.69
      - when: core == "linear-pvc"
        formula: 0.012 * rho_core - 0.24
      - title: SAN
        formula: 6.7e-4 * rho_core^1.59
  E_core:
    title: Compressive modulus of the core
    clause: Table D.1
    stated: item.core.modulus
    fallback: true
    unit: N/mm^2
    empirical: true
    cases:
      - when: core == "balsa"
        formula: 30.7 * rho_core - 1350
      - when: core == "cross-linked-pvc-1"
        formula: 0.1138 * rho_core^1.449
      - when: core == "cross-linked-pvc-2"
        formula: 1.2 * rho_core - 18
      - when: core == "linear-pvc"
        formula: 0.84 * rho_core - 19
      - title: SAN
        formula: 0.024 * rho_core^1.75
    examples:
      - given: {core: balsa, item.core.density: 90 kg/m3}
        expect: {tau_core: 1.262 N/mm2, G_core: 76.69 N/mm2, sigma_core: 4.18 N/mm2, E_core: 1413 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: cross-linked-pvc-1, item.core.density: 36 kg/m3}
        expect: {tau_core: 0.2859689 N/mm2, G_core: 9.570747 N/mm2, sigma_core: 0.2886356 N/mm2,
          E_core: 20.47503 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: cross-linked-pvc-2, item.core.density: 33 kg/m3}
        expect: {tau_core: 0.271 N/mm2, G_core: 9.89 N/mm2, sigma_core: 0.135 N/mm2, E_core: 21.6 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: linear-pvc, item.core.density: 50 kg/m3}
        expect: {tau_core: 0.37 N/mm2, G_core: 9.2 N/mm2, sigma_core: 0.36 N/mm2, E_core: 23 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {core: san, item.core.density: 60 kg/m3}
        expect: {tau_core: 0.335 N/mm2, G_core: 7.6 N/mm2, sigma_core: 0.4501272 N/mm2, E_core: 31.04388 N/mm2}
        for_each: materials
        tolerance: 0.001 %

report:
  - {symbol: tau_core, for_each: materials, when: item.kind == "sandwich"}
  - {symbol: G_core, for_each: materials, when: item.kind == "sandwich"}
  - {symbol: E_core, for_each: materials, when: item.kind == "sandwich"}
  - symbol: sigma_core
    for_each: materials
    when: item.kind == "sandwich" and core not in ["honeycomb", "other"]
