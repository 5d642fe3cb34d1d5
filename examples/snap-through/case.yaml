# A shallow roof, meshed in Gmsh, snaps through under a point force (Sze, Liu, Lo 2004). A quarter of it is modelled,
# under a quarter of the force of 3 kN. In probes.csv the load factor rises to 0.74, falls, and rises again.
format: 1
name: snap-through
gravity: [0, 0, 0]
analysis: { type: static, increments: 20 }

structures:
  - name: roof
    mesh: { file: roof.msh, unit: mm }
    thickness: 12.7 mm
    material: { young: 3102.75 MPa, poisson: 0.3, density: 1200 }
    supports:
      - { where: { group: hinge }, fix: [x, y, z] }
      - { where: { x: 0 }, fix: [x, ry, rz] }
      - { where: { y: 0 }, fix: [y, rx, rz] }
    loads:
      - { where: { x: 0, y: 0 }, force: [0, 0, -750] }

probes:
  - { name: crown, type: displacement, of: roof, at: [0, 0, 0] }
  - { name: thrust, type: reaction, of: roof, where: { group: hinge } }
