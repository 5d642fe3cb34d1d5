# The dam break's plate, solved by GetFEM in another process. Start that with: /usr/bin/python3 getfem_plate.py
format: 1
name: external-solver
time: { end: 1.0, step: 2.5e-4 }

fluid:
  spacing: 10 mm
  density: 1000
  kinematicViscosity: 1.0e-6
  soundSpeed: 15
  fill:
    - box: { min: [0, 0, 0], max: [0.2, 0.2, 0.4] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.8, 0.2, 0.6] }
  - name: gate
    rectangle: { origin: [0.2, 0, 0], u: [0, 0.2, 0], v: [0, 0, 0.6] }
    motion:
      translate: [0, 0, "t < 1/6 ? 75 * t^2 - 300 * t^3 : 25/36"]

structures:
  - name: plate
    external: ws://127.0.0.1:8765

probes:
  - { name: tip, type: displacement, of: plate, at: [0.6, 0.1, 0.1] }
  - { name: load, type: force, of: plate }

output: { probeInterval: 2 ms, frameInterval: 20 ms }
