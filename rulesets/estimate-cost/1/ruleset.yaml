format: 1
id: estimate-cost
edition: "1"
title: Estimate of the cost of building and running a ship
source: >-
  Meizoso's method, as Martín Algorta works it in "Buque granelero 25000 DWT" (thesis, 2015).
notice: >-
  An estimate for early design, not a quotation. Every rate is the vessel file's own, and none is checked.
  Amounts are in the currency named first.
confidence: second-source
not_covered:
  - financing, depreciation and income
  - port tariffs and the price of cargo gear, which are stated
  - the higher price of high-tensile steel, for which the grade factor may reach 1.5 or more

inputs:
  complement.persons: {type: integer, min: 0, title: Everyone on board}
  machinery.power: {unit: kW, positive: true, title: Installed propulsion power}
  cost.currency: {type: text, title: "Currency and year of the results"}
  cost.price_level: {positive: true, title: What one unit of the rates is worth in that currency; 1 if the same}
  cost.price_index: {positive: true, title: "In place of price_level: prices now over prices when the rates were quoted"}
  cost.exchange_rate: {positive: true, title: "In place of price_level: units of the rates' currency to one of the results'"}
  cost.rates.steel_per_tonne: {positive: true, title: Price of ordinary steel}
  cost.rates.labour_per_hour: {positive: true, title: The yard's mean cost of labour}
  cost.rates.machinery_per_kilowatt: {min: 0, title: "Propulsion and auxiliaries, installed"}
  cost.rates.accommodation_per_person: {min: 0, title: "Accommodation, installed"}
  cost.rates.crew_per_person_year: {min: 0, title: Wages and food}
  cost.rates.fuel_per_kilowatt_year: {min: 0, title: Fuel and lubricants}
  cost.steel_mass: {unit: t, positive: true, title: Mass of the steel}
  cost.remaining_equipment_mass:
    {unit: t, min: 0, title: "Equipment other than cargo gear, machinery and accommodation"}
  cost.grade_factor: {positive: true, title: Mean price of the plates and sections over that of ordinary steel}
  cost.scrap_factor: {positive: true, title: Steel bought over steel built in}
  cost.fittings_factor: {positive: true, title: Increase for metal fittings}
  cost.steel_labour: {unit: h/t, positive: true, title: Hours of work to build in a tonne of steel}
  cost.accommodation_factor: {positive: true, title: Standard of the accommodation}
  cost.equipment_factor: {positive: true, title: Cost of a tonne of the remaining equipment over one of built steel}
  cost.cargo_gear: {min: 0, title: "Price of the cargo gear, in the results' currency"}
  cost.yard_expenses: {unit: "%", min: 0, title: "The yard's other expenses, on steel and equipment"}
  cost.profit: {unit: "%", min: 0, title: "The yard's profit, on the cost of construction"}
  cost.owner_expenses: {unit: "%", min: 0, title: "The owner's expenses, on the price"}
  cost.upkeep: {unit: "%", min: 0, title: "Yearly maintenance and repairs, on the investment"}
  cost.insurance: {unit: "%", min: 0, title: "Yearly insurance, on the investment"}
  cost.stores: {unit: "%", min: 0, title: "Yearly stores and sundries, on the investment"}
  cost.ports[]: {title: The ports that she calls at}
  cost.ports[].calls_per_year: {min: 0, title: Calls in a year}
  cost.ports[].dues_per_call: {min: 0, title: "Dues for one call, in the results' currency"}

symbols:
  currency: {title: Currency of every amount, read: cost.currency}
  FC:
    title: Price level of the rates
    stated: cost.price_level
    fallback: true
    formula: cost.price_index / cost.exchange_rate
    confidence: repaired
    note: The thesis prints the fraction upside down, but works it this way.
  steel_tonnes: {formula: "cost.steel_mass / 1 [t]"}
  kilowatts: {formula: "machinery.power / 1 [kW]"}

  material_per_tonne:
    title: Cost of the material for a tonne of steelwork
    formula: cost.grade_factor * cost.scrap_factor * cost.fittings_factor * cost.rates.steel_per_tonne * FC
    scope:
      - require: 1.05 <= cost.grade_factor <= 1.10
        says: The grade factor is outside the method's 1.05 to 1.10 for ordinary steel
      - require: 1.08 <= cost.scrap_factor <= 1.15
        says: The scrap factor is outside the method's 1.08 to 1.15
      - require: 1.03 <= cost.fittings_factor <= 1.10
        says: The fittings factor is outside the method's 1.03 to 1.10
    examples:
      - given: {cost.grade_factor: 1.11, cost.scrap_factor: 1.1, cost.fittings_factor: 1.05,
                cost.rates.steel_per_tonne: 800, FC: 1}
        expect: {material_per_tonne: out-of-scope}
      - given: {cost.grade_factor: 1.07, cost.scrap_factor: 1.16, cost.fittings_factor: 1.05,
                cost.rates.steel_per_tonne: 800, FC: 1}
        expect: {material_per_tonne: out-of-scope}
      - given: {cost.grade_factor: 1.07, cost.scrap_factor: 1.1, cost.fittings_factor: 1.11,
                cost.rates.steel_per_tonne: 800, FC: 1}
        expect: {material_per_tonne: out-of-scope}
  labour_per_tonne:
    title: Cost of the labour for a tonne of steelwork
    formula: cost.steel_labour / 1 [h/t] * cost.rates.labour_per_hour * FC
    scope:
      - require: 20 [h/t] <= cost.steel_labour <= 80 [h/t]
        says: The labour on steel is outside the method's 20 to 80 h/t
  steel_material: {title: "Steel, material", formula: material_per_tonne * steel_tonnes}
  steel_labour: {title: "Steel, labour", formula: labour_per_tonne * steel_tonnes}

  cargo_gear: {title: Cargo gear, read: cost.cargo_gear}
  machinery_cost:
    title: Propulsion and auxiliaries
    formula: cost.rates.machinery_per_kilowatt * FC * kilowatts
    note: The source states no range of power or of ship for this.
  accommodation:
    title: Accommodation
    formula: cost.rates.accommodation_per_person * FC * cost.accommodation_factor * complement.persons
    scope:
      - require: 0.9 <= cost.accommodation_factor <= 1.2
        says: The accommodation factor is outside the method's 0.9 to 1.2
  remaining_equipment:
    title: Remaining equipment
    formula: >-
      cost.equipment_factor * (material_per_tonne + labour_per_tonne) * cost.remaining_equipment_mass / 1 [t]
    scope:
      - require: 1.25 <= cost.equipment_factor <= 1.35
        says: The equipment factor is outside the method's 1.25 to 1.35
  equipment_cost:
    title: All equipment, installed
    formula: cargo_gear + machinery_cost + accommodation + remaining_equipment

  construction:
    title: Cost of construction to the yard
    formula: (steel_material + steel_labour + equipment_cost) * (1 + cost.yard_expenses)
    scope:
      - require: 0.05 <= cost.yard_expenses <= 0.10
        says: The yard's expenses are outside the method's 5 to 10 %
  acquisition:
    title: Price to the owner
    formula: construction * (1 + cost.profit)
    scope:
      - require: 0.05 <= cost.profit <= 0.20
        says: The profit is outside the method's 5 to 20 %
  investment:
    title: The owner's whole investment
    formula: acquisition * (1 + cost.owner_expenses)
    scope:
      - require: 0.20 <= cost.owner_expenses <= 0.25
        says: The owner's expenses are outside the method's 20 to 25 %
    examples:
      - given: {steel_material: 1, steel_labour: 1, equipment_cost: 1, cost.yard_expenses: 10.5 %}
        expect: {construction: out-of-scope}
      - {given: {construction: 1, cost.profit: 21 %}, expect: {acquisition: out-of-scope}}
      - {given: {acquisition: 1, cost.owner_expenses: 26 %}, expect: {investment: out-of-scope}}

  crew_per_year:
    title: Crew
    formula: cost.rates.crew_per_person_year * FC * complement.persons
    note: The source states no range for this. Everyone on board counts as crew.
  fuel_per_year:
    title: Fuel and lubricants
    formula: cost.rates.fuel_per_kilowatt_year * FC * kilowatts
    note: The source states no range of power or of days at sea for this.
  ports_per_year:
    title: Port dues
    formula: sum(p.calls_per_year * p.dues_per_call for p in cost.ports)
  upkeep_per_year:
    title: Maintenance and repairs
    formula: cost.upkeep * investment
    scope:
      - require: 0.015 <= cost.upkeep <= 0.02
        says: The upkeep is outside the method's 1.5 to 2 %
  insurance_per_year:
    title: Insurance
    formula: cost.insurance * investment
    scope:
      - require: 0.01 <= cost.insurance <= 0.015
        says: The insurance is outside the method's 1 to 1.5 %
  stores_per_year:
    title: Stores and sundries
    formula: cost.stores * investment
    scope:
      - require: 0.01 <= cost.stores <= 0.015
        says: The stores are outside the method's 1 to 1.5 %
  operating_per_year:
    title: Cost of running her for a year
    formula: crew_per_year + fuel_per_year + ports_per_year + upkeep_per_year + insurance_per_year + stores_per_year
    examples:
      - title: Every factor at the bottom of its range
        source: a separate script
        given:
          {cost.price_index: 3, cost.exchange_rate: 1.5, cost.steel_mass: 1000 t, machinery.power: 2000 kW,
           complement.persons: 10, cost.grade_factor: 1.05, cost.scrap_factor: 1.08, cost.fittings_factor: 1.03,
           cost.rates.steel_per_tonne: 400, cost.steel_labour: 20 h/t, cost.rates.labour_per_hour: 15,
           cost.cargo_gear: 100000, cost.rates.machinery_per_kilowatt: 250, cost.accommodation_factor: 0.9,
           cost.rates.accommodation_per_person: 30000, cost.equipment_factor: 1.25,
           cost.remaining_equipment_mass: 100 t, cost.yard_expenses: 5 %, cost.profit: 5 %,
           cost.owner_expenses: 20 %, cost.rates.crew_per_person_year: 25000,
           cost.rates.fuel_per_kilowatt_year: 60, cost.upkeep: 1.5 %, cost.insurance: 1 %, cost.stores: 1 %,
           cost.ports: [{calls_per_year: 10, dues_per_call: 2000}, {calls_per_year: 5, dues_per_call: 1000}]}
        expect:
          {steel_material: 934416, steel_labour: 600000, equipment_cost: 1831802,
           investment: 4453506, operating_per_year: 920872.7,
           upkeep_per_year: computed, insurance_per_year: computed, stores_per_year: computed}
      - title: Catalina
        source: the thesis
        given:
          {cost.price_level: 0.00919646, cost.steel_mass: 6027 t, machinery.power: 5500 kW, complement.persons: 23,
           cost.grade_factor: 1.075, cost.scrap_factor: 1.1, cost.fittings_factor: 1.05,
           cost.rates.steel_per_tonne: 85000, cost.steel_labour: 50 h/t, cost.rates.labour_per_hour: 4500,
           cost.cargo_gear: 3700000, cost.rates.machinery_per_kilowatt: 55000, cost.accommodation_factor: 1.1,
           cost.rates.accommodation_per_person: 6250000, cost.equipment_factor: 1.3,
           cost.remaining_equipment_mass: 324 t, cost.yard_expenses: 7.5 %, cost.profit: 12 %,
           cost.owner_expenses: 22 %, cost.upkeep: 1.75 %, cost.insurance: 1.25 %, cost.stores: 1.25 %}
        expect:
          {construction: 29602523, investment: 40448887, upkeep_per_year: computed, insurance_per_year: computed,
           stores_per_year: computed}
      - title: Just above the ranges
        given:
          {FC: 1, cost.steel_labour: 81 h/t, cost.rates.labour_per_hour: 15, cost.accommodation_factor: 1.21,
           cost.rates.accommodation_per_person: 1, complement.persons: 1, investment: 1, cost.upkeep: 2.1 %,
           cost.insurance: 1.6 %, cost.stores: 1.6 %}
        expect:
          {labour_per_tonne: out-of-scope, accommodation: out-of-scope, upkeep_per_year: out-of-scope,
           insurance_per_year: out-of-scope, stores_per_year: out-of-scope}
      - given:
          {material_per_tonne: 1, labour_per_tonne: 1, cost.equipment_factor: 1.36,
           cost.remaining_equipment_mass: 1 t}
        expect: {remaining_equipment: out-of-scope}

report:
  [currency, FC, steel_material, steel_labour, cargo_gear, machinery_cost, accommodation, remaining_equipment,
   equipment_cost, construction, acquisition, investment, crew_per_year, fuel_per_year, ports_per_year,
   upkeep_per_year, insurance_per_year, stores_per_year, operating_per_year]
