# The acceleration rises to 2 m/s² along x and along z as t/T − sin(2πt/T)/2π, with T = 1.5 s, and then stays.
time: { end: 2.5 }
fluid:
  spacing: 10 mm
  fill:
    - box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.2, 0.1, 0.3] }
    motion:
      translate:
        - &travel >-
          t < 1.5 ? t^3 / 4.5 + 4.5 / (2 * pi)^3 * sin(2 * pi * t / 1.5) - 3 * t / (2 * pi)^2
          : 0.75 - 4.5 / (2 * pi)^2 + t * (t - 1.5)
        - 0
        - *travel
probes:
  - { name: rear, type: pressure, at: [0, 0.05, 0], frame: tank }
  - { name: front, type: pressure, at: [0.2, 0.05, 0], frame: tank }
output: { probeInterval: 10 ms, frameInterval: 0.1 }
