import { extname } from 'node:path';

/** The URL of `<name>.worker.ts` beside the module at `base`, or of its bundle if that module is bundled. */
export const workerEntry = (name: string, base: string): URL => new URL(`./${name}.worker${extname(base)}`, base);
