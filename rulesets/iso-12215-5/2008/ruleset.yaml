format: 1
id: iso-12215-5
edition: "2008"
title: ISO 12215-5 scantlings of small monohulls
source: >-
  The formulas and figures of BS EN ISO 12215-5:2008, without its amendment of 2014, compared with
  González Castellano, "Diseño de una embarcación rápida monocasco escalonado para 40 nudos" (thesis, 2020).
notice: >-
  This is the 2008 edition, which a 2019 edition with other pressures and stresses replaces. Certification
  needs the standard itself. It is for intact monohulls, and only the members that are listed are checked.
confidence: rule-text
not_covered:
  - the 2019 edition, and the amendment of 2014
  - multihulls
  - the simplified method for small sailing craft, the drop test and the section tables (Annexes A, B and G)
  - ply-by-ply analysis (Annex H), which plating needs if it is much stronger one way than the other
  - default properties of named wood species, double-bias cloth, hybrids, and unidirectional carbon or aramid
  - pillars, windows, hatches, rudders, keels, rig loads and the strength of the hull as a girder
  - margins for corrosion and wear

scope:
  - require: 2.5 [m] <= LH <= 24 [m]
    says: The standard is for hulls of 2.5 to 24 m
    clause: "1"
  - require: (is_sail and not known(particulars.speed)) or particulars.speed <= 50 [kn]
    says: The standard is for speeds of up to 50 kn
    clause: "1"
  # These catch slips in the data. Their limits are rulekit's own.
  - require: LWL <= LH
    says: The waterline is longer than the hull
  - require: not known(BC) or BC <= if(known(particulars.breadth), particulars.breadth, LH)
    says: The chine breadth is more than the hull's breadth or length
  - require: m >= 0.1 [kg/m^3] * LWL^3
    says: The displacement is far too small for the length; check its unit

inputs:
  scantlings.sail_area: {unit: m^2, min: 0, clause: "3.3", title: Sail area}
  scantlings.righting_lever: {unit: m, positive: true, clause: "7.8", title: Greatest righting lever up to 60 degrees}
  scantlings.freeboard: {unit: m, positive: true, clause: "7.6", title: Greatest height of the hull top above the loaded waterline}
  scantlings.large_member_relief: {type: boolean, default: false, clause: "8.4", title: Cap the pressure on very large members}
  scantlings.puncture_warning: {type: boolean, default: false, clause: 10.5.6, title: The owner's manual warns that the outer skin is easily punctured}

symbols:
  LH: {read: particulars.hull_length, unit: m}
  LWL: {read: particulars.waterline_length, unit: m}
  BC: {read: particulars.chine_breadth, unit: m}
  m: {read: particulars.displacement, unit: kg}
  top_speed: {read: particulars.speed, unit: kn}
  category: {read: particulars.design_category}
  is_sail:
    title: It is a sailing craft
    clause: "3.3"
    empirical: true
    cases:
      - title: By its sail area
        when: known(scantlings.sail_area)
        formula: scantlings.sail_area > 0.07 * m^(2 / 3)
      - title: By its type
        formula: type == "sailing-craft"
    examples:
      - {given: {m: 8000 kg, scantlings.sail_area: 28.05 m2}, expect: {is_sail: true}}
      - {given: {m: 8000 kg, scantlings.sail_area: 27.95 m2, type: sailing-craft}, expect: {is_sail: false}}
      - {given: {type: sailing-craft}, expect: {is_sail: true}}
      - {given: {type: workboat}, expect: {is_sail: false}}
  V:
    title: Design speed
    clause: "6.1"
    unit: kn
    empirical: true
    cases:
      - title: Sailing craft
        when: is_sail
        formula: 2.36 * sqrt(LWL)
      - title: Motor craft
        formula: max(top_speed, 2.36 * sqrt(LWL))
    examples:
      - {given: {is_sail: true, LWL: 11 m}, expect: {V: 7.827235 kn}, tolerance: 0.001 %}
      - {given: {is_sail: false, LWL: 11 m, top_speed: 6 kn}, expect: {V: 7.827235 kn}, tolerance: 0.001 %}
      - {given: {is_sail: false, LWL: 11 m, top_speed: 26 kn}, expect: {V: 26 kn}, tolerance: 0.001 %}
  speed_length_ratio:
    title: Speed in knots over the root of the waterline length in metres
    formula: V / sqrt(LWL)
    empirical: true
  is_planing:
    title: It is a planing craft
    clause: "3.8"
    formula: not is_sail and speed_length_ratio >= 5
    examples:
      - given: {is_sail: false, LWL: 9 m, V: 15 kn}
        expect: {is_planing: true, speed_length_ratio: 5}
        tolerance: 0.001 %
      - {given: {is_sail: false, LWL: 9 m, V: 14.98 kn}, expect: {is_planing: false}}
      - {given: {is_sail: true, LWL: 9 m, V: 20 kn}, expect: {is_planing: false}}
  is_panel:
    title: It is a panel, not a stiffener
    formula: member_of(item, plates)
  area:
    title: The area of the craft that it belongs to
    clause: "6.2"
    cases:
      - when: item.zone in ["deck", "forecastle-deck"]
        formula: '"deck"'
      - when: item.zone in ["superstructure", "superstructure-deck", "deckhouse-top", "wheelhouse-top"]
        formula: '"superstructure"'
      - formula: item.zone
    examples:
      - {given: {item.zone: forecastle-deck}, expect: {area: deck}}
      - {given: {item.zone: deckhouse-top}, expect: {area: superstructure}}
      - {given: {item.zone: side}, expect: {area: side}}

rules:
  - id: pillars
    clause: "1"
    title: Pillars
    when: known(count(pillars)) and count(pillars) > 0
    out_of_scope: No clause that is encoded here sizes a pillar
    examples:
      - {given: {pillars: [{name: post}]}, status: out-of-scope}
      - {given: {pillars: []}, status: not-applicable}

  - id: loaded-mass
    clause: "8"
    title: A loading condition that is heavier than the loaded displacement
    when: >-
      known(count(conditions)) and known(m)
      and any(known(c.displacement) and c.displacement > 1.02 * m for c in conditions)
    out_of_scope: The pressures rest on `particulars.displacement`, but a condition is over 2 % heavier
    note: A check on the data, and rulekit's own.
    examples:
      - {given: {m: 10 t, conditions: [{name: full, displacement: 10.3 t}]}, status: out-of-scope}
      - {given: {m: 10 t, conditions: [{name: full, displacement: 10.1 t}]}, status: not-applicable}

  - id: natural-supports
    clause: 9.1.4 to 9.1.6
    title: Chines, bilges and deck edges that bound a panel are as strong as a stiffener must be
    survey: true

  - id: structural-arrangement
    clause: 11.1, 11.7.3, 11.9
    title: Load paths, the bond of stiffeners to plating and the keel's support follow ISO 12215-6 and -9
    survey: true

  - id: manual-speed
    clause: "12"
    title: The owner's manual advises a speed to suit the sea
    survey: true

  - id: manual-puncture
    clause: "12"
    title: The owner's manual warns that the outer skin is easily punctured
    when: scantlings.puncture_warning
    survey: true
    examples:
      - {status: not-applicable}
