# A collapsing water column bends a thick, soft wall of solid elements (Amaro Junior and Cheng 2013).
# Three codes compute a peak of 41 mm at its top.
format: 1
name: dam-break-thick-wall
dimensions: 2
time: { end: 1.0 }

fluid:
  spacing: 4 mm
  density: 1000
  kinematicViscosity: 1.0e-6
  fill:
    - box: { min: [0, 0, 0], max: [0.146, 0.1, 0.292] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.584, 0.1, 0.584] }

structures:
  - name: wall
    element: solid
    mesh:
      box: { min: [0.292, 0, 0], max: [0.304, 0.1, 0.08], divisions: [2, 1, 10] }
    material: { young: 1 MPa, poisson: 0, density: 2500 }
    supports:
      - { where: { z: 0 }, fix: all }

probes:
  - { name: top, type: displacement, of: wall, at: [0.292, 0.05, 0.08] }
  - { name: load, type: force, of: wall }

output: { probeInterval: 2 ms, frameInterval: 20 ms }
