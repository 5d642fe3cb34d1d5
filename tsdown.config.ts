import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { licenceNotices } from './scripts/licence-notices.ts';

const SUBPATHS = ['geometry', 'fluid-mps', 'shell-fem', 'rigid-body', 'coupler'];

const libraries = {
  index: 'packages/hydroflex/src/index.ts',
  ...Object.fromEntries(SUBPATHS.map((name) => [name, `packages/${name}/src/index.ts`])),
};

/** A thread's entry, `name.worker.ts`, becomes `name.worker.js` beside all other chunks. */
const workers = Object.fromEntries(
  readdirSync('packages')
    .map((name) => `packages/${name}/src`)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => `${folder}/${file}`))
    .filter((path) => path.endsWith('.worker.ts'))
    .map((path) => [basename(path, '.ts'), path]),
);

/** rxjs stays outside the bundle, so that the streams are those of the user's own copy. Only its core is loaded. */
const rxjsCore: Rolldown.Plugin = {
  name: 'rxjs-core',
  resolveId: {
    order: 'pre',
    filter: { id: /^rxjs/ },
    handler: (id) => (id === 'rxjs' ? resolve('scripts/rxjs-core.ts') : { id, external: true }),
  },
};

const shared: UserConfig = {
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  checks: { pluginTimings: false },
};

export default defineConfig([
  {
    ...shared,
    name: 'code',
    // One build, so that the command and a user's plug-in share their classes. Libraries are bundled for a quick start.
    entry: { hydroflex: 'packages/cli/src/main.ts', ...libraries, ...workers },
    deps: { alwaysBundle: ['rxjs'], onlyBundle: false },
    dts: false,
    plugins: [rxjsCore, licenceNotices()],
  },
  // The types name rxjs itself, so that the streams fit a user's own operators.
  { ...shared, name: 'types', entry: libraries, dts: { emitDtsOnly: true, eager: true } },
]);
