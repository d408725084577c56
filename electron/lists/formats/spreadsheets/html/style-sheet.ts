import { appendTo } from '../../../../maps/append-to';
import type { Attributes } from '../xml';
import { splitDeclarations, styleOf, type Style } from './declarations';

export interface Element {
  name: string;
  attributes: Attributes;
  parent?: Element;
  /** Its position among its siblings, from 1. */
  position: number;
}

interface Rule {
  /** From the element itself outwards. */
  steps: string[][];
  weight: number;
  style: Style;
}

const IMPORTANT = 1e6;
const INLINE = 1e5;
const PARTS = /[.#]?[\w-]+|\*|\[[^\]]*\]|:[\w-]+(?:\([^)]*\))?|\S/g;

function rulesOf(steps: string[][], weight: number, block: string): Rule[] {
  return [false, true]
    .map((important) => ({
      steps,
      weight: weight + (important ? IMPORTANT : 0),
      style: styleOf(
        splitDeclarations(block).filter((declaration) => /!\s*important/i.test(declaration) === important),
      ),
    }))
    .filter(({ style }) => Object.keys(style).length);
}

function hasPart(element: Element, part: string): boolean {
  const { name, attributes, position } = element;
  if (part[0] === '.') return !!attributes.class?.toLowerCase().split(/\s+/).includes(part.slice(1));
  if (part[0] === '#') return attributes.id?.toLowerCase() === part.slice(1);
  if (part.startsWith(':not('))
    return !(part.slice(5, -1).match(PARTS) ?? []).every((inner) => hasPart(element, inner));
  if (part === `:nth-child(${position % 2 ? 'odd' : 'even'})`) return true;
  if (part[0] === ':') return part === `:nth-child(${position})` || (part === ':first-child' && position === 1);
  if (part[0] !== '[') return part === '*' || part === name;
  const [key = '', value] = part.replace(/[[\]"']/g, '').split('=');
  return value === undefined ? key in attributes : attributes[key]?.toLowerCase() === value;
}

/** `a > b` is read as `a b`. That may mark too many cells, but never too few. */
function matches(element: Element, steps: string[][]): boolean {
  let step = 0;
  for (let at: Element | undefined = element; at && step < steps.length; at = at.parent) {
    const candidate = at;
    // Browsers add the tbody that a page leaves out.
    if (step && candidate.name === 'table' && steps[step]!.join() === 'tbody') step++;
    if (steps[step]?.every((part) => hasPart(candidate, part))) step++;
    else if (!step) return false;
  }
  return step >= steps.length;
}

/** The part of CSS that hides, colours or strikes through. */
export class StyleSheet {
  /** Rules by the class in their last selector. Exports can have thousands of classes, too many to try each rule. */
  private readonly rules = new Map<string, Rule[]>();
  private count = 0;

  constructor(css: string) {
    const plain = css.replace(/\/\*[^]*?\*\/|<!--|-->|@(import|charset)[^;]*;/g, '');
    const headings: string[] = [];
    for (const [, text = '', brace] of plain.matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{') headings.push(text.trim().toLowerCase());
      else {
        const selectors = headings.pop() ?? '@';
        const isForScreen = headings.every((heading) =>
          /^@(media\s+(screen|all)\b[^(]*$|layer|supports)/.test(heading),
        );
        if (isForScreen && selectors[0] !== '@') for (const selector of selectors.split(',')) this.add(selector, text);
      }
    }
  }

  styleOf(element: Element): Style {
    const { class: classes, style } = element.attributes;
    const keys = classes ? ['', ...classes.toLowerCase().split(/\s+/)] : [''];
    const rules = keys.flatMap((key) => this.rules.get(key) ?? []).filter(({ steps }) => matches(element, steps));
    if (style) rules.push(...rulesOf([], INLINE, style));
    return Object.assign(
      {},
      ...rules.sort((one, other) => one.weight - other.weight).map((rule) => rule.style),
    ) as Style;
  }

  private add(selector: string, block: string): void {
    const steps = (selector.match(/(?:\[[^\]]*\]|[^\s>])+/g) ?? [])
      .map((step): string[] => step.match(PARTS) ?? [])
      .reverse();
    if (!steps[0]) return;
    const specificity = steps
      .flat()
      .reduce((sum, part) => sum + (part[0] === '#' ? 400 : /^[.:[]/.test(part) ? 20 : 1), 0);
    const key = steps[0].find((part) => part[0] === '.')?.slice(1) ?? '';
    // Among equally specific rules the later one wins.
    const rules = rulesOf(steps, specificity + ++this.count / 1e7, block);
    for (const rule of rules) appendTo(this.rules, key, rule);
  }
}
