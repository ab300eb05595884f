# The allowances follow from the spans that the example prints.
source: ISO/TR 6336-30:2022, example 5, second-hand
design:
  format: 1
  duty: {torque: 120000, speed: 200, life: 25000}
  lubricant: {viscosity_40: 160}
  stages:
  - type: cylindrical
    module: 32
    helix_angle: 0
    centre_distance: 3504
    face_width: 500
    basic_rack: {dedendum: 1.25, root_radius: 0.39}
    thickness_allowance: [-0.5324, -0.5324]
    tip_relief: 0
    pinion:
      teeth: 27
      tip_diameter: 928
      accuracy: 6
      span_teeth: 3
      material: {class: IF, quality: ML, hardness: 550HV}
      roughness: {flank: 15, root: 18}
      profile_shift: 0.0
    wheel:
      teeth: 192
      tip_diameter: 6208
      accuracy: 9
      span_teeth: 21
      material: {class: St_cast, quality: MQ, hardness: 200HBW, yield_strength: 400}
      roughness: {flank: 18, root: 18}
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 1000, diameter: 400, offset: 0, arrangement: a}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 188.88,
   d: [864.00, 6144.00], d_b: [811.89, 5773.47], x_E: [-0.0229, -0.0229], d_fE: [782.54, 6062.54],
   d_FfE: [818.70, 6081.59], d_Nf: [820.02, 6093.06], d_w: [864.00, 6144.00], v_w: 9.05, eps_alpha: 1.77,
   eps_beta: 0.00, eps_gamma: 1.77, F_t: 277778, K_v: 1.26, K_Hbeta: 1.47, K_Fbeta: 1.39, K_Halpha: 1.33,
   K_Falpha: 1.33, c_prime: 14.2, c_gamma_alpha: 22.4, c_gamma_beta: 19.1, m_red: 2.457, N: 0.19, f_sh: 5.4,
   f_ma: 65.8, F_betax: 73.0, F_betay: 34.4, y_alpha: 21.000, y_beta: 38.6, f_pb: 90.2, f_Hbeta5: 16.0,
   Z_H: 2.49, Z_eps: 0.86, Z_beta: 1.00, Z_B: 1.06, Z_D: 1.00, Z_L: [0.99, 0.99], Z_v: [0.99, 0.99],
   Z_R: [0.88, 0.88], Z_NT: [0.95, 1.01], sigma_Hlim: [1009, 328], sigma_H0: 348, sigma_H: [577, 546],
   sigma_HP: [830, 290], S_H: [1.44, 0.53], f_eps: 1.00, Y_F: [1.33, 1.15], Y_S: [1.94, 2.30], Y_beta: 1.00,
   Y_NT: [0.91, 0.95], Y_deltarelT: [0.99, 1.00], Y_RrelT: [0.96, 0.98], Y_X: [0.80, 0.85],
   sigma_Flim: [244, 125], sigma_F0: [45, 46], sigma_F: [104, 107], sigma_FP: [340, 197], S_F: [3.27, 1.85],
   f_pT: [26.0, 96.0], f_falpha: [32.0, 90.0], f_Hbeta: [19.0, 63.0]}
