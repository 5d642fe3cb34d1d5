# A water column 0.3 m high bends a rubber plate (Liao et al. 2015). The marker was measured to peak at 72 mm.
format: 1
name: dam-break-plate-low
dimensions: 2
time: { end: 0.45 }

fluid:
  spacing: 4 mm
  density: 997
  kinematicViscosity: 1.0e-6
  fill:
    - box: { min: [0, 0, 0], max: [0.2, 0.2, 0.3] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.8, 0.2, 0.6] }
  - name: gate
    rectangle: { origin: [0.2, 0, 0], u: [0, 0.2, 0], v: [0, 0, 0.6] }
    motion:
      # A fit to the measured lift, held where it turns back.
      translate: [0, 0, "0.1463 * min(t, 0.17) + 72.305 * min(t, 0.17)^2 - 285.115 * min(t, 0.17)^3"]

structures:
  - name: plate
    element: shell-t6
    mesh:
      rectangle: { origin: [0.6, 0.00025, 0], u: [0, 0.1995, 0], v: [0, 0, 0.09], divisions: [8, 8] }
    thickness: 4 mm
    material: { young: 3.5 MPa, poisson: 0.47, density: 1161.54 }
    damping: { stiffness: 1.0e-3 }
    supports:
      - { where: { z: 0 }, fix: all }

probes:
  - { name: marker, type: displacement, of: plate, at: [0.6, 0.1, 0.0875] }
  - { name: load, type: force, of: plate }

output: { probeInterval: 2 ms, frameInterval: 10 ms }
