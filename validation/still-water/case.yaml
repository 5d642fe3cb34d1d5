time: { end: 10 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.2, 0.2, 0.2] }
walls:
  - name: floor
    rectangle: { origin: [0, 0, 0], u: [0.2, 0, 0], v: [0, 0.2, 0] }
  - name: sides
    box: { min: [0, 0, 0], max: [0.2, 0.2, 0.3], open: [zmin, zmax] }
probes:
  - { name: load, type: force, of: floor }
  - { name: level, type: level, at: [0.1, 0.1, 0] }
output: { probeInterval: 20 ms, frameInterval: 0.25 }
