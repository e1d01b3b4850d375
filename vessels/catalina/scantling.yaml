# Catalina at the timber draught of 11.76 m, the deepest that the thesis loads her to. It sizes her structure
# at 9.7 m all the same.
format: 1
extends: vessel.yaml
name: Catalina at the scantling draught

particulars:
  scantling_draught: 11.76 m
  block_coefficient: 0.851768    # from the displacement below

structure:
  scantling_displacement: 42350.7 t
