# The book takes the oil's viscosity and the wheel's temperature as given. Its bearing span of 37 mm lies
# inside the thread, so the deflection is that for 187.5 mm.
# `printed` has only those of the book's figures that the recomputation confirms.
source: Design of toothed elements of bevel and worm gears (in Polish), section 3.5
design:
  format: 1
  name: Worm reducer
  duty: {output_torque: 960, speed: 1470, life: 15000, application_factor: 1.25}
  lubricant: {type: polyglycol, viscosity_40: 220, viscosity_100: 37, method: splash}
  stages:
  - type: worm
    module: 3.15
    flank: ZA
    centre_distance: 125
    backlash: 0.0921444
    accuracy: 7-C
    worm: {starts: 4, diameter_factor: 20, hand: right, material: 16MnCr5}
    wheel: {teeth: 59, face_width: 46, material: CuSn12Ni, bore: 60, keyway: true, outside_diameter: 196.3}
    rating:
      edition: 1998
      bearing_span: 187.5
      housing: {area: 0.21, heat_transfer: 50}
      factors: {theta_M: 20, nu_M: 93, rho_15: 882.3}
printed:
  {u: 14.75, tau_FG: 100, E_red: 150622, Z_h: 1.09, Y_R: 0.946, p_x: 9.896, p_z: 39.584, d: [63.00, 185.85],
   gamma: 11.31, beta_1: 78.69, p_n: 9.704, m_n: 3.089, a_0: 124.425, x_2: 0.183, h_a: [3.150, 3.725],
   h_f: [3.780, 3.205], h: [6.93, 6.93], d_a: [69.300, 193.300], d_f: [55.440, 179.440], s_x1: 4.948,
   e_x1: 4.948, s_n1: 4.852, e_n1: 4.852, s_t2: 4.848, e_t2: 5.048, gamma_b: 22.862, d_b1: 29.884, p_b: 9.119,
   r_k: 28.350, v_gm: 4.945, Y_S: 0.894, Z_v: 0.748, rho_oilM: 878.9, s_star: 31.877,
   N_L: 8.969e+7}
recomputed:
  {u: 14.7500, Y_gamma: 1.01980, tau_FG: 100.000, E_red: 150622, Z_h: 1.08887, Z_oil: 1.00000, Y_R: 0.945742,
   p_x: 9.89602, p_z: 39.5841, d: [63.0000, 185.850], gamma: 11.3099, beta_1: 78.6901, p_n: 9.70384,
   m_n: 3.08883, a_0: 124.425, x_2: 0.182540, h_a: [3.15000, 3.72500], h_f: [3.78000, 3.20500],
   h: [6.93000, 6.93000], d_a: [69.3000, 193.300], d_f: [55.4400, 179.440], c_1: 0.630000, s_x1: 4.94801,
   e_x1: 4.94801, s_n1: 4.85192, e_n1: 4.85192, s_t2: 4.84801, e_t2: 5.04801, d_w: [64.1500, 185.850],
   d_m2: 187.000, gamma_b: 22.8618, d_b1: 29.8839, p_b: 9.11863, d_e2_max: 196.450, b_1: 76.6890,
   b_2: 32.9440, r_k: 28.3500, theta_rim: 29.1068, v_gm: 4.94523, mu_0T: 0.0252457, Y_S: 0.894427,
   h_star: 0.0786410, Y_G: 0.943462, mu_zm: 0.0191404, eta_z: 0.909163, F_tm2: 12834.2, delta_m: 0.00463437,
   delta_lim: 0.0126000, S_delta: 2.71881, p_m_star: 0.814942, sigma_Hm: 349.658, Z_v: 0.747634,
   Z_s: 0.995859, sigma_HG: 421.566, S_H: 1.20565, rho_oilM: 878.916, eta_0M: 0.0817392, h_minm: 0.409078,
   W_S: 2.40242, K_W: 0.982778, J_0T: 1.32039e-10, J_W: 1.58447e-10, s_star: 31.8775, N_L: 8.96949e+7,
   s_Wm: 8.29693e+8, delta_Wn: 0.131463, delta_Wlim_tip: 2.60344, delta_Wlim: 0.926649, S_W: 7.04876,
   Delta_s: 0.134066, s_ft2: 8.07725, Y_F: 1.13095, tau_F: 51.0779, S_F: 1.95779, P_2: 10019.0, P_Vz: 955.911,
   P_V0: 185.947, P_VLP: 198.398, P_VD: 68.7296, P_V: 1408.99, eta_ges: 0.876708, theta_S: 154.189,
   kA_required: 17.6123, S_T: 0.713409}
