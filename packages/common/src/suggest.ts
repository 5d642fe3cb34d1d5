import { distance } from 'fastest-levenshtein';

/** Returns the choice that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const typed = word.slice(0, 100).toLowerCase();
  let best: { choice?: string; cost: number } = { cost: Math.max(2, typed.length / 2.5) + 0.5 };
  for (const choice of choices) {
    const known = choice.toLowerCase();
    const isPart = Math.min(typed.length, known.length) > 3 && (known.includes(typed) || typed.includes(known));
    const cost = Math.min(distance(typed, known), isPart ? 2.25 : Number.POSITIVE_INFINITY);
    if (cost < best.cost && cost < Math.max(typed.length, known.length)) best = { choice, cost };
  }
  return best.choice;
}

/** The remedy for a wrong word: the nearest choice, or else all of them, introduced as `label`. */
export function suggest(word: string, choices: readonly string[], label = 'the choices'): string {
  const guess = nearest(word, choices);
  if (guess !== undefined) return `did you mean "${guess}"?`;
  return choices.length === 0 ? 'there are none' : `${label} are ${choices.slice(0, 40).join(', ')}`;
}
