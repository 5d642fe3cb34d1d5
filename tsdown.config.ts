import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { licenceNotices } from './scripts/licence-notices.ts';

const libraries = Object.fromEntries(
  ['geometry', 'fluid-mps', 'shell-fem', 'rigid-body', 'coupler'].map((name) => [
    name,
    `packages/${name}/src/index.ts`,
  ]),
);

/** A thread's entry, `name.worker.ts`, becomes `name.worker.js` beside all other chunks. */
const workers = Object.fromEntries(
  readdirSync('packages/cli/src', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), `packages/cli/src/${path}`]),
);

const shared: UserConfig = {
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  checks: { pluginTimings: false },
};

export default defineConfig([
  {
    ...shared,
    // One build, so that the command and a user's plug-in share their classes. Libraries are bundled for a quick start.
    entry: { hydroflex: 'packages/cli/src/main.ts', ...libraries, ...workers },
    deps: { alwaysBundle: [/^rxjs/], onlyBundle: false },
    // Under Node rxjs resolves to CommonJS, which cannot be tree-shaken.
    alias: { rxjs: resolve('node_modules/rxjs/dist/esm/index.js') },
    dts: false,
    plugins: [licenceNotices()],
  },
  // The types name rxjs itself, so that the streams fit a user's own operators.
  { ...shared, entry: libraries, dts: { emitDtsOnly: true } },
]);
