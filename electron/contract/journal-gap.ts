import { GAP_LABELS } from './labels';
import { render, type Language, type Text } from './language';
import type { Gap } from './removal';

function sentenceFor({ after, before }: Gap): Text {
  if (after === null) return before === null ? ['{what}.', '{what}.'] : ['{what} before {before}.', '{what} (vor {before}).'];
  return before === null
    ? ['{what} after {after}.', '{what} (nach {after}).']
    : ['{what} between {after} and {before}.', '{what} (zwischen {after} und {before}).'];
}

/** Such as "2 entries are missing after 2027-01-05 09:30." */
export function describeGap(gap: Gap, language: Language, formatTime: (at: number) => string): string {
  const time = (at: number | null): string => (at === null ? '' : formatTime(at));
  const what = render(GAP_LABELS[gap.kind], language, { n: gap.count });
  return render(sentenceFor(gap), language, { what, after: time(gap.after), before: time(gap.before) });
}
