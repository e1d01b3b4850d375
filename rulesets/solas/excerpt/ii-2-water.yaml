chapter: II-2, fire pumps and main

scope:
  - {require: convention_size, says: Cargo ships under 500 gross tonnage are outside this chapter, clause: I/3}

inputs:
  fire.pumps[]: {title: Fire pumps}
  fire.pumps[].duty: {choices: [required, additional, emergency], title: What it counts as}
  fire.pumps[].capacity: {unit: m3/h, positive: true, title: Its capacity at the hydrant pressure}
  fire.pumps[].independent: {type: boolean, title: It is not driven by the main engine}
  fire.one_fire_stops_pumps: {type: boolean, default: true, title: A fire in one space could stop every pump}
  fire.five_container_tiers: {type: boolean, title: Designed for five or more tiers of containers on deck}
  fire.main_capacity: {unit: m3/h, positive: true, title: Flow for which the fire main is sized}
  fire.hydrant_pressure: {unit: N/mm2, positive: true, title: Least pressure at a hydrant with two pumps running}
  fire.hoses[]: {title: Kinds of fire hose}
  fire.hoses[].place: {choices: [machinery, open-deck, other], title: Where it is used}
  fire.hoses[].length: {unit: m, positive: true, title: Its length}
  fire.hoses[].nozzle: {unit: mm, positive: true, title: Size of its nozzle}
  fire.shore_connection.outside_diameter: {unit: mm, positive: true, title: Outside diameter of the flange}
  fire.shore_connection.bore: {unit: mm, positive: true, title: Its bore}
  fire.shore_connection.bolt_circle: {unit: mm, positive: true, title: Diameter of the bolt circle}
  fire.shore_connection.slots: {type: integer, min: 0, title: Number of slots}
  fire.shore_connection.slot_width: {unit: mm, positive: true, title: Their width}
  fire.shore_connection.flange_thickness: {unit: mm, positive: true, title: Thickness of the flange}
  fire.shore_connection.bolts: {type: integer, min: 0, title: Number of bolts}
  fire.shore_connection.bolt_diameter: {unit: mm, positive: true, title: Their diameter}
  fire.shore_connection.bolt_length: {unit: mm, positive: true, title: Their length}

symbols:
  D: {read: particulars.depth, unit: m}
  pump_length:
    title: Length for the bilge main
    stated: particulars.rule_length
    fallback: true
    formula: L
    unit: m
  bilge_main_bore:
    title: Bore required of the bilge main
    clause: ABS 4-6-4/5.3.1
    formula: 25 + 1.68 * sqrt(pump_length * (B + D))
    unit: mm
    empirical: true
  bilge_pump_capacity:
    title: Capacity required of one bilge pump
    clause: ABS 4-6-4/5.3.2
    formula: 5.66 * bilge_main_bore^2 / 1000
    unit: m^3/h
    empirical: true
  fire_pump_total:
    title: Capacity required of the fire pumps together
    clause: ABS 4-7-3/1.3.1
    unit: m^3/h
    cases:
      - when: 4 / 3 * bilge_pump_capacity <= 180 [m^3/h]
        formula: 4 / 3 * bilge_pump_capacity
      - {when: fire.five_container_tiers, formula: 4 / 3 * bilge_pump_capacity, confidence: repaired}
      - formula: 180 [m^3/h]
    examples:
      - given: {L: 160.5 m, B: 25.7 m, D: 13.7 m, fire.five_container_tiers: true}
        expect: {bilge_pump_capacity: 142.365 m3/h, fire_pump_total: 189.82 m3/h}
      - given: {bilge_pump_capacity: 136 m3/h, fire.five_container_tiers: false}
        expect: {fire_pump_total: 180 m3/h, fire_pump_each: 72 m3/h, fire_main_flow: 140 m3/h,
          fire_main_bore_at_2ms: 157.345 mm}
      - {given: {bilge_pump_capacity: 132 m3/h}, expect: {fire_pump_total: 176 m3/h}}
  fire_pump_each:
    title: Capacity required of each required pump
    clause: ABS 4-7-3/1.3.2
    formula: max(0.8 * fire_pump_total / 2, 25 [m^3/h])
    unit: m^3/h
    note: The total is shared by the two pumps that the rule asks for, however many are fitted.
  fire_pump_emergency:
    title: Capacity required of the emergency pump
    clause: ABS 4-7-3/1.5.3
    formula: max(0.4 * fire_pump_total, if(GT >= 2000, 25 [m^3/h], 15 [m^3/h]))
    unit: m^3/h
    confidence: repaired
    examples:
      - {given: {fire_pump_total: 30 m3/h, GT: 2000}, expect: {fire_pump_emergency: 25 m3/h, fire_pump_each: 25 m3/h}}
      - {given: {fire_pump_total: 30 m3/h, GT: 1999}, expect: {fire_pump_emergency: 15 m3/h}}
  fire_main_flow:
    title: Flow that the fire main must carry
    clause: ABS 4-7-3/1.7.1
    formula: min(max(fire_pump_total, 2 * fire_pump_each), 140 [m^3/h])
    unit: m^3/h
  fire_main_bore_at_2ms:
    title: Bore that carries that flow at 2 m/s
    formula: sqrt(4 * fire_main_flow / (pi * 2 [m/s]))
    unit: mm
    note: A guide for design. The rule sets no velocity.
  hydrant_pressure_min:
    title: Least pressure at a hydrant
    clause: ABS 4-7-3/1.7.2
    formula: if(GT >= 6000, 0.27 [N/mm^2], 0.25 [N/mm^2])
    unit: N/mm^2

