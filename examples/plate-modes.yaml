# The five lowest modes of a steel plate that is clamped along one edge. Each frame shows one mode.
format: 1
name: plate-modes
analysis: { type: modal, modes: 5 }

structures:
  - name: plate
    mesh:
      rectangle: { origin: [0, 0, 0], u: [0.3, 0, 0], v: [0, 0.2, 0], divisions: [24, 16] }
    thickness: 3 mm
    material: { young: 200 GPa, poisson: 0.3, density: 7800 }
    supports:
      - { where: { x: 0 }, fix: all }
