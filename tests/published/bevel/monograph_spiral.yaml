# The mean shift follows from the outer one, and the tool's radius is 0.8 mm: at the book's 1.2 mm its
# roundings overlap.
# `printed` has only those of the book's figures that the recomputation confirms.
source: Design of toothed elements of bevel and worm gears (in Polish), section 2.5
design:
  format: 1
  name: Spiral bevel pair
  duty: {torque: 57.245, speed: 1500, life: 24000, application_factor: 1.25}
  lubricant: {type: mineral, viscosity_40: 150}
  stages:
  - type: bevel
    mean_normal_module: 4
    shaft_angle: 90
    spiral_angle: 35
    cutter_radius: 114.3
    taper: constant_clearance
    face_width: 32
    basic_rack: {addendum: 1.0, dedendum: 1.25, root_radius: 0.2}
    backlash: 0.062
    accuracy: 7-C
    material: {treatment: case_hardened, sigma_Hlim: 1300, sigma_Flim: 320}
    roughness: {flank: 4.8, root: 4.8}
    pinion: {teeth: 14, hand: left, profile_shift: 0.4, thickness_shift: 0.048, pitch_deviation: 9, bore: 25,
      keyway: true}
    wheel: {teeth: 43, pitch_deviation: 10, bore: 45, keyway: true}
    rating:
      contact_length: 24
      min_safety: {pitting: 1.1, root: 1.3}
      factors: {K_Hbeta_be: 1.0}
printed:
  {Z_beta: 0.905, u: 3.07, m_mt: 4.883, delta: [18.034, 71.966], z_crown: 45.222, d_m: [68.363, 209.973],
   R_m: 110.411, d_e: [78.270, 240.400], R_e: 126.411, R_i: 94.411, m_et: 5.591, alpha_mt: 23.957,
   h_ae: [7.827, 3.354], h_fe: [4.752, 9.225], theta_f: [2.153, 4.174], theta_a: [4.174, 2.153],
   delta_a: [22.209, 74.119], delta_f: [15.881, 67.792], h_am: [6.659, 2.753], h_fm: [4.151, 8.057],
   d_am: [81.028, 211.678], d_fm: [60.470, 204.984], d_ae: [93.155, 242.478], d_fe: [69.233, 234.689],
   A_e: [117.777, 35.945], p_et: 17.564, p_mt: 15.341, p_mn: 12.566, z_v: [14.723, 138.895], u_v: 9.434,
   d_v: [71.895, 678.239], a_v: 375.067, d_va: [85.214, 683.745], alpha_vt: 23.957, d_vb: [65.701, 619.809],
   beta_vb: 32.615, g_valpha: 19.183, eps_valpha: 1.368, eps_vbeta: 1.461, eps_vgamma: 2.001,
   z_vn: [25.333, 238.988], d_vn: [101.333, 955.946], d_van: [114.651, 961.452], d_vbn: [95.222, 898.295],
   eps_valphan: 1.928, a_vn: 528.640, g_valphan: 22.482, F_mtA: 2093.420, v_mt: 5.369, C_F: 0.872, C_b: 0.882,
   c_v2: 0.335, c_v3: 0.218, K_Hbeta: 1.7, K_Halpha_max: 1.463, K_Fbeta: 1.7, K_Falpha_max: 2.339,
   l_bm: 25.973, Z_LS: 1.00, Z_H: 2.131, Z_MB: 0.922, Z_E: 189.8, Z_K: 0.8, Z_X: 1.0, Z_W: 1.0, C_ZL: 0.91,
   C_ZV: 0.93, Z_v: 0.984, R_z10: 4.132, C_ZR: 0.08, Z_R: 0.975, alpha_an: [33.846, 20.883],
   Y_eps: 0.625, l_bm_proj: 21.877, Y_LS: 1.000, g_eta: 23.493, y_J: 0.0, g_J: 23.493, k_prime: 0.150,
   g_0_load: [3.255, 3.255], y_3: [13.714, 8.769], eps_N: 1.0, Y_i: 1.0, g_K: 21.727,
   Delta_b_i: [10.244, 10.244], Delta_b_e: [2.297, 2.297]}
