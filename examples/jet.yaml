# An inlet and two outlets: a plane jet strikes a wall (Cheng et al. 2021, section 6.2).
format: 1
name: jet
dimensions: 2
gravity: [0, 0, 0]
time: { end: 1 }

fluid:
  spacing: 10 mm
  kinematicViscosity: 0
  inlets:
    - rectangle: { origin: [-0.15, 0, 1.2], u: [0.3, 0, 0], v: [0, 0.3, 0] }
      velocity: [0, 0, -4]
  outlets:
    - rectangle: { origin: [-0.6, 0, -0.1], u: [0, 0, 1.5], v: [0, 0.3, 0] }
    - rectangle: { origin: [0.6, 0, -0.1], u: [0, 0, 1.5], v: [0, 0.3, 0] }

walls:
  - name: wall
    rectangle: { origin: [-0.7, 0, 0], u: [1.4, 0, 0], v: [0, 0.3, 0] }
    slip: free

probes:
  - { name: stagnation, type: pressure, at: [0, 0.15, 0] }
  - { name: load, type: force, of: wall }
