// Random tanks with an inlet and a pump, whose water must follow the flows that the case gives.
import fc from 'fast-check';
import { between, NOTHING, placements, type Trial } from './judge.ts';
import { type Placement, Stage } from './stage.ts';
import { type Tank, tankOn, volumeIn } from './tanks.ts';

interface Opening {
  readonly place: 'end' | 'floor';
  readonly size: readonly number[];
  /** This is its distance from the floor, or from the middle of the floor. */
  readonly offset: number;
  readonly speed: number;
}

export interface FlowScene {
  readonly dimensions: 2 | 3;
  readonly tank: Tank;
  readonly inlet?: Opening;
  readonly outlet?: Opening;
  readonly placement: Placement;
}

const openings: fc.Arbitrary<Opening> = fc.record({
  place: fc.constantFrom('end', 'floor'),
  size: fc.tuple(between(0.8, 4.5), between(0.8, 4.5)),
  offset: between(0, 2),
  speed: between(0.3, 1),
});

export const flows = (dimensions: 2 | 3): fc.Arbitrary<FlowScene> =>
  fc
    .record({
      dimensions: fc.constant(dimensions),
      tank: fc.record({
        shape: fc.constant('box'),
        length: dimensions === 2 ? between(20, 26) : between(15, 16),
        width: between(5, 6),
        depth: dimensions === 2 ? between(11, 13) : between(9, 10),
        form: fc.constant(0),
        fill: fc.constantFrom('box', 'file', 'flood'),
      }),
      placement: placements(dimensions),
    })
    .chain((scene) =>
      fc
        .oneof(
          fc.record({ inlet: openings }),
          fc.record({ outlet: openings }),
          fc.record({ inlet: openings, outlet: openings }),
        )
        .map((ends) => ({ ...scene, ...ends })),
    );

/** The inlet is in the half of the tank where x is negative, and the outlet is in the other. */
function openingOn(
  stage: Stage,
  { length }: Tank,
  { place, size: [span, width], offset, speed }: Opening,
  side: number,
) {
  const [origin, along, direction] =
    place === 'end'
      ? [
          [(side * length) / 2, -width / 2, offset],
          [0, 0, span],
          [speed, 0, 0],
        ]
      : [
          [side * (1 + offset), -width / 2, 0],
          [side * span, 0, 0],
          [0, 0, -side * speed],
        ];
  return {
    rectangle: stage.rectangle(origin, along, [0, width, 0]),
    velocity: stage.vector(direction, stage.units.speed),
  };
}

const DURATION = 16;

export async function continuity({ dimensions, tank, inlet, outlet, placement }: FlowScene): Promise<Trial> {
  const stage = new Stage(dimensions, placement);
  const { wall, fill } = tankOn(stage, tank);
  const outcome = await stage.run(DURATION, {
    fluid: {
      fill: [fill],
      inlets: inlet ? [openingOn(stage, tank, inlet, -1)] : [],
      outlets: outlet ? [openingOn(stage, tank, outlet, 1)] : [],
    },
    walls: [wall],
    probes: [{ name: 'centre', type: 'centroid' }],
  });
  const areaOf = (opening?: Opening) => (opening ? opening.size[0] * (dimensions === 3 ? opening.size[1] : 1) : 0);
  const [entered, left] = [inlet, outlet].map((opening) => areaOf(opening) * (opening?.speed ?? 0) * DURATION);
  const { particles = 0, admittedParticles = 0, dischargedParticles = 0, escapedParticles = 0 } = outcome.summary ?? {};
  const water = volumeIn(tank, dimensions);
  const each = water / particles;
  const depth = (tank.depth * (water + entered - left)) / water;
  const centre = (outcome.rows.at(-1)?.['centre.z'] ?? Number.NaN) / stage.units.length - placement.shift[2];
  const narrowest = Math.min(...[inlet, outlet].flatMap((it) => it?.size.slice(0, dimensions - 1) ?? []));
  return {
    outcomes: [outcome],
    measures: [
      // Water passes in whole layers of particles, and a flow is to be right within 3%.
      ['the inflow', each * admittedParticles, entered, 0.03 * entered + areaOf(inlet)],
      ['the outflow', each * dischargedParticles, left, 0.03 * left + areaOf(outlet)],
      ['the loss', escapedParticles, 0, 0],
      // The particles must also take up the room of that water. Waves raise its centre a little.
      ['the depth', 2 * centre, depth, 0.35 + 0.02 * depth],
    ],
    excuses: [[/particle spacings across/, narrowest < 2, NOTHING]],
  };
}
