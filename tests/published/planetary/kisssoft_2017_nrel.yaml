# The report takes K_v and K_Hbeta as given. Its losses, mu_m and the ring mesh's H_V differ, and have tests
# of their own.
# C_R is that of webs of a quarter of the face under rims of 3.5 modules: 1 + ln(0.25)/(5 exp(0.7)).
# The report prints it as 0.862.
source: A KISSsoft 2017 report on the first stage of the NREL 5 MW gearbox
design:
  format: 1
  duty: {power: 5000, speed: 12.1, life: 175200, application_factor: 1.25}
  lubricant: {viscosity_40: 220, viscosity_100: 19, temperature: 75}
  stages:
  - type: planetary
    module: 45
    centre_distance: 863
    driver: carrier
    face_width: 491
    accuracy: 6
    accuracy_edition: 1995
    thickness_allowance: cd25
    material: {treatment: case_hardened, sigma_Hlim: 1500, sigma_Flim: 430}
    sun: {teeth: 19, profile_shift: 0.617, span_teeth: 3, ball_diameter: 95}
    planet: {teeth: 17, span_teeth: 3, ball_diameter: 110, bore: 300}
    ring:
      teeth: 56
      span_teeth: 8
      ball_diameter: 80
      basic_rack: {root_radius: 0.3}
      cutter: {teeth: 36}
      material: {class: V_alloy, sigma_Hlim: 700, sigma_Flim: 290, hardness: 240 HB, yield_strength: 1000}
      roughness: {flank: 8}
    rating:
      edition: 2006
      factors: {K_v: [1.01, 1.05], K_Hbeta: 1.15, C_R: 0.8623}
printed:
  {alpha_wt: [28.118, 17.161], k_m_n: [-10.861, -10.861, 0.000], d: [855.000, 765.000, 2520.000],
   d_b: [803.437, 718.865, 2368.025], d_a: [978.808, 905.470, 2475.118], d_f: [798.030, 724.692, 2677.618],
   eps_alpha: [1.115, 1.278], F_t: [779454.877, 779454.877], c_prime: [12.362, 13.289],
   c_gamma_alpha: [13.426, 16.063], K_Fbeta: [1.12, 1.12], K_Halpha: [1.00, 1.00],
   N_L: [1124.7e+6, 419.0e+6, 381.6e+6], Y_F: [1.56, 1.44, 1.14, 1.27], Y_S: [2.06, 2.14, 2.38, 2.13],
   sigma_F0: [113.46, 108.94, 95.70, 95.32], sigma_F: [175.90, 168.90, 154.50, 153.89],
   sigma_FG: [586.11, 419.35, 419.35, 429.14], S_F: [3.33, 2.48, 2.71, 2.79], Z_H: [2.06, 2.71],
   Z_eps: [0.981, 0.952], sigma_H0: [759.92, 588.62], Z_BD: [1.04, 1.05, 1.00, 1.00],
   sigma_H: [996.13, 1002.73, 758.46, 758.46], Z_W: [1.000, 1.000, 1.000, 1.135], Z_NT: [0.909, 0.937, 0.940],
   sigma_HG: [1368.61, 1410.69, 1368.95, 727.36], S_H: [1.37, 1.41, 1.80, 0.96],
   A_sn_ei: [-0.175, -0.255, -0.175, -0.255, -0.430, -0.590], W_k: [363.082, 367.520, 1047.070],
   M_dK: [1050.690, 1008.755, 2445.378], f_pT: [33.00, 33.00, 38.00], F_pT: [81.00, 81.00, 132.00],
   F_alpha: [42.00, 42.00, 51.00], F_beta: [30.00, 30.00, 34.00], x_2: 0.8021, x_3: -0.5013,
   H_V_1: 0.181}
inputs: {Y_M: [1.000, 0.700, 1.000], K_gamma: 1.10}
