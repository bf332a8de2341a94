# Format 1, which every later release must open. The constants are Merchant's for pure halocarbons.
format: 1
constants: [30223.045, 0.11531, 0.81214, -0.12773, -1.2138, 0.06382, 0.07677, 0.05367]
fluids: ["R134a"]
diameter_mm: [8.92, 8.92]
fins: [60.0, 60.0]
fin_height_mm: [0.2, 0.2]
helix_angle_deg: [18.0, 18.0]
apex_angle_deg: [50.0, 50.0]
mass_flux_kg_m2s: [250.0, 400.0]
heat_flux_kW_m2: [6.0, 30.0]
quality: [0.1, 0.8]
t_sat_C: [0.0, 20.0]
