chapter: Clause 10, single-skin plating

inputs:
  plates[].transom: {type: boolean, default: false, clause: 10.6.2, title: It is part of the transom}
  materials[].felt_thickness: {unit: mm, positive: true, clause: 10.2.3, title: Thickness of bulking felt between the plies}
  materials[].felt_shear_strength: {unit: N/mm^2, positive: true, clause: 10.2.3, title: Shear strength of the wetted felt}

tables:
  felt_factor:
    clause: 10.2.3
    note: Less felt than 33 % is taken as 33 %.
    below: hold
    columns: [share, factor]
    rows: [[0.33, 1.15], [0.5, 1.30]]
  minima:
    clause: Tables 14 and 15
    columns: [kind, A, k7, k8, deck, deck_slope]
    rows:
      - [frp, 1.5, 0.03, 0.15, 1.45, 0.14]
      - [aluminium, 1.0, 0.02, 0.1, 1.35, 0.06]
      - [steel, 1.0, 0.015, 0.08, 1.5, 0.07]
      - [plywood, 3.0, 0.05, 0.3, 3.8, 0.17]

symbols:
  family: {read: item.material.kind}
  aspect:
    title: Aspect ratio of the panel
    formula: l / b
  k2:
    title: Aspect factor for strength
    clause: Table 5
    cases:
      - when: aspect > 2
        formula: "0.5"
      - formula: clamp((0.271 * aspect^2 + 0.910 * aspect - 0.554) / (aspect^2 - 0.313 * aspect + 1.351), 0.308, 0.5)
  sigma_d_plating:
    title: Design stress of single-skin plating
    clause: 10.2 to 10.4
    unit: N/mm^2
    cases:
      - when: is_metal
        formula: min(0.6 * sigma_u, 0.9 * sigma_y)
      - when: item.kind in ["frp", "plywood", "wood"]
        formula: 0.5 * sigma_uf
      - out_of_scope: The standard gives no design stress for this material
    examples:
      - given: {item.kind: steel, sigma_u: 400 N/mm2, sigma_y: 235 N/mm2}
        expect: {sigma_d_plating: 211.5 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: steel, sigma_u: 490 N/mm2, sigma_y: 355 N/mm2}
        expect: {sigma_d_plating: 294 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, sigma_uf: 41 N/mm2}
        expect: {sigma_d_plating: 20.5 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - {given: {item.kind: other}, expect: {sigma_d_plating: out-of-scope}, for_each: materials}
  sigma_d:
    title: Design stress of the panel
    formula: sigma_d_plating(item.material)
    unit: N/mm^2
  has_felt:
    formula: family == "frp" and known(item.material.felt_thickness)
  t:
    title: Thickness of the plating, without felt
    unit: mm
    cases:
      - title: From the fibre mass, never a measured thickness
        when: family == "frp"
        formula: t_laminate(item.material)
      - title: As stated
        formula: item.thickness
  t_total:
    title: Thickness of the plating
    formula: if(has_felt, t + item.material.felt_thickness, t)
    unit: mm
  k_felt:
    title: Factor for bulking felt
    clause: 10.2.3
    cases:
      - when: not has_felt
        formula: "1"
      - when: item.material.felt_shear_strength > 3 [N/mm^2]
        formula: interpolate(felt_factor, item.material.felt_thickness / t_total)
      - out_of_scope: Felt with a shear strength of 3 N/mm2 or less makes it a sandwich
    examples:
      - given: {item.material.kind: frp, t: 6 mm, item.material.felt_thickness: 2 mm,
          item.material.felt_shear_strength: 4 N/mm2}
        expect: {k_felt: 1.15}
        tolerance: 0.001 %
      - given: {item.material.kind: frp, t: 6 mm, item.material.felt_thickness: 4 mm,
          item.material.felt_shear_strength: 3.01 N/mm2}
        expect: {k_felt: 1.211765}
        tolerance: 0.001 %
      - given: {item.material.kind: frp, t: 6 mm, item.material.felt_thickness: 6 mm,
          item.material.felt_shear_strength: 4 N/mm2}
        expect: {k_felt: 1.3}
        tolerance: 0.001 %
      - given: {item.material.kind: frp, t: 6 mm, item.material.felt_thickness: 7 mm,
          item.material.felt_shear_strength: 4 N/mm2}
        expect: {k_felt: out-of-scope}
      - given: {item.material.kind: frp, t: 6 mm, item.material.felt_thickness: 4 mm,
          item.material.felt_shear_strength: 3 N/mm2}
        expect: {k_felt: out-of-scope}
  t_strength:
    title: Thickness that the pressure needs
    unit: mm
    empirical: true
    cases:
      - when: family == "wood" and item.material.construction in ["solid", "laminated"]
        out_of_scope: The formula is for plywood, moulded veneer and strip planking. State the wood's `construction`
      - title: Plywood or laminated wood
        clause: "10.4"
        when: family in ["plywood", "wood"]
        formula: b * sqrt(0.5 * P / (1000 * sigma_d))
      - when: family == "frp" and not is_balanced(item.material)
        out_of_scope: A laminate that is much stronger one way needs the ply analysis of Annex H
      - title: Laminate or metal
        clause: 10.2, 10.3
        formula: k_felt * b * kC * sqrt(P * k2 / (1000 * sigma_d))
  Fd:
    title: Shear force for a ply analysis
    clause: 10.1.5
    formula: sqrt(kC) * kSHC * P * b * 1e-3
    unit: N/mm
    empirical: true
    examples:
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, kSHC: 0.43}
        expect: {Fd: 6.975668 N/mm, Md: 488.2282 N*mm/mm}
        tolerance: 0.001 %
  Md:
    title: Bending moment for a ply analysis
    clause: 10.1.5
    formula: 83.33 * kC^2 * 2 * k2 * P * b^2 * 1e-6
    unit: N*mm/mm
    empirical: true

  k5:
    title: Material factor for the minima
    clause: 10.5.6, Table 14
    empirical: true
    cases:
      - when: item.kind == "aluminium"
        formula: sqrt(125 / sigma_y)
      - when: item.kind == "steel"
        formula: sqrt(240 / sigma_y)
      - when: item.kind == "plywood"
        formula: sqrt(30 / sigma_uf)
      - title: With mat
        when: any(p.form in ["mat", "sprayed-mat", "roving-mat"] for p in item.plies)
        formula: "1"
      - title: Continuous glass
        when: any(p.fibre == "glass" for p in item.plies)
        formula: "0.9"
      - title: Carbon or aramid
        formula: "0.7"
    examples:
      - given: {item.kind: aluminium, sigma_y: 100 N/mm2}
        expect: {k5: 1.118034}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: steel, sigma_y: 355 N/mm2}
        expect: {k5: 0.8222265}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, sigma_uf: 41 N/mm2}
        expect: {k5: 0.8553989}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.plies: [{form: roving-mat}]}
        expect: {k5: 1}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.plies: [{form: woven-roving}]}
        expect: {k5: 0.9}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, item.plies: [{form: woven-roving, fibre: carbon}]}
        expect: {k5: 0.7}
        for_each: materials
        tolerance: 0.001 %
  k7:
    title: Speed factor for the minima
    clause: Table 14
    formula: if(is_wetted and not item.transom, lookup(minima, family, "k7"), 0)
  hull_minimum:
    clause: 10.6.2
    formula: k5(item.material) * (lookup(minima, family, "A") + k7 * V + lookup(minima, family, "k8") * m^0.33)
    empirical: true
  w_min:
    title: Least fibre mass of a single-skin hull
    clause: 10.6.2
    formula: 0.43 * hull_minimum
    unit: kg/m^2
    empirical: true
  t_min:
    title: Least thickness
    unit: mm
    empirical: true
    cases:
      - title: Wooden deck
        clause: 10.6.3
        when: area == "deck" and family == "wood"
        formula: lookup(minima, "plywood", "deck") + lookup(minima, "plywood", "deck_slope") * LWL
      - title: Deck
        clause: 10.6.3
        when: area == "deck"
        formula: >-
          if(family == "frp", k5(item.material), 1)
          * (lookup(minima, family, "deck") + lookup(minima, family, "deck_slope") * LWL)
      - title: The thickness of this laminate at the least fibre mass
        clause: 10.6.2
        when: family == "frp"
        formula: t * w_min / w(item.material)
      - title: Hull
        clause: 10.6.2
        formula: hull_minimum
  has_minimum:
    formula: >-
      area in ["bottom", "side", "deck"] and family in ["frp", "steel", "aluminium", "plywood"]
      or area == "deck" and family == "wood"
  t_required:
    title: Thickness required
    clause: "10"
    unit: mm
    cases:
      - title: The minimum governs, and felt does not count toward it
        when: has_minimum and has_felt and t_min + item.material.felt_thickness > t_strength
        formula: t_min + item.material.felt_thickness
      - title: The minimum governs
        when: has_minimum and t_min > t_strength
        formula: t_min
      - title: The pressure governs
        formula: t_strength
    examples:
      - given: {item.material.kind: frp, item.zone: side, t: 8 mm, w: 4 kg/m2, w_min: 2.1 kg/m2, t_strength: 3 mm}
        expect: {t_required: 4.2 mm}
        tolerance: 0.001 %
      - given: {item.material.kind: steel, item.zone: side, t_min: 2 mm, t_strength: 3 mm}
        expect: {t_required: 3 mm}
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.zone: deck, item.material.felt_thickness: 2 mm, t_min: 3 mm, t_strength: 4 mm}
        expect: {t_required: 5 mm}
  is_pressed:
    title: A pressure sizes it
    note: Clause 11.8 alone sizes a structural bulkhead of sandwich or unstiffened plywood.
    formula: >-
      not (item.zone == "bulkhead" and item.bulkhead == "structural" and not bounds_tank
      and (family == "sandwich" or (family == "plywood" and not item.stiffened)))
    examples:
      - given: {item.zone: bulkhead, item.material.kind: sandwich, item.bulkhead: structural, item.in_tank: true}
        expect: {is_pressed: true}
      - given: {item.zone: bulkhead, item.material.kind: plywood, item.bulkhead: structural}
        expect: {is_pressed: false}
      - given: {item.zone: bulkhead, item.material.kind: plywood, item.bulkhead: structural, item.stiffened: true}
        expect: {is_pressed: true}
      - given: {item.zone: bulkhead, item.material.kind: sandwich, item.bulkhead: structural}
        expect: {is_pressed: false}
      - given: {item.zone: bulkhead, item.material.kind: sandwich, item.bulkhead: watertight}
        expect: {is_pressed: true}
      - {given: {item.zone: bulkhead, item.material.kind: steel, item.bulkhead: structural}, expect: {is_pressed: true}}
      - given: {item.zone: bottom, item.material.kind: sandwich, item.bulkhead: structural}
        expect: {is_pressed: true}

