import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';

const PROGRAM = join(import.meta.dirname, '../../../dist/hydroflex.js');

/** Starts the built command. */
export function start(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [PROGRAM, ...args], { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  onTestFinished(() => void child.kill('SIGKILL'));
  return {
    child,
    ended: once(child, 'close').then(([status]) => ({ status, output })),
    address: () => vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0], { timeout: 60_000 }),
  };
}

export async function succeed(cwd: string, ...args: string[]) {
  expect(await start(cwd, ...args).ended).toMatchObject({ status: 0 });
}

/** Opens a file or an address. The test fails if the page has logged an error by its end. */
export async function visit(browser, place: string, viewport = { width: 1024, height: 640 }) {
  const page = await browser.newPage({ viewport });
  const [errors, requests] = [[], []];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('request', (request) => requests.push(request.url()));
  page.on('websocket', (socket) => requests.push(socket.url()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(place.startsWith('http:') ? place : pathToFileURL(place).href);
  return { page, requests };
}

/** How much of a canvas is water or a curve (blue to green) and structure (yellow to red), and where the water is. */
export function look(page, selector = '.stage canvas') {
  return page
    .locator(selector)
    .first()
    .evaluate(async (canvas) => {
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      pen.drawImage(canvas, 0, 0);
      const { data } = pen.getImageData(0, 0, canvas.width, canvas.height);
      const seen = { cool: 0, warm: 0, front: 0, digest: 0 };
      for (let k = 0; k < data.length; k += 4) {
        const [red, green, blue] = data.subarray(k, k + 3);
        seen.digest = (31 * seen.digest + red + 3 * green + 7 * blue) | 0;
        if (red - green > 25 && red - blue > 40) seen.warm++;
        if (Math.max(green, blue) - red < 55) continue;
        seen.cool++;
        seen.front = Math.max(seen.front, (k / 4) % canvas.width);
      }
      return seen;
    });
}

/** The exact values in the legends of the charts. */
export const readings = (page) =>
  page.locator('.legend data').evaluateAll((nodes) => nodes.map(({ value }) => Number.parseFloat(value)));
