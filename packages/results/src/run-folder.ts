import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { codeOf, FolderError, messageOf, RunError } from '@hydroflex/common/errors';
import { makeFolder } from '@hydroflex/common/write';
import { liveHolder, takeLock } from './lock.ts';

/** Lists every file that a run wrote, before it is written, so that nothing else is ever removed. */
const MANIFEST = '.hydroflex-files';
const MANIFEST_HEADER = '# hydroflex files 1';
const LOCK = '.hydroflex-lock';
const PARTIAL = '.hydroflex-partial';
/** This matches a file in the folder or in its frames/. Any other name in a manifest is not trusted. */
const OWN_FILE = /^(frames\/)?[^./\\#][^/\\]*$/;

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full; free some space, and continue with --resume',
  EDQUOT: 'the disk quota is used up; free some space, and continue with --resume',
  EFBIG: 'the file is larger than the system allows; raise the limit, and continue with --resume',
  EACCES: 'permission denied; choose another folder with --out',
  EPERM: 'permission denied; choose another folder with --out',
  EROFS: 'the disk is read-only; choose another folder with --out',
  ENOENT: 'the folder is gone, or cannot be made there; choose another folder with --out',
  ENOTDIR: 'part of that path is a file; choose another folder with --out',
  EEXIST: 'a file is in the way; choose another folder with --out',
};

/** Output could not be written. What was written before stays readable. */
export class WriteError extends RunError {}

const cannotWrite = (path: string, error: unknown): string =>
  `cannot write ${path}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}`;

/** Windows and some network file systems cannot sync a folder, and a parent folder may be closed to reading. */
const CANNOT_SYNC_FOLDER = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EPERM', 'EACCES', 'EBADF'];

function syncPath(path: string, flags: 'r' | 'r+'): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A new or renamed file outlasts a power cut only once its folder is on the disk too. */
function syncFolder(path: string): void {
  try {
    syncPath(path, 'r');
  } catch (error) {
    if (!CANNOT_SYNC_FOLDER.includes(codeOf(error) ?? '')) throw error;
  }
}

/** Whether a run is writing to the folder at this moment. */
export const isInUse = (path: string): boolean => liveHolder(join(path, LOCK)) !== undefined;

/** The folder of one run, locked while it is open. Files appear whole, or not at all. */
export class RunFolder {
  readonly path: string;
  readonly #files = new Set<string>();
  readonly #unsynced = new Set<string>();
  readonly #release: () => void;

  constructor(path: string) {
    this.path = path;
    try {
      makeFolder(path);
      this.#release = takeLock(this.pathOf(LOCK), path);
    } catch (error) {
      if (error instanceof FolderError) throw error;
      const isFull = ['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? '');
      throw new (isFull ? WriteError : FolderError)(cannotWrite(path, error));
    }
    const listed = this.has(MANIFEST) ? readFileSync(this.pathOf(MANIFEST), 'utf8').split('\n').slice(0, -1) : [];
    for (const file of listed) if (OWN_FILE.test(file)) this.#files.add(file);
  }

  pathOf(file: string): string {
    return join(this.path, file);
  }

  has(file: string): boolean {
    return existsSync(this.pathOf(file));
  }

  /** Whether a run wrote a file of this name here. */
  wrote(file: string): boolean {
    return this.#files.has(file);
  }

  /** Gives a failure of `action` its cause and remedy. */
  guard<T>(file: string, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new WriteError(cannotWrite(this.pathOf(file), error));
    }
  }

  #claim(file: string): void {
    if (!OWN_FILE.test(file)) throw new Error('it is not a name for a file of a run');
    if (this.#files.has(file)) return;
    appendFileSync(this.pathOf(MANIFEST), `${this.has(MANIFEST) ? '' : `${MANIFEST_HEADER}\n`}${file}\n`);
    this.#files.add(file);
  }

  /** Lists a file that another rank is about to write, and makes its folder. */
  reserve(file: string): void {
    this.guard(file, () => {
      this.#claim(file);
      makeFolder(dirname(this.pathOf(file)));
    });
  }

  /** Replaces `file` in one step. With `keepAs` the file is on the disk first, and the old one lives on under that name. */
  write(file: string, content: string | readonly Uint8Array[], keepAs?: string): void {
    const partial = this.pathOf(PARTIAL);
    this.guard(file, () => {
      this.#claim(file);
      makeFolder(dirname(this.pathOf(file)));
      rmSync(partial, { force: true });
      const descriptor = openSync(partial, 'wx');
      try {
        for (const piece of typeof content === 'string' ? [content] : content) writeFileSync(descriptor, piece);
        if (keepAs) fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      if (keepAs && this.has(file)) {
        this.#claim(keepAs);
        renameSync(this.pathOf(file), this.pathOf(keepAs));
      }
      renameSync(partial, this.pathOf(file));
      if (keepAs) syncFolder(dirname(this.pathOf(file)));
    });
    if (!keepAs) this.#unsynced.add(file);
  }

  /** Puts all that was written, and the `growing` file, on the disk, so that it outlasts a power cut. */
  sync(growing: string): void {
    const files = [...new Set([...this.#unsynced, growing, MANIFEST])].filter((file) => this.has(file));
    for (const file of files) this.guard(file, () => syncPath(this.pathOf(file), 'r+'));
    // The parent holds the name of the run's own folder.
    for (const folder of new Set([...files.map(dirname), '..'])) {
      this.guard(folder, () => syncFolder(resolve(this.path, folder)));
    }
    this.#unsynced.clear();
  }

  /** Removes those files of a run for which `test` holds. */
  remove(test: (file: string) => boolean): void {
    for (const file of [...this.#files].filter(test))
      this.guard(file, () => rmSync(this.pathOf(file), { force: true }));
  }

  /** Removes every file that a run wrote, and no other. Checkpoints go first, so that none outlives its results. */
  clear(): void {
    this.remove((file) => file.startsWith('checkpoint'));
    this.remove(() => true);
    this.guard(MANIFEST, () => rmSync(this.pathOf(MANIFEST), { force: true }));
    this.#files.clear();
  }

  close(): void {
    rmSync(this.pathOf(PARTIAL), { force: true });
    this.#release();
  }
}
