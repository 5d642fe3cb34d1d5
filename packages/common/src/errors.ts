/** What the user gave is wrong (exit status 2). The message says what, where, and how to fix it. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The output folder is taken, or cannot be made. */
export class FolderError extends InputError {}

/** The run cannot go on (exit status 1). */
export class RunError extends Error {}

/** One thing that is wrong, or doubtful, in a case. */
export interface Problem {
  /** `file:line:column`, or the `--set` that gave the value. */
  readonly place: string;
  /** A dotted path, as `--set` takes it. */
  readonly key: string;
  readonly message: string;
}

export const formatProblem = ({ place, key, message }: Problem): string =>
  [place, key, message].filter((part) => part !== '').join(': ');

const MAX_PROBLEMS_SHOWN = 50;

/** All that is wrong with a case, at once. */
export class CaseError extends InputError {
  override name = 'CaseError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const lines = problems.slice(0, MAX_PROBLEMS_SHOWN).map(formatProblem);
    if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
    super(lines.length === 1 ? lines[0] : [`the case has ${problems.length} problems`, ...lines].join('\n  '));
    this.problems = problems;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The code of an operating-system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;
