# The allowances follow from the spans that the example prints.
source: ISO/TR 6336-30:2022, example 2, second-hand
design:
  format: 1
  duty: {torque: 1000, speed: 360, life: 10000}
  lubricant: {viscosity_40: 320}
  stages:
  - type: cylindrical
    module: 8
    helix_angle: 15.8
    centre_distance: 500
    face_width: 100
    basic_rack: {dedendum: 1.25, root_radius: 0.39}
    tip_relief: 70
    roughness: {flank: 18, root: 18}
    pinion:
      teeth: 17
      tip_diameter: 159.66
      accuracy: 8
      thickness_allowance: [-0.1598, -0.1598]
      span_teeth: 2
      material: {class: V_alloy, quality: MQ, hardness: 310HV, yield_strength: 500}
    wheel:
      teeth: 103
      tip_diameter: 872.35
      accuracy: 6
      thickness_allowance: [-0.16, -0.16]
      span_teeth: 13
      material: {class: V_alloy, quality: MQ, hardness: 260HV, yield_strength: 500}
      profile_shift: 0.0
    rating:
      min_safety: {pitting: 1, root: 1}
      pinion_shaft: {span: 125, diameter: 100, offset: 0, arrangement: a}
      factors: {f_sh: 15, f_ma: 5}
printed:
  {Y_B: [1.00, 1.00], Y_DT: 1.00, Y_ST: 2.00, Z_W: [1.00, 1.00], Z_X: [1.00, 1.00], Z_E: 189.81,
   d: [141.34, 856.35], d_b: [132.20, 800.97], x_E: [0.1178, -0.0275], d_Nf: [132.92, 845.23],
   d_w: [141.67, 858.33], v_w: 2.67, eps_alpha: 1.55, eps_beta: 1.08, eps_gamma: 2.63, Z_H: 2.40, Z_eps: 0.80,
   Z_beta: 1.02, Y_beta: 0.97, f_eps: 0.78, Y_RrelT: [0.96, 0.96], N: 0.04, f_Hbeta5: 9.0,
   d_fE: [123.22, 835.92], d_FfE: [132.61, 841.13], F_t: 14150, K_v: 1.04, K_Hbeta: 1.78, K_Fbeta: 1.61,
   K_Halpha: 1.58, K_Falpha: 1.58, c_prime: 13.4, c_gamma_alpha: 18.9, c_gamma_beta: 16.1, m_red: 0.069,
   F_betax: 25.0, F_betay: 14.2, y_alpha: 5.793, y_beta: 10.7, f_pb: 22.4, Z_B: 1.10, Z_D: 1.10,
   Z_L: [1.09, 1.08], Z_v: [0.93, 0.94], Z_R: [0.79, 0.80], Z_NT: [0.96, 1.03], sigma_Hlim: [780, 714],
   sigma_H0: 402, sigma_H: [754, 754], sigma_HP: [603, 600], S_H: [0.80, 0.79], Y_F: [1.11, 1.02],
   Y_S: [1.93, 2.12], Y_NT: [0.92, 0.95], Y_deltarelT: [0.98, 1.00], Y_X: [0.98, 0.98],
   sigma_Flim: [319, 298], sigma_F0: [37, 37], sigma_F: [98, 99], sigma_FP: [544, 535], S_F: [5.57, 5.42],
   f_pT: [24.0, 13.0], f_falpha: [27.0, 13.0], f_Hbeta: [23.0, 13.0]}
inputs: {f_ZCa: 1.20}
