import type { Frame, RunPage, Scene } from '@hydroflex/viewer';
import { InputError } from '../errors.ts';
import { formatCount, formatNumber } from '../output/format.ts';
import type { Summary } from '../output/summary.ts';
import { pack, pageHtml } from './html.ts';
import { footageOf, soundFrames } from './results.ts';
import { runPage } from './run-page.ts';
import { evenly, type Footage } from './scene/footage.ts';
import { quantiseParticles } from './scene/particles.ts';
import { Scenery } from './scene/scenery.ts';
import { Survey } from './scene/survey.ts';

/** What mail usually lets through. */
const MOST_BYTES = 24e6;
const MOST_TRIANGLES = 100_000;
/** Rather than keep fewer frames than this, particles are left out. */
const LEAST_FRAMES = 8;
/** More frames than this would only make the report slow to write. */
const MOST_FRAMES = 500;
/** Base64 writes four letters for three bytes. */
const BASE64 = 4 / 3;

/** Which frames fit in `room` bytes, and which share of their particles. */
function thinning(
  count: number,
  room: number,
  bytes: { particles: number; shapes: number },
): { indices: number[]; share: number } {
  const fitting = (size: number): number => Math.floor(room / size);
  const least = Math.min(LEAST_FRAMES, fitting(2 * bytes.shapes));
  const indices = evenly(count, Math.min(MOST_FRAMES, Math.max(least, fitting(bytes.particles + bytes.shapes))));
  return { indices, share: Math.min(1, Math.max(0, room / indices.length - bytes.shapes) / bytes.particles) };
}

/** A page with a scene, in about `mostBytes`. `adapt` may change the scene that the frames suggest. */
export function filmedPage(
  page: RunPage,
  footage: Footage,
  { sound = footage.times.length, mostBytes = MOST_BYTES, adapt = (scene: Scene): Scene => scene } = {},
): string {
  const scenery = new Scenery(footage, MOST_TRIANGLES);
  const survey = new Survey(scenery);
  survey.extend(footage, sound);
  const whole = adapt(survey.scene(footage));
  const frameAt = (index: number, share: number): Frame => {
    const particles = scenery.particlesAt(footage, index, share);
    return {
      particles: particles && quantiseParticles(particles, whole.fluidFields),
      shapes: scenery.shapesAt(footage, index),
    };
  };
  const { shapes, coarsened } = scenery;
  const count = footage.times.length;
  const room = (mostBytes - pageHtml({ page: { ...page, scene: whole }, shapes, served: false }).length) / BASE64;
  // An inlet fills a tank and an outlet drains it, so any frame may be the largest.
  const samples = evenly(count, 3).map((index) => frameAt(index, 1));
  const { indices, share } = thinning(count, room, {
    particles: Math.max(...samples.map(({ particles }) => pack({ particles, shapes: [] }).length)),
    shapes: pack({ shapes: samples[0].shapes }).length + 64,
  });
  const cuts = [
    indices.length < count && `${indices.length} of the ${formatCount(count, 'frame')}`,
    share < 1 && footage.spacing > 0 && `${formatNumber(100 * share, 2)}% of the particles, drawn larger`,
    coarsened.length > 0 && `${coarsened.join(', ')} with fewer triangles`,
  ].filter(Boolean);
  const remedy = page.kind === 'preview' ? '' : ` "hydroflex view" on the run's folder shows all.`;
  const notes =
    cuts.length > 0 ? [`To stay small enough to mail, this page shows ${cuts.join(' and ')}.${remedy}`] : [];
  const scene = {
    ...whole,
    times: indices.map((index) => footage.times[index]),
    spacing: whole.spacing / (share || 1) ** (1 / whole.dimensions),
  };
  const content = { page: { ...page, scene, notes: [...page.notes, ...notes] }, shapes, served: false };
  return pageHtml(
    content,
    indices.map((index) => frameAt(index, share)),
  );
}

/** The text of report.html, made from the run's folder alone. */
export function reportHtml(folder: string, summary: Summary, mostBytes?: number): string {
  const [page, footage] = [runPage(folder, summary), footageOf(folder, summary)];
  const notes = [...page.notes];
  try {
    if (footage.times.length > 0) return filmedPage(page, footage, { sound: soundFrames(summary, footage), mostBytes });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(`There is no scene: ${error.message}.`);
  }
  return pageHtml({ page: { ...page, notes }, shapes: [], served: false });
}
