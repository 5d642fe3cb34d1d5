/** What a schema may know beyond the value that it checks, so that a wrong name or path is found with all else. */
export interface Scope {
  /** The case's folder. */
  readonly directory: string;
  /** The whole case, unchecked. */
  readonly raw: Readonly<Record<string, unknown>>;
}

let current: Scope | undefined;

/** zod passes no context to a check; its parse is synchronous, so the scope can stand here meanwhile. */
export function withScope<T>(scope: Scope, parse: () => T): T {
  current = scope;
  try {
    return parse();
  } finally {
    current = undefined;
  }
}

export function scope(): Scope {
  if (!current) throw new Error('a schema that refers to names or files was used outside withScope');
  return current;
}
