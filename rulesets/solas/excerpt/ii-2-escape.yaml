chapter: II-2, escape

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  escape_routes[]: {title: Stairs and corridors of the escape routes}
  escape_routes[].kind:
    {choices: [corridor, stair, machinery-stair], title: A stair in a small space counts as a machinery stair}
  escape_routes[].clear_width: {unit: mm, positive: true, title: Its width inside the handrails}
  escape_routes[].handrails: {type: integer, min: 0, max: 2, title: Sides that have a handrail}
  escape_routes[].slope: {unit: deg, min: 0, max: 90, title: Slope of a stair}

rules:
  - id: escape-routes
    clause: II-2/13.2.1, 13.3.3, 13.4.2.1
    title: Two widely separated ways out
    survey: true
    note: From each group of spaces and each category A space. One may be allowed for a space seldom entered.
  - id: escape-route-size
    clause: FSS Code
    title: Width, handrails and slope of an escape route
    for_each: escape_routes
    must_describe: a stair or corridor of an escape route
    require:
      - {title: Clear width, require: "item.clear_width >= 700 [mm]"}
      - {title: Handrails, require: "item.handrails >= if(item.clear_width >= 1800 [mm], 2, 1)"}
      - title: Slope
        when: item.kind != "corridor"
        require: item.slope <= if(item.kind == "stair", 50 [deg], 60 [deg])
    examples:
      - {given: {item.kind: corridor, item.clear_width: 700 mm, item.handrails: 1}, status: pass}
      - {given: {item.kind: corridor, item.clear_width: 1800 mm, item.handrails: 1}, expect: {required: 2}, status: fail}
      - given: {item.kind: stair, item.clear_width: 1000 mm, item.handrails: 2, item.slope: 51 deg}
        expect: {required: 50 deg}
        status: fail
      - given: {item.kind: machinery-stair, item.clear_width: 1000 mm, item.handrails: 2, item.slope: 59 deg}
        expect: {required: 60 deg}
        status: pass
  - id: escape-breathing-sets
    clause: II-2/13.4.3
    title: Escape breathing sets in the machinery spaces
    survey: true
    note: No number is set. It follows from the layout and the people who work there.
