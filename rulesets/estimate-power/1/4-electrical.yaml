chapter: Electrical balance

inputs:
  electrical.balance[]: {title: The conditions to work out}
  electrical.balance[].duty:
    choices: [sea, manoeuvring, cargo-handling, port, emergency]
    title: Which column of the consumers applies
  electrical.consumers[]: {title: Everything that draws electrical power}
  electrical.consumers[].count: {type: integer, min: 1, title: Units fitted}
  electrical.consumers[].power: {unit: kW, min: 0, title: Power drawn by one}
  electrical.consumers[].running_share: {min: 0, max: 1, title: "Share of the units that run at once, Kn"}
  electrical.consumers[].sea: {min: 0, max: 1, title: Service factor Ksr at sea}
  electrical.consumers[].manoeuvring: {min: 0, max: 1, title: Service factor when manoeuvring}
  electrical.consumers[].cargo_handling: {min: 0, max: 1, title: Service factor when handling cargo}
  electrical.consumers[].port: {min: 0, max: 1, title: Service factor in port}
  electrical.emergency_consumers[]: {title: What the emergency source supplies}
  electrical.emergency_consumers[].power: {unit: kW, min: 0, title: Its load}
  electrical.main_sets[]: {title: Main generating sets}
  electrical.main_sets[].output: {unit: kW, positive: true, title: Its usable electrical output}
  electrical.main_sets[].engine_rating: {unit: kW, positive: true, title: "Its engine's rating, if the output is not known"}

symbols:
  running_power:
    title: Power of the units that run at once
    formula: item.count * item.power * item.running_share
    unit: kW
  load:
    title: Electrical load
    unit: kW
    note: The source states no range. It prints the formula without the number of units, but works with it.
    cases:
      - when: item.duty == "emergency" and count(electrical.emergency_consumers) == 0
        out_of_scope: The list of emergency consumers is empty
      - when: item.duty == "emergency"
        formula: sum(c.power for c in electrical.emergency_consumers)
      - when: count(electrical.consumers) == 0
        out_of_scope: The list of electrical consumers is empty
      - when: item.duty == "sea"
        formula: sum(running_power(c) * c.sea for c in electrical.consumers)
      - when: item.duty == "manoeuvring"
        formula: sum(running_power(c) * c.manoeuvring for c in electrical.consumers)
      - when: item.duty == "cargo-handling"
        formula: sum(running_power(c) * c.cargo_handling for c in electrical.consumers)
      - title: in port
        formula: sum(running_power(c) * c.port for c in electrical.consumers)
    examples:
      - for_each: electrical.balance
        given: {item.duty: emergency, electrical.emergency_consumers: []}
        expect: {load: out-of-scope}
      - for_each: electrical.balance
        given:
          item.duty: sea
          electrical.consumers:
            [{count: 2, power: 100 kW, running_share: 0.5, sea: 0.8}, {count: 3, power: 40 kW, running_share: 1, sea: 1}]
          electrical.main_sets: [{engine_rating: 200 kW}, {output: 300 kW}]
        expect: {load: 200 kW, apparent_power: 250 kVA, sets_running: 2, set_loading: 51.54639 %}
      - for_each: electrical.balance
        given:
          {item.duty: manoeuvring, electrical.consumers: [{count: 2, power: 100 kW, running_share: 0.5, manoeuvring: 0.7}]}
        expect: {load: 70 kW}
      - for_each: electrical.balance
        given:
          {item.duty: cargo-handling, electrical.consumers: [{count: 1, power: 100 kW, running_share: 1, cargo_handling: 0.6}]}
        expect: {load: 60 kW}
      - for_each: electrical.balance
        given:
          item.duty: port
          electrical.consumers: [{count: 1, power: 100 kW, running_share: 1, port: 0}]
          electrical.main_sets: [{output: 200 kW}]
        expect: {load: 0 kW, sets_running: 1}
      - for_each: electrical.balance
        given: {item.duty: emergency, electrical.emergency_consumers: [{power: 15 kW}, {power: 5 kW}]}
        expect: {load: 20 kW}
      - {for_each: electrical.balance, given: {item.duty: sea, electrical.consumers: []}, expect: {load: out-of-scope}}
  apparent_power:
    title: Apparent power, at a power factor of 0.8
    formula: load / 0.8
    unit: kVA
  set_output:
    title: Usable output of a set
    stated: item.output
    fallback: true
    formula: 0.97 * item.engine_rating
    unit: kW
  usable_output:
    title: Usable output of the smallest set
    formula: min(set_output(s) for s in electrical.main_sets)
    unit: kW
  sets_running:
    title: Sets running, if all were the smallest; no standby set is counted
    formula: max(ceil(load / usable_output), 1)
  set_loading:
    title: Load on those sets, over their usable output
    formula: load / (sets_running * usable_output)
    unit: "%"
