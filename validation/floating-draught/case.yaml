format: 1
name: floating-draught
dimensions: 2
time: { end: 3 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.4, 0.2, 0.14] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.4, 0.2, 0.3] }
bodies:
  - name: box
    box: { min: [0.1, 0.04, 0.1], max: [0.3, 0.16, 0.2] }
    density: 630
    # A dashpot calms the heave, and carries nothing at rest.
    springs: [{ stiffness: 0, damping: 20 }]
probes:
  - { name: centre, type: position, of: box }
  - { name: left, type: level, at: [0.05, 0.1, 0] }
  - { name: right, type: level, at: [0.35, 0.1, 0] }
output: { frameInterval: 0 }
