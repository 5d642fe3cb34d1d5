// Writes the API reports and the API reference of a built checkout. With --check it fails if they are stale instead.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { apiReference } from './api-reference.ts';
import { apiReports } from './api-report.ts';
import { publicEntries, ROOT } from './entries.ts';
import { differences, readFiles, replaceFiles } from './generated-files.ts';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });
const entries = publicEntries();
const folders = { api: apiReports(entries), 'docs/reference/api': await apiReference(entries) };

for (const [folder, files] of Object.entries(folders)) {
  if (!flags.check) replaceFiles(join(ROOT, folder), files);
  const found = differences(readFiles(join(ROOT, folder)), files);
  if (found.length === 0) continue;
  console.error(`${found.join('\n')}\n${folder}/ is stale. Run npm run docs:api.`);
  if (folder === 'api') console.error('Then check in its diff that every released program still compiles.');
  process.exitCode = 1;
}
