source: KHK Gear Technical Reference, cylindrical worm pair, second-hand
design:
  format: 1
  stages:
  - type: worm
    module: 3
    worm: {starts: 2, diameter: 44}
    wheel: {teeth: 30}
printed: {a: 67.000, d_2: 90.000, gamma: 7.765148, d_a_2: 96.000, r_k: 19.000}
