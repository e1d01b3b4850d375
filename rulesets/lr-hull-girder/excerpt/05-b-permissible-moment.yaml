chapter: Section 5, permissible moment and stress
# The permissible moment, the stress and the reduction factors are defined by each other. The vessel declares
# the moment and the factors, and they are checked.

inputs:
  structure.strength_category: {type: integer, min: 1, max: 2, title: Strength category of Table 4.5.3}
  structure.permissible_moment: {unit: kN*m, positive: true, title: Permissible still water moment at sea}
  structure.deck_reduction_factor:
    {positive: true, max: 1, title: Factor FD on local scantlings above the neutral axis; 1 if none}
  structure.bottom_reduction_factor:
    {positive: true, max: 1, title: Factor FB on local scantlings below the neutral axis; 1 if none}
  structure.longitudinal_reduction_factor: {positive: true, max: 1, title: Least FD or FB used for a longitudinal}

  mild_steel_members[]: {title: Mild steel members of a hull that also has higher tensile steel}
  mild_steel_members[].lever: {unit: m, min: 0, title: Its distance from the neutral axis}
  mild_steel_members[].limit_lever: {unit: m, positive: true, title: Neutral axis to the higher tensile steel}
  mild_steel_members[].reduction_factor: {positive: true, max: 1, title: The FD or FB that sized it}

