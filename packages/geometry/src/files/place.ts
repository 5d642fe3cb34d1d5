import { MeshFileError } from './mesh-file.ts';

/** Where a reader stands in its file. */
export interface Place {
  error(problem: string, remedy: string): MeshFileError;
}

export const EXPORT_AGAIN = 'Export the mesh again';
export const COPY_AGAIN = 'The file is probably cut short: copy or export it again';

export const WHOLE_FILE: Place = { error: (problem, remedy) => new MeshFileError(`${problem}. ${remedy}.`) };

export const errorAt = (unit: 'line' | 'byte', index: number, problem: string, remedy: string): MeshFileError =>
  WHOLE_FILE.error(`${unit} ${index}: ${problem}`, remedy);

/** Text from a file, made short and fit for a terminal. */
export const quoted = (text: string): string =>
  `"${text.slice(0, 40).replace(/\p{C}/gu, '?')}${text.length > 40 ? '…' : ''}"`;
