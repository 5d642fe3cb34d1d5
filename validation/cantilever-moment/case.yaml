# A moment of 2π EI / L rolls the strip into a full circle.
gravity: [0, 0, 0]
analysis: { type: static, increments: 20 }
structures:
  - name: strip
    mesh:
      rectangle: { origin: [0, 0, 0], u: [12, 0, 0], v: [0, 1, 0], divisions: [24, 2] }
    thickness: 0.1
    material: { young: 1.2 MPa, poisson: 0, density: 1, model: saint-venant-kirchhoff }
    supports:
      - { where: { x: 0 }, fix: all }
    loads:
      - { where: { x: 12 }, moment: [0, -52.359878, 0] }
probes:
  - { name: tip, type: displacement, of: strip, at: [12, 0.5, 0] }
output: { frameInterval: 0 }
