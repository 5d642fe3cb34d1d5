// Bundles the results page into a module that holds its script and its style as text, to be written into each page.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { licenceNotices } from './licence-notices.ts';

const root = dirname(import.meta.dirname);
const viewer = join(root, 'packages', 'viewer');
const target = join(viewer, 'generated', 'bundle.ts');

function fingerprint(): string {
  const sources = readdirSync(join(viewer, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|css)$/.test(file))
    .map((file) => join(viewer, 'src', file));
  const hash = createHash('sha256');
  for (const file of [import.meta.filename, join(root, 'pnpm-lock.yaml'), ...sources.sort()])
    hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** A report is passed on by itself, so its script carries the licences of the libraries in it. */
async function bundleScript(): Promise<string> {
  const { Rolldown } = await import('tsdown');
  const { output } = await Rolldown.build({
    input: join(viewer, 'src', 'main.ts'),
    platform: 'browser',
    plugins: [licenceNotices()],
    checks: { pluginTimings: false },
    output: { format: 'iife', minify: true },
    write: false,
  });
  const licences = output.map((file) => (file.type === 'asset' ? file.source : '')).join('');
  const script = `/*\n${licences.replaceAll('*/', '* /').replaceAll('\r', '')}*/\n${output[0].code}`;
  if (/<\/script|<!--/i.test(script))
    throw new Error('The script of the viewer holds text that would end its element.');
  return script;
}

const header = `// Built by scripts/build-viewer.ts from sources ${fingerprint()}.\n`;
if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(header)) {
  const sheets = [
    'node_modules/uplot/dist/uPlot.min.css',
    ...['page', 'scene', 'charts'].map((name) => `src/styles/${name}.css`),
  ];
  const texts = {
    SCRIPT: await bundleScript(),
    STYLE: sheets.map((file) => readFileSync(join(viewer, file), 'utf8')).join('\n'),
  };
  const lines = Object.entries(texts).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, header + lines.join(''));
}
