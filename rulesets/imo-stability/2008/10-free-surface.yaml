chapter: Part B 3.1, free surface

inputs:
  stability.ignored_tank_moment:
    {unit: t*m, min: 0, default: 0, title: Greatest free surface moment at 30 deg of a tank that is left out}

rules:
  - id: slack-tanks
    clause: B 3.1
    title: Every slack tank is counted
    survey: true
    note: >-
      Each tank under 98 % full counts: a fixed filling as it is, and a varying one at its worst level. For
      each consumable, at least the worst transverse pair or centre tank is slack. Only a small tank may be
      left out, and its moment is then stated as stability.ignored_tank_moment.

  - id: full-cargo-tanks
    clause: B 3.1
    title: Full cargo tanks are taken as 98 % full
    when: type != "fishing"
    survey: true
    note: Their correction to GM uses the inertia of the surface at 5 deg of heel.
    examples:
      - {given: {type: tanker}, status: survey}

  - id: free-surface-included
    clause: B 3.1
    title: KG, GM and GZ include free surface
    survey: true
    note: >-
      GM loses the sum of density times the surface's transverse inertia, over the displacement. GZ loses
      the real moment of the shifted liquid over the displacement, or the loss of GM times the sine of heel.

  - id: small-tanks
    clause: B 3.1
    title: A tank that is left out is small enough
    for_each: conditions
    when: stability.ignored_tank_moment > 0
    require: stability.ignored_tank_moment / Disp < 0.01 [m]
    note: The lightest condition governs, so the ship's least displacement must be among them.
    examples:
      - {given: {stability.ignored_tank_moment: 9 t*m, Disp: 1000 t}, expect: {actual: 0.009 m}, status: pass}
      - {given: {stability.ignored_tank_moment: 10 t*m, Disp: 1000 t}, status: fail}
