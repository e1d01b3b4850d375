format: 1
id: loads
edition: "1"
title: Made-up loads, to borrow
symbols:
  T: {read: particulars.draught, unit: m}
  head: {formula: "1 [m]", unit: m}
  p:
    title: Sea pressure
    formula: 10 [kN/m^3] * (T + head)
    unit: kN/m^2
    examples:
      - given: {T: 2 m}
        expect: {p: 30 kN/m^2}
report: [p]
