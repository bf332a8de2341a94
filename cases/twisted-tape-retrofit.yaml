# A twisted tape in a plain R134a chiller tube. Compare with --set tube.type=smooth.
name: Twisted-tape retrofit
fluid: R134a
tube:
  type: twisted-tape
  diameter: 9.64 mm
  twist_ratio: 4.15
  tape_thickness: 0.5 mm
  length: 4 m
  wall: {thickness: 0.5 mm, material: copper}
inlet:
  saturation_temperature: 3 C
  quality: 0.2
  mass_flux: 200 kg/m2s
boundary:
  secondary: {fluid: water, mass_flow: 0.15 kg/s, temperature: 12 C, htc: 6000 W/m2K}
