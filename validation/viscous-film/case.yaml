# Gravity leans instead of the floor. The film is long enough that its middle does not feel the ends.
dimensions: 2
gravity: [1, 0, -9.81]
time: { end: 0.4 }
fluid:
  spacing: 2 mm
  kinematicViscosity: 2e-3
  fill:
    - box: { min: [-0.4, 0, 0], max: [0.4, 0.1, 0.02] }
walls:
  - name: channel
    box: { min: [-0.4, 0, 0], max: [0.4, 0.1, 0.08] }
output: { probeInterval: 10 ms, frameInterval: 0.1 }
