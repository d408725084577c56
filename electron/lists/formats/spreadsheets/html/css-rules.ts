import type { Budget } from '../budget';
import { assertDepth } from '../limits';
import { splitSelectors } from './selector';

export interface CssRule {
  selectors: string[];
  declarations: string[];
  /** The headings of the at-rules around it, such as `@media print`. */
  conditions: string[];
}

const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?/;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|<!--|-->/;
const TOKENS = new RegExp(`(${COMMENT.source})|${STRING.source}|url\\([^"'()]*\\)|\\\\[^]|[{};]`, 'gi');

/** Closes a comment and a rule that are left open. */
const END = '\n/**/}';

/** A nested selector stands for its parents with `&`, or else is inside them. */
function nestedIn(parents: string[], selector: string, budget: Budget): string {
  const [first, ...rest] = (selector.includes('&') ? selector : `& ${selector}`).split('&');
  const anyParent = `:is(${parents.join()})`;
  budget.spend('styles', anyParent.length * rest.length);
  return (!first && parents.length === 1 ? parents[0]! : first + anyParent) + rest.join(anyParent);
}

function blockIn({ selectors, conditions }: CssRule, heading: string, budget: Budget): CssRule {
  budget.spend('styles', 1 + conditions.length + conditions.join().length / 32);
  if (heading[0] === '@') return { selectors, declarations: [], conditions: [...conditions, heading] };
  const own = splitSelectors(heading).map((each) => (selectors.length ? nestedIn(selectors, each, budget) : each));
  return { selectors: own, declarations: [], conditions };
}

/** The rules of one style sheet, with selectors and conditions in lower case. */
export function* rulesIn(css: string, budget: Budget): Generator<CssRule> {
  const open: CssRule[] = [];
  const top: CssRule = { selectors: [], declarations: [], conditions: [] };
  let text = '';
  let end = 0;
  for (const { 0: token, 1: comment, index } of (css + END).matchAll(TOKENS)) {
    text += css.slice(end, index);
    end = index + token.length;
    const block = open.at(-1);
    if (!'{};'.includes(token)) {
      if (!comment) text += token;
      continue;
    }
    if (token !== '{' && block?.selectors.length && text.includes(':')) block.declarations.push(text.trim());
    if (token !== ';' && block?.declarations.length) yield { ...block, declarations: block.declarations.splice(0) };
    if (token === '{') assertDepth(open.push(blockIn(block ?? top, text.trim().toLowerCase(), budget)));
    else if (token === '}') open.pop();
    text = '';
  }
}
