format: 1
source: >-
  BP Energol GR-XP (mineral), Enersyn HTX (polyalphaolefin) and Enersyn SG-XP (polyglycol), second-hand,
  from a Polish monograph on bevel and worm gears. The base oils are inferred from the densities.
  The highest temperatures of mineral oil and polyglycol are that monograph's. Unconfirmed: that of polyalphaolefin,
  and the lowest ones, which are usual pour points.
# Rows of [viscosity at 40 degC, viscosity at 100 degC in mm^2/s, density at 15 degC in kg/m^3].
# expansion: relative loss of density per kelvin; that of polyalphaolefin is unconfirmed.
# temperatures: the lowest and the highest for lasting service, in degC.
mineral:
  temperatures: [-10, 90]
  expansion: 7.0e-4
  grades: [[68, 8.7, 888], [100, 11.4, 901], [150, 14.5, 904], [220, 18.7, 907], [320, 25, 912],
           [425, 27.2, 919], [630, 34.2, 926]]
polyalphaolefin:
  temperatures: [-35, 110]
  expansion: 7.0e-4
  grades: [[68, 11, 859], [150, 20, 866], [220, 27, 869], [320, 33, 871], [460, 47, 873]]
polyglycol:
  temperatures: [-25, 120]
  expansion: 7.7e-4
  grades: [[100, 19, 1009], [150, 28, 1015], [240, 37, 1025], [320, 50, 1030], [480, 73, 1010],
           [680, 111, 1020]]
