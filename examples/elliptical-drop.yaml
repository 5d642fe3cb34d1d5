# The incompressible scheme: a round drop is stretched into an ellipse (Monaghan 1994).
format: 1
name: elliptical-drop
dimensions: 2
gravity: [0, 0, 0]
time: { end: 18 ms }

fluid:
  scheme: incompressible
  spacing: 50 mm
  fill:
    - cylinder: { from: [0, 0, 0], to: [0, 1, 0], radius: 1 }
      velocityGradient: [[-100, 0, 0], [0, 0, 0], [0, 0, 100]]

probes:
  - { name: centre, type: pressure, at: [0, 0.5, 0] }
  - { name: energy, type: energy }

output: { probeInterval: 0.2 ms, frameInterval: 1 ms }
