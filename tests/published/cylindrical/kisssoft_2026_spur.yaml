# The report gives no hub; the one here carries the web and changes no figure.
# h_chord differs from the report's, and has a test of its own. The places of figures that end in zeros are
# those of like figures here and in the 2017 reports.
source: A KISSsoft 2026 report on a spur pair of 25 and 76 teeth
design:
  format: 1
  duty: {power: 75, speed: 440.8, life: 20000, application_factor: 1.25}
  lubricant: {viscosity_40: 220, viscosity_100: 19, temperature: 80}
  stages:
  - type: cylindrical
    module: 6
    helix_angle: 0
    centre_distance: 303
    centre_distance_tolerance: js6
    face_width: 44
    accuracy: 6
    thickness_allowance: cd25
    tip_relief: 2
    material: {treatment: case_hardened, sigma_Hlim: 1500, sigma_Flim: 425}
    roughness: {flank: 4.8, root: 20}
    hub: {diameter: 60, length: 44}
    pinion:
      teeth: 25
      span_teeth: 4
      ball_diameter: 11
      web: {thickness: 11.0, rim_diameter: 77.58}
      profile_shift: 0.2485
    wheel:
      teeth: 76
      span_teeth: 8
      ball_diameter: 10
      web: {thickness: 11.0, rim_diameter: 377.5}
    rating:
      favourable_contact: true
      pinion_shaft: {span: 88, diameter: 44, offset: 8.8, arrangement: e}
printed:
  {alpha_wt: 20.000, d: [150.000, 456.000], d_b: [140.954, 428.500], d_a: [164.982, 465.018],
   d_f: [137.982, 438.018], d_w: [150.000, 456.000], d_Nf: [143.447, 445.399], d_Ff: [143.143, 442.935],
   s_an: [3.824, 4.923], zeta_a: [0.534, 0.552], zeta_f: [-1.232, -1.145], g_alpha: 29.555, eps_alpha: 1.669,
   eps_beta: 0.000, F_t: 21663.56, F_r: 7884.89, v: 3.46, C_R: 0.898, C_B: 0.975, c_th: 17.916,
   c_prime: 12.549, c_gamma_alpha: 18.841, c_gamma_beta: 16.015, m_red: 0.06255, n_E1: 6629, N: 0.066,
   f_sh: 2.98, f_ma: 14.14, f_Hbeta5: 7.50, F_betax: 5.00, F_betay: 4.25, K_v: 1.025, K_Hbeta: 1.054,
   K_Fbeta: 1.038, K_Halpha: 1.000, K_Falpha: 1.000, x_E: [0.2153, -0.2920], f_eps: 1.000,
   Y_F: [1.246, 1.457], Y_S: [2.110, 1.911], alpha_Fen: [20.411, 19.108], h_Fe: [5.605, 6.790],
   s_Fn: [12.708, 12.989], rho_F: [2.951, 3.329], Y_beta: 1.000, sigma_F0: [215.79, 228.47],
   sigma_F: [286.93, 303.79], Y_deltarelT: [0.997, 0.995], Y_RrelT: [0.957, 0.957], Y_X: [0.990, 0.990],
   Y_NT: [0.902, 0.922], sigma_FG: [723.40, 738.15], S_F: [2.52, 2.43], Z_H: 2.495, Z_E: 189.812,
   Z_eps: 0.882, Z_beta: 1.000, Z_B: 1.01, Z_D: 1.00, sigma_H0: 871.80, sigma_H: [1019.55, 1012.87],
   Z_L: [1.020, 1.020], Z_v: [0.974, 0.974], Z_R: [0.980, 0.980], Z_NT: [0.930, 0.962],
   sigma_HG: [1358.90, 1406.05], S_H: [1.33, 1.39], A_sn_ei1: [-0.095, -0.145], A_sn_ei2: [-0.130, -0.190],
   W_k: [65.115, 138.213], W_k_ei1: [65.026, 64.979], W_k_ei2: [138.090, 138.034], M_dK: [168.592, 466.361],
   M_dK_ei1: [168.394, 168.289], M_dK_ei2: [466.005, 465.839], s_n: [10.510, 8.339], s_chord: [10.502, 8.339],
   A_a: [0.016, -0.016], j_wt: [0.347, 0.213], j_n: [0.326, 0.200], f_pT: [11.00, 11.00],
   F_pT: [33.00, 41.00], f_falpha: [12.00, 12.00], f_Halpha: [9.50, 9.50], F_alpha: [15.00, 15.00],
   f_fbeta: [11.00, 12.00], f_Hbeta: [10.00, 10.00], F_beta: [15.00, 16.00], F_r_runout: [30.00, 37.00]}
