// Compares the built types of each entry with its report in api/. With --update it rewrites the reports.
// --from DIR takes the types from another built checkout.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { type Entry, publicEntries, ROOT } from './entries.ts';
import { differences, type Files, readFiles, replaceFiles } from './generated-files.ts';

const { values: flags } = parseArgs({ options: { update: { type: 'boolean' }, from: { type: 'string' } } });
const checkout = resolve(flags.from ?? ROOT);

function configOf({ name, types }: Entry, scratch: string): ExtractorConfig {
  const compilerOptions = { target: 'es2023', module: 'preserve', moduleResolution: 'bundler', types: ['node'] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(checkout, 'package.json'),
    configObject: {
      projectFolder: checkout,
      mainEntryPointFilePath: join(checkout, types),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: { ...compilerOptions, strict: true }, files: [types] } },
      // A type that an entry uses without exporting it is still a part of what programs rely on.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        includeForgottenExports: true,
      },
    },
  });
}

/** Keeps the declarations alone, so that a change of documentation leaves the report as it is. */
function tidy({ specifier }: Entry, report: string): string {
  const declarations = report
    .slice(report.indexOf('```'))
    .replace(/^ *\/\/.*\n/gm, '')
    .replace(/\n{3,}/g, '\n\n');
  return `# API report of \`${specifier}\`\n\n\`npm run api:update\` writes this file from the built types.\n\n${declarations}`;
}

function currentReports(): Files {
  const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-api-'));
  try {
    const entries = publicEntries();
    const compilerState = CompilerState.create(configOf(entries[0], scratch), {
      additionalEntryPoints: entries.map(({ types }) => join(checkout, types)),
    });
    return new Map(
      entries.map((entry) => {
        const { succeeded } = Extractor.invoke(configOf(entry, scratch), {
          compilerState,
          localBuild: true,
          messageCallback(message) {
            message.handled = message.logLevel !== 'error';
          },
        });
        if (!succeeded) throw new Error(`the types of ${entry.specifier} cannot be read`);
        const file = `${entry.name}.api.md`;
        return [file, tidy(entry, readFileSync(join(scratch, file), 'utf8'))];
      }),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const folder = join(ROOT, 'api');
if (flags.update) {
  replaceFiles(folder, currentReports());
} else {
  const found = differences(readFiles(folder), currentReports());
  if (found.length > 0) {
    console.error(found.join('\n'));
    console.error(
      'The built types differ from api/. If every released program still compiles, run npm run api:update.',
    );
    process.exitCode = 1;
  }
}
