// Fails when an import between the packages points the wrong way.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { wrongImports } from './import-rules.ts';

const sources = ts.sys.readDirectory('packages', ['.ts'], undefined, ['*/src', '*/kernels']);
const problems = sources.flatMap((path) => wrongImports(path, readFileSync(path, 'utf8')));
if (sources.length === 0) problems.push('no sources found; run this from the root of the repository');

for (const problem of problems) console.error(problem);
console.log(`Checked the imports of ${sources.length} files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
