# A dam break hits a thick rubber wall, of solid elements in plane strain.
format: 1
name: rubber-wall
dimensions: 2
time: { end: 0.6 }

fluid:
  spacing: 5 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.15, 0.1, 0.3] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.6, 0.1, 0.6] }

structures:
  - name: wall
    element: solid
    mesh:
      box: { min: [0.3, 0, 0], max: [0.32, 0.1, 0.09], divisions: [2, 1, 9] }
    material: { young: 0.5 MPa, poisson: 0.49, density: 1100 }
    supports:
      - { where: { z: 0 }, fix: all }

probes:
  - { name: top, type: displacement, of: wall, at: [0.3, 0.05, 0.09] }
  - { name: load, type: force, of: wall }
  - { name: base, type: reaction, of: wall }
  - { name: face, type: stress, of: wall, at: [0.3, 0.05, 0.02] }
