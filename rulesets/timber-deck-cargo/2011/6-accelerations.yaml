chapter: Accelerations and forces (CSS Code Annex 13)

inputs:
  timber.stows[].level:
    choices: [deck-high, deck-low, tween-deck, lower-hold]
    default: deck-high
    title: Its row of the acceleration table
  timber.stows[].contact:
    choices: [timber-timber, steel-timber, steel-rubber, steel-steel-dry, steel-steel-wet]
    title: The materials that meet under it
  timber.stows[].stiffness_factor: {min: 1, title: "The Code's further factor, needed where B/GM is under 13"}

tables:
  friction:
    title: Coefficient of friction
    clause: CSS Table 5
    columns: [contact, coefficient]
    rows: [[timber-timber, 0.4], [steel-timber, 0.3], [steel-rubber, 0.3], [steel-steel-dry, 0.1], [steel-steel-wet, 0]]
    totals: [{timber-timber: 1, steel-timber: 1, steel-rubber: 1, steel-steel-dry: 1, steel-steel-wet: 1}, 1.1]
  basic_accelerations:
    title: Basic transverse and vertical accelerations, by x/L from aft
    clause: CSS Table 2
    outside: extend
    columns: [place, "deck-high [m/s2]", "deck-low [m/s2]", "tween-deck [m/s2]", "lower-hold [m/s2]", "vertical [m/s2]"]
    rows:
      - [0.1, 7.1, 6.5, 5.9, 5.5, 7.6]
      - [0.2, 6.9, 6.3, 5.6, 5.3, 6.2]
      - [0.3, 6.8, 6.1, 5.5, 5.1, 5.0]
      - [0.4, 6.7, 6.1, 5.4, 5.0, 4.3]
      - [0.5, 6.7, 6.1, 5.4, 5.0, 4.3]
      - [0.6, 6.8, 6.1, 5.5, 5.1, 5.0]
      - [0.7, 6.9, 6.3, 5.6, 5.3, 6.2]
      - [0.8, 7.1, 6.5, 5.9, 5.5, 7.6]
      - [0.9, 7.4, 6.7, 6.2, 5.9, 9.2]
    totals: [4.5, 62.4, 56.7, 51.0, 47.7, 55.4]
  longitudinal_accelerations:
    title: Basic longitudinal acceleration
    clause: CSS Table 2
    columns: [level, "acceleration [m/s2]"]
    rows: [[deck-high, 3.8], [deck-low, 2.9], [tween-deck, 2.0], [lower-hold, 1.5]]
    totals: [{deck-high: 1, deck-low: 1, tween-deck: 1, lower-hold: 1}, 10.2]

