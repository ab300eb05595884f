# The loss, mu_m and j_n differ from the report's, and have tests of their own.
# The report gives no hub; the one here carries the web and changes no figure.
source: A KISSsoft 2017 report on the third stage of the NREL 5 MW gearbox
design:
  format: 1
  duty: {power: 5000, speed: 1165.9, life: 175200, application_factor: 1.25}
  lubricant: {viscosity_40: 220, viscosity_100: 19, temperature: 80}
  stages:
  - type: cylindrical
    module: 14
    helix_angle: 10
    centre_distance: 861
    centre_distance_tolerance: js6
    accuracy_edition: 1995
    face_width: 360
    accuracy: 6
    thickness_allowance: cd25
    tip_relief: 2
    material: {treatment: case_hardened, sigma_Hlim: 1500, sigma_Flim: 430}
    roughness: {flank: 4.8, root: 20}
    hub: {diameter: 60, length: 360}
    pinion:
      teeth: 24
      span_teeth: 4
      ball_diameter: 28
      web: {thickness: 90.0, rim_diameter: 179.1}
      profile_shift: 0.48
    wheel:
      teeth: 95
      span_teeth: 13
      ball_diameter: 25
      web: {thickness: 90.0, rim_diameter: 1193.32}
    rating:
      edition: 2006
      factors: {K_Hbeta: 1.15}
printed:
  {alpha_t: 20.284, alpha_wt: 22.856, beta_b: 9.391, k_m_n: -0.938, d: [341.183, 1350.517],
   d_b: [320.026, 1266.770], d_a: [380.747, 1395.376], d_f: [319.623, 1334.252], d_w: [347.294, 1374.706],
   d_Nf: [330.798, 1348.584], d_Ff: [328.991, 1341.487], z_n: [25.037, 99.104], s_an: [8.800, 11.034],
   zeta_a: [0.433, 0.434], zeta_f: [-0.765, -0.765], g_alpha: 61.276, eps_alpha: 1.463, eps_beta: 1.421,
   F_t: 240064.4, F_a: 42329.8, F_r: 88724.2, v: 20.83, C_R: 0.898, C_B: 0.975, c_prime: 13.832,
   c_gamma_alpha: 18.632, c_gamma_beta: 15.837, m_red: 0.36503, n_E1: 2843, N: 0.410, K_v: 1.092,
   K_Fbeta: 1.136, K_Halpha: 1.069, K_Falpha: 1.069, Y_F: [1.18, 1.24], Y_S: [2.28, 2.35],
   alpha_Fen: [23.89, 22.20], h_Fe: [14.06, 16.11], s_Fn: [31.18, 32.75], rho_F: [5.95, 5.39], Y_beta: 0.917,
   sigma_F0: [117.92, 127.69], sigma_F: [195.64, 211.85], Y_deltarelT: [1.001, 1.005],
   Y_RrelT: [0.957, 0.957], Y_X: [0.910, 0.910], Y_NT: [0.850, 0.870], sigma_FG: [637.15, 654.72],
   S_F: [3.26, 3.09], Z_H: 2.307, Z_E: 189.812, Z_eps: 0.827, Z_beta: 1.008, Z_B: 1.00, Z_D: 1.00,
   sigma_H0: 570.79, sigma_H: [739.61, 739.61], Z_L: [1.020, 1.020], Z_v: [1.022, 1.022], Z_R: [1.007, 1.007],
   Z_NT: [0.850, 0.881], sigma_HG: [1338.30, 1387.31], S_H: [1.81, 1.88], H_V: 0.106,
   A_sn_ei1: [-0.130, -0.190], A_sn_ei2: [-0.240, -0.340], W_k: [154.167, 542.490],
   W_k_ei1: [154.045, 153.989], W_k_ei2: [542.264, 542.171], M_dK: [397.284, 1404.574],
   M_dK_ei1: [397.035, 396.921], M_dK_ei2: [1403.997, 1403.756], M_dR: [397.284, 1404.763],
   s_n: [26.883, 28.810], A_a: [0.028, -0.028], j_wt: [0.571, 0.359], f_pT: [14.00, 17.00],
   F_pT: [50.00, 78.00], f_falpha: [18.00, 22.00], f_Halpha: [15.00, 18.00], F_alpha: [23.00, 28.00],
   f_fbeta: [18.00, 19.00], f_Hbeta: [18.00, 19.00], F_beta: [25.00, 27.00], F_r_runout: [40.00, 63.00]}
