// The process that serves a run while it goes on. It ends with its parent, however that ends.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@hydroflex/common/errors';
import { SUMMARY_FILE } from '@hydroflex/results/summary';
import { servePage } from './server.ts';
import type { ServerNews } from './server-process.ts';

const [folder, port] = process.argv.slice(2);
const tell = (news: ServerNews): unknown => process.connected && process.send?.(news, () => undefined);
const orphaned = new Promise((resolve) =>
  process.connected ? process.once('disconnect', resolve) : resolve(undefined),
);
// Ctrl-C reaches the whole process group, and the page should still see how the run ends.
process.on('SIGINT', () => undefined);

try {
  while (process.connected && !existsSync(join(folder, SUMMARY_FILE))) await sleep(50);
  const server = await servePage(folder, Number(port));
  process.on('message', () => tell({ isWatched: server.isWatched() }));
  tell({ url: server.url });
  await orphaned;
  await server.close();
} catch (error) {
  tell({ error: messageOf(error) });
}
