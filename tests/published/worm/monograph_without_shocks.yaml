# With K_A = 1.
source: Design of toothed elements of bevel and worm gears (in Polish), section 3.5
design:
  format: 1
  name: Worm reducer
  duty: {output_torque: 960, speed: 1470, life: 15000, application_factor: 1}
  lubricant: {type: polyglycol, viscosity_40: 220, viscosity_100: 37, method: splash}
  stages:
  - type: worm
    module: 3.15
    flank: ZA
    centre_distance: 125
    backlash: 0.0921444
    accuracy: 7-C
    worm: {starts: 4, diameter_factor: 20, hand: right, material: 16MnCr5}
    wheel: {teeth: 59, face_width: 46, material: CuSn12Ni, bore: 60, keyway: true, outside_diameter: 196.3}
    rating:
      edition: 1998
      bearing_span: 187.5
      housing: {area: 0.21, heat_transfer: 50}
      factors: {theta_M: 20, nu_M: 93, rho_15: 882.3}
recomputed:
  {F_tm2: 10267.4, sigma_Hm: 312.743, S_H: 1.34796, h_minm: 0.421118, delta_Wn: 0.110186, S_W: 8.40985,
   tau_F: 40.7463, S_F: 2.45421}
