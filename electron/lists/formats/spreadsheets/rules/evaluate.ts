import type { Position } from '../ranges';
import type { Formula, Value } from './formula';

/** Undefined for a cell whose value is not known. An empty cell is an empty string. */
export type ValueAt = (position: Position) => Value | undefined;

/** The error that searching gives when it finds nothing. */
const NOT_FOUND = Symbol('not found');
type Result = Value | typeof NOT_FOUND | undefined;

const COMPARISONS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function compare(operator: string, left: Value, right: Value, matchCase: boolean): Result {
  if (typeof left === 'string' && typeof right === 'string') {
    // The order of texts depends on the language of the program.
    if (operator !== '=' && operator !== '<>') return undefined;
    return (matchCase ? left === right : left.toLowerCase() === right.toLowerCase()) === (operator === '=');
  }
  // An empty cell counts as zero. Otherwise numbers come before texts, and texts before truth values.
  const rank = (value: Value): number => ['number', 'string', 'boolean'].indexOf(typeof value);
  const order = (left === '' || right === '') && typeof (left || right) !== 'boolean' ? 0 : rank(left) - rank(right);
  return COMPARISONS[operator]!(order || Number(left) - Number(right));
}

function find(part: string, text: string): Result {
  return text.indexOf(part) + 1 || NOT_FOUND;
}

function remainder(value: Value, divisor: Value): number | undefined {
  if (typeof value !== 'number' || typeof divisor !== 'number' || !divisor) return undefined;
  return value - divisor * Math.floor(value / divisor);
}

function truth(value: Value): boolean | undefined {
  return typeof value === 'string' && value !== '' ? undefined : !!value;
}

function apply(name: string, values: Value[]): Result {
  const [first = '', second = ''] = values.map(String);
  const truths = values.map(truth);
  if (name === 'AND' || name === 'OR' || name === 'NOT') {
    if (truths.includes(undefined)) return undefined;
    return name === 'AND' ? truths.every(Boolean) : truths.some(Boolean) === (name === 'OR');
  }
  switch (`${name}/${values.length}`) {
    case 'TRUE/0':
    case 'FALSE/0':
      return name === 'TRUE';
    case 'ISBLANK/1':
      return first === '';
    case 'ISNUMBER/1':
      return typeof values[0] === 'number';
    case 'ISERROR/1':
      return first.startsWith('#') ? undefined : false;
    case 'LEN/1':
      return first.length;
    case 'TRIM/1':
      return first.replace(/ +/g, ' ').replace(/^ | $/g, '');
    case 'LEFT/2':
      return first.slice(0, Number(second));
    case 'RIGHT/2':
      return first.slice(Math.max(0, first.length - Number(second)));
    case 'MOD/2':
      return remainder(values[0]!, values[1]!);
    case 'ISEVEN/1':
    case 'ISODD/1':
      return Number.isInteger(values[0]) ? (remainder(values[0]!, 2) === 0) === (name === 'ISEVEN') : undefined;
    case 'FIND/2':
      return find(first, second);
    case 'SEARCH/2':
      return /[*?~]/.test(first) ? undefined : find(first.toLowerCase(), second.toLowerCase());
    default:
      return undefined;
  }
}

/** Whether a formula holds for the cell at `here`. Undefined if that cannot be worked out. */
export function holds(formula: Formula, here: Position, valueAt: ValueAt, matchCase: boolean): boolean | undefined {
  const evaluate = (part: Formula): Result => {
    if (!part) return undefined;
    if ('constant' in part) return part.constant;
    if ('row' in part) {
      const row = part.row + (part.fixedRow ? 0 : here.row);
      const column = part.column + (part.fixedColumn ? 0 : here.column);
      return row < 1 || column < 0 ? undefined : valueAt({ row, column });
    }
    if (part.call === 'ROW' && !part.operands.length) return here.row;
    if (part.call in COMPARISONS && part.operands.length === 2) {
      const left = evaluate(part.operands[0]!);
      const right = evaluate(part.operands[1]!);
      if (left === undefined || right === undefined) return undefined;
      return left === NOT_FOUND || right === NOT_FOUND ? NOT_FOUND : compare(part.call, left, right, matchCase);
    }
    const results = part.operands.map(evaluate);
    if (results.includes(undefined)) return undefined;
    if (!results.includes(NOT_FOUND)) return apply(part.call, results as Value[]);
    return part.call === 'ISERROR' || part.call === 'ISNUMBER' ? part.call === 'ISERROR' : undefined;
  };
  const result = evaluate(formula);
  return result === NOT_FOUND ? false : result === undefined ? undefined : truth(result);
}