symbols:
  category: {read: structure.strength_category}
  Msp: {read: structure.permissible_moment, unit: kN*m}
  FD: {read: structure.deck_reduction_factor}
  FB: {read: structure.bottom_reduction_factor}
  Ms:
    title: Greatest still water moment, hogging or sagging
    clause: 5.3~
    formula: max(peak(item.moment_curve, 0, Lpp), peak(item.moment_curve * -1, 0, Lpp))
    unit: kN*m
  alpha:
    title: Factor on the stress for a large still water moment
    clause: Table 4.5.3
    confidence: repaired
    note: The symbols are garbled. As read here, it is 1.000 at each threshold.
    cases:
      - when: Msp <= if(category == 1, 1.53, 1) * Mw
        formula: 1
      - formula: if(category == 1, 2.21, 2) * (Msp + Mw) / (3 * Msp + Mw)
  sigma:
    title: Permissible combined stress
    clause: 5.6.1
    formula: if(category == 1, 163 [N/mm^2], 180 [N/mm^2]) * alpha / kL
    unit: N/mm^2
    confidence: repaired
    examples:
      - {given: {category: 1, Msp: 150 kN*m, Mw: 100 kN*m, kL: 1}, expect: {sigma: 163 N/mm2}}
      - {given: {category: 1, Msp: 160 kN*m, Mw: 100 kN*m, kL: 1}, expect: {sigma: 161.482 N/mm2}, source: worked separately}
      - {given: {category: 2, Msp: 95 kN*m, Mw: 100 kN*m, kL: 0.72}, expect: {sigma: 250 N/mm2}, source: worked separately}
      - {given: {category: 2, Msp: 110 kN*m, Mw: 100 kN*m, kL: 1}, expect: {sigma: 175.814 N/mm2}, source: worked separately}
  sigma_D:
    title: Bending stress at the deck
    clause: 5.7.1
    formula: (Msp + Mw) / ZD
    unit: N/mm^2
    confidence: repaired
    note: The printed power of ten does not suit the units, and the wave term is read as f * Mwo.
  sigma_B:
    title: Bending stress at the keel
    clause: 5.7.1
    formula: (Msp + Mw) / ZB
    unit: N/mm^2
    confidence: repaired
    note: Repaired as the stress at the deck is.
  Msp_limit:
    title: Greatest still water moment that may be permitted
    clause: 5.5.1
    formula: sigma * min(FD * ZD, FB * ZB) - Mw
    unit: kN*m
    confidence: repaired
    note: Both lines are printed for the deck; the text names FB, and 5.7 gives the same result.
  I_min:
    title: Least midship moment of inertia
    clause: 5.8.1
    formula: 0.03 * L * (Msp + Mw) / (kL * sigma)
    unit: cm^4
    confidence: repaired
    note: Printed a thousand times less. As read here it has the form of Germanischer Lloyd's rule.

  # Of a condition.
  Mw_voyage:
    title: Wave moment amidships on the condition's voyage
    clause: 5.2.3~
    formula: min(voyage_factor, f) * Mwo
    unit: kN*m
  alpha_voyage:
    title: Factor on the stress, if the condition's own moment is permitted
    confidence: repaired
    cases:
      - when: item.voyage == "sea" or Ms <= Msp
        formula: alpha
      - formula: min(if(category == 1, 2.21, 2) * (Ms + Mw) / (3 * Ms + Mw), 1)
    examples:
      - {for_each: conditions, given: {item.voyage: sea, alpha: 0.9}, expect: {alpha_voyage: 0.9}}
      - for_each: conditions
        given: {item.voyage: short, category: 1, Ms: 200 kN*m, Msp: 100 kN*m, Mw: 100 kN*m}
        expect: {alpha_voyage: 0.94714}
        source: worked separately

  # Of a section. One outside 0.4 L answers for the ship up to that range, and no further.
  x_from:
    formula: if(x > Lpp / 2 + 0.2 * L, max(x_aft, Lpp / 2 + 0.2 * L), x_aft)
    unit: m
  x_to:
    formula: if(x < Lpp / 2 - 0.2 * L, min(x_fore, Lpp / 2 - 0.2 * L), x_fore)
    unit: m
    examples:
      - {given: {L: 100 m, Lpp: 100 m, x_aft: 0 m, x_fore: 100 m, x: 29 m}, expect: {x_from: 0 m, x_to: 30 m}}
      - {given: {L: 100 m, Lpp: 100 m, x_aft: 0 m, x_fore: 100 m, x: 31 m}, expect: {x_from: 0 m, x_to: 100 m}}
      - {given: {L: 100 m, Lpp: 100 m, x_aft: 0 m, x_fore: 100 m, x: 69 m}, expect: {x_from: 0 m, x_to: 100 m}}
      - {given: {L: 100 m, Lpp: 100 m, x_aft: 0 m, x_fore: 100 m, x: 71 m}, expect: {x_from: 70 m, x_to: 100 m}}
  C2_stretch:
    title: Greatest share of the wave moment up to the next sections
    clause: 5.2.2
    formula: >-
      max((1 - fast_share) * interpolate(wave_distribution, clamp(10, x_from / step, x_to / step), "slow")
      + fast_share * interpolate(wave_distribution, clamp(10, x_from / step, x_to / step), "fast"),
      (1 - fast_share) * interpolate(wave_distribution, clamp(12, x_from / step, x_to / step), "slow")
      + fast_share * interpolate(wave_distribution, clamp(12, x_from / step, x_to / step), "fast"),
      (1 - fast_share) * interpolate(wave_distribution, clamp(14, x_from / step, x_to / step), "slow")
      + fast_share * interpolate(wave_distribution, clamp(14, x_from / step, x_to / step), "fast"),
      (1 - fast_share) * interpolate(wave_distribution, clamp(16, x_from / step, x_to / step), "slow")
      + fast_share * interpolate(wave_distribution, clamp(16, x_from / step, x_to / step), "fast"),
      (1 - fast_share) * interpolate(wave_distribution, clamp(18, x_from / step, x_to / step), "slow")
      + fast_share * interpolate(wave_distribution, clamp(18, x_from / step, x_to / step), "fast"))
    note: At a high Froude number the peak moves forward of station 10.
    examples:
      - {given: {Lpp: 100 m, Fn: 0.1, x_from: 10 m, x_to: 25 m}, expect: {C2_stretch: 0.44}, source: worked separately}
      - {given: {Lpp: 100 m, Fn: 0.5, x_from: 0 m, x_to: 100 m}, expect: {C2_stretch: 1.05}, source: worked separately}
      - {given: {Lpp: 100 m, Fn: 0.6, x_from: 55 m, x_to: 100 m}, expect: {C2_stretch: 1.25}, source: worked separately}
      - {given: {Lpp: 100 m, Fn: 0.1, x_from: 0 m, x_to: 100 m}, expect: {C2_stretch: 1}}
      - {given: {Lpp: 100 m, Fn: 0.5, x_from: 65 m, x_to: 100 m}, expect: {C2_stretch: 1.045}}
      - {given: {Lpp: 100 m, Fn: 0.25, x_from: 0 m, x_to: 100 m}, expect: {C2_stretch: 1}}

  # Of a section in a condition.
  sigma_voyage:
    title: Permissible combined stress in the condition
    formula: sigma * alpha_voyage(condition) / alpha
    unit: N/mm^2
  Ms_stretch:
    title: Greatest still water moment up to the next sections
    formula: max(peak(condition.moment_curve, x_from, x_to), peak(condition.moment_curve * -1, x_from, x_to))
    unit: kN*m

