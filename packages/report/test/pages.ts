import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpack } from 'msgpackr';
import { readCase } from '../../case/src/load.ts';
import { runInFolder } from '../../hydroflex/src/folder-run.ts';
import { reporter } from '../../hydroflex/src/reporter.ts';

/** Text that would run as a script, or end an element, if it were ever taken for markup. */
export const MARKUP = '</title></script><img src=x onerror="document.title=1"> & <!--';

/** 500 particles that fall against a soft plate. */
export const SPLASH = `format: 1
name: splash
time: { end: 0.2 }
fluid:
  spacing: 20 mm
  soundSpeed: 15
  fill:
    - box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] }
walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.5, 0.1, 0.3] }
  - name: lid
    rectangle: { origin: [0.3, 0, 0.25], u: [0.1, 0, 0], v: [0, 0.1, 0] }
    motion: { translate: ["0.25 * t", 0, 0] }
structures:
  - name: plate
    mesh:
      rectangle: { origin: [0.26, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.1], divisions: [1, 2] }
    thickness: 10 mm
    material: { young: 3.5 MPa, poisson: 0.3, density: 1200 }
    supports:
      - { where: { z: 0 }, fix: all }
probes:
  - { name: tip, type: displacement, of: plate, at: [0.26, 0.05, 0.1] }
  - { name: floor, type: pressure, at: [0.05, 0.05, 0] }
output: { probeInterval: 10 ms, frameInterval: 50 ms }
`;

/** Runs a case with its report, in `<parent>/run`. */
export function runWithReport(parent: string, text: string, set: string[] = [], options = {}) {
  writeFileSync(join(parent, 'case.yaml'), text);
  return runInFolder(readCase(join(parent, 'case.yaml'), set), {
    out: join(parent, 'run'),
    threads: 1,
    observers: [reporter()],
    ...options,
  });
}

/** The data that a page carries. */
export function unpackPage(html: string) {
  const [content, ...frames] = [...html.matchAll(/<script type="application\/octet-stream" id="[^"]*">([^<]*)</g)].map(
    ([, text]) => unpack(Buffer.from(text, 'base64')),
  );
  return { ...content, frames };
}