rules:
  - id: fire-pump-number
    clause: ABS 4-7-3/1.5.1
    title: Number of fire pumps
    require:
      - title: Required pumps
        require: count(p for p in fire.pumps if p.duty == "required") >= 2
      - title: Independently driven
        require: count(p for p in fire.pumps if p.duty == "required" and p.independent) >= if(GT >= 1000, 2, 1)
    examples:
      - given: {GT: 999, fire.pumps: &two [{duty: required, independent: true}, {duty: required, independent: false}]}
        status: pass
      - {given: {GT: 1000, fire.pumps: *two}, expect: {actual: 1, required: 2}, status: fail}
      - {given: {GT: 999, fire.pumps: [{duty: required, independent: true}]}, status: fail}
  - id: fire-pump-total
    clause: ABS 4-7-3/1.3.1
    title: Capacity of the fire pumps together
    require: sum(p.capacity for p in fire.pumps if p.duty == "required") >= fire_pump_total
    examples:
      - given:
          fire_pump_total: 100 m3/h
          fire.pumps: [{duty: required, capacity: 70 m3/h}, {duty: emergency, capacity: 56 m3/h}]
        expect: {actual: 70 m3/h}
        status: fail
  - id: fire-pump-each
    clause: ABS 4-7-3/1.3.2
    title: Capacity of each fire pump
    for_each: fire.pumps
    when: item.duty != "emergency"
    must_describe: a fire pump
    require: item.capacity >= if(item.duty == "required", fire_pump_each, 25 [m^3/h])
    examples:
      - {given: {item.duty: required, item.capacity: 70 m3/h, fire_pump_total: 180 m3/h}, status: fail}
      - {given: {item.duty: additional, item.capacity: 30 m3/h}, expect: {required: 25 m3/h}, status: pass}
  - id: fire-pump-emergency
    clause: ABS 4-7-3/1.5.3
    title: Capacity of the emergency fire pump
    note: Only an independently driven pump counts.
    when: fire.one_fire_stops_pumps
    symbols:
      fitted:
        unit: m^3/h
        cases:
          - when: any(p.duty == "emergency" and p.independent for p in fire.pumps)
            formula: max(p.capacity for p in fire.pumps if p.duty == "emergency" and p.independent)
          - formula: 0
    require: fitted >= fire_pump_emergency
    examples:
      - given: {fire_pump_emergency: 25 m3/h, fire.pumps: [{duty: emergency, capacity: 90 m3/h, independent: false}]}
        status: fail
      - given:
          GT: 15184
          fire_pump_total: 180 m3/h
          fire.pumps:
            - {duty: emergency, capacity: 56 m3/h, independent: true}
            - {duty: emergency, capacity: 90 m3/h, independent: false}
        expect: {actual: 56 m3/h, required: 72 m3/h}
        status: fail
      - {given: {fire_pump_emergency: 25 m3/h, fire.pumps: [{duty: required, capacity: 70 m3/h}]}, status: fail}
  - id: fire-main
    clause: ABS 4-7-3/1.7.1
    title: Capacity of the fire main
    require: fire.main_capacity >= fire_main_flow
    examples:
      - {given: {fire_pump_total: 30 m3/h, fire.main_capacity: 40 m3/h}, expect: {required: 50 m3/h}, status: fail}
  - id: hydrant-pressure
    clause: ABS 4-7-3/1.7.2
    title: Pressure at the hydrants
    require: fire.hydrant_pressure >= hydrant_pressure_min
    examples:
      - {given: {GT: 6000, fire.hydrant_pressure: 0.26 N/mm2}, expect: {required: 0.27 N/mm2}, status: fail}
      - {given: {GT: 5999, fire.hydrant_pressure: 0.26 N/mm2}, expect: {required: 0.25 N/mm2}, status: pass}
  - id: hydrant-places
    clause: ABS 4-7-3/1.9
    title: Two jets from different hydrants reach every place
    survey: true
  - id: fire-hose
    clause: II-2/10.2.3
    title: Length of a fire hose, and its nozzle
    for_each: fire.hoses
    must_describe:
      - {what: a hose for the machinery spaces, matching: item.place == "machinery"}
      - {what: a hose for the open deck, matching: item.place == "open-deck"}
    confidence: repaired
    symbols:
      longest:
        unit: m
        cases:
          - {when: item.place == "machinery", formula: "15 [m]"}
          - {when: 'item.place == "open-deck" and B > 30 [m]', formula: "25 [m]"}
          - formula: 20 [m]
    require:
      - {title: Length, require: "10 [m] <= item.length <= longest"}
      - {title: A standard nozzle, require: "item.nozzle in [12 [mm], 16 [mm], 19 [mm]]"}
    examples:
      - given: {item.place: machinery, item.length: 10 m, item.nozzle: 12 mm}
        expect: {longest: 15 m, undescribed: 1}
        status: pass
      - given: {item.place: open-deck, B: 31 m, item.length: 24 m, item.nozzle: 16 mm}
        expect: {longest: 25 m}
        status: pass
      - {given: {item.place: open-deck, B: 30 m, item.length: 25 m, item.nozzle: 19 mm}, expect: {required: 20 m},
         status: fail}
      - {given: {item.place: other, item.length: 15 m, item.nozzle: 19 mm}, expect: {undescribed: 2}, status: pass}
      - {given: {item.place: other, item.length: 15 m, item.nozzle: 10 mm}, status: fail}
  - id: fire-nozzles
    clause: II-2/10.2.3
    title: Nozzles in machinery spaces and outside are as large as the pumps allow
    survey: true
    confidence: repaired
    note: The largest with which the smallest pump keeps two jets at the hydrant pressure. Elsewhere 12 mm is enough.
  - id: shore-connection
    clause: ABS 4-7-3/1.19
    title: International shore connection
    require:
      - fire.shore_connection.outside_diameter == 178 [mm]
      - fire.shore_connection.bore == 64 [mm]
      - fire.shore_connection.bolt_circle == 132 [mm]
      - fire.shore_connection.slots == 4
      - fire.shore_connection.slot_width == 19 [mm]
      - fire.shore_connection.flange_thickness >= 14.5 [mm]
      - fire.shore_connection.bolts >= 4
      - fire.shore_connection.bolt_diameter == 16 [mm]
      - fire.shore_connection.bolt_length == 50 [mm]
    examples:
      - given:
          fire.shore_connection:
            {outside_diameter: 178 mm, bore: 64 mm, bolt_circle: 132 mm, slots: 4, slot_width: 19 mm,
             flange_thickness: 15 mm, bolts: 4, bolt_diameter: 16 mm, bolt_length: 50 mm}
        status: pass
      - {given: {fire.shore_connection.bolts: 3}, status: fail}

report:
  - fire_pump_total
  - fire_pump_each
  - {symbol: fire_pump_emergency, when: fire.one_fire_stops_pumps}
  - fire_main_bore_at_2ms
  - hydrant_pressure_min
