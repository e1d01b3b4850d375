format: 1
id: timber-deck-cargo
edition: "2011"
title: Timber deck cargo, stow and uprights (TDC Code 2011 and CSS Code Annex 13)
source: >-
  The two Codes as Martín Algorta quotes them in "Buque granelero 25000 DWT" (thesis, 2015), mended from
  excerpts of chapters 7 and 8 of the TDC Code. The limits of the stow are numbered as the thesis quotes them
  from a textbook.
notice: >-
  Not the whole Code, and not a cargo securing manual. It covers the height and extent of the stow, the
  strength of lashing gear, and uprights and hog lashings for logs and loose sawn wood.
confidence: rule-text
not_covered:
  - the number and spacing of lashings, and securing by lashings or friction alone
  - uprights for packaged timber, and the sockets and deck that carry any upright
  - the load on decks and hatch covers
  - stability and the view from the bridge, which are in imo-stability and solas

inputs:
  conditions[].timber: {type: boolean, default: false, title: Secured deck timber fills the length and beam}
  conditions[].timber_load_line: {type: boolean, default: false, title: It loads to the timber marks}
  conditions[].timber_height: {unit: m, min: 0, title: Height of the timber above the deck}
  timber.stows[]: {title: Stows of timber on deck}
  timber.stows[].condition: {of: conditions, title: The loading condition that carries it}
  timber.stows[].cargo: {choices: [logs, loose-sawn-wood, packages], title: What is stowed}
  timber.stows[].mass: {unit: t, positive: true, title: "Its mass, with absorbed water and ice"}
  timber.stows[].width: {unit: m, positive: true, title: Its width}
  timber.stows[].aft_end: {type: position, title: Its aft end}
  timber.stows[].fore_end: {type: position, title: Its forward end}

symbols:
  L: {read: particulars.length_between_perpendiculars, unit: m}
  B: {read: particulars.breadth, unit: m}
  H:
    read: item.condition.timber_height
    unit: m
    scope:
      - {require: item.condition.timber_height > 0, says: The stow's condition gives its timber no height}
    examples:
      - {given: {item.condition.timber_height: 0 m}, expect: {H: out-of-scope}}
      - {given: {item.condition.timber_height: 0.5 m}, expect: {H: computed}}
  g: {formula: "9.81 [m/s^2]", unit: m/s^2, title: Gravity as the Code takes it}
