# The tube that the 1997 model was fitted to, over the qualities of Thome's Figure 11.14.
# The heat flux and the apex angle are assumed.
fluid: R134a
tube: {diameter: 11.9 mm, fins: 70, fin_height: 0.25 mm, helix_angle: 18, apex_angle: 50, area_ratio: 1.74}
inlet: {saturation_temperature: 4.4 C, quality: 0.15}
boundary: {heat_flux: 10 kW/m2}
models: {boiling: thome-1997, friction: none}
target: {quality: 0.85, vary: length}
