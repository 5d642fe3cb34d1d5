import { messageOf } from '../errors.ts';
import type { ConnectionOptions } from '../remote/types.ts';
import { SERVER_RULES } from './server-rules.ts';
import { ownMidWidth, sliceRule } from './slice-rule.ts';
import { SOLVER_RULES } from './solver-rules.ts';
import { inTrial, type Rule, type Subject } from './trial.ts';

export interface ConformanceOptions extends ConnectionOptions {
  /** The solver's model has this many dimensions. The default is 3. */
  readonly dimensions?: 2 | 3;
  /** In two dimensions the slice lies at this y, in m. By default it passes through the middle of the solver's mesh. */
  readonly midWidth?: number;
}

export interface Verdict {
  /** The rule has this name in the description of the protocol. */
  readonly rule: string;
  /** States what the solver must do. */
  readonly statement: string;
  readonly outcome: 'passed' | 'failed' | 'not offered';
  /** For a failure, this tells what the solver did instead. */
  readonly detail?: string;
}

async function judge({ name: rule, statement, check }: Rule, subject: Subject): Promise<Verdict> {
  try {
    await check(subject);
    return { rule, statement, outcome: 'passed' };
  } catch (error) {
    return { rule, statement, outcome: 'failed', detail: messageOf(error) };
  }
}

/** Tests the solver that serves at an address against the protocol, and yields a verdict on each rule. */
export async function* checkConformance(address: string, options: ConformanceOptions = {}): AsyncGenerator<Verdict> {
  const { dimensions = 3 } = options;
  let subject: Subject = { address, greeting: { name: 'conformance', dimensions, gravity: [0, 0, 0] }, options };
  let capabilities: readonly string[] = [];
  const greetingRule: Rule = {
    name: 'greeting',
    statement: '"hello" is answered by a "welcome" with the version, SI units and a mesh',
    async check(): Promise<void> {
      if (dimensions === 2) {
        const midWidth = options.midWidth ?? (await ownMidWidth(subject));
        subject = { ...subject, greeting: { ...subject.greeting, midWidth } };
      }
      capabilities = await inTrial(subject, async ({ structure }) => structure.capabilities);
    },
  };

  const first = await judge(greetingRule, subject);
  yield first;
  if (first.outcome === 'failed') return;
  const { midWidth } = subject.greeting;
  for (const rule of [...(midWidth === undefined ? [] : [sliceRule(midWidth)]), ...SOLVER_RULES, ...SERVER_RULES]) {
    const applies = rule.needs === undefined || capabilities.includes(rule.needs);
    const verdict: Verdict = applies
      ? await judge(rule, subject)
      : { rule: rule.name, statement: rule.statement, outcome: 'not offered' };
    yield verdict;
    // The remaining rules would each wait for a dead server.
    if (verdict.detail?.includes('could not be reached')) return;
  }
}
