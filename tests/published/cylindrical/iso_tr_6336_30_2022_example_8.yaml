# The allowances follow from the spans that the example prints. Z_NT and Y_NT only repeat long_life_factor.
# The KISSsoft figures are a third party's rerun of the example, and no part of the standard.
source: ISO/TR 6336-30:2022, example 8, second-hand
design:
  format: 1
  duty: {torque: 1494, speed: 1430, life: 10000}
  lubricant: {viscosity_40: 220}
  stages:
  - type: cylindrical
    module: 4.5
    helix_angle: 11
    centre_distance: 182.88
    basic_rack: {dedendum: 1.373, root_radius: 0.4}
    accuracy: 6
    tip_relief: 13
    material: {class: Eh, quality: MQ, hardness: 58HRC, core_hardness: 30HRC, yield_strength: 689.5}
    roughness: {flank: 2.3, root: 18}
    protuberance: {amount: 0.267, angle: 10, stock: 0.22}
    pinion:
      teeth: 15
      face_width: 78.74
      tip_diameter: 82.19
      thickness_allowance: [-0.1793, -0.1793]
      span_teeth: 3
      profile_shift: 0.5413
    wheel:
      teeth: 63
      face_width: 76.2
      tip_diameter: 301.55
      thickness_allowance: [-0.106, -0.106]
      span_teeth: 9
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 331.724, diameter: 63.5, offset: 67.56, arrangement: b}
      favourable_contact: true
      helix_modification: correction_and_crowning
      long_life_factor: 1
      factors: {f_ZCa: 1.07}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [68.76, 288.81], d_b: [64.47, 270.79], x_E: [0.4866, 0.4069], d_fE: [60.79, 280.11],
   d_FfE: [65.87, 284.03], d_Nf: [65.88, 287.05], d_w: [70.34, 295.42], v_w: 5.27, eps_alpha: 1.39,
   eps_beta: 1.03, eps_gamma: 2.41, F_t: 43453, K_v: 1.02, K_Hbeta: 1.06, K_Fbeta: 1.05, K_Halpha: 1.03,
   K_Falpha: 1.03, c_prime: 13.5, c_gamma_alpha: 17.5, c_gamma_beta: 14.8, m_red: 0.018, N: 0.07, f_sh: 78.9,
   f_ma: 15.6, F_betax: 5.5, F_betay: 4.7, y_alpha: 0.825, y_beta: 0.8, f_pb: 9.4, f_Hbeta5: 8.0, Z_H: 2.27,
   Z_eps: 0.85, Z_beta: 1.01, Z_B: 1.03, Z_D: 1.03, Z_L: [1.02, 1.02], Z_v: [0.98, 0.98], Z_R: [1.02, 1.02],
   sigma_Hlim: [1500, 1500], sigma_H0: 1181, sigma_H: [1285, 1285], sigma_HP: [1541, 1541], S_H: [1.20, 1.20],
   f_eps: 0.84, Y_F: [1.25, 1.28], Y_S: [1.98, 2.03], Y_beta: 0.96, Y_deltarelT: [1.00, 1.00],
   Y_RrelT: [0.96, 0.96], Y_X: [1.00, 1.00], sigma_Flim: [500, 500], sigma_F0: [291, 317],
   sigma_F: [320, 347], sigma_FP: [962, 965], S_F: [3.01, 2.78], f_pT: [9.5, 10.0], f_falpha: [11.0, 11.0],
   f_Hbeta: [11.0, 11.0]}
printed_by_kisssoft_2026:
  {eps_alpha: 1.386493, K_v: 1.017732, K_Hbeta: 1.059782, K_Fbeta: 1.051419, K_Halpha: 1.025087,
   c_prime: 13.53815, Z_H: 2.265396, Z_B: 1.034408, sigma_H0: 1181.048, sigma_H: [1284.591, 1284.591],
   sigma_HP: [1541.288, 1541.288], S_H: [1.199827, 1.199827], f_eps: 0.835498, Y_F: [1.251908, 1.279330],
   Y_S: [1.978780, 2.035278], Y_beta: 0.960297, sigma_F0: [291.737, 316.860], sigma_F: [320.008, 347.567],
   sigma_FP: [961.668, 964.626], S_F: [3.005133, 2.775369]}
inputs: {Z_NT: [1.00, 1.00], Y_NT: [1.00, 1.00]}
