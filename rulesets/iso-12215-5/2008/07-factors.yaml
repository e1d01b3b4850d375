chapter: Clauses 7 and 9, pressure factors and the sizes of members

inputs:
  plates[].freeboard: &freeboard {unit: m, positive: true, clause: "7.6", title: Height of the hull top above the loaded waterline at this member}
  stiffeners[].freeboard: *freeboard
  girders[].freeboard: *freeboard
  plates[].face: &face
    choices: [front, side, aft, low-top, high-top, upper-tier, sheltered]
    default: front
    clause: "7.7"
    title: Part of a superstructure. A low top is up to 800 mm above the deck
  stiffeners[].face: *face
  girders[].face: *face
  plates[].walked_on: &walked {type: boolean, default: true, clause: "7.7", title: People may walk on this part of a superstructure}
  stiffeners[].walked_on: *walked
  girders[].walked_on: *walked

tables:
  category_factor:
    clause: "7.2"
    columns: [category, factor]
    rows: [[A, 1], [B, 0.8], [C, 0.6], [D, 0.4]]

symbols:
  kDC:
    title: Design category factor
    clause: "7.2"
    formula: lookup(category_factor, category)
    examples:
      - {given: {category: A}, expect: {kDC: 1}, tolerance: 0.001 %}
      - {given: {category: B}, expect: {kDC: 0.8}, tolerance: 0.001 %}
      - {given: {category: C}, expect: {kDC: 0.6}, tolerance: 0.001 %}
      - {given: {category: D}, expect: {kDC: 0.4}, tolerance: 0.001 %}
  beta:
    title: Deadrise, within the limits of the formula
    clause: "6.1"
    formula: clamp(particulars.deadrise, 10 [deg], 30 [deg])
    unit: deg
  n1:
    title: Dynamic load factor by equation (1)
    clause: 7.3.2
    formula: 0.32 * (LWL / (10 * BC) + 0.084) * (50 - beta) * V^2 * BC^2 / m
    empirical: true
  nCG:
    title: Dynamic load factor
    clause: 7.3.2
    empirical: true
    note: Above 3 either equation is allowed, and the lower is taken.
    cases:
      - title: Equation (1)
        when: n1 <= 3
        formula: n1
      - title: The least of equations (1) and (2) and 7
        formula: min(n1, 0.5 * V / m^0.17, 7)
    examples:
      - given: {LWL: 11 m, BC: 3.3 m, particulars.deadrise: 18 deg, V: 18 kn, m: 14000 kg}
        expect: {n1: 1.07703, nCG: 1.07703}
        tolerance: 0.001 %
      - given: {LWL: 13.825 m, BC: 2.6 m, particulars.deadrise: 8 deg, V: 40 kn, m: 12766.79 kg}
        expect: {n1: 6.677068, nCG: 4.008631}
        tolerance: 0.001 %
      - given: {LWL: 6 m, BC: 2.1 m, particulars.deadrise: 34 deg, V: 49 kn, m: 900 kg}
        expect: {n1: 27.83777, nCG: 7}
        tolerance: 0.001 %
      - given: {LWL: 9 m, BC: 2.6 m, particulars.deadrise: 20 deg, V: 27.5 kn, m: 5000 kg}
        expect: {n1: 4.222184, nCG: 3.232048}
        tolerance: 0.001 %
      - given: {LWL: 9 m, BC: 2.6 m, particulars.deadrise: 20 deg, V: 22.05 kn, m: 4500 kg}
        expect: {n1: 3.016105, nCG: 2.63835}
        tolerance: 0.001 %
      - given: {LWL: 9 m, BC: 2.6 m, particulars.deadrise: 20 deg, V: 23 kn, m: 4600 kg}
        expect: {n1: 3.210255, nCG: 2.741757}
        tolerance: 0.001 %
      - given: {LWL: 20 m, BC: 4.5 m, particulars.deadrise: 20 deg, V: 21.5 kn, m: 16000 kg}
        expect: {n1: 2.967922, nCG: 2.967922}
        tolerance: 0.001 %
      - given: {LWL: 30 m, BC: 9 m, particulars.deadrise: 10 deg, V: 14 kn, m: 30000 kg}
        expect: {n1: 2.826916, nCG: 2.826916}
        tolerance: 0.001 %
      - {given: {n1: 3, V: 20 kn, m: 14000 kg}, expect: {nCG: 3}, tolerance: 0.001 %}
      - {given: {n1: 3.01, V: 20 kn, m: 14000 kg}, expect: {nCG: 1.973142}, tolerance: 0.001 %}
  n_L:
    title: Load factor for the distribution along the hull
    clause: "7.4"
    formula: if(is_sail, 3, clamp(nCG, 3, 6))
  xL:
    title: Position along the waterline
    formula: clamp(item.x / LWL, 0, 1)
  kL:
    title: Longitudinal pressure factor
    clause: "7.4"
    cases:
      - when: xL > 0.6
        formula: "1"
      - formula: min(1, (1 - 0.167 * n_L) * xL / 0.6 + 0.167 * n_L)
    examples:
      - given: {is_sail: true, nCG: 5, item.x: 2 m, LWL: 10 m}
        expect: {n_L: 3, xL: 0.2, kL: 0.6673333}
        tolerance: 0.001 %
      - given: {is_sail: false, nCG: 2, item.x: 3 m, LWL: 10 m}
        expect: {n_L: 3, xL: 0.3, kL: 0.7505}
        tolerance: 0.001 %
      - given: {is_sail: false, nCG: 4.5, item.x: 5.98 m, LWL: 10 m}
        expect: {n_L: 4.5, xL: 0.598, kL: 0.9991717}
        tolerance: 0.001 %
      - {given: {is_sail: false, nCG: 6.5, item.x: -1 m, LWL: 10 m}, expect: {n_L: 6, xL: 0, kL: 1}, tolerance: 0.001 %}
      - given: {is_sail: false, nCG: 5.9, item.x: 0 m, LWL: 10 m}
        expect: {n_L: 5.9, xL: 0, kL: 0.9853}
        tolerance: 0.001 %
      - given: {is_sail: false, nCG: 4, item.x: 6.02 m, LWL: 10 m}
        expect: {n_L: 4, xL: 0.602, kL: 1}
        tolerance: 0.001 %
      - {given: {is_sail: false, nCG: 4, item.x: 12 m, LWL: 10 m}, expect: {n_L: 4, xL: 1, kL: 1}, tolerance: 0.001 %}

  longest:
    title: Length beyond which a panel or span need not be taken
    clause: 9.1, 9.2
    formula: 330 * LH
    unit: mm
    empirical: true
  short_side:
    formula: min(item.spacing, item.span)
    unit: mm
  b:
    title: Short side of the panel
    clause: "9.1"
    formula: if(item.material.kind == "sandwich", min(short_side, longest), short_side)
    unit: mm
  l:
    title: Long side of the panel
    clause: "9.1"
    formula: max(b, min(max(item.spacing, item.span), longest))
    unit: mm
    examples:
      - given: {LH: 6 m, item.material.kind: steel, item.spacing: 400 mm, item.span: 900 mm}
        expect: {b: 400 mm, l: 900 mm}
        tolerance: 0.001 %
      - given: {LH: 6 m, item.material.kind: steel, item.spacing: 900 mm, item.span: 400 mm}
        expect: {b: 400 mm, l: 900 mm}
        tolerance: 0.001 %
      - given: {LH: 6 m, item.material.kind: frp, item.spacing: 1500 mm, item.span: 2500 mm}
        expect: {b: 1500 mm, l: 1980 mm}
        tolerance: 0.001 %
      - given: {LH: 6 m, item.material.kind: sandwich, item.spacing: 2100 mm, item.span: 2500 mm}
        expect: {b: 1980 mm, l: 1980 mm}
        tolerance: 0.001 %
      - given: {LH: 6 m, item.material.kind: frp, item.spacing: 2100 mm, item.span: 2500 mm}
        expect: {b: 2100 mm, l: 2100 mm}
        tolerance: 0.001 %
  s: {read: item.spacing, unit: mm}
  lu:
    title: Span of the stiffener
    clause: "9.2"
    formula: min(item.span, longest)
    unit: mm
    examples:
      - {given: {LH: 6 m, item.span: 2500 mm}, expect: {lu: 1980 mm}, for_each: stiffeners, tolerance: 0.001 %}
      - {given: {LH: 6 m, item.span: 1500 mm}, expect: {lu: 1500 mm}, for_each: stiffeners, tolerance: 0.001 %}
  crown:
    title: Rise of its curve; flat unless stated
    stated: item.crown
    fallback: true
    formula: 0 [mm]
    unit: mm
  curvature:
    formula: crown / if(is_panel, short_side, item.span)
  kC:
    title: Curvature factor
    clause: Tables 6 and 16
    cases:
      - when: curvature <= 0.03
        formula: "1"
      - when: curvature <= 0.18
        formula: clamp(1.1 - 3.33 * curvature, 0.5, 1)
      - formula: "0.5"
    examples:
      - {given: {item.spacing: 900 mm, item.span: 500 mm}, expect: {kC: 1}, tolerance: 0.001 %}
      - {given: {item.spacing: 900 mm, item.span: 500 mm, item.crown: 14.95 mm}, expect: {kC: 1}, tolerance: 0.001 %}
      - given: {item.spacing: 900 mm, item.span: 500 mm, item.crown: 15.05 mm}
        expect: {kC: 0.999767}
        tolerance: 0.001 %
      - {given: {item.spacing: 900 mm, item.span: 500 mm, item.crown: 50 mm}, expect: {kC: 0.767}, tolerance: 0.001 %}
      - given: {item.spacing: 900 mm, item.span: 500 mm, item.crown: 89.9 mm}
        expect: {kC: 0.501266}
        tolerance: 0.001 %
      - {given: {item.spacing: 900 mm, item.span: 500 mm, item.crown: 90.1 mm}, expect: {kC: 0.5}, tolerance: 0.001 %}
      - given: {item.spacing: 500 mm, item.span: 2000 mm, item.crown: 200 mm}
        expect: {kC: 0.767}
        for_each: stiffeners
        tolerance: 0.001 %

  AD:
    title: Design area
    clause: 7.5.1
    unit: m^2
    cases:
      - title: Panel
        when: is_panel
        formula: min(l * b, 2.5 * b^2)
      - title: Stiffener
        formula: max(lu * s, 0.33 * lu^2)
    examples:
      - {given: {l: 900 mm, b: 400 mm}, expect: {AD: 0.36 m2, kR: 1.38}, tolerance: 0.001 %}
      - {given: {l: 1500 mm, b: 400 mm}, expect: {AD: 0.4 m2}, tolerance: 0.001 %}
      - {given: {lu: 900 mm, s: 400 mm}, expect: {AD: 0.36 m2, kR: 0.82}, for_each: stiffeners, tolerance: 0.001 %}
      - {given: {lu: 3000 mm, s: 400 mm}, expect: {AD: 2.97 m2}, for_each: stiffeners, tolerance: 0.001 %}
  kR:
    title: Member factor in displacement mode and under sail
    clause: 7.5.1
    empirical: true
    cases:
      - title: Panel
        when: is_panel
        formula: 1.5 - 3e-4 * b
      - title: Stiffener
        formula: 1 - 2e-4 * lu
  kAR_min:
    title: Least area factor
    clause: Table 3
    cases:
      - when: not (is_panel and item.material.kind == "sandwich" and item.zone in ["bottom", "side"])
        formula: "0.25"
      - title: Slammed sandwich panel in category A
        when: category == "A" and (is_sail or is_wetted)
        formula: clamp(0.4 + 0.5 * (xL - 0.4), 0.4, 0.5)
      - title: Sandwich hull panel
        formula: "0.4"
    examples:
      - {given: {item.material.kind: frp, item.zone: bottom}, expect: {kAR_min: 0.25}, tolerance: 0.001 %}
      - {given: {item.material.kind: sandwich, item.zone: deck}, expect: {kAR_min: 0.25}, tolerance: 0.001 %}
      - given: {item.material.kind: sandwich, item.zone: bottom}
        expect: {kAR_min: 0.25}
        for_each: stiffeners
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bottom, category: A, is_sail: false, xL: 0.3}
        expect: {kAR_min: 0.4}
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bottom, category: A, is_sail: false, xL: 0.53}
        expect: {kAR_min: 0.465}
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: side, category: A, is_sail: true, xL: 0.7}
        expect: {kAR_min: 0.5}
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: side, category: A, is_sail: false, xL: 0.7}
        expect: {kAR_min: 0.4}
        tolerance: 0.001 %
      - given: {item.material.kind: sandwich, item.zone: bottom, category: B, is_sail: false, xL: 0.7}
        expect: {kAR_min: 0.4}
        tolerance: 0.001 %
  kAR_displacement:
    title: Area factor in displacement mode and under sail
    clause: "7.5"
    formula: clamp(kR * 0.1 * m^0.15 / AD^0.3, kAR_min, 1)
    empirical: true
  kAR_planing:
    title: Area factor in planing mode
    clause: "7.5"
    formula: clamp(0.1 * m^0.15 / AD^0.3, kAR_min, 1)
    empirical: true
    examples:
      - given: {kR: 1.2, m: 9000 kg, AD: 0.01 m2, kAR_min: 0.25}
        expect: {kAR_planing: 1, kAR_displacement: 1}
        tolerance: 0.001 %
      - given: {kR: 1.2, m: 9000 kg, AD: 0.7 m2, kAR_min: 0.25}
        expect: {kAR_planing: 0.436121, kAR_displacement: 0.5233452}
        tolerance: 0.001 %
      - given: {kR: 1.2, m: 9000 kg, AD: 30 m2, kAR_min: 0.25}
        expect: {kAR_planing: 0.25, kAR_displacement: 0.25}
        tolerance: 0.001 %
  kAR_deck:
    title: Area factor of a deck or superstructure
    clause: "7.5"
    note: The standard names no mode here, so a planing craft takes the greater.
    cases:
      - title: Planing mode governs
        when: is_planing and kAR_planing > kAR_displacement
        formula: kAR_planing
      - title: Displacement mode governs
        formula: kAR_displacement
    examples:
      - given: {is_planing: true, kAR_planing: 0.6, kAR_displacement: 0.5}
        expect: {kAR_deck: 0.6}
        tolerance: 0.001 %
      - given: {is_planing: true, kAR_planing: 0.4, kAR_displacement: 0.5}
        expect: {kAR_deck: 0.5}
        tolerance: 0.001 %
      - given: {is_planing: false, kAR_planing: 0.6, kAR_displacement: 0.5}
        expect: {kAR_deck: 0.5}
        tolerance: 0.001 %

  Z:
    title: Height of the hull top above the waterline
    stated: item.freeboard
    fallback: true
    formula: scantlings.freeboard
    unit: m
  h:
    title: Height of the member's centre above the waterline
    formula: item.z - particulars.draught
    unit: m
  kZ:
    title: Side pressure factor
    clause: "7.6"
    cases:
      - when: h >= 0
        formula: max((Z - h) / Z, 0)
      - out_of_scope: Its centre is below the loaded waterline, so its zone is `bottom`
    examples:
      - given: {item.freeboard: 1.6 m, scantlings.freeboard: 2 m, item.z: 1.2 m, particulars.draught: 0.8 m}
        expect: {kZ: 0.75}
        tolerance: 0.001 %
      - {given: {scantlings.freeboard: 2 m, h: 0.4 m}, expect: {kZ: 0.8}, tolerance: 0.001 %}
      - {given: {Z: 2 m, h: 2.2 m}, expect: {kZ: 0}, tolerance: 0.001 %}
      - {given: {Z: 2 m, h: 0 m}, expect: {kZ: 1}, tolerance: 0.001 %}
      - {given: {Z: 2 m, h: -0.01 m}, expect: {kZ: out-of-scope}}
  kSUP:
    title: Superstructure factor
    clause: Table 4
    cases:
      - when: item.face == "front"
        formula: "1"
      - when: item.face == "side" and item.walked_on
        formula: "0.67"
      - when: item.face in ["side", "aft", "low-top"]
        formula: "0.5"
      - formula: "0.35"
    examples:
      - {expect: {kSUP: 1}, tolerance: 0.001 %}
      - {given: {item.face: side, item.walked_on: true}, expect: {kSUP: 0.67}, tolerance: 0.001 %}
      - {given: {item.face: side, item.walked_on: false}, expect: {kSUP: 0.5}, tolerance: 0.001 %}
      - {given: {item.face: aft, item.walked_on: true}, expect: {kSUP: 0.5}, tolerance: 0.001 %}
      - {given: {item.face: low-top, item.walked_on: true}, expect: {kSUP: 0.5}, tolerance: 0.001 %}
      - {given: {item.face: high-top, item.walked_on: true}, expect: {kSUP: 0.35}, tolerance: 0.001 %}
      - {given: {item.face: upper-tier, item.walked_on: true}, expect: {kSUP: 0.35}, tolerance: 0.001 %}
  kSLS:
    title: Slamming factor of a light, stiff sailing craft
    clause: "7.8"
    empirical: true
    cases:
      - when: category in ["C", "D"] or m > 5 * LWL^3
        formula: "1"
      - formula: max(1, sqrt(10 * scantlings.righting_lever * sqrt(LWL) / m^0.33))
    examples:
      - given: {category: C, m: 3000 kg, LWL: 10 m, scantlings.righting_lever: 0.9 m}
        expect: {kSLS: 1}
        tolerance: 0.001 %
      - given: {category: D, m: 3000 kg, LWL: 10 m, scantlings.righting_lever: 0.9 m}
        expect: {kSLS: 1}
        tolerance: 0.001 %
      - given: {category: A, m: 5005 kg, LWL: 10 m, scantlings.righting_lever: 0.9 m}
        expect: {kSLS: 1}
        tolerance: 0.001 %
      - given: {category: B, m: 4995 kg, LWL: 10 m, scantlings.righting_lever: 0.9 m}
        expect: {kSLS: 1.308769}
        tolerance: 0.001 %
      - given: {category: A, m: 3000 kg, LWL: 10 m, scantlings.righting_lever: 0.2 m}
        expect: {kSLS: 1}
        tolerance: 0.001 %

report:
  - {symbol: speed_length_ratio, when: not is_sail}
  - {symbol: n1, when: not is_sail}
  - {symbol: nCG, when: not is_sail}
