import type { MeasuredRun, Measures } from '../measuring.ts';
import { hydrostatics, volumeOf } from '../particles.ts';

const [RADIUS, SIDES, RINGS, SLICE] = [0.15, 16, 4, 1e-5];

const rings = Array.from({ length: RINGS + 1 }, (_, ring) => {
  const angle = (Math.PI / 2) * (ring / RINGS);
  return { z: RADIUS * (1 - Math.cos(angle)), radius: RADIUS * Math.sin(angle) };
});

/** The bowl's section is a regular polygon, which widens linearly from ring to ring. */
function areaAt(z: number): number {
  const upper = rings.findIndex((ring) => ring.z > z);
  const [below, above] = [rings[upper - 1], rings[upper]];
  const radius = below.radius + ((above.radius - below.radius) * (z - below.z)) / (above.z - below.z);
  return (SIDES / 2) * Math.sin((2 * Math.PI) / SIDES) * radius ** 2;
}

export default function measure(run: MeasuredRun): Measures {
  let level = 0;
  for (let left = volumeOf(run); left > 0; level += SLICE) left -= SLICE * areaAt(level + SLICE / 2);
  return hydrostatics(run, level, 0.5);
}
