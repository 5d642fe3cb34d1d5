// Installs the package as a user does, outside the checkout. The git URL gives the last commit, without later edits.
import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { publicEntries, ROOT } from '../scripts/entries.ts';

const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A user's shell has none of the paths into the checkout that npm and vitest set. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(npm_(package|lifecycle|config_local)|NODE_(PATH|ENV)$)/.test(key),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function run(cwd: string, command: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

const sources = {
  async 'npm pack'() {
    await run(ROOT, 'npm', 'pack', '--pack-destination', scratch);
    return join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  },
  async 'a git URL'() {
    const repository = join(scratch, 'hydroflex.git');
    await run(scratch, 'git', 'clone', '--quiet', '--bare', ROOT, repository);
    return `git+${pathToFileURL(repository)}`;
  },
};

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const project = join(scratch, source);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    const tools = ['typescript', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`);
    await run(project, 'npm', 'install', '--no-audit', '--no-fund', await sources[source](), ...tools);
  });

  /** The package's own declarations are checked too, so a type that they fail to import is an error. */
  async function compileAndRun(name: string) {
    const flags = ['--strict', '--target', 'es2022', '--module', 'nodenext', '--types', 'node'];
    await run(project, 'npx', '--no', '--', 'tsc', ...flags, `${name}.ts`);
    return run(project, process.execPath, `${name}.js`);
  }

  test('the command runs a bundled case on two threads', async () => {
    const flags = ['--set', 'time.end=0.005', '--threads', '2', '--out', 'run'];
    await run(project, 'npx', '--no', '--', 'hydroflex', 'run', 'elastic-gate', ...flags);
    const summary = JSON.parse(readFileSync(join(project, 'run/summary.json'), 'utf8'));
    expect(summary).toMatchObject({ status: 'completed', time: 0.005, threads: 2, version: manifest.version });
    expect(existsSync(join(project, 'run/report.html'))).toBe(true);
  });

  test('every entry imports, and its types declare every value that it exports', async () => {
    const lines = [];
    for (const [index, { specifier }] of publicEntries().entries()) {
      const list = `console.log(JSON.stringify(Object.keys(await import('${specifier}'))))`;
      const names = JSON.parse(await run(project, process.execPath, '--input-type=module', '--eval', list));
      expect(names).not.toEqual([]);
      lines.push(
        `import * as entry${index} from '${specifier}';`,
        ...names.map((name) => `entry${index}.${name};`),
        // This line compiles without an error only if the entry has no types.
        `// @ts-expect-error\nentry${index}.noSuchName;`,
        `console.log('${specifier}');`,
      );
    }
    writeFileSync(join(project, 'entries.ts'), lines.join('\n'));
    expect((await compileAndRun('entries')).trim().split('\n')).toEqual(publicEntries().map((it) => it.specifier));
  });

  test('a program of release 0.1.0 compiles and runs unchanged', async () => {
    copyFileSync(join(ROOT, 'test/release/program-0.1.0.ts'), join(project, 'program.ts'));
    expect(await compileAndRun('program')).toMatch(/\ndone\n$/);
  });
});
