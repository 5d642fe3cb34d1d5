import type { CaseSetup } from '@hydroflex/case/case-setup';
import { formatProblem, InputError } from '@hydroflex/common/errors';
import { safeName } from '@hydroflex/common/escape';
import { installation } from '@hydroflex/common/installation';
import { writeText } from '@hydroflex/common/write';
import { boundsOf, subtract } from '@hydroflex/geometry';
import { pageWithScene } from '@hydroflex/report/report';
import { caseText, subtitleOf } from '@hydroflex/report/run-page';
import type { FrameSource } from '@hydroflex/report/scene/frame-source';
import { describeSetup } from '@hydroflex/simulation/describe';
import { frameSampler } from '@hydroflex/simulation/frames';
import { startFluid } from '@hydroflex/simulation/parts/fluid';
import type { Marker, RunPage, Scene } from '@hydroflex/viewer';
import { markersOf } from './markers.ts';

async function startOf(setup: CaseSetup): Promise<FrameSource> {
  const { dimensions, fluid: spec } = setup.input.data;
  const fluid = await startFluid(setup, 1);
  try {
    const { parts, sample } = frameSampler({ ...setup, fluid });
    const frame = await sample(0, true);
    const solids = setup.walls.filter(({ solid }) => solid).map(({ name }) => name);
    return {
      kind: 'preview',
      dimensions,
      spacing: spec?.spacing ?? 0,
      parts,
      solids,
      times: [0],
      grid: (part) => frame[parts.indexOf(part)].grid,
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

/** Draws the case as it starts, by default in the working directory. Returns the file's name. */
export async function writePreview(
  setup: CaseSetup,
  file = `${safeName(setup.input.data.name)}-preview.html`,
): Promise<string> {
  if (!/\.html?$/i.test(file))
    throw new InputError(`--preview ${file} must end in .html; name the case before --preview`);
  const { data, warnings } = setup.input;
  const source = await startOf(setup);
  if (source.parts.length === 0)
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
  writeText(file, pageWithScene(page, source, { adapt: (scene) => marked(scene, markersOf(setup)) }));
  return file;
}
