import { GAP_LABELS } from './labels';
import { render, type Language, type Text } from './language';
import type { Gap } from './removal';

function placeOf(after: string, before: string): Text {
  if (after === before) return ['at {after}', 'am {after}'];
  if (!after) return ['before {before}', 'vor dem {before}'];
  if (!before) return ['after {after}', 'nach dem {after}'];
  return ['between {after} and {before}', 'zwischen dem {after} und dem {before}'];
}

/** Such as "2 entries are missing (after 2027-01-05 09:30)." */
export function describeGap(gap: Gap, language: Language, formatTime: (at: number) => string): string {
  const [after = '', before = ''] = [gap.after, gap.before].map((at) => (at === null ? '' : formatTime(at)));
  const what = render(GAP_LABELS[gap.kind], language, { n: gap.count });
  return after || before ? `${what} (${render(placeOf(after, before), language, { after, before })}).` : `${what}.`;
}
