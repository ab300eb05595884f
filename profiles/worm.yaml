format: 1
source: >-
  A Polish monograph on bevel and worm gears, which follows ISO/CD TR 14521 method C, read from a damaged print.
  Its worked example confirms only CuSn12Ni in polyglycol. Unconfirmed by any published result: the other
  materials; everything for mineral oil, whose exponents are restored from memory of the standard; Z_oil, which
  the monograph prints the other way round; the bearing losses; and the life exponent of grey iron, which is
  fitted to its printed knee. Values marked "DIN 3996" come from one second-hand copy of that later standard.
  Keys that start with later_ are those of DIN 3996:2012, from two public ports of one program, which agree. The head
  of a KISSsoft report confirms the row of CuSn12Ni in polyglycol; no published result confirms the others.

# In MPa and kg/m^3. W_ML is by oil; 0 rules the pairing out. greatest_sliding is in m/s,
# and greatest_film, up to which W_ML holds, in um.
# `metal` picks the curves of a wheel that is no tin bronze: aluminium_bronze or iron.
# A figure that a firm changes holds in both editions, unless the firm changes its later_ figure too.
# life_cap limits Y_NL by the accuracy grade that the wheel may sink to in service: 8, 9, 10, 11, 12.
wheel_materials:
  CuSn12:
    {aliases: [CuSn12-C, CC483K], elastic_modulus: 88300, poisson_ratio: 0.35, density: 8800, sigma_HlimT: 425,
     tau_FlimT: 92, Y_W: 1.0, W_ML_mineral: 1.6, W_ML_polyalphaolefin: 1.6, W_ML_polyglycol: 1.5,
     later_W_ML_polyglycol: 2.25,
     greatest_sliding: 30, life_exponent: 0.16, life_cap: [1.25, 1.5, 1.75, 2.0, 2.5], tin_bronze: true}
  CuSn12Ni:
    {aliases: [CuSn12Ni2, CuSn12Ni2-C, CC484K], elastic_modulus: 98100, poisson_ratio: 0.35, density: 8800,
     sigma_HlimT: 520, tau_FlimT: 100, Y_W: 0.95, W_ML_mineral: 1.0, W_ML_polyalphaolefin: 1.0, W_ML_polyglycol: 1.2,
     later_W_ML_polyglycol: 1.75,
     greatest_sliding: 30, life_exponent: 0.16, life_cap: [1.25, 1.5, 1.75, 2.0, 2.5], tin_bronze: true}
  CuAl10Ni:
    {aliases: [CuAl10Fe5Ni5, CC333G], elastic_modulus: 122600, poisson_ratio: 0.35, density: 7400, sigma_HlimT: 660,
     tau_FlimT: 128, Y_W: 1.1, W_ML_mineral: 2.5, W_ML_polyalphaolefin: 2.5, W_ML_polyglycol: 0,
     greatest_sliding: 0.5, life_exponent: 0.16, life_cap: [1.25, 1.5, 1.75, 2.0, 2.0], tin_bronze: false,
     greatest_film: 0.07, metal: aluminium_bronze, later_W_ML_mineral: 1.0, later_W_ML_polyalphaolefin: 1.0}
  EN-GJS-400-15: # W_ML: DIN 3996
    {aliases: [ZsF10], elastic_modulus: 175000, poisson_ratio: 0.3, density: 7000, sigma_HlimT: 490,
     tau_FlimT: 115, Y_W: 1.3, W_ML_mineral: 1.0, W_ML_polyalphaolefin: 1.0, W_ML_polyglycol: 1.0,
     greatest_sliding: 0.5, life_exponent: 0.16, life_cap: [1.25, 1.5, 1.75, 2.0, 2.5], tin_bronze: false,
     metal: iron, later_Y_W: 1.0}
  EN-GJL-250: # W_ML: DIN 3996
    {aliases: [Zl250], elastic_modulus: 98100, poisson_ratio: 0.3, density: 7000, sigma_HlimT: 350,
     tau_FlimT: 70, Y_W: 1.4, W_ML_mineral: 1.0, W_ML_polyalphaolefin: 1.0, W_ML_polyglycol: 1.0,
     greatest_sliding: 0.5, life_exponent: 0.09, life_cap: [1.25, 1.5, 1.75, 2.0, 2.0], tin_bronze: false,
     metal: iron, later_Y_W: 1.05}
