# A piston makes regular waves, 1 s long and 60 mm high, and an absorber takes them at the far end.
format: 1
name: wave-flume
dimensions: 2
time: { end: 6 }

fluid:
  spacing: 15 mm
  fill:
    - box: { min: [0, 0, 0], max: [3, 0.3, 0.3] }
  absorbers:
    - { from: [1.6, 0, 0], to: [3, 0, 0] }

walls:
  - name: flume
    box: { min: [-0.1, 0, 0], max: [3, 0.3, 0.5], open: [zmax] }
    slip: free
  - name: piston
    rectangle: { origin: [0, 0, -0.05], u: [0, 0.3, 0], v: [0, 0, 0.55] }
    slip: free
    motion: { translate: ["0.023 * sin(2 * pi * t) * (t < 1 ? sin(pi * t / 2)^2 : 1)", 0, 0] }

probes:
  - { name: near, type: level, at: [0.7, 0.15, 0] }
  - { name: middle, type: level, at: [0.87, 0.15, 0] }
  - { name: far, type: level, at: [1.04, 0.15, 0] }
  - { name: end, type: level, at: [2.9, 0.15, 0] }

output: { probeInterval: 10 ms }
