# The sample's k_d = 2, k_c = 0.125 and c_ham = 0.24737 are restated as depths and a shift at the heel, k_t
# = 0.0915 as twice the thickness shift, and its outer backlash of 0.127 mm at the mean section.
source: ISO 23509:2016, annex F, sample 1, second-hand
design:
  format: 1
  stages:
  - type: bevel
    outer_module: 4.5357179
    spiral_angle: 35
    cutter_radius: 114.3
    face_width: 25.4
    basic_rack: {addendum: 0.919966, dedendum: 1.097078}
    backlash: 0.11243
    pinion: {teeth: 14, profile_shift: 0.465124, thickness_shift: 0.04575, dedendum_angle: 2.1342}
    wheel: {teeth: 39, dedendum_angle: 6.4934}
printed:
  {delta: [19.747, 70.253], R_e: 93.973, R_m: 81.273, R_i: 68.573, m_mn: 3.213, d_m: [54.918, 152.987],
   d_i: [46.337, 129.080], delta_a: [26.240, 72.387], delta_f: [17.613, 63.760], beta_e: 36.846,
   beta_i: 33.946, h_ai: [3.391, 1.117], h_fi: [1.921, 4.194], s_mn: [6.465, 3.511], s_mt: [7.892, 4.286],
   d_vn: [82.241, 638.207], s_mn_chord: [6.458, 3.511], h_am_chord: [4.955, 1.592], d_ae: [75.324, 178.288],
   d_fe: [58.102, 172.106], d_ai: [52.719, 129.835], d_fi: [42.721, 126.246], A_e: [86.324, 29.808],
   A_i: [63.395, 22.117]}
inputs:
  {m_et: 4.536, d_e: [63.500, 176.893], c_m: 0.803, h_am: [4.836, 1.591], h_fm: [2.394, 5.639],
   h_ae: [6.281, 2.064], h_fe: [2.867, 7.085]}
