# With the pitch deviations of grade 7, which put K_Halpha on its upper limit.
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
    pinion: {teeth: 14, hand: left, profile_shift: 0.4, thickness_shift: 0.048, bore: 25, keyway: true}
    wheel: {teeth: 43, bore: 45, keyway: true}
    rating:
      contact_length: 24
      min_safety: {pitting: 1.1, root: 1.3}
      factors: {K_Hbeta_be: 1.0}
recomputed:
  {f_pt: [18.0000, 20.0000], K_v: [1.15106, 1.15106], K_Halpha: [1.46277, 1.46277],
   K_Falpha: [1.79012, 1.79012], sigma_H: [508.678, 508.678], S_H: [2.16627, 2.24213]}
