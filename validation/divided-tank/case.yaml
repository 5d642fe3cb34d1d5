time: { end: 5 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [-0.1, 0, 0], max: [0, 0.1, 0.2] }
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.1] }
walls:
  - name: tank
    box: { min: [-0.1, 0, 0], max: [0.1, 0.1, 0.3] }
  - name: divider
    rectangle: { origin: [0, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.3] }
probes:
  - { name: load, type: force, of: divider }
output: { probeInterval: 20 ms, frameInterval: 0.25 }
