# One smooth shake of the tank starts a wave of about 9 mm.
dimensions: 2
time: { end: 8 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.5, 0.1, 0.25] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.5, 0.1, 0.35] }
    slip: free
    motion: { translate: ["t < 0.8 ? 0.005 * sin(pi * t / 0.8)^2 : 0", 0, 0] }
probes:
  - { name: centre, type: centroid, frame: tank }
output: { probeInterval: 10 ms, frameInterval: 0 }
