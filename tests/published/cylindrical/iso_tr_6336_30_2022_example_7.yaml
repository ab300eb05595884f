# The allowances follow from the spans that the example prints.
source: ISO/TR 6336-30:2022, example 7, second-hand
design:
  format: 1
  duty: {torque: 528, speed: 5400, life: 30000}
  lubricant: {viscosity_40: 25}
  stages:
  - type: cylindrical
    module: 1.6933333
    helix_angle: 18.31
    centre_distance: 460.375
    herringbone: true
    gap: 50.8
    face_width: 165.1
    basic_rack: {dedendum: 1.25, root_radius: 0.38}
    accuracy: 5
    tip_relief: 13
    roughness: {flank: 6, root: 18}
    pinion:
      teeth: 86
      tip_diameter: 157.988
      thickness_allowance: [-0.2167, -0.2167]
      span_teeth: 12
      material: {class: V_alloy, quality: ML, hardness: 342HB, yield_strength: 1000}
      profile_shift: 0.3615
    wheel:
      teeth: 429
      tip_diameter: 769.518
      thickness_allowance: [-0.2169, -0.2169]
      span_teeth: 56
      material: {class: V_alloy, quality: ML, hardness: 300HB, yield_strength: 1000}
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 355.6, diameter: 63.5, offset: 0, arrangement: a}
      favourable_contact: true
      limited_pitting: true
      factors: {f_ZCa: 1.07}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [153.39, 765.18], d_b: [143.23, 714.47], x_E: [0.1857, 0.1104], d_fE: [149.79, 761.32],
   d_FfE: [150.81, 762.21], d_Nf: [151.39, 763.15], d_w: [153.76, 766.99], v_w: 43.47, eps_alpha: 1.68,
   eps_beta: 4.87, eps_gamma: 6.56, F_t: 6884, K_v: 1.68, K_Hbeta: 1.38, K_Fbeta: 1.36, K_Halpha: 1.37,
   K_Falpha: 1.37, c_prime: 12.7, c_gamma_alpha: 19.3, c_gamma_beta: 16.4, m_red: 0.081, N: 3.16, f_sh: 1.4,
   f_ma: 11.7, F_betax: 6.6, F_betay: 3.3, y_alpha: 1.540, y_beta: 3.4, f_pb: 6.1, f_Hbeta5: 8.5, Z_H: 2.37,
   Z_eps: 0.77, Z_beta: 1.03, Z_B: 1.03, Z_D: 1.03, Z_L: [0.85, 0.85], Z_v: [1.09, 1.09], Z_R: [0.94, 0.94],
   Z_NT: [0.85, 0.95], sigma_Hlim: [661, 603], sigma_H0: 203, sigma_H: [375, 375], sigma_HP: [489, 499],
   S_H: [1.30, 1.33], f_eps: 0.74, Y_F: [0.86, 0.89], Y_S: [2.30, 2.36], Y_beta: 0.99, Y_NT: [0.85, 0.88],
   Y_deltarelT: [1.00, 1.00], Y_RrelT: [0.96, 0.96], Y_X: [1.00, 1.00], sigma_Flim: [256, 238],
   sigma_F0: [48, 51], sigma_F: [151, 161], sigma_FP: [421, 404], S_F: [2.79, 2.50], f_pT: [6.0, 6.5],
   f_falpha: [6.0, 6.0], f_Hbeta: [8.0, 8.5]}
