import { formatColumns } from '@hydroflex/common/format';
import { type CompareOptions, compareRun } from '@hydroflex/verification/compare/compare';
import { say, warn } from '../terminal.ts';

export async function compare(folder: string, reference: string, flags: CompareOptions): Promise<void> {
  const { columns, page } = await compareRun(folder, reference, flags, warn);
  for (const { caption, facts, picture } of columns) say(`${caption}\n${formatColumns([...facts, ['plot', picture]])}`);
  say(`Page: ${page}`);
}
