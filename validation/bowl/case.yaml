time: { end: 5 }
fluid:
  spacing: 10 mm
  fill:
    - flood: { from: [0, 0, 0.05], level: 0.12 }
walls:
  - { name: bowl, file: bowl.stl, unit: mm }
output: { probeInterval: 0.1, frameInterval: 0.1 }
