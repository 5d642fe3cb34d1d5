// Warns where the inside of a mesh may not be what its author meant.
import { formatPoint } from '@hydroflex/common/format';
import type { Surface } from '@hydroflex/geometry';
import { doubtfulPartOf, solidOf } from '@hydroflex/geometry/solid';
import type { CaseFile } from '../case-file.ts';
import type { CaseSetup } from '../case-setup.ts';

const DOUBTS = {
  cavity:
    'is taken as a cavity, though both face the same way; if it is material, remove it from the file, ' +
    'and if it is a cavity, reverse its faces',
  material:
    'is taken as material, since it touches the other, though it is wound as a cavity; if it is a cavity, ' +
    'subtract it in the CAD model, and if it is material, reverse its faces',
};

function checkCavities(input: CaseFile, key: string, surface: Surface): void {
  const part = doubtfulPartOf(surface);
  if (part)
    input.warn(key, `has a part at ${formatPoint(part.at)} that lies within another and ${DOUBTS[part.takenAs]}`);
}

export function checkInsides({ input, fills, options, fluidSetup }: CaseSetup): void {
  fills.forEach((fill, k) => {
    if ('surface' in fill) checkCavities(input, `fluid.fill.${k}`, fill.surface);
  });
  for (const { key, options: body } of options.bodies) {
    if (!(body.mass && body.centre && body.inertia)) checkCavities(input, key, body.surface);
  }
  fluidSetup?.options.walls?.forEach(({ solid, surface }, k) => {
    if (!solid || solidOf(surface).parts.length > 0) return;
    input.warn(`walls.${k}.solid`, 'has no effect, since the wall encloses no volume; close its surface');
  });
}
