format: 1
source: >-
  Steels and size factors of DIN 743-2 and -3, second-hand, from three public programs that agree; S355, 41Cr4,
  30CrNiMo8 and 31CrMoV9 are from one. The size factor of nitriding steels is from memory. It, the yield strength of key
  steel C45+C, the slopes and the speed factors are unconfirmed. Diameters, fits and roughness are gearcad's own choice.

default_steel: 42CrMo4
# Strengths of a test bar, in MPa; of case-hardening steels, those of the core.
steels:
  E295: {group: structural, tensile: 470, yield: 295}
  E335: {group: structural, tensile: 570, yield: 335}
  S355: {group: structural, tensile: 470, yield: 355}
  C45: {group: tempered, tensile: 700, yield: 490}
  34CrMo4: {group: tempered, tensile: 1000, yield: 800}
  41Cr4: {group: tempered, tensile: 1000, yield: 800}
  42CrMo4: {group: tempered, tensile: 1100, yield: 900}
  34CrNiMo6: {group: tempered, tensile: 1200, yield: 1000}
  30CrNiMo8: {group: tempered, tensile: 1030, yield: 850}
  31CrMoV9: {group: nitriding, tensile: 1000, yield: 800}
  16MnCr5: {group: case_hardening, tensile: 1000, yield: 695}
  20MnCr5: {group: case_hardening, tensile: 1200, yield: 850}
  18CrNiMo7-6: {group: case_hardening_CrNiMo, tensile: 1200, yield: 850}
# K_1 = 1 - k lg(d/d_B), as [d_B, the largest d, k]. `support` is K_2F, which a hard case forfeits.
groups:
  structural: {tensile: [100, 300, 0.23], yield: [32, 300, 0.26], support: 1.2, treatment: As rolled}
  tempered: {tensile: [16, 300, 0.26], yield: [16, 300, 0.34], support: 1.2, treatment: Quenched and tempered}
  nitriding: {tensile: [100, 300, 0.23], yield: [100, 300, 0.23], support: 1, treatment: Quenched and tempered}
  case_hardening: {tensile: [16, 150, 0.41], yield: [16, 150, 0.41], support: 1, treatment: Case hardened}
  case_hardening_CrNiMo: {tensile: [16, 300, 0.26], yield: [16, 300, 0.26], support: 1, treatment: Case hardened}
key_strength: 430 # MPa
coupling_strength: 235 # of the hub on a free end

diameters: [8, 9, 10, 12, 14, 15, 16, 17, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80,
            85, 90, 95, 100, 105, 110, 120, 130, 140, 150]
fits: {bearing: k6, gear: k6, seal: h11, end: k6}
roughness: {bearing: 4, gear: 6.3, seal: 4, end: 6.3, notch: 10} # Rz in um
slopes: {deep_groove: 2, angular_contact: 0.6, tapered_roller: 0.9} # mrad that a bearing takes
speed_factors: {deep_groove: 500000, angular_contact: 400000, tapered_roller: 250000} # n d_m in mm/min; above, a warning
