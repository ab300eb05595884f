source: KHK Gear Technical Reference, profile-shifted spur pair, second-hand
design:
  format: 1
  stages:
  - type: cylindrical
    module: 3
    pinion: {teeth: 12, profile_shift: 0.6}
    wheel: {teeth: 24, profile_shift: 0.36}
printed:
  {alpha_wt: 26.0886, y: 0.83329, a: 56.4999, d: [36.000, 72.000], d_b: [33.8289, 67.6579],
   d_w: [37.667, 75.333], h_a: [4.420, 3.700], h: 6.370, d_a: [44.840, 79.400], d_f: [32.100, 66.660],
   eps_alpha: 1.202}
