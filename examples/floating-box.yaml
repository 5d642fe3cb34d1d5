# A dam break runs into a pool, and throws a floating wooden box against the far wall.
format: 1
name: floating-box
time: { end: 1.5 }

fluid:
  spacing: 12.5 mm
  soundSpeed: 20
  fill:
    - box: { min: [0, 0, 0], max: [0.25, 0.2, 0.3] }
    - box: { min: [0.25, 0, 0], max: [0.8, 0.2, 0.075] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.8, 0.2, 0.6] }

bodies:
  - name: box
    box: { min: [0.45, 0.05, 0.0375], max: [0.55, 0.15, 0.1125] }
    density: 500
    contact: { friction: 0.3 }

probes:
  - { name: centre, type: position, of: box }
  - { name: turn, type: rotation, of: box }
  - { name: load, type: force, of: box }

output: { probeInterval: 5 ms, frameInterval: 25 ms }
