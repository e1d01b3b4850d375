# The rule stands. What it rests on has changed, so the examples are worked again.
rules:
  - id: draught
    examples:
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.draught: 4.8 m}
        expect: {required: 4.8 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 900 mm,
          item.draught: 5.001 m}
        expect: {required: 5 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: winter, item.draught: 4.8 m}
        expect: {required: 4.7 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: winter-north-atlantic, item.draught: 4.7 m}
        expect: {required: 4.65 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.zone: tropical, item.water_density: 1.01 t/m3, item.draught: 4.96 m}
        expect: {required: 4.96 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.water_density: 1 t/m3, load_line.summer_displacement: 3600 t, load_line.summer_immersion: 10 t/cm,
          item.draught: 4.9 m}
        expect: {required: 4.89 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          item.water_density: 0.99 t/m3, load_line.fresh_water_by_hull: true,
          hull.volume_curve: {columns: ["draught [m]", "volume [m3]"], rows: [[0, 0], [10, 8000]]},
          hull.waterplane_curve: {columns: ["draught [m]", "area [m2]"], rows: [[0, 1000], [10, 1000]]},
          item.draught: 4.8 m}
        expect: {required: 4.896 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: true, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 600 mm, load_line.type: B, item.zone: winter, item.draught: 5.25 m}
        expect: {required: 5.25 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: false, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 600 mm, item.draught: 5.25 m}
        expect: {required: 4.8 m}
        status: fail
        tolerance: 0.001 %
      - given: {L: 110 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          load_line.timber: true, timber_eligible: true, item.timber_load_line: true, LS: 500 mm,
          load_line.timber_freeboard: 1500 mm, load_line.type: B-60, may_reduce: true, item.zone: winter,
          item.draught: 4.5 m}
        expect: {required: 4.7 m}
        status: pass
        tolerance: 0.001 %
      - given: {L: 90 m, D: 6 m, dF32: 0 mm, F: 1000 mm, F_floor: 50 mm, assigned_freeboard: 1200 mm,
          particulars.depth: 5 m, item.draught: 4 m}
        status: out-of-scope
