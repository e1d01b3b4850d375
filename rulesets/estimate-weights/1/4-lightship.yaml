format: 1
chapter: Lightship

inputs:
  weight_estimate.hold_volume: {unit: m3, positive: true, title: Volume of the fish holds}
  weight_estimate.margin: {unit: "%", min: 0, title: "Margin on the estimated mass; the seiner thesis takes 10 %"}
  weight_estimate.centre_margin: {unit: "%", min: 0, title: "Margin on the lightship's LCG and VCG; the thesis takes 5 %"}
  weight_estimate.form: {choices: [full, fine], title: "Form of the hull, for Biles's distribution"}

symbols:
  lightship_first_guess:
    title: Lightship, from the holds alone
    formula: 3.92 * weight_estimate.hold_volume^0.82
    unit: t
    empirical: true
    note: For tuna seiners. The source states no range of sizes.
  lightship_lcg_first_guess:
    title: Its LCG
    formula: 0.48 * L - 4.6 [m]
    unit: m
    note: The source states no range.
  lightship_vcg_first_guess:
    title: Its VCG
    formula: 0.29 * D * (1 + L / 100 [m])^1.91
    unit: m
    note: The source states no range.
  lightship:
    title: Lightship, item by item, without margin
    cases:
      - when: is_bulk_carrier
        formula: bulk_estimated + bulk_makers
      - when: is_seiner
        formula: steel + machinery + outfit
      - out_of_scope: Only bulk carriers and tuna seiners are estimated item by item
    unit: t
  lightship_lcg:
    title: Its LCG
    formula: (steel * steel_lcg + machinery * machinery_lcg + outfit * outfit_lcg) / lightship
    unit: m
  lightship_vcg:
    title: Its VCG
    formula: >-
      (steel * steel_vcg_garcia_garces + machinery * machinery_vcg + outfit * outfit_vcg) / lightship
    unit: m
  suits_margin:
    formula: not is_bulk_carrier or 0.059 <= weight_estimate.margin <= 0.17
  margin:
    title: Margin
    formula: weight_estimate.margin * if(is_bulk_carrier, bulk_estimated, lightship)
    unit: t
    note: A bulk carrier's is on the estimated items alone, and a seiner's on all.
    scope:
      - require: suits_margin
        says: The US Navy's design margins run from 5.9 to 17 %
  lightship_with_margin:
    title: Lightship, with margin
    formula: lightship + margin
    unit: t
  lightship_with_margin_lcg:
    title: LCG, with margin
    formula: lightship_lcg * (1 + weight_estimate.centre_margin)
    unit: m
  lightship_with_margin_vcg:
    title: VCG, with margin
    formula: lightship_vcg * (1 + weight_estimate.centre_margin)
    unit: m
  lightship_with_margin_other:
    title: The same by the other readings
    formula: lightship_with_margin + other_readings * (1 + weight_estimate.margin)
    unit: t
    confidence: unconfirmed

  biles_mean:
    title: Hull steel with margin, over the length overall
    formula: steel_watson_hull * (1 + weight_estimate.margin) / particulars.length_overall
    unit: t/m
    note: It takes Watson's hull, even where weight_estimate.steel is stated.
    scope:
      - {require: suits_margin, says: The US Navy's design margins run from 5.9 to 17 %}
    examples:
      - title: Too wide a margin
        given:
          {type: bulk-carrier, weight_estimate.margin: 18 %, steel_watson_hull: 4000 t,
           particulars.length_overall: 100 m, weight_estimate.form: full}
        expect: {biles_mean: 47.2 t/m, biles_middle: out-of-scope}
  biles_aft:
    title: Hull steel at the aft end
    clause: Biles
    formula: if(weight_estimate.form == "full", 0.706, 0.653) * biles_mean
    unit: t/m
    confidence: repaired
    note: Straight between the ends and the middle third. Which end is which follows the thesis's table.
  biles_middle:
    title: Hull steel in the middle third
    clause: Biles
    formula: if(weight_estimate.form == "full", 1.174, 1.195) * biles_mean
    unit: t/m
    confidence: repaired
    note: Straight between the ends and the middle third. Which end is which follows the thesis's table.
  biles_fore:
    title: Hull steel at the forward end
    clause: Biles
    formula: if(weight_estimate.form == "full", 0.596, 0.566) * biles_mean
    unit: t/m
    confidence: repaired
    note: Straight between the ends and the middle third. Which end is which follows the thesis's table.
    examples:
      - title: A seiner
        given:
          type: fishing
          weight_estimate.kind: tuna-seiner
          L: 100 m
          D: 9 m
          weight_estimate.hold_volume: 3000 m3
          steel: 1000 t
          steel_lcg: 45 m
          steel_vcg_garcia_garces: 7 m
          machinery: 400 t
          machinery_lcg: 15 m
          machinery_vcg: 4 m
          outfit: 600 t
          outfit_lcg: 55 m
          outfit_vcg: 11 m
          other_readings: -50 t
          weight_estimate.margin: 10 %
          weight_estimate.centre_margin: 5 %
        expect:
          lightship_first_guess: 2783.079 t
          lightship_lcg_first_guess: 43.4 m
          lightship_vcg_first_guess: 9.808618 m
          lightship_with_margin: 2200 t
          lightship_with_margin_lcg: 44.1 m
          lightship_with_margin_vcg: 7.98 m
          lightship_with_margin_other: 2145 t
      - title: A full bulk carrier
        given:
          type: bulk-carrier
          bulk_estimated: 5000 t
          bulk_makers: 500 t
          weight_estimate.margin: 6 %
          steel_watson_hull: 4000 t
          particulars.length_overall: 106 m
          weight_estimate.form: full
        expect:
          suits_margin: true
          lightship_with_margin: 5800 t
          biles_aft: 28.24 t/m
          biles_middle: 46.96 t/m
          biles_fore: 23.84 t/m
      - title: A fine one, with too wide a margin
        given: {type: bulk-carrier, weight_estimate.margin: 18 %, biles_mean: 10 t/m, weight_estimate.form: fine}
        expect: {suits_margin: false, biles_aft: 6.53 t/m, biles_middle: 11.95 t/m, biles_fore: 5.66 t/m}
      - title: A tug is not itemised
        given: {type: tug}
        expect: {lightship: out-of-scope}

report:
  - {symbol: lightship_first_guess, when: is_seiner}
  - {symbol: lightship_lcg_first_guess, when: is_seiner}
  - {symbol: lightship_vcg_first_guess, when: is_seiner}
  - {symbol: lightship, when: is_itemised}
  - {symbol: lightship_lcg, when: is_seiner}
  - {symbol: lightship_vcg, when: is_seiner}
  - {symbol: margin, when: is_itemised}
  - {symbol: lightship_with_margin, when: is_itemised}
  - {symbol: lightship_with_margin_other, when: is_seiner}
  - {symbol: lightship_with_margin_lcg, when: is_seiner}
  - {symbol: lightship_with_margin_vcg, when: is_seiner}
  - {symbol: biles_aft, when: is_bulk_carrier}
  - {symbol: biles_middle, when: is_bulk_carrier}
  - {symbol: biles_fore, when: is_bulk_carrier}
