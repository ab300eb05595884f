# The book's oil has 81.7 mm^2/s as it is sprayed at 20 degC, and the wheel then runs at 38.2242 degC. Here
# both temperatures are 20 K higher.
source: Design of toothed elements of bevel and worm gears (in Polish), section 3.5
design:
  format: 1
  name: Worm reducer
  duty: {output_torque: 960, speed: 1470, life: 15000, application_factor: 1.25}
  lubricant: {type: polyglycol, viscosity_40: 81.7, viscosity_100: 16, temperature: 40, method: spray, flow: 15}
  stages:
  - type: worm
    module: 3.15
    flank: ZA
    centre_distance: 125
    backlash: 0.0921444
    accuracy: 7-C
    worm: {starts: 4, diameter_factor: 20, hand: right, material: 16MnCr5}
    wheel: {teeth: 59, face_width: 46, material: CuSn12Ni, bore: 60, keyway: true, outside_diameter: 196.3}
    rating: {edition: 1998}
printed: {K_n: 0.895, K_nu: 1.15, K_S: 1.16}
recomputed: {K_n: 0.894611, K_nu: 1.14855, K_S: 1.15965, P_Vz: 955.911, theta_M: 58.2242}
