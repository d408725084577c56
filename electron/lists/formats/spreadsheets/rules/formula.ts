import { assertDepth } from '../limits';
import { columnOf, type Position } from '../ranges';

export type Value = string | number | boolean;

/** A row or column that is not fixed is a distance from the cell that is being formatted. */
export interface Reference extends Position {
  fixedRow: boolean;
  fixedColumn: boolean;
}

/** Comparisons are calls too. Null stands for whatever is not understood. */
export type Formula = { constant: Value } | Reference | { call: string; operands: Formula[] } | null;

export const THIS_CELL: Reference = { row: 0, column: 0, fixedRow: false, fixedColumn: false };

const TOKENS = /"(?:[^"]|"")*"|\[[^[\]]*\]|<>|<=|>=|-?[\w$.]+|\S/g;
const COMPARISON = /^(=|<>|[<>]=?)$/;

export function call(name: string, ...operands: Formula[]): Formula {
  return { call: name, operands };
}

/** Whether it can give different results within one row. */
export function variesByColumn(formula: Formula): boolean {
  if (!formula || 'constant' in formula) return false;
  return 'row' in formula ? !formula.fixedColumn : formula.operands.some(variesByColumn);
}

function parseOperand(token: string, origin: Position): Formula {
  if (/^".*"$/s.test(token)) return { constant: token.slice(1, -1).replaceAll('""', '"') };
  if (/^-?\d+(\.\d+)?$/.test(token)) return { constant: Number(token) };
  if (/^(TRUE|FALSE)$/i.test(token)) return { constant: token.toUpperCase() === 'TRUE' };
  const [, fixColumn, letters, fixRow, digits] = /^(?:\[\.)?(\$?)([A-Z]{1,3})(\$?)(\d+)\]?$/i.exec(token) ?? [];
  if (!letters) return null;
  return {
    row: Number(digits) - (fixRow ? 0 : origin.row),
    column: columnOf(letters) - (fixColumn ? 0 : origin.column),
    fixedRow: !!fixRow,
    fixedColumn: !!fixColumn,
  };
}

/** Reads constants, cells, calls and comparisons as Excel or OpenDocument spell them for the cell at `origin`. */
export function parseFormula(text: string | undefined, origin: Position): Formula {
  const tokens = (text?.replace(/^\s*(of:)?=/, '').match(TOKENS) ?? []).reverse();
  const take = (...wanted: string[]): boolean => wanted.includes(tokens.at(-1) ?? '') && !!tokens.pop();
  const operands = (depth: number): Formula[] => {
    assertDepth(depth);
    const list: Formula[] = [];
    if (take(')')) return list;
    do list.push(comparison(depth + 1));
    while (take(',', ';'));
    return take(')') ? list : [null];
  };
  const term = (depth: number): Formula => {
    if (take('(')) return operands(depth)[0] ?? null;
    const token = tokens.pop() ?? '';
    return take('(') ? { call: token.toUpperCase(), operands: operands(depth) } : parseOperand(token, origin);
  };
  const comparison = (depth: number): Formula => {
    const left = term(depth);
    return COMPARISON.test(tokens.at(-1) ?? '') ? call(tokens.pop()!, left, term(depth)) : left;
  };
  const formula = comparison(1);
  return tokens.length ? null : formula;
}

const OPERATORS: Record<string, string> = {
  equal: '=',
  notequal: '<>',
  greaterthan: '>',
  lessthan: '<',
  greaterthanorequal: '>=',
  lessthanorequal: '<=',
};

/** The formula for a rule that tests the formatted cell itself. `test` is an operator, or its name in XLSX. */
export function cellTest(test: string, first: Formula = null, second: Formula = null): Formula {
  const name = test.toLowerCase();
  const within = (low: Formula, high: Formula): Formula =>
    call('AND', call('>=', THIS_CELL, low), call('<=', THIS_CELL, high));
  if (name === 'between') return call('OR', within(first, second), within(second, first));
  if (name === 'containstext') return call('ISNUMBER', call('SEARCH', first, THIS_CELL));
  if (name === 'beginswith' || name === 'endswith')
    return call('=', call(name === 'beginswith' ? 'LEFT' : 'RIGHT', THIS_CELL, call('LEN', first)), first);
  if (name === 'containsblanks') return call('=', call('TRIM', THIS_CELL), { constant: '' });
  if (/^not(between|contains)/.test(name)) return call('NOT', cellTest(name.slice(3), first, second));
  return call(OPERATORS[name] ?? name, THIS_CELL, first);
}
