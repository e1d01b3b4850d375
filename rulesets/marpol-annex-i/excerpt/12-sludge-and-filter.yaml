chapter: Sludge and oily water

inputs:
  machinery.power: {unit: kW, positive: true, title: Installed propulsion power}
  oil.daily_fuel: {unit: m3/day, positive: true, title: "Fuel burnt in a day, in place of the estimate from power"}
  oil.specific_consumption: {unit: g/(kW*h), positive: true, title: Specific fuel consumption}
  oil.fuel_density: {unit: t/m3, positive: true, title: Density of the fuel}
  oil.purified_heavy_fuel: {type: boolean, title: Heavy fuel is purified on board}
  oil.sludge_factor: {positive: true, title: "K1 for any other fuel, from the flag or the society"}
  oil.sludge_period: {unit: day, positive: true, title: Longest time between discharges of sludge}
  oil.sludge_tank_volume: {unit: m3, min: 0, title: Volume of the sludge tanks}
  oil.ballast_in_fuel_tanks: {type: boolean, title: Fuel tanks carry ballast}

symbols:
  from_400_gross: {formula: GT >= 400}
  daily_fuel:
    title: Fuel burnt in a day
    stated: oil.daily_fuel
    fallback: true
    cases:
      - formula: machinery.power * oil.specific_consumption / oil.fuel_density
        title: The thesis's estimate from the propulsion power
        confidence: unconfirmed
    unit: m^3/day
    confidence: rule-text
    note: The estimate leaves out generators and boilers.
  K1:
    title: Sludge for each unit of fuel
    clause: ABS 4-6-4/5.7.3
    confidence: rule-text
    cases:
      - {when: oil.purified_heavy_fuel, formula: 0.015}
      - formula: oil.sludge_factor
  sludge_volume:
    title: Least volume of the sludge tanks
    clause: ABS 4-6-4/5.7.3
    formula: K1 * daily_fuel * oil.sludge_period
    unit: m^3
    confidence: rule-text

rules:
  - id: sludge-tank
    clause: ABS 4-6-4/5.7.3
    title: Volume of the sludge tanks
    when: from_400_gross
    require: oil.sludge_tank_volume >= sludge_volume
    examples:
      - given:
          GT: 400
          machinery.power: 5500 kW
          oil: {specific_consumption: 175 g/(kW*h), fuel_density: 1.01 t/m3, purified_heavy_fuel: true,
            sludge_period: 30 day, sludge_tank_volume: 12 m3}
        expect: {required: 10.2921 m3}
        status: pass
        source: Catalina
      - given:
          GT: 900
          oil: {daily_fuel: 4 m3/day, purified_heavy_fuel: false, sludge_factor: 0.01, sludge_period: 20 day,
            sludge_tank_volume: 0.5 m3}
        expect: {required: 0.8 m3}
        status: fail
      - {given: {GT: 399}, status: not-applicable}
  - id: oil-filter
    clause: Reg. 14
    title: Approved filtering equipment keeps the effluent within 15 ppm
    when: from_400_gross
    survey: true
  - id: oil-filter-alarm
    clause: Reg. 14
    title: An alarm and an automatic stop act above 15 ppm
    when: GT >= 10000 or (from_400_gross and oil.ballast_in_fuel_tanks)
    survey: true
    note: Under 10,000 gross tonnage they are not needed if the ballast of fuel tanks is never discharged at sea.
    examples:
      - {given: {GT: 10000, oil.ballast_in_fuel_tanks: false}, status: survey}
      - {given: {GT: 9999, oil.ballast_in_fuel_tanks: false}, status: not-applicable}
      - {given: {GT: 9999, oil.ballast_in_fuel_tanks: true}, status: survey}

report:
  - {symbol: sludge_volume, when: from_400_gross}
