chapter: Section 7, loading guidance

inputs:
  structure.instrument_exemption:
    choices: [none, little-variation, fixed-trade, ship-type]
    default: none
    title: Why the ship needs no loading instrument

rules:
  - id: guidance
    clause: 7.1.1-2
    title: The master can avoid overstressing the hull
    survey: true
    note: By a loading manual and, where one is required, an approved instrument.
  - id: manual
    clause: 7.2.1
    title: An approved loading manual is supplied
    survey: true
    note: >-
      Wherever strength calculations were required. With an instrument, it is endorsed that other conditions
      follow the instrument and the local load limits.
  - id: manual-basis
    clause: 7.2.2
    title: The manual has lightweight and buoyancy data
    survey: true
  - id: manual-conditions
    clause: 7.2.3
    title: The manual has every relevant condition
    survey: true
    note: >-
      Homogeneous at full draught, ballast, containers, heavy cargo, non-uniform, part load, deck cargo and
      timber, short voyage or sheltered, docking afloat, and any other with a high moment or shear force.
  - id: manual-limits
    clause: 7.2.4
    title: The manual gives the limits
    survey: true
    note: >-
      Actual and permissible moments and shear forces; torsion; local loads on covers, decks and double bottom;
      cargo and coating restrictions; the least forward draught, with advice on slamming.
  - id: manual-revision
    clause: 7.2.5
    title: The manual is resubmitted after alterations
    survey: true
    note: Of the structure, the lightweight distribution or the draught.

  - id: instrument
    clause: 7.3.1
    title: A loading instrument is carried
    when: L > 65 [m] and structure.non_uniform_loading and structure.instrument_exemption == "none"
    require: structure.loading_instrument
    examples:
      - {given: {L: 66 m, structure.non_uniform_loading: true, structure.loading_instrument: true}, status: pass}
      - {given: {L: 66 m, structure.non_uniform_loading: true, structure.loading_instrument: false}, status: fail}
      - {given: {L: 66 m, structure.instrument_exemption: fixed-trade}, status: not-applicable}
      - {given: {L: 66 m, structure.non_uniform_loading: false}, status: not-applicable}
      - {given: {L: 65 m}, status: not-applicable}
  - id: instrument-capability
    clause: 7.3.2~
    title: The instrument is capable and certified
    when: structure.loading_instrument
    survey: true
    note: It gives shear force, moment and any torque at its readout points, with their limits.
  - id: instrument-readouts
    clause: 7.3.3~
    title: The instrument has enough readout points
    when: structure.loading_instrument
    survey: true
    note: They are usually at the transverse bulkheads.
  - id: instrument-notice
    clause: 7.3.4~
    title: A notice gives the least forward draught
    when: structure.loading_instrument
    survey: true
    note: It is on the instrument, with the advice on slamming.
  - id: instrument-revision
    clause: 7.3.5~
    title: The instrument is updated after alterations
    when: structure.loading_instrument
    survey: true
    note: Of the structure, or the distribution of lightweight or cargo.
  - id: instrument-verification
    clause: 7.3.6~
    title: A surveyor has verified the instrument
    when: structure.loading_instrument
    survey: true
    note: At installation and at annual and periodical surveys. Its operating manual is on board.
