chapter: II-1, electrical supply

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  electrical.main_sets[]: {title: Main generating sets}
  electrical.main_sets[].output: {unit: kW, positive: true, title: Its usable electrical output}
  electrical.essential_load: {unit: kW, positive: true, title: "Load for propulsion, safety and habitability"}
  electrical.emergency_output: {unit: kW, min: 0, title: Output of the emergency source}
  electrical.emergency_steering:
    {type: boolean, default: true, title: The rudder stock must be over 230 mm}
  electrical.emergency_fire_pump: {type: boolean, title: A fire pump depends on the emergency source}
  electrical.emergency_consumers[]: {title: What the emergency source supplies}
  electrical.emergency_consumers[].power: {unit: kW, min: 0, title: Its load}
  electrical.emergency_consumers[].period: {unit: h, min: 0, title: How long it can be supplied}
  electrical.emergency_consumers[].service:
    choices: [lighting, muster-lighting, navigation-lights, radio, internal-communication, navigation-aids,
      fire-alarm, whistle, steering, fire-pump, other]
    title: What it is for

symbols:
  output_one_set_out:
    title: Main output without the largest set
    clause: II-1/41.1.2
    formula: sum(s.output for s in electrical.main_sets) - max(s.output for s in electrical.main_sets)
    unit: kW
  emergency_load:
    title: Load on the emergency source
    clause: II-1/43.2
    unit: kW
    cases:
      - when: count(electrical.emergency_consumers) > 0
        formula: sum(c.power for c in electrical.emergency_consumers)
      - out_of_scope: No emergency consumer is listed

rules:
  - id: main-source
    clause: II-1/41.1
    title: Main generating sets
    require:
      - {title: Number of sets, require: count(electrical.main_sets) >= 2}
      - {title: Output with one set stopped, require: output_one_set_out >= electrical.essential_load}
    examples:
      - given: {electrical: {essential_load: 290 kW, main_sets: [{output: 500 kW}, {output: 300 kW}]}}
        expect: {output_one_set_out: 300 kW}
        status: pass
      - given: {electrical: {essential_load: 310 kW, main_sets: [{output: 500 kW}, {output: 300 kW}]}}
        status: fail
      - given: {output_one_set_out: 300 kW, electrical: {essential_load: 200 kW, main_sets: [{output: 500 kW}]}}
        status: fail
  - id: emergency-source-place
    clause: II-1/43.1
    title: Place of the emergency source
    survey: true
    note: Above the uppermost continuous deck, aft of the collision bulkhead, and away from category A spaces.
  - id: emergency-source
    clause: II-1/43.2
    title: Output of the emergency source
    require: electrical.emergency_output >= emergency_load
    examples:
      - given: {electrical: {emergency_output: 60 kW, emergency_consumers: [{power: 46 kW}, {power: 5 kW}]}}
        expect: {required: 51 kW}
        status: pass
      - {given: {electrical: {emergency_output: 60 kW, emergency_consumers: []}}, status: out-of-scope}
  - id: emergency-period
    clause: II-1/43.2
    title: Services on the emergency source, and for how long
    for_each: electrical.emergency_consumers
    when: item.service != "other" and (item.service != "steering" or electrical.emergency_steering)
    must_describe:
      - {what: emergency lighting, matching: item.service == "lighting"}
      - {what: muster and embarkation lighting, matching: item.service == "muster-lighting"}
      - {what: the navigation lights, matching: item.service == "navigation-lights"}
      - {what: the radio, matching: item.service == "radio"}
      - {what: internal communication, matching: item.service == "internal-communication"}
      - {what: the navigation aids, matching: item.service == "navigation-aids"}
      - {what: the fire alarm, matching: item.service == "fire-alarm"}
      - {what: the whistle, matching: item.service == "whistle"}
      - {what: the steering gear, when: electrical.emergency_steering, matching: item.service == "steering"}
      - {what: the fire pump, when: electrical.emergency_fire_pump, matching: item.service == "fire-pump"}
    confidence: repaired
    symbols:
      least_period:
        unit: h
        cases:
          - {when: item.service == "muster-lighting", formula: "3 [h]"}
          - {when: item.service == "steering" and GT >= 10000, formula: "30 [min]"}
          - {when: item.service == "steering", formula: "10 [min]"}
          - formula: 18 [h]
    require: item.period >= least_period
    examples:
      - {given: {item.service: muster-lighting, item.period: 2 h}, expect: {required: 3 h}, status: fail}
      - {given: {item.service: steering, item.period: 1 h, GT: 10000}, expect: {required: 0.5 h}, status: pass}
      - {given: {item.service: steering, item.period: 1 h, GT: 9999}, expect: {required: 10 min}}
      - given: {item.service: radio, item.period: 18 h, electrical.emergency_fire_pump: true}
        expect: {required: 18 h, undescribed: 9}
      - given: {item.service: whistle, item.period: 17 h, electrical.emergency_fire_pump: false}
        expect: {undescribed: 8}
        status: fail
      - {given: {item.service: steering, electrical.emergency_steering: false}, status: not-applicable}

report: [output_one_set_out, emergency_load]
