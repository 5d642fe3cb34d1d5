import { InputError } from '@hydroflex/common/errors';
import { formatCount, formatNumber } from '@hydroflex/common/format';
import type { Summary } from '@hydroflex/results/summary';
import type { Frame, RunPage, Scene } from '@hydroflex/viewer';
import { pack, pageHtml } from './html.ts';
import { frameSourceOf, soundFrames } from './run-files.ts';
import { runPage } from './run-page.ts';
import { evenly, type FrameSource } from './scene/frame-source.ts';
import { quantiseParticles } from './scene/particles.ts';
import { Scenery } from './scene/scenery.ts';
import { Survey } from './scene/survey.ts';

/** A report of this size still fits in most e-mail. */
const MOST_BYTES = 24e6;
const MOST_TRIANGLES = 100_000;
/** If fewer frames than this would fit, the report leaves out particles instead. */
const LEAST_FRAMES = 8;
/** More frames than this would only make the report slow to write. */
const MOST_FRAMES = 500;
/** Base64 writes four letters for three bytes. */
const BASE64 = 4 / 3;

/** Which frames fit in `room` bytes, and which fraction of their particles. */
function thinning(
  count: number,
  room: number,
  bytes: { particles: number; shapes: number },
): { indices: number[]; fraction: number } {
  const fitting = (size: number): number => Math.floor(room / size);
  const least = Math.min(LEAST_FRAMES, fitting(2 * bytes.shapes));
  const indices = evenly(count, Math.min(MOST_FRAMES, Math.max(least, fitting(bytes.particles + bytes.shapes))));
  return { indices, fraction: Math.min(1, Math.max(0, room / indices.length - bytes.shapes) / bytes.particles) };
}

/** A page with a scene, in about `mostBytes`. `adapt` may change the scene that the frames suggest. */
export function pageWithScene(
  page: RunPage,
  source: FrameSource,
  { sound = source.times.length, mostBytes = MOST_BYTES, adapt = (scene: Scene): Scene => scene } = {},
): string {
  const scenery = new Scenery(source, MOST_TRIANGLES);
  const survey = new Survey(scenery);
  survey.extend(source, sound);
  const whole = adapt(survey.scene(source));
  const frameAt = (index: number, fraction: number): Frame => {
    const particles = scenery.particlesAt(source, index, fraction);
    return {
      particles: particles && quantiseParticles(particles, whole.fluidFields),
      shapes: scenery.shapesAt(source, index),
    };
  };
  const { shapes, coarsened } = scenery;
  const count = source.times.length;
  const room = (mostBytes - pageHtml({ page: { ...page, scene: whole }, shapes, served: false }).length) / BASE64;
  // An inlet fills a tank and an outlet drains it, so any frame may be the largest.
  const samples = evenly(count, 3).map((index) => frameAt(index, 1));
  const { indices, fraction } = thinning(count, room, {
    particles: Math.max(...samples.map(({ particles }) => pack({ particles, shapes: [] }).length)),
    shapes: pack({ shapes: samples[0].shapes }).length + 64,
  });
  const cuts = [
    indices.length < count && `${indices.length} of the ${formatCount(count, 'frame')}`,
    fraction < 1 && source.spacing > 0 && `${formatNumber(100 * fraction, 2)}% of the particles, drawn larger`,
    coarsened.length > 0 && `${coarsened.join(', ')} with fewer triangles`,
  ].filter(Boolean);
  const remedy = page.kind === 'preview' ? '' : ` "hydroflex view" on the run's folder shows all.`;
  const notes =
    cuts.length > 0 ? [`To stay small enough to mail, this page shows ${cuts.join(' and ')}.${remedy}`] : [];
  const scene = {
    ...whole,
    times: indices.map((index) => source.times[index]),
    spacing: whole.spacing / (fraction || 1) ** (1 / whole.dimensions),
  };
  const content = { page: { ...page, scene, notes: [...page.notes, ...notes] }, shapes, served: false };
  return pageHtml(
    content,
    indices.map((index) => frameAt(index, fraction)),
  );
}

/** The text of report.html, made from the run's folder alone. */
export function reportHtml(folder: string, summary: Summary, mostBytes?: number): string {
  const [page, source] = [runPage(folder, summary), frameSourceOf(folder, summary)];
  const notes = [...page.notes];
  try {
    if (source.times.length > 0) return pageWithScene(page, source, { sound: soundFrames(summary, source), mostBytes });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(`There is no scene: ${error.message}.`);
  }
  return pageHtml({ page: { ...page, notes }, shapes: [], served: false });
}
