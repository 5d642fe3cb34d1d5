import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with these files in it, removed after the test. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hydroflex é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** 100 particles that slosh in a shaken tank. */
export const SLOSH = `format: 1
name: slosh
dimensions: 2
time: { end: 0.1 }
fluid:
  spacing: 10 mm
  soundSpeed: 15
  fill:
    - box: { min: [0, 0, 0], max: [0.1, 0.1, 0.1] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] }
    motion: { translate: ["0.01 * (1 - cos(10 * t))", 0, 0] }
probes:
  - { name: load, type: force, of: tank }
  - { name: floor, type: pressure, at: [0.02, 0.05, 0], frame: tank }
output: { probeInterval: 5 ms, frameInterval: 20 ms }
`;
