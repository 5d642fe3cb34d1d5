// Random rafts that float freely, as rigid bodies or as shells, and the draught that Archimedes gives them.
import fc from 'fast-check';
import { between, placements, type Trial } from './judge.ts';
import { extruded, rectangle } from './shapes.ts';
import { type Placement, Stage } from './stage.ts';
import { type Tank, tankOn, volumeIn } from './tanks.ts';

export interface RaftScene {
  readonly dimensions: 2 | 3;
  readonly kind: 'body' | 'shell';
  /** It is wide enough to float upright at any density. */
  readonly size: readonly number[];
  /** Its density over the water's. */
  readonly density: number;
  /** It starts this far above its place of rest. */
  readonly lift: number;
  readonly tank: Tank;
  readonly placement: Placement;
}

export const rafts = (dimensions: 2 | 3): fc.Arbitrary<RaftScene> =>
  fc
    .record({
      kind: fc.constantFrom('body', 'shell'),
      length: dimensions === 2 ? between(8, 16) : between(7, 9),
      slenderness: between(0.1, 0.7),
      density: between(0.3, 0.9),
      lift: between(-0.3, 0.3),
      margin: between(2, 3),
      shape: fc.constantFrom('box', 'hopper'),
      form: between(0, 0.5),
      fill: fc.constantFrom('box', 'file', 'flood'),
      placement: placements(dimensions),
    })
    .map(({ kind, length, slenderness, density, lift, margin, shape, form, fill, placement }) => {
      const height = slenderness * (kind === 'body' ? length : 2);
      const side = length + 2 * margin;
      const tank = { shape, form, fill, length: side, width: side, depth: density * height + 1 + margin };
      return { dimensions, kind, size: [length, length, height], density, lift, tank, placement };
    });

function raftOn(stage: Stage, { kind, size: [length, width, height], density }: RaftScene, bottom: number) {
  const { units } = stage;
  if (kind === 'body') {
    const section = rectangle(length, height).map(([x, z]) => [x, z + bottom] as const);
    return {
      bodies: [{ name: 'raft', ...stage.mesh('raft', extruded(section, width)), density: density * units.density }],
    };
  }
  const sheet = stage.rectangle([-length / 2, -width / 2, bottom + height / 2], [length, 0, 0], [0, width, 0]);
  const material = { young: 1e7 * units.pressure, poisson: 0.3, density: density * units.density };
  const mesh = { rectangle: { ...sheet, divisions: [2, 2] } };
  return { structures: [{ name: 'raft', mesh, thickness: height * units.length, material }] };
}

export async function flotation(scene: RaftScene): Promise<Trial> {
  const { dimensions, kind, size, density, lift, tank, placement } = scene;
  const [length, width, height] = size;
  const stage = new Stage(dimensions, placement);
  const { wall, fill } = tankOn(stage, tank);
  const bottom = tank.depth - density * height + lift;
  const outcome = await stage.run(24, {
    fluid: { fill: [fill] },
    walls: [wall],
    ...raftOn(stage, scene, bottom),
    probes: [
      { name: 'heave', type: 'displacement', of: 'raft', at: stage.point([0, 0, bottom + height / 2]) },
      { name: 'tank', type: 'force', of: 'tank' },
    ],
  });
  const plan = dimensions === 2 ? length : length * width;
  const raft = density * height * plan;
  const water = volumeIn(tank, dimensions) - plan * Math.min(height, Math.max(0, tank.depth - bottom));
  const surface = volumeIn(tank, dimensions, tank.depth + 0.5) - volumeIn(tank, dimensions, tank.depth - 0.5);
  const level = tank.depth + (water + raft - volumeIn(tank, dimensions)) / surface;
  const keel = bottom + stage.mean(outcome, 'heave.z', stage.units.length);
  const perimeter = dimensions === 2 ? 2 : 2 * (length + width);
  // Particles fill a sheet's thickness, which the product warns of from 5% of the water.
  const doubt = kind === 'shell' ? Math.min(plan * height, 0.05 * water) / 2 : 0;
  return {
    outcomes: [outcome],
    measures: [
      // The raft still heaves a little, which adds to the 2% that the fill may miss.
      ['the weight', -stage.mean(outcome, 'tank.z', stage.units.force), water + raft, 0.03 * (water + raft) + doubt],
      // The free surface and the keel are each placed to a quarter of a spacing.
      ['the draught', level - keel, density * height, 0.5],
    ],
    excuses: [
      [/particles fill the room of a floating sheet/, kind === 'shell' && plan * height > 0.045 * water, /weight/],
      [/too thin for the particles/, kind === 'body' && plan * height < 2 * plan + perimeter * height, /draught/],
    ],
  };
}
