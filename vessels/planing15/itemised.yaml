# The final weight list of the boat in vessel.yaml, item by item (A. González Castellano, 2020).
# It stands apart because the thesis's loading conditions use an earlier lightship centre.
format: 1
name: Planing 15, itemised weights
type: motor-craft

lightship: weights/lightship.csv
conditions:
  - {name: lightship, weights: []}
  - {name: loaded, weights: weights/deadweight.csv}
