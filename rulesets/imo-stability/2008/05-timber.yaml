chapter: Part A 3.3, timber deck cargoes

rules:
  - id: timber-windage
    clause: A 3.3.2
    title: Deck timber that the windage leaves out
    for_each: conditions
    when: item.timber and known(A) and not is_stated(item.windage_area) and not known(count(item.extra_windage))
    out_of_scope: "Give the stow as `extra_windage`, or `extra_windage: []` if the profile or booklet has it"
    note: A check on the data, and rulekit's own.
    examples:
      - {given: {item.timber: true, A: 300 m2}, status: out-of-scope}
      - {given: {item.timber: true, A: 300 m2, item.extra_windage: []}, status: not-applicable}
      - {given: {item.timber: true, item.windage_area: 300 m2}, status: not-applicable}

  - id: timber-area
    clause: A 3.3.2
    title: Area under GZ with deck timber
    for_each: conditions
    when: timber_rules
    require:
      - title: To 40 deg or flooding
        require: area_0_40 >= 0.08 [m*rad]
      - title: To the angle of vanishing stability
        when: vanishes
        require: area(GZ, 0 [deg], phi_v) >= 0.08 [m*rad]
    note: The second limit follows from the first, and shows a failure where no flooding angle is known.
    examples:
      - given:
          timber_rules: true
          item.gz: &enough {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [20, 0.25], [40, 0.1]]}
          phi_f: 45 deg
        expect: {actual: 6 m*deg, required: 0.08 m*rad}
        status: pass
        source: worked separately
      - {given: {timber_rules: true, item.gz: *enough, phi_f: 28 deg}, expect: {actual: 4.26 m*deg}, status: fail}
      - given:
          timber_rules: true
          item.gz: &catalina
            columns: *heads
            rows: [[0, 0], [5, 0.076], [10, 0.146], [15, 0.079], [20, -0.098], [25, -0.325]]
        expect: {actual: 0.024326 m*rad, required: 0.08 m*rad}
        tolerance: 0.5 %
        status: fail
        source: Catalina's timber condition

  - id: timber-lever
    clause: A 3.3.2
    title: Greatest GZ with deck timber
    for_each: conditions
    when: timber_rules
    scope:
      - require: vanishes or gz_max >= 0.25 [m] or not still_rising
        says: The GZ table ends while still rising, so it does not show the peak
    require:
      - title: Before flooding
        require: gz_max >= 0.25 [m]
      - title: To the angle of vanishing stability
        when: vanishes
        require: peak(GZ, 0 [deg], phi_v) >= 0.25 [m]
    note: The second limit follows from the first, and shows a failure where no flooding angle is known.
    examples:
      - {given: {timber_rules: true, item.gz: *enough, phi_f: 45 deg}, expect: {required: 0.25 m}, status: pass}
      - {given: {timber_rules: true, item.gz: *catalina}, expect: {actual: 0.146 m, required: 0.25 m}, status: fail}
      - title: Falling where it ends
        given: {timber_rules: true, item.gz: {columns: *heads, rows: [[0, 0], [10, 0.22], [25, 0.1]]}, phi_f: 45 deg}
        status: fail
      - given: {timber_rules: true, item.gz: {columns: *heads, rows: [[0, 0], [25, 0.2]]}, phi_f: 45 deg}
        status: out-of-scope
      - title: Still rising, but already enough
        given: {timber_rules: true, item.gz: {columns: *heads, rows: [[0, 0], [25, 0.25]]}, phi_f: 45 deg}
        status: pass

  - id: timber-gm
    clause: A 3.3.2
    title: Metacentric height with deck timber
    for_each: conditions
    when: timber_rules
    require: GM >= 0.1 [m]
    examples:
      - {given: {timber_rules: true, GM: 0.1 m}, expect: {required: 0.1 m}, status: pass}
      - {given: {timber_rules: true, GM: 0.09 m}, status: fail}

  - id: timber-early-flooding
    clause: A 3.3.2
    title: Flooding before 30 deg with deck timber
    for_each: conditions
    when: timber_rules and phi_f < 30 [deg]
    out_of_scope: The ship floods before 30 deg, which fails the general criteria; ask the flag
    note: The timber criteria set no least flooding angle. This caution is rulekit's own.
    examples:
      - {given: {timber_rules: true, phi_f: 29 deg}, status: out-of-scope}
      - {given: {timber_rules: true, phi_f: 30 deg}, status: not-applicable}

  - id: timber-stow
    clause: A 3.3.2
    title: The stow earns the timber criteria
    for_each: conditions
    when: timber_rules
    survey: true
    note: The timber is secured, and fills the length between superstructures and the beam less 4 %.

  - id: timber-assumptions
    clause: B 3.3-3.5
    title: Water, ice and buoyancy of deck timber
    for_each: conditions
    when: item.timber
    survey: true
    note: >-
      The conditions cover the whole voyage, with the deck cargo 10 % heavier from water, and with any ice.
      If GZ counts the stow's buoyancy, it takes a permeability of 25 %.
