chapter: Clause 10.5, sandwich plating

tables:
  long_panel_shear:
    clause: Table 12
    above: hold
    columns: [aspect, factor]
    rows: [[2, 0.463], [3, 0.493], [4, 0.500]]

symbols:
  t_skin:
    title: Thickness of a skin
    formula: if(item.kind == "frp", t_laminate, item.skin_thickness)
    unit: mm
  to:
    title: Thickness of the outer skin
    formula: t_skin(item.outer_skin)
    unit: mm
  ti:
    title: Thickness of the inner skin
    formula: t_skin(item.inner_skin)
    unit: mm
  tc: {read: item.core.thickness, unit: mm}
  ts:
    title: Distance between the middles of the skins
    clause: D.2.2
    formula: tc + (to + ti) / 2
    unit: mm
  yo:
    title: From the neutral axis to the outer face
    clause: D.2.2
    formula: ti * ts / (ti + to) + to / 2
    unit: mm
  yi:
    title: From the neutral axis to the inner face
    clause: D.2.2
    formula: to * ts / (ti + to) + ti / 2
    unit: mm
  I_sandwich:
    title: Second moment of a strip
    clause: D.2.2
    formula: to * ti * ts^2 / (to + ti) + (to^3 + ti^3) / 12
    unit: cm^4/cm
    examples:
      - given: {item.outer_skin.kind: plywood, item.outer_skin.skin_thickness: 3 mm, item.inner_skin.kind: frp,
          t_laminate: 2 mm, item.core.thickness: 20 mm}
        expect: {ts: 22.5 mm, I_sandwich: 0.6104167 cm4/cm, SMo: 0.5813492 cm3/cm, SMi: 0.420977 cm3/cm}
        for_each: materials
        tolerance: 0.001 %
  SMo:
    title: Modulus of a strip at the outer skin
    clause: D.2.2
    formula: I_sandwich / yo
    unit: cm^3/cm
  SMi:
    title: Modulus of a strip at the inner skin
    clause: D.2.2
    formula: I_sandwich / yi
    unit: cm^3/cm
  Eio:
    title: Mean modulus of elasticity of the skins
    formula: (E(item.outer_skin) + E(item.inner_skin)) / 2
    unit: N/mm^2
    examples:
      - given: {item.outer_skin.modulus: 9000 N/mm2, item.inner_skin.modulus: 8000 N/mm2,
          item.outer_skin.tensile_strength: 130 N/mm2}
        expect: {Eio: 8500 N/mm2, sigma_dto: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  sigma_dto:
    title: Design stress of the outer skin
    clause: 10.5.3
    formula: 0.5 * sigma_ut(item.outer_skin)
    unit: N/mm^2
  sigma_wrinkling:
    title: Design stress of the inner skin against wrinkling
    clause: 10.5.3
    formula: 0.3 * (E(item.inner_skin) * E_core * G_core)^(1 / 3)
    unit: N/mm^2
    empirical: true
  sigma_dci:
    title: Design stress of the inner skin
    clause: 10.5.3
    unit: N/mm^2
    cases:
      - title: Wrinkling governs
        when: sigma_wrinkling < 0.5 * sigma_uc(item.inner_skin)
        formula: sigma_wrinkling
      - title: Crushing governs
        formula: 0.5 * sigma_uc(item.inner_skin)
    examples:
      - given: {item.inner_skin.modulus: 8000 N/mm2, item.inner_skin.compressive_strength: 131.4 N/mm2,
          E_core: 60 N/mm2, G_core: 22 N/mm2}
        expect: {sigma_dci: 65.7 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.inner_skin.modulus: 8000 N/mm2, item.inner_skin.compressive_strength: 131.9 N/mm2,
          E_core: 60 N/mm2, G_core: 22 N/mm2}
        expect: {sigma_dci: 65.81768 N/mm2}
        for_each: materials
        tolerance: 0.001 %
  tau_d_core:
    title: Design shear stress of the core
    clause: 10.5.4
    unit: N/mm^2
    cases:
      - when: item.core.kind in ["cross-linked-pvc-1", "cross-linked-pvc-2"] or (item.core.kind == "balsa" and item.sealed_balsa)
        formula: 0.55 * tau_core
      - when: item.core.kind in ["balsa", "honeycomb"]
        formula: 0.5 * tau_core
      - when: item.core.kind in ["linear-pvc", "san"]
        formula: 0.65 * tau_core
      - out_of_scope: The standard gives no design stress for this core
    examples:
      - given: {item.core.kind: balsa, tau_core: 2 N/mm2}
        expect: {tau_d_core: 1 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.core.kind: balsa, tau_core: 2 N/mm2, item.sealed_balsa: true}
        expect: {tau_d_core: 1.1 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.core.kind: cross-linked-pvc-2, tau_core: 2 N/mm2}
        expect: {tau_d_core: 1.1 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.core.kind: honeycomb, tau_core: 2 N/mm2, item.sealed_balsa: true}
        expect: {tau_d_core: 1 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.core.kind: san, tau_core: 2 N/mm2}
        expect: {tau_d_core: 1.3 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - {given: {item.core.kind: other, tau_core: 2 N/mm2}, expect: {tau_d_core: out-of-scope}, for_each: materials}
  has_frp_skins:
    formula: item.outer_skin.kind == "frp" and item.inner_skin.kind == "frp"
  has_balanced_skins:
    formula: has_frp_skins and is_balanced(item.outer_skin) and is_balanced(item.inner_skin)
  has_like_skins:
    title: The skins are balanced laminates with moduli within 25 %
    formula: >-
      has_balanced_skins
      and max(E(item.outer_skin), E(item.inner_skin)) <= 1.25 * min(E(item.outer_skin), E(item.inner_skin))
    examples:
      - given: {item.outer_skin.kind: frp, item.inner_skin.kind: frp, is_balanced: true,
          item.outer_skin.modulus: 10000 N/mm2, item.inner_skin.modulus: 8000 N/mm2}
        expect: {has_like_skins: true}
        for_each: materials
      - given: {item.outer_skin.kind: frp, item.inner_skin.kind: frp, is_balanced: true,
          item.outer_skin.modulus: 8000 N/mm2, item.inner_skin.modulus: 10010 N/mm2}
        expect: {has_like_skins: false}
        for_each: materials
      - given: {item.outer_skin.kind: frp, item.inner_skin.kind: plywood}
        expect: {has_like_skins: false}
        for_each: materials
      - given: {has_frp_skins: true, item.outer_skin.balanced: true,
          item.inner_skin.plies: [{form: unidirectional}]}
        expect: {has_like_skins: false}
        for_each: materials
  needs_ply_analysis:
    formula: >-
      is_pressed and ((family == "frp" and not is_balanced(item.material))
      or (family == "sandwich" and not has_like_skins(item.material)))
    examples:
      - {given: {is_pressed: true, item.material.kind: frp, is_balanced: false}, expect: {needs_ply_analysis: true}}
      - {given: {is_pressed: true, item.material.kind: frp, is_balanced: true}, expect: {needs_ply_analysis: false}}
      - given: {is_pressed: true, item.material.kind: sandwich, has_like_skins: false}
        expect: {needs_ply_analysis: true}
      - given: {is_pressed: true, item.material.kind: sandwich, has_like_skins: true}
        expect: {needs_ply_analysis: false}

  k3:
    title: Aspect factor for stiffness
    clause: Table 5
    cases:
      - when: aspect > 2
        formula: "0.028"
      - formula: clamp((0.027 * aspect^2 - 0.029 * aspect + 0.011) / (aspect^2 - 1.463 * aspect + 1.108), 0.014, 0.028)
    examples:
      - {given: {l: 500 mm, b: 500 mm}, expect: {k2: 0.308, k3: 0.014, kSHC_balanced: 0.339}, tolerance: 0.001 %}
      - given: {l: 700 mm, b: 500 mm}
        expect: {k2: 0.4355194, k3: 0.02286723, kSHC_balanced: 0.4102}
        tolerance: 0.001 %
      - given: {l: 995 mm, b: 500 mm}
        expect: {k2: 0.4970078, k3: 0.02791852, kSHC_balanced: 0.462651}
        tolerance: 0.001 %
      - given: {l: 1000 mm, b: 500 mm}
        expect: {k2: 0.4973545, k3: 0.027956, kSHC_balanced: 0.463}
        tolerance: 0.001 %
      - {given: {l: 1005 mm, b: 500 mm}, expect: {k2: 0.5, k3: 0.028, kSHC_balanced: 0.4633}, tolerance: 0.001 %}
      - {given: {l: 1750 mm, b: 500 mm}, expect: {k2: 0.5, k3: 0.028, kSHC_balanced: 0.4965}, tolerance: 0.001 %}
      - {given: {l: 2500 mm, b: 500 mm}, expect: {k2: 0.5, k3: 0.028, kSHC_balanced: 0.5}, tolerance: 0.001 %}
  kSHC_balanced:
    clause: Table 12
    cases:
      - when: aspect < 2
        formula: 0.035 + 0.394 * aspect - 0.09 * aspect^2
      - formula: interpolate(long_panel_shear, aspect)
  kSHC:
    title: Aspect factor for shear
    clause: Table 12
    cases:
      - when: if(family == "sandwich", has_balanced_skins(item.material), is_balanced(item.material))
        formula: kSHC_balanced
      - title: Much stiffer one way
        formula: max(kSHC_balanced, 0.465)
    examples:
      - given: {item.material.kind: sandwich, has_balanced_skins: true, kSHC_balanced: 0.4}
        expect: {kSHC: 0.4}
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, has_balanced_skins: false, kSHC_balanced: 0.4}
        expect: {kSHC: 0.465}
        tolerance: 0.001 %
      - given: {item.material.kind: frp, is_balanced: false, kSHC_balanced: 0.49}
        expect: {kSHC: 0.49}
        tolerance: 0.001 %
  SMo_required:
    clause: 10.5.3
    formula: b^2 * kC^2 * P * k2 / (6e5 * sigma_dto(item.material))
    unit: cm^3/cm
    empirical: true
  SMi_required:
    clause: 10.5.3
    formula: b^2 * kC^2 * P * k2 / (6e5 * sigma_dci(item.material))
    unit: cm^3/cm
    empirical: true
  I_sandwich_required:
    clause: 10.5.3
    formula: b^3 * kC^3 * P * k3 / (12e6 * 0.017 * Eio(item.material))
    unit: cm^4/cm
    empirical: true
  ts_required:
    clause: 10.5.4
    formula: sqrt(kC) * kSHC * P * b / (1000 * tau_d_core(item.material))
    unit: mm
    empirical: true
  tau_d_min:
    title: Least design shear stress of a core
    clause: 10.5.5
    formula: clamp(0.25 + 0.03 * (LH - 10), 0.25, 0.40)
    unit: N/mm^2
    empirical: true
  k4:
    title: Location factor for the skins
    clause: 10.5.6
    cases:
      - when: area == "deck"
        formula: "0.7"
      - when: area in ["side", "bulwark"] and not is_wetted
        formula: "0.9"
      - title: The bottom, and any area that has no factor of its own
        formula: "1"
  w_skin_min:
    title: Least fibre mass of the outer skin
    clause: 10.5.6
    formula: kDC * k4 * k5(item.material.outer_skin) * if(scantlings.puncture_warning, 0.9, 1) * (0.1 * LWL + 0.15)
    unit: kg/m^2
    empirical: true

rules:
  - id: sandwich-outer-modulus
    clause: 10.5.3
    title: Section modulus of a sandwich at its outer skin
    for_each: plates
    when: family == "sandwich" and is_pressed
    scope: &like_skins
      - require: has_like_skins(item.material)
        says: The formula is for laminated skins that are within 25 % of each other, and both ways
    require: SMo(item.material) >= SMo_required
    examples:
      - given: {item.material.kind: sandwich, item.zone: bottom, b: 800 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47,
          sigma_dto: 65 N/mm2, SMo: 0.6 cm3/cm}
        expect: {actual: 0.6 cm3/cm, required: 0.2374006 cm3/cm}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

  - id: sandwich-inner-modulus
    clause: 10.5.3
    title: Section modulus of a sandwich at its inner skin
    for_each: plates
    when: family == "sandwich" and is_pressed
    scope: *like_skins
    require: SMi(item.material) >= SMi_required
    examples:
      - given: {item.material.kind: sandwich, item.zone: bottom, b: 800 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47,
          sigma_dci: 55 N/mm2, SMi: 0.25 cm3/cm}
        expect: {actual: 0.25 cm3/cm, required: 0.2805644 cm3/cm}
        status: fail
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

  - id: sandwich-stiffness
    clause: 10.5.3
    title: Second moment of a sandwich
    for_each: plates
    when: family == "sandwich" and is_pressed
    scope: *like_skins
    require: I_sandwich(item.material) >= I_sandwich_required
    examples:
      - given: {item.material.kind: sandwich, item.zone: bottom, b: 800 mm, kC: 0.9, P: 38 kN/m2, k3: 0.025,
          Eio: 8500 N/mm2, I_sandwich: 0.6 cm4/cm}
        expect: {actual: 0.6 cm4/cm, required: 0.20449 cm4/cm}
        status: pass
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bottom, b: 800 mm, kC: 0.9, P: 38 kN/m2, k3: 0.025,
          Eio: 8500 N/mm2, I_sandwich: 0.6 cm4/cm, has_like_skins: false}
        status: out-of-scope
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

  - id: core-shear
    clause: 10.5.4
    title: Depth of a sandwich for shear in its core
    for_each: plates
    when: family == "sandwich" and is_pressed
    require: ts(item.material) >= ts_required
    examples:
      - given: {item.material.kind: sandwich, item.zone: bottom, b: 800 mm, kC: 0.9, P: 38 kN/m2, kSHC: 0.43,
          tau_d_core: 0.5 N/mm2, ts: 22.5 mm}
        expect: {actual: 22.5 mm, required: 24.80238 mm}
        status: fail
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

  - id: core-strength
    clause: 10.5.5, 11.8.2.1
    title: Least strength of a bottom or bulkhead core
    for_each: plates
    when: family == "sandwich" and (is_wetted or area == "bulkhead")
    require: tau_d_core(item.material) >= tau_d_min
    examples:
      - given: {item.material.kind: sandwich, item.zone: bottom, LH: 8 m, tau_d_core: 0.36 N/mm2}
        expect: {actual: 0.36 N/mm2, required: 0.25 N/mm2}
        status: pass
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bulkhead, LH: 13 m, tau_d_core: 0.36 N/mm2}
        expect: {actual: 0.36 N/mm2, required: 0.34 N/mm2}
        status: pass
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bottom, LH: 20 m, tau_d_core: 0.36 N/mm2}
        expect: {actual: 0.36 N/mm2, required: 0.4 N/mm2}
        status: fail
        tolerance: 0.001 %
      - {given: {item.material.kind: sandwich, item.zone: side}, status: not-applicable}

  - id: outer-skin-fibre
    clause: 10.5.6
    title: Least fibre mass of the outer skin
    for_each: plates
    when: family == "sandwich" and has_frp_skins(item.material)
    require: w(item.material.outer_skin) >= w_skin_min
    examples:
      - given: {item.material.kind: sandwich, item.material.outer_skin.kind: frp,
          item.material.inner_skin.kind: frp, kDC: 0.8, k5: 0.9, LWL: 11 m, w: 0.7 kg/m2, item.zone: bottom}
        expect: {actual: 0.7 kg/m2, required: 0.9 kg/m2}
        status: fail
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.material.outer_skin.kind: frp,
          item.material.inner_skin.kind: frp, kDC: 0.8, k5: 0.9, LWL: 11 m, w: 0.7 kg/m2, item.zone: side}
        expect: {actual: 0.7 kg/m2, required: 0.81 kg/m2}
        status: fail
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.material.outer_skin.kind: frp,
          item.material.inner_skin.kind: frp, kDC: 0.8, k5: 0.9, LWL: 11 m, w: 0.7 kg/m2, item.zone: deck}
        expect: {actual: 0.7 kg/m2, required: 0.63 kg/m2}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

  - id: inner-skin-fibre
    clause: 10.5.6
    title: Least fibre mass of the inner skin
    for_each: plates
    when: family == "sandwich" and has_frp_skins(item.material)
    require: w(item.material.inner_skin) >= 0.7 * w_skin_min
    examples:
      - given: {item.material.kind: sandwich, item.material.outer_skin.kind: frp,
          item.material.inner_skin.kind: frp, kDC: 0.8, k5: 0.9, LWL: 11 m, w: 0.7 kg/m2, item.zone: side,
          scantlings.puncture_warning: true}
        expect: {actual: 0.7 kg/m2, required: 0.5103 kg/m2}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.zone: bulkhead}, status: not-applicable}

report:
  - {symbol: ts, for_each: materials, when: item.kind == "sandwich"}
  - {symbol: I_sandwich, for_each: materials, when: item.kind == "sandwich"}
  - {symbol: SMo, for_each: materials, when: item.kind == "sandwich"}
  - {symbol: SMi, for_each: materials, when: item.kind == "sandwich"}
