format: 1
chapter: Deadweight and displacement

inputs:
  weight_estimate.days: {unit: day, positive: true, title: Length of a voyage}
  weight_estimate.range: {unit: nmi, positive: true, title: Range at the service speed}
  oil.specific_consumption: {unit: g/(kW*h), positive: true, title: Specific consumption of the main engine}
  weight_estimate.fuel: {unit: t, min: 0, title: "Fuel carried, in place of what the voyage needs"}
  weight_estimate.fuel_density: {unit: t/m3, positive: true, title: Density of the fuel}
  weight_estimate.daily_water: {unit: l, positive: true, title: Fresh water for one person for a day}
  weight_estimate.desalinator: {type: boolean, title: Fresh water is made on board}
  weight_estimate.stores: {unit: t, min: 0, title: Stores and spares}
  weight_estimate.cargo[]: {title: Parcels of cargo}
  weight_estimate.cargo[].mass: {unit: t, min: 0, title: "Its mass, in place of volume and stowage factor"}
  weight_estimate.cargo[].volume: {unit: m3, min: 0, title: The volume that it fills}
  weight_estimate.cargo[].stowage_factor: {positive: true, title: Its stowage factor in cubic feet per long ton}
  weight_estimate.engine_loads[]: {title: How the main engine runs in a day}
  weight_estimate.engine_loads[].power: {unit: kW, min: 0, title: Its power}
  weight_estimate.engine_loads[].hours: {unit: h, min: 0, max: 24, title: Time in each day}
  weight_estimate.engine_loads[].consumption: {unit: g/(kW*h), positive: true, title: Specific consumption at that power}
  weight_estimate.generator_consumption: {unit: g/(kW*h), positive: true, title: Specific consumption of the generators}
  weight_estimate.generator_loads[]: {title: How the generators run}
  weight_estimate.generator_loads[].power: {unit: kW, min: 0, title: Their power}
  weight_estimate.generator_loads[].share: {min: 0, max: 1, title: Share of the time}
  weight_estimate.other_deadweight[]: {title: "Further deadweight, such as brine, boats and nets"}
  weight_estimate.other_deadweight[].mass: {unit: t, min: 0, title: Its mass}
  weight_estimate.other_deadweight[].consumable: {type: boolean, default: false, title: It counts among the consumables}

