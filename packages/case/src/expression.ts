import type { Dimension } from '@hydroflex/common/dimensions';
import { InputError, messageOf } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { suggest } from '@hydroflex/common/suggest';
import type {
  ConditionalNode,
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  RelationalNode,
  SymbolNode,
} from 'mathjs';
import { withoutUnits } from './expression-units.ts';
import { parseTree } from './mathjs.ts';

export type TimeFunction = (time: number) => number;
type Operation = (a: number, b: number) => number;

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
  ['deg', Math.PI / 180],
]);

const mod: Operation = (a, b) => a - b * Math.floor(a / b);

/** The keys are mathjs's names for the operators. A comparison gives 1 or 0. */
const OPERATORS = new Map<string, Operation>([
  ['add', (a, b) => a + b],
  ['subtract', (a, b) => a - b],
  ['multiply', (a, b) => a * b],
  ['divide', (a, b) => a / b],
  ['pow', (a, b) => a ** b],
  ['mod', mod],
  ['unaryMinus', (a) => -a],
  ['unaryPlus', (a) => a],
  ['smaller', (a, b) => Number(a < b)],
  ['smallerEq', (a, b) => Number(a <= b)],
  ['larger', (a, b) => Number(a > b)],
  ['largerEq', (a, b) => Number(a >= b)],
  ['equal', (a, b) => Number(a === b)],
  ['unequal', (a, b) => Number(a !== b)],
  ['and', (a, b) => Number(a !== 0 && b !== 0)],
  ['or', (a, b) => Number(a !== 0 || b !== 0)],
  ['not', (a) => Number(a === 0)],
]);

const FROM_MATH = [
  ...['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'],
  ...[
    'exp',
    'log',
    'log2',
    'log10',
    'sqrt',
    'cbrt',
    'pow',
    'hypot',
    'abs',
    'sign',
    'floor',
    'ceil',
    'round',
    'min',
    'max',
  ],
] as const;
const FUNCTIONS = new Map<string, Operation>([
  ...FROM_MATH.map((name) => [name as string, Math[name as 'atan2']] as const),
  ['ln', Math.log],
  ['mod', mod],
]);

function apply(operation: Operation, [a, b, ...rest]: readonly TimeFunction[]): TimeFunction {
  if (!b) return (t) => (operation as TimeFunction)(a(t));
  return [b, ...rest].reduce((left, right) => (t) => operation(left(t), right(t)), a);
}

function compileSymbol({ name }: SymbolNode): TimeFunction {
  if (name === 't') return (t) => t;
  const value = CONSTANTS.get(name);
  if (value !== undefined) return () => value;
  throw new InputError(
    `"${name}" is unknown; an expression knows t, pi, e and deg, and a unit directly after a number`,
  );
}

function compileCall({ fn, args }: FunctionNode): TimeFunction {
  const name = fn.type === 'SymbolNode' ? fn.name : String(fn);
  const operation = FUNCTIONS.get(name);
  if (!operation)
    throw new InputError(`"${name}" is not a function; ${suggest(name, [...FUNCTIONS.keys()], 'the functions')}`);
  const takesMore = ['min', 'max', 'hypot'].includes(name);
  if (args.length !== operation.length && !(takesMore && args.length > 2)) {
    throw new InputError(`${name} takes ${operation.length === 1 ? 'one argument' : 'two arguments'}`);
  }
  return apply(operation, args.map(compile));
}

/** mathjs only parses. Its tree becomes closures here, so nothing outside these tables can be reached, and a call is fast. */
function compile(node: MathNode): TimeFunction {
  switch (node.type) {
    case 'ConstantNode': {
      const { value } = node as ConstantNode;
      if (typeof value !== 'number') break;
      return () => value;
    }
    case 'SymbolNode':
      return compileSymbol(node as SymbolNode);
    case 'FunctionNode':
      return compileCall(node as FunctionNode);
    case 'ParenthesisNode':
      return compile((node as ParenthesisNode).content);
    case 'OperatorNode': {
      const operation = OPERATORS.get((node as OperatorNode).fn);
      if (!operation) break;
      return apply(operation, (node as OperatorNode).args.map(compile));
    }
    case 'RelationalNode': {
      const { conditionals, params } = node as RelationalNode;
      const terms = params.map(compile);
      const links = conditionals.map((name, k) => apply(OPERATORS.get(name) as Operation, terms.slice(k, k + 2)));
      return apply(OPERATORS.get('and') as Operation, links);
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as ConditionalNode;
      const [test, yes, no] = [condition, trueExpr, falseExpr].map(compile);
      return (t) => (test(t) ? yes(t) : no(t));
    }
  }
  throw new InputError(
    'an expression may hold only numbers, t, arithmetic, comparisons, "? :" and elementary functions',
  );
}

function nestingOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** A function of `t` from text such as `t < 1 ? sin(pi * t) : 0`. Its units must suit `dimension`. */
export function compileExpression(text: string, dimension?: Dimension): TimeFunction {
  if (text.length > LIMITS.expressionLength) {
    throw new InputError(`has ${text.length} characters, and the limit is ${LIMITS.expressionLength}; use a table`);
  }
  if (nestingOf(text) > LIMITS.expressionDepth) {
    throw new InputError(`has brackets more than ${LIMITS.expressionDepth} deep; simplify it, or use a table`);
  }
  const inSi = withoutUnits(text.replace(/\s+/g, ' '), dimension);
  let tree: MathNode;
  try {
    tree = parseTree(inSi);
  } catch (error) {
    const cause = /\d,\d/.test(text) ? 'write a decimal point in place of a decimal comma' : messageOf(error);
    throw new InputError(`"${text.slice(0, 60)}" is not an expression: ${cause}`);
  }
  return compile(tree);
}
