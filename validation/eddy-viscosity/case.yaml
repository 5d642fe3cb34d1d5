dimensions: 2
gravity: [0, 0, 0]
time: { end: 0.1 }
fluid:
  spacing: 10 mm
  turbulence: { model: smagorinsky }
  periodic: { x: { min: 0, max: 0.2 }, y: { min: 0, max: 0.1 } }
  fill:
    - box: { min: [0, 0, -0.2], max: [0.2, 0.1, 0.2] }
      velocityGradient: [[0, 0, 10], [0, 0, 0], [0, 0, 0]]
walls:
  - name: channel
    box: { min: [0, 0, -0.2], max: [0.2, 0.1, 0.2] }
    slip: free
output: { frameInterval: 0.01 }
