# The allowances follow from the span and the size between balls that the example prints. It prints the ring's
# diameters as negative.
source: ISO/TR 6336-30:2022, example 6, second-hand
design:
  format: 1
  duty: {torque: 1000, speed: 360, life: 10000, application_factor: 1.3}
  lubricant: {viscosity_40: 320}
  stages:
  - type: internal
    module: 12
    centre_distance: 500
    face_width: 125
    tip_relief: 70
    thickness_allowance: [-0.159, -0.159]
    pinion:
      teeth: 15
      tip_diameter: 211.75
      accuracy: 6
      span_teeth: 2
      basic_rack: {dedendum: 1.25, root_radius: 0.39}
      material: {class: V_alloy, hardness: 310HV, yield_strength: 500}
      roughness: {flank: 6, root: 18}
    ring:
      teeth: 99
      profile_shift: 0
      tip_diameter: 1166
      accuracy: 8
      ball_diameter: 21.6
      cutter: {teeth: 20, tip_radius: 0.001}
      material: {class: V_alloy, hardness: 260HV, yield_strength: 500}
      roughness: {flank: 18, root: 18}
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 200, diameter: 100, offset: 0, arrangement: a}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [180.00, 1188.00], d_b: [169.14, 1116.35], x_E: [0.3048, -0.0182], d_fE: [157.31, 1218.44],
   d_FfE: [169.66, 1212.79], d_Nf: [169.90, 1202.89], d_w: [178.57, 1178.57], v_w: 3.37, eps_alpha: 1.57,
   eps_beta: 0.00, eps_gamma: 1.57, F_t: 11111, K_v: 1.10, K_Hbeta: 2.24, K_Fbeta: 1.89, K_Halpha: 1.24,
   K_Falpha: 1.31, c_prime: 14.6, c_gamma_alpha: 20.8, c_gamma_beta: 17.7, m_red: 0.123, N: 0.04, f_sh: 1.4,
   f_ma: 29.5, F_betax: 31.4, F_betay: 17.9, y_alpha: 7.080, y_beta: 13.5, f_pb: 29.1, f_Hbeta5: 9.5,
   Z_H: 2.59, Z_eps: 0.90, Z_beta: 1.00, Z_B: 1.01, Z_D: 1.00, Z_L: [1.09, 1.08], Z_v: [0.94, 0.95],
   Z_R: [0.86, 0.87], Z_NT: [0.96, 1.03], sigma_Hlim: [780, 714], sigma_H0: 286, sigma_H: [572, 568],
   sigma_HP: [662, 660], S_H: [1.16, 1.16], f_eps: 1.00, Y_F: [1.35, 1.14], Y_S: [2.04, 3.42], Y_beta: 1.00,
   Y_NT: [0.92, 0.95], Y_deltarelT: [0.99, 1.10], Y_RrelT: [0.96, 0.96], Y_X: [0.96, 0.96],
   sigma_Flim: [319, 298], sigma_F0: [20, 29], sigma_F: [72, 102], sigma_FP: [534, 578], S_F: [7.40, 5.66],
   f_pT: [14.0, 31.0], f_falpha: [16.0, 33.0], f_Hbeta: [12.0, 27.0]}
inputs: {W_k_ei1: 58.161, M_dK_ei2: 1154.900}
