dimensions: 2
time: { end: 6 }
fluid:
  spacing: 10 mm
  porous:
    - { box: { min: [0.295, 0, 0], max: [0.59, 0.1, 0.4] }, porosity: 0.49, grainSize: 15.9 mm }
  fill:
    - box: { min: [0, 0, 0], max: [0.28, 0.1, 0.25] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.59, 0.1, 0.4] }
probes:
  - { name: open, type: level, at: [0.15, 0.05, 0] }
  - { name: rock, type: level, at: [0.45, 0.05, 0] }
output: { probeInterval: 20 ms, frameInterval: 0 }
