import { appendTo } from '../../../../maps/append-to';
import type { UnreadStyle } from '../../../table';
import type { Budget } from '../budget';
import { rulesIn, type CssRule } from './css-rules';
import { isMarking, isUnreadable, splitDeclarations, styleOf, type Style } from './declarations';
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

interface Rule {
  selector: Selector;
  declared: Declared[];
  unread?: UnreadStyle;
  /** The most steps that it takes to compare the selector with one element. */
  steps: number;
}

/** Stands for all elements that no selector can tell apart, as most rows of a table. They are matched only once. */
export interface ElementKind extends Traits {
  depth: number;
  /** What the rules that match say, plain and important. */
  declared: Declared[];
  /** The rules that may match, or whose effect is not known. */
  unread: UnreadStyle[];
  children: Map<string, ElementKind>;
}

const IMPORTANT = 1e6;
const INLINE = 1e5;
const KIND_STEPS = 20;
const QUOTED_LENGTH = 200;
const NEVER_ON_SCREEN = /^@(media\s+(only\s+)?(print|speech)\b[^,]*$|(-\w+-)?keyframes)/;
const ALWAYS_ON_SCREEN = /^@media\b([^]*,)?\s*(only\s+)?(screen|all)\s*(,|$)/;

function unreadStyle(rule: string, isWidened: boolean): UnreadStyle {
  return { rule: rule.slice(0, QUOTED_LENGTH), isHarmlessIfShared: !isWidened && !/line-through/i.test(rule) };
}

function declaredIn(declarations: string[], weight = 0): Declared[] {
  return [false, true]
    .map((important) => ({
      weight: weight + (important ? IMPORTANT : 0),
      style: styleOf(declarations.filter((declaration) => /!\s*important/i.test(declaration) === important)),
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
    unread: [],
    children: new Map(),
  };
  /** Rules by a trait that the element needs. Exports can have thousands of classes or ids, too many to try each rule. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly tested = new Set(['table']);
  private count = 0;

  constructor(
    sheets: string[],
    private readonly budget: Budget,
  ) {
    for (const css of sheets) for (const rule of rulesIn(css, budget)) this.add(rule);
  }

  kindOf(element: Element, parent: ElementKind): ElementKind {
    const traits = traitsOf(element).filter((trait) => this.tested.has(trait));
    const key = JSON.stringify(traits);
    if (!parent.children.has(key)) parent.children.set(key, this.newKind(new Set(traits), parent));
    return parent.children.get(key)!;
  }

  styleOf({ declared }: ElementKind, inline: string | undefined): Style {
    return combined(inline ? [...declared, ...declaredIn(splitDeclarations(inline), INLINE)] : declared);
  }

  /** Adds what cannot be worked out for an element to what it inherits. */
  unreadOf({ unread }: ElementKind, inline: string | undefined, inherited: UnreadStyle[]): UnreadStyle[] {
    const own = splitDeclarations(inline ?? '').filter(isUnreadable);
    if (!unread.length && !own.length) return inherited;
    this.budget.spend('styles', inherited.length + unread.length);
    return inherited.concat(unread, own.length ? unreadStyle(own.join(';').trim(), false) : []);
  }

  private newKind(own: Set<string>, parent: ElementKind): ElementKind {
    const kind: ElementKind = { own, parent, depth: parent.depth + 1, declared: [], unread: [], children: new Map() };
    const rules = ['', ...own].flatMap((trait) => this.rules.get(trait) ?? []);
    // Only a selector of several elements looks at the ancestors.
    const stepsOf = ({ selector, steps }: Rule): number => 1 + steps * (selector.steps.length > 1 ? kind.depth : 1);
    this.budget.spend(
      'styles',
      rules.reduce((sum, rule) => sum + stepsOf(rule), KIND_STEPS),
    );
    const matching = rules.filter(({ selector }) => matches(kind, selector));
    kind.declared = condensed(matching.flatMap(({ declared }) => declared));
    const unread = matching.flatMap((rule) => rule.unread ?? []);
    // One that holds a row in any case is enough.
    const holding = unread.find(({ isHarmlessIfShared }) => !isHarmlessIfShared);
    kind.unread = holding ? [holding] : unread;
    return kind;
  }

  private add({ selectors, declarations, conditions }: CssRule): void {
    this.budget.spend('styles', selectors.length + conditions.join().length / 32);
    if (conditions.some((condition) => NEVER_ON_SCREEN.test(condition))) return;
    const open = conditions.filter((condition) => !ALWAYS_ON_SCREEN.test(condition));
    const declared = declaredIn(declarations);
    const hasUnreadable = declarations.some(isUnreadable);
    if (!declared.length && !hasUnreadable) return;
    const marks = declarations.filter((each) => isUnreadable(each) || isMarking(styleOf([each]))).join('; ');
    // Other at-rules, such as `@scope`, may apply to some rows only.
    const isScoped = open.some((condition) => !/^@(media|layer|supports)/.test(condition));
    for (const text of selectors) {
      this.budget.spend('styles', marks.length / 32);
      // Office's exports give all links a colour, which marks nobody.
      if (text === 'a:link' && /^color[^;]*$/i.test(marks)) continue;
      const selector = parseSelector(text, this.budget);
      const isCertain = !open.length && !selector.isWidened && !selector.isIndirect;
      const isUnread = isCertain ? hasUnreadable : !!marks;
      if (!isCertain && !isUnread) continue;
      // Among equally specific rules the later one wins.
      const specificity = specificityOf(text) + ++this.count / 1e7;
      this.index(
        selector,
        isCertain ? declared.map(({ weight, style }) => ({ weight: weight + specificity, style })) : [],
        isUnread ? unreadStyle(`${text} { ${marks} }`, selector.isWidened || isScoped) : undefined,
      );
    }
  }

  private index(selector: Selector, declared: Declared[], unread: UnreadStyle | undefined): void {
    if (!selector.steps[0]) return;
    const tested = selector.steps.map(traitsTestedBy);
    for (const trait of tested.flat()) this.tested.add(trait);
    const { needed } = selector.steps[0];
    const key = needed.find((trait) => /^[.#]/.test(trait)) ?? needed[0] ?? '';
    const steps = tested.reduce((most, { length }) => Math.max(most, length), 1);
    appendTo(this.rules, key, { selector, steps, declared, unread });
  }
}