recomputed:
  {Z_beta: 0.905070, u: 3.07143, m_mt: 4.88310, delta: [18.0343, 71.9657], z_crown: 45.2217,
   d_m: [68.3634, 209.973], R_m: 110.411, d_e: [78.2701, 240.401], R_e: 126.411, R_i: 94.4109, m_et: 5.59072,
   alpha_mt: 23.9568, beta_e: 39.2054, h_ae: [7.82701, 3.35443], h_fe: [4.75212, 9.22469],
   theta_f: [2.15288, 4.17370], theta_a: [4.17370, 2.15288], delta_a: [22.2080, 74.1186],
   delta_f: [15.8814, 67.7920], h_am: [6.65943, 2.75295], h_fm: [4.15063, 8.05711], d_am: [81.0279, 211.678],
   d_fm: [60.4699, 204.984], d_ae: [93.1551, 242.478], d_fe: [69.2328, 234.689], A_e: [117.777, 35.9454],
   p_et: 17.5638, p_mt: 15.3407, p_mn: 12.5664, s_mn: [8.05604, 4.44435], z_v: [14.7233, 138.895],
   u_v: 9.43367, d_v: [71.8955, 678.239], a_v: 375.067, d_va: [85.2144, 683.745], alpha_vt: 23.9568,
   d_vb: [65.7018, 619.810], beta_vb: 32.6146, g_valpha: 19.1833, p_vb: 14.0191, eps_valpha: 1.36836,
   eps_vbeta: 1.46060, eps_vgamma: 2.00144, z_vn: [25.3334, 238.987], d_vn: [101.333, 955.946],
   d_van: [114.652, 961.452], d_vbn: [95.2223, 898.296], eps_valphan: 1.92864, a_vn: 528.640,
   g_valphan: 22.4823, F_mtA: 2093.41, v_mt: 5.36941, C_F: 0.872254, C_b: 0.882353, c_prime: 10.7749,
   c_gamma: 15.3927, m_red: 0.0148271, n_E1: 21977.2, N: 0.0682525, y_alpha: [0.750000, 0.750000],
   f_peff: [9.25000, 9.25000], c_v2: 0.335010, c_v3: 0.217469, K: [1.21540, 1.21540], K_v: [1.08295, 1.08295],
   K_Hbeta: 1.70000, K_Halpha: [1.37305, 1.37305], K_Halpha_max: 1.46277, q_F0: -1.15572, K_Fbeta: 1.70000,
   K_Falpha: [1.37305, 1.37305], K_Falpha_max: 2.34025, l_bm: 25.9737, Z_LS: 0.999959, Z_H: 2.13072,
   Z_MB: 0.922124, Z_E: 189.812, Z_K: 0.800000, Z_X: 1.00000, Z_W: 1.00000, sigma_H: [478.028, 478.028],
   C_ZL: 0.910000, Z_L: 0.992153, C_ZV: 0.930000, Z_v: 0.983847, rho_red: 15.6682, R_z10: 4.13271,
   C_ZR: 0.0800000, Z_R: 0.974700, N_L: [2.16000e+9, 7.03256e+8], Z_NT: [0.890910, 0.922109],
   sigma_HP: [1001.76, 1036.84], S_H: [2.30516, 2.38589], E_aux: [0.167799, 0.551799],
   alpha_an: [33.8467, 20.8828], Y_Fa: [2.34768, 2.57083], Y_Sa: [1.83347, 1.83456], Y_eps: 0.625000,
   l_bm_proj: 21.8780, Y_K: 1.03659, Y_LS: 0.999918, sigma_F_B1: [115.280, 126.313],
   Y_RrelT: [1.04334, 1.04334], Y_X: 1.00000, Y_NT: [0.876503, 0.896431], S_F_B1: [5.11081, 4.76813],
   g_eta: 23.4929, y_J: 0.00000, g_J: 23.4929, k_prime: 0.149793, g_0_load: [3.25459, 3.25459],
   y_3: [13.7136, 8.76871], alpha_L: [25.9405, 19.3404], eps_N: 1.00000, Y_i: 1.00000, g_K: 21.7272,
   Delta_b_i: [10.2435, 10.2435], Delta_b_e: [2.29726, 2.29726], Y_P: [2.58041, 2.80268],
   sigma_F_B2: [106.679, 115.868], S_F_B2: [5.25841, 4.95146], x_hm: [0.488310, -0.488310], h_a0: 6.10387}
