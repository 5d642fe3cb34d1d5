// Serves a structural solver of its own over a WebSocket: a rigid piston on a spring, which holds back a tank of water.
// The run could as well be `hydroflex run` in another terminal, or on another machine.
import { createSimulation } from 'hydroflex';
import { type Greeting, type Motion, type ServedStructure, serveStructure } from 'hydroflex/coupler';

const [LENGTH, DEPTH, HEIGHT] = [0.2, 0.15, 0.25];
/** In two dimensions these are per metre of width: kg/m, N/m² and N s/m². */
const [MASS, STIFFNESS, DAMPING] = [20, 10_000, 900];

function openPiston({ name, dimensions }: Greeting): ServedStructure {
  if (dimensions !== 2) throw new Error('the piston is modelled per metre of width; run it with dimensions: 2');
  let state = { x: 0, velocity: 0 };
  let saved = state;
  const alongX = (value: number): Float64Array =>
    Float64Array.from({ length: 12 }, (_, k) => (k % 3 === 0 ? value : 0));
  const motion = (): Motion => ({ displacement: alongX(state.x), velocity: alongX(state.velocity) });
  return {
    name,
    mesh: {
      positions: Float64Array.of(LENGTH, 0, 0, LENGTH, 0.1, 0, LENGTH, 0.1, HEIGHT, LENGTH, 0, HEIGHT),
      triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
      massPerArea: MASS / HEIGHT,
    },
    motion,
    // One backward Euler step of m a + c v + k x = F.
    advance({ duration: dt }, { force }): Motion {
      const push = force[0] + force[3] + force[6] + force[9];
      const velocity =
        (MASS * state.velocity + dt * (push - STIFFNESS * state.x)) / (MASS + dt * DAMPING + dt ** 2 * STIFFNESS);
      state = { x: state.x + dt * velocity, velocity };
      return motion();
    },
    save(): void {
      saved = state;
    },
    restore(): void {
      state = saved;
    },
    snapshot: () => state,
    resume(snapshot): void {
      state = snapshot as typeof state;
    },
    close(): void {},
  };
}

const server = await serveStructure(openPiston, { solver: 'piston' });
try {
  const simulation = createSimulation({
    dimensions: 2,
    time: { end: 1.2 },
    fluid: { spacing: '10 mm', fill: [{ box: { min: [0, 0, 0], max: [LENGTH, 0.1, DEPTH] } }] },
    walls: [{ name: 'tank', box: { min: [0, 0, 0], max: [0.3, 0.1, HEIGHT] }, slip: 'free' }],
    structures: [{ name: 'piston', external: server.address }],
    probes: [{ name: 'piston', type: 'displacement', of: 'piston', at: [LENGTH, 0.05, 0.1] }],
  });
  let travel = 0;
  simulation.warnings$.subscribe((warning) => console.warn(`warning: ${warning}`));
  simulation.probes$.subscribe((row) => {
    travel = row['piston.x'];
  });
  await simulation.execute();

  // At rest the spring carries the hydrostatic force of the water, whose level has fallen as the piston gave way.
  const depth = (DEPTH * LENGTH) / (LENGTH + travel);
  console.log(
    `spring ${(STIFFNESS * travel).toFixed(1)} N/m, hydrostatics ${(0.5 * 1000 * 9.81 * depth ** 2).toFixed(1)} N/m`,
  );
} finally {
  await server.close();
}
