chapter: Section 7, decks

inputs:
  plates[].wood_sheathed: {type: boolean, default: false, title: The deck is sheathed with wood}
  plates[].next_to_ramp: {type: boolean, title: This strake of a ramp's side wall meets the ramp}
  fishing.stern_ramp: {type: boolean, title: The vessel has a stern ramp}
  fishing.ramp_radius: {unit: mm, min: 0, title: Radius where the ramp meets the deck}

  deck_holes[]: {title: Round openings in the strength deck}
  deck_holes[].plate: {of: plates, title: The deck plate that it is cut in}
  deck_holes[].diameter: {unit: mm, positive: true, title: Its diameter}
  deck_holes[].face_bar_area: {unit: cm^2, min: 0, title: Area of its face bar; 0 if it has none}
  deck_holes[].side_distance: {unit: mm, min: 0, title: From its edge to the ship's side}
  deck_holes[].gap: {unit: mm, min: 0, default: 0 mm, title: Clear distance to the next opening}
  deck_holes[].next_diameter:
    {unit: mm, positive: true, default: 300 mm, title: Diameter of the next opening if that is smaller}

symbols:
  t_deck:
    title: Strength deck thickness
    clause: 7 A.4.2
    formula: (5.5 + 0.02 * max(L, 50)) * sqrt(k)
    unit: mm
    empirical: true
  t_deck_net:
    title: Strength deck thickness, after any sheathing
    unit: mm
    cases:
      - when: item.wood_sheathed
        clause: 7 A.1.2~
        formula: t_deck - 1 [mm]
      - formula: t_deck
  t_side_fitted:
    title: Thickest side plating amidships
    formula: max(p.thickness for p in plates if p.zone == "side" and p.role == "plating" and mid_04(p))
    unit: mm
  needs_stringer_plate:
    title: The deck amidships is thinner than the side
    clause: 7 A.4.3
    formula: min(p.thickness for p in plates if p.zone == "deck" and mid_04(p)) < t_side_fitted
  has_ramp:
    formula: fishing.stern_ramp or any(p.zone in ["ramp", "ramp-side"] for p in plates)
  t_ramp:
    title: Ramp thickness
    clause: 7 A.5.2
    formula: clamp(8 + 0.1 * L, 12, 16) * sqrt(k)
    unit: mm
    empirical: true
    examples:
      - {given: {L: 32 m, k: 1}, expect: {t_ramp: 12 mm}, source: worked out separately}
      - {given: {L: 60 m, k: 0.81}, expect: {t_ramp: 12.6 mm}, source: worked out separately}
      - {given: {L: 90 m, k: 0.81}, expect: {t_ramp: 14.4 mm}, source: worked out separately}

rules:
  - id: deck-plating
    clause: 7 A.4.2
    title: Strength deck plating amidships
    for_each: plates
    when: item.zone == "deck" and item.role == "plating" and mid_04
    must_describe: strength deck plating amidships
    require: t >= t_deck_net
    examples:
      - given: {item.zone: deck, L: 41 m, x: 20.5 m, k: 1, t: 7.9375 mm}
        expect: {required: 6.5 mm}
        status: pass
        source: thesis
      - given: {item.zone: deck, L: 75 m, xL: 0.5, k: 0.81, item.wood_sheathed: true, t: 5 mm}
        expect: {required: 5.3 mm}
        status: fail
        source: worked out separately

  - id: deck-plating-elsewhere
    clause: 7 A.4.2
    title: Strength deck at the ends and stringer plates
    for_each: plates
    when: item.zone == "deck" and not (item.role == "plating" and mid_04)
    must_describe:
      - {what: strength deck plating in the aft 0.3 L, matching: item.role == "plating" and xL < 0.3}
      - {what: strength deck plating in the forward 0.3 L, matching: item.role == "plating" and xL > 0.7}
    require: t >= t_deck_net
    examples:
      - {given: {item.zone: deck, L: 41 m, xL: 0.9, k: 1, t: 6.4 mm}, status: fail,
         source: worked out separately}
      - {given: {item.zone: deck, item.role: stringer, L: 41 m, k: 1, t: 6.5 mm}, status: pass,
         source: worked out separately}
      - {given: {item.zone: deck, xL: 0.29}, expect: {undescribed: 1}}
      - {given: {item.zone: deck, xL: 0.71}, expect: {undescribed: 1}}

  - id: stringer-plate
    clause: 7 A.4.3
    title: Deck stringer plate thickness
    for_each: plates
    when: needs_stringer_plate and item.zone == "deck" and item.role == "stringer" and mid_04
    must_describe: a deck stringer plate amidships
    require: t >= t_side_fitted
    note: Deck and side are compared as fitted, within 0.4 L amidships. The stringer plate counts as deck.
    examples:
      - given: {item.zone: deck, item.role: stringer, xL: 0.5, item.thickness: 7.5 mm,
                plates: [{name: s, zone: side, thickness: 8 mm}, {name: d, zone: deck, thickness: 7 mm}]}
        expect: {required: 8 mm}
        status: fail
        source: worked out separately
      - given: {item.zone: deck, item.role: stringer, xL: 0.5, item.thickness: 7.5 mm,
                plates: [{name: s, zone: side, thickness: 8 mm}, {name: d, zone: deck, thickness: 8 mm}]}
        status: fail
      - given: {item.zone: deck, item.role: stringer, xL: 0.5, item.thickness: 8 mm,
                plates: [{name: s, zone: side, thickness: 8 mm}, {name: d, zone: deck, thickness: 7 mm}]}
        status: pass
      - given: {item.zone: deck, item.role: stringer, xL: 0.5, item.thickness: 8 mm,
                plates: [{name: s, zone: side, thickness: 8 mm}, {name: d, zone: deck, thickness: 8 mm}]}
        status: not-applicable

  - id: stringer-plate-taper
    clause: 7 A.4.3
    title: Deck stringer plate thickness toward the ends
    for_each: plates
    when: item.zone == "deck" and item.role == "stringer" and not mid_04
    symbols:
      t_side_least:
        title: Thinnest side plating in this half of the vessel
        formula: >-
          min(p.thickness for p in plates
          if p.zone == "side" and p.role == "plating" and (xL(p) - 0.5) * (xL - 0.5) > 0)
        unit: mm
    require: t >= t_side_least
    note: This is a lower bound. The side plating at the very place is left to the survey.
    examples:
      - given: {item.zone: deck, item.role: stringer, L: 40 m, item.x: 6 m, item.thickness: 7 mm,
                plates: [{name: a, zone: side, x: 6 m, thickness: 7.5 mm},
                         {name: f, zone: side, x: 38 m, thickness: 7 mm}]}
        expect: {required: 7.5 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: deck, item.role: stringer, xL: 0.9, t_side_least: 7 mm, t: 7 mm}, status: pass}
      - given: {item.zone: deck, item.role: stringer, L: 40 m, item.x: 30 m, item.thickness: 7 mm,
                plates: [{name: a, zone: side, x: 21 m, thickness: 7 mm}, {name: f, zone: side, x: 38 m,
                thickness: 8 mm}]}
        expect: {required: 7 mm}
        status: pass
        source: worked out separately

  - id: stringer-plate-width
    clause: 7 A.4.3
    title: Deck stringer plate width
    for_each: plates
    when: needs_stringer_plate and item.zone == "deck" and item.role == "stringer" and mid_04
    symbols:
      sheer_width:
        formula: max(p.width for p in plates if p.role == "sheer-strake" and mid_04(p))
        unit: mm
    require: item.width >= sheer_width
    note: The sheer strake is taken as fitted.
    examples:
      - given: {needs_stringer_plate: true, item.zone: deck, item.role: stringer, xL: 0.5, item.width: 1.2 m,
                plates: [{name: s, role: sheer-strake, width: 1.1 m}]}
        expect: {required: 1100 mm}
        status: pass
        source: worked out separately
      - given: {needs_stringer_plate: true, item.zone: deck, item.role: stringer, xL: 0.5, item.width: 1 m,
                plates: [{name: s, role: sheer-strake, width: 1.1 m}]}
        status: fail

  - id: deck-buckling
    clause: 7 A.4.4
    title: Buckling thickness of the deck
    when: L >= 90 [m]
    out_of_scope: It follows 6 B.2, whose formulas the excerpt has lost
    examples:
      - {given: {L: 90 m}, status: out-of-scope}
      - {given: {L: 89 m}, status: not-applicable}

  - id: deck-hole-face-bar
    clause: 7 A.3.1 (b)
    title: Face bar of a round deck opening
    for_each: deck_holes
    when: item.diameter >= 300 [mm] or item.gap < 5 * min(item.diameter, item.next_diameter)
    scope: [{require: item.plate.zone == "deck", says: The plate must be part of the strength deck}]
    require: item.face_bar_area >= 0.25 * item.diameter * item.plate.thickness
    examples:
      - given: {item.diameter: 300 mm, item.gap: 5 m, item.plate.thickness: 8 mm, item.face_bar_area: 5 cm2}
        expect: {required: 6 cm2}
        status: fail
        source: worked out separately
      - given: {item.diameter: 200 mm, item.gap: 0.99 m, item.plate.thickness: 8 mm,
                item.face_bar_area: 4 cm2}
        status: pass
        source: worked out separately
      - {given: {item.diameter: 200 mm, item.gap: 0.5 m, item.next_diameter: 100 mm}, status: not-applicable}
      - given: {item.diameter: 300 mm, item.plate.thickness: 8 mm, item.face_bar_area: 7 cm2,
                item.plate.zone: side}
        status: out-of-scope

  - id: deck-hole-to-side
    clause: 7 A.3.1 (c)
    title: Distance of a round deck opening from the side
    for_each: deck_holes
    require: item.side_distance >= item.diameter
    note: The clause names openings for "pipes etc.", which is taken as every round opening.
    examples:
      - {given: {item.diameter: 200 mm, item.side_distance: 190 mm}, status: fail}
      - {given: {item.diameter: 200 mm, item.side_distance: 200 mm}, status: pass}

  - id: ramp-radius
    clause: 7 A.5.1
    title: Radius from the ramp to the deck
    when: has_ramp
    require: fishing.ramp_radius >= 300 [mm]
    confidence: repaired
    note: Printed as an angle of 300 mm. The clause also prefers a longitudinally stiffened ramp.
    examples:
      - {given: {fishing.gear: other, fishing.stern_ramp: true, fishing.ramp_radius: 0.29 m}, status: fail}
      - {given: {plates: [{name: r, zone: ramp}], fishing.ramp_radius: 300 mm}, status: pass}

  - id: ramp-plating
    clause: 7 A.5.2
    title: Stern ramp plating
    for_each: plates
    when: item.zone == "ramp"
    must_describe: {what: ramp plating, when: has_ramp}
    require: t >= t_ramp
    note: It is asked of any stern ramp, whatever the gear.
    examples:
      - {given: {item.zone: ramp, L: 50 m, k: 1, t: 12.5 mm}, status: fail, source: worked out separately}
      - {given: {item.zone: ramp, L: 50 m, k: 1, t: 13 mm}, status: pass, source: worked out separately}

  - id: ramp-side
    clause: 7 A.5.3
    title: Side walls of the ramp
    for_each: plates
    when: item.zone == "ramp-side"
    require: t >= t_deck + 2 [mm]
    examples:
      - given: {item.zone: ramp-side, L: 40 m, k: 0.81, t: 7.5 mm}
        expect: {required: 7.85 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: ramp-side, L: 40 m, k: 1, t: 8.5 mm}, status: pass, source: worked out separately}

  - id: ramp-side-strake
    clause: 7 A.5.3
    title: Side wall strake next to the ramp
    for_each: plates
    when: item.zone == "ramp-side" and item.next_to_ramp
    must_describe: {what: the side wall strake next to the ramp, when: has_ramp}
    require: t >= t_ramp
    examples:
      - {given: {item.zone: ramp-side, item.next_to_ramp: true, L: 32 m, k: 1, t: 11.9 mm}, status: fail}
      - {given: {item.zone: ramp-side, item.next_to_ramp: true, L: 32 m, k: 1, t: 12 mm}, status: pass}

  - id: other-deck-plating
    clause: 7 B (a)
    title: Lower and superstructure deck plating
    for_each: plates
    when: >-
      item.zone in ["lower-deck", "forecastle-deck", "superstructure-deck", "deckhouse-top", "wheelhouse-top"]
    must_describe: {what: lower deck plating, when: structure.decks > 1, matching: item.zone == "lower-deck"}
    symbols:
      t_printed:
        formula: max((5.5 + 0.02 * L) * sqrt(k), 6)
        unit: mm
        empirical: true
        confidence: repaired
        note: Both values are printed above their heading, beside a stray 6 that may be the rest of a third.
      t_other_deck:
        formula: t_printed
        unit: mm
        empirical: true
        doubt:
          says: Later editions, as recalled, also size a cargo deck for its load, which 7 B may have lost.
          cases:
            - when: item.zone == "lower-deck" and item.deck_use == "cargo"
              formula: max(t_printed, 1.1 * a * sqrt(pL * k) + tK)
            - formula: t_printed
    require: t >= t_other_deck
    note: The tops of deckhouses have no clause of their own, and are taken as superstructure decks.
    examples:
      - {given: {item.zone: lower-deck, L: 75 m, k: 0.81, t: 6 mm}, expect: {required: 6.3 mm}, status: fail,
         source: worked out separately}
      - {given: {item.zone: deckhouse-top, L: 20 m, k: 1, t: 6 mm}, expect: {required: 6 mm}, status: pass,
         source: worked out separately}
      - given: {item.zone: lower-deck, item.deck_use: cargo, L: 40 m, k: 0.81, a: 0.8 m, pL: 49 kN/m2,
                tK: 1.5 mm, t: 7 mm}
        safer: true
        expect: {required: 7.044 mm}
        status: fail
        source: worked out separately
      - {given: {item.zone: superstructure-deck, L: 40 m, k: 1, t: 7 mm}, safer: true,
         expect: {required: 6.3 mm}, source: worked out separately}
      - {given: {structure.decks: 2, item.zone: forecastle-deck}, expect: {undescribed: 1}}
      - {given: {structure.decks: 1, item.zone: deck}, expect: {undescribed: 0}}

  - id: forecastle-deck-plating
    clause: 7 B (b)
    title: Forecastle deck plating
    for_each: plates
    when: item.zone == "forecastle-deck"
    must_describe: {what: forecastle deck plating, when: structure.forecastle}
    scope: [{require: item.material.kind == "steel", says: The rules are for steel}]
    require: t >= if(item.wood_sheathed, 6 [mm], 7 [mm])
    note: 7 B (a) holds as well.
    examples:
      - {given: {item.zone: forecastle-deck, t: 6.5 mm}, expect: {required: 7 mm}, status: fail}
      - given: {item.zone: forecastle-deck, item.wood_sheathed: true, t: 6.5 mm}
        expect: {required: 6 mm}
        status: pass
      - {given: {item.zone: forecastle-deck, t: 8 mm, item.material.kind: aluminium}, status: out-of-scope}

  - id: deck-steel-grade
    clause: 7 A.1.1
    title: Deck steel grades follow Section 2
    survey: true
  - id: deck-to-sheer-strake
    clause: 7 A.2.1
    title: The deck is properly joined to the sheer strake
    survey: true
    note: A fillet weld to Table 19.1 is allowed. A rounded gunwale follows 6 C.3.3.
  - id: deck-opening-corners
    clause: 7 A.3.1 (a)
    title: Strength deck openings have rounded corners
    survey: true
  - id: stringer-plate-ends
    clause: 7 A.4.3
    title: Stringer plate outside 0.4 L amidships
    survey: true
    note: One is fitted wherever the deck is thinner than the side, as thick as the side plating there.
  - id: deck-under-machinery
    clause: 7 A.6.1
    title: The deck is strengthened under the deck gear
    survey: true
    note: Winches, gallows, windlasses and fairleads stand on beams and thicker plating, sheathed or not.
