# The microfin tube of Alatas and Ozkan, Tables 3 and 5. The span of quality is assumed.
fluid: CO2
tube: {diameter: 8.96 mm, fins: 50, fin_height: 0.12 mm, helix_angle: 20, apex_angle: 38}
inlet: {quality: 0.1, mass_flux: 380 kg/m2s}
boundary: {heat_flux: 10 kW/m2}
models: {boiling: cavallini-1999, friction: none, dryout_quality: 1}
target: {quality: 0.9, vary: length}
