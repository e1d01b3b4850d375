chapter: The stow and its lashings

inputs:
  conditions[].timber_side_gap: {unit: m, min: 0, title: Mean gap between the timber and the side}
  conditions[].upright_spacing: {unit: m, min: 0, title: Spacing of the uprights; 0 if none are needed}
  conditions[].zone:
    choices: [summer, winter, winter-north-atlantic, tropical]
    default: summer
    title: The load line zone and season
  timber.stows[].in_winter: {type: boolean, default: true, title: It may be carried in a winter zone in winter}
  timber.lashings.breaking_load: {unit: kN, positive: true, title: Breaking load of the lashings}
  timber.lashings.stretch: {unit: "%", min: 0, title: Their stretch at 80 % of it}
  timber.lashings.permanent_set: {type: boolean, title: A proof load of 40 % of it leaves a set}
  timber.lashings.horizontal_tension: {unit: kN, min: 0, title: What a tensioner gives in the horizontal part}
  timber.lashings.vertical_tension: {unit: kN, min: 0, title: What it gives in the vertical part}

tables:
  standard_heights:
    title: Standard height of a superstructure
    clause: Load Line Convention, Regulation 33
    confidence: second-source
    outside: hold
    columns: ["length [m]", "height [m]"]
    rows: [[75, 1.8], [125, 2.3]]
    totals: [200, 4.1]

rules:
  - id: stow-described
    clause: TDC
    title: A condition with deck timber has its stow listed
    for_each: conditions
    when: item.timber or item.timber_load_line or (known(item.timber_height) and item.timber_height > 0)
    scope:
      - require: any(s.condition == item for s in timber.stows)
        says: No entry of timber.stows names this condition, so its securing is not checked
    require: item.timber_height > 0
    examples:
      - {given: {item.timber_height: 0 m}, status: not-applicable}
      - {given: {item.timber_height: 3 m, timber.stows: []}, status: out-of-scope}
      - {given: {item.timber_height: 3 m}, status: pass}
  - id: winter-height
    clause: 3.2.1
    title: Height of the stow in winter
    for_each: timber.stows
    when: item.in_winter or item.condition.zone in ["winter", "winter-north-atlantic"]
    require: H <= B / 3
    note: The moulded breadth stands for the extreme breadth, which is a little more.
    examples:
      - {given: {H: 8.6 m, B: 25.7 m}, expect: {required: 8.56667 m}, status: fail}
      - {given: {item.in_winter: false, item.condition.zone: summer}, status: not-applicable}
  - id: stow-extent
    clause: 3.2.3
    title: Size of the stow on a timber load line
    for_each: timber.stows
    when: item.condition.timber_load_line
    require:
      - {title: Least height, require: "H >= interpolate(standard_heights, load_line.length)"}
      - {title: Gap at the side, require: item.condition.timber_side_gap <= 0.04 * B}
      - {title: Spacing of the uprights, require: "item.condition.upright_spacing <= 3 [m]"}
      - {title: Enough uprights for that spacing, when: N > 0, require: "stow_length / (N + 1) <= 3 [m]"}
    examples:
      - given:
          {item.condition.timber_load_line: true, load_line.length: 100 m, B: 20 m, H: 2 m,
           item.condition.timber_side_gap: 0.5 m, item.condition.upright_spacing: 2 m, N: 0}
        expect: {required: 2.05 m}
        status: fail
      - given:
          {item.condition.timber_load_line: true, load_line.length: 100 m, B: 20 m, H: 5 m,
           item.condition.timber_side_gap: 0.7 m, item.condition.upright_spacing: 2 m, N: 0}
        expect: {required: 0.8 m}
        status: pass
      - given:
          {item.condition.timber_load_line: true, load_line.length: 100 m, B: 20 m, H: 5 m,
           item.condition.timber_side_gap: 0.7 m, item.condition.upright_spacing: 3.1 m}
        status: fail
      - given:
          {item.condition.timber_load_line: true, load_line.length: 100 m, B: 20 m, H: 5 m,
           item.condition.timber_side_gap: 0.7 m, item.condition.upright_spacing: 2 m, N: 9, stow_length: 60 m}
        expect: {actual: 6 m, required: 3 m}
        status: fail
        title: Nine uprights cannot stand 2 m apart along 60 m
  - id: stow-length
    clause: 3.2.3
    title: On a timber load line the stow fills the wells
    for_each: timber.stows
    when: item.condition.timber_load_line
    survey: true
    note: With no superstructure aft, it reaches at least the aft end of the aftermost hatch.
  - id: lashing-gear
    clause: TDC
    title: Strength of the lashings and tensioners
    require:
      - {title: Breaking load, require: "timber.lashings.breaking_load >= 133 [kN]"}
      - {title: Stretch, require: "timber.lashings.stretch <= 5 [%]"}
      - {title: No permanent set, require: not timber.lashings.permanent_set}
      - {title: Horizontal tension, require: "timber.lashings.horizontal_tension >= 27 [kN]"}
      - {title: Vertical tension, require: "timber.lashings.vertical_tension >= 16 [kN]"}
    examples:
      - given:
          timber.lashings: {breaking_load: 134 kN, stretch: 4 %, permanent_set: false, horizontal_tension: 28 kN,
            vertical_tension: 17 kN}
        status: pass
      - {given: {timber.lashings.stretch: 5.1 %}, status: fail}
