format: 1
id: yard-book
edition: "2020"
extends: yard-book@2000
in_force_from: 2020-01-01
symbols:
  margin: {formula: "1 [mm]"}
rules:
  - {id: paint, remove: true}
  - {id: plating, tolerance: null}