symbols:
  v: {read: particulars.speed, unit: kn}
  GM: {read: item.condition.gm, unit: m}
  CF:
    title: Factor for length and speed
    clause: CSS Table 3
    formula: 0.345 * v / sqrt(L) + (58.62 * L - 1034.5) / L^2
    empirical: true
    scope:
      - require: 50 [m] <= L <= 300 [m]
        says: As recalled, the factor holds from 50 to 300 m; for short ships it falls where it should rise
    examples:
      - {given: {L: 160.5 m, v: 13 kn}, expect: {CF: 0.679093}, source: Catalina}
      - {given: {L: 50 m, v: 15 kn}, expect: {CF: 1.49}, source: CSS Table 3}
      - {given: {L: 301 m, v: 15 kn}, expect: {CF: out-of-scope}}
      - {given: {L: 49 m, v: 15 kn}, expect: {CF: out-of-scope}}
  stiffness_factor:
    title: Factor for a stiff ship
    cases:
      - {when: GM <= 0, out_of_scope: The ship is not stable upright}
      - {when: B / GM >= 13, formula: 1}
      - {when: item.stiffness_factor > 1, formula: item.stiffness_factor, title: The source lacks this table}
      - {out_of_scope: Where B/GM is under 13 the factor is more than 1}
    examples:
      - {given: {B: 26 m, GM: 2 m}, expect: {stiffness_factor: 1}}
      - {given: {B: 25 m, GM: 2 m}, expect: {stiffness_factor: missing-data}}
      - {given: {B: 20 m, GM: 2 m, item.stiffness_factor: 1.19}, expect: {stiffness_factor: 1.19}}
      - {given: {B: 24 m, GM: 2 m, item.stiffness_factor: 1.05}, expect: {stiffness_factor: 1.05}}
      - {given: {B: 20 m, GM: 2 m, item.stiffness_factor: 1}, expect: {stiffness_factor: out-of-scope}}
      - {given: {B: 25 m, GM: -0.1 m}, expect: {stiffness_factor: out-of-scope}}
  aft_place:
    title: x/L of the aft end
    formula: clamp(item.aft_end / L, 0.1, 0.9)
    doubt:
      says: The table starts at 0.1 L, and accelerations go on rising aft of it.
      formula: item.aft_end / L
  fore_place:
    title: x/L of the forward end
    formula: clamp(item.fore_end / L, 0.1, 0.9)
    doubt:
      says: The table ends at 0.9 L, and accelerations go on rising forward of it.
      formula: item.fore_end / L
    examples:
      - {given: {L: 100 m, item.aft_end: 5 m, item.fore_end: 95 m}, expect: {aft_place: 0.1, fore_place: 0.9}}
      - {given: {L: 100 m, item.aft_end: 95 m, item.fore_end: 5 m}, expect: {aft_place: 0.9, fore_place: 0.1}}
      - given: {L: 100 m, item.aft_end: 5 m, item.fore_end: 95 m}
        safer: true
        expect: {aft_place: 0.05, fore_place: 0.95}
  transverse_acceleration:
    title: Transverse acceleration at the worse end of the stow
    clause: CSS Table 2
    formula: >-
      CF * stiffness_factor * max(interpolate(basic_accelerations, aft_place, item.level),
      interpolate(basic_accelerations, fore_place, item.level))
    unit: m/s^2
    scope:
      - require: item.level in ["deck-high", "deck-low"]
        says: Timber on deck cannot take the smaller accelerations of a hold
    examples:
      - given: {CF: 1, stiffness_factor: 1, aft_place: 0.1, fore_place: 0.5, item.level: lower-hold}
        expect: {transverse_acceleration: out-of-scope}
      - given: {CF: 0.5, stiffness_factor: 1.2, aft_place: 0.1, fore_place: 0.5, item.level: deck-low}
        expect: {transverse_acceleration: 3.9 m/s2, vertical_acceleration: 3.8 m/s2,
          longitudinal_acceleration: 1.45 m/s2}
  extended_acceleration:
    title: Transverse acceleration if the table's last slope goes on
    formula: >-
      CF * stiffness_factor * max(interpolate(basic_accelerations, item.aft_end / L, item.level),
      interpolate(basic_accelerations, item.fore_end / L, item.level))
    unit: m/s^2
    examples:
      - given: {CF: 0.5, stiffness_factor: 1.2, L: 100 m, item.aft_end: 20 m, item.fore_end: 100 m}
        expect: {extended_acceleration: 4.62 m/s2}
      - given: {CF: 1, stiffness_factor: 1, L: 100 m, item.aft_end: 0 m, item.fore_end: 50 m}
        expect: {extended_acceleration: 7.3 m/s2}
  vertical_acceleration:
    title: Vertical acceleration at the worse end of the stow
    clause: CSS Table 2
    formula: >-
      CF * max(interpolate(basic_accelerations, aft_place, "vertical"),
      interpolate(basic_accelerations, fore_place, "vertical"))
    unit: m/s^2
  longitudinal_acceleration:
    title: Longitudinal acceleration
    clause: CSS Table 2
    formula: CF * lookup(longitudinal_accelerations, item.level)
    unit: m/s^2
  stow_length:
    title: Length of the stow
    formula: item.fore_end - item.aft_end
    unit: m
    scope:
      - {require: item.fore_end > item.aft_end, says: The stow's forward end is not forward of its aft end}
  PW: {title: Force of the wind, clause: CSS Annex 13, formula: "1 [kN/m^2] * H * stow_length", unit: kN}
  PS:
    title: Force of the sea
    clause: CSS Annex 13
    formula: 1 [kN/m^2] * min(H, 2 [m]) * stow_length
    unit: kN
    examples:
      - {given: {H: 8.6 m, item.aft_end: 26.25 m, item.fore_end: 153.75 m}, expect: {PW: 1096.5 kN, PS: 255 kN}}
      - {given: {H: 8.6 m, item.aft_end: 90 m, item.fore_end: 20 m}, expect: {PS: out-of-scope}}

report:
  - CF
  - {symbol: transverse_acceleration, for_each: timber.stows}
  - {symbol: vertical_acceleration, for_each: timber.stows}
  - {symbol: longitudinal_acceleration, for_each: timber.stows}
