# A panel of fabric bulges under pressure, with an element that the case brings along.
format: 1
name: custom-element
plugins: [./fabric.mjs]
gravity: [0, 0, 0]
analysis: { type: static, increments: 5 }

structures:
  - name: panel
    element: fabric-t3
    mesh:
      rectangle: { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [8, 8] }
    thickness: 1 mm
    material: { young: 50 MPa, poisson: 0.3, density: 1200 }
    supports:
      - { where: boundary, fix: all }
    loads:
      - { pressure: 2 kPa }

probes:
  - { name: centre, type: displacement, of: panel, at: [0.5, 0.5, 0] }
