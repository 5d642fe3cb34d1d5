// What ordinary TypeScript does on this machine at this moment. Rates are given as multiples of it, so that they can be
// compared between machines, and on one whose speed drifts.

/** The dam break's 27,000 particles, in spacings. */
const SIZE = [60, 15, 30] as const;
const COUNT = SIZE[0] * SIZE[1] * SIZE[2];
const RADIUS = 2.1;
const LIST_RADIUS = 2.25;
const JITTER = 0.1;
const WARM_PASSES = 5;

export interface Block {
  /** x, y, z and pressure of each particle. */
  readonly particles: Float64Array;
  /** Particle i's neighbours are `neighbours[starts[i]]` up to those of the next. */
  readonly starts: Uint32Array;
  readonly neighbours: Uint32Array;
}

const siteOf = (index: number, [alongX, alongY]: readonly number[]): number[] => [
  index % alongX,
  Math.floor(index / alongX) % alongY,
  Math.floor(index / (alongX * alongY)),
];

/** Still water whose pressure rises by one for each spacing of depth, with its particles a little out of place. */
export function blockOfWater(): Block {
  const reach = Array.from({ length: 125 }, (_, k) => siteOf(k, [5, 5]).map((step) => step - 2)).filter(
    (offset) => offset.some((step) => step !== 0) && Math.hypot(...offset) < LIST_RADIUS,
  );
  const particles = new Float64Array(4 * COUNT);
  const starts = new Uint32Array(COUNT + 1);
  const neighbours = new Uint32Array(reach.length * COUNT);
  const isInside = (site: number, axis: number): boolean => site >= 0 && site < SIZE[axis];
  let [seed, listed] = [1, 0];
  for (let particle = 0; particle < COUNT; particle++) {
    const [x, y, z] = siteOf(particle, SIZE);
    [x, y, z].forEach((site, axis) => {
      seed = (seed * 48271) % 2147483647;
      particles[4 * particle + axis] = site + JITTER * (seed / 2 ** 30 - 1);
    });
    particles[4 * particle + 3] = SIZE[2] - particles[4 * particle + 2];
    for (const [dx, dy, dz] of reach) {
      if (isInside(x + dx, 0) && isInside(y + dy, 1) && isInside(z + dz, 2))
        neighbours[listed++] = particle + dx + SIZE[0] * (dy + SIZE[1] * dz);
    }
    starts[particle + 1] = listed;
  }
  return { particles, starts, neighbours };
}

/** One pass over the neighbours: the sum in MPS's pressure gradient, Σ (pᵢ + pⱼ) (rₑ/r − 1) r / r². */
export function sumGradients({ particles, starts, neighbours }: Block, sums: Float64Array): void {
  for (let i = 0; i < starts.length - 1; i++) {
    const x = particles[4 * i];
    const y = particles[4 * i + 1];
    const z = particles[4 * i + 2];
    const pressure = particles[4 * i + 3];
    let sumX = 0;
    let sumY = 0;
    let sumZ = 0;
    for (let entry = starts[i]; entry < starts[i + 1]; entry++) {
      const other = 4 * neighbours[entry];
      const alongX = particles[other] - x;
      const alongY = particles[other + 1] - y;
      const alongZ = particles[other + 2] - z;
      const distance = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
      if (distance >= RADIUS) continue;
      const push = ((pressure + particles[other + 3]) * (RADIUS - distance)) / (distance * distance * distance);
      sumX += push * alongX;
      sumY += push * alongY;
      sumZ += push * alongZ;
    }
    sums[3 * i] = sumX;
    sums[3 * i + 1] = sumY;
    sums[3 * i + 2] = sumZ;
  }
}

/** Returns a function that makes passes for about so many seconds, and gives their particles a second. */
export function baselineMeter(): (seconds: number) => number {
  const block = blockOfWater();
  const sums = new Float64Array(3 * COUNT);
  for (let pass = 0; pass < WARM_PASSES; pass++) sumGradients(block, sums);
  return (seconds) => {
    const start = performance.now();
    let passes = 0;
    do {
      sumGradients(block, sums);
      passes++;
    } while (performance.now() - start < 1000 * seconds);
    return (1000 * passes * COUNT) / (performance.now() - start);
  };
}