rules:
  - id: stated-thickness
    clause: "10.2"
    title: A laminate's stated thickness agrees with its plies
    for_each: plates
    when: family == "frp" and known(item.thickness)
    advisory: true
    require: item.thickness == t_total
    tolerance: 10 %
    note: A check on the data, with rulekit's own margin. The rules read the thickness from the plies.
    examples:
      - {given: {family: frp, item.thickness: 9 mm, t_total: 10 mm}, status: pass}
      - {given: {family: frp, item.thickness: 8.9 mm, t_total: 10 mm}, status: fail}
      - {given: {family: frp}, status: not-applicable}
      - {given: {family: steel, item.thickness: 4 mm}, status: not-applicable}

  - id: stated-thinner
    clause: "10.2"
    title: A laminate that is stated far thinner than its plies give
    for_each: plates
    when: family == "frp" and known(item.thickness) and known(t_total) and item.thickness < 0.8 * t_total
    out_of_scope: Its `thickness` is over 20 % less than its plies give; correct one of them
    note: A check on the data, with rulekit's own margin, which leaves room for a laminate that is rich in fibre.
    examples:
      - {given: {family: frp, item.thickness: 7.9 mm, t_total: 10 mm}, status: out-of-scope}
      - {given: {family: frp, item.thickness: 8.1 mm, t_total: 10 mm}, status: not-applicable}

  - id: plating-thickness
    clause: 10.2 to 10.4
    title: Thickness of single-skin plating
    for_each: plates
    when: family != "sandwich" and is_pressed
    require: t_total >= t_strength
    must_describe:
      - what: bottom plating
        when: not any(p.zone == "bottom" and p.material.kind == "sandwich" for p in plates)
        matching: area == "bottom"
      - what: side plating
        when: not any(p.zone == "side" and p.material.kind == "sandwich" for p in plates)
        matching: area == "side"
    examples:
      - {given: {item.zone: bottom, item.material.kind: steel}, expect: {undescribed: 1}}
      - {given: {item.zone: deck, item.material.kind: steel}, expect: {undescribed: 2}}
      - given: {item.zone: deck, item.material.kind: steel, materials: [{name: s, kind: sandwich}],
          plates: [{name: b, zone: bottom, material: s}, {name: c, zone: side, material: s}]}
        expect: {undescribed: 0}
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: steel,
          item.material.steel_grade: A, item.thickness: 4 mm}
        expect: {actual: 4 mm, required: 3.721693 mm}
        status: pass
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: aluminium,
          item.material.alloy: 5083-H32, item.thickness: 5 mm}
        expect: {actual: 5 mm, required: 5.102929 mm}
        status: fail
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: frp,
          item.material.moulding: open-simple, item.material.plies: [{form: mat, mass: 450 g/m2, count: 4},
          {form: woven-roving, mass: 800 g/m2, count: 3}], item.thickness: 20 mm}
        expect: {actual: 7.307292 mm, required: 6.375401 mm}
        status: pass
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: frp,
          is_balanced: true, t: 5 mm, sigma_d: 70 N/mm2, item.material.felt_thickness: 5 mm,
          item.material.felt_shear_strength: 4 N/mm2}
        expect: {actual: 10 mm, required: 8.409885 mm}
        status: pass
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: plywood,
          item.material.density: 600 kg/m3, item.material.veneers: 7, item.material.grain: along,
          item.thickness: 15 mm}
        expect: {actual: 15 mm, required: 13.38251 mm}
        status: pass
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, item.material.kind: wood,
          item.material.density: 400 kg/m3, item.material.wood: softwood,
          item.material.construction: strip-skinned, item.thickness: 15 mm}
        expect: {actual: 15 mm, required: 15.31518 mm}
        status: fail
        tolerance: 0.001 %
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, t: 9 mm, item.material.kind: wood}
        expect: {t_strength: out-of-scope}
        status: out-of-scope
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, t: 9 mm, item.material.kind: frp,
          is_balanced: false}
        expect: {t_strength: out-of-scope}
        status: out-of-scope
      - given: {b: 450 mm, kC: 0.9, P: 38 kN/m2, k2: 0.47, item.zone: bottom, t: 9 mm, item.material.kind: other}
        expect: {t_strength: out-of-scope}
        status: out-of-scope
      - {given: {item.zone: bottom, item.material.kind: sandwich}, status: not-applicable}
      - given: {item.zone: bottom, item.material.kind: steel, t: 5 mm, t_strength: 4 mm, LH: 2.5 m, is_sail: false,
          particulars.speed: 50 kn}
        status: pass
      - given: {item.zone: bottom, item.material.kind: steel, t: 5 mm, t_strength: 4 mm, LH: 24 m, is_sail: false,
          particulars.speed: 20 kn}
        status: pass
      - given: {item.zone: bottom, item.material.kind: steel, t: 5 mm, t_strength: 4 mm, LH: 2.49 m,
          is_sail: false, particulars.speed: 20 kn}
        status: out-of-scope
      - given: {item.zone: bottom, item.material.kind: steel, t: 5 mm, t_strength: 4 mm, LH: 24.05 m,
          is_sail: false, particulars.speed: 20 kn}
        status: out-of-scope
      - given: {item.zone: bottom, item.material.kind: steel, t: 5 mm, t_strength: 4 mm, LH: 12 m, is_sail: false,
          particulars.speed: 50.1 kn}
        status: out-of-scope

  - id: least-fibre
    clause: 10.6.2
    title: Least fibre mass of a single-skin hull
    for_each: plates
    when: family == "frp" and area in ["bottom", "side"]
    require: w(item.material) >= w_min
    examples:
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: frp, item.zone: bottom, w: 2 kg/m2}
        expect: {required: 2.076972 kg/m2}
        status: fail
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: frp, item.zone: bottom, w: 2 kg/m2,
          item.transom: true}
        expect: {required: 1.751892 kg/m2}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: frp, item.zone: side, w: 2 kg/m2}
        expect: {required: 1.751892 kg/m2}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: frp, item.zone: deck}, status: not-applicable}
      - {given: {item.material.kind: steel, item.zone: side}, status: not-applicable}

  - id: least-thickness
    clause: 10.6.2, 10.6.3
    title: Least thickness of a hull or deck
    for_each: plates
    when: has_minimum and (family != "frp" or area == "deck")
    require: t >= t_min
    examples:
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: aluminium, item.zone: bottom, t: 4 mm}
        expect: {required: 3.220112 mm}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: steel, item.zone: bottom, t: 4 mm}
        expect: {required: 2.730889 mm}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: plywood, item.zone: bottom, t: 4 mm}
        expect: {required: 9.408335 mm}
        status: fail
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: frp, item.zone: deck, t: 4 mm}
        expect: {required: 2.691 mm}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: aluminium, item.zone: deck, t: 4 mm}
        expect: {required: 2.01 mm}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: steel, item.zone: deck, t: 4 mm}
        expect: {required: 2.27 mm}
        status: pass
        tolerance: 0.001 %
      - given: {k5: 0.9, V: 28 kn, m: 9000 kg, LWL: 11 m, item.material.kind: plywood, item.zone: deck, t: 4 mm}
        expect: {required: 5.67 mm}
        status: fail
        tolerance: 0.001 %
      - {given: {item.material.kind: frp, item.zone: side}, status: not-applicable}
      - {given: {item.material.kind: steel, item.zone: tank}, status: not-applicable}
      - given: {LWL: 10 m, item.material.kind: wood, item.zone: deck, t: 5 mm}
        expect: {required: 5.5 mm}
        status: fail
      - {given: {item.material.kind: wood, item.zone: side}, status: not-applicable}

report:
  - {symbol: t_required, for_each: plates, when: family != "sandwich" and is_pressed}
  - {symbol: sigma_d_plating, for_each: materials, when: item.kind == "frp" and is_balanced}
  - {symbol: Fd, for_each: plates, when: needs_ply_analysis}
  - {symbol: Md, for_each: plates, when: needs_ply_analysis}
