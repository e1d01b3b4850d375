chapter: Rudder

inputs:
  rudder.area: {unit: m^2, positive: true, title: Projected area of the blade}
  rudder.total_area: {unit: m^2, positive: true, title: The blade's area plus that of a post or horn within its profile}
  rudder.forward_area: {unit: m^2, min: 0, title: Area of the blade forward of the stock}
  rudder.nozzle_area: {unit: m^2, positive: true, title: Projected area of a steering nozzle}
  rudder.mean_height: {unit: m, positive: true, title: Mean height of the blade}
  rudder.mean_breadth: {unit: m, positive: true, title: Mean breadth of the blade}
  rudder.profile: {choices: [single-plate, naca-00, hollow, high-lift, other], title: The blade's section}
  rudder.position: {choices: [in-jet, outside-jet, behind-nozzle, steering-nozzle], title: Its place by the propeller}
  rudder.behind_structure: {type: boolean, title: A fixed structure such as a horn is right ahead of it}
  rudder.cutouts: {type: boolean, title: The blade has cutouts}
  rudder.spade: {type: boolean, title: It is a spade rudder}
  rudder.ahead_factor: {positive: true, title: "kc ahead from the rules, unless it is a single plate or NACA-00"}
  rudder.astern_factor: {positive: true, title: "kc astern from the rules, unless it is a single plate or NACA-00"}
  rudder.ahead_centre: {positive: true, max: 1, title: "alpha ahead of a high-lift rudder, if it is known"}
  rudder.astern_centre: {positive: true, max: 1, title: alpha astern of a high-lift rudder}
  rudder.astern_speed: {unit: kn, min: 0, title: The ship's greatest speed astern}
  rudder.stock_material: {of: materials, title: The stock's material}
  rudder.upper_stock_diameter: {unit: mm, positive: true, title: Diameter of the stock above the bearing}
  rudder.lower_stock_diameter: {unit: mm, positive: true, title: Diameter of the stock where it bends most}
  rudder.stock_moment: {unit: kN*m, min: 0, title: Bending moment in the stock there}
  rudder.neck_lever: {unit: m, positive: true, title: From a spade rudder's centroid up to its neck bearing}
  rudder.gear_torque: {unit: kN*m, positive: true, title: Rated torque of the steering gear}

symbols:
  Vd: {read: particulars.speed, unit: kn}
  V_ahead:
    title: Speed ahead
    clause: 3-2-14/3
    formula: max(Vd, (Vd + 20 [kn]) / 3)
    unit: kn
  V_astern: {title: Speed astern, clause: 3-2-14/3, formula: "max(rudder.astern_speed, V_ahead / 2)", unit: kn}
  A_rudder:
    title: Rudder area
    clause: 3-2-14/3
    formula: max(rudder.area, if(rudder.position == "steering-nozzle", 1.35 * rudder.nozzle_area, 0))
    unit: m^2
  kR:
    title: Aspect ratio factor
    clause: 3-2-14/3
    formula: min((rudder.mean_height^2 / rudder.total_area + 2) / 3, 1.33)
    scope:
      - {require: rudder.total_area >= rudder.area, says: The total area cannot be less than the blade's}
    examples:
      - {given: {rudder.mean_height: 8 m, rudder.total_area: 20 m2, rudder.area: 20 m2}, expect: {kR: 1.33}}
  kc_ahead:
    title: Profile factor ahead
    clause: 3-2-14 Table 1A
    formula: if(rudder.profile == "single-plate", 1.0, if(rudder.profile == "naca-00", 1.1, rudder.ahead_factor))
  kc_astern:
    title: Profile factor astern
    clause: 3-2-14 Table 1A
    formula: if(rudder.profile == "single-plate", 1.0, if(rudder.profile == "naca-00", 0.80, rudder.astern_factor))
  kl:
    title: Position factor
    clause: 3-2-14 Table 2
    formula: if(rudder.position == "outside-jet", 0.8, if(rudder.position == "in-jet", 1.0, 1.15))
    examples:
      - given: {rudder.position: outside-jet, rudder.profile: single-plate}
        expect: {kl: 0.8, kc_ahead: 1, kc_astern: 1}
      - given: {rudder.position: steering-nozzle, rudder.area: 10 m2, rudder.nozzle_area: 10 m2}
        expect: {kl: 1.15, A_rudder: 13.5 m2}
  CR_ahead:
    title: Rudder force ahead
    clause: 3-2-14/3
    formula: 0.132 * kR * kc_ahead * kl * A_rudder * V_ahead^2
    unit: kN
    empirical: true
  CR_astern:
    title: Rudder force astern
    clause: 3-2-14/3
    formula: 0.132 * kR * kc_astern * kl * A_rudder * V_astern^2
    unit: kN
    empirical: true
    examples:
      - given:
          {Vd: 7 kn, rudder.astern_speed: 3 kn, rudder.area: 20 m2, rudder.total_area: 24 m2, rudder.mean_height: 6 m,
           rudder.profile: naca-00, rudder.position: in-jet}
        expect: {CR_ahead: 274.428 kN, CR_astern: 49.896 kN}
  alpha_ahead:
    title: Centre of pressure ahead
    clause: 3-2-14 Table 3
    cases:
      - when: rudder.profile == "high-lift"
        formula: if(known(rudder.ahead_centre), rudder.ahead_centre, 0.40)
      - formula: if(rudder.behind_structure, 0.25, 0.33)
  alpha_astern:
    title: Centre of pressure astern
    clause: 3-2-14 Table 3
    cases:
      - when: rudder.profile == "high-lift"
        formula: rudder.astern_centre
      - when: rudder.behind_structure
        formula: 0.55
      - formula: if(rudder.profile == "hollow", 0.75, 0.66)
    examples:
      - {given: {rudder.profile: high-lift, rudder.astern_centre: 0.7}, expect: {alpha_ahead: 0.4, alpha_astern: 0.7}}
      - {given: {rudder.profile: hollow, rudder.behind_structure: true}, expect: {alpha_ahead: 0.25, alpha_astern: 0.55}}
      - {given: {rudder.profile: hollow, rudder.behind_structure: false}, expect: {alpha_ahead: 0.33, alpha_astern: 0.75}}
  balance:
    title: Share of the blade forward of the stock
    formula: rudder.forward_area / A_rudder
    confidence: repaired
    scope:
      - {require: not rudder.cutouts, says: The source gives the torque only for a blade without cutouts}
      - {require: rudder.forward_area / A_rudder < alpha_astern, says: The stock lies aft of the centre of pressure astern}
  QR_ahead:
    title: Rudder torque ahead
    clause: 3-2-14/5
    formula: CR_ahead * rudder.mean_breadth * max(alpha_ahead - balance, 0.1)
    unit: kN*m
  QR_astern:
    title: Rudder torque astern
    clause: 3-2-14/5
    formula: CR_astern * rudder.mean_breadth * (alpha_astern - balance)
    unit: kN*m
  QR:
    title: Rudder torque
    clause: 3-2-14/5
    formula: max(QR_ahead, QR_astern)
    unit: kN*m
    examples:
      - given:
          {CR_ahead: 500 kN, CR_astern: 200 kN, A_rudder: 20 m2, rudder.forward_area: 6 m2, rudder.mean_breadth: 4 m,
           rudder.cutouts: false, rudder.profile: naca-00, rudder.behind_structure: false}
        expect: {QR_ahead: 200 kN*m, QR: 288 kN*m}
  Y_stock:
    title: Yield strength that counts
    clause: 3-2-14/1.3
    formula: min(rudder.stock_material.yield_strength, 0.7 * rudder.stock_material.tensile_strength, 450 [N/mm^2])
    unit: N/mm^2
    scope:
      - {require: rudder.stock_material.kind == "steel", says: The formulas are for a steel stock}
    examples:
      - given: {rudder.stock_material: a, materials: [{name: a, kind: steel, yield_strength: 400 MPa, tensile_strength: 500 MPa}]}
        expect: {Y_stock: 350 N/mm2}
      - given: {rudder.stock_material: a, materials: [{name: a, kind: steel, yield_strength: 600 MPa, tensile_strength: 800 MPa}]}
        expect: {Y_stock: 450 N/mm2}
  K_stock:
    title: Material factor of the stock
    clause: 3-2-14/1.3
    formula: (235 / Y_stock)^if(Y_stock > 235, 0.75, 1)
    empirical: true
    confidence: repaired
    examples:
      - {given: {Y_stock: 200 N/mm2}, expect: {K_stock: 1.175}}
      - {given: {Y_stock: 250 N/mm2}, expect: {K_stock: 0.954654}}
  S_upper:
    title: Diameter of the upper stock
    clause: 3-2-14/7.1
    formula: 42 * (QR * K_stock)^(1 / 3)
    unit: mm
    empirical: true
  M_stock:
    title: Bending moment in the stock
    unit: kN*m
    cases:
      - when: rudder.spade and known(rudder.neck_lever)
        title: A spade rudder; a stated moment counts if it is greater
        confidence: unconfirmed
        formula: >-
          max(max(CR_ahead, CR_astern) * rudder.neck_lever, if(known(rudder.stock_moment), rudder.stock_moment, 0))
      - formula: rudder.stock_moment
    examples:
      - {given: {rudder.spade: true, rudder.neck_lever: 4 m, CR_ahead: 500 kN, CR_astern: 100 kN}, expect: {M_stock: 2000 kN*m}}

rules:
  - id: upper-stock
    clause: 3-2-14/7.1
    title: Upper rudder stock
    require: rudder.upper_stock_diameter >= S_upper
    examples:
      - {given: {QR: 250 kN*m, K_stock: 0.864, rudder.upper_stock_diameter: 250 mm}, expect: {required: 252 mm}, status: fail}
      - title: From the blade to the stock
        given:
          {Vd: 15 kn, rudder.astern_speed: 8 kn, rudder.area: 20 m2, rudder.total_area: 24 m2, rudder.mean_height: 6 m,
           rudder.mean_breadth: 3.5 m, rudder.forward_area: 4 m2, rudder.profile: naca-00, rudder.position: in-jet,
           rudder.cutouts: false, rudder.behind_structure: false, rudder.upper_stock_diameter: 300 mm,
           rudder.stock_material: a, materials: [{name: a, kind: steel, yield_strength: 235 MPa, tensile_strength: 400 MPa}]}
        expect: {required: 295.095 mm}
        status: pass

  - id: lower-stock
    clause: 3-2-14/7
    title: Lower rudder stock
    scope:
      - require: not rudder.spade or M_stock >= max(CR_ahead, CR_astern) * rudder.mean_height / 3
        says: The moment is too small for a spade rudder, whose centroid lies at least a third of the way down the blade
    require: rudder.lower_stock_diameter >= S_upper * (1 + 4 / 3 * (M_stock / QR)^2)^(1 / 6)
    examples:
      - given: {S_upper: 200 mm, QR: 300 kN*m, rudder.stock_moment: 600 kN*m, rudder.lower_stock_diameter: 280 mm}
        expect: {required: 272.042 mm}
        status: pass
      - given:
          {S_upper: 200 mm, QR: 300 kN*m, M_stock: 990 kN*m, rudder.lower_stock_diameter: 400 mm, rudder.spade: true,
           CR_ahead: 500 kN, CR_astern: 100 kN, rudder.mean_height: 6 m}
        status: out-of-scope

  - id: steering-gear
    title: The steering gear is rated for the rudder torque
    advisory: true
    require: rudder.gear_torque >= QR
    confidence: unconfirmed
    note: The thesis chooses the gear in this way, and quotes no clause for it.
    examples:
      - {given: {QR: 300 kN*m, rudder.gear_torque: 290 kN*m}, status: fail}

report: [kR, CR_ahead, CR_astern, QR_ahead, QR_astern, K_stock]
