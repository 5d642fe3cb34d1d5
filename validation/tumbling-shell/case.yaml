# A free strip is struck at three places for 4 ms, then left to itself for more than 10,000 steps.
gravity: [0, 0, 0]
time: { end: 0.505, step: 5.0e-5 }
structures:
  - name: strip
    mesh:
      rectangle: { origin: [0, 0, 0], u: [0.3, 0, 0], v: [0, 0.06, 0], divisions: [10, 2] }
    thickness: 2 mm
    material: { young: 206 GPa, poisson: 0.3, density: 7800 }
    loads:
      - { where: { x: 0 }, force: [0, &pulse "t < 0.004 ? 600 * sin(pi * t / 0.004)^2 : 0", *pulse] }
      - { where: { x: 0.15 }, force: [0, 0, "t < 0.004 ? -800 * sin(pi * t / 0.004)^2 : 0"] }
      - { where: { x: 0.3, y: 0 }, force: [0, 0, "t < 0.004 ? 200 * sin(pi * t / 0.004)^2 : 0"] }
probes:
  - { name: energy, type: energy }
  - { name: flight, type: momentum, of: strip }
  - { name: spin, type: angular-momentum, of: strip }
  - { name: start, type: displacement, of: strip, at: [0, 0.03, 0] }
  - { name: middle, type: displacement, of: strip, at: [0.15, 0.03, 0] }
  - { name: end, type: displacement, of: strip, at: [0.3, 0.03, 0] }
output: { probeInterval: 1 ms, frameInterval: 0 }
