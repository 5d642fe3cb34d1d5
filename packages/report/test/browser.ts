import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

/** The Chromium of CHROMIUM, or the one on PATH. It draws in software, so that it needs no graphics card. */
export function launchChromium(...flags: string[]): Promise<Browser> {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('There is no chromium on PATH; install it, or name it in CHROMIUM.');
  return chromium.launch({
    executablePath,
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', ...flags],
  });
}

/** Waits until the frame that the timeline points at is drawn. */
export async function drawn(page: Page): Promise<void> {
  await page.locator('.player[aria-busy=false]').waitFor();
}

export async function seek(page: Page, frame: number): Promise<void> {
  await page.getByLabel('Frame', { exact: true }).fill(String(frame));
  await drawn(page);
}

/** The bytes of the picture that the page's own button saves. */
export async function savePicture(page: Page): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save PNG').click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}
