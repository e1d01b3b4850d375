# No hull and few particulars; its stability is stated.
format: 1
name: Launch
type: workboat
particulars: {rule_length: 30 ft, breadth: 3 m}
conditions:
  - name: light
    gm: 0.6 m
    gz: gz.csv
