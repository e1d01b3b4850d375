chapter: Section 6 G and H, bulwarks and side doors

inputs:
  structure.bulwarks: {type: boolean, title: The vessel has bulwarks}

  side_doors[]: {title: Doors in the side shell}
  side_doors[].x: {type: position, title: Centre of the door}
  side_doors[].z: {unit: m, title: Its centre above the baseline}
  side_doors[].flare: {unit: deg, min: 0, max: 89, title: Flare of the side from the vertical}
  side_doors[].sill: {unit: m, title: Its sill above the baseline}
  side_doors[].deck_height: {unit: m, positive: true, title: The upper deck above the baseline there}
  side_doors[].area: {unit: m^2, positive: true, title: Its projected area}
  side_doors[].plate: {of: plates, title: Its plating}
  side_doors[].vehicle_ramp: {type: boolean, title: It is also a ramp for vehicles}
  side_doors[].frame_spacing: {unit: m, positive: true, title: Frame spacing at the door}
  side_doors[].insert_length: {unit: m, min: 0, title: Length of the insert plates at its corners}
  side_doors[].edge_inertia: {unit: cm^4, positive: true, title: Least inertia of its edge stiffeners}
  side_doors[].packing_pressure: {unit: N/mm, min: 0, title: Line pressure of its packing}
  side_doors[].packing_length: {unit: m, positive: true, title: Length of its packing}
  side_doors[].devices: {type: integer, min: 1, title: The number of its closing devices}
  side_doors[].device_spacing: {unit: m, positive: true, title: Greatest distance between the devices}
  side_doors[].device_load: {unit: kN, positive: true, title: The force that each device is designed for}
  side_doors[].bending_stress: {unit: N/mm^2, min: 0, title: Bending stress in a device or its support}
  side_doors[].shear_stress: {unit: N/mm^2, min: 0, title: Shear stress at the same place}
  side_doors[].material: {of: materials, title: Material of the devices and their supports}

  door_members[]: {title: 'Stiffeners, girders and frames of side doors'}
  door_members[].door: {of: side_doors, title: Its door}
  door_members[].stiffener: {of: stiffeners, title: The member as described under stiffeners}
  door_members[].kind: {choices: [stiffener, girder, frame], title: What it is to the door}

symbols:
  t_bulwark:
    title: Bulwark thickness
    clause: 6 G.1
    formula: (0.75 - L / 1000) * sqrt(L)
    unit: mm
    empirical: true
  has_bulwarks:
    formula: structure.bulwarks or any(p.zone == "bulwark" for p in plates)
  has_side_doors: {formula: count(side_doors) > 0}
  door_packing:
    title: Line pressure of the packing
    clause: 6 H.2.6~ (a)
    formula: max(item.packing_pressure, 5 [N/mm])
    unit: N/mm
  door_load:
    title: Load along a door member times its material factor
    formula: max(k(s) * ps(s) * a(s) for s in item.stiffener)
    unit: kN/m
  door_span: {read: item.stiffener.span, unit: m}

