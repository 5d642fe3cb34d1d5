# A clamped square of 1 m. The pressure goes with the fourth power of the thickness, so that the plate always sags by a
# seven-hundredth of its thickness, and linear theory holds.
gravity: [0, 0, 0]
analysis: { type: static, increments: 1 }
structures:
  - name: plate
    mesh:
      rectangle: { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [32, 32] }
    thickness: 10 mm
    material: { young: 200 GPa, poisson: 0.3, density: 7800 }
    supports:
      - { where: boundary, fix: all }
    loads:
      - { pressure: 200 }
probes:
  - { name: centre, type: displacement, of: plate, at: [0.5, 0.5, 0] }
output: { frameInterval: 0 }
