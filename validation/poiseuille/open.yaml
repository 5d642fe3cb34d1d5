dimensions: 2
gravity: [0, 0, 0]
time: { end: 1 }
fluid:
  spacing: 1 mm
  kinematicViscosity: 2e-4
  soundSpeed: 2.5
  fill:
    - box: { min: [-0.04, 0, -0.01], max: [0.03, 0.01, 0.01] }
      velocity: [0.083333, 0, 0]
  inlets:
    - { rectangle: { origin: [-0.04, 0, -0.01], u: [0, 0.01, 0], v: [0, 0, 0.02] }, velocity: [0.083333, 0, 0] }
  outlets:
    - { rectangle: { origin: [0.03, 0, -0.01], u: [0, 0.01, 0], v: [0, 0, 0.02] } }
walls:
  - name: channel
    box: { min: [-0.04, 0, -0.01], max: [0.04, 0.01, 0.01], open: [xmax] }
output: { frameInterval: 0.1 }
