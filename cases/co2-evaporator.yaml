# A CO2 display-case evaporator, with dryout where Wojtan's correlation puts it.
name: CO2 evaporator
fluid: CO2
tube:
  type: microfin
  diameter: 6.5 mm
  fins: 50
  fin_height: 0.18 mm
  helix_angle: 18 deg
  apex_angle: 40 deg
  length: 11 m
  wall: {thickness: 0.5 mm, material: copper}
inlet:
  saturation_temperature: -8 C
  quality: 0.3
  mass_flux: 200 kg/m2s
boundary:
  ambient: {temperature: 2 C, conductance: 12 W/m/K}
models:
  dryout_quality: wojtan-2005
