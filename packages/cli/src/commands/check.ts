import { loadCase } from '../case/load.ts';
import { InputError } from '../errors.ts';
import { formatColumns, formatCount } from '../output/format.ts';
import { closeStructures, describeSetup, setUp } from '../run/setup.ts';
import { say, warn } from './terminal.ts';

export async function check(
  source: string,
  flags: { set?: string[]; strict?: boolean; preview?: string | true },
): Promise<void> {
  const input = loadCase(source, flags.set);
  try {
    const setup = await setUp(input, 'check');
    say(`${input.data.name}\n${formatColumns(describeSetup(setup))}`);
    try {
      const file = flags.preview === true ? undefined : flags.preview;
      if (flags.preview) say(`Preview: ${await (await import('../viewer/preview.ts')).writePreview(setup, file)}`);
    } finally {
      await closeStructures(setup.structures);
    }
  } finally {
    input.warnings.forEach(warn);
  }
  const warnings = formatCount(input.warnings.length, 'warning');
  if (flags.strict && input.warnings.length > 0) throw new InputError(`the case has ${warnings}`);
  say(input.warnings.length > 0 ? `The case can run, with ${warnings}.` : 'The case is ready to run.');
}
