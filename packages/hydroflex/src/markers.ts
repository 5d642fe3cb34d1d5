import type { CaseSetup } from '@hydroflex/case/case-setup';
import type { BuiltInSpec } from '@hydroflex/case/schema/structures';
import { length, place, pointAt, scale, type Vec3 } from '@hydroflex/geometry';
import { evenly } from '@hydroflex/report/scene/frame-source';
import type { Structure, Where } from '@hydroflex/shell-fem';
import { frameMotion } from '@hydroflex/simulation/probes/probe';
import type { Marker } from '@hydroflex/viewer';

/** More markers than this on one support or load would hide the structure. */
const MOST_SIGNS = 200;

function probeMarkers(setup: CaseSetup): Marker[] {
  return setup.input.data.probes.flatMap(({ name, type, at, frame }) => {
    if (!Array.isArray(at)) return [];
    const pose = frameMotion(setup, type === 'displacement' ? undefined : (frame as string | undefined))(0);
    return [{ kind: 'probe', label: `${name} (${type})`, points: [place(pose, at as unknown as Vec3)] }];
  });
}

function loadSign({ force, moment }: BuiltInSpec['loads'][number]): Pick<Marker, 'label' | 'direction'> {
  if (!force) return { label: moment ? 'moment' : 'pressure' };
  // A force that changes in time has no one direction.
  const vector = force.every((part) => typeof part === 'number') ? (force as unknown as Vec3) : undefined;
  return { label: 'force', direction: vector && length(vector) > 0 ? scale(vector, 1 / length(vector)) : undefined };
}

function structureMarkers({ supports, loads }: BuiltInSpec, solver: Structure): Marker[] {
  const { positions } = solver.frame().mesh;
  const pointsOf = (where?: Where): Vec3[] => {
    if (!where) return evenly(positions.length / 3, 9).map((node) => pointAt(positions, node));
    const nodes = solver.select(where);
    return evenly(nodes.length, MOST_SIGNS).map((k) => pointAt(positions, nodes[k]));
  };
  const markers = [
    ...supports.map(({ where, fix, follow }): Marker => {
      const held = fix === 'all' ? 'clamped' : `held in ${fix.join(', ')}`;
      return { kind: 'support', label: follow ? `${held} to ${follow}` : held, points: pointsOf(where) };
    }),
    ...loads.map((load): Marker => ({ kind: 'load', ...loadSign(load), points: pointsOf(load.where) })),
  ];
  return markers.filter(({ points }) => points.length > 0);
}

/** Returns the markers of a case's supports, loads and probes, in the case's coordinates. */
export const markersOf = (setup: CaseSetup): Marker[] => [
  ...setup.input.data.structures.flatMap((spec) => {
    const solver = setup.structures.find(({ participant }) => participant.name === spec.name)?.solver;
    return solver && !('external' in spec) ? structureMarkers(spec, solver) : [];
  }),
  ...probeMarkers(setup),
];
