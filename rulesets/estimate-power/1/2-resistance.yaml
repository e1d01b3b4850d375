chapter: Resistance, after Holtrop and Mennen

inputs:
  resistance.speeds[]: {title: The speeds to work out}
  resistance.speeds[].speed: {unit: kn, positive: true, title: Speed through the water}
  resistance.appendage_area: {unit: m2, min: 0, title: Wetted area of the appendages}
  resistance.appendage_factor: {min: 1, title: "Their form factor 1 + k2, as a mean by area"}

symbols:
  V: {read: item.speed, unit: m/s}
  Sapp: {read: resistance.appendage_area, unit: m^2}
  Fn:
    title: Froude number
    formula: V / sqrt(g * L)
    note: In 1984 Holtrop wrote that these formulas were often wrong above 0.5. Every family ends below that.
    scope:
      - require: V / sqrt(g * L) <= lookup(ranges, family, "Fn_max")
        says: The Froude number is above Holtrop and Mennen's range for this family of ships
    examples:
      - {given: {type: tanker, L: 100 m, V: 7.5 m/s}, for_each: resistance.speeds, expect: {Fn: 0.2394975}}
      - {given: {type: tanker, L: 100 m, V: 7.6 m/s}, for_each: resistance.speeds, expect: {Fn: out-of-scope}}
  q: {title: Dynamic pressure, formula: rho * V^2 / 2, unit: kN/m^2}
  CF:
    title: Friction coefficient
    formula: 0.075 / (log10(V * L / nu) - 2)^2
  RF: {title: Friction of a flat plate, formula: q * S * CF, unit: kN}
  RV: {title: Viscous resistance of the hull, formula: RF * form_factor, unit: kN}
  weighted_appendages:
    title: Area of the appendages times their form factor
    formula: if(Sapp > 0, Sapp * resistance.appendage_factor, 0)
    unit: m^2
  RAPP: {title: Resistance of the appendages, formula: q * weighted_appendages * CF, unit: kN}

  c7:
    cases:
      - {when: B / L < 0.11, formula: 0.229577 * (B / L)^(1 / 3)}
      - {when: B / L <= 0.25, formula: B / L}
      - formula: 0.5 - 0.0625 * L / B
    examples:
      - {given: {L: 100 m, B: 10.5 m}, expect: {c7: 0.1083074}}
      - {given: {L: 100 m, B: 11.5 m}, expect: {c7: 0.115}}
      - {given: {L: 100 m, B: 27 m}, expect: {c7: 0.2685185}}
  iE:
    title: Half angle of entrance, as a number of degrees
    formula: >-
      1 + 89 * exp(-(L / B)^0.80856 * (1 - Cwp)^0.30484 * (1 - Cp - 0.0225 * lcb)^0.6367
      * (LR / B)^0.34574 * (100 * vol / L^3)^0.16302)
  c1:
    formula: 2223105 * c7^3.78613 * (T / B)^1.07961 * (90 - iE)^(-1.37565)
  c3:
    cases:
      - {when: ABT > 0, formula: 0.56 * ABT^1.5 / (B * T * (0.31 * sqrt(ABT) + T - hB))}
      - {title: no bulb, formula: 0}
  c2: {title: The bulb's effect on the waves, formula: exp(-1.89 * sqrt(c3))}
  c5:
    title: The transom's effect on the waves
    formula: 1 - 0.8 * AT / (B * T * Cm)
    scope:
      - {require: AT <= B * T * Cm, says: The immersed transom is larger than the midship section}
    examples:
      - {given: {AT: 35 m2, B: 10 m, T: 4 m, Cm: 0.9}, expect: {c5: computed}}
      - {given: {AT: 50 m2, B: 10 m, T: 4 m, Cm: 0.9}, expect: {c5: out-of-scope}}
  c16:
    cases:
      - {when: Cp < 0.8, formula: 8.07981 * Cp - 13.8673 * Cp^2 + 6.984388 * Cp^3}
      - formula: 1.73014 - 0.7067 * Cp
  slenderness: {formula: (L^3 / vol)^(1 / 3)}
  m1:
    formula: 0.0140407 * L / T - 1.75254 / slenderness - 4.79323 * B / L - c16
  c15:
    cases:
      - {when: L^3 / vol < 512, formula: -1.69385}
      - {when: L^3 / vol > 1727, formula: 0}
      - formula: -1.69385 + (slenderness - 8) / 2.36
    examples:
      - {given: {L: 100 m, vol: 1850 m3}, expect: {c15: -1.631999}}
      - {given: {L: 100 m, vol: 550 m3}, expect: {c15: 0}}
  m2: {formula: c15 * Cp^2 * exp(-0.1 / Fn^2)}
  lam:
    cases:
      - {when: L / B < 12, formula: 1.446 * Cp - 0.03 * L / B}
      - formula: 1.446 * Cp - 0.36
    examples:
      - {given: {L: 125 m, B: 10 m, Cp: 0.6}, expect: {lam: 0.5076}}
  RW:
    title: Wave resistance
    formula: c1 * c2 * c5 * vol * rho * g * exp(m1 * Fn^(-0.9) + m2 * cos(lam / Fn^2 * 1 [rad]))
    unit: kN

  bow_emergence: {formula: 0.56 * sqrt(ABT) / (T - 1.5 * hB)}
  Fi:
    title: Froude number on the bulb's immersion
    formula: V / sqrt(g * (T - hB - 0.25 * sqrt(ABT)) + 0.15 * V^2)
  RB:
    title: Resistance of the bulb
    unit: kN
    cases:
      - {when: ABT > 0, formula: 0.11 * exp(-3 / bow_emergence^2) * Fi^3 * ABT^1.5 * rho * g / (1 + Fi^2)}
      - {title: no bulb, formula: 0}
  FT:
    title: Froude number on the transom's immersion
    formula: V / sqrt(2 * g * AT / (B + B * Cwp))
  RTR:
    title: Resistance of the transom
    unit: kN
    cases:
      - {when: AT > 0 and FT < 5, formula: 0.2 * q * AT * (1 - 0.2 * FT)}
      - {title: dry transom, formula: 0}
  CA:
    title: Correlation allowance
    formula: 0.006 * (L + 100)^(-0.16) - 0.00205 + 0.003 * sqrt(L / 7.5) * Cb^4 * c2 * (0.04 - min(T / L, 0.04))
    empirical: true
  RA: {title: Correlation of model and ship, formula: q * S * CA, unit: kN}

  RT:
    title: Total resistance
    formula: RV + RAPP + RW + RB + RTR + RA
    unit: kN
    examples:
      - title: The 205 m test ship
        source: the teaching script's results
        for_each: resistance.speeds
        given:
          {type: cargo, L: 205 m, B: 32 m, T: 10 m, vol: 37500 m3, resistance.lcb: -0.75 %, Cm: 0.98, Cwp: 0.75,
           ABT: 20 m2, hB: 4 m, AT: 16 m2, Sapp: 50 m2, resistance.appendage_factor: 1.5, Cst: 10,
           item.speed: 25 kn, rho: 1025 kg/m3, nu: 1.1883e-6 m2/s}
        expect: {form_factor: 1.156, RF: 869.6 kN, RW: 557.0 kN, RT: 1792 kN, RTR: 0 kN}
      - title: The same ship, with a propeller
        source: a separate script
        for_each: resistance.speeds
        given:
          {type: cargo, L: 205 m, B: 32 m, T: 10 m, vol: 37500 m3, resistance.lcb: -0.75 %, Cm: 0.98, Cwp: 0.75,
           ABT: 20 m2, hB: 4 m, AT: 16 m2, Sapp: 50 m2, resistance.appendage_factor: 1.5, Cst: 10,
           item.speed: 25 kn, rho: 1025 kg/m3, nu: 1.1883e-6 m2/s, Dp: 8 m, propeller.area_ratio: 0.74}
        expect:
          {S: 7381.449 m2, form_factor: 1.156444, RW: 556.9525 kN, RT: 1792.1 kN, wake: 0.2581415,
           thrust_deduction: 0.1746579, eta_R: 0.9930387}
        tolerance: 0.001 %
      - title: Catalina
        source: a separate script
        for_each: resistance.speeds
        given:
          {type: bulk-carrier, L: 163.79 m, B: 25.7 m, T: 9.7 m, vol: 33079 m3, resistance.lcb: 1.938 %,
           Cm: 0.9989, Cwp: 0.9034, ABT: 38.7 m2, hB: 4.36 m, AT: 4.88 m2, resistance.wetted_area: 6540.51 m2,
           Sapp: 49.77 m2, resistance.appendage_factor: 1.4, Cst: 0, item.speed: 13 kn, rho: 1025 kg/m3,
           nu: 1.1883e-6 m2/s, Dp: 5.402 m}
        expect:
          {RAPP: 2.469544 kN, RW: 30.78547 kN, RB: 11.50799 kN, RTR: 0.9794345 kN, RT: 410.8863 kN,
           PE: 2747.916 kW, eta_H: 1.361379}
        tolerance: 0.001 %
      - title: A shallow hull with no bulb, transom or appendages
        source: a separate script
        for_each: resistance.speeds
        given:
          {type: cargo, L: 100 m, B: 14 m, T: 3.6 m, vol: 3000 m3, resistance.lcb: 0 %, Cm: 0.95, Cwp: 0.75,
           ABT: 0 m2, AT: 0 m2, Sapp: 0 m2, Cst: 0, item.speed: 15 kn, rho: 1025 kg/m3, nu: 1.1883e-6 m2/s}
        expect: {RB: 0 kN, RA: 23.48298 kN, RT: 133.5812 kN}
        tolerance: 0.001 %
  PE: {title: Effective power, formula: RT * V, unit: kW}
