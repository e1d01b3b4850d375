format: 1
id: curves
edition: "1"
symbols:
  lever:
    formula: at(item.gz, 15 [deg])
    unit: m
  energy:
    formula: area(item.gz, 0 [deg], 30 [deg])
    unit: m*deg
  top:
    formula: peak_at(item.gz)
    unit: deg
report:
  - {symbol: lever, for_each: conditions}
  - {symbol: energy, for_each: conditions}
  - {symbol: top, for_each: conditions}
