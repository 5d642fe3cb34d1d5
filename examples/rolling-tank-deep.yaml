# Deep oil sloshes over a clamped beam (Idelsohn et al. 2008). Measured range of the tip: 146.5 mm.
format: 1
name: rolling-tank-deep
time: { end: 5.0 }

fluid:
  spacing: 7.8 mm
  density: 917
  kinematicViscosity: 5.0e-5
  fill:
    - box: { min: [-0.3045, 0, 0], max: [0.3045, 0.039, 0.1148] }

walls:
  - name: tank
    box: { min: [-0.3045, 0, 0], max: [0.3045, 0.039, 0.3445] }
    motion:
      # A fit to the measured roll, with an RMS error of 0.05°: the drive takes a quarter of a second to reach its speed.
      rotate:
        about: [0, 0, 0]
        axis: [0, -1, 0]
        angle: 3.934 deg * sin(2 * pi * (t - 0.2513 * tanh(t / 0.2513)) / 1.2132)

structures:
  - name: plate
    element: shell-t6
    mesh:
      rectangle: { origin: [0, 0.0029, 0], u: [0, 0.0332, 0], v: [0, 0, 0.1148], divisions: [2, 8] }
    thickness: 4 mm
    material: { young: 6 MPa, poisson: 0.49, density: 1100 }
    damping: { stiffness: 1.0e-4 }
    supports:
      - { where: { z: 0 }, fix: all, follow: tank }

probes:
  - { name: tip, type: displacement, of: plate, at: [0, 0.0195, 0.1148], frame: tank }

output: { probeInterval: 5 ms, frameInterval: 50 ms }
