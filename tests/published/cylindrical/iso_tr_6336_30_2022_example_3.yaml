# The allowances follow from the spans that the example prints.
source: ISO/TR 6336-30:2022, example 3, second-hand
design:
  format: 1
  duty: {torque: 1000, speed: 360, life: 10000}
  lubricant: {viscosity_40: 320}
  stages:
  - type: cylindrical
    module: 8
    helix_angle: 0
    centre_distance: 500
    face_width: 100
    thickness_allowance: [-0.1592, -0.1592]
    tip_relief: 70
    roughness: {flank: 18, root: 18}
    pinion:
      teeth: 17
      tip_diameter: 153.6
      basic_rack: {dedendum: 1.25, root_radius: 0.45}
      accuracy: 8
      span_teeth: 2
      material: {class: V_alloy, quality: MQ, hardness: 310HV, yield_strength: 500}
      profile_shift: 0.1
    wheel:
      teeth: 108
      tip_diameter: 878.4
      basic_rack: {dedendum: 1.25, root_radius: 0.4}
      accuracy: 6
      span_teeth: 12
      material: {class: V_alloy, quality: MQ, hardness: 260HV, yield_strength: 500}
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 100, diameter: 100, offset: 0, arrangement: a}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [136.00, 864.00], d_b: [127.80, 811.89], x_E: [0.0727, -0.1273], d_w: [136.00, 864.00], v_w: 2.56,
   eps_beta: 0.00, Z_H: 2.49, Z_eps: 0.88, Z_beta: 1.00, Y_beta: 1.00, f_eps: 1.00, Y_RrelT: [0.96, 0.96],
   N: 0.04, f_Hbeta5: 9.0, Z_D: 1.00, d_fE: [117.16, 841.96], d_FfE: [127.91, 847.59], d_Nf: [127.98, 851.54],
   eps_alpha: 1.66, eps_gamma: 1.66, F_t: 14706, K_v: 1.05, K_Hbeta: 1.92, K_Fbeta: 1.71, K_Halpha: 1.23,
   K_Falpha: 1.23, c_prime: 13.5, c_gamma_alpha: 20.1, c_gamma_beta: 17.1, m_red: 0.062, f_sh: 1.9,
   f_ma: 26.4, F_betax: 29.0, F_betay: 16.5, y_alpha: 5.793, y_beta: 12.4, f_pb: 22.6, Z_B: 1.09,
   Z_L: [1.09, 1.08], Z_v: [0.93, 0.94], Z_R: [0.79, 0.80], Z_NT: [0.96, 1.03], sigma_Hlim: [780, 714],
   sigma_H0: 468, sigma_H: [802, 735], sigma_HP: [600, 599], S_H: [0.75, 0.82], Y_F: [1.50, 1.33],
   Y_S: [1.82, 2.06], Y_NT: [0.92, 0.95], Y_deltarelT: [0.98, 0.99], Y_X: [0.98, 0.98],
   sigma_Flim: [319, 298], sigma_F0: [50, 50], sigma_F: [110, 111], sigma_FP: [540, 533], S_F: [4.91, 4.80],
   f_pT: [24.0, 13.0], f_falpha: [27.0, 13.0], f_Hbeta: [23.0, 13.0]}
