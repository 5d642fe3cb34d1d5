# Two fluids: a bank of mud with a yield stress slides down a 45° slope, and raises a wave.
format: 1
name: submarine-slide
dimensions: 2
time: { end: 1.2 }

fluid:
  spacing: 25 mm
  fill:
    - cylinder: { from: [0.45, 0, 0.75], to: [0.45, 0.5, 0.75], radius: 0.35 }
      density: 1950
      kinematicViscosity: 1.0e-4
      rheology: { model: bingham, yieldStress: 200 Pa }
    - box: { min: [0, 0, 0], max: [3, 0.5, 1.2] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [3, 0.5, 1.6], open: [zmax] }
  - name: slope
    file: submarine-slide.obj
    solid: true

probes:
  - { name: shore, type: level, at: [0.4, 0.25, 0.9] }
  - { name: offshore, type: level, at: [1.5, 0.25, 0] }

output: { probeInterval: 10 ms, frameInterval: 25 ms }
