// A random collapse of water onto a block, which must not depend on where, which way round, or how large it is.
import fc from 'fast-check';
import { between, type Measure, placements, type Trial } from './judge.ts';
import { extruded, rectangle } from './shapes.ts';
import { HOME, type Placement, Stage } from './stage.ts';

export interface CollapseScene {
  readonly dimensions: 2 | 3;
  /** The extents of the column of water along x, y and z. */
  readonly column: readonly number[];
  /** The block is a wall, a body that slides along the floor, or a shell that is clamped to it. */
  readonly block: 'wall' | 'body' | 'shell';
  readonly distance: number;
  readonly placement: Placement;
}

export const collapses = (dimensions: 2 | 3): fc.Arbitrary<CollapseScene> =>
  fc.record({
    dimensions: fc.constant(dimensions),
    column:
      dimensions === 2
        ? fc.tuple(between(10, 14), fc.constant(9), between(12, 16))
        : fc.tuple(between(6, 8), between(9, 10), between(7, 9)),
    block: fc.constantFrom('wall', 'body', 'shell'),
    distance: between(2, 5),
    placement: placements(dimensions),
  });

const BLOCK = 6.5;

const moved = (length: number, height: number, from: number, lift = 0) =>
  rectangle(length, height).map(([x, z]) => [x + length / 2 + from, z + lift] as const);

function blockOn(stage: Stage, { block, column, distance }: CollapseScene, tank: object) {
  const [{ units }, x] = [stage, column[0] + distance];
  if (block === 'shell') {
    const sheet = stage.rectangle([x, -BLOCK / 2, 0], [0, BLOCK, 0], [0, 0, BLOCK]);
    const structure = {
      name: 'block',
      mesh: { rectangle: { ...sheet, divisions: [1, 3] } },
      thickness: 0.5 * units.length,
      material: { young: 2e5 * units.pressure, poisson: 0.3, density: 2 * units.density },
      supports: [{ where: { z: sheet.origin[2] }, fix: 'all' }],
    };
    return { walls: [tank], structures: [structure] };
  }
  const mesh = { name: 'block', ...stage.mesh('block', extruded(moved(BLOCK, BLOCK, x), BLOCK)) };
  if (block === 'wall') return { walls: [tank, { ...mesh, solid: true }] };
  return { walls: [tank], bodies: [{ ...mesh, density: 2 * units.density }] };
}

async function collapseAt(scene: CollapseScene, placement: Placement) {
  const [length, width, height] = scene.column;
  const stage = new Stage(scene.dimensions, placement);
  const outcome = await stage.run(2 * Math.sqrt(height), {
    fluid: { fill: [stage.mesh('water', extruded(moved(length, height, 0), width))] },
    ...blockOn(stage, scene, { name: 'tank', ...stage.mesh('tank', extruded(moved(length + 24, 40, 0), width)) }),
    probes: [
      { name: 'centre', type: 'centroid' },
      { name: 'load', type: 'force', of: 'block' },
    ],
  });
  const [x, , z] = stage.meanPoint(outcome, 'centre');
  return { outcome, x, z, load: stage.meanVector(outcome, 'load', stage.units.force)[0] };
}

export async function similarity(scene: CollapseScene): Promise<Trial> {
  const [home, away] = [await collapseAt(scene, HOME), await collapseAt(scene, scene.placement)];
  const height = scene.column[2];
  const thrust = (height ** 2 / 2) * (scene.dimensions === 3 ? BLOCK : 1);
  // A lattice that keeps its place in the scene differs only by rounding, which a splash magnifies. One that is turned
  // is another sample of the same water, and moves each of its faces by up to half a spacing.
  const isTurned = scene.placement.heading % (Math.PI / 2) !== 0;
  const [place, fraction] = isTurned ? [0.5, 2 / height] : [0.1, 0.1];
  const measures: Measure[] = [
    ['the advance of the centre', away.x, home.x, place],
    ['the height of the centre', away.z, home.z, place],
    ['the load on the block', away.load, home.load, fraction * thrust],
  ];
  return { outcomes: [home.outcome, away.outcome], measures, excuses: [] };
}
