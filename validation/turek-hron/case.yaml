dimensions: 2
gravity: [0, 0, -2]
analysis: { type: static, increments: 1 }
structures:
  - name: bar
    element: solid
    mesh: { file: bar.msh }
    material: { young: 1.4 MPa, poisson: 0.4, density: 1000, model: saint-venant-kirchhoff }
    supports:
      - { where: { group: root }, fix: all }
probes:
  - { name: tip, type: displacement, of: bar, at: [0.4, 0, 0] }
output: { frameInterval: 0 }
