format: 1
name: slosh
dimensions: 2
time: { end: 0.02 }
fluid:
  spacing: 25 mm
  soundSpeed: 15
  fill:
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.1] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] }
    motion: { translate: ["0.01 * (1 - cos(10 * t))", 0, 0] }
probes:
  - { name: load, type: force, of: tank }
  - { name: floor, type: pressure, at: [0.02, 0.05, 0], frame: tank }
output: { probeInterval: 5 ms, frameInterval: 1 }
