chapter: Clause 11, stiffeners
# The standard treats a girder as a stiffener, so each rule is written for both lists.

inputs:
  stiffeners[].floating: &floating {type: boolean, default: false, clause: Table 17, title: It rests on other stiffeners and has no plate}
  girders[].floating: *floating
  stiffeners[].beside_opening: &opening {type: boolean, default: false, clause: "11.6", title: It runs along an opening}
  girders[].beside_opening: *opening
  stiffeners[].cored: &cored {type: boolean, default: false, clause: 11.7.2, title: A structural core fills this top hat}
  girders[].cored: *cored

tables:
  effective_plating:
    title: Width that works with a stiffener, in thicknesses
    clause: Table 19
    columns: [kind, width]
    rows: [[frp, 20], [sandwich, 20], [aluminium, 60], [steel, 80], [plywood, 15], [wood, 15]]
  slenderness:
    clause: Table 20
    columns: [kind, flat, web, flange, crown]
    rows:
      - [glass, 8, 30, 8, 21]
      - [carbon-aramid, 13, 40, 13, 35]
      - [aluminium, 12, 40, 12, 25]
      - [steel, 15, 50, 15, 40]
      - [plywood, 10, 40, 10, 25]

symbols:
  # Of a material
  sigma_d_tension:
    title: Design tensile stress in a stiffener
    clause: Table 18
    unit: N/mm^2
    cases:
      - when: item.kind == "frp"
        formula: 0.5 * sigma_ut
      - when: item.kind == "aluminium"
        formula: 0.7 * sigma_y
      - when: item.kind == "steel"
        formula: 0.8 * sigma_y
      - when: item.kind == "plywood"
        formula: 0.45 * sigma_on_edge
      - when: item.kind == "wood"
        formula: if(item.construction == "solid", 0.4, 0.45) * sigma_uf
      - out_of_scope: The standard gives no design stress for a stiffener of this material
  sigma_d_compression:
    title: Design compressive stress in a stiffener
    clause: Table 18
    formula: if(item.kind == "frp", 0.5 * sigma_uc, sigma_d_tension)
    unit: N/mm^2
  tau_d:
    title: Design shear stress in a stiffener
    clause: Table 18
    unit: N/mm^2
    cases:
      - when: item.kind == "frp"
        formula: 0.5 * tau_u
      - when: item.kind == "aluminium"
        formula: 0.4 * sigma_y
      - when: item.kind == "steel"
        formula: 0.45 * sigma_y
      - when: item.kind == "wood" and item.construction == "solid"
        formula: 0.4 * tau_u
      - when: item.kind in ["wood", "plywood"]
        formula: 0.45 * tau_u
      - out_of_scope: The standard gives no design stress for a stiffener of this material
    examples:
      - given: {sigma_ut: 90 N/mm2, sigma_uc: 104 N/mm2, tau_u: 54 N/mm2, item.kind: frp}
        expect: {sigma_d_tension: 45 N/mm2, sigma_d_compression: 52 N/mm2, tau_d: 27 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {sigma_y: 125 N/mm2, item.kind: aluminium}
        expect: {sigma_d_tension: 87.5 N/mm2, sigma_d_compression: 87.5 N/mm2, tau_d: 50 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {sigma_y: 235 N/mm2, item.kind: steel}
        expect: {sigma_d_tension: 188 N/mm2, sigma_d_compression: 188 N/mm2, tau_d: 105.75 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {sigma_on_edge: 40 N/mm2, tau_u: 12 N/mm2, item.kind: plywood}
        expect: {sigma_d_tension: 18 N/mm2, sigma_d_compression: 18 N/mm2, tau_d: 5.4 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {sigma_uf: 70 N/mm2, tau_u: 9 N/mm2, item.kind: wood}
        expect: {sigma_d_tension: 28 N/mm2, sigma_d_compression: 28 N/mm2, tau_d: 3.6 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {sigma_uf: 70 N/mm2, tau_u: 9 N/mm2, item.construction: laminated, item.kind: wood}
        expect: {sigma_d_tension: 31.5 N/mm2, sigma_d_compression: 31.5 N/mm2, tau_d: 4.05 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: other}
        expect: {sigma_d_tension: out-of-scope, sigma_d_compression: out-of-scope, tau_d: out-of-scope}
        for_each: materials
  E_stiffener:
    title: Modulus of elasticity in a stiffener
    formula: if(item.kind == "plywood", E_on_edge, E)
    unit: N/mm^2
  E_plating:
    title: Modulus of elasticity as attached plating
    unit: N/mm^2
    cases:
      - when: item.kind == "sandwich"
        formula: Eio
      - title: Across the face grain, the safe side
        when: item.kind == "plywood"
        formula: E_edge_across
      - when: item.kind == "frp" and not is_balanced
        out_of_scope: Plating that is much stronger one way needs the ply analysis of Annex H
      - when: item.kind == "wood" and not known(item.modulus)
        out_of_scope: Wooden plating is far less stiff across its grain. State its `modulus` along the stiffener
      - formula: E
    examples:
      - given: {item.kind: sandwich, Eio: 8500 N/mm2, has_like_skins: true, sigma_dto: 65 N/mm2}
        expect: {E_plating: 8500 N/mm2, sigma_d_attached: 65 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, E_edge_across: 4000 N/mm2, E_on_edge: 5000 N/mm2}
        expect: {E_plating: 4000 N/mm2, E_stiffener: 5000 N/mm2, sigma_d_attached: 13.5 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: frp, is_balanced: true, E: 7000 N/mm2, sigma_ut: 90 N/mm2}
        expect: {E_plating: 7000 N/mm2, E_stiffener: 7000 N/mm2, sigma_d_attached: 45 N/mm2}
        for_each: materials
        tolerance: 0.001 %
      - given: {item.kind: plywood, E_edge_across: 4000 N/mm2, item.flexural_strength: 20 N/mm2}
        expect: {sigma_d_attached: 9 N/mm2}
        for_each: materials
      - {for_each: materials, given: {item.kind: frp, is_balanced: false, E: 20000 N/mm2}, expect: {E_plating: out-of-scope}}
      - {for_each: materials, given: {item.kind: wood, item.wood: softwood, rho: 520 kg/m3}, expect: {E_plating: out-of-scope}}
      - {for_each: materials, given: {item.kind: wood, item.modulus: 500 N/mm2}, expect: {E_plating: 500 N/mm2}}
  sigma_d_attached:
    title: Design stress as attached plating
    clause: Table 18
    unit: N/mm^2
    cases:
      - when: item.kind == "sandwich" and has_like_skins
        formula: sigma_dto
      - title: Across the face grain, the safe side
        when: item.kind == "plywood"
        formula: 0.45 * min(0.0075 * E_edge_across, sigma_on_edge)
      - formula: sigma_d_tension
  slenderness_row:
    cases:
      - when: item.kind != "frp"
        formula: item.kind
      - when: any(p.fibre == "glass" for p in item.plies)
        formula: '"glass"'
      - formula: '"carbon-aramid"'

  # The section: plating, upright webs on it, and the flange or crown on those
  hw: {read: item.web_height, unit: mm}
  t_plies:
    title: Thickness that its plies give
    formula: t_laminate(item.material)
    unit: mm
  tw:
    title: Thickness of one web
    unit: mm
    cases:
      - when: known(item.web_thickness) and known(t_plies) and item.web_thickness > 1.05 * t_plies
        out_of_scope: Its web is over 5 % thicker than its plies give; list them all, or state no thickness
      - when: not known(item.web_thickness) and family == "frp"
        title: From the fibre mass
        formula: t_plies
      - formula: item.web_thickness
    note: The margin is rulekit's own.
    examples:
      - {for_each: stiffeners, given: {item.web_thickness: 4.21 mm, t_plies: 4 mm}, expect: {tw: out-of-scope}}
      - {for_each: stiffeners, given: {item.web_thickness: 4.2 mm, t_plies: 4 mm}, expect: {tw: 4.2 mm}}
  bf:
    title: Width of the flange or crown
    formula: if(item.shape == "flat", 0, item.flange_width)
    unit: mm
  tf:
    title: Thickness of the flange or crown
    stated: item.flange_thickness
    fallback: true
    formula: if(item.shape == "flat", 0, tw)
    unit: mm
  base:
    title: Width of its foot
    stated: item.base_width
    fallback: true
    formula: if(item.shape == "hat", bf, tw)
    unit: mm
    examples:
      - given: {item.shape: hat, item.flange_width: 60 mm, item.base_width: 80 mm}
        expect: {base: 80 mm}
        for_each: stiffeners
        tolerance: 0.001 %
  on_sandwich:
    formula: item.plate.material.kind == "sandwich"
  tp:
    title: Working thickness of the attached plating
    unit: mm
    cases:
      - when: item.floating
        formula: 0 [mm]
      - when: on_sandwich
        formula: to(item.plate.material) + ti(item.plate.material)
      - formula: t(item.plate)
  be:
    title: Width of the attached plating
    clause: "11.6"
    unit: mm
    cases:
      - when: item.floating
        formula: 0 [mm]
      - formula: >-
          min(lookup(effective_plating, item.plate.material.kind) * tp * if(item.beside_opening, 0.5, 1) + base,
          s, if(known(item.attached_width), item.attached_width, s))
    examples:
      - given: {item.plate.material.kind: frp, t: 5 mm, item.profile: FB 60x6, s: 500 mm}
        expect: {be: 106 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: aluminium, t: 5 mm, item.profile: FB 60x6, s: 500 mm}
        expect: {be: 306 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: steel, t: 5 mm, item.profile: FB 60x6, s: 500 mm}
        expect: {be: 406 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: plywood, t: 5 mm, item.profile: FB 60x6, s: 500 mm}
        expect: {be: 81 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: wood, t: 5 mm, item.profile: FB 60x6, s: 500 mm}
        expect: {be: 81 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: steel, t: 8 mm, base: 6 mm, s: 500 mm}
        expect: {be: 500 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: steel, t: 8 mm, base: 6 mm, s: 500 mm, item.beside_opening: true}
        expect: {be: 326 mm}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.plate.material.kind: steel, t: 8 mm, base: 6 mm, s: 500 mm, item.attached_width: 200 mm}
        expect: {be: 200 mm}
        for_each: stiffeners
        tolerance: 0.001 %
  E_ratio:
    title: Modulus of the plating over that of the stiffener
    cases:
      - when: item.floating or (is_metal(item.material) and family == item.plate.material.kind)
        formula: "1"
      - formula: E_plating(item.plate.material) / E_stiffener(item.material)
  is_unlike:
    title: Plating and stiffener differ by over 25 %
    clause: "11.5"
    formula: max(E_ratio, 1 / E_ratio) > 1.25
  n_E:
    title: Weight of the plating in the section
    clause: "11.5"
    formula: if(is_unlike, E_ratio, 1)
    examples:
      - given: {item.material.kind: wood, item.plate.material.kind: frp, E_stiffener: 10000 N/mm2,
          E_plating: 12500 N/mm2}
        expect: {is_unlike: false, n_E: 1}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: wood, item.plate.material.kind: frp, E_stiffener: 10000 N/mm2,
          E_plating: 12520 N/mm2}
        expect: {is_unlike: true, n_E: 1.252}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: wood, item.plate.material.kind: frp, E_stiffener: 10000 N/mm2,
          E_plating: 8000 N/mm2}
        expect: {is_unlike: false, n_E: 1}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: wood, item.plate.material.kind: frp, E_stiffener: 10000 N/mm2,
          E_plating: 7980 N/mm2}
        expect: {is_unlike: true, n_E: 0.798}
        for_each: stiffeners
        tolerance: 0.001 %
  depth_plating:
    formula: if(not item.floating and on_sandwich, tp + tc(item.plate.material), tp)
    unit: mm
  y_plating:
    title: Centroid of the plating, from its outer face
    formula: if(not item.floating and on_sandwich, yo(item.plate.material), tp / 2)
    unit: mm
  I_plating:
    title: Second moment of the plating about its own centroid
    formula: be * if(not item.floating and on_sandwich, I_sandwich(item.plate.material), tp^3 / 12)
    unit: cm^4
  Aw:
    title: Area of the webs
    formula: item.webs * hw * tw
    unit: cm^2
  y_axis:
    title: Neutral axis, from the outer face of the plating
    formula: >-
      (n_E * be * tp * y_plating + Aw * (depth_plating + hw / 2) + bf * tf * (depth_plating + hw + tf / 2))
      / (n_E * be * tp + Aw + bf * tf)
    unit: mm
  I:
    title: Second moment with the attached plating, in the stiffener's material
    formula: >-
      n_E * (I_plating + be * tp * (y_axis - y_plating)^2)
      + Aw * (hw^2 / 12 + (depth_plating + hw / 2 - y_axis)^2)
      + bf * tf * (tf^2 / 12 + (depth_plating + hw + tf / 2 - y_axis)^2)
    unit: cm^4
    examples:
      - given: {item.material.kind: steel, item.plate.material.kind: steel, item.plate.thickness: 4 mm,
          item.profile: T 80x40x5x7, s: 400 mm}
        expect: {I: 176.3891 cm4, SM_top: 27.78906 cm3, SM_plating: 85.93569 cm3, Aw: 3.65 cm2}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.shape: hat, item.web_height: 80 mm, item.flange_width: 60 mm,
          t_laminate: 5 mm, s: 600 mm, item.plate.material.kind: frp, E_ratio: 1.1}
        expect: {I: 217.8169 cm4, SM_top: 38.76835 cm3, SM_plating: 64.41278 cm3, Aw: 8 cm2}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.shape: hat, item.web_height: 80 mm, item.flange_width: 60 mm,
          t_laminate: 5 mm, s: 600 mm, item.plate.material.kind: sandwich, to: 3 mm, ti: 2 mm, tc: 20 mm,
          E_ratio: 1.5}
        expect: {I: 347.4739 cm4, SM_top: 51.18092 cm3, SM_plating: 55.01222 cm3}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.floating: true, item.shape: flat, item.web_height: 60 mm, item.web_thickness: 6 mm}
        expect: {I: 10.8 cm4, SM_top: 3.6 cm3, SM_plating: 3.6 cm3}
        for_each: stiffeners
        tolerance: 0.001 %
  SM_top:
    title: Section modulus at the flange or crown
    unit: cm^3
    cases:
      - title: As stated
        when: is_stated(item.section_modulus)
        formula: item.section_modulus
      - formula: I / (depth_plating + hw + tf - y_axis)
  SM_plating:
    title: Section modulus at the outer face of the plating
    unit: cm^3
    cases:
      - title: As stated, which is the lesser of the two faces'
        when: is_stated(item.section_modulus) and not is_unlike
        formula: item.section_modulus
      - formula: I / (n_E * y_axis)
  Aw_fitted:
    title: Area of the webs, as stated or else from their sizes
    formula: if(is_stated(item.web_area), item.web_area, Aw)
    unit: cm^2
  I_fitted:
    title: Second moment, as stated or else from the sizes
    formula: if(is_stated(item.inertia), item.inertia, I)
    unit: cm^4
    examples:
      - given: {item.section_modulus: 3 cm3, item.web_area: 2 cm2, item.inertia: 9 cm4, is_unlike: false}
        expect: {SM_top: 3 cm3, SM_plating: 3 cm3, Aw_fitted: 2 cm2, I_fitted: 9 cm4}
        for_each: stiffeners
      - given: {item.section_modulus: 3 cm3, is_unlike: true, I: 30 cm4, n_E: 2, y_axis: 10 mm}
        expect: {SM_top: 3 cm3, SM_plating: 15 cm3, I_fitted: 30 cm4}
        for_each: stiffeners

  own_area:
    title: Its area, under a name that can be asked of its plate
    formula: area
  contradicts_plate:
    title: Its plate is in another area, or bounds a tank
    formula: >-
      known(own_area(item.plate))
      and ((own_area(item.plate) != area and not (is_wetted and own_area(item.plate) in ["side", "bottom"]))
      or (bounds_tank(item.plate) and area != "tank" and not known(item.in_tank)))

  # What is required
  kSA:
    title: Shear area factor
    clause: Table 17
    formula: if(item.floating, 7.5, 5)
  k_wash:
    title: Relief for the stiffener of a wash plate
    clause: 8.3.3
    formula: if(is_wash_plate, 0.5, 1)
  Aw_required:
    clause: 11.4.1, 11.5
    formula: kSA * P * s * lu * 1e-6 / tau_d(item.material)
    unit: cm^2
    empirical: true
  M:
    title: Design bending moment
    clause: 11.4.1, 11.5
    formula: k_wash * 83.33e-9 * kC * P * s * lu^2
    unit: N*m
    empirical: true
    examples:
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: tank, item.material.kind: frp,
          item.wash_plate: true, item.floating: true, sigma_d_tension: 45 N/mm2, E_stiffener: 7000 N/mm2}
        expect: {M: 1083.669 N*m, SM_plating_required: 24.08154 cm3, I_required: 11.91421 cm4}
        for_each: stiffeners
        tolerance: 0.001 %
  SM_top_required:
    clause: 11.4.1, 11.5
    formula: M / sigma_d_compression(item.material)
    unit: cm^3
  SM_plating_required:
    clause: 11.4.1, 11.5
    formula: M / if(item.floating, sigma_d_tension(item.material), sigma_d_attached(item.plate.material))
    unit: cm^3
  I_required:
    clause: 11.4.2, 11.5
    formula: k_wash * 26 * kC^1.5 * P * s * lu^3 * 1e-11 / (0.05 * E_stiffener(item.material))
    unit: cm^4
    empirical: true
  can_buckle:
    formula: family not in ["wood", "sandwich", "other"] and not (item.shape == "hat" and item.cored)
  web_limit:
    title: Greatest height of a web over its thickness
    clause: 11.7.2
    cases:
      - title: Flat bar
        when: item.shape == "flat"
        formula: lookup(slenderness, slenderness_row(item.material), "flat")
      - title: Lightly stressed web
        when: Aw_required < 0.8 * Aw
        formula: lookup(slenderness, slenderness_row(item.material), "web") * sqrt(Aw / Aw_required)
      - formula: lookup(slenderness, slenderness_row(item.material), "web")
  flange_limit:
    title: Greatest width of a flange or crown over its thickness
    clause: 11.7.2
    cases:
      - title: Flange, taken at its whole width
        when: item.shape != "hat"
        formula: lookup(slenderness, slenderness_row(item.material), "flange")
      - title: Lightly stressed crown
        when: SM_top_required < 0.8 * SM_top
        formula: lookup(slenderness, slenderness_row(item.material), "crown") * sqrt(SM_top / SM_top_required)
      - formula: lookup(slenderness, slenderness_row(item.material), "crown")
    examples:
      - given: {item.material.kind: frp, item.material.plies: [{fibre: glass}], item.shape: flat}
        expect: {web_limit: 8, flange_limit: 8}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.material.plies: [{fibre: glass}], item.shape: hat, Aw: 10 cm2,
          Aw_required: 8 cm2, SM_top: 50 cm3, SM_top_required: 40 cm3}
        expect: {web_limit: 30, flange_limit: 21}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.material.plies: [{fibre: aramid}], item.shape: flat}
        expect: {web_limit: 13, flange_limit: 13}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: frp, item.material.plies: [{fibre: aramid}], item.shape: hat, Aw: 10 cm2,
          Aw_required: 8 cm2, SM_top: 50 cm3, SM_top_required: 40 cm3}
        expect: {web_limit: 40, flange_limit: 35}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: aluminium, item.shape: flat}
        expect: {web_limit: 12, flange_limit: 12}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: aluminium, item.shape: hat, Aw: 10 cm2, Aw_required: 8 cm2, SM_top: 50 cm3,
          SM_top_required: 40 cm3}
        expect: {web_limit: 40, flange_limit: 25}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: steel, item.shape: flat}
        expect: {web_limit: 15, flange_limit: 15}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: steel, item.shape: hat, Aw: 10 cm2, Aw_required: 8 cm2, SM_top: 50 cm3,
          SM_top_required: 40 cm3}
        expect: {web_limit: 50, flange_limit: 40}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: plywood, item.shape: flat}
        expect: {web_limit: 10, flange_limit: 10}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: plywood, item.shape: hat, Aw: 10 cm2, Aw_required: 8 cm2, SM_top: 50 cm3,
          SM_top_required: 40 cm3}
        expect: {web_limit: 40, flange_limit: 25}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: steel, item.shape: hat, Aw: 10 cm2, Aw_required: 7.99 cm2, SM_top: 50 cm3,
          SM_top_required: 39.95 cm3}
        expect: {web_limit: 55.93667, flange_limit: 44.74934}
        for_each: stiffeners
        tolerance: 0.001 %

