format: 1
name: capsize
dimensions: 2
time: { end: 4 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.5, 0.2, 0.14] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.5, 0.2, 0.4] }
bodies:
  - name: box
    box: { min: [0.21, 0.04, 0.06], max: [0.29, 0.16, 0.22] }
    density: 500
    initialRotation: { axis: [0, 1, 0], angle: 2 deg }
probes:
  - { name: turn, type: rotation, of: box }
output: { frameInterval: 0 }
