// Random tanks of still water with a thing in them, and what hydrostatics says of them.
import fc from 'fast-check';
import { between, type Excuse, type Measure, NOTHING, placements, type Trial } from './judge.ts';
import { areaOf, below, ellipse, extruded, type Polygon, perimeterOf, rangeOf, rectangle, turned } from './shapes.ts';
import { type Placement, Stage } from './stage.ts';
import { gaugeOf, type Tank, tankOn, volumeIn } from './tanks.ts';

export interface Thing {
  /** A `wall` is a solid one, and a `body` has all its degrees of freedom fixed. */
  readonly kind: 'wall' | 'body';
  readonly section: 'box' | 'ellipse' | 'wedge';
  /** Its extents along x, y and z, before it is tilted about y. */
  readonly size: readonly number[];
  readonly tilt: number;
  /** The distance from the floor to its lowest point. */
  readonly gap: number;
}

export interface StillScene {
  readonly dimensions: 2 | 3;
  readonly tank: Tank;
  readonly thing?: Thing;
  readonly placement: Placement;
}

export function sectionOf({ section, size: [length, , height], tilt, gap }: Thing): Polygon {
  const [, , ...top] = rectangle(length, height);
  const upright = { box: rectangle(length, height), ellipse: ellipse(length, height), wedge: [[0, 0], ...top] }[
    section
  ];
  const tilted = upright.map(([x, z]) => turned([x, z], tilt));
  const [[left, right], [bottom]] = [rangeOf(tilted, 0), rangeOf(tilted, 1)];
  return tilted.map(([x, z]) => [x - (left + right) / 2, z - bottom + gap]);
}

/** Returns the volume and the surface of a prism, or the area and the perimeter of its section. */
function measuresOf(section: Polygon, { size: [, width] }: Thing, dimensions: number) {
  const [area, perimeter] = [areaOf(section), perimeterOf(section)];
  return dimensions === 2 ? [area, perimeter] : [area * width, perimeter * width + 2 * area];
}

/** Tanks from a slot or a puddle upward. */
export const tanks = (dimensions: 2 | 3): fc.Arbitrary<Tank> =>
  fc.record({
    shape: fc.constantFrom('box', 'hopper', 'step', dimensions === 3 ? 'drum' : 'box'),
    length: between(1, dimensions === 2 ? 20 : 10),
    width: between(1, 8),
    depth: between(1, dimensions === 2 ? 14 : 7),
    form: between(0, 1),
    fill: fc.constantFrom('box', 'file', 'flood'),
  });

export const emptyTanks = (dimensions: 2 | 3): fc.Arbitrary<StillScene> =>
  fc.record({ dimensions: fc.constant(dimensions), tank: tanks(dimensions), placement: placements(dimensions) });

function things(dimensions: 2 | 3): fc.Arbitrary<Thing> {
  const [small, large] = [between(0.5, 6), between(6, dimensions === 2 ? 12 : 9)];
  const side = fc.oneof({ arbitrary: large, weight: dimensions === 2 ? 5 : 9 }, { arbitrary: small, weight: 1 });
  return fc.record({
    kind: fc.constantFrom('wall', 'body'),
    section: fc.constantFrom('box', 'ellipse', 'wedge'),
    size: fc.tuple(side, side, side),
    tilt: fc.oneof(fc.constant(0), between(0, 3.14)),
    gap: between(0.1, 4),
  });
}

/** The tank is built around the thing, which may be sunk or may pierce the surface. */
export const thingsInTanks = (dimensions: 2 | 3): fc.Arbitrary<StillScene> =>
  fc
    .tuple(emptyTanks(dimensions), things(dimensions), between(0.3, 1.5), between(0.3, 3))
    .map(([scene, thing, sunk, side]) => {
      const [[, right], [, top]] = [0, 1].map((axis) => rangeOf(sectionOf(thing), axis));
      const room = scene.tank.shape === 'drum' ? Math.SQRT2 : 1;
      const length = 2 * room * (right + 2.5 + scene.tank.length / 8);
      const [width, depth] = [room * (thing.size[1] + 2 * side), Math.max(1, thing.gap + sunk * (top - thing.gap))];
      return { ...scene, thing, tank: { ...scene.tank, length, width, depth } };
    });

/** The particles settle within forty times the depth over the sound speed, which is 4 √depth. */
export const durationOf = ({ depth }: Tank) => 8 * Math.sqrt(Math.max(depth, 4));

