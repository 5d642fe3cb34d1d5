import { place, type Vec3 } from '@hydroflex/geometry';
import type { Marker } from '@hydroflex/viewer';
import type { Setup } from '../model.ts';
import { frameMotion } from '../probes/probe.ts';

function probeMarkers(setup: Setup): Marker[] {
  return setup.input.data.probes.flatMap(({ name, type, at, frame }) => {
    if (!Array.isArray(at)) return [];
    const pose = frameMotion(setup, type === 'displacement' ? undefined : (frame as string | undefined))(0);
    return [{ kind: 'probe', label: `${name} (${type})`, points: [place(pose, at as unknown as Vec3)] }];
  });
}

/** Where the case holds, loads and measures, in its own coordinates. */
export const markersOf = (setup: Setup): Marker[] => probeMarkers(setup);
