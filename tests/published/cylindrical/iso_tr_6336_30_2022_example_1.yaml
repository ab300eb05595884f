# The allowances follow from the spans that the example prints. The copy of annex A that was at hand has
# Y_F, Y_NT and S_F for one gear only.
source: ISO/TR 6336-30:2022, example 1, second-hand
design:
  format: 1
  duty: {torque: 9000, speed: 360, life: 50000}
  lubricant: {viscosity_40: 320}
  stages:
  - type: cylindrical
    module: 8
    helix_angle: 15.8
    centre_distance: 500
    face_width: 100
    basic_rack: {dedendum: 1.4, root_radius: 0.39}
    accuracy: 5
    tip_relief: 70
    material: {class: Eh, quality: MQ, hardness: 60HRC, core_hardness: 30HRC}
    roughness: {flank: 6, root: 18}
    pinion:
      teeth: 17
      tip_diameter: 159.66
      thickness_allowance: [-0.1598, -0.1598]
      span_teeth: 2
    wheel:
      teeth: 103
      tip_diameter: 872.35
      thickness_allowance: [-0.16, -0.16]
      span_teeth: 13
      profile_shift: 0.0
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 125, diameter: 100, offset: 0, arrangement: a}
      compensating_relief: true
      factors: {f_ZCa: 1.0}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [141.34, 856.35], d_b: [132.20, 800.97], x_E: [0.1178, -0.0275], d_Nf: [132.92, 845.23],
   d_w: [141.67, 858.33], v_w: 2.67, eps_alpha: 1.55, eps_beta: 1.08, eps_gamma: 2.63, Z_H: 2.40, Z_eps: 0.80,
   Z_beta: 1.02, Y_beta: 0.97, f_eps: 0.78, Y_RrelT: [0.96, 0.96], N: 0.04, f_Hbeta5: 9.0,
   d_fE: [120.82, 833.52], d_FfE: [132.25, 839.08], F_t: 127352, K_v: 1.00, K_Hbeta: 1.16, K_Fbeta: 1.13,
   K_Halpha: 1.00, K_Falpha: 1.00, c_prime: 12.4, c_gamma_alpha: 17.5, c_gamma_beta: 14.8, m_red: 0.067,
   f_sh: 14.7, f_ma: 12.0, F_betax: 31.6, F_betay: 26.9, y_alpha: 0.356, y_beta: 4.7, f_pb: 8.4, Z_B: 1.00,
   Z_D: 1.00, Z_L: [1.05, 1.05], Z_v: [0.97, 0.97], Z_R: [0.97, 0.97], Z_NT: [0.91, 0.96],
   sigma_Hlim: [1500, 1500], sigma_H0: 1207, sigma_H: [1299, 1299], sigma_HP: [1338, 1415], S_H: [1.03, 1.09],
   Y_F: [1.26, 1.07], Y_S: [1.79, 2.05], Y_NT: [0.89, 0.92], Y_deltarelT: [0.99, 1.00], Y_X: [0.97, 0.97],
   sigma_Flim: [500, 500], sigma_F0: [350, 339], sigma_F: [395, 382], sigma_FP: [824, 860], S_F: [2.09, 2.25],
   f_pT: [8.5, 9.0], f_falpha: [9.5, 9.5], f_Hbeta: [8.0, 9.0]}
printed_in_annex_A:
  {m_t: 8.31412, alpha_t: 20.720, alpha_wt: 21.066, beta_b: 14.825, x_E: [0.11779, -0.02748],
   d: [141.340, 856.355], d_b: [132.199, 800.968], d_fE: [120.825, 833.515], d_FfE: [132.248, 839.084],
   d_Nf: [132.921, 845.225], d_w: [141.667, 858.333], g_alpha: 37.845, eps_alpha: 1.54909, eps_beta: 1.08337,
   eps_gamma: 2.63246, v: 2.66420, v_w: 2.67035, F_t: 127352.381, z_n: [18.905, 114.543], c_th: 17.857,
   C_B: 0.90000, c_prime: 12.371, c_gamma_alpha: 17.466, c_gamma_beta: 14.846, m_red: 0.06669, N: 0.03960,
   C_v2: 0.24438, C_v4: 0.36762, C_ay: 1.99537, f_pb: 8.41790, y_p: 0.63134, y_f: 0.71250, B_p: 0.07564,
   B_f: 0.08536, B_k: 0.32002, K_v: 1.00292, F_m: 127724.130, f_sh: 14.705, f_ma: 12.042, F_betax: 31.599,
   F_betay: 26.860, K_Hbeta: 1.15610, N_F: 0.81378, K_Fbeta: 1.12529, F_tH: 147661.660, Z_H: 2.39533,
   Z_eps: 0.80346, Z_beta: 1.01944, sigma_H0: 1206.582, sigma_H: [1299.233, 1299.233], Z_L: 1.04739,
   Z_v: 0.96911, rho_red: 21.854, Rz_10: 4.62355, Z_R: 0.96599, Z_NT: [0.91005, 0.96176],
   sigma_HP: [1338.481, 1414.526], S_H: [1.03021, 1.08874], E_aux: 0.02207, G: [-0.89221, -1.03748],
   theta_rad: [0.78668, 0.99209], eps_alphan: 1.65760, d_en: [154.824, 920.875], alpha_Fen: [18.887, 20.090],
   s_Fn: [16.046, 18.783], rho_F: [4.72850, 3.98647], h_Fe: [8.64849, 10.10600], f_eps: 0.77671,
   Y_F_2: 1.06734, q_s: [1.69677, 2.35588], Y_S: [1.78839, 2.04598], Y_beta: 0.97469,
   sigma_F0: [349.8766, 338.8344], sigma_F: [394.860, 382.399], Y_deltarelT: [0.99183, 0.99862],
   Y_RrelT: 0.96388, Y_NT_2: 0.92142, sigma_FP: [824.173, 860.313], S_F_1: 2.08725}
