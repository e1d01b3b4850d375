chapter: Regulation 12A, fuel tank protection

inputs:
  oil.ship_delivered: {type: date, title: The day the ship was delivered}
  oil.outflow_alternative: {type: boolean, default: false, title: An outflow calculation replaces the clearances}
  oil.fuel_tanks[]: {title: Every fuel tank}
  oil.fuel_tanks[].volume: {unit: m3, positive: true, title: Its volume when full}
  oil.fuel_tanks[].bottom_clearance: {unit: m, min: 0, title: Its least height above the bottom shell}
  oil.fuel_tanks[].side_clearance: {unit: m, min: 0, title: Its least distance from the side shell}

symbols:
  capacity: {title: Capacity of the tank at 98 %, formula: 0.98 * item.volume, unit: m^3}
  small: {title: A small tank, formula: "capacity <= 30 [m^3]"}
  C:
    title: Capacity of all fuel tanks
    unit: m^3
    cases:
      - when: count(oil.fuel_tanks) > 0
        formula: sum(capacity(t) for t in oil.fuel_tanks)
      - out_of_scope: No fuel tank is listed
    examples:
      - {given: {oil.fuel_tanks: [{volume: 100 m3}, {volume: 50 m3}]}, expect: {C: 147 m3}}
      - {given: {oil.fuel_tanks: []}, expect: {C: out-of-scope}}
  new_ship:
    title: Delivered from August 2010, or undated
    clause: Reg. 12A
    formula: not known(oil.ship_delivered) or oil.ship_delivered >= "2010-08-01"
    doubt:
      says: As recalled, a contract from August 2007, or else a keel from February 2008, also makes a ship new.
      formula: >-
        not known(oil.ship_delivered) or oil.ship_delivered >= "2010-08-01"
        or if(known(contract_date), contract_date >= "2007-08-01", not known(keel_laid) or keel_laid >= "2008-02-01")
    examples:
      - {given: {oil.ship_delivered: 2010-07-31}, expect: {new_ship: false}}
      - {given: {oil.ship_delivered: 2011-01-01}, expect: {new_ship: true}}
      - {given: {oil.ship_delivered: 2010-07-31, contract_date: 2008-01-01}, safer: true, expect: {new_ship: true}}
      - {given: {oil.ship_delivered: 2010-07-31, keel_laid: 2008-01-01}, safer: true, expect: {new_ship: false}}
  protected:
    title: The ship's fuel tanks must be protected
    clause: Reg. 12A
    formula: new_ship and C >= 600 [m^3]
    examples:
      - {given: {C: 600 m3}, expect: {protected: true}}
      - {given: {C: 599 m3}, expect: {protected: false}}
  small_capacity:
    title: Capacity of the small tanks together
    formula: sum(capacity(t) for t in oil.fuel_tanks if small(t))
    unit: m^3
    examples:
      - {given: {oil.fuel_tanks: [{volume: 30.6 m3}, {volume: 31 m3}]}, expect: {small_capacity: 29.988 m3}}
  exempt:
    title: The tank is small, and so is the total of such tanks
    clause: Reg. 12A
    formula: small and small_capacity <= 600 [m^3]
    examples:
      - {given: {item.volume: 10 m3, small_capacity: 600 m3}, expect: {exempt: true}}
      - {given: {item.volume: 10 m3, small_capacity: 601 m3}, expect: {exempt: false}}
  bottom_clearance_min:
    title: Least height above the bottom shell
    clause: Reg. 12A
    formula: clamp(B / 20, 0.76 [m], 2 [m])
    unit: m
    examples:
      - {given: {B: 12 m}, expect: {bottom_clearance_min: 0.76 m}}
      - {given: {B: 45 m}, expect: {bottom_clearance_min: 2 m}}
  side_clearance_min:
    title: Least distance from the side shell
    clause: Reg. 12A
    unit: m
    empirical: true
    cases:
      - when: C < 5000
        formula: max(0.4 + 2.4 * C / 20000, if(capacity < 500, 0.76, 1))
      - formula: clamp(0.5 + C / 20000, 1, 2)
    examples:
      - {given: {C: 4500 m3, capacity: 499 m3}, expect: {side_clearance_min: 0.94 m}}
      - {given: {C: 1000 m3, capacity: 499 m3}, expect: {side_clearance_min: 0.76 m}}
      - {given: {C: 1000 m3, capacity: 500 m3}, expect: {side_clearance_min: 1 m}}
      - {given: {C: 5400 m3, capacity: 499 m3}, expect: {side_clearance_min: 1 m}}
      - {given: {C: 14000 m3}, expect: {side_clearance_min: 1.2 m}}
      - {given: {C: 40000 m3}, expect: {side_clearance_min: 2 m}}

rules:
  - id: fuel-tank-bottom
    clause: Reg. 12A
    title: A fuel tank stands clear of the bottom
    for_each: oil.fuel_tanks
    when: protected and not oil.outflow_alternative and not exempt
    require: item.bottom_clearance >= bottom_clearance_min
    examples:
      - given: {C: 1200 m3, B: 25.7 m, item.volume: 245.5 m3, item.bottom_clearance: 0 m}
        expect: {required: 1.285 m}
        status: fail
  - id: fuel-tank-side
    clause: Reg. 12A
    title: A fuel tank stands clear of the side
    for_each: oil.fuel_tanks
    when: protected and not oil.outflow_alternative and not exempt
    require: item.side_clearance >= side_clearance_min
    examples:
      - {given: {C: 1200 m3, item.volume: 245.5 m3, item.side_clearance: 0.8 m}, status: pass}
  - id: fuel-tank-size
    clause: Reg. 12A
    title: Capacity of the largest fuel tank
    when: protected
    require: max(capacity(t) for t in oil.fuel_tanks) <= 2500 [m^3]
    examples:
      - {given: {oil.fuel_tanks: [{volume: 2600 m3}]}, expect: {actual: 2548 m3, required: 2500 m3}, status: fail}
  - id: fuel-outflow
    clause: Reg. 12A
    title: Outflow calculation in place of the clearances
    when: protected and oil.outflow_alternative
    out_of_scope: The outflow calculation is not encoded
    examples:
      - {given: {C: 1200 m3, oil.outflow_alternative: true}, status: out-of-scope}

report: [C, {symbol: bottom_clearance_min, when: protected}]
