// Inside brackets YAML takes every comma for a separator, so `[0, -9,81]` would pass for three components.
import { isPair, isScalar, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';

const isPlain = (node: unknown): node is Scalar.Parsed => isScalar(node) && node.type === 'PLAIN';

/** Returns the text of two scalars if only a comma stands between their digits. */
function joined(left: unknown, right: unknown): string | undefined {
  if (!isPlain(left) || !isPlain(right) || right.range[0] !== left.range[1] + 1) return undefined;
  return /(^|[^\w.])\d+$/.test(left.source) && /^\d/.test(right.source) ? `${left.source},${right.source}` : undefined;
}

/** A finding is a message at an offset in the text. A doubtful one is a warning, and the others are errors. */
export type Finding = [offset: number, message: string, isDoubt?: boolean];

function faultAt(node: unknown, text: string, isDoubt = false): Finding {
  const remedy = `write ${text.replace(',', '.')}, or put a space after a comma that separates two values`;
  return [
    (node as Scalar.Parsed).range[0],
    `"${text}" ${isDoubt ? 'may have' : 'has'} a decimal comma; ${remedy}`,
    isDoubt,
  ];
}

/** In `{ end: 1,5 }` the digits after the comma become a key without a value. */
export function commasInMap({ items }: YAMLMap): Finding[] {
  return items.flatMap(({ key, value }, k) => {
    const text = k > 0 && value === null ? joined(items[k - 1].value, key) : undefined;
    return text ? [faultAt(items[k - 1].value, text)] : [];
  });
}

/** A list is suspect if it has no decimal point, and spaces after some of its commas but not after others. */
export function commasInList({ items, flow }: YAMLSeq, parent: unknown): Finding[] {
  const isCounts = isPair(parent) && isScalar(parent.key) && parent.key.value === 'divisions';
  if (!flow || isCounts || !items.every(isScalar) || items.some(({ source }) => source?.includes('.'))) return [];
  if (!items.some(({ range }, k) => k > 0 && Number(range?.[0]) > Number(items[k - 1].range?.[1]) + 1)) return [];
  return items.flatMap((item, k) => {
    const text = k > 0 ? joined(items[k - 1], item) : undefined;
    // Three components such as [0,0, 1] or [0, 0,1] are a point or an axis that was typed in haste.
    const isHasty = items.length === 3 && /,0$|^0,1$/.test(text ?? '');
    // Any other three may be meant as they stand, unless they spell the Earth's gravity.
    return text && !isHasty ? [faultAt(items[k - 1], text, items.length === 3 && !/^-?9,8/.test(text))] : [];
  });
}
