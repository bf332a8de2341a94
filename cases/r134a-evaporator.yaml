# An R134a evaporator at a fixed heat flux, through dryout to superheat.
name: R134a evaporator
fluid: R134a
tube:
  type: microfin
  diameter: 8.92 mm
  fins: 60
  fin_height: 0.2 mm
  helix_angle: 18 deg
  apex_angle: 50 deg
  length: 7.2 m
inlet:
  saturation_temperature: 5 C
  quality: 0.2
  mass_flux: 200 kg/m2s
boundary:
  heat_flux: 10 kW/m2
