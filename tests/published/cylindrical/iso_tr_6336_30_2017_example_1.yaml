# The tip diameters and the compensating relief are those of the same example in the 2022 edition.
source: ISO/TR 6336-30:2017, example 1, second-hand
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
    basic_rack: ISO 53 D
    accuracy: 5
    accuracy_edition: 1995
    tip_relief: 70
    roughness: {flank: 6}
    material: 18CrNiMo7-6
    pinion: {teeth: 17, profile_shift: 0.145, tip_diameter: 159.66}
    wheel: {teeth: 103, profile_shift: 0, tip_diameter: 872.35}
    rating:
      edition: 2006
      compensating_relief: true
      factors: {K_Hbeta: 1.16}
printed:
  {F_t: 127352, v: 2.664, z_n: [18.905, 114.543], c_th: 17.85584, c_prime: 12.37047, c_gamma_alpha: 17.46485,
   c_gamma_beta: 14.84512, K_v: 1.003, K_Fbeta: 1.12803, K_Halpha: 1.000, K_Falpha: 1.000, Z_H: 2.39533,
   Z_E: 189.81170, Z_eps: 0.803, Z_beta: 1.01944, Z_B: 1.000, Z_D: 1.000, Z_L: 1.04739, Z_v: 0.96911,
   Z_R: 0.96599, Z_NT: [0.910, 0.962], Z_W: [1.000, 1.000], Z_X: [1.000, 1.000], sigma_H0: 1206.58207,
   sigma_H: [1301.35343, 1301.35343], sigma_HP: [1338.48050, 1414.52551], S_H: [1.02853, 1.08696]}
