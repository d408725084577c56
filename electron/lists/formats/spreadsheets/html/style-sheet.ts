import { appendTo } from '../../../../maps/append-to';
import type { Budget } from '../budget';
import { assertDepth } from '../limits';
import { splitDeclarations, styleOf, type Style } from './declarations';
import {
  matches,
  parseSelector,
  specificityOf,
  traitsOf,
  traitsTestedBy,
  type Element,
  type Selector,
  type Traits,
} from './selector';

interface Declared {
  weight: number;
  style: Style;
}

interface Rule extends Declared {
  selector: Selector;
  /** The most steps that it takes to compare the selector with one element. */
  steps: number;
}

/** Stands for all elements that no selector can tell apart, as most rows of a table. They are matched only once. */
export interface ElementKind extends Traits {
  depth: number;
  /** What the rules that match say, plain and important. */
  declared: Declared[];
  children: Map<string, ElementKind>;
}

const IMPORTANT = 1e6;
const INLINE = 1e5;
const KIND_STEPS = 20;

/** Also without imports. A comment that never ends is kept, since the next `<style>` begins anew. */
function withoutComments(css: string): string {
  return css
    .replace(/\/\*[^]*?(\*\/|$)/g, (comment, end: string) => (end ? '' : comment))
    .replace(/<!--|-->|@(import|charset)(?:(?!@import|@charset)[^;])*;/g, '');
}

function declaredIn(block: string, weight = 0): Declared[] {
  return [false, true]
    .map((important) => ({
      weight: weight + (important ? IMPORTANT : 0),
      style: styleOf(
        splitDeclarations(block).filter((declaration) => /!\s*important/i.test(declaration) === important),
      ),
    }))
    .filter(({ style }) => Object.keys(style).length);
}

function combined(declared: Declared[]): Style {
  const style: Style = {};
  for (const each of declared.toSorted((one, other) => one.weight - other.weight)) Object.assign(style, each.style);
  return style;
}

/** Leaves one entry for all that an inline style overrides, and one for all that overrides it. */
function condensed(declared: Declared[]): Declared[] {
  const plain = declared.filter(({ weight }) => weight < IMPORTANT);
  const important = declared.filter(({ weight }) => weight >= IMPORTANT);
  return [
    { weight: 0, style: combined(plain) },
    { weight: IMPORTANT, style: combined(important) },
  ];
}

/** The part of CSS that hides, colours or strikes through. */
export class StyleSheet {
  /** What stands outside all elements. */
  readonly root: ElementKind = {
    own: new Set(traitsOf({ name: '', attributes: {}, position: 1 })),
    depth: 1,
    declared: [],
    children: new Map(),
  };
  /** Rules by a trait that the element needs. Exports can have thousands of classes or ids, too many to try each rule. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly tested = new Set(['table']);
  private count = 0;

  constructor(
    css: string,
    private readonly budget: Budget,
  ) {
    const headings: string[] = [];
    for (const [, text = '', brace] of withoutComments(css).matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{') assertDepth(headings.push(text.trim().toLowerCase()));
      else {
        const selectors = headings.pop() ?? '@';
        budget.spend('styles', 1 + headings.reduce((sum, heading) => sum + 1 + heading.length / 32, 0));
        const isForScreen = headings.every((heading) =>
          /^@(media\s+(screen|all)\b[^(]*$|layer|supports)/.test(heading),
        );
        const declared = isForScreen && selectors[0] !== '@' ? declaredIn(text) : [];
        if (declared.length) for (const selector of selectors.split(',')) this.add(selector, declared);
      }
    }
  }

  kindOf(element: Element, parent: ElementKind): ElementKind {
    const traits = traitsOf(element).filter((trait) => this.tested.has(trait));
    const key = JSON.stringify(traits);
    if (!parent.children.has(key)) parent.children.set(key, this.newKind(new Set(traits), parent));
    return parent.children.get(key)!;
  }

  styleOf({ declared }: ElementKind, inline: string | undefined): Style {
    return combined(inline ? [...declared, ...declaredIn(inline, INLINE)] : declared);
  }

  private newKind(own: Set<string>, parent: ElementKind): ElementKind {
    const kind: ElementKind = { own, parent, depth: parent.depth + 1, declared: [], children: new Map() };
    const rules = ['', ...own].flatMap((trait) => this.rules.get(trait) ?? []);
    // Only a selector of several elements looks at the ancestors.
    const stepsOf = ({ selector, steps }: Rule): number => 1 + steps * (selector.length > 1 ? kind.depth : 1);
    this.budget.spend(
      'styles',
      rules.reduce((sum, rule) => sum + stepsOf(rule), KIND_STEPS),
    );
    kind.declared = condensed(rules.filter(({ selector }) => matches(kind, selector)));
    return kind;
  }

  private add(text: string, declared: Declared[]): void {
    this.budget.spend('styles', KIND_STEPS + text.length);
    const selector = parseSelector(text);
    if (!selector[0]) return;
    const traits = traitsTestedBy(selector);
    for (const trait of traits) this.tested.add(trait);
    const { needed } = selector[0];
    const key = needed.find((trait) => /^[.#]/.test(trait)) ?? needed[0] ?? '';
    const steps = selector.reduce(
      (most, step) => Math.max(most, traitsTestedBy([step]).length + step.negated.length),
      1,
    );
    // Among equally specific rules the later one wins.
    const specificity = specificityOf(text) + ++this.count / 1e7;
    for (const { weight, style } of declared)
      appendTo(this.rules, key, { selector, steps, weight: weight + specificity, style });
  }
}
