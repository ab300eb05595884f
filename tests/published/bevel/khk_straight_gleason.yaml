source: KHK Gear Technical Reference, straight bevel gears of the Gleason system, second-hand
design:
  format: 1
  stages:
  - type: bevel
    outer_module: 3
    proportions: gleason
    face_width: 22
    pinion: {teeth: 20}
    wheel: {teeth: 40}
printed:
  {delta: [26.56505, 63.43495], R_e: 67.08204, h_ae: [4.035, 1.965], h_fe: [2.529, 4.599],
   theta_f: [2.15903, 3.92194], d_ae: [67.2180, 121.7575], A_e: [58.1955, 28.2425]}
