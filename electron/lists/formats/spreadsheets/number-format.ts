import { memo } from '../../../maps/memo';
import { hexColour, PALETTE } from './colours';
import { cellTest, type Formula } from './rules/formula';

/** What matters of one part of a format code, between its semicolons. */
export interface Section {
  /** How it shows the value. A literal does not show it at all. */
  kind: 'plain' | 'date' | 'duration' | 'literal';
  /** For digits in a pattern such as `"u"00000`. */
  pattern?: string[];
  /** The text that it puts around the value. All of a literal is `before`. */
  before: string;
  after: string;
  hasDecimals: boolean;
  colour?: string;
  condition?: Formula;
}

export interface NumberFormat {
  /** The first whose condition holds, or that has none, applies. */
  numbers: Section[];
  text?: Section;
  /** The most work that it takes to show one number. */
  steps: number;
}

/** Format codes that files refer to by number alone. */
const BUILT_IN: [RegExp, string][] = [
  [/^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]|7[1-9]|8[01])$/, 'd'],
  [/^46$/, '[h]'],
  [/^(6|8|38|40)$/, '0;[Red]0'],
];
/** In the order of the palette. */
const COLOUR_NAMES = ['black', 'white', 'red', 'green', 'blue', 'yellow', 'magenta', 'cyan'];
const TOKENS = /"[^"]*"|\[[^[\]]*\]|[\\_*].|General|Standard|[^]/gi;
const DURATION = /^\[(h+|m+|s+)\]$/i;
/** Any bare letter counts, since codes also come in other languages. */
const PLACEHOLDER = /^([0#?@]|\p{L}+|\[(h+|m+|s+)\])$/iu;
const ZERO = { constant: 0 };

export function literalOf(token: string): string {
  return /^[[_*]/.test(token) ? '' : token.replace(/^\\|^"|"$/g, '');
}

function colourOf(token: string): string | undefined {
  const name = /^\[(.*)\]$/.exec(token)?.[1]?.toLowerCase() ?? '';
  if (name[0] === '#') return hexColour(name);
  return PALETTE[/^color ?\d+$/.test(name) ? Number(name.slice(5)) + 7 : COLOUR_NAMES.indexOf(name)];
}

function conditionOf(token: string): Formula | undefined {
  const [, operator, limit] = /^\[(<>|[<>]=?|=)(.+)\]$/.exec(token) ?? [];
  return operator ? cellTest(operator, { constant: Number(limit) }) : undefined;
}

function kindOf(tokens: string[]): Section['kind'] {
  if (tokens.some((token) => DURATION.test(token))) return 'duration';
  if (tokens.some((token) => /^[dmyhs]$/i.test(token))) return 'date';
  return tokens.some((token) => PLACEHOLDER.test(token)) ? 'plain' : 'literal';
}

function patternOf(tokens: string[]): string[] | undefined {
  const whole = tokens.includes('.') ? tokens.slice(0, tokens.indexOf('.')) : tokens;
  if (!whole.includes('0') || tokens.some((token) => /^[,%?@e]$/i.test(token))) return undefined;
  const pattern = whole.filter((token) => !/^[[_*]/.test(token));
  return pattern.length > 1 ? pattern : undefined;
}

export function parseSection(code: string): Section {
  const tokens: string[] = code.match(TOKENS) ?? [];
  const first = tokens.findIndex((token) => PLACEHOLDER.test(token));
  const last = tokens.findLastIndex((token) => PLACEHOLDER.test(token));
  return {
    kind: kindOf(tokens),
    pattern: patternOf(tokens),
    before: (first < 0 ? tokens : tokens.slice(0, first)).map(literalOf).join(''),
    after: (first < 0 ? [] : tokens.slice(last + 1)).map(literalOf).join(''),
    hasDecimals: tokens.includes('.'),
    colour: tokens.map(colourOf).find(Boolean),
    condition: tokens.map(conditionOf).find(Boolean),
  };
}

export function formatFrom(numbers: Section[], text?: Section): NumberFormat {
  const steps = numbers.reduce(
    (sum, { pattern = [], before, after }) => sum + 2 + pattern.length + (before.length + after.length) / 4,
    0,
  );
  return { numbers, text, steps };
}

/** Without conditions of their own, the sections are for positive numbers, negative ones, zero and text. */
export function parseNumberFormat(code: string): NumberFormat {
  const parts: string[][] = [[]];
  for (const token of (code.trim() ? code : 'General').match(TOKENS)!)
    if (token === ';') parts.push([]);
    else parts.at(-1)!.push(token);
  const numbers = parts.map((tokens) => parseSection(tokens.join('')));
  const text = parts.length > 3 || parts.at(-1)!.includes('@') ? numbers.pop() : undefined;
  const [first, second, third] = numbers;
  if (first && second) first.condition ??= cellTest(third ? '>' : '>=', ZERO);
  if (second && third) second.condition ??= cellTest('<', ZERO);
  if (!first && text) numbers.push(text);
  const isGeneral = parts.length === 1 && !!first?.colour && /General/i.test(code);
  return formatFrom(numbers, isGeneral ? { ...first, before: '', after: '' } : text);
}

/** Gives a workbook's formats by number, from the `codes` that it defines. Each is parsed once. */
export function numberFormatsOf(codes: Map<number, string | undefined>): (id: number) => NumberFormat {
  const formatOf = memo((id) =>
    parseNumberFormat(codes.get(Number(id)) ?? BUILT_IN.find(([ids]) => ids.test(id))?.[1] ?? ''),
  );
  return (id) => formatOf(String(id));
}
