import { once } from 'node:events';
import { untilInterrupted } from '../commands/signals.ts';
import { say } from '../commands/terminal.ts';
import { servePage } from './server/server.ts';

export async function view(folder: string, flags: { port?: number }): Promise<void> {
  const server = await servePage(folder, flags.port);
  await untilInterrupted(async (signal) => {
    say(`Serving ${folder} at ${server.url}\nEnd with Ctrl-C.`);
    await once(signal, 'abort');
  });
  await server.close();
}
