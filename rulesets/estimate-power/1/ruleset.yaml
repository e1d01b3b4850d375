format: 1
id: estimate-power
edition: "1"
title: Estimates of resistance, engine power and electrical load
source: >-
  Holtrop and Mennen's method of 1982, from the teaching script Holtrop_Mennen_Code.py (Ship and Ocean
  Systems Design, 2026) and, for two branches, FreeShip Plus; the paper itself was not read. The efficiency
  chain and ETSIN's electrical balance as Martín Algorta works them in "Buque granelero 25000 DWT" (thesis,
  2015).
notice: >-
  Estimates for early design, not requirements. The resistance is for a clean hull on an even keel, in calm,
  deep water. Its ranges of validity are those commonly quoted, and are unconfirmed.
confidence: repaired
not_covered:
  - Gertler's resistance and the Wageningen B propellers, of which the thesis prints only results
  - Holtrop's revision of 1984
  - air resistance, thruster tunnels and trim
  - the wake and thrust deduction of twin screws
  - starting currents

report:
  - Cb
  - Cp
  - S
  - form_factor
  - {symbol: Fn, for_each: resistance.speeds}
  - {symbol: RF, for_each: resistance.speeds}
  - {symbol: RV, for_each: resistance.speeds}
  - {symbol: RAPP, for_each: resistance.speeds}
  - {symbol: RW, for_each: resistance.speeds}
  - {symbol: RB, for_each: resistance.speeds}
  - {symbol: RTR, for_each: resistance.speeds}
  - {symbol: RA, for_each: resistance.speeds}
  - {symbol: RT, for_each: resistance.speeds}
  - {symbol: PE, for_each: resistance.speeds}
  - {symbol: wake, for_each: resistance.speeds}
  - thrust_deduction
  - {symbol: eta_H, for_each: resistance.speeds}
  - eta_R
  - {symbol: effective_power, for_each: powering.estimates}
  - {symbol: total_efficiency, for_each: powering.estimates}
  - {symbol: brake_power, for_each: powering.estimates}
  - {symbol: mcr, for_each: powering.estimates}
  - {symbol: load, for_each: electrical.balance}
  - {symbol: apparent_power, for_each: electrical.balance}
  - {symbol: sets_running, for_each: electrical.balance, when: 'item.duty != "emergency"'}
  - {symbol: set_loading, for_each: electrical.balance, when: 'item.duty != "emergency"'}
