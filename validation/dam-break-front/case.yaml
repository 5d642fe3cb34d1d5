# A column 2.25 in wide and twice as high.
dimensions: 2
time: { end: 0.5 }
fluid:
  spacing: 2.8575 mm
  fill:
    - box: { min: [0, 0, 0], max: [2.25 in, 2.25 in, 4.5 in] }
walls:
  - name: channel
    box: { min: [0, 0, 0], max: [1.2, 2.25 in, 0.15] }
probes:
  - { name: front, type: front }
output: { probeInterval: 2 ms, frameInterval: 0 }