rules:
  - id: stiffener-plate
    clause: "11"
    title: A stiffener that is not loaded as its plate is
    for_each: stiffeners
    when: contradicts_plate
    out_of_scope: Its `zone` is not its plate's, or its plate bounds a tank and it does not state `in_tank`
    note: A check on the data, and rulekit's own.
    examples:
      - {given: {item.zone: deck, item.plate.zone: bottom}, status: out-of-scope}
      - {given: {item.zone: side, item.plate.zone: side, item.plate.in_tank: true}, status: out-of-scope}
      - {given: {item.zone: side, item.bottom_share: 0.2, item.plate.zone: bottom}, status: not-applicable}

  - id: stiffener-web-area
    clause: 11.4.1, 11.5
    title: Web area of a stiffener
    for_each: stiffeners
    require: Aw_fitted >= Aw_required
    examples:
      - given: {item.material.kind: frp, P: 38 kN/m2, s: 450 mm, lu: 1300 mm, tau_d: 27 N/mm2, Aw: 5 cm2}
        expect: {actual: 5 cm2, required: 4.116667 cm2}
        status: pass
        tolerance: 0.001 %
      - given: {item.material.kind: frp, P: 38 kN/m2, s: 450 mm, lu: 1300 mm, tau_d: 27 N/mm2, Aw: 5 cm2,
          item.floating: true}
        expect: {actual: 5 cm2, required: 6.175 cm2}
        status: fail
        tolerance: 0.001 %

  - id: stiffener-modulus
    clause: 11.4.1, 11.5
    title: Section modulus of a stiffener
    for_each: stiffeners
    require:
      - {title: At the flange or crown, require: SM_top >= SM_top_required}
      - {title: At the plating, require: SM_plating >= SM_plating_required}
    examples:
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          item.plate.material.kind: frp, sigma_d_compression: 52 N/mm2, sigma_d_attached: 45 N/mm2, SM_top: 40 cm3,
          SM_plating: 90 cm3}
        expect: {actual: 40 cm3, required: 41.67958 cm3}
        status: fail
        tolerance: 0.001 %
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          item.plate.material.kind: frp, sigma_d_compression: 52 N/mm2, sigma_d_attached: 45 N/mm2, SM_top: 60 cm3,
          SM_plating: 50 cm3}
        expect: {actual: 50 cm3, required: 48.16307 cm3}
        status: pass
        tolerance: 0.001 %

  - id: stiffener-stiffness
    clause: 11.4.2, 11.5
    title: Second moment of a stiffener that is laminated, or unlike its plating
    for_each: stiffeners
    when: family == "frp" or is_unlike
    require: I_fitted >= I_required
    examples:
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          E_stiffener: 7000 N/mm2, I: 20 cm4}
        expect: {actual: 20 cm4, required: 23.82842 cm4}
        status: fail
        tolerance: 0.001 %
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: wood,
          is_unlike: true, E_stiffener: 7000 N/mm2, I: 30 cm4}
        expect: {actual: 30 cm4, required: 23.82842 cm4}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.plate.material.kind: steel}, status: not-applicable}

  - id: stiffener-slenderness
    clause: 11.7.2
    title: Slenderness of a stiffener
    for_each: stiffeners
    when: can_buckle
    require:
      - {title: Web, require: hw / tw <= web_limit}
      - {title: Flange or crown, when: item.shape != "flat", require: bf / tf <= flange_limit}
    examples:
      - given: {item.material.kind: steel, item.profile: FB 100x6}
        expect: {actual: 16.66667, required: 15}
        status: fail
        tolerance: 0.001 %
      - given: {item.material.kind: aluminium, item.profile: L 80x50x5, Aw_required: 3.5 cm2}
        expect: {actual: 10, required: 12}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: wood}, status: not-applicable}
      - {given: {item.material.kind: frp, item.shape: hat, item.cored: true}, status: not-applicable}

  - id: girder-plate
    clause: "11"
    title: A girder that is not loaded as its plate is
    for_each: girders
    when: contradicts_plate
    out_of_scope: Its `zone` is not its plate's, or its plate bounds a tank and it does not state `in_tank`
    note: A check on the data, and rulekit's own.
    examples:
      - {given: {item.zone: deck, item.plate.zone: bottom}, status: out-of-scope}
      - {given: {item.zone: side, item.plate.zone: side, item.plate.in_tank: true}, status: out-of-scope}
      - {given: {item.zone: side, item.bottom_share: 0.2, item.plate.zone: bottom}, status: not-applicable}

  - id: girder-web-area
    clause: 11.4.1, 11.5
    title: Web area of a girder
    for_each: girders
    require: Aw_fitted >= Aw_required
    examples:
      - given: {item.material.kind: frp, P: 38 kN/m2, s: 450 mm, lu: 1300 mm, tau_d: 27 N/mm2, Aw: 5 cm2}
        expect: {actual: 5 cm2, required: 4.116667 cm2}
        status: pass
        tolerance: 0.001 %
      - given: {item.material.kind: frp, P: 38 kN/m2, s: 450 mm, lu: 1300 mm, tau_d: 27 N/mm2, Aw: 5 cm2,
          item.floating: true}
        expect: {actual: 5 cm2, required: 6.175 cm2}
        status: fail
        tolerance: 0.001 %

  - id: girder-modulus
    clause: 11.4.1, 11.5
    title: Section modulus of a girder
    for_each: girders
    require:
      - {title: At the flange or crown, require: SM_top >= SM_top_required}
      - {title: At the plating, require: SM_plating >= SM_plating_required}
    examples:
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          item.plate.material.kind: frp, sigma_d_compression: 52 N/mm2, sigma_d_attached: 45 N/mm2, SM_top: 40 cm3,
          SM_plating: 90 cm3}
        expect: {actual: 40 cm3, required: 41.67958 cm3}
        status: fail
        tolerance: 0.001 %
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          item.plate.material.kind: frp, sigma_d_compression: 52 N/mm2, sigma_d_attached: 45 N/mm2, SM_top: 60 cm3,
          SM_plating: 50 cm3}
        expect: {actual: 50 cm3, required: 48.16307 cm3}
        status: pass
        tolerance: 0.001 %

  - id: girder-stiffness
    clause: 11.4.2, 11.5
    title: Second moment of a girder that is laminated, or unlike its plating
    for_each: girders
    when: family == "frp" or is_unlike
    require: I_fitted >= I_required
    examples:
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: frp,
          E_stiffener: 7000 N/mm2, I: 20 cm4}
        expect: {actual: 20 cm4, required: 23.82842 cm4}
        status: fail
        tolerance: 0.001 %
      - given: {P: 38 kN/m2, s: 450 mm, lu: 1300 mm, kC: 0.9, item.zone: bottom, item.material.kind: wood,
          is_unlike: true, E_stiffener: 7000 N/mm2, I: 30 cm4}
        expect: {actual: 30 cm4, required: 23.82842 cm4}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: steel, item.plate.material.kind: steel}, status: not-applicable}

  - id: girder-slenderness
    clause: 11.7.2
    title: Slenderness of a girder
    for_each: girders
    when: can_buckle
    require:
      - {title: Web, require: hw / tw <= web_limit}
      - {title: Flange or crown, when: item.shape != "flat", require: bf / tf <= flange_limit}
    examples:
      - given: {item.material.kind: steel, item.profile: FB 100x6}
        expect: {actual: 16.66667, required: 15}
        status: fail
        tolerance: 0.001 %
      - given: {item.material.kind: aluminium, item.profile: L 80x50x5, Aw_required: 3.5 cm2}
        expect: {actual: 10, required: 12}
        status: pass
        tolerance: 0.001 %
      - {given: {item.material.kind: wood}, status: not-applicable}
      - {given: {item.material.kind: frp, item.shape: hat, item.cored: true}, status: not-applicable}

report: [be, SM_top, SM_top_required, SM_plating, SM_plating_required]
