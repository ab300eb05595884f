# With no housing given.
source: Design of toothed elements of bevel and worm gears (in Polish), section 3.5
design:
  format: 1
  name: Worm reducer
  duty: {output_torque: 960, speed: 1470, life: 15000, application_factor: 1.25}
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
      factors: {theta_M: 20, nu_M: 93, rho_15: 882.3}
recomputed: {theta_S: 76.1708, S_T: 1.44412, P_V: 1408.99, eta_ges: 0.876708, S_H: 1.20565}
