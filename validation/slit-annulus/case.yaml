# One edge of the slit is clamped, and the other is lifted by 0.8 N/m.
gravity: [0, 0, 0]
analysis: { type: static, increments: 40 }
structures:
  - name: ring
    mesh: { file: ring.msh }
    thickness: 0.03
    material: { young: 21 MPa, poisson: 0, density: 1 }
    supports:
      - { where: { group: clamped }, fix: all }
    loads:
      - { where: { group: lifted }, force: [0, 0, 3.2] }
probes:
  - { name: inner, type: displacement, of: ring, at: [6, 0, 0] }
  - { name: outer, type: displacement, of: ring, at: [10, 0, 0] }
output: { frameInterval: 0 }
