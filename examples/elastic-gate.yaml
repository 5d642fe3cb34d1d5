# Water pushes a rubber gate open and runs out under it (Antoci et al. 2007).
# At 0.16 s the free end was measured 46.4 mm out and 17.1 mm up.
format: 1
name: elastic-gate
dimensions: 2
time: { end: 0.4 }

fluid:
  spacing: 2 mm
  density: 1000
  kinematicViscosity: 1.0e-6
  fill:
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.14] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.6, 0.1, 0.16], open: [zmax] }
  - name: wall
    rectangle: { origin: [0.1, 0, 0.079], u: [0, 0.1, 0], v: [0, 0, 0.081] }

structures:
  - name: gate
    element: shell-t6
    mesh:
      rectangle: { origin: [0.1, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.079], divisions: [8, 10] }
    thickness: 5 mm
    material: { young: 12 MPa, poisson: 0.4, density: 1100 }
    supports:
      - { where: { z: 0.079 }, fix: all }

probes:
  - { name: end, type: displacement, of: gate, at: [0.1, 0.05, 0] }
  - { name: level, type: level, at: [0.05, 0.05, 0] }

output: { probeInterval: 2 ms, frameInterval: 10 ms }
