dimensions: 2
time: { end: 20 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.6, 0.15, 0.3] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [1.61, 0.15, 1.2] }
probes:
  - { name: energy, type: energy }
  # The middles of ten equal stretches of the tank.
  - { name: gauge1, type: level, at: [0.0805, 0.075, 0] }
  - { name: gauge2, type: level, at: [0.2415, 0.075, 0] }
  - { name: gauge3, type: level, at: [0.4025, 0.075, 0] }
  - { name: gauge4, type: level, at: [0.5635, 0.075, 0] }
  - { name: gauge5, type: level, at: [0.7245, 0.075, 0] }
  - { name: gauge6, type: level, at: [0.8855, 0.075, 0] }
  - { name: gauge7, type: level, at: [1.0465, 0.075, 0] }
  - { name: gauge8, type: level, at: [1.2075, 0.075, 0] }
  - { name: gauge9, type: level, at: [1.3685, 0.075, 0] }
  - { name: gauge10, type: level, at: [1.5295, 0.075, 0] }
output: { probeInterval: 10 ms, frameInterval: 0 }
