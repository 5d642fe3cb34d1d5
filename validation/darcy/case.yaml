dimensions: 2
time: { end: 3 }
fluid:
  spacing: 10 mm
  kinematicViscosity: 1e-3
  porous:
    - { box: { min: [0, 0, 0.1], max: [0.1, 0.1, 0.35] }, porosity: 0.5, grainSize: 20 mm }
  fill:
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.42] }
  inlets:
    - { rectangle: { origin: [0, 0, 0], u: [0.1, 0, 0], v: [0, 0.1, 0] }, velocity: [0, 0, 0.02] }
walls:
  - name: column
    box: { min: [0, 0, 0], max: [0.1, 0.1, 0.7] }
    slip: free
probes:
  - { name: below, type: pressure, at: [0.05, 0.05, 0.06] }
  - { name: above, type: pressure, at: [0.05, 0.05, 0.39] }
output: { probeInterval: 10 ms, frameInterval: 0 }
