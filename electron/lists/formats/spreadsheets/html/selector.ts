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

/** What one element of a selector must have, and what it must not have all of. */
interface Step {
  needed: string[];
  negated: string[][];
}

/** From the element itself outwards. */
export type Selector = Step[];

const PARTS = /[.#]?[\w-]+|\*|\[[^[\]]*\]|:[\w-]+(?:\([^()]*\))?|\S/g;
const NOT = ':not(';

function traitsIn(parts: string[]): string[] {
  return parts.filter((part) => part !== '*').map((part) => (part[0] === '[' ? part.replace(/["']/g, '') : part));
}

function stepOf(text: string): Step {
  const parts: string[] = text.match(PARTS) ?? [];
  const negations = parts.filter((part) => part.startsWith(NOT));
  return {
    needed: traitsIn(parts.filter((part) => !part.startsWith(NOT))),
    negated: negations.map((part) => traitsIn(part.slice(NOT.length, -1).match(PARTS) ?? [])),
  };
}

export function parseSelector(text: string): Selector {
  return (text.match(/(?:\[[^[\]]*\]|[^\s>])+/g) ?? []).map(stepOf).reverse();
}

export function specificityOf(text: string): number {
  const parts: string[] = text.match(PARTS) ?? [];
  return parts.reduce(
    (sum, part) => sum + (part[0] === '#' ? 400 : /^[.:[]/.test(part) ? 20 : Number(part !== '>')),
    0,
  );
}

export function traitsTestedBy(selector: Selector): string[] {
  return selector.flatMap(({ needed, negated }) => needed.concat(negated.flat()));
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

function fits({ own }: Traits, { needed, negated }: Step): boolean {
  const has = (trait: string): boolean => own.has(trait);
  return needed.every(has) && !negated.some((traits) => traits.every(has));
}

function isBareTbody({ needed, negated }: Step): boolean {
  return needed.length === 1 && needed[0] === 'tbody' && !negated.length;
}

/** `a > b` is read as `a b`. That may mark too many cells, but never too few. */
export function matches(element: Traits, selector: Selector): boolean {
  let step = 0;
  for (let at: Traits | undefined = element; at && step < selector.length; at = at.parent) {
    // Browsers add the tbody that a page leaves out.
    if (step && isBareTbody(selector[step]!) && at.own.has('table')) step++;
    if (selector[step] && fits(at, selector[step]!)) step++;
    else if (!step) return false;
  }
  return step >= selector.length;
}
