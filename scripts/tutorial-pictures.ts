// Makes the tutorials' pictures, by following each page with the built package: npx tsx scripts/tutorial-pictures.ts
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium, seek } from '../packages/report/test/browser.ts';
import { follow } from '../test/docs/reader.ts';

/** Each tutorial shows one of its runs, at this fraction of the way through the frames. */
const PICTURES = [
  { tutorial: 'first-case', run: '2.5mm', fraction: 0.7 },
  { tutorial: 'your-own-solver', run: 'piston', fraction: 1 },
  { tutorial: 'your-own-element', run: 'panel', fraction: 1 },
];

const browser = await launchChromium();
const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-pictures-'));
try {
  for (const { tutorial, run, fraction } of PICTURES) {
    await follow(`docs/tutorials/${tutorial}.md`, join(scratch, tutorial));
    const folder = join(scratch, tutorial, 'runs', run);
    const { frameTimes }: { frameTimes: number[] } = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
    const page = await browser.newPage({ viewport: { width: 1180, height: 640 } });
    await page.goto(pathToFileURL(join(folder, 'report.html')).href);
    await seek(page, Math.round(fraction * (frameTimes.length - 1)));
    const path = join(import.meta.dirname, '..', 'docs', 'images', `${tutorial}.png`);
    await page.locator('.results').screenshot({ path });
    await page.close();
    console.log(`Wrote ${path}`);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
