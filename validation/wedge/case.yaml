# The sides lean 15 degrees each way: 0.4 tan 15° = 0.10718.
time: { end: 5 }
fluid:
  spacing: 10 mm
  fill:
    - flood: { from: [0, 0.05, 0.2], level: 0.3 }
walls:
  - name: left
    rectangle: { origin: [0, 0, 0], u: [-0.10718, 0, 0.4], v: [0, 0.1, 0] }
  - name: right
    rectangle: { origin: [0, 0, 0], u: [0.10718, 0, 0.4], v: [0, 0.1, 0] }
  - name: front
    rectangle: { origin: [-0.11, 0, 0], u: [0.22, 0, 0], v: [0, 0, 0.4] }
  - name: back
    rectangle: { origin: [-0.11, 0.1, 0], u: [0.22, 0, 0], v: [0, 0, 0.4] }
output: { probeInterval: 0.1, frameInterval: 0.1 }
