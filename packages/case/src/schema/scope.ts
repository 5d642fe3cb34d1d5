/** A scope gives a schema the rest of the case, so that wrong names and paths are reported with the other mistakes. */
export interface Scope {
  /** The case's folder. */
  readonly directory: string;
  /** The whole case, unchecked. */
  readonly raw: Readonly<Record<string, unknown>>;
}

let current: Scope | undefined;

/** zod passes no context to a check. Its parse is synchronous, so a module variable can hold the scope meanwhile. */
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
