# The worm example of a Polish monograph on bevel and worm gears, with a real bearing span, oil and housing.
format: 1
name: Worm reducer
duty: {output_torque: 960, speed: 1470, life: 15000, application_factor: 1.25}
lubricant: {type: polyglycol, viscosity_40: 220, viscosity_100: 37, method: splash}
stages:
  - type: worm
    module: 3.15            # axial module
    flank: ZA
    centre_distance: 125
    backlash: 0.092         # normal; from the fit if left out
    accuracy: 7-C
    worm: {starts: 4, diameter_factor: 20, hand: right, material: 16MnCr5}   # or `diameter`
    wheel: {teeth: 59, face_width: 46, material: CuSn12Ni, bore: 60, keyway: true}
    rating:
      edition: 1998         # the monograph follows the draft; the later edition fails this wheel
      bearing_span: 187.5
      housing: {area: 0.75 m^2, heat_transfer: 35}   # W/(m^2 K)
