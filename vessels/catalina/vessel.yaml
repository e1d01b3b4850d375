# A 25,000 DWT bulk carrier, as published by Martín Algorta in "Buque granelero 25000 DWT" (thesis, 2015).
#
# The figures are the thesis's own, slips included. What it does not give is left out, or is listed under
# `assumed`. She was a design, and has no keel date, so each ruleset's newest edition is used.
format: 1
name: Catalina
type: bulk-carrier
service: unrestricted

particulars:
  length_overall: 171 m
  length_between_perpendiculars: 160.5 m
  rule_length: 160.5 m
  waterline_length: 163.79 m
  breadth: 25.7 m
  depth: 13.7 m
  draught: 9.7 m
  scantling_draught: 11.76 m
  block_coefficient: 0.825
  displacement: 33995 t
  speed: 13 kn
  frame_spacing: 750 mm
  bilge: round
  bilge_keel_area: 41.25 m2

materials:
  - {name: grade A, kind: steel, yield_strength: 235 N/mm2}

# The thesis enters the deck ten times too wide, and finds a deck modulus of 288,221 cm2*m. With the deck
# mended it is 76,625, against the 94,847 required. The hatch coamings and bilge keels count, as in the
# thesis, though they are not continuous; without them it is 68,567.
sections:
  - {name: midship, x: 80.25 m, material: grade A, longitudinal_bulkheads: 0, parts: midship.csv}

# There are no lines, so the conditions rest on the thesis's tables. It gives no free surface moments,
# flooding angle, deck edge angle or centre of windage. Its KN values imply a KM from 0.4 to 1 m above the
# printed one, so GM and the slope of GZ disagree.
booklet:
  hydrostatics:
    columns: ["displacement [t]", "draught [m]", "kb [m]", "km [m]", "waterline_length [m]", block_coefficient]
    rows:
      - [20186.73, 6.031, 3.18, 12.09, null, null]
      - [33251.43, 9.7, 5.03, 10.65, 163.79, 0.825]
      - [43331.27, 11.76, 6.12, 10.87, null, null]
  cross_curves: cross-curves.csv    # the timber curve ends at 25 deg, and seems to ignore the stow's buoyancy

lightship: lightship.csv
conditions:
  - {name: design, weights: design.csv}
  - name: timber
    weights: timber.csv
    timber: true
    timber_load_line: true
    timber_height: 8.6 m
    # As printed, for a weight of 41,993 t. Integrated afresh, the thesis's loads give peaks of -2089 t
    # and -68,172 t*m, and do not close.
    shear_curve: timber-shear.csv
    moment_curve: timber-moment.csv
  - {name: ballast, weights: ballast.csv}

# On the thesis's own L, D and Cb the least summer freeboard is 3871 mm, not 2386 mm. The thesis leaves out
# the corrections for depth (796 mm) and for the flat deck (562 mm), and takes a deduction (127 mm) that a
# ship with so short a forecastle may not have. With L, D and Cb mended too, it is about 4150 mm.
load_line:
  type: B
  length: 157.757 m           # 96 % of the 164.33 m waterline; stem to rudder stock is probably more
  depth: 13.7 m               # without the 16 mm deck plate
  block_coefficient: 0.70063  # from 33079 m3, the volume at 9.7 m; at 85 % of the depth it is near 0.85
  forward_waterplane_area: 1930 m2
  hatch_covers: weathertight-steel
  deck_line_offset: 0 mm
  recesses: []
  sheer_aft: [0 mm, 0 mm, 0 mm]
  sheer_fore: [0 mm, 0 mm, 0 mm]
  freeboard: 2386 mm          # a draught of 11.314 m
  timber: true
  timber_freeboard: 1934 mm   # printed with a draught of 11.76 m
  # The thesis's 40507.2 t and 39.36 t/cm hold at 11.314 m, a draught that she may not have. They are left
  # out, so the fresh water allowance is 1/48 of the draught.

superstructures:
  - {name: accommodation, kind: bridge, length: 10 m, height: 3 m, enclosed: true}    # near the stern
  # Only 6 m of it lie inside L. That is under 0.07 L, so it gives no bow height and no timber freeboard.
  - {name: forecastle, kind: forecastle, length: 6 m, height: 2.2 m, enclosed: false}
  # The thesis counts 1.4 m of superstructure for it, but it is far too narrow.
  - {name: funnel casing, kind: deckhouse, length: 6 m, breadth: 6 m}

tonnage:
  enclosed_volume: 51605 m3
  cargo_volume: 33002 m3      # the five holds
  cabin_passengers: 0
  other_passengers: 0
  draught: 9.7 m              # the design draught; her printed summer draught would give a net tonnage of 9582
  certified_gross: 15184
  certified_net: 8540

assumed:
  - field: service
    reason: a range of 12000 nmi, and no restriction is named
  - field: particulars.bilge
    reason: the midship section has a bilge strake and a bilge keel
  - field: particulars.bilge_keel_area
    reason: two keels of 0.514 m by 40.125 m; the thesis's 20.62 m2 is one of them
  - field: sections["midship"].parts["deck"].area
    reason: 6425 mm by 15 mm; the thesis takes the width in centimetres
  - field: sections["midship"].parts[].inertia
    reason: area times height squared over 12; the thesis divides by 2
  - field: booklet.hydrostatics[].displacement
    reason: >-
      the sum of each condition's items, at the draught printed for it; the thesis's totals are 20586.74,
      33851.45 and 42731.27 t, and its hull displaces 33995 t at 9.7 m and 42350.7 t at 11.76 m
  - field: booklet.cross_curves[].displacement
    reason: the same sums; the thesis gives one curve for each condition
  - field: lightship["main engine"].vcg
    reason: as in two of the three conditions; the ballast table repeats the outfit's 15.31 m
  - field: conditions["timber"].timber
    reason: the thesis applies the least GM for deck timber, though its stow fills only 92 % of the beam
  - field: conditions["timber"].shear_curve
    reason: frame 0 is taken as the aft perpendicular
  - field: conditions["timber"].moment_curve
    reason: frame 0 is taken as the aft perpendicular
  - field: load_line.hatch_covers
    reason: the thesis fits hydraulic folding covers and uses plain table B
  - field: load_line.deck_line_offset
    reason: the thesis's freeboard and draught add up to its depth
  - field: load_line.recesses
    reason: the thesis names none
  - field: superstructures["accommodation"].enclosed
    reason: the thesis counts its whole length
  - field: superstructures["forecastle"].enclosed
    reason: the thesis's freeboard does not count it; enclosed, it would give 3856 mm
  - field: tonnage.certified_gross
    reason: there is no certificate; the thesis's 15184.93, rounded down
  - field: tonnage.certified_net
    reason: there is no certificate; the thesis's 8540.20, rounded down
