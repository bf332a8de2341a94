# The conditions of Table 11.3 in Thome's Engineering Data Book III, for its plain tube.
# The table states 6.0 m, which is too short for its own 5 K of superheat, so the length is found.
fluid: R134a
tube: {type: smooth, diameter: 8.509 mm}
inlet: {saturation_temperature: 3 C, quality: 0.15, mass_flux: 200 kg/m2s}
boundary: {heat_flux: 8105 W/m2}
models: {friction: friedel}
target: {superheat: 5 K, vary: length}
