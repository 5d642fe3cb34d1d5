# A quarter of the hemisphere, between two planes of symmetry. It carries half of each of two forces of 400 N.
gravity: [0, 0, 0]
analysis: { type: static, increments: 20 }
structures:
  - name: dome
    mesh: { file: quarter.msh }
    thickness: 0.04
    material: { young: 68.25 MPa, poisson: 0.3, density: 1 }
    supports:
      - { where: { y: 0 }, fix: [y, rx, rz] }
      - { where: { x: 0 }, fix: [x, ry, rz] }
      - { where: { x: 10, z: 0 }, fix: [z] }
    loads:
      - { where: { x: 10, z: 0 }, force: [200, 0, 0] }
      - { where: { y: 10, z: 0 }, force: [0, -200, 0] }
probes:
  - { name: pulled, type: displacement, of: dome, at: [10, 0, 0] }
  - { name: pushed, type: displacement, of: dome, at: [0, 10, 0] }
output: { frameInterval: 0 }
