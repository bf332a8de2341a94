fluid: R134a
tube: {type: microfin, length: 3.2 m, diameter: 8.92 mm, fins: 60, fin_height: 0.2 mm, helix_angle: 18 deg, apex_angle: 50 deg}
inlet: {saturation_temperature: 45 C, superheat: 20 K, mass_flux: 300 kg/m2s}
boundary:
  secondary: {fluid: water, arrangement: counterflow, mass_flow: 0.15 kg/s, temperature: 30 C, htc: 8000 W/m2K}
