// Follows a page as its reader would: saves its files, types its commands, and notes what they print.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { blocksOf, ROOT, read } from './markdown.ts';

/** The port that the pages use. A free one takes its place. */
const PORT = '8765';

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

/** Makes the built package available in `folder`, as a command and as a module. Returns the environment for that. */
function install(folder: string): NodeJS.ProcessEnv {
  const bin = join(folder, 'node_modules', '.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules', 'hydroflex'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const commands = { hydroflex: `node "${join(ROOT, 'dist', 'hydroflex.js')}"`, python3: '/usr/bin/python3' };
  for (const [name, command] of Object.entries(commands))
    writeFileSync(join(bin, name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  return { ...process.env, PATH: bin + delimiter + process.env.PATH, NO_COLOR: '1' };
}

export interface Quotation {
  /** A line that the page shows as output. */
  readonly line: string;
  /** All that the commands before it printed. */
  readonly printed: string;
}

/**
 * A block with a title is saved as that file, an `sh` block is run, and a `text` block quotes the output of the `sh`
 * block before it. A command that fails makes this reject.
 */
export async function follow(page: string, folder: string): Promise<Quotation[]> {
  const options = { cwd: folder, env: install(folder) };
  const quotations: Quotation[] = [];
  const servers: ChildProcess[] = [];
  let printed = '';
  try {
    for (const { language, text, file, append } of blocksOf(read(page).replaceAll(PORT, await freePort()))) {
      const lines = text.trimEnd().split('\n');
      if (file) writeFileSync(join(folder, file), text, { flag: append ? 'a' : 'w' });
      else if (language === 'text') quotations.push(...lines.map((line) => ({ line, printed })));
      else if (language === 'sh') {
        printed = '';
        for (const line of lines) {
          if (line.endsWith('&'))
            servers.push(spawn('sh', ['-c', `exec ${line.slice(0, -1)}`], { ...options, stdio: 'ignore' }));
          else printed += (await promisify(execFile)('sh', ['-c', line], options)).stdout;
        }
      }
    }
  } finally {
    for (const server of servers) server.kill('SIGINT');
  }
  return quotations;
}
