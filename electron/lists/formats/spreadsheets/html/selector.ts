import type { Budget } from '../budget';
import { assertDepth } from '../limits';
import type { Attributes } from '../xml';

export interface Element {
  name: string;
  attributes: Attributes;
  /** Its position among its siblings, from 1. */
  position: number;
}

/** What selectors can see of an element, written as the parts that match it: `td`, `.gone`, `[lang=de]`. */
export interface Traits {
  own: Set<string>;
  parent?: Traits;
}

/** What one element of a selector must have, what it must not be, and the lists of which it must be one. */
interface Step {
  needed: string[];
  negated: Step[];
  choices: Step[][];
}

export interface Selector {
  /** From the element itself outwards. */
  steps: Step[];
  /** Some of it is not understood and left out, so it matches more elements than it should. */
  isWidened: boolean;
  /** It matches the right elements, but its rank is not known, or it styles only a part of them. */
  isIndirect: boolean;
}

const SELECTOR_STEPS = 40;
const STEPS_PER_CHARACTER = 5;
const PARTS = /[.#]?[\w-]+|\*|\[[^[\]]*\]|:[\w-]+(?:\([^()]*\))?|\S/g;
const TOKENS = /(?:[.#]|::?)?(?:[\w\u0080-\uffff-]|\\[^])+|\[(?:"[^"]*"|'[^']*'|[^[\]"'])*\]|\s+|[^]/g;
const NAME = /^[.#]?(?:[\w\u0080-\uffff-]|\\[^\da-f])+$/;
const ATTRIBUTE = /^\[\s*([\w-]+)\s*(?:=\s*(?:"([^"\\]*)"|'([^'\\]*)'|([^\s"'\\]+))\s*[is]?\s*)?\]$/;
const POSITION = /^:(first-child|nth-child\((odd|even|\d+)\))$/;
const PART_OF_ELEMENT = /^::?(before|after|first-line|first-letter)$/;
/** What does not show on a page that has just been opened, or is no part of its text. */
const NEVER = /^(::|:(hover|active|visited|target|focus(-[a-z]+)?)$)/;
/** These single out a column or a kind of link, and so no row. */
const IN_EVERY_ROW = /^(t[dh]:last-(child|of-type)|a\[href\^=["']?(mailto|tel|https?):?["']?\])$/;
const SYNONYMS = new Map([
  [':root', 'html'],
  [':link', '[href]'],
  [':any-link', '[href]'],
  [':nth-child(2n)', ':nth-child(even)'],
  [':nth-child(2n+1)', ':nth-child(odd)'],
]);

/** Names, attributes and single signs. What stands in round brackets stays with the name before it. */
function partsOf(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (const token of text.match(TOKENS) ?? []) {
    if (token === '(') assertDepth(++depth);
    parts.push(depth ? (parts.pop() ?? '') + token : token);
    if (token === ')' && depth) depth--;
  }
  return parts;
}

export function splitSelectors(list: string): string[] {
  const selectors = [''];
  for (const part of partsOf(list)) selectors.push(part === ',' ? '' : selectors.pop()! + part);
  return selectors.map((selector) => selector.trim()).filter(Boolean);
}

/** Undefined for a part that is no single trait. */
function traitOf(part: string): string | undefined {
  if (NAME.test(part)) return part.replace(/\\([^])/g, '$1');
  const [, name, ...values] = ATTRIBUTE.exec(part) ?? [];
  if (name) return part.includes('=') ? `[${name}=${values.join('')}]` : `[${name}]`;
  const bare = part.replace(/\s/g, '');
  return SYNONYMS.get(bare) ?? (POSITION.test(bare) || NEVER.test(bare) ? bare : undefined);
}

function addPart(selector: Selector, step: Step, part: string, budget: Budget): void {
  // The siblings of a row are all rows.
  const trait = traitOf(step.needed[0] === 'tr' ? part.replace(/^(:\w+)-of-type/, '$1-child') : part);
  const [, call, list = ''] = /^:(not|is|where)\(([^]*)\)$/.exec(part) ?? [];
  const inner = splitSelectors(list).map((each) => parseSelector(each, budget));
  const isPlain = ({ steps, isWidened }: Selector): boolean => steps.length === 1 && !isWidened;
  if (PART_OF_ELEMENT.test(part)) selector.isIndirect = true;
  else if (trait) step.needed.push(trait);
  else if (IN_EVERY_ROW.test(step.needed[0] + part)) selector.isIndirect = true;
  else if (call) {
    selector.isWidened ||= !inner.every(isPlain);
    selector.isIndirect ||= call !== 'not';
    if (call === 'not') for (const each of inner.filter(isPlain)) step.negated.push(each.steps[0]!);
    else step.choices.push(inner.flatMap(({ steps }) => steps.slice(0, 1)));
  } else if (part !== '*') {
    selector.isWidened = true;
    const [, attribute] = /^\[\s*([\w-]+)\s*[~|^$*]?=/.exec(part) ?? [];
    if (attribute) step.needed.push(`[${attribute}]`);
    // What stood before it was a namespace.
    else if (part === '|') step.needed.pop();
  }
}

function isBare({ needed, negated, choices }: Step, names: RegExp): boolean {
  return needed.length === 1 && names.test(needed[0]!) && !negated.length && !choices.length;
}

export function parseSelector(text: string, budget: Budget): Selector {
  budget.spend('styles', SELECTOR_STEPS + text.length * STEPS_PER_CHARACTER);
  const selector: Selector = { steps: [], isWidened: false, isIndirect: false };
  let step: Step | undefined;
  for (const part of partsOf(text)) {
    if (part === '+' || part === '~') {
      // The sibling is left out. Its ancestors are the element's too.
      selector.steps.pop();
      selector.isWidened = true;
    }
    if (/^[\s>+~]/.test(part)) step = undefined;
    else {
      if (!step) selector.steps.push((step = { needed: [], negated: [], choices: [] }));
      addPart(selector, step, part, budget);
    }
  }
  // Browsers add the html and body that a page leaves out.
  selector.steps = selector.steps.reverse().filter((each, index) => !index || !isBare(each, /^(html|body)$/));
  return selector;
}

export function specificityOf(text: string): number {
  const parts: string[] = text.match(PARTS) ?? [];
  return parts.reduce(
    (sum, part) => sum + (part[0] === '#' ? 400 : /^[.:[]/.test(part) ? 20 : Number(part !== '>')),
    0,
  );
}

/** An empty one stands for each inner step, which takes work even if it tests nothing. */
export function traitsTestedBy({ needed, negated, choices }: Step): string[] {
  return needed.concat([...negated, ...choices.flat()].flatMap((step) => ['', ...traitsTestedBy(step)]));
}

export function traitsOf({ name, attributes, position }: Element): string[] {
  const traits = [name, `:nth-child(${position % 2 ? 'odd' : 'even'})`, `:nth-child(${position})`];
  if (position === 1) traits.push(':first-child');
  for (const [key, text = ''] of Object.entries(attributes)) {
    const value = text.toLowerCase();
    traits.push(`[${key}]`, `[${key}=${value}]`);
    if (key === 'id') traits.push(`#${value}`);
    if (key === 'class') for (const each of value.split(/\s+/)) traits.push(`.${each}`);
  }
  return traits;
}

function fits(element: Traits, { needed, negated, choices }: Step): boolean {
  const fitsOne = (steps: Step[]): boolean => steps.some((step) => fits(element, step));
  return needed.every((trait) => element.own.has(trait)) && !fitsOne(negated) && choices.every(fitsOne);
}

/** `a > b` is read as `a b`. That may mark too many cells, but never too few. */
export function matches(element: Traits, { steps }: Selector): boolean {
  let step = 0;
  for (let at: Traits | undefined = element; at && step < steps.length; at = at.parent) {
    // Browsers add the tbody that a page leaves out.
    if (step && at.own.has('table') && isBare(steps[step]!, /^tbody$/)) step++;
    if (steps[step] && fits(at, steps[step]!)) step++;
    else if (!step) return false;
  }
  return step >= steps.length;
}
