# A periodic channel. Gravity along it stands for a pressure gradient, and drives Poiseuille flow.
format: 1
name: channel
dimensions: 2
gravity: [0.5, 0, 0]
time: { end: 1.5 }

fluid:
  spacing: 1 mm
  kinematicViscosity: 2.0e-4
  soundSpeed: 1.25
  periodic: { x: { min: 0, max: 0.01 } }
  fill:
    - box: { min: [0, 0, -0.01], max: [0.01, 0.01, 0.01] }

walls:
  - name: channel
    box: { min: [0, 0, -0.01], max: [0.01, 0.01, 0.01], open: [ymin, ymax] }

probes:
  - { name: centre, type: velocity, at: [0.005, 0.005, 0] }
  - { name: drag, type: force, of: channel }

output: { frameInterval: 0.25 }
