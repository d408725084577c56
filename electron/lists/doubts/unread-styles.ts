import { causeOf, type Cause } from '../../contract/causes';
import type { Row } from '../table';

/** Finds the first style that may set a row apart from the other people, though Kartei cannot tell whether it does. */
export function unreadStyleFinder(people: Row[]): (row: Row) => Cause[] {
  const counts = new Map<string, number>();
  for (const { unreadStyles = [] } of people)
    for (const { rule } of unreadStyles) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return ({ unreadStyles = [] }) => {
    const style = unreadStyles.find(
      ({ rule, isHarmlessIfShared }) => !isHarmlessIfShared || counts.get(rule) !== people.length,
    );
    return style ? [causeOf('marked', 'unread-style', style.rule)] : [];
  };
}
