import { boundsOf, subtract } from '@hydroflex/geometry';
import type { Marker, RunPage, Scene } from '@hydroflex/viewer';
import { formatProblem, InputError } from '../errors.ts';
import { writeText } from '../files/write.ts';
import { startFluid } from '../fluid/build.ts';
import { installation } from '../installation.ts';
import type { Setup } from '../model.ts';
import { safeName } from '../output/escape.ts';
import { sourcesOf } from '../output/frame-log.ts';
import { describeSetup } from '../run/setup.ts';
import { markersOf } from './markers.ts';
import { filmedPage } from './report.ts';
import { caseText, subtitleOf } from './run-page.ts';
import type { Footage } from './scene/footage.ts';

async function startOf(setup: Setup): Promise<Footage> {
  const { dimensions, fluid: spec } = setup.input.data;
  const fluid = await startFluid(setup, 1);
  try {
    const sources = sourcesOf({ ...setup, fluid });
    const grids = await Promise.all(sources.map((source) => source.grid(0)));
    const parts = sources.map(({ kind, name, moves }) => ({ kind, name, moves, stem: name }));
    const solids = setup.walls.filter(({ solid }) => solid).map(({ name }) => name);
    return {
      kind: 'preview',
      dimensions,
      spacing: spec?.spacing ?? 0,
      parts,
      solids,
      times: [0],
      grid: (part) => grids[parts.indexOf(part)],
    };
  } finally {
    fluid?.close();
  }
}

/** The picture takes in every marker, since a probe far from the tank is just what a preview should show. */
function marked(scene: Scene, given: readonly Marker[]): Scene {
  const markers = given.map((marker) => ({
    ...marker,
    points: marker.points.map((point) => {
      const [x, y, z] = subtract(point, scene.origin);
      return [x, scene.dimensions === 2 ? 0 : y, z] as const;
    }),
  }));
  const points = [scene.bounds.min, scene.bounds.max, ...markers.flatMap((marker) => marker.points)];
  return { ...scene, markers, bounds: boundsOf(Float64Array.from(points.flat())), structureFields: [] };
}

/** Draws the case as it starts, in `file` or beside the user. Returns the file's name. */
export async function writePreview(
  setup: Setup,
  file = `${safeName(setup.input.data.name)}-preview.html`,
): Promise<string> {
  if (!/\.html?$/i.test(file))
    throw new InputError(`--preview ${file} must end in .html; name the case before --preview`);
  const { data, warnings } = setup.input;
  const footage = await startOf(setup);
  if (footage.parts.length === 0)
    throw new InputError('there is nothing to preview: external solvers supply every mesh');
  const page: RunPage = {
    kind: 'preview',
    identity: '',
    title: data.name,
    subtitle: subtitleOf(data, setup.fluidSetup?.plan.particles ?? 0),
    version: installation.version,
    badge: { text: 'preview', tone: 'busy' },
    opensAtEnd: false,
    warnings: warnings.map(formatProblem),
    notes: setup.structures.length < data.structures.length ? ['Structures of external solvers are not drawn.'] : [],
    facts: describeSetup(setup),
    phaseSeconds: [],
    frequencies: [],
    caseText: caseText(data),
    table: { times: new Float64Array(), probes: [] },
  };
  writeText(file, filmedPage(page, footage, { adapt: (scene) => marked(scene, markersOf(setup)) }));
  return file;
}
