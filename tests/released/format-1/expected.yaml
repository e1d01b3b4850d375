# A result is [status, actual, required], and is named "rule, subject". Figures are closed forms:
#   p = 10 (5 + 1.4) = 64 kN/m²; the bottom needs 2 · 0.5 · √64 + 1 = 9 mm, and 1 mm more from 2020
#   the deck needs 6 + (8 - 6) / 2 = 7 mm; the line load is 100 · 2 · 1.25 = 250 kN; 30 tf = 294.1995 kN
#   KG = (4100 · 4.5 + 5740 · 7 + 410 · 0.5) / 10250 = 5.74 m; free surface = 20⁴ / 12 / 10000 m
#   GM = 2.5 + 20² / 60 - 5.74 - 4 / 3 = 2.093333 m
- run: check vessels/barge.yaml -r rulesets/house.yaml -r rulesets/upright.yaml
  exit: 0
  report: reports/check.json
  results:
    plating, bottom: [pass, 10.5 mm, 9 mm]
    plating, deck: [accepted, 6.35 mm, 7 mm]
    bar, bottom bar: [pass, 10, 16]
    paint: [survey]
    bitts: [pass, 294.1995 kN, 260 kN]
    bitts.safer: [fail, 294.1995 kN, 400 kN]
    spare-bitt: [fail, 1, 1]
    deck, deck: [pass, 6.35 mm, 6 mm]
    gm, loaded: [pass, 2.093333 m, 0.15 m]
  values:
    p: 64 kN/m2
    line_load: 250 kN
    t_rule, bottom: 9 mm
- run: check vessels/sister.yaml -r rulesets/house.yaml
  exit: 1
  results:
    plating, bottom: [fail, 9 mm, 10 mm]
    deck: [missing-data]
- run: check vessels/sister.yaml -r rulesets/yard-book@2000
  exit: 0
  results:
    plating, bottom: [pass, 9 mm, 9 mm]
- run: check vessels/launch.yaml -r rulesets/yard-book
  exit: 3
  results:
    plating: [missing-data]
    bitts: [out-of-scope]
- run: calc vessels/launch.yaml -r rulesets/curves.yaml
  exit: 0
  report: reports/calc.json
  values:
    lever, light: 0.15 m
    energy, light: 4.5 m*deg    # a triangle, 30° by 0.3 m
    top, light: 30 deg
- run: check vessels/barge.yaml vessels/sister.yaml vessels/launch.yaml -r rulesets/yard-book -j 1
  exit: 1
  report: reports/fleet.json
  verdicts: {Barge: pass, Sister: fail, Launch: incomplete}