symbols:
  person_days:
    formula: persons * weight_estimate.days / 1 [day]
  parcel_mass:
    title: Mass of a parcel
    formula: item.volume * 36 [t/m^3] / item.stowage_factor
    unit: t
    stated: item.mass
    fallback: true
    note: The thesis's 36 rounds 35.88, so a mass comes out 0.3 % high.
  cargo:
    title: Cargo
    cases:
      - when: is_bulk_carrier
        formula: sum(parcel_mass(p) for p in weight_estimate.cargo)
      - when: is_seiner
        formula: 0.72 [t/m^3] * weight_estimate.hold_volume
      - out_of_scope: Only bulk carriers and tuna seiners are estimated item by item
    unit: t
  fuel_for_range:
    title: Fuel for the range, at full power
    formula: >-
      oil.specific_consumption * machinery.power * weight_estimate.range / particulars.speed
    unit: t
  daily_fuel:
    formula: item.power * item.hours * item.consumption
    unit: t
  fuel_per_day:
    title: Fuel for the main engine in a day
    formula: daily_fuel / weight_estimate.fuel_density
    unit: m^3
    examples:
      - title: Ten hours at 2000 kW
        given:
          item.power: 2000 kW
          item.hours: 10 h
          item.consumption: 200 g/kWh
          weight_estimate.fuel_density: 0.8 t/m3
        expect: {fuel_per_day: 5 m3}
  fits_a_day:
    formula: 0 < sum(e.hours for e in weight_estimate.engine_loads) <= 24 [h]
  fuel_main_engine:
    title: Fuel for the main engine
    formula: sum(daily_fuel(e) for e in weight_estimate.engine_loads) * weight_estimate.days / 1 [day]
    unit: t
    scope:
      - require: fits_a_day
        says: The engine's hours must add up to more than 0 and at most 24
  fits_the_time:
    formula: sum(g.share for g in weight_estimate.generator_loads) <= 1
  fuel_generators:
    title: Fuel for the generators
    formula: >-
      sum(g.power * g.share for g in weight_estimate.generator_loads) *
      weight_estimate.generator_consumption * weight_estimate.days
    unit: t
    scope:
      - require: fits_the_time
        says: The generators' shares of the time add up to over 1
  fuel:
    title: Fuel carried
    cases:
      - when: is_bulk_carrier
        formula: fuel_for_range
      - when: is_seiner
        formula: fuel_main_engine + fuel_generators
      - out_of_scope: Only bulk carriers and tuna seiners are estimated item by item
    unit: t
    stated: weight_estimate.fuel
    fallback: true
  lubricating_oil:
    title: Lubricating oil
    formula: 0.04 * fuel + if(is_seiner, 0.5 [g/kWh] * machinery.power * weight_estimate.days, 0)
    unit: t
  suits_water:
    formula: not is_bulk_carrier or 125 [l] <= weight_estimate.daily_water <= 200 [l]
  fresh_water:
    title: Fresh water
    formula: >-
      person_days * 1 [t/m^3] * if(is_seiner, if(weight_estimate.desalinator, 0.4, 1) * 150 [l],
      weight_estimate.daily_water)
    unit: t
    scope:
      - require: suits_water
        says: Meizoso allows 125 to 200 l of water for a person for a day
  provisions:
    title: Provisions
    formula: 5 [kg] * person_days
    unit: t
  consumables:
    title: Consumables in all
    formula: >-
      fuel + lubricating_oil + fresh_water + provisions + sum(o.mass for o in
      weight_estimate.other_deadweight if o.consumable)
    unit: t
  crew:
    title: Crew and effects
    formula: persons * if(is_seiner, 200 [kg], 125 [kg])
    unit: t
  suits_stores:
    formula: 10 [t] <= weight_estimate.stores <= 100 [t]
  stores:
    title: Stores
    clause: Meizoso
    formula: weight_estimate.stores
    unit: t
    scope:
      - require: suits_stores
        says: Meizoso's stores run from 10 to 100 t
  other_deadweight:
    title: Other deadweight
    formula: sum(o.mass for o in weight_estimate.other_deadweight if not o.consumable)
    unit: t
  deadweight:
    title: Deadweight
    formula: cargo + consumables + crew + other_deadweight + if(is_bulk_carrier, stores, 0)
    unit: t
  displacement_from_weights:
    title: Displacement, from the weights
    formula: lightship_with_margin + deadweight
    unit: t
  displacement_from_form:
    title: Displacement, from the form
    formula: 1.025 [t/m^3] * Cb * L * B * T
    unit: t
  displacement_mismatch:
    title: Weights over form
    formula: displacement_from_weights / displacement_from_form - 1
    unit: "%"
    examples:
      - title: A seiner away for 20 days
        given:
          type: fishing
          weight_estimate.kind: tuna-seiner
          L: 100 m
          B: 17 m
          D: 9 m
          T: 6.5 m
          Cb: 0.66
          persons: 30
          machinery.power: 3000 kW
          lightship_with_margin: 2000 t
          weight_estimate.days: 20 day
          weight_estimate.hold_volume: 1000 m3
          weight_estimate.desalinator: true
          weight_estimate.fuel_density: 0.8 t/m3
          weight_estimate.generator_consumption: 210 g/kWh
          weight_estimate.engine_loads:
            - {name: transit, power: 2000 kW, hours: 10 h, consumption: 200 g/kWh}
            - {name: fishing, power: 500 kW, hours: 12 h, consumption: 200 g/kWh}
          weight_estimate.generator_loads:
            - {name: transit, power: 400 kW, share: 0.25}
            - {name: fishing, power: 800 kW, share: 0.75}
          weight_estimate.other_deadweight:
            - {name: tanks, mass: 50 t, consumable: true}
            - {name: net, mass: 100 t}
        expect:
          fits_a_day: true
          fits_the_time: true
          fuel_main_engine: 104 t
          fuel_generators: 70.56 t
          lubricating_oil: 7.7024 t
          deadweight: 1097.262 t
          displacement_mismatch: -58.56685 %
        tolerance: 0.001 %
      - title: A bulk carrier
        given:
          type: bulk-carrier
          persons: 20
          particulars.speed: 12 kn
          machinery.power: 5000 kW
          weight_estimate.days: 10 day
          weight_estimate.range: 2400 nmi
          oil.specific_consumption: 180 g/kWh
          weight_estimate.daily_water: 130 l
          weight_estimate.stores: 10.5 t
          weight_estimate.cargo:
            - {name: grain, volume: 5000 m3, stowage_factor: 50}
            - {name: logs, mass: 400 t}
          weight_estimate.other_deadweight: []
        expect: {suits_water: true, suits_stores: true, fuel: 180 t, deadweight: 4227.2 t}
        tolerance: 0.001 %
      - title: Too much of everything
        given:
          type: bulk-carrier
          weight_estimate.daily_water: 201 l
          weight_estimate.stores: 101 t
          weight_estimate.engine_loads: [{name: a, hours: 13 h}, {name: b, hours: 12 h}]
          weight_estimate.generator_loads: [{name: a, share: 0.55}, {name: b, share: 0.5}]
        expect: {suits_water: false, stores: out-of-scope, fits_a_day: false, fits_the_time: false}
      - title: No desalinator
        given: {type: fishing, weight_estimate.kind: tuna-seiner, person_days: 100, weight_estimate.desalinator: false}
        expect: {fresh_water: 15 t}
      - title: A tug is not itemised
        given: {type: tug}
        expect: {cargo: out-of-scope, fuel: out-of-scope}

report:
  - {symbol: cargo, when: is_itemised}
  - {symbol: fuel_for_range, when: is_bulk_carrier}
  - {symbol: fuel_per_day, for_each: weight_estimate.engine_loads, when: is_seiner}
  - {symbol: fuel_main_engine, when: is_seiner}
  - {symbol: fuel_generators, when: is_seiner}
  - {symbol: fuel, when: is_itemised}
  - {symbol: lubricating_oil, when: is_itemised}
  - {symbol: fresh_water, when: is_itemised}
  - {symbol: provisions, when: is_itemised}
  - {symbol: consumables, when: is_itemised}
  - {symbol: crew, when: is_itemised}
  - {symbol: stores, when: is_bulk_carrier}
  - {symbol: other_deadweight, when: is_itemised}
  - {symbol: deadweight, when: is_itemised}
  - {symbol: displacement_from_weights, when: is_itemised}
  - {symbol: displacement_from_form, when: is_itemised}
  - {symbol: displacement_mismatch, when: is_itemised}
