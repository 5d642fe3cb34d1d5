import { ADDRESS_RULE, isAddress } from '@hydroflex/case/schema/coupling';
import { InputError, RunError } from '@hydroflex/common/errors';
import { formatCount } from '@hydroflex/common/format';
import { checkConformance } from '@hydroflex/coupler';
import { sharedToken } from '@hydroflex/simulation/parts/external';
import { announceWait, notify, say } from '../terminal.ts';

const MARKS = { passed: 'ok', failed: 'FAILED', 'not offered': 'not offered' };

/** `hydroflex conformance`. */
export async function conformance(
  address: string,
  flags: { dimensions?: 2 | 3; midWidth?: number; timeout?: number },
): Promise<void> {
  if (!isAddress(address)) throw new InputError(`"${address}" ${ADDRESS_RULE}`);
  if (flags.midWidth !== undefined && flags.dimensions !== 2) throw new InputError('--mid-width needs --dimensions 2');
  const broken: string[] = [];
  const options = { ...flags, token: sharedToken(), onWait: () => announceWait(address), onSlow: notify };
  for await (const { rule, statement, outcome, detail } of checkConformance(address, options)) {
    say(
      `${MARKS[outcome].padEnd(13)}${rule.padEnd(13)}${statement}${detail ? `\n${' '.repeat(26)}but ${detail}` : ''}`,
    );
    if (outcome === 'failed') broken.push(rule);
  }
  if (broken.length > 0) {
    const rules = `${formatCount(broken.length, 'rule')} of docs/reference/protocol.md`;
    throw new RunError(`the solver at ${address} breaks ${rules}: ${broken.join(', ')}`);
  }
  say('The solver conforms to the protocol.');
}
