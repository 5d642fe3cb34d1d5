# One smooth shake of the tank starts a wave 2 m long, of which the tank holds half.
dimensions: 2
time: { end: 5 }
fluid:
  scheme: incompressible
  spacing: 20 mm
  kinematicViscosity: 0
  fill:
    - box: { min: [0, 0, 0], max: [1, 0.1, 1] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [1, 0.1, 1.3] }
    slip: free
    motion: { translate: ["t < 0.8 ? 0.02 * sin(pi * t / 0.8)^2 : 0", 0, 0] }
probes:
  - { name: centre, type: centroid, frame: tank }
output: { probeInterval: 10 ms, frameInterval: 0 }
