// Warns of parts whose size or place suggests a wrong unit.
import { formatNumber } from '@hydroflex/common/format';
import { boundsOfFill } from '@hydroflex/fluid-mps/fills';
import { type Box, boundsOf, length, type Surface } from '@hydroflex/geometry';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import type { CaseSetup } from '../case-setup.ts';
import type { FileSpec } from '../schema/mesh-file.ts';
import { checkZones } from './zones.ts';

/** Read as metres, a drawing in millimetres of anything larger than a particle spans more spacings than this. */
const MOST_SPACINGS = 1000;
/** A part is out of scale if it is this many times as large as all the rest. A lone wall may be a wide floor. */
const MOST_RATIO = { part: 20, loneWall: 200 };
/** Without a fluid to compare it with, a part of this many metres is larger than any ship. */
const MOST_METRES = 500;
/** A body is too far from the water and the walls beyond this many times their size. More is allowed above them. */
const FAR = { beside: 1, above: 10 };

interface Extent {
  readonly key: string;
  readonly box: Box;
  readonly spec: FileSpec;
}

const boxAround = (boxes: readonly Box[]): Box => boundsOf(boxes.flatMap(({ min, max }) => [...min, ...max]));

/** A body or a structure is taken from its options, since a wrong unit may be the reason why it could not be built. */
function extentsOf({ input: { data }, options, walls, fills, structures }: CaseSetup): Extent[] {
  const extentOf = (key: string, { positions }: Pick<Surface, 'positions'>, spec: object = {}): Extent[] =>
    positions.length > 0 ? [{ key, box: boundsOf(positions), spec }] : [];
  const indexOf = (key: string): number => Number(key.split('.')[1]);
  return [
    ...walls.flatMap(({ surface }, k) => extentOf(`walls.${k}`, surface, data.walls[k])),
    ...(fills.length === data.fluid?.fill.length ? fills : []).flatMap((fill, k): Extent[] => {
      const [key, spec] = [`fluid.fill.${k}`, data.fluid?.fill[k] ?? {}];
      return 'flood' in fill ? [] : [{ key, spec, box: boundsOfFill(fill) }];
    }),
    ...options.bodies.flatMap(({ key, options: { surface } }) => extentOf(key, surface, data.bodies?.[indexOf(key)])),
    ...options.structures.flatMap((given) => {
      const spec = data.structures[indexOf(given.key)];
      const mesh =
        'options' in given ? given.options.mesh : structures.find(({ key }) => key === given.key)?.participant.mesh;
      return mesh ? extentOf(`${given.key}.mesh`, mesh, 'mesh' in spec ? spec.mesh : {}) : [];
    }),
  ];
}

/** Tells whether a part comes from a mesh file whose unit the case does not give. */
const lacksUnit = ({ file, unit, transform }: FileSpec): boolean =>
  file !== undefined && unit === undefined && [transform?.scale ?? 1].flat().every((factor) => Math.abs(factor) === 1);

const sizeOf = ({ min, max }: Box, axes: readonly number[]): number => Math.max(...axes.map((k) => max[k] - min[k]));

function faultOfSize(
  part: Extent,
  all: readonly Extent[],
  axes: readonly number[],
  spacing?: number,
): string | undefined {
  const size = sizeOf(part.box, axes);
  const spacings = spacing === undefined ? undefined : size / spacing;
  const found = `is ${formatNumber(size)} m across${spacings === undefined ? '' : `, or ${formatNumber(spacings)} particle spacings`}`;
  const isWall = ({ key }: Extent): boolean => key.startsWith('walls.');
  // Without water, a floor may be as large as its author likes beside a small body.
  const others = spacing === undefined && isWall(part) ? [] : all.filter(({ spec }) => !lacksUnit(spec));
  const ratio = isWall(part) && !others.some(isWall) ? MOST_RATIO.loneWall : MOST_RATIO.part;
  const isOutOfScale = others.length > 0 && size > ratio * sizeOf(boxAround(others.map(({ box }) => box)), axes);
  if (
    lacksUnit(part.spec) &&
    (isOutOfScale || (spacings === undefined ? size > MOST_METRES : spacings > MOST_SPACINGS))
  ) {
    return `${found}; it is probably in millimetres: say so with "unit: mm", or confirm with "unit: m"`;
  }
  if (spacings === undefined) return undefined;
  if (spacings >= 10 * MOST_SPACINGS) return `${found}; check the spacing, and whether these numbers are millimetres`;
  // In two dimensions, a wall across y has no size in the slice.
  return size > 0 && spacings < 0.5 ? `${found}, which the fluid will hardly feel; check its unit` : undefined;
}

function faultOfPlace(
  { input, fluidSetup }: CaseSetup,
  body: Extent,
  all: readonly Extent[],
  axes: readonly number[],
): string | undefined {
  const { bodies = [], fluid, gravity, time } = input.data;
  const scene = all.filter(({ key }) => /^(walls|fluid)\./.test(key));
  // Water from an inlet may travel any distance, so no body is too far from it.
  if (!fluidSetup || fluid?.inlets?.length || scene.length === 0) return undefined;
  const box = boxAround(scene.map((it) => it.box));
  const { initialVelocity = [0, 0, 0] } = bodies[Number(body.key.split('.')[1])];
  const travel = length(initialVelocity) * (time?.end ?? 0);
  const gaps = axes.map((axis) => {
    const [low, high] = [box.min[axis] - body.box.max[axis], body.box.min[axis] - box.max[axis]];
    const gap = Math.max(low, high);
    const isAbove = (high > 0 ? -1 : 1) * gravity[axis] > 0;
    return gap > travel + (isAbove ? FAR.above : FAR.beside) * sizeOf(box, axes) ? gap : 0;
  });
  if (gaps.every((gap) => gap === 0)) return undefined;
  const remedy = body.spec.file === undefined ? '' : `. "transform: { translate: [x, y, z] }" moves it; ${Y_UP_REMEDY}`;
  return `is ${formatNumber(Math.max(...gaps))} m from the water and the walls; check its place and its unit${remedy}`;
}

export function checkSizes(setup: CaseSetup): void {
  const { dimensions, fluid } = setup.input.data;
  const [all, axes] = [extentsOf(setup), dimensions === 2 ? [0, 2] : [0, 1, 2]];
  for (const part of all) {
    const fault =
      faultOfSize(part, all, axes, fluid?.spacing) ??
      (part.key.startsWith('bodies.') ? faultOfPlace(setup, part, all, axes) : undefined);
    if (fault) setup.input.warn(part.key, fault);
  }
  const scene = all.map(({ box }) => box);
  if (scene.length > 0) checkZones(setup.input, boxAround(scene), axes);
}
