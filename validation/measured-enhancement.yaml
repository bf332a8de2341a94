# What measured-enhancement.csv does not give is assumed: these fins, qualities and heat flux.
tube: {fins: 60, fin_height: 0.2 mm, apex_angle: 50}
inlet: {quality: 0.15}
boundary: {heat_flux: 10 kW/m2}
models: {friction: none}
target: {quality: 0.85, vary: length}
