import type { BenchPart } from './part.ts';
import { startServerProcess } from './server-process.ts';
import { seconds, times } from './wording.ts';

const MAIN = { example: 'dam-break-plate', end: 1 };

export const served: BenchPart = {
  name: 'served',
  title: 'dam-break-plate, with the plate in the same process and behind serve-structure',
  async measure(bench) {
    const hydroflex = [process.execPath, ...process.execArgv, process.argv[1]];
    const server = await startServerProcess([...hydroflex, 'serve-structure', MAIN.example]);
    try {
      const [local, remote] = await bench.time([
        MAIN,
        { ...MAIN, set: [`structures.plate.external=${server.address}`] },
      ]);
      return [
        ['in the process', seconds(local.wholeSeconds)],
        ['served', `${seconds(remote.wholeSeconds)}, ${times(remote.wholeSeconds / local.wholeSeconds)} the time`],
        ['probes.csv', local.probesDigest === remote.probesDigest ? 'identical' : 'DIFFERS'],
      ];
    } finally {
      await server.stop();
    }
  },
};