rules:
  - id: still-water-moment
    clause: 5.3~
    title: Still water moment at sea
    for_each: conditions
    when: item.voyage == "sea"
    must_describe: a seagoing loading condition
    require: Ms <= Msp
    examples:
      - given:
          {Lpp: 100 m, Msp: 1000 kN*m,
           item.moment_curve: {columns: ["x [m]", "M [kN*m]"], rows: [[0, 0], [22, -1100], [50, 900], [100, 0]]}}
        expect: {actual: 1100 kN*m}
        status: fail
      - given:
          {Lpp: 100 m, Msp: 1000 kN*m,
           item.moment_curve: {columns: ["x [m]", "M [kN*m]"], rows: [[0, 0], [22, -100], [50, 900], [100, 0]]}}
        expect: {actual: 900 kN*m}
        status: pass

  - id: short-voyage-moment
    clause: 5.2.3~
    title: Still water moment, sheltered or short voyage
    for_each: {section: sections, condition: conditions}
    when: is_midship and condition.voyage != "sea"
    require:
      - title: Deck and keel
        require: Ms(condition) <= sigma_voyage * min(FD * ZD, FB * ZB) - Mw_voyage(condition)
      - title: Above the deck
        when: any(c.section == section for c in coamings)
        require: >-
          Ms(condition) <= sigma_voyage * min(ZC(c) for c in coamings if c.section == section) - Mw_voyage(condition)
      - title: Top of the section
        when: rises_above_deck
        require: Ms(condition) <= sigma_voyage * Z_top - Mw_voyage(condition)
    note: The limits of 5.5.1 and 5.9.1, with the reduced wave moment and the condition's own moment in the stress.
    examples:
      - given:
          {mid_04: true, condition.voyage: sheltered, Ms: 120 MN*m, Msp: 80 MN*m, Mwo: 100 MN*m, f: 1, category: 2,
           kL: 1, FD: 1, FB: 1, ZD: 1 m3, ZB: 1.2 m3, Z_top: 1 m3, coamings: []}
        expect: {required: 122.174 MN*m}
        status: pass
        source: worked separately
      - given:
          {mid_04: true, condition.voyage: short, Ms: 90 MN*m, Msp: 60 MN*m, Mwo: 100 MN*m, f: 1, category: 1,
           kL: 1, FD: 1, FB: 1, ZD: 1.1 m3, ZB: 1.2 m3, ZC: 1 m3, coamings: [{name: trunk, section: section}]}
        expect: {required: 83 MN*m}
        status: fail
        source: worked separately
      - given:
          {mid_04: true, condition.voyage: short, Ms: 90 MN*m, Msp: 60 MN*m, Mwo: 100 MN*m, f: 1, category: 1,
           kL: 1, FD: 1, FB: 1, ZD: 1.1 m3, ZB: 1.2 m3, section.modulus_top: 1 m3, coamings: []}
        expect: {required: 83 MN*m}
        status: fail
        source: worked separately

  - id: permissible-moment
    clause: 5.5.1
    title: Permissible still water moment
    for_each: sections
    when: is_midship
    must_describe: a midship section
    require: Msp <= Msp_limit
    confidence: repaired
    examples:
      - given: {mid_04: true, category: 1, kL: 1, Msp: 60 MN*m, Mw: 100 MN*m, FD: 1, FB: 1, ZD: 1 m3, ZB: 1.2 m3}
        expect: {required: 63 MN*m}
        status: pass
        source: worked separately
      - given: {mid_04: true, category: 1, kL: 1, Msp: 60 MN*m, Mw: 100 MN*m, FD: 1, FB: 0.8, ZD: 1 m3, ZB: 1.2 m3}
        expect: {required: 56.48 MN*m}
        status: fail
        source: worked separately

  - id: reduced-modulus
    clause: 5.4.4~
    title: Stress at a reduced section within 0.4 L
    for_each: {section: sections, condition: conditions}
    when: mid_04 and item.reduced_modulus
    scope:
      - require: any(is_midship(s) and off_midships(s) < off_midships for s in sections)
        says: A reduced section needs a full one nearer amidships
      - require: deck_is_sound and keel_is_sound
        says: A lever stops short, or the deck or bottom plating here is not described, or it or a member far from the axis is weaker steel
    require: (Ms_stretch + C2_stretch * Mw) / min(ZD, ZB) <= sigma_voyage * min(FD, FB)
    confidence: repaired
    note: >-
      The verb is garbled; the proviso implies a reduction. The loads are the greatest up to the next sections,
      and the stress is cut by FD and FB as it is amidships.
    examples:
      - given:
          {L: 100 m, Lpp: 100 m, Fn: 0.1, section.x: 35 m, section.reduced_modulus: true, sigma_voyage: 163 N/mm2,
           Mw: 100 MN*m, ZD: 0.8 m3, ZB: 1 m3, FD: 1, FB: 1, sections: [{name: full, x: 40 m}],
           condition.moment_curve: {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [50, -50], [100, 0]]}}
        expect: {actual: 158.75 N/mm2}
        status: pass
        source: worked separately
      - given:
          {L: 100 m, Lpp: 100 m, Fn: 0.1, section.x: 35 m, section.reduced_modulus: true, sigma_voyage: 163 N/mm2,
           Mw: 100 MN*m, ZD: 0.8 m3, ZB: 1 m3, FD: 1, FB: 1, sections: [{name: full, x: 50 m}], Ms_stretch: 50 MN*m}
        expect: {actual: 187.5 N/mm2}
        status: fail
        source: worked separately
      - given:
          {L: 100 m, Lpp: 100 m, section.x: 50 m, section.reduced_modulus: true, sigma_voyage: 163 N/mm2,
           Mw: 100 MN*m, ZD: 1 m3, ZB: 1 m3, FD: 1, FB: 1, C2_stretch: 1, Ms_stretch: 0 MN*m}
        status: out-of-scope

  - id: combined-stress
    clause: 5.6.1
    title: Combined stress along the ship
    for_each: {section: sections, condition: conditions}
    when: 0 <= x <= Lpp and not (mid_04 and item.reduced_modulus)
    must_describe: a section and a loading condition
    scope:
      - require: deck_is_sound and keel_is_sound
        says: A lever stops short, or the deck or bottom plating here is not described, or it or a member far from the axis is weaker steel
      - require: stress <= sigma_voyage or stress_here > sigma_voyage
        says: The section carries its own moment, but not the greater one before the next section. Describe more
    require: stress <= sigma_voyage
    confidence: repaired
    symbols:
      stress:
        title: Stress from the greatest moments up to the next sections
        formula: (Ms_stretch + C2_stretch * Mw_voyage(condition)) / min(ZD, ZB)
        unit: N/mm^2
      stress_here:
        title: Stress from the moments at the section
        formula: (abs(at(condition.moment_curve, x)) + C2 * Mw_voyage(condition)) / min(ZD, ZB)
        unit: N/mm^2
    examples:
      - given:
          {L: 100 m, Lpp: 100 m, Fn: 0.1, section.x: 20 m, sigma_voyage: 163 N/mm2, Mw_voyage: 100 MN*m,
           ZD: 0.55 m3, ZB: 1 m3, condition.moment_curve: &hogging
             {columns: ["x [m]", "M [MN*m]"], rows: [[0, 0], [50, 50], [100, 0]]}}
        expect: {actual: 160 N/mm2}
        status: pass
        source: worked separately
      - given:
          {L: 100 m, Lpp: 100 m, Fn: 0.1, section.x: 80 m, sigma_voyage: 163 N/mm2, Mw_voyage: 100 MN*m,
           ZD: 1 m3, ZB: 0.5 m3, condition.moment_curve: *hogging}
        expect: {stress: 196 N/mm2, stress_here: 122 N/mm2}
        status: out-of-scope
        source: worked separately
      - given:
          {L: 100 m, Lpp: 100 m, Fn: 0.1, section.x: 20 m, sigma_voyage: 163 N/mm2, Mw_voyage: 100 MN*m,
           ZD: 0.25 m3, ZB: 1 m3, condition.moment_curve: *hogging}
        expect: {stress_here: 200 N/mm2}
        status: fail
        source: worked separately
      - title: The section claims a stronger steel than its deck has
        given:
          {L: 100 m, Lpp: 100 m, section.x: 20 m, sigma_voyage: 226 N/mm2, stress: 200 N/mm2,
           section.material.kind: steel, section.material.yield_strength: 355 N/mm2,
           plates: [{name: p, zone: deck, x: 20 m, material: A}],
           materials: [{name: A, kind: steel, yield_strength: 235 N/mm2}]}
        status: out-of-scope
      - title: The lever stops short of the baseline
        given:
          {L: 100 m, Lpp: 100 m, section.x: 20 m, sigma_voyage: 163 N/mm2, stress: 100 N/mm2, kL: 1,
           section.keel_height: 1 m}
        status: out-of-scope

  - id: unusual-design
    clause: 5.6.2
    title: Any unusual design or cargo has been considered
    survey: true

  - id: bending-stress
    clause: 5.7.1
    title: Midship stress at the permissible moment
    for_each: sections
    when: is_midship
    require:
      - {title: Deck, require: sigma_D <= sigma}
      - {title: Keel, require: sigma_B <= sigma}
    confidence: repaired
    examples:
      - given: {mid_04: true, sigma: 163 N/mm2, Msp: 60 MN*m, Mw: 100 MN*m, ZD: 1 m3, ZB: 1.25 m3}
        expect: {sigma_D: 160 N/mm2, sigma_B: 128 N/mm2}
        status: pass
        source: worked separately
      - {given: {mid_04: true, sigma: 163 N/mm2, Msp: 60 MN*m, Mw: 100 MN*m, ZD: 1 m3, ZB: 0.98 m3}, status: fail}

  - id: reduction-factors
    clause: 5.7.2
    title: Factors on local scantlings
    for_each: sections
    when: is_midship and min(FD, FB) < 1
    require:
      - title: Above the neutral axis
        require: FD >= max(sigma_D / sigma, 0.67)
      - title: Below the neutral axis
        require: FB >= max(sigma_B / sigma, 0.67)
      - title: Longitudinals
        when: min(FD, FB) < 0.75
        require: structure.longitudinal_reduction_factor >= 0.75
    note: The floors hold "in general", and are taken as binding.
    examples:
      - {given: {mid_04: true, sigma: 180 N/mm2, sigma_D: 162 N/mm2, sigma_B: 90 N/mm2, FD: 0.9, FB: 0.75}, status: pass}
      - {given: {mid_04: true, sigma: 180 N/mm2, sigma_D: 162 N/mm2, sigma_B: 90 N/mm2, FD: 0.89, FB: 1}, status: fail}
      - given: {mid_04: true, sigma: 180 N/mm2, sigma_D: 90 N/mm2, sigma_B: 90 N/mm2, FD: 1, FB: 0.66}
        expect: {required: 0.67}
        status: fail
      - given:
          {mid_04: true, sigma: 180 N/mm2, sigma_D: 90 N/mm2, sigma_B: 90 N/mm2, FD: 0.67, FB: 1,
           structure.longitudinal_reduction_factor: 0.7}
        expect: {required: 0.75}
        status: fail
      - {given: {mid_04: true, FD: 1, FB: 1}, status: not-applicable}

  - id: mild-steel-factor
    clause: 5.7.3
    title: Factor on mild steel beside stronger steel
    for_each: mild_steel_members
    when: has_higher_tensile
    require: item.reduction_factor >= item.lever / item.limit_lever
    confidence: repaired
    note: Printed in capitals; the list of symbols defines z and zM.
    symbols:
      has_higher_tensile:
        formula: >-
          any(m.kind == "steel" and m.yield_strength >= 315 [N/mm^2] for m in materials)
          or any(kL(s) < 1 for s in sections)
    examples:
      - given: {has_higher_tensile: true, item.lever: 4 m, item.limit_lever: 5 m, item.reduction_factor: 0.8}
        status: pass
        source: worked separately
      - given:
          {materials: [{name: AH32, kind: steel, yield_strength: 315 N/mm2}], item.lever: 4 m,
           item.limit_lever: 5 m, item.reduction_factor: 0.75}
        status: fail
        source: worked separately
      - given:
          {materials: [{name: m, kind: steel, yield_strength: 235 N/mm2}], sections: [{name: s}], kL: 1,
           item.lever: 4 m, item.limit_lever: 5 m, item.reduction_factor: 0.75}
        status: not-applicable
      - given:
          {materials: [{name: m, kind: steel, yield_strength: 235 N/mm2}], sections: [{name: s}], kL: 0.78,
           item.lever: 4 m, item.limit_lever: 5 m, item.reduction_factor: 0.75}
        status: fail

  - id: midship-inertia
    clause: 5.8.1
    title: Midship moment of inertia
    topic: least moment of inertia
    for_each: sections
    when: is_midship
    must_describe: a midship section
    require: I >= I_min
    confidence: repaired
    examples:
      - given: {mid_04: true, L: 100 m, category: 2, kL: 0.78, Msp: 80 MN*m, Mw: 100 MN*m, item.inertia: 3 m4}
        expect: {required: 3 m4}
        status: pass
        source: worked separately
      - {given: {mid_04: true, L: 100 m, category: 1, kL: 1, Msp: 80 MN*m, Mw: 100 MN*m, I: 3.3 m4}, status: fail}

  - id: moment-above-deck
    clause: 5.9.1 (b)
    title: Permissible moment for members above the deck
    for_each: coamings
    when: coaming_amidships
    require: Msp <= sigma(item.section) * ZC - Mw
    confidence: repaired
    note: The minus is printed as an equals sign.
    examples:
      - {given: {mid_04: true, item.section.x: 50 m, sigma: 163 N/mm2, ZC: 1 m3, Mw: 100 MN*m, Msp: 63 MN*m}, status: pass}
      - {given: {mid_04: true, item.section.x: 50 m, sigma: 163 N/mm2, ZC: 1 m3, Mw: 100 MN*m, Msp: 64 MN*m}, status: fail}

  - id: moment-top
    clause: 5.9.1 (b)
    title: Permissible moment at the top of the section
    for_each: sections
    when: mid_04 and rises_above_deck
    require: Msp <= sigma * Z_top - Mw
    confidence: repaired
    note: The minus is printed as an equals sign.
    examples:
      - given: {mid_04: true, sigma: 163 N/mm2, ZD: 1.2 m3, item.modulus_top: 1 m3, Mw: 100 MN*m, Msp: 64 MN*m}
        expect: {required: 63 MN*m}
        status: fail
        source: worked separately

report:
  - {symbol: Ms, for_each: conditions}
  - {symbol: sigma, for_each: sections, when: is_midship}
  - {symbol: sigma_D, for_each: sections, when: is_midship}
  - {symbol: sigma_B, for_each: sections, when: is_midship}
  - {symbol: Msp_limit, for_each: sections, when: is_midship, draw: {kind: moment, label: permissible}}
  - {symbol: Msp, draw: {kind: moment, label: declared permissible}}
  - {symbol: I_min, for_each: sections, when: is_midship}
