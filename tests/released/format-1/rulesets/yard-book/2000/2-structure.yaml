format: 1
chapter: Structure
tables:
  least:
    file: least.csv
    outside: hold
    totals: [200, 14]
symbols:
  a: {read: item.spacing, unit: m}
  margin: {formula: "0 [mm]", unit: mm}
  t_rule:
    unit: mm
    cases:
      - when: item.zone == "bottom"
        formula: 2 * a * sqrt(p) + if(item.rubbing, 1, 0) + margin
        empirical: true
        clause: "2.1"
      - when: item.zone in ["side", "deck"]
        formula: interpolate(least, L) + margin
      - out_of_scope: only the shell is covered
rules:
  - id: plating
    clause: "2"
    title: Plating
    topic: plate thickness
    for_each: plates
    require: item.thickness >= t_rule
    tolerance: 0.25 mm
    must_describe: shell plating
    examples:
      - title: A deck halfway along the table
        given: {L: 100 m, item.zone: deck, item.thickness: 6 mm}
        expect: {required: 7 mm}
        status: fail
  - id: bar
    clause: "2.2"
    for_each: stiffeners
    when: item.role == "longitudinal" and 0.3 <= item.x / L <= 0.7
    confidence: second-source
    require:
      - title: Slenderness
        require: item.web_height / item.web_thickness <= 16
      - item.web_thickness >= required("plating", item.plate) / 2
  - {id: paint, clause: "2.3", title: It is painted, survey: true}
