// Reports the built types of each entry, so that a change of the API shows in review.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { type Entry, ROOT } from './entries.ts';
import type { Files } from './generated-files.ts';

function configOf({ name, types }: Entry, scratch: string): ExtractorConfig {
  const compilerOptions = { target: 'es2023', module: 'preserve', moduleResolution: 'bundler', types: ['node'] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: join(ROOT, types),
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
    .replace(/\/\*\*[\s\S]*?\*\/ ?/g, '')
    .replace(/ +$/gm, '')
    .replace(/\n{3,}/g, '\n\n');
  return `# API report of \`${specifier}\`\n\n\`npm run docs:api\` writes this file from the built types.\n\n${declarations}`;
}

export function apiReports(entries: readonly Entry[]): Files {
  const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-api-'));
  try {
    const compilerState = CompilerState.create(configOf(entries[0], scratch), {
      additionalEntryPoints: entries.map(({ types }) => join(ROOT, types)),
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
