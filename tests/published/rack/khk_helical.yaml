source: KHK Gear Technical Reference, a helical pinion on a rack, second-hand
design:
  format: 1
  stages:
  - type: rack
    module: 2.5
    helix_angle: 10.963611
    pinion: {teeth: 20}
    rack: {pitch_line_height: 27.5}
printed: {d: 50.92956, alpha_t: 20.3416, mounting_distance: 52.965, travel_per_rev: 160.000}
