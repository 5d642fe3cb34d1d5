import { readCase } from '@hydroflex/case/load';
import { setUpCase } from '@hydroflex/case/set-up';
import { InputError } from '@hydroflex/common/errors';
import { formatColumns, formatCount } from '@hydroflex/common/format';
import { launchOf } from '@hydroflex/mpi/launch';
import { describeSetup } from '@hydroflex/simulation/describe';
import { closeStructures } from '@hydroflex/simulation/setup';
import { say, warn } from '../terminal.ts';

export async function check(
  source: string,
  flags: { set?: string[]; strict?: boolean; preview?: string | true },
): Promise<void> {
  const input = readCase(source, flags.set);
  try {
    const setup = await setUpCase(input, { purpose: 'check', processes: launchOf(process.env)?.size });
    say(`${input.data.name}\n${formatColumns(describeSetup(setup))}`);
    try {
      const file = flags.preview === true ? undefined : flags.preview;
      if (flags.preview)
        say(`Preview: ${await (await import('@hydroflex/hydroflex/preview')).writePreview(setup, file)}`);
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
