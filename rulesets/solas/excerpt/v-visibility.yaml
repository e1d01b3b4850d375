chapter: V, view from the bridge

inputs:
  sightlines[]: {title: "Views ahead from the conning position, at the worst draught, trim and deck cargo"}
  sightlines[].eye_height: {unit: m, positive: true, title: The eye above the water}
  sightlines[].obstruction_height: {unit: m, positive: true, title: Top of the obstruction above the water}
  sightlines[].eye_to_obstruction: {unit: m, positive: true, title: From the eye forward to the obstruction}
  sightlines[].obstruction_to_bow: {unit: m, min: 0, title: From the obstruction forward to the bow}

symbols:
  visibility_applies:
    title: From 55 m overall, and built from July 1998 or undated
    clause: V/22
    formula: particulars.length_overall >= 55 [m] and (not known(keel_laid) or keel_laid >= "1998-07-01")
    confidence: repaired
    examples:
      - {given: {particulars.length_overall: 55 m, keel_laid: 1998-07-01}, expect: {visibility_applies: true}}
      - {given: {particulars.length_overall: 55 m, keel_laid: 1998-06-30}, expect: {visibility_applies: false}}
      - {given: {particulars.length_overall: 54 m}, expect: {visibility_applies: false}}
  blind_distance_limit:
    title: Most sea that may be hidden ahead of the bow
    clause: V/22
    formula: min(2 * particulars.length_overall, 500 [m])
    unit: m
  sees_over:
    title: The eye is above the obstruction
    formula: item.eye_height > item.obstruction_height
  blind_distance:
    title: Sea hidden ahead of the bow
    clause: TDC Code, figure 3.1
    formula: >-
      item.eye_to_obstruction * item.obstruction_height / (item.eye_height - item.obstruction_height)
      - item.obstruction_to_bow
    unit: m
  eye_height_min:
    title: Least height of the eye above the water
    clause: TDC Code, figure 3.1
    formula: >-
      item.obstruction_height
      * (1 + item.eye_to_obstruction / (blind_distance_limit + item.obstruction_to_bow))
    unit: m
    confidence: repaired
    note: The thesis subtracts the distance to the bow where it must be added.

rules:
  - id: visibility
    clause: V/22
    title: View of the sea ahead
    for_each: sightlines
    when: visibility_applies
    must_describe: a view ahead from the bridge
    require:
      - {title: Blind distance, when: sees_over, require: blind_distance <= blind_distance_limit}
      - {title: Height of the eye, when: not sees_over, require: item.eye_height >= eye_height_min}
    examples:
      - given:
          {particulars.length_overall: 171 m, item.eye_height: 20.1 m, item.obstruction_height: 12.57 m,
           item.eye_to_obstruction: 133.5 m, item.obstruction_to_bow: 8.2 m}
        expect: {actual: 214.655 m, required: 342 m, eye_height_min: 17.3618 m}
        status: pass
        source: Catalina
      - given:
          {particulars.length_overall: 300 m, item.eye_height: 19 m, item.obstruction_height: 20 m,
           item.eye_to_obstruction: 260 m, item.obstruction_to_bow: 20 m}
        expect: {required: 30 m}
        status: fail

report:
  - {symbol: blind_distance_limit, when: visibility_applies}
  - {symbol: blind_distance, for_each: sightlines, when: sees_over}
  - {symbol: eye_height_min, for_each: sightlines}
