format: 1
chapter: Steel

inputs:
  weight_estimate.upper_deck_depth: {unit: m, positive: true, title: "Depth to the upper deck, if that is above the main deck"}
  weight_estimate.watson_constant: {positive: true, title: "Watson's K: 0.029 to 0.032 for a bulk carrier, 0.035 for a reefer"}
  weight_estimate.hull_numeral: {unit: m2, positive: true, title: "Watson's E of the hull, in place of the calculated one"}
  weight_estimate.erection_numeral: {unit: m2, min: 0, title: "What the erections add to E, in place of `superstructures`"}
  weight_estimate.steel: {unit: t, positive: true, title: "Steel mass to carry forward, in place of the estimate"}

symbols:
  Ds:
    title: Depth to the upper deck
    cases:
      - when: is_seiner or known(weight_estimate.upper_deck_depth)
        formula: weight_estimate.upper_deck_depth
      - formula: D
    unit: m
  K: {read: weight_estimate.watson_constant}
  cb_at_08_depth:
    title: Block coefficient at 0.8 D
    formula: Cb + (1 - Cb) * (0.8 * D - T) / (3 * T)
  E_hull:
    title: Watson's numeral, hull alone
    formula: L * (B + T) + 0.85 * L * (D - T)
    unit: m^2
    stated: weight_estimate.hull_numeral
    confidence: repaired
    note: The bulk carrier thesis prints B + D. The seiner thesis has B + T, which is used.
  E_erections:
    title: What superstructures and houses add to it
    formula: sum(if(s.kind == "deckhouse", 0.75, 0.85) * s.length * s.height for s in superstructures)
    unit: m^2
    stated: weight_estimate.erection_numeral
    fallback: true
  E:
    title: Watson's numeral
    formula: E_hull + E_erections
    unit: m^2
  watson_factor:
    formula: K * (1 + 0.5 * (cb_at_08_depth - 0.7))
    scope:
      - require: suits_watson
        says: Watson's method is given for bulk carriers (K 0.029 to 0.032, E 3000 to 15000) and reefers (K 0.035)
  suits_watson:
    cases:
      - when: is_bulk_carrier
        formula: 0.029 <= K <= 0.032 and 3000 [m^2] <= E <= 15000 [m^2]
      - formula: is_refrigerated and K == 0.035

  steel_osorio:
    title: Steel
    clause: Osorio
    formula: 1000 * (L / 10)^1.376 * (B * Ds / 100)^0.7449 * (0.0542 - 0.0017 * Cb)
    unit: t
    empirical: true
    note: Fitted to ships of Spanish state yards. The source states no range.
  steel_garcia_garces:
    title: Steel, as a reefer
    clause: García Garcés
    formula: 0.0304 * L^1.5 * B * Ds^0.5
    unit: t
    empirical: true
    note: The source states no range of sizes, and borrows the formula for a tuna seiner.
    scope: &reefer
      - require: is_refrigerated
        says: García Garcés's formulas are for reefers
  steel_watson:
    title: Steel
    clause: Watson and Gilfillan
    formula: watson_factor * E^1.36
    unit: t
    empirical: true
  steel_watson_hull:
    title: Of that, the hull
    formula: watson_factor * E_hull^1.36
    unit: t
    empirical: true
  steel_watson_erections:
    title: Of that, the erections
    formula: steel_watson - steel_watson_hull
    unit: t
  suits_meizoso:
    formula: is_bulk_carrier and 75 [m] <= L <= 280 [m]
  steel_meizoso:
    title: Steel
    clause: Meizoso
    formula: 0.02432 * L^1.5 * B * D^0.5
    unit: t
    empirical: true
    scope: &meizoso
      - require: suits_meizoso
        says: Meizoso's steel formulas are for bulk carriers of 75 to 280 m
  steel:
    title: Steel carried forward
    cases:
      - when: is_bulk_carrier
        formula: steel_watson
      - when: is_seiner
        formula: (steel_osorio + steel_garcia_garces + steel_watson) / 3
      - out_of_scope: Only bulk carriers and tuna seiners are estimated item by item
    unit: t
    stated: weight_estimate.steel
    fallback: true
    note: Watson's for a bulk carrier, and the mean of three methods for a tuna seiner.

  steel_lcg_garcia_garces:
    title: LCG of the steel
    clause: García Garcés
    formula: 0.943 * L^0.83
    unit: m
    empirical: true
    scope: *reefer
  steel_lcg_watson:
    title: LCG of the steel, amidships
    formula: L / 2
    unit: m
    note: The seiner thesis's assumption for Watson's method.
  steel_lcg_meizoso:
    title: LCG of the steel
    clause: Meizoso
    formula: 0.48245 * L + 0.117 [m]
    unit: m
    scope: *meizoso
  steel_lcg:
    title: LCG carried forward, their mean
    formula: (steel_lcg_garcia_garces + steel_lcg_watson) / 2
    unit: m
  steel_vcg_garcia_garces:
    title: VCG of the steel
    clause: García Garcés
    formula: 0.918 * Ds^0.86
    unit: m
    empirical: true
    scope: *reefer
  steel_vcg_meizoso:
    title: VCG of the steel
    clause: Meizoso
    formula: 0.41635 * D + 1.7306 [m]
    unit: m
    scope: *meizoso
    examples:
      - title: A 100 m seiner
        given:
          type: fishing
          weight_estimate.kind: tuna-seiner
          L: 100 m
          B: 17 m
          D: 9 m
          T: 6.5 m
          Cb: 0.66
          K: 0.035
          weight_estimate.upper_deck_depth: 11.5 m
          superstructures:
            - {name: poop, kind: poop, length: 30 m, height: 2.5 m}
            - {name: house, kind: deckhouse, length: 12 m, height: 5 m}
        expect:
          suits_watson: true
          E: 2671.25 m2
          steel_osorio: 2078.69 t
          steel_garcia_garces: 1752.554 t
          steel_watson: 1578.781 t
          steel: 1803.342 t
          steel_lcg: 46.55171 m
          steel_vcg_garcia_garces: 7.499682 m
        tolerance: 0.001 %
      - title: A bulk carrier of the same size
        given:
          type: bulk-carrier
          L: 100 m
          B: 17 m
          D: 9 m
          T: 6.5 m
          Cb: 0.66
          K: 0.03
          weight_estimate.erection_numeral: 500 m2
        expect:
          suits_watson: true
          steel_osorio: 1731.774 t
          steel: 1629.697 t
          steel_watson_erections: 350.8274 t
          steel_meizoso: 1240.32 t
          steel_lcg_meizoso: 48.362 m
          steel_vcg_meizoso: 5.47775 m
          steel_garcia_garces: out-of-scope
        tolerance: 0.001 %
      - title: A short bulk carrier
        given: {type: bulk-carrier, L: 76 m, K: 0.033, E: 5000 m2}
        expect: {suits_meizoso: true, suits_watson: false}
      - title: Too large
        given: {type: bulk-carrier, L: 281 m, K: 0.03, E: 15100 m2}
        expect: {steel_lcg_meizoso: out-of-scope, suits_watson: false}
      - title: A tug is not itemised
        given: {type: tug}
        expect: {steel: out-of-scope}

report:
  - {symbol: steel_osorio, when: is_ship}
  - {symbol: steel_garcia_garces, when: is_refrigerated}
  - {symbol: steel_meizoso, when: is_bulk_carrier}
  - {symbol: steel_watson, when: is_bulk_carrier or is_refrigerated or known(K)}
  - {symbol: steel_watson_hull, when: is_bulk_carrier}
  - {symbol: steel_watson_erections, when: is_bulk_carrier}
  - {symbol: steel, when: is_itemised}
  - {symbol: E_hull, when: is_bulk_carrier or is_refrigerated}
  - {symbol: E, when: is_bulk_carrier or is_refrigerated}
  - {symbol: cb_at_08_depth, when: is_bulk_carrier or is_refrigerated}
  - {symbol: steel_lcg_garcia_garces, when: is_refrigerated}
  - {symbol: steel_lcg_watson, when: is_refrigerated}
  - {symbol: steel_lcg, when: is_seiner}
  - {symbol: steel_lcg_meizoso, when: is_bulk_carrier}
  - {symbol: steel_vcg_garcia_garces, when: is_refrigerated}
  - {symbol: steel_vcg_meizoso, when: is_bulk_carrier}
