# A study for `microfin sweep`: helix angle against fin count, in an R134a chiller tube.
name: Helix angle against fin count
fluid: R134a
tube:
  type: microfin
  diameter: 8.92 mm
  fins: 60
  fin_height: 0.2 mm
  helix_angle: 18 deg
  apex_angle: 50 deg
  length: 3 m
  wall: {thickness: 0.3 mm, material: copper}
inlet:
  saturation_temperature: 3 C
  quality: 0.2
  mass_flux: 300 kg/m2s
boundary:
  secondary: {fluid: water, mass_flow: 0.2 kg/s, temperature: 12 C, htc: 9000 W/m2K}
sweep:
  tube.fins: {from: 40, to: 80, step: 5}
  tube.helix_angle: {from: 6 deg, to: 30 deg, count: 13}
