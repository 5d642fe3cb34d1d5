dimensions: 2
time: { end: 2 }
fluid:
  scheme: incompressible
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.36, 0.1, 0.48] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.36, 0.1, 0.6] }
probes:
  - { name: floor, type: pressure, at: [0.18, 0.05, 0] }
output: { probeInterval: 1 ms, frameInterval: 0.1 }
