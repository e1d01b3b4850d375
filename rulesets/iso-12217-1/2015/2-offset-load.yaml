chapter: Offset load

inputs:
  stability.crew_limit: {type: integer, min: 1, title: Greatest number of persons on board}
  stability.crew_area_breadth: {unit: m, positive: true, clause: B.3.2, title: Greatest breadth of the crew area}
  conditions[].offset_load_heel:
    {unit: deg, min: 0, max: 90, clause: "6.2", title: "Heel in the offset-load test, if found elsewhere"}

symbols:
  phi_OR:
    title: Greatest heel under offset load
    clause: 6.2.3
    formula: 11.5 + (24 - LH)^3 / 520
    unit: deg
    empirical: true
    examples:
      - {given: {LH: 15 m}, expect: {phi_OR: 12.9 deg}, source: "González Castellano, table 169"}
      - {given: {LH: 6 m}, expect: {phi_OR: 22.71538 deg}, tolerance: 0.001 %, source: 11.5 + 5832 / 520}
      - {given: {LH: 24 m}, expect: {phi_OR: 11.5 deg}}
  Mc:
    title: Heeling moment of the crew, upright
    clause: B.3.2
    formula: 480 [N] * stability.crew_limit * stability.crew_area_breadth
    unit: N*m
    confidence: repaired
    note: The source gives no unit; N m is inferred. It falls with the cosine of the heel.
  crew_lever:
    title: Heeling lever of the crew, upright
    formula: Mc / (mass * g)
    unit: m
    examples:
      - for_each: conditions
        given: {stability: {crew_limit: 9, crew_area_breadth: 3 m}, mass: 5000 kg}
        expect: {Mc: 12960 N*m, crew_lever: 0.2643104 m}
        tolerance: 0.001 %
        source: 12960 / 49033.25
  first_tangent:
    title: The crew's lever, as its tangent at the limit
    formula: >-
      line(0 [deg], crew_lever * (cos(phi_OR) + sin(phi_OR) * phi_OR / 1 [rad]),
      90 [deg], crew_lever * (cos(phi_OR) + sin(phi_OR) * (phi_OR - 90 [deg]) / 1 [rad]))
    unit: m
    note: A tangent lies above the cosine, so the heel that it gives is never too small.
  holds_crew:
    title: GZ reaches the crew's lever
    formula: crosses(GZ, first_tangent, 1)
  phi_first:
    title: First estimate of the heel
    formula: crossing(GZ, first_tangent, 1)
    unit: deg
  second_tangent:
    title: The crew's lever, as its tangent at the first estimate
    formula: >-
      line(0 [deg], crew_lever * (cos(phi_first) + sin(phi_first) * phi_first / 1 [rad]),
      90 [deg], crew_lever * (cos(phi_first) + sin(phi_first) * (phi_first - 90 [deg]) / 1 [rad]))
    unit: m
  phi_O:
    title: Heel under offset load
    clause: B.3.2
    stated: item.offset_load_heel
    unit: deg
    cases:
      - when: holds_crew
        formula: crossing(GZ, second_tangent, 1)
      - out_of_scope: The GZ curve never reaches the crew's heeling lever
  has_offset_heel:
    title: The heel is stated, or the curve gives one
    formula: known(item.offset_load_heel) or holds_crew

