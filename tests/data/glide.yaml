fluid: R407C
tube: {type: microfin, length: 5 m, diameter: 8.92 mm, fins: 60, fin_height: 0.2 mm, helix_angle: 18 deg, apex_angle: 50 deg}
inlet: {pressure: 600 kPa, quality: 0.2, mass_flux: 200 kg/m2s}
boundary: {heat_flux: 10000 W/m2}
models: {friction: none}
