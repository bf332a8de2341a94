fluid: R134a
tube:
  type: microfin
  length: 4.5 m
  diameter: 8.92 mm
  fins: 60
  fin_height: 0.2 mm
  helix_angle: 18 deg
  apex_angle: 50 deg
inlet:
  saturation_temperature: 5 C
  quality: 0.2
  mass_flux: 200 kg/m2s
boundary:
  wall_temperature: 6 C
models:
  boiling: thome-1997