default_wheel_material: CuSn12Ni
steel_worm: {elastic_modulus: 210000, poisson_ratio: 0.3}

# friction: mu_0T = min(cap, c_0 + c_1/(v_gm + c_2)^c_3), as [c_0, c_1, c_2, c_3, cap], by lubrication.
# wear: J_0T = min(cap, J K_W^e), as [J, e, cap], with W_S = eta_0M^structure. c_alpha is in m^2/N.
# The later curves for splash and spray are those of bronze for friction, and of tin bronze for wear; only they give
# way to a firm's own `friction` and `wear`.
# sump_limit is in degC. sump_fit enters the estimate of the sump temperature (DIN 3996, from memory).
oils:
  mineral:
    friction: {splash: [0.028, 0.026, 0.17, 0.76, 0.1], spray: [0.028, 0.026, 0.17, 0.76, 0.1]}
    later_splash_friction: [0.033, 0.079, 0.2, 1.55, 0.1]
    later_spray_friction: [0.028, 0.026, 0.17, 0.76, 0.1]
    later_iron_friction: [0.055, 0.015, 0.2, 0.87, 0.1]
    later_splash_wear: [6.5e-11, -2.68, 4.0e-7]
    later_spray_wear: [2.4e-11, -3.1, 4.0e-7]
    later_aluminium_bronze_wear: [5.45e-9, -1.23, 4.0e-7]
    later_iron_wear: [9.0e-11, -3.7, 4.0e-7]
    Z_oil: 0.89
    c_alpha: 1.7e-8
    wear: [2.4e-11, -3.1, 4.0e-7]
    structure: 0
    sump_limit: 90
    sump_fit: 9
  polyalphaolefin: # friction, Z_oil, c_alpha and W_ML: DIN 3996. Wear and sump limit: as mineral oil, for want of data.
    friction: {splash: [0.027, 0.0056, 0.15, 1.63, 0.096], spray: [0.026, 0.017, 0.17, 0.92, 0.096]}
    later_splash_friction: [0.027, 0.0056, 0.15, 1.63, 0.096]
    later_spray_friction: [0.026, 0.017, 0.17, 0.92, 0.096]
    later_iron_friction: [0.055, 0.015, 0.2, 0.87, 0.1]
    later_splash_wear: [5.58e-10, -1.91, 1]
    later_spray_wear: [3.18e-10, -2.24, 1]
    later_aluminium_bronze_wear: [1.66e-8, -1.17, 1]
    later_iron_wear: [9.0e-11, -3.7, 4.0e-7]
    later_bronze_structure: -0.35
    Z_oil: 0.94
    c_alpha: 1.4e-8
    wear: [2.4e-11, -3.1, 4.0e-7]
    structure: 0
    sump_limit: 90
    sump_fit: 5
  polyglycol: # EO:PO = 0:1; the source puts no cap on its wear
    friction: {splash: [0.018, 0.026, 0.20, 0.78, 0.096], spray: [0.018, 0.026, 0.20, 0.78, 0.096]}
    later_splash_friction: [0.024, 0.0032, 0.1, 1.71, 0.094]
    later_spray_friction: [0.02, 0.02, 0.2, 0.97, 0.094]
    later_iron_friction: [0.034, 0.015, 0.19, 0.97, 0.1]
    later_splash_wear: [2.23e-10, -1.91, 1]
    later_spray_wear: [1.27e-10, -2.24, 1]
    later_aluminium_bronze_wear: [1.66e-8, -1.17, 1]
    later_iron_wear: [5.8e-11, -1.58, 1]
    Z_oil: 1.0
    c_alpha: 1.3e-8
    wear: [1.27e-10, -2.24, 1]
    structure: -0.35
    sump_limit: 110
    sump_fit: 0

bearing_losses: {adjusted: 0.03, floating: 0.013}
