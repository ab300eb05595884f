# With the width that the book derives in its geometry.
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
    wheel: {teeth: 59, face_width: 32.94, material: CuSn12Ni, bore: 60, keyway: true, outside_diameter: 196.3}
    rating:
      edition: 1998
      bearing_span: 187.5
      housing: {area: 0.21, heat_transfer: 50}
      factors: {theta_M: 20, nu_M: 93, rho_15: 882.3}
recomputed: {p_m_star: 1.16939, sigma_Hm: 418.850, S_H: 1.00648, S_W: 4.17185, S_F: 1.38494}
