# A dam break with Smagorinsky's eddy viscosity (Shao and Gotoh 2005).
format: 1
name: turbulent-dam-break
dimensions: 2
time: { end: 0.26 }

fluid:
  spacing: 5 mm
  turbulence: { model: smagorinsky }
  fill:
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.2] }

walls:
  - name: bed
    box: { min: [0, 0, 0], max: [0.7, 0.1, 0.25], open: [zmax] }

probes:
  - { name: front, type: front }

output: { probeInterval: 2 ms, frameInterval: 10 ms }
