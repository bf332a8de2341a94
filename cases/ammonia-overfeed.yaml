# A pumped ammonia tube that boils a quarter of its flow: an overfeed ratio of 4.
name: Ammonia overfeed tube
fluid: ammonia
tube:
  type: microfin
  diameter: 11.13 mm
  fins: 21
  fin_height: 0.63 mm
  helix_angle: 25 deg
  apex_angle: 0 deg
  wall: {thickness: 1 mm, material: aluminium}
inlet:
  saturation_temperature: -20 C
  quality: 0
  mass_flux: 60 kg/m2s
boundary:
  ambient: {temperature: -10 C, conductance: 40 W/m/K}
target:
  quality: 0.25
  vary: length
