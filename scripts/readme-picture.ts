// Makes the README's picture: npx tsx scripts/readme-picture.ts [folder of a run of dam-break-plate]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCase } from '../packages/hydroflex/src/run-case.ts';
import { reportHtml } from '../packages/report/src/report.ts';
import { summaryOf } from '../packages/report/src/run-files.ts';
import { launchChromium, seek } from '../packages/report/test/browser.ts';

const PICTURE = join(import.meta.dirname, '..', 'docs', 'images', 'dam-break-plate.png');
/** When the water has bent the plate and leaves its tip, s. */
const MOMENT = 0.3;

const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-picture-'));
const browser = await launchChromium();
try {
  const folder = process.argv[2] ?? (await runCase('dam-break-plate', { out: join(scratch, 'run') })).folder;
  const summary = summaryOf(folder);
  const report = join(scratch, 'report.html');
  writeFileSync(report, reportHtml(folder, summary));
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  await page.goto(pathToFileURL(report).href);
  await seek(
    page,
    summary.frameTimes.findIndex((time) => time > MOMENT - 1e-6),
  );
  await page.getByLabel('Fluid colour', { exact: true }).selectOption('speed');
  await page.getByText('Display').click();
  await page.getByLabel('Show gate').uncheck();
  // Turn a little toward the plate's dry side, and move closer.
  const stage = page.locator('.stage');
  await stage.dragTo(stage, { sourcePosition: { x: 410, y: 300 }, targetPosition: { x: 392, y: 286 } });
  await stage.hover({ position: { x: 380, y: 470 } });
  await page.mouse.wheel(0, -700);
  await page.locator('h1').click();
  await page.locator('.results').screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
