format: 1
chapter: Regression on parent ships

inputs:
  dimension_estimate.length: {unit: m, positive: true, title: "Length of the new design, measured as the parents' is"}
  dimension_estimate.parents[]: {title: Similar ships}
  dimension_estimate.parents[].length: {unit: m, positive: true, title: Its length}
  dimension_estimate.parents[].breadth: {unit: m, positive: true, title: Its breadth}
  dimension_estimate.parents[].draught: {unit: m, positive: true, title: Its draught}
  dimension_estimate.parents[].displacement: {unit: t, positive: true, title: Its displacement}
  dimension_estimate.parents[].power: {unit: kW, positive: true, title: Its propulsion power}

symbols:
  design_length: {title: Length of the new design, read: dimension_estimate.length, unit: m}
  parent_count:
    title: Parent ships
    formula: count(dimension_estimate.parents)
    examples:
      - title: Four boats, fitted by NumPy's polyfit
        given:
          dimension_estimate.length: 14 m
          dimension_estimate.parents:
            - {name: A, length: 10 m, breadth: 3 m, draught: 0.6 m, displacement: 5 t, power: 300 kW}
            - {name: B, length: 12 m, breadth: 3.9 m, draught: 0.9 m, displacement: 9 t, power: 700 kW}
            - {name: C, length: 15 m, breadth: 4.1 m, draught: 0.8 m, displacement: 12 t, power: 650 kW}
            - {name: D, length: 19 m, breadth: 5.2 m, draught: 1.3 m, displacement: 25 t, power: 1400 kW}
        expect:
          is_among_parents: true
          draught_slope: 0.0673913
          draught_intercept: -0.04347826 m
          draught_r2: 0.8035117
          regression_draught: 0.9 m
          draught_is_positive: true
          length_on_draught_slope: 11.92308
          length_on_draught_intercept: 3.269231 m
          regression_draught_inverted: 0.9 m
          has_draught: true
          breadth_slope: 0.223913
          breadth_intercept: 0.9152174 m
          breadth_r2: 0.9413487
          regression_breadth: 4.05 m
          breadth_is_positive: true
          length_on_breadth_slope: 4.204082
          length_on_breadth_intercept: -3.026531 m
          regression_breadth_inverted: 4.05 m
          has_breadth: true
          displacement_slope: 2.152174 t/m
          displacement_intercept: -17.38043 t
          displacement_r2: 0.9480099
          regression_displacement: 12.75 t
          displacement_is_positive: true
          has_displacement: true
          power_slope: 109.7826 kW/m
          power_intercept: -774.4565 kW
          power_r2: 0.8705039
          regression_power: 762.5 kW
          power_is_positive: true
          has_power: true
      - title: Longer than any parent
        given:
          dimension_estimate.length: 19.1 m
          dimension_estimate.parents:
            - {name: B, length: 12 m, breadth: 3.9 m, draught: 0.9 m, displacement: 9 t, power: 700 kW}
            - {name: C, length: 15 m, breadth: 4.1 m, draught: 0.8 m, displacement: 12 t, power: 650 kW}
            - {name: D, length: 19 m, breadth: 5.2 m, draught: 1.3 m, displacement: 25 t, power: 1400 kW}
        expect: {has_enough_parents: true, regression_breadth: out-of-scope, regression_power: out-of-scope}
      - title: The direct line stays above zero, and the inverted one does not
        given:
          dimension_estimate.length: 10 m
          dimension_estimate.parents:
            - {name: A, length: 10 m, breadth: 1 m, draught: 0.25 m}
            - {name: B, length: 12 m, breadth: 1 m, draught: 0.25 m}
            - {name: C, length: 14 m, breadth: 2.6 m, draught: 0.65 m}
            - {name: D, length: 16 m, breadth: 5.8 m, draught: 1.45 m}
        expect:
          regression_draught: computed
          regression_breadth: computed
          draught_inverted: -0.07 m
          breadth_inverted: -0.28 m
          regression_draught_inverted: out-of-scope
          regression_breadth_inverted: out-of-scope
      - title: Two boats that are alike
        given:
          dimension_estimate.parents:
            - {name: A, length: 10 m, breadth: 3 m, draught: 0.6 m, displacement: 5 t, power: 300 kW}
            - {name: B, length: 10 m, breadth: 3 m, draught: 0.6 m, displacement: 5 t, power: 300 kW}
        expect:
          has_enough_parents: false
          length_squares: out-of-scope
          breadth_squares: out-of-scope
          draught_squares: out-of-scope
          displacement_squares: out-of-scope
          power_squares: out-of-scope
      - title: A fit that is just close enough
        given: {breadth_r2: 0.61, draught_r2: 0.61, displacement_r2: 0.61, power_r2: 0.61}
        expect: {breadth_fits: true, draught_fits: true, displacement_fits: true, power_fits: true}
  shortest_parent:
    title: Shortest parent
    formula: min(p.length for p in dimension_estimate.parents)
    unit: m
  longest_parent:
    title: Longest parent
    formula: max(p.length for p in dimension_estimate.parents)
    unit: m
  has_enough_parents:
    formula: parent_count > 2
  is_among_parents:
    formula: shortest_parent <= design_length <= longest_parent
  length_mean:
    formula: mean(p.length for p in dimension_estimate.parents)
    unit: m
  length_squares:
    title: Sum of squares about the mean
    unit: m^2
    cases:
      - when: longest_parent > shortest_parent
        formula: sum((p.length - length_mean)^2 for p in dimension_estimate.parents)
      - out_of_scope: The parents are all of one length, so no line can be fitted

  draught_mean:
    formula: mean(p.draught for p in dimension_estimate.parents)
    unit: m
  draught_squares:
    title: Sum of squares about the mean
    unit: m^2
    cases:
      - when: max(p.draught for p in dimension_estimate.parents) > min(p.draught for p in dimension_estimate.parents)
        formula: sum((p.draught - draught_mean)^2 for p in dimension_estimate.parents)
      - out_of_scope: The parents are all of one draught, so it shows no trend
  draught_products:
    title: Sum of products about the means
    formula: sum((p.length - length_mean) * (p.draught - draught_mean) for p in dimension_estimate.parents)
    unit: m^2
  draught_slope:
    title: Slope of draught on length
    formula: draught_products / length_squares
  draught_intercept:
    title: Its intercept
    formula: draught_mean - draught_slope * length_mean
    unit: m
  draught_r2:
    title: Its R²
    formula: draught_products^2 / (length_squares * draught_squares)
  draught_fits:
    formula: draught_r2 > 0.6
  draught_on_line:
    formula: draught_slope * design_length + draught_intercept
    unit: m
  draught_is_positive:
    formula: draught_on_line > 0
  regression_draught:
    title: Draught from the parents
    formula: draught_on_line
    unit: m
    scope:
      - &enough {require: has_enough_parents, says: A regression needs at least three parents}
      - &among {require: is_among_parents, says: The design's length is outside the range of the parents}
      - {require: draught_fits, says: "The parents' draught follows their length too loosely: R² is 0.6 or less"}
      - {require: draught_is_positive, says: The line gives no positive draught at this length}
  length_on_draught_slope:
    title: Slope of length on draught
    formula: draught_products / draught_squares
  length_on_draught_intercept:
    title: Its intercept
    formula: length_mean - length_on_draught_slope * draught_mean
    unit: m
  draught_inverted:
    formula: (design_length - length_on_draught_intercept) / length_on_draught_slope
    unit: m
  draught_inverted_is_positive:
    formula: draught_inverted > 0
  regression_draught_inverted:
    title: Draught from that line, inverted
    formula: draught_inverted
    unit: m
    note: The thesis's way. It lies farther from the parents' mean than the direct estimate.
    scope:
      - *enough
      - *among
      - {require: draught_fits, says: "The parents' draught follows their length too loosely: R² is 0.6 or less"}
      - {require: draught_inverted_is_positive, says: The line gives no positive draught at this length}
  has_draught:
    formula: known(parent_count) and any(known(p.draught) for p in dimension_estimate.parents)

  breadth_mean:
    formula: mean(p.breadth for p in dimension_estimate.parents)
    unit: m
  breadth_squares:
    title: Sum of squares about the mean
    unit: m^2
    cases:
      - when: max(p.breadth for p in dimension_estimate.parents) > min(p.breadth for p in dimension_estimate.parents)
        formula: sum((p.breadth - breadth_mean)^2 for p in dimension_estimate.parents)
      - out_of_scope: The parents are all of one breadth, so it shows no trend
  breadth_products:
    title: Sum of products about the means
    formula: sum((p.length - length_mean) * (p.breadth - breadth_mean) for p in dimension_estimate.parents)
    unit: m^2
  breadth_slope:
    title: Slope of breadth on length
    formula: breadth_products / length_squares
  breadth_intercept:
    title: Its intercept
    formula: breadth_mean - breadth_slope * length_mean
    unit: m
  breadth_r2:
    title: Its R²
    formula: breadth_products^2 / (length_squares * breadth_squares)
  breadth_fits:
    formula: breadth_r2 > 0.6
  breadth_on_line:
    formula: breadth_slope * design_length + breadth_intercept
    unit: m
  breadth_is_positive:
    formula: breadth_on_line > 0
  regression_breadth:
    title: Breadth from the parents
    formula: breadth_on_line
    unit: m
    scope:
      - *enough
      - *among
      - {require: breadth_fits, says: "The parents' breadth follows their length too loosely: R² is 0.6 or less"}
      - {require: breadth_is_positive, says: The line gives no positive breadth at this length}
  length_on_breadth_slope:
    title: Slope of length on breadth
    formula: breadth_products / breadth_squares
  length_on_breadth_intercept:
    title: Its intercept
    formula: length_mean - length_on_breadth_slope * breadth_mean
    unit: m
  breadth_inverted:
    formula: (design_length - length_on_breadth_intercept) / length_on_breadth_slope
    unit: m
  breadth_inverted_is_positive:
    formula: breadth_inverted > 0
  regression_breadth_inverted:
    title: Breadth from that line, inverted
    formula: breadth_inverted
    unit: m
    note: The thesis's way. It lies farther from the parents' mean than the direct estimate.
    scope:
      - *enough
      - *among
      - {require: breadth_fits, says: "The parents' breadth follows their length too loosely: R² is 0.6 or less"}
      - {require: breadth_inverted_is_positive, says: The line gives no positive breadth at this length}
  has_breadth:
    formula: known(parent_count) and any(known(p.breadth) for p in dimension_estimate.parents)

  displacement_mean:
    formula: mean(p.displacement for p in dimension_estimate.parents)
    unit: t
  displacement_squares:
    title: Sum of squares about the mean
    unit: t^2
    cases:
      - when: max(p.displacement for p in dimension_estimate.parents) > min(p.displacement for p in dimension_estimate.parents)
        formula: sum((p.displacement - displacement_mean)^2 for p in dimension_estimate.parents)
      - out_of_scope: The parents are all of one displacement, so it shows no trend
  displacement_products:
    title: Sum of products about the means
    formula: sum((p.length - length_mean) * (p.displacement - displacement_mean) for p in dimension_estimate.parents)
    unit: t*m
  displacement_slope:
    title: Slope of displacement on length
    formula: displacement_products / length_squares
    unit: t/m
  displacement_intercept:
    title: Its intercept
    formula: displacement_mean - displacement_slope * length_mean
    unit: t
  displacement_r2:
    title: Its R²
    formula: displacement_products^2 / (length_squares * displacement_squares)
  displacement_fits:
    formula: displacement_r2 > 0.6
  displacement_on_line:
    formula: displacement_slope * design_length + displacement_intercept
    unit: t
  displacement_is_positive:
    formula: displacement_on_line > 0
  regression_displacement:
    title: Displacement from the parents
    formula: displacement_on_line
    unit: t
    scope:
      - *enough
      - *among
      - {require: displacement_fits, says: "The parents' displacement follows their length too loosely: R² is 0.6 or less"}
      - {require: displacement_is_positive, says: The line gives no positive displacement at this length}
  has_displacement:
    formula: known(parent_count) and any(known(p.displacement) for p in dimension_estimate.parents)

  power_mean:
    formula: mean(p.power for p in dimension_estimate.parents)
    unit: kW
  power_squares:
    title: Sum of squares about the mean
    unit: kW^2
    cases:
      - when: max(p.power for p in dimension_estimate.parents) > min(p.power for p in dimension_estimate.parents)
        formula: sum((p.power - power_mean)^2 for p in dimension_estimate.parents)
      - out_of_scope: The parents are all of one power, so it shows no trend
  power_products:
    title: Sum of products about the means
    formula: sum((p.length - length_mean) * (p.power - power_mean) for p in dimension_estimate.parents)
    unit: kW*m
  power_slope:
    title: Slope of power on length
    formula: power_products / length_squares
    unit: kW/m
  power_intercept:
    title: Its intercept
    formula: power_mean - power_slope * length_mean
    unit: kW
  power_r2:
    title: Its R²
    formula: power_products^2 / (length_squares * power_squares)
  power_fits:
    formula: power_r2 > 0.6
  power_on_line:
    formula: power_slope * design_length + power_intercept
    unit: kW
  power_is_positive:
    formula: power_on_line > 0
  regression_power:
    title: Power from the parents
    formula: power_on_line
    unit: kW
    scope:
      - *enough
      - *among
      - {require: power_fits, says: "The parents' power follows their length too loosely: R² is 0.6 or less"}
      - {require: power_is_positive, says: The line gives no positive power at this length}
  has_power:
    formula: known(parent_count) and any(known(p.power) for p in dimension_estimate.parents)

report:
  - {symbol: parent_count, when: known(parent_count)}
  - {symbol: shortest_parent, when: known(parent_count)}
  - {symbol: longest_parent, when: known(parent_count)}
  - {symbol: design_length, when: known(parent_count)}
  - {symbol: draught_slope, when: has_draught}
  - {symbol: draught_intercept, when: has_draught}
  - {symbol: draught_r2, when: has_draught}
  - {symbol: regression_draught, when: has_draught}
  - {symbol: length_on_draught_slope, when: has_draught}
  - {symbol: length_on_draught_intercept, when: has_draught}
  - {symbol: regression_draught_inverted, when: has_draught}
  - {symbol: breadth_slope, when: has_breadth}
  - {symbol: breadth_intercept, when: has_breadth}
  - {symbol: breadth_r2, when: has_breadth}
  - {symbol: regression_breadth, when: has_breadth}
  - {symbol: length_on_breadth_slope, when: has_breadth}
  - {symbol: length_on_breadth_intercept, when: has_breadth}
  - {symbol: regression_breadth_inverted, when: has_breadth}
  - {symbol: displacement_slope, when: has_displacement}
  - {symbol: displacement_intercept, when: has_displacement}
  - {symbol: displacement_r2, when: has_displacement}
  - {symbol: regression_displacement, when: has_displacement}
  - {symbol: power_slope, when: has_power}
  - {symbol: power_intercept, when: has_power}
  - {symbol: power_r2, when: has_power}
  - {symbol: regression_power, when: has_power}
