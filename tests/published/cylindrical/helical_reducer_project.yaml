# k_m_n is the recomputed k = -0.22787 times the module.
source: A Polish design project for a 4.55 kW helical reducer, with its arithmetic recomputed
design:
  format: 1
  duty: {power: 4.55, speed: 3500, life: 16000}
  stages:
  - type: cylindrical
    module: 0.95
    helix_angle: 20
    centre_distance: 37
    accuracy: 6
    thickness_allowance: [0, 0]
    pinion: {teeth: 29, face_width: 6, profile_shift: 0.9645}
    wheel: {teeth: 41, face_width: 8}
    rating: {edition: 2006}
recomputed:
  {T_1: 12.414, alpha_t: 21.1728, alpha_wt: 26.9040, x_sum: 1.92902, d: [29.3181, 41.4497],
   d_b: [27.3390, 38.6517], d_a: [32.6177, 44.7493], d_f: [28.7757, 40.9073], d_Nf: [29.4443, 41.7165],
   eps_alpha: 1.15755, eps_beta: 0.68759, s_an: [0.6750, 0.7473], F_t: 846.85, F_r: 328.0, F_a: 308.23,
   F_rw: 410.94, F_tw: 809.9, Z_H: 2.0718, Z_eps: 0.9434, Z_B: 1.0093, Z_D: 1.0000, Z_beta: 1.0316,
   c_prime: 15.39, c_gamma_alpha: 17.21, N: 0.1253, sigma_H0: 1097.2, Y_F: [1.1647, 1.2191],
   Y_S: [2.3832, 2.3538], k_m_n: -0.2165}
