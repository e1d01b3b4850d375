chapter: Sections 8 to 10, hull members that no clause sizes
# A convention, so that none passes by omission. Bulkheads, tanks and house walls are in `not_covered`.

symbols:
  on_shell_or_deck:
    formula: item.zone not in ["bulkhead", "tank", "bulwark", "other"]

rules:
  - id: unsized-stiffener
    clause: 8 to 10
    title: Hull stiffener that no clause sizes
    for_each: stiffeners
    when: on_shell_or_deck and not sized
    out_of_scope: >-
      The excerpt sizes no stiffener of this role here. Check its zone and role; one on a girder's web has
      the zone `other`
    symbols:
      sized:
        formula: >-
          is_side_frame or is_tween_frame or is_bottom_frame or is_reversed_frame or is_deck_beam
          or item.zone == "sea-chest" or item.role in ["stay", "intermediate-frame"]
          or (item.role == "longitudinal" and item.zone not in ["ramp", "ramp-side"])
          or (item.role == "stiffener" and item.zone == "superstructure")
          or (item.role == "intercostal" and item.zone == "bottom"
          and ((forward_transverse and forward_bottom) or (intercostals_at_seating and at_seating)))
    examples:
      - {given: {item.zone: side, item.role: stiffener}, status: out-of-scope}
      - {given: {item.zone: ramp, item.role: longitudinal}, status: out-of-scope}
      - {given: {item.zone: bottom, item.role: intercostal, xL: 0.5, at_seating: false}, status: out-of-scope}
      - {given: {item.zone: side, item.role: frame}, status: not-applicable}
      - {given: {item.zone: bulkhead, item.role: stiffener}, status: not-applicable}
      - {given: {item.zone: superstructure, item.role: stiffener}, status: not-applicable}
      - given: {item.zone: bottom, item.role: intercostal, xL: 0.8, forward_transverse: true}
        status: not-applicable

  - id: unsized-girder
    clause: 8 to 10
    title: Hull girder or web that no clause sizes
    for_each: girders
    when: on_shell_or_deck and not sized
    out_of_scope: >-
      The excerpt sizes no girder of this role here. Check its zone and role; a transverse of the bottom is
      a `floor`
    symbols:
      sized:
        formula: >-
          item.role in ["floor", "centre-girder", "side-girder", "engine-girder"]
          or is_deck_girder or is_side_transverse or is_panting_girder or sized_as_engine_room_web
    examples:
      - {given: {item.zone: bottom, item.role: transverse}, status: out-of-scope}
      - given: {item.zone: side, item.role: stringer, xL: 0.5, in_either_peak: false, in_engine_room: false}
        status: out-of-scope
      - {given: {item.zone: deck, item.role: stringer}, status: not-applicable}