function partsOf(stage: Stage, wall: object, thing?: Thing) {
  if (!thing) return { walls: [wall] };
  const mesh = { name: 'thing', ...stage.mesh('thing', extruded(sectionOf(thing), thing.size[1])) };
  if (thing.kind === 'wall') return { walls: [wall, { ...mesh, solid: true }] };
  return { walls: [wall], bodies: [{ ...mesh, density: 1000, fix: ['x', 'y', 'z', 'rx', 'ry', 'rz'] }] };
}

/** Runs a scene, and returns what it measured in the scene's own units and axes. */
export async function runStill({ dimensions, tank, thing, placement }: StillScene) {
  const stage = new Stage(dimensions, placement);
  const { wall, fill } = tankOn(stage, tank);
  const at = stage.point(gaugeOf(tank));
  // The gauge stands over a thing that is well under water.
  const isSunk = thing && rangeOf(sectionOf(thing), 1)[1] < tank.depth - 2;
  const outcome = await stage.run(durationOf(tank), {
    fluid: { fill: [fill] },
    ...partsOf(stage, wall, thing),
    probes: [
      { name: 'level', type: 'level', at: isSunk ? stage.point([0, 0, 0]) : at },
      { name: 'pressure', type: 'pressure', at },
      ...['tank', ...(thing ? ['thing'] : [])].map((name) => ({ name, type: 'force', of: name })),
    ],
  });
  const forceOn = (name: string) => stage.meanVector(outcome, name, stage.units.force);
  const [onTank, onThing] = [forceOn('tank'), thing ? forceOn('thing') : [0, 0, 0]];
  const [level, pressure] = [stage.height(outcome, 'level'), stage.mean(outcome, 'pressure', stage.units.pressure)];
  return { outcome, level, pressure, weight: -onTank[2] - onThing[2], onThing };
}

function excusesOf({ dimensions, tank, thing }: StillScene, water: number): Excuse[] {
  const [volume, surface] = thing ? measuresOf(sectionOf(thing), thing, dimensions) : [1, 0];
  const beside = thing && dimensions === 3 ? (tank.width - thing.size[1]) / 2 : Infinity;
  const gap = Math.min(thing?.gap ?? Infinity, beside);
  const narrowest = Math.min(gap, tank.length, dimensions === 3 ? tank.width : Infinity);
  return [
    [/too thin for the particles/, volume < surface, /buoyancy|side force/],
    [/leaves a gap of only|lies flat on the wall/, gap < 1, /buoyancy|side force/],
    // With fewer particles than this, a single one is more than 2% of the water.
    [/gets particles for/, water < 50],
    [/stops at a gap/, tank.fill === 'flood' && gap < 1],
    // A particle meets many walls at once in a slot, or at the short facets of a drum. Only the slot is an excuse.
    [/felt only a part of the walls/, narrowest < 2],
    [/felt only a part of the walls/, narrowest < 5 || tank.shape === 'drum', NOTHING],
  ];
}

export async function hydrostatics(scene: StillScene): Promise<Trial> {
  const { dimensions, tank, thing } = scene;
  const [displaced, wetted] = thing ? measuresOf(below(sectionOf(thing), tank.depth), thing, dimensions) : [0, 0];
  const water = volumeIn(tank, dimensions) - displaced;
  const { outcome, level, pressure, weight, onThing } = await runStill(scene);
  const measures: Measure[] = [
    // The product warns if the particles miss the volume by 2%, and what is left of their motion adds a little.
    ['the weight', weight, water, 0.025 * water],
    // The surface is as rough as a particle is large. The level also has the error of the volume.
    ['the level', level, tank.depth, 0.35 + 0.02 * tank.depth],
    // The pressure has the error of the level, and that of water which compresses by 1%. An edge that juts into the
    // water keeps it stirred, which the manual's page on walls lists as a limit.
    ['the pressure on the floor', pressure, tank.depth, 0.5 + (thing ? 0.12 : 0.03) * tank.depth],
  ];
  if (thing) {
    // The particles place each wetted face to a small part of a spacing.
    const tolerance = 0.15 * wetted + 0.01 * displaced;
    measures.push(['the buoyancy', onThing[2], displaced, tolerance]);
    measures.push(['the side force', Math.hypot(onThing[0], onThing[1]), 0, tolerance]);
  }
  return { outcomes: [outcome], measures, excuses: excusesOf(scene, water) };
}
