dimensions: 2
time: { end: 5 }
fluid:
  spacing: 10 mm
  fill:
    - { box: { min: [0, 0, 0], max: [0.2, 0.1, 0.1] }, density: 2000 }
    - { box: { min: [0, 0, 0.1], max: [0.2, 0.1, 0.2] } }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.2, 0.1, 0.3] }
output: { frameInterval: 0.25 }
