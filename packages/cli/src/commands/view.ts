import { once } from 'node:events';
import { untilInterrupted } from '@hydroflex/common/signals';
import { servePage } from '@hydroflex/report/server/server';
import { say } from '../terminal.ts';

export async function view(folder: string, flags: { port?: number }): Promise<void> {
  const server = await servePage(folder, flags.port);
  await untilInterrupted(async (signal) => {
    say(`Serving ${folder} at ${server.url}\nEnd with Ctrl-C.`);
    await once(signal, 'abort');
  });
  await server.close();
}