rules:
  - id: offset-load-heel
    clause: 6.2.3
    title: Heel with the crew to one side
    for_each: conditions
    when: is_offset_condition
    must_describe:
      - {what: "the offset-load condition with the crew forward (LC1)", matching: item.loading == "crew-forward"}
      - {what: "the offset-load condition with the crew aft (LC2)", matching: item.loading == "crew-aft"}
    require:
      - {title: Heel, when: has_offset_heel, require: phi_O <= phi_OR}
      - title: GZ reaches the crew's lever by the limit
        when: not has_offset_heel
        require: at(GZ, phi_OR) >= crew_lever * cos(phi_OR)
    examples:
      - given: {item.loading: crew-aft, LH: 15 m, item.offset_load_heel: 6.5 deg}
        expect: {actual: 6.5 deg, required: 12.9 deg}
        status: pass
        source: González Castellano, table 171
      - {given: {item.loading: crew-forward, LH: 15 m, item.offset_load_heel: 12.91 deg}, status: fail}
      - given:
          item.loading: crew-forward
          LH: 15 m
          crew_lever: 0.2643104 m
          item.gz: {columns: &heads ["heel [deg]", "lever [m]"], rows: [[0, 0], [10, 0.3], [20, 0.6]]}
        expect: {actual: 8.70877 deg, phi_first: 8.73112 deg}
        tolerance: 0.001 %
        status: pass
        source: the root of 0.03 phi = 0.2643104 cos phi
      - title: A list of 2 deg adds to the heel
        given:
          {item.loading: crew-aft, LH: 15 m, crew_lever: 0.2643104 m,
           item.gz: {columns: *heads, rows: [[0, -0.06], [10, 0.24], [20, 0.54]]}}
        expect: {actual: 10.65835 deg}
        tolerance: 0.001 %
        status: pass
        source: the root of 0.03 phi - 0.06 = 0.2643104 cos phi
      - given:
          {item.loading: crew-aft, LH: 15 m, crew_lever: 0.2643104 m,
           item.gz: {columns: *heads, rows: [[0, 0], [10, 0.1], [20, 0.2], [40, 0.4]]}}
        expect: {actual: 24.12285 deg}
        tolerance: 0.01 %
        status: fail
        source: the root of 0.01 phi = 0.2643104 cos phi
      - title: The crew capsizes the boat
        given:
          {item.loading: crew-aft, LH: 15 m, crew_lever: 0.5 m,
           item.gz: {columns: *heads, rows: [[0, 0], [10, 0.03], [20, 0.06], [50, 0]]}}
        expect: {actual: 0.038706 m, required: 0.487377 m, phi_O: out-of-scope}
        status: fail
        source: 0.003 x 12.902, against 0.5 cos 12.902 deg
      - title: The table ends before the limit
        given:
          {item.loading: crew-aft, LH: 15 m, crew_lever: 0.5 m, item.gz: {columns: *heads, rows: [[0, 0], [10, 0.4]]}}
        status: out-of-scope
      - {given: {item.loading: crew-aft, LH: 15 m}, status: missing-data}
      - {given: {item.loading: maximum-load}, status: not-applicable}
      - title: LC1 alone leaves LC2 undescribed
        given: {item.loading: crew-forward, LH: 15 m, item.offset_load_heel: 6.1 deg}
        expect: {undescribed: 1}

  - id: offset-load-flooding
    clause: 6.2.3
    title: No opening is under water with the crew to one side
    for_each: conditions
    when: is_offset_condition
    require: phi_f > phi_O
    confidence: unconfirmed
    note: Not a figure of the standard's own; any freeboard margin implies it.
    examples:
      - {given: {item.loading: crew-aft, phi_O: 8 deg, phi_f: 8.1 deg}, status: pass}
      - {given: {item.loading: crew-aft, phi_O: 8 deg, phi_f: 8 deg}, status: fail}
      - {given: {is_offset_condition: true, phi_O: 8 deg, phi_f: 9 deg, LH: 6 m, type: workboat}, status: pass}
      - {given: {is_offset_condition: true, phi_O: 8 deg, phi_f: 9 deg, LH: 24 m}, status: pass}
      - {given: {is_offset_condition: true, phi_O: 8 deg, phi_f: 9 deg, LH: 5.99 m}, status: out-of-scope}
      - {given: {is_offset_condition: true, phi_O: 8 deg, phi_f: 9 deg, LH: 24.01 m}, status: out-of-scope}
      - {given: {is_offset_condition: true, phi_O: 8 deg, phi_f: 9 deg, type: sailing-craft}, status: out-of-scope}

  - id: offset-load-freeboard
    clause: 6.2.3
    title: Freeboard margin with the crew to one side
    out_of_scope: The margin is in no source that was read
    examples:
      - {given: {LH: 15 m}, status: out-of-scope}

report:
  - phi_OR
  - {symbol: phi_O, for_each: conditions, when: is_offset_condition,
     draw: {kind: angle, label: heel under offset load}}