rules:
  - id: bulwark-plating
    clause: 6 G.1
    title: Bulwark plating
    for_each: plates
    when: item.zone == "bulwark"
    must_describe: {what: bulwark plating, when: has_bulwarks}
    scope: &steel [{require: item.material.kind == "steel", says: The rules are for steel}]
    require: t >= t_bulwark
    examples:
      - {given: {item.zone: bulwark, L: 64 m, t: 5 mm}, expect: {required: 5.488 mm}, status: fail,
         source: worked out separately}
      - {given: {item.zone: bulwark, L: 36 m, t: 5 mm}, status: pass, source: worked out separately}

  - id: stay-spacing
    clause: 6 G.2 (a)
    title: Spacing of bulwark stays
    for_each: stiffeners
    when: item.role == "stay"
    scope: [{require: frames_are_close, says: Frames over 1 m apart are taken to be webs and not frames}]
    require: item.spacing <= 2 * item.frame_spacing
    examples:
      - {given: {item.role: stay, item.spacing: 1 m, item.frame_spacing: 0.5 m}, status: pass}
      - {given: {item.role: stay, item.spacing: 1.1 m, item.frame_spacing: 0.5 m}, status: fail}
      - {given: {item.role: stay, item.spacing: 2.1 m, item.frame_spacing: 1.05 m}, status: out-of-scope}

  - id: stay-modulus
    clause: 6 G.2 (b)
    title: Modulus of a bulwark stay at the deck
    for_each: stiffeners
    when: item.role == "stay"
    must_describe: {what: bulwark stays, when: has_bulwarks}
    scope: *steel
    symbols:
      W_stay:
        formula: 4 * max(ps, 15) * e * l^2
        unit: cm^3
        empirical: true
    require: W >= W_stay
    note: >-
      Figure 6.2 is lost, so this is asked of every stay. Its span is its length, and its modulus that of the
      section which is joined to the deck.
    examples:
      - given: {item.role: stay, ps: 10 kN/m2, e: 1.2 m, l: 0.9 m, W: 60 cm3}
        expect: {required: 58.32 cm3}
        status: pass
        source: worked out separately
      - given: {item.role: stay, ps: 20 kN/m2, e: 1.2 m, l: 0.9 m, W: 60 cm3}
        expect: {required: 77.76 cm3}
        status: fail
        source: worked out separately
      - {given: {item.role: stay, W_stay: 50 cm3, W: 60 cm3, item.material.kind: aluminium},
         status: out-of-scope}

  - id: stay-seating
    clause: 6 G.2 (c)
    title: Stays stand over beams, brackets or carlings
    when: has_bulwarks
    survey: true
    note: Flats at their feet and doublers on the deck are advised.
    examples:
      - {given: {structure.bulwarks: false, plates: [{name: p, zone: bulwark}]}, status: survey}
  - id: bulwark-freeing-ports
    clause: 6 G.3
    title: Bulwarks have freeing ports of enough area
    when: has_bulwarks
    survey: true
    note: The area is in Section 21 B.2, which the excerpt lacks.

  - id: door-sill
    clause: 6 H.1.1
    title: Side door sill above the load waterline
    for_each: side_doors
    require: item.sill >= T
    note: Worded "as a rule", and taken as binding at the scantling draught.
    examples:
      - {given: {item.sill: 3.9 m, T: 4 m}, status: fail}
      - {given: {item.sill: 4 m, T: 4 m}, status: pass}

  - id: door-corner-inserts
    clause: 6 H.1.2
    title: Insert plates at a side door's corners
    for_each: side_doors
    require: item.insert_length >= 1.5 * item.frame_spacing
    examples:
      - {given: {item.insert_length: 0.89 m, item.frame_spacing: 0.6 m}, status: fail,
         source: worked out separately}
      - {given: {item.insert_length: 0.9 m, item.frame_spacing: 0.6 m}, status: pass,
         source: worked out separately}

  - id: door-plating
    clause: 6 H.2.3~
    title: Side door plating
    for_each: side_doors
    require: t_listed >= max(t_side_end(p) for p in item.plate)
    examples:
      - given: {item.plate.thickness: 7 mm, item.plate.spacing: 1 m, ps: 25 kN/m2, k: 1, tK: 1 mm,
                t_shell_min: 6 mm}
        expect: {required: 7.3 mm}
        status: fail
        source: worked out separately
      - {given: {item.plate.thickness: 7 mm, t_side_end: 7 mm}, status: pass}

  - id: door-vehicle-ramp
    clause: 6 H.2.3~
    title: Side door that is a vehicle ramp
    for_each: side_doors
    when: item.vehicle_ramp
    out_of_scope: The plating and stiffeners of a vehicle ramp need special consideration
    examples:
      - {given: {item.vehicle_ramp: true}, status: out-of-scope}

  - id: door-members-described
    clause: 6 H.2.4~ (a)
    title: Each side door has its members described
    for_each: side_doors
    when: not any(m.door == item and m.kind != "frame" for m in door_members)
    out_of_scope: No stiffener or girder under door_members names this door
    examples:
      - {given: {door_members: []}, status: out-of-scope}
      - given: {item.name: door, door_members: [{name: m, door: door, kind: girder}]}
        status: not-applicable

  - id: door-stiffener-modulus
    clause: 6 H.2.4~ (a)
    title: Modulus of side door stiffeners and girders
    for_each: door_members
    when: has_side_doors and item.kind != "frame"
    must_describe: the stiffeners of the side doors
    symbols:
      W_door:
        formula: door_load * door_span^2
        unit: cm^3
        empirical: true
        confidence: repaired
        note: The square of the span is printed as a subscript; 9 A.2.1.1 has the same form.
    require: W(item.stiffener) >= W_door
    examples:
      - given: {has_side_doors: true, item.kind: stiffener, k: 0.78, ps: 20 kN/m2,
                item.stiffener.spacing: 0.5 m,
                item.stiffener.span: 2 m, W: 30 cm3}
        expect: {required: 31.2 cm3}
        status: fail
        source: worked out separately
      - given: {has_side_doors: true, item.kind: girder, door_load: 10 kN/m, item.stiffener.span: 2 m,
                W: 40 cm3}
        status: pass
        source: worked out separately

  - id: door-stiffener-shear
    clause: 6 H.2.4~ (b)
    title: Shear area of side door stiffeners and girders
    for_each: door_members
    when: has_side_doors and item.kind != "frame"
    symbols:
      f_door: {formula: 0.06 * door_load * door_span, unit: cm^2, empirical: true}
    require: item.stiffener.web_area >= f_door
    examples:
      - given: {has_side_doors: true, item.kind: girder, k: 0.78, ps: 20 kN/m2, item.stiffener.spacing: 1.5 m,
                item.stiffener.span: 2 m, item.stiffener.web_area: 3 cm2}
        expect: {required: 2.808 cm2}
        status: pass
        source: worked out separately
      - given: {has_side_doors: true, item.kind: stiffener, door_load: 25 kN/m, item.stiffener.span: 2 m,
                item.stiffener.web_area: 2.9 cm2}
        expect: {required: 3 cm2}
        status: fail
        source: worked out separately

  - id: door-frames
    clause: 6 H.2.5~
    title: Modulus of side door frames
    for_each: door_members
    when: has_side_doors and item.kind == "frame"
    must_describe: the frames of the side doors
    symbols:
      W_door_frame: {clause: 9 A.2.1.1, formula: 0.8 * door_load * door_span^2, unit: cm^3, empirical: true}
    require: W(item.stiffener) >= W_door_frame
    note: Any difference in end fixity is left to the survey of the door's strength.
    examples:
      - given: {has_side_doors: true, item.kind: frame, k: 0.78, ps: 20 kN/m2, item.stiffener.spacing: 0.5 m,
                item.stiffener.span: 2 m, W: 24 cm3}
        expect: {required: 24.96 cm3}
        status: fail
        source: worked out separately
      - given: {has_side_doors: true, item.kind: frame, door_load: 10 kN/m, item.stiffener.span: 2 m,
                W: 32 cm3}
        status: pass
        source: worked out separately

  - id: door-edge-inertia
    clause: 6 H.2.6~ (a)
    title: Inertia of a side door's edge stiffeners
    for_each: side_doors
    symbols:
      J_edge: {formula: 8 * door_packing * item.device_spacing^4, unit: cm^4, empirical: true}
    require: item.edge_inertia >= J_edge
    examples:
      - given: {item.packing_pressure: 3 N/mm, item.device_spacing: 2 m, item.edge_inertia: 700 cm4}
        expect: {required: 640 cm4}
        status: pass
        source: worked out separately
      - given: {item.packing_pressure: 6 N/mm, item.device_spacing: 2 m, item.edge_inertia: 700 cm4}
        expect: {required: 768 cm4}
        status: fail
        source: worked out separately

  - id: door-device-force
    clause: 6 H.3.1
    title: Design force of a side door's closing devices
    for_each: side_doors
    symbols:
      K:
        title: Force on all the devices
        formula: >-
          max(ps, 10 [kN/m^3] * (item.deck_height - z)) * item.area + door_packing * item.packing_length
        unit: kN
        confidence: repaired
        note: The area is printed in m, and the packing's line pressure as ps.
    require: item.device_load >= K / item.devices
    note: The force is shared evenly between the devices.
    examples:
      - given: {ps: 12 kN/m2, z: 5 m, item.deck_height: 6 m, item.area: 3 m2, item.packing_pressure: 4 N/mm,
                item.packing_length: 7 m, item.devices: 4, item.device_load: 18 kN}
        expect: {K: 71 kN, required: 17.75 kN}
        status: pass
        source: worked out separately
      - given: {ps: 12 kN/m2, z: 5 m, item.deck_height: 7 m, item.area: 3 m2, item.packing_pressure: 6 N/mm,
                item.packing_length: 7 m, item.devices: 4, item.device_load: 18 kN}
        expect: {K: 102 kN}
        status: fail
        source: worked out separately

  - id: door-device-stress
    clause: 6 H.3.2
    title: Stress in closing devices and their supports
    for_each: side_doors
    symbols:
      sigma_v: {formula: sqrt(item.bending_stress^2 + 3 * item.shear_stress^2), unit: N/mm^2}
    require: sigma_v <= 150 [N/mm^2] / k
    examples:
      - given: {item.bending_stress: 130 N/mm2, item.shear_stress: 80 N/mm2, k: 0.78}
        expect: {actual: 190 N/mm2, required: 192.31 N/mm2}
        status: pass
        source: worked out separately
      - {given: {item.bending_stress: 130 N/mm2, item.shear_stress: 80 N/mm2, k: 1}, status: fail}

  - id: door-device-spacing
    clause: 6 H.3.3
    title: Spacing of a side door's closing devices
    for_each: side_doors
    require: item.device_spacing <= 2.5 [m]
    examples:
      - {given: {item.device_spacing: 2.5 m}, status: pass}
      - {given: {item.device_spacing: 2.6 m}, status: fail}

  - id: door-opening
    clause: 6 H.1.3-4~
    title: Side door openings are rounded and framed
    when: has_side_doors
    survey: true
    note: There are webs at the sides and stringers above and below. Doors preferably open outward.
    examples:
      - {given: {side_doors: [{name: door}]}, status: survey}
  - id: door-strength
    clause: 6 H.2.1-2~
    title: Side doors are as strong as the side around them
    when: has_side_doors
    survey: true
    note: >-
      They are stiffened, and held when shut. Arms and hinges are adequate, allowing for trim on a vehicle
      ramp, and the frames allow for their end fixity.
  - id: door-edge-stiffness
    clause: 6 H.2.6~ (b)
    title: Side door edges are stiff and cannot rotate
    when: has_side_doors
    survey: true
    note: An edge girder that carries main girders between devices has more inertia to match.
  - id: door-device-layout
    clause: 6 H.3.3
    title: Closing devices are few and near the corners
    when: has_side_doors
    survey: true
