# A water-cooled R1234yf condenser, from superheat to subcooling.
name: R1234yf water-cooled condenser
fluid: R1234yf
tube:
  type: microfin
  diameter: 8.92 mm
  fins: 60
  fin_height: 0.2 mm
  helix_angle: 18 deg
  apex_angle: 50 deg
  length: 5.5 m
  wall: {thickness: 0.3 mm, material: copper}
  fouling: {outside: 0.044 m2K/kW}
inlet:
  saturation_temperature: 45 C
  superheat: 20 K
  mass_flux: 300 kg/m2s
boundary:
  secondary:
    fluid: water
    arrangement: counterflow
    mass_flow: 0.12 kg/s
    temperature: 30 C
    annulus_diameter: 16 mm
