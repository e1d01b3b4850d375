chapter: Section 6 C.4, strengthening of trawlers

inputs:
  trawl_plates[]: {title: Plates that a trawler's gear or stern exposes to wear}
  trawl_plates[].plate: {of: plates, title: The plate}
  trawl_plates[].place:
    title: Where it lies; the last two are a stern trawler's, the others a side trawler's
    choices:
      [sheer-at-gallows, sheer-between-gallows, side-at-aft-gallows, side-at-forward-gallows, working-bulwark,
       bulwark-at-gallows, bulwark-at-slip-hook, stern-overhang, stern-waterline]
  stiffeners[].neighbour: {of: stiffeners, title: The stronger of the frames beside an intermediate frame}

symbols:
  is_side_trawler: {formula: fishing.gear == "side-trawler"}
  is_stern_trawler: {formula: fishing.gear == "stern-trawler"}
  t_listed: {read: item.plate.thickness, unit: mm, title: Thickness of the plate}
  # A reference sees only the middle of an extent; a maximum sees every place.
  t_listed_sheer:
    title: Rule thickness of that sheer strake
    formula: max(t_sheer(p) for p in item.plate)
    unit: mm
  t_listed_side:
    title: Rule thickness of that side plate
    formula: max(t_side_rule(p) for p in item.plate)
    unit: mm

rules:
  - id: sheer-at-gallows
    clause: 6 C.4.1
    title: Sheer strake at the gallows
    for_each: trawl_plates
    when: is_side_trawler and item.place == "sheer-at-gallows"
    must_describe: the sheer strake at the gallows
    require: t_listed >= t_listed_sheer + 3 [mm]
    note: No taper is credited in the rule thickness.
    examples:
      - given: {fishing.gear: side-trawler, item.place: sheer-at-gallows, t_sheer: 7.2 mm,
                item.plate.thickness: 10 mm}
        expect: {required: 10.2 mm}
        status: fail
        source: worked out separately
      - given: {is_side_trawler: true, item.place: sheer-at-gallows, t_listed_sheer: 7 mm, t_listed: 10 mm}
        status: pass
        source: worked out separately

  - id: sheer-between-gallows
    clause: 6 C.4.1
    title: Sheer strake between the gallows
    advisory: true
    for_each: trawl_plates
    when: is_side_trawler and item.place == "sheer-between-gallows"
    must_describe: the sheer strake between the gallows
    require: t_listed >= t_listed_sheer + 1 [mm]
    note: An addition of 1 to 2 mm is advised; the lesser is checked.
    examples:
      - given: {is_side_trawler: true, item.place: sheer-between-gallows, t_listed_sheer: 7 mm,
                t_listed: 8 mm}
        expect: {required: 8 mm}
        status: pass
        source: worked out separately
      - {given: {is_side_trawler: true, item.place: sheer-between-gallows, t_listed_sheer: 7.2 mm,
                 t_listed: 8 mm},
         expect: {required: 8.2 mm}, status: fail, source: worked out separately}

  - id: side-at-aft-gallows
    clause: 6 C.4.2
    title: Side plating at the aft gallows
    for_each: trawl_plates
    when: is_side_trawler and item.place == "side-at-aft-gallows"
    must_describe: the side at the aft gallows
    require: t_listed >= 1.5 * t_listed_side
    note: This is the path of the bobbins, above the middle of the bilge. No taper is credited.
    examples:
      - title: The plate's worst place governs
        given: {is_side_trawler: true, item.place: side-at-aft-gallows, L: 40 m, item.plate.aft: 0 m,
                item.plate.fore: 6 m, item.plate.thickness: 11 mm, t_side: 8 mm, t_side_end: 7 mm}
        expect: {required: 12 mm}
        status: fail
        source: worked out separately
      - {given: {is_side_trawler: true, item.place: side-at-aft-gallows, t_listed_side: 8 mm,
                 t_listed: 12 mm},
         expect: {required: 12 mm}, status: pass, source: worked out separately}

  - id: side-at-forward-gallows
    clause: 6 C.4.3
    title: Side plating at the forward gallows
    for_each: trawl_plates
    when: is_side_trawler and item.place == "side-at-forward-gallows"
    must_describe: the side at the forward gallows
    require: t_listed >= 1.5 * t_listed_side
    note: This is the side above the bilge. No taper is credited.
    examples:
      - given:
          {is_side_trawler: true, item.place: side-at-forward-gallows, t_listed_side: 7 mm, t_listed: 11 mm}
        expect: {required: 10.5 mm}
        status: pass
        source: worked out separately
      - {given: {is_side_trawler: true, item.place: side-at-forward-gallows, t_listed_side: 8 mm,
                 t_listed: 11 mm},
         expect: {required: 12 mm}, status: fail, source: worked out separately}

  - id: intermediate-frames
    clause: 6 C.4.5
    title: Intermediate frames under the aft gallows
    for_each: stiffeners
    when: is_side_trawler and item.role == "intermediate-frame"
    must_describe: intermediate frames under the aft gallows
    scope:
      - {require: item.material.kind == "steel", says: The rules are for steel}
      - require: item.neighbour.role in ["frame", "tween-deck-frame"]
        says: The neighbour must be a frame
    require: W >= 0.75 * item.neighbour.section_modulus
    note: The neighbouring frame is taken as fitted.
    examples:
      - given: {is_side_trawler: true, item.role: intermediate-frame, W: 58 cm3,
                item.neighbour.section_modulus: 80 cm3}
        expect: {required: 60 cm3}
        status: fail
        source: worked out separately
      - given: {is_side_trawler: true, item.role: intermediate-frame, W: 60 cm3,
                item.neighbour.section_modulus: 80 cm3}
        status: pass
        source: worked out separately
      - given: {is_side_trawler: true, item.role: intermediate-frame, W: 60 cm3,
                item.neighbour.section_modulus: 60 cm3, item.neighbour.role: intermediate-frame}
        status: out-of-scope
      - given: {is_side_trawler: true, item.role: intermediate-frame, W: 60 cm3,
                item.neighbour.section_modulus: 60 cm3, item.material.kind: aluminium}
        status: out-of-scope

  - id: intermediate-frames-elsewhere
    clause: 6 C.4.5
    title: Intermediate frames of other vessels
    for_each: stiffeners
    when: item.role == "intermediate-frame" and not is_side_trawler
    out_of_scope: Only a side trawler's intermediate frames have a rule; describe this one as a frame
    examples:
      - {given: {fishing.gear: other, item.role: intermediate-frame}, status: out-of-scope}

  - id: working-bulwark
    clause: 6 C.4.6
    title: Bulwark on the working side
    for_each: trawl_plates
    when: is_side_trawler and item.place == "working-bulwark"
    must_describe: the bulwark on the working side
    require: t_listed >= t_bulwark + 2 [mm]
    examples:
      - given: {is_side_trawler: true, item.place: working-bulwark, L: 36 m, t_listed: 6 mm}
        expect: {required: 6.284 mm}
        status: fail
        source: worked out separately
      - {given: {is_side_trawler: true, item.place: working-bulwark, L: 25 m, t_listed: 6 mm},
         expect: {required: 5.625 mm}, status: pass, source: worked out separately}

  - id: bulwark-at-gallows
    clause: 6 C.4.6
    title: Bulwark under the gallows
    for_each: trawl_plates
    when: is_side_trawler and item.place == "bulwark-at-gallows"
    must_describe: the bulwark under the gallows
    require: t_listed >= t_bulwark + 3 [mm]
    examples:
      - given: {is_side_trawler: true, item.place: bulwark-at-gallows, L: 36 m, t_listed: 8 mm}
        expect: {required: 7.284 mm}
        status: pass
        source: worked out separately
      - {given: {is_side_trawler: true, item.place: bulwark-at-gallows, L: 25 m, t_listed: 6.5 mm},
         expect: {required: 6.625 mm}, status: fail, source: worked out separately}

  - id: bulwark-at-slip-hook
    clause: 6 C.4.6
    title: Bulwark at the slip hook
    for_each: trawl_plates
    when: is_side_trawler and item.place == "bulwark-at-slip-hook"
    must_describe: the bulwark at the slip hook
    require: t_listed >= 10 [mm]
    examples:
      - {given: {is_side_trawler: true, item.place: bulwark-at-slip-hook, t_listed: 9.9 mm}, status: fail}
      - {given: {is_side_trawler: true, item.place: bulwark-at-slip-hook, t_listed: 10 mm}, status: pass}

  - id: stern-overhang
    clause: 6 C.4.7
    title: Bottom under the stern overhang
    for_each: trawl_plates
    when: is_stern_trawler and item.place == "stern-overhang"
    must_describe: the bottom under the stern overhang
    require: t_listed >= t_slamming(item.plate)
    examples:
      - given: {fishing.gear: stern-trawler, item.place: stern-overhang, L: 36 m, v0: 12 kn, k: 1,
                item.plate.spacing: 0.5 m, item.plate.aspect_factor: 1, item.plate.thickness: 8 mm}
        expect: {required: 8.8 mm}
        status: fail
        source: worked out separately
      - given: {is_stern_trawler: true, item.place: stern-overhang, t_slamming: 8 mm,
                item.plate.thickness: 8 mm}
        status: pass

  - id: stern-waterline-strake
    clause: 6 C.4.8
    title: Waterline strake abaft the aft perpendicular
    advisory: true
    for_each: trawl_plates
    when: is_stern_trawler and item.place == "stern-waterline"
    must_describe: the waterline strake at the stern
    require: t_listed >= t_ramp(item.plate)
    examples:
      - given: {is_stern_trawler: true, item.place: stern-waterline, L: 50 m, k: 1,
                item.plate.thickness: 12 mm}
        expect: {required: 13 mm}
        status: fail
        source: worked out separately
      - {given: {is_stern_trawler: true, item.place: stern-waterline, t_ramp: 12 mm,
                 item.plate.thickness: 12 mm},
         expect: {required: 12 mm}, status: pass, source: worked out separately}

  - id: trawl-plate-zone
    clause: 6 C.4
    title: A plate exposed to wear lies where it is listed
    for_each: trawl_plates
    symbols:
      in_place:
        cases:
          - when: item.place in ["working-bulwark", "bulwark-at-gallows", "bulwark-at-slip-hook"]
            formula: item.plate.zone == "bulwark"
          - when: item.place in ["sheer-at-gallows", "sheer-between-gallows"]
            formula: item.plate.role == "sheer-strake"
          - formula: item.plate.zone in ["bottom", "side"]
    when: (is_side_trawler or is_stern_trawler) and not in_place
    out_of_scope: The plate that it names is not the bulwark, sheer strake or shell of that place
    examples:
      - {given: {is_side_trawler: true, item.place: working-bulwark, item.plate.zone: other},
         status: out-of-scope}
      - {given: {is_side_trawler: true, item.place: sheer-at-gallows, item.plate.role: keel},
         status: out-of-scope}
      - {given: {is_stern_trawler: true, item.place: stern-overhang, item.plate.zone: bottom},
         status: not-applicable}

  - id: seam-protection
    clause: 6 C.4.4
    title: Half-round bars guard the seams from the warps
    when: is_side_trawler
    survey: true
    note: They cover the sheer strake's lower seam and the bilge's upper seam, with diagonal bars between.
  - id: intermediate-frame-ends
    clause: 6 C.4.5
    title: Intermediate frames are held at both ends
    when: is_side_trawler
    survey: true
    note: They join the deck, and the floors or a stringer at the foot of the thick plating.
